import { solve } from '../../../src/problems/run.ts';
import { brayCurtisDistances, inputOf, MATRICES } from '../support/inputs.ts';
import { type PeerScript, rScript, runPeer } from '../support/peer.ts';
import { duration, figure, printTable, printTargets, type Target } from '../support/report.ts';
import { mlMatrixEigenSeconds, timed } from '../support/timing.ts';

const N = 2000;
const R: PeerScript['command'] = ['Rscript', '-e'];

/** Each fit with the most that it may take, in ml-matrix eigendecompositions of order 500, and a peer at its defaults. */
const FITS: [fit: 'classical' | 'metric' | 'ordinal', limit: number, peer: PeerScript][] = [
  [
    'classical',
    0.3,
    {
      name: 'R `cmdscale`',
      command: R,
      imports: 'library(stats)',
      script: rScript(N, 'cmdscale(a)', 'sqrt(sum((as.dist(a) - dist(r))^2) / sum(as.dist(a)^2))', 'stats'),
    },
  ],
  [
    'metric',
    3,
    {
      name: 'scikit-learn `smacof`',
      command: ['/usr/bin/python3', '-c'],
      imports: 'import numpy, os, time, sklearn.manifold, sklearn.metrics',
      script: `a = numpy.fromfile(os.environ["MATRIX"]).reshape(${N}, ${N})
start = time.process_time()
x = sklearn.manifold.smacof(a, n_init=1, random_state=1, normalized_stress=False)[0]
seconds = time.process_time() - start
print(seconds, numpy.linalg.norm(a - sklearn.metrics.pairwise_distances(x)) / numpy.linalg.norm(a), sklearn.__version__)`,
    },
  ],
  [
    'ordinal',
    6,
    {
      name: 'vegan `monoMDS`',
      command: R,
      imports: 'library(vegan); set.seed(1)',
      script: rScript(N, 'monoMDS(as.dist(a))', 'r$stress', 'vegan'),
    },
  ],
];

export function run() {
  const unit = mlMatrixEigenSeconds(500);
  const squared = MATRICES.edm(N);
  const inputs = {
    'a noisy cube': { ...squared, data: squared.data.map(Math.sqrt) },
    'Bray–Curtis': brayCurtisDistances(N),
  };
  const targets: Target[] = [];
  const rows = Object.entries(inputs).flatMap(([data, matrix]) =>
    FITS.map(([fit, limit, script]) => {
      const { value, seconds } = timed(() => solve('map', inputOf(matrix), { fit, starts: 1 }));
      targets.push({
        name: `${fit} map of ${data}, in ml-matrix eigendecompositions`,
        measured: seconds / unit,
        atMost: limit,
      });
      const peer = runPeer(script, matrix);
      const theirs = peer
        ? [peer.name, duration(peer.seconds), peer.objective.toFixed(5), figure(peer.seconds / seconds)]
        : [script.name, 'not installed', '', ''];
      return [data, fit, duration(seconds), value.objective.toFixed(5), ...theirs];
    }),
  );
  printTable(
    `Maps at n = ${N}, from one start`,
    ['data', 'fit', 'time', 'stress', 'peer', 'its time', 'its stress', 'speed-up'],
    rows,
  );
  printTargets('Targets for maps', targets);
}
