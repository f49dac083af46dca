import { symmetricEigen } from '../../../src/linalg/dense.ts';
import { freshSolve } from '../support/fresh-solve.ts';
import { type Benchmarked, MATRICES } from '../support/inputs.ts';
import { type PeerScript, rScript, runPeer } from '../support/peer.ts';
import { duration, figure, printTable } from '../support/report.ts';
import { secondsPerCall } from '../support/timing.ts';

const N = 500;

interface Peer extends PeerScript {
  input: Benchmarked;
  ours(): { seconds: number; objective: number };
}

const PEERS: Peer[] = [
  {
    name: 'NumPy `eigh`',
    input: 'correlation',
    command: ['/usr/bin/python3', '-c'],
    imports: 'import numpy, os, time, timeit',
    script: `a = numpy.fromfile(os.environ["MATRIX"]).reshape(${N}, ${N})
times = timeit.repeat(lambda: numpy.linalg.eigh(a), timer=time.process_time, number=1, repeat=7)
print(sorted(times)[3], numpy.linalg.eigh(a)[0][-1], numpy.__version__)`,
    ours: () => {
      const a = MATRICES.correlation(N);
      const eigen = symmetricEigen(a);
      return { seconds: secondsPerCall(() => symmetricEigen(a, eigen)), objective: eigen.values[0] };
    },
  },
  {
    name: 'R `Matrix::nearPD`',
    input: 'correlation',
    command: ['Rscript', '-e'],
    imports: 'library(Matrix)',
    script: rScript(N, 'nearPD(a, corr = TRUE, maxit = 1000)', 'r$normF', 'Matrix'),
    ours: () => freshSolve('correlation', N),
  },
  {
    name: 'R `psych::glb.algebraic`',
    input: 'reliability',
    command: ['Rscript', '-e'],
    imports: 'library(psych); library(Rcsdp)',
    script: rScript(N, 'glb.algebraic(a)', '(1 - r$glb) * sum(a)', 'psych'),
    ours: () => freshSolve('reliability', N),
  },
];

function compare(script: Peer) {
  const peer = runPeer(script, MATRICES[script.input](N));
  if (!peer) return [script.name, 'not installed', '', '', ''];
  const own = script.ours();
  const difference = Math.abs(peer.objective / own.objective - 1).toExponential(0);
  return [peer.name, duration(peer.seconds), duration(own.seconds), figure(peer.seconds / own.seconds), difference];
}

export function run() {
  printTable(`Peers at n = ${N}`, ['peer', 'its time', 'conelab', 'speed-up', 'answers differ by'], PEERS.map(compare));
}
