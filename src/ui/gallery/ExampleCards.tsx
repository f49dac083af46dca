import { lazy, type ReactElement, Suspense, useEffect, useRef, useState } from 'react';
import { EXAMPLES, type Example } from '../../examples/catalogue.ts';
import { useJob } from '../../state/use-job.ts';

const CardHead = lazy(() => import('./CardHead.tsx'));

/** As large as the head that is to come, so that nothing shifts. */
const BLANK_HEAD: ReactElement = (
  <>
    <svg viewBox="0 0 240 132" aria-hidden="true" />
    <small className="card-kind">&nbsp;</small>
  </>
);

/** The solvers load only when the cards come near the screen. */
export function ExampleCards(): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setNear(true),
    );
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);
  const { updates } = useJob('thumbnails', isNear ? null : undefined);
  const headOf = (example: Example): ReactElement => {
    const solved = updates.find(({ id }) => id === example.id);
    return solved ? <CardHead {...solved} example={example} /> : BLANK_HEAD;
  };
  return (
    <ul ref={list} className="cards example-cards">
      {EXAMPLES.map((example) => (
        <li key={example.id}>
          <a href={`#/workbench?example=${example.id}`}>
            <Suspense fallback={BLANK_HEAD}>{headOf(example)}</Suspense>
            <strong>{example.title}</strong>
            <span>{example.notice}</span>
            <small>{example.credit}</small>
          </a>
        </li>
      ))}
    </ul>
  );
}
