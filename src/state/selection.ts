import type { DOMAttributes, FocusEvent } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useProject } from './project-store.ts';

/** Items by their place in the solver's input. One item, or a pair, is lit in every panel at once. */
interface Selection {
  readonly hovered: readonly number[];
  readonly selected: readonly number[];
}

const NONE: readonly number[] = [];

const useSelection: UseBoundStore<StoreApi<Selection>> = create<Selection>(() => ({
  hovered: NONE,
  selected: NONE,
}));

useProject.subscribe(({ edition, project }, old) => {
  if (edition !== old.edition || project.reading !== old.project.reading)
    useSelection.setState({ hovered: NONE, selected: NONE });
});

const areSame = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((item, k) => item === b[k]);

export function hover(items: readonly number[] = NONE): void {
  if (!areSame(items, useSelection.getState().hovered)) useSelection.setState({ hovered: items });
}

export function select(items: readonly number[] = NONE): void {
  useSelection.setState({ selected: items });
}

export function toggleSelected(items: readonly number[]): void {
  select(areSame(items, useSelection.getState().selected) ? NONE : items);
}

/** The method under the pointer or the focus, in any list of methods. */
export const useSpotlight: UseBoundStore<StoreApi<string | undefined>> = create<string | undefined>(() => undefined);

/** The handlers that make an element put a method in the spotlight. */
export function spotlighting(method: string): DOMAttributes<HTMLElement> {
  const [on, off] = [method, undefined].map((next) => () => useSpotlight.setState(next, true));
  // A tap leaves the focus behind, which should not keep the other methods dimmed.
  const onFocus = ({ target }: FocusEvent): void => {
    if (target.matches(':focus-visible')) on();
  };
  return { onPointerEnter: on, onPointerLeave: off, onFocus, onBlur: off };
}

export function useLitItems(): readonly number[] {
  return useSelection(({ hovered, selected }) => (hovered.length > 0 ? hovered : selected));
}
