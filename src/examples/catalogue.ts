import type { ReadOptions } from '../formats/core/reading.ts';
import type { FitId } from '../problems/map/fits.ts';
import type { ProblemId } from '../problems/problem.ts';
import ability from './data/ability-covariance.csv?raw';
import dune from './data/dune.csv?raw';
import duneSites from './data/dune-sites.csv?raw';
import roads from './data/european-roads.csv?raw';
import harman from './data/harman-24-tests.csv?raw';
import insurer from './data/insurer-risks.csv?raw';
import portfolio from './data/stressed-portfolio.csv?raw';
import flights from './data/us-flights.csv?raw';
import { MOLECULE_BONDS, moleculeDistances } from './molecule.ts';
import { sensorDistances } from './sensors.ts';
import { WOODHOUSE_SCORES, WOODHOUSE_SUBSETS } from './woodhouse.ts';

export interface Example {
  /** Part of an address, so never renamed. */
  readonly id: string;
  readonly title: string;
  readonly notice: string;
  readonly credit: string;
  readonly problem: ProblemId;
  /** The data, or how to generate it from a noise level in per cent. */
  readonly text: string | ((noise: number) => string);
  /** Fetches data that is too large to load with the page. `text` is then only enough for the thumbnail. */
  load?(): Promise<string>;
  readonly reading: ReadOptions;
  readonly methods?: readonly string[];
  readonly settings?: {
    readonly fit?: FitId;
    readonly hold?: string[];
    readonly decimals?: number;
    readonly people?: number;
  };
  /** A second table, and its column that colours the map. */
  readonly metadata?: { readonly name: string; readonly text: string; readonly column: string };
  readonly subsets?: readonly string[];
  /** Pairs of items to join in the embedding. */
  readonly bonds?: readonly (readonly [number, number])[];
  readonly view?: { dimensions: 2 | 3 };
}

export const INITIAL_NOISE: number = 4;

export const EXAMPLE_3_6_1: string = '0 2 4 10\n2 0 2 4\n4 2 0 2\n10 4 2 0';
export const EXAMPLE_5_2_4: string = '2 1 2 -2\n1 4 3 2\n2 3 8 1\n-2 2 1 10';
const NEUROTICISM_COVARIANCES: string =
  'N1,N2,N3,N4,N5\n2.4,1.6,1.3,0.8,0.9\n1.6,2.2,1.3,0.7,0.9\n1.3,1.3,2.4,1.2,1.1\n0.8,0.7,1.2,2.3,1\n0.9,0.9,1.1,1,2.5';
const THESIS: string = 'Al-Homidan’s thesis';
const WOODHOUSE_CREDIT: string = `B. Woodhouse (1976), as table 6.2.1 of ${THESIS}`;

