import type { ReactElement } from 'react';
import type { SolvedExample } from '../problems/page.ts';
import { PAGES } from '../problems/registry.ts';

/** An example's answer, in small. It is a part of its own so that the problems' pages stay out of the first load. */
export default function Sketch(solved: SolvedExample): ReactElement {
  return PAGES[solved.example.problem].sketch(solved);
}
