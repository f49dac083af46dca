import { copyOf, fromRows, type Matrix, setDiagonal, tabulate } from '../../linalg/matrix.ts';
import { norm } from '../../linalg/vector.ts';
import { drive } from '../../optimize/driver.ts';
import { finish } from '../../optimize/finish.ts';
import { noCounts } from '../../optimize/iterate.ts';
import type { Settings } from '../../optimize/settings.ts';
import { semidefiniteCone } from '../../solvers/nearest-in-cone/cones.ts';
import { entriesOf } from '../../solvers/nearest-in-cone/entries.ts';
import { faceCone } from '../../solvers/nearest-in-cone/face.ts';
import type { FixedDiagonal } from '../../solvers/nearest-in-cone/model.ts';
import { type Certifier, constrainedCertifier, plainCertifier, type RepairProof } from './certificate.ts';
import { analyseHeld, type HeldGroup, type Obstacle, spread } from './held/analysis.ts';
import { usualMethod } from './methods.ts';
import type { Repair } from './repair.ts';

/** A repair as the methods see it: they seek Y = X − floor·I in the cone. */
export interface Setup {
  readonly data: FixedDiagonal;
  readonly groups: readonly HeldGroup[];
  readonly certify: Certifier['certify'];
  matrix(proof: RepairProof): Matrix;
}

/** The given entries less the floor, with zeros in the gaps. A plain repair needs no copy. */
function loweredBase({ given, floor, gaps }: Repair): Matrix {
  if (floor === 0 && gaps.length === 0) return given;
  const base = { ...given, data: given.data.map((entry) => entry || 0) };
  setDiagonal(base, new Float64Array(base.rows).fill(1 - floor));
  return base;
}

/** Weights over their geometric mean, which becomes the unit. */
function scaledWeights({ weights, held }: Repair): Pick<FixedDiagonal, 'weights' | 'unit'> {
  if (!weights) return { unit: 1 };
  const { rows: n, data } = copyOf(weights);
  for (const [i, j] of held) data[i * n + j] = data[j * n + i] = 0;
  const positive = data.filter((weight, at) => weight > 0 && at % (n + 1) > 0);
  const unit = Math.exp(positive.reduce((total, weight) => total + Math.log(weight), 0) / (positive.length || 1));
  return { weights: tabulate(n, n, (i, j) => data[i * n + j] / unit), unit };
}

export function setUp(repair: Repair, tolerance: number): Setup | Obstacle {
  const base = loweredBase(repair);
  const n = base.rows;
  const analysis = analyseHeld(base, repair.held);
  if (!('groups' in analysis)) return analysis;
  const { groups } = analysis;
  const nulls = groups.flatMap((group) => spread(group.nulls, group.items, n));
  const blocks = groups.flatMap(({ items, basis }) => (basis ? [{ items, basis }] : []));
  const data: FixedDiagonal = {
    base,
    cone: nulls.length > 0 ? faceCone(fromRows(nulls)) : semidefiniteCone(n),
    size: norm(base.data),
    held: groups.length > 0 ? { ...entriesOf(repair.held, n), blocks } : undefined,
    ...scaledWeights(repair),
  };
  const { certify, lowered } =
    data.held || data.weights
      ? constrainedCertifier(data, repair, groups, tolerance)
      : plainCertifier(data, repair, tolerance);
  const matrix = (proof: RepairProof): Matrix => {
    const result = lowered(proof);
    setDiagonal(result, new Float64Array(n).fill(1));
    return result;
  };
  return { data, groups, certify, matrix };
}

/** The answer of the usual method, or nothing if the held entries allow none. It is valid even if it is not proved. */
export function repaired(repair: Repair, settings: Settings): Matrix | undefined {
  const setup = setUp(repair, settings.tolerance);
  if (!('data' in setup)) return undefined;
  const context = { counts: noCounts(), settings, parameters: {}, note: () => {} };
  const iterates = usualMethod(repair.given.rows, repair.gaps.length, repair.weights !== undefined).run(
    setup.data,
    context,
  );
  const steps = drive({ iterates, certify: setup.certify, maximise: false, settings, isCancelled: () => false });
  return setup.matrix(finish(steps).best);
}
