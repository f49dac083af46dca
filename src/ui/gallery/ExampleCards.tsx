import { type ReactElement, useEffect, useRef, useState } from 'react';
import { EXAMPLES } from '../../examples/catalogue.ts';
import { findProblem } from '../../problems/registry.ts';
import { useJob } from '../../state/use-job.ts';
import { Thumbnail } from './Thumbnail.tsx';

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
            <Thumbnail example={example} solved={updates.find(({ id }) => id === example.id)} />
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
