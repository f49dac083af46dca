import { type FocusEvent, type RefObject, useLayoutEffect, useRef } from 'react';

/** When a render removes the focused control among those that `onFocus` watches, the focus goes to `refuge`. */
export function useFocusRefuge<Refuge extends HTMLElement>(): {
  refuge: RefObject<Refuge | null>;
  onFocus(event: FocusEvent): void;
} {
  const refuge = useRef<Refuge>(null);
  const focused = useRef<Element>(undefined);
  useLayoutEffect(() => {
    if (!focused.current || focused.current.isConnected) return;
    focused.current = undefined;
    if (document.activeElement === document.body) refuge.current?.focus({ preventScroll: true });
  });
  return {
    refuge,
    onFocus: ({ target }) => {
      focused.current = target;
    },
  };
}
