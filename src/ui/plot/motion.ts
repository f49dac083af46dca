/** A tab that was hidden, or a slow frame, must not make an animation leap. */
const LONGEST_FRAME_SECONDS: number = 0.25;

/** Calls back on every frame, with times in seconds, until the function that it returns is called. */
export function animate(onFrame: (elapsed: number, sinceLast: number) => void): () => void {
  let last: number | undefined;
  let elapsed = 0;
  let request = requestAnimationFrame(function frame(now: number): void {
    const sinceLast = Math.min((now - (last ?? now)) / 1000, LONGEST_FRAME_SECONDS);
    last = now;
    elapsed += sinceLast;
    request = requestAnimationFrame(frame);
    onFrame(elapsed, sinceLast);
  });
  return () => cancelAnimationFrame(request);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** From 0 to 1, starting and stopping gently. */
export function ease(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}