export const EXAMPLES: readonly Example[] = [
  {
    id: 'european-roads',
    title: 'European roads',
    notice: 'Roads bend, so no map in any dimension has these distances. The nearest one still looks like Europe.',
    credit: 'The Cambridge Encyclopaedia, as R’s eurodist',
    problem: 'edm',
    text: roads,
    reading: {},
  },
  {
    id: 'dune',
    title: 'Dune meadows',
    notice: 'Thirty plants at twenty meadows, coloured by management. Those kept for nature (NM) stand apart.',
    credit: 'Jongman, ter Braak and van Tongeren (1987), as vegan’s dune and dune.env',
    problem: 'map',
    text: dune,
    reading: { kind: 'points', metric: 'bray-curtis' },
    settings: { fit: 'ordinal' },
    metadata: { name: 'dune-sites.csv', text: duneSites, column: 'Management' },
  },
  {
    id: 'molecule',
    title: 'A noisy molecule',
    notice: 'Raise the noise: the helix survives, while the error spills into dimensions that the molecule never had.',
    credit: 'Generated from an idealised α-helix',
    problem: 'edm',
    text: moleculeDistances,
    reading: { kind: 'distances' },
    methods: ['newton', 'dykstra'],
    bonds: MOLECULE_BONDS,
    view: { dimensions: 3 },
  },
  {
    id: 'woodhouse',
    title: 'Woodhouse’s students',
    notice: 'Scores of 64 students on 20 subtests. With so few people the greatest lower bound flatters the test.',
    credit: WOODHOUSE_CREDIT,
    problem: 'reliability',
    text: WOODHOUSE_SCORES,
    reading: { kind: 'scores' },
    methods: ['interior-point', 'sqp', 'projection-sqp'],
    subsets: WOODHOUSE_SUBSETS,
  },
  {
    id: 'portfolio',
    title: 'A stressed portfolio',
    notice: 'Correlations that were set pair by pair, and cannot all hold at once. See which ones have to give.',
    credit: 'Made-up figures',
    problem: 'correlation',
    text: portfolio,
    reading: { kind: 'correlation' },
  },
  {
    id: 'insurer',
    title: 'An insurer’s risks',
    notice:
      'A block that must not change, and two entries that nobody knows. The repair settles one; select the other to see its range.',
    credit: 'Made-up figures',
    problem: 'correlation',
    text: insurer,
    reading: { kind: 'correlation' },
    settings: { hold: ['1-3'] },
  },
  {
    id: 'us-flights',
    title: 'US flights',
    notice: 'Ten cities on a curved Earth: two axes hold nearly everything, yet the distances are not quite Euclidean.',
    credit: 'Straight-line distances in miles, as R’s UScitiesD',
    problem: 'edm',
    text: flights,
    reading: {},
  },
  {
    id: 'missing-flights',
    title: 'A map with gaps',
    notice: 'Only the flights of up to 1,700 miles are known. The fit recovers the longer ones.',
    credit: 'R’s UScitiesD, with the long distances removed',
    problem: 'edm',
    text: flights.replaceAll(/\d+/g, (miles) => (Number(miles) > 1700 ? 'NA' : miles)),
    reading: {},
  },
  {
    id: 'road-typo',
    title: 'One typo',
    notice: 'Lyons to Paris has a digit too many. The robust map finds it; choose Metric MDS to see the damage.',
    credit: 'R’s eurodist, with one distance mistyped',
    problem: 'map',
    text: roads.replaceAll(/(?<=^"(?:Lyons|Paris)",.*)\b471\b/gm, '4711'),
    reading: {},
    settings: { fit: 'robust' },
  },
  {
    id: 'sensors',
    title: 'A sensor network',
    notice: 'Each sensor measures only its neighbours. Shortest paths bend the two arms; the fit puts them back.',
    credit: 'Generated',
    problem: 'map',
    text: sensorDistances,
    reading: { kind: 'distances' },
  },
  {
    id: 'personality',
    title: 'A personality questionnaire',
    notice:
      'Five scales, answered by 500 people. Seven items are worded the other way: reverse them, and watch α rise.',
    credit: 'The SAPA project, on the International Personality Item Pool, as psychTools’ bfi',
    problem: 'reliability',
    text: NEUROTICISM_COVARIANCES,
    load: async () => (await import('./data/personality.csv?raw')).default,
    reading: {},
  },
  {
    id: 'harman',
    title: 'Harman’s 24 tests',
    notice:
      'Tests of several abilities, on 145 children: α says 0.91, and the sample’s glb 0.97, of which some is bias.',
    credit: 'Holzinger and Swineford, in Harman (1976), as R’s Harman74.cor',
    problem: 'reliability',
    text: harman,
    settings: { people: 145 },
    reading: { kind: 'correlation' },
  },
  {
    id: 'ability',
    title: 'Six ability tests',
    notice: 'Variances from 7 to 150 on 112 people. Such unequal items pull α far below the greatest lower bound.',
    credit: 'Bartholomew (1987), as R’s ability.cov',
    problem: 'reliability',
    text: ability,
    settings: { people: 112 },
    reading: { kind: 'covariance' },
    methods: ['interior-point', 'glunt', 'sqp'],
  },
  {
    id: 'woodhouse-diagonal',
    title: 'A correction left out',
    notice: 'Without its correction on the bounds, projection settles at 1253.66. The optimum is 1252.81.',
    credit: WOODHOUSE_CREDIT,
    problem: 'least-distance',
    text: WOODHOUSE_SCORES,
    reading: { kind: 'scores' },
    methods: ['projection-sqp', 'dykstra', 'dykstra-uncorrected'],
    subsets: WOODHOUSE_SUBSETS,
  },
  {
    id: 'example-3-6-1',
    title: 'Already Euclidean',
    notice: 'Four points of the plane. There is nothing to repair, and the first certificate proves it.',
    credit: `Example 3.6.1 of ${THESIS}`,
    problem: 'edm',
    text: EXAMPLE_3_6_1,
    reading: { kind: 'squared-distances' },
    methods: ['newton', 'dykstra', 'von-neumann'],
  },
  {
    id: 'example-4-3-2',
    title: 'Feasible is not nearest',
    notice: 'Von Neumann stops at a Euclidean matrix 5.487 away. Dykstra goes on to the nearest, at 5.481.',
    credit: `Example 4.3.2 of ${THESIS}`,
    problem: 'edm',
    text: '0 1 4 36\n1 0 9 16\n4 9 0 25\n36 16 25 0',
    reading: { kind: 'squared-distances' },
    methods: ['dykstra', 'von-neumann', 'projection-bfgs'],
  },
  {
    id: 'example-4-4-2',
    title: 'One dimension short',
    notice:
      'Five points that need three dimensions. Watch the hybrid find out that two are too few. At this size, projection alone is quicker.',
    credit: `Example 4.4.2 of ${THESIS}`,
    problem: 'edm',
    text: '0 1 2 4 2\n1 0 1 2 4\n2 1 0 1 2\n4 2 1 0 1\n2 4 2 1 0',
    reading: { kind: 'squared-distances' },
    methods: ['bfgs-projection', 'dykstra', 'bfgs-translated'],
  },
  {
    id: 'example-7-3-2',
    title: 'Five items',
    notice: 'Equal variances, unequal errors. Compare Glunt’s projections with the two hybrids.',
    credit: `Example 7.3.2 of ${THESIS}`,
    problem: 'reliability',
    text: '10 5 4 3 1\n5 10 6 3 3\n4 6 10 6 4\n3 3 6 10 5\n1 3 4 5 10',
    reading: { kind: 'covariance' },
    methods: ['sqp-projection', 'projection-sqp', 'glunt'],
  },
  {
    id: 'example-5-2-3',
    title: 'Down to rank one',
    notice: 'The shortest diagonal that keeps the matrix semidefinite is (3, 4/3, 3), and no bound is reached.',
    credit: `Example 5.2.3 of ${THESIS}`,
    problem: 'least-distance',
    text: '4 2 3\n2 5 2\n3 2 6',
    reading: { kind: 'covariance' },
    methods: ['dykstra', 'sqp', 'interior-point'],
  },
  {
    id: 'example-5-2-4',
    title: 'Against the bound',
    notice: 'The first entry would like to pass its bound of 2. Raise that cell to 5 and it comes free.',
    credit: `Example 5.2.4 of ${THESIS}`,
    problem: 'least-distance',
    text: EXAMPLE_5_2_4,
    reading: { kind: 'covariance' },
    methods: ['dykstra', 'sqp', 'interior-point'],
  },
];

export function findExample(id: string | null | undefined): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}

export function exampleText({ text }: Example, noise: number = INITIAL_NOISE): string {
  return typeof text === 'string' ? text : text(noise);
}
