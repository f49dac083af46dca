import { quoted } from '../../words/phrases.ts';
import type { Scope } from './scope.ts';
import { Fault, type List, type Value } from './values.ts';

/** A function that code may call. */
export interface Callable {
  /** In order. "..." gathers the other arguments into a list, and those after it must be named. */
  readonly parameters: readonly string[];
  /** Whether an argument that names no parameter is passed over unread, and named as left out. */
  readonly skipsOthers?: boolean;
  /** Whether a variable passes on its own name, as in cbind(x, y). */
  readonly namesVariables?: boolean;
  run(values: readonly Value[], scope: Scope): Value;
}

export type Callables = Readonly<Record<string, Callable>>;

/** The parameters are separated by spaces. */
export function callable(parameters: string, run: Callable['run'], traits: Partial<Callable> = {}): Callable {
  return { parameters: parameters.split(' '), run, ...traits };
}

/** Matches as R does: by whole name, by the start of a name, and then by position. */
export function call({ parameters, run }: Callable, { items, names = [] }: List, scope: Scope): Value {
  const dots = parameters.indexOf('...');
  const leading = dots < 0 ? parameters : parameters.slice(0, dots);
  const bound = new Map<string, Value>();
  const isBound = names.map((name, k) => {
    if (!name) return false;
    const starting = scope.language === 'R' ? leading.filter((parameter) => parameter.startsWith(name)) : [];
    const parameter = parameters.includes(name) ? name : starting.length === 1 ? starting[0] : undefined;
    if (parameter === undefined && dots >= 0) return false;
    if (parameter === undefined) throw new Fault(`the argument ${quoted(name)} is not carried out. Paste the result.`);
    if (bound.has(parameter)) throw new Fault(`the argument ${quoted(parameter)} is given twice.`);
    return Boolean(bound.set(parameter, items[k]));
  });
  const free = leading.filter((parameter) => !bound.has(parameter));
  const rest: { items: Value[]; names: string[] } = { items: [], names: [] };
  for (const [k, item] of items.entries()) {
    if (isBound[k]) continue;
    const parameter = names[k] ? undefined : free.shift();
    if (parameter !== undefined) bound.set(parameter, item);
    else if (dots < 0) throw new Fault('this call has more arguments than are carried out. Paste its result.');
    else {
      rest.items.push(item);
      if (names[k]) rest.names[rest.items.length - 1] = names[k];
    }
  }
  const restNames = rest.names.length > 0 ? rest.items.map((_, k) => rest.names[k] ?? '') : undefined;
  bound.set('...', { items: rest.items, names: restNames });
  return run(
    parameters.map((parameter) => bound.get(parameter)),
    scope,
  );
}
