export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  normal(): number;
}

/** A small seeded generator (a Weyl sequence through an integer mixer), the same on every platform. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  const uniform = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

/** The generator of one of many independent tasks, which can then be done in any order. */
export function taskRandom(seed: number, task: number): Random {
  const mixed = (value: number): number => seededRandom(value).uniform() * 2 ** 32;
  return seededRandom(mixed(mixed(seed) + task));
}
