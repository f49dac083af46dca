import * as z from 'zod';
import { type Example, exampleText } from '../examples/catalogue.ts';
import { PROBLEMS } from '../problems/registry.ts';

// A stored project fills in what it lacks, so a later release may add a field with a default and keep the version.
const viewSchema = z.object({
  /** Methods was once the only view, so work that was stored without one opens there. */
  mode: z.enum(['result', 'methods']).default('methods'),
  /** The playhead; the end when absent. */
  step: z.number().min(0).optional(),
  tab: z.string().optional(),
  /** The method that the verdict and the solid marks show; the first when absent. */
  lead: z.string().optional(),
  /** Only stored work sets this: a map that is drawn in place of the nearest matrix. */
  map: z.enum(['nearest', 'best-fit', 'classical']).default('nearest'),
  dimensions: z.literal([2, 3]).default(2),
  axes: z.tuple([z.int().min(0), z.int().min(0), z.int().min(0)]).default([0, 1, 2]),
  /** Degrees anticlockwise, applied after the flip. */
  rotation: z.number().default(0),
  flipped: z.boolean().default(false),
  /** Magnification, and the centre as a share of the panel's size. */
  zoom: z.tuple([z.number().positive(), z.number(), z.number()]).default([1, 0, 0]),
  /** The data's own column that colours the points, where there is no second table. Empty for none. */
  colourBy: z.string().optional(),
  outline: z.enum(['ellipses', 'hulls', 'none']).default('none'),
  centroids: z.boolean().default(false),
  worstPairs: z.boolean().default(false),
  labels: z.boolean().default(true),
  spectrum: z.enum(['step', 'data']).default('step'),
  measure: z.string().default('gap'),
  against: z.enum(['iterations', 'eigendecompositions', 'seconds']).default('iterations'),
  /** When absent, the result where the matrix is the picture, and else the change. */
  matrix: z.enum(['input', 'result', 'change']).optional(),
});

export const projectSchema = z.object({
  /** The file that the data came from. */
  name: z.string().optional(),
  /** Text, or the bytes of a file that is not text. */
  data: z.union([z.string(), z.instanceof(Uint8Array)]),
  example: z.object({ id: z.string(), noise: z.number().min(0).max(100).optional() }).optional(),
  reading: z.record(z.string(), z.string()).default({}),
  /** Chosen from the kind of data when absent. */
  problem: z.enum(PROBLEMS.map(({ id }) => id)).optional(),
  /** Chosen from the problem and its size when empty. */
  methods: z.array(z.string()).max(32).default([]),
  parameters: z.record(z.string(), z.record(z.string(), z.union([z.number(), z.string()]))).default({}),
  settings: z
    .object({
      tolerance: z.number().optional(),
      maxIterations: z.number().optional(),
      dimension: z.number().optional(),
      fit: z.enum(['metric', 'ordinal', 'robust', 'classical']).optional(),
      hold: z.array(z.string()).optional(),
      trust: z.array(z.string()).optional(),
      weighByRows: z.boolean().optional(),
      floor: z.number().optional(),
      decimals: z.number().optional(),
      seed: z.number().optional(),
      starts: z.number().optional(),
      leaveOut: z.array(z.string()).optional(),
      target: z.array(z.number()).optional(),
      people: z.number().optional(),
    })
    .default({}),
  /** A second table, joined by label, and its column that colours the embedding. */
  metadata: z.object({ name: z.string(), text: z.string(), column: z.string().optional() }).optional(),
  /** A weight for each pair, for the problems that take them. */
  weights: z.object({ name: z.string(), text: z.string() }).optional(),
  /** Each with a list of columns; when empty, those that the names suggest. Their keys are `reading.reversed`. */
  scales: z.array(z.object({ name: z.string(), columns: z.string() })).default([]),
  /** The warnings that the user has accepted, as `state/warnings.ts` names them. */
  accepted: z.array(z.string()).default([]),
  view: viewSchema.prefault({}),
});

/** All that the user chose. Links, project files and saved work hold exactly this; the rest is computed from it. */
export type Project = z.output<typeof projectSchema>;
export type View = Project['view'];
export type Mode = View['mode'];

/** New work opens on Result, with its groups outlined, unless it says otherwise. */
export function newProject(fields: z.input<typeof projectSchema>): Project {
  return projectSchema.parse({
    ...fields,
    view: { mode: 'result', outline: 'ellipses', centroids: true, ...fields.view },
  });
}

/** An example that names methods to race is about them, and opens on Methods. */
export function exampleProject(example: Example, data: string = exampleText(example)): Project {
  const { id, reading, problem, methods = [], settings, metadata, view } = example;
  return newProject({
    data,
    example: { id },
    reading: { ...reading },
    problem,
    methods: [...methods],
    settings,
    metadata,
    view: { mode: methods.length > 0 ? 'methods' : 'result', ...view },
  });
}

export function isBlank({ data }: Project): boolean {
  return data.length === 0;
}
