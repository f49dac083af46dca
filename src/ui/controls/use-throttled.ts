import { useEffect, useRef, useState } from 'react';

/** Follows a value that changes often, at most once in so many milliseconds. It always catches up in the end. */
export function useThrottled<Value>(value: Value, milliseconds: number): Value {
  const [held, setHeld] = useState(value);
  const takenAt = useRef(0);
  useEffect(() => {
    const take = (): void => {
      takenAt.current = performance.now();
      setHeld(value);
    };
    const timer = setTimeout(take, takenAt.current + milliseconds - performance.now());
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return held;
}
