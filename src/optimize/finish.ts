/** Takes all the steps of some work, and returns what it ends with. */
export function finish<Step, Value>(steps: Iterator<Step, Value, void>, onStep?: (step: Step) => void): Value {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    onStep?.(next.value);
  }
}
