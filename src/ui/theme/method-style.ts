export interface MethodStyle {
  /** A CSS colour. */
  readonly colour: string;
  /** Dash and gap lengths for a line 2 units wide; empty for a solid line. */
  readonly dash: readonly number[];
}

/** Methods that play the same part in different problems share a style; no two of one problem do. */
const STYLES: Readonly<Record<string, MethodStyle>> = {
  dykstra: { colour: 'var(--blue)', dash: [] },
  glunt: { colour: 'var(--blue)', dash: [] },
  'von-neumann': { colour: 'var(--vermilion)', dash: [7, 4] },
  'dykstra-uncorrected': { colour: 'var(--vermilion)', dash: [7, 4] },
  anderson: { colour: 'var(--purple)', dash: [10, 2, 4, 2] },
  'douglas-rachford': { colour: 'var(--ochre)', dash: [3, 2] },
  'augmented-lagrangian': { colour: 'var(--indigo)', dash: [12, 3, 2, 3] },
  newton: { colour: 'var(--green)', dash: [12, 3] },
  'interior-point': { colour: 'var(--green)', dash: [6, 2] },
  'bfgs-translated': { colour: 'var(--purple)', dash: [2, 3] },
  sqp: { colour: 'var(--purple)', dash: [2, 3] },
  'projection-bfgs': { colour: 'var(--ochre)', dash: [9, 3, 2, 3] },
  'projection-sqp': { colour: 'var(--ochre)', dash: [9, 3, 2, 3] },
  'bfgs-projection': { colour: 'var(--indigo)', dash: [9, 3, 2, 3, 2, 3] },
  'sqp-projection': { colour: 'var(--indigo)', dash: [9, 3, 2, 3, 2, 3] },
  'bfgs-newton': { colour: 'var(--green)', dash: [5, 2, 2, 2] },
  'bfgs-free': { colour: 'var(--teal)', dash: [4, 3] },
  'bfgs-rotated': { colour: 'var(--brown)', dash: [2, 3, 2, 7] },
  elegant: { colour: 'var(--ink)', dash: [14, 3, 5, 3] },
  lingoes: { colour: 'var(--slate)', dash: [] },
  cailliez: { colour: 'var(--slate)', dash: [12, 3, 2, 3] },
  lbfgs: { colour: 'var(--blue)', dash: [] },
  smacof: { colour: 'var(--vermilion)', dash: [7, 4] },
};

const PLAIN: MethodStyle = { colour: 'var(--slate)', dash: [4, 6] };

export function methodStyle(method: string): MethodStyle {
  return STYLES[method] ?? PLAIN;
}
