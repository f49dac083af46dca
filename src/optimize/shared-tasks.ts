/*
 * Independent tasks on two cores. A partner thread does the very same work, but takes each list of tasks from its
 * end, and the two tell each other their results. Neither ever waits: what has not arrived is computed. So the work
 * needs no splitting up, and no result depends on whether there is a partner.
 */

export interface TaskResult {
  /** Lists are numbered as they are made, which is in the same order on both sides. */
  readonly list: number;
  readonly index: number;
  readonly value: unknown;
}

export interface Partnership {
  readonly role: 'leader' | 'partner';
  /** Tells the other side. A leader's first call, even with nothing to tell, asks for a partner to be started. */
  post(results: readonly TaskResult[]): void;
  /** How long a leader works on tasks before that. Shorter work would be over before the partner had started. */
  readonly patienceMilliseconds?: number;
}

interface Ledger extends Partnership {
  readonly known: Map<string, unknown>;
  readonly untold: TaskResult[];
  lists: number;
  spentMilliseconds: number;
  isJoined: boolean;
}

const PATIENCE_MILLISECONDS: number = 100;

let ledger: Ledger | undefined;

/** For all work on this thread until the next call. Work whose order depends on the clock must have none. */
export function setPartnership(partnership: Partnership | undefined): void {
  const isJoined = partnership?.role === 'partner';
  ledger = partnership && { ...partnership, known: new Map(), untold: [], lists: 0, spentMilliseconds: 0, isJoined };
}

export function receiveResults(results: readonly TaskResult[]): void {
  for (const { list, index, value } of results) ledger?.known.set(`${list} ${index}`, value);
}

function tell(own: Ledger): void {
  const isDue = own.isJoined
    ? own.untold.length > 0
    : own.spentMilliseconds >= (own.patienceMilliseconds ?? PATIENCE_MILLISECONDS);
  if (!isDue) return;
  own.isJoined = true;
  own.post(own.untold.splice(0));
}

type Task<Step, Value> = (index: number) => Generator<Step, Value, void>;

/**
 * Stands in for `task`, whose value must depend on its index alone and be plain data. Ask for the indices in order.
 * Task 0 is always taken step by step, so that it can be watched. A partner yields `pause()` in place of all steps.
 */
export function sharedTasks<Step, Value>(count: number, task: Task<Step, Value>, pause: () => Step): Task<Step, Value> {
  const own = ledger;
  // Of two tasks, a partner starts too late to save much, and it doubles the memory.
  if (!own || count < 3) return task;
  const list = own.lists++;
  const isLeader = own.role === 'leader';

  function* obtain(own: Ledger, index: number): Generator<Step, Value, void> {
    const key = `${list} ${index}`;
    const steps = task(index);
    while (!own.known.has(key) || (isLeader && index === 0)) {
      const before = performance.now();
      const next = steps.next();
      own.spentMilliseconds += performance.now() - before;
      if (next.done) {
        own.known.set(key, next.value);
        own.untold.push({ list, index, value: next.value });
      }
      tell(own);
      if (next.done) break;
      yield isLeader ? next.value : pause();
    }
    return own.known.get(key) as Value;
  }

  return function* (index) {
    if (!isLeader && index === 0) for (let later = count - 1; later > 0; later--) yield* obtain(own, later);
    return yield* obtain(own, index);
  };
}
