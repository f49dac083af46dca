import type { ReactElement } from 'react';
import { findProblem } from '../../problems/registry.ts';
import type { SolvedExample } from '../problems/page.ts';
import { PAGES } from '../problems/registry.ts';

/** An example's answer in small, and its problem. It loads late, which keeps the problems out of the first load. */
export default function CardHead(solved: SolvedExample): ReactElement {
  const { problem } = solved.example;
  return (
    <>
      <svg viewBox="0 0 240 132" aria-hidden="true">
        {PAGES[problem].sketch(solved)}
      </svg>
      <small className="card-kind">{findProblem(problem).words.label}</small>
    </>
  );
}
