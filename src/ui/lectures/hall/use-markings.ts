import { type MouseEvent, type RefObject, useRef, useState } from 'react';
import type { Point } from '../../../optimize/plane-points.ts';
import { type Size, useSize } from '../../controls/use-size.ts';

interface Markings<Marking> {
  readonly holder: RefObject<HTMLDivElement | null>;
  readonly size: Size;
  readonly markings: readonly Marking[];
  setMarkings(change: (old: readonly Marking[]) => readonly Marking[]): void;
}

/** What is drawn over a figure, in pixels. At another size it would point at other things, so each size has its own. */
export function useMarkings<Marking>(): Markings<Marking> {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const [bySize, setBySize] = useState<Readonly<Record<string, readonly Marking[]>>>({});
  const key = `${size.width} ${size.height}`;
  return {
    holder,
    size,
    markings: bySize[key] ?? [],
    setMarkings: (change) => setBySize((old) => ({ ...old, [key]: change(old[key] ?? []) })),
  };
}

export function pixelOf({ clientX, clientY, currentTarget }: MouseEvent<HTMLElement>): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}
