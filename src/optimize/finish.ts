/** Takes all the steps of some work, and returns what it ends with. */
export function finish<Value>(steps: Iterator<unknown, Value, void>): Value {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
