import type { ProblemId } from '../../problems/problem.ts';
import { correlation } from './correlation/page.tsx';
import { edm } from './edm/page.tsx';
import { leastDistance } from './least-distance/page.tsx';
import { map } from './map/page.tsx';
import type { ProblemPage } from './page.ts';
import { reliability } from './reliability/page.tsx';

/** In the order that their questions are offered. */
export const PAGES: Readonly<Record<ProblemId, ProblemPage>> = {
  edm,
  map,
  correlation,
  reliability,
  'least-distance': leastDistance,
};
