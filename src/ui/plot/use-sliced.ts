import { useEffect, useState } from 'react';

const SLICE_MILLISECONDS: number = 4;

/**
 * Does long work a few milliseconds at a time, so that the page stays live. The work yields often: nothing, or a
 * result to show. A new `work` replaces the old, whose last result stays until the new one has its first.
 */
export function useSliced<Result>(work: () => Iterator<Result | undefined, void>): Result | undefined {
  const [result, setResult] = useState<Result>();
  useEffect(() => {
    const steps = work();
    // Unlike a chain of timers, messages are not slowed to one in four milliseconds.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      const until = performance.now() + SLICE_MILLISECONDS;
      do {
        const { done, value } = steps.next();
        if (done) return;
        if (value !== undefined) setResult(value);
      } while (performance.now() < until);
      port2.postMessage(null);
    };
    port2.postMessage(null);
    return () => {
      port1.onmessage = null;
      port1.close();
    };
  }, [work]);
  return result;
}
