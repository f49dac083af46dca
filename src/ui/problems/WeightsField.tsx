import type { ReactElement, ReactNode } from 'react';
import { useProject } from '../../state/project-store.ts';
import { SecondTable } from '../panels/SecondTable.tsx';

/** For a flyout. `children` say what a weight does in this problem. */
export function WeightsField({ children }: { children: ReactNode }): ReactElement {
  const name = useProject((state) => state.project.weights?.name);
  return (
    <>
      <p className="flyout-prose">
        <b>Weights</b>
        {name === undefined ? ': a matrix like the data, or a list of pairs. ' : ` from “${name}”. `}
        {children}
      </p>
      <SecondTable field="weights" noun="weights" />
    </>
  );
}
