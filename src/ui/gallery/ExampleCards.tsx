import { lazy, type ReactElement, Suspense, useEffect, useRef, useState } from 'react';
import { EXAMPLES } from '../../examples/catalogue.ts';
import { findProblem } from '../../problems/registry.ts';
import { useJob } from '../../state/use-job.ts';

const Sketch = lazy(() => import('./Sketch.tsx'));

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
  return (
    <ul ref={list} className="cards example-cards">
      {EXAMPLES.map((example) => (
        <li key={example.id}>
          <a href={`#/workbench?example=${example.id}`}>
            <svg viewBox="0 0 240 132" aria-hidden="true">
              <Suspense>
                {updates
                  .filter(({ id }) => id === example.id)
                  .map(({ id, input, answer }) => (
                    <Sketch key={id} {...{ example, input, answer }} />
                  ))}
              </Suspense>
            </svg>
            <small className="card-kind">{findProblem(example.problem).words.label}</small>
            <strong>{example.title}</strong>
            <span>{example.notice}</span>
            <small>{example.credit}</small>
          </a>
        </li>
      ))}
    </ul>
  );
}
