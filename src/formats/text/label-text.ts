const FORMULA_START: RegExp = /^'*[=+\-@]/;

/** Line breaks and other control characters become spaces, so that a label cannot break out of its line. */
export function oneLine(label: string): string {
  return label.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function guardFormula(label: string): string {
  return FORMULA_START.test(label) ? `'${label}` : label;
}

export function unguardFormula(label: string): string {
  return label.startsWith("'") && FORMULA_START.test(label) ? label.slice(1) : label;
}

/** What survives of a label when R, a spreadsheet or a typist respells it: "New York", "New.York", "NEW_YORK". */
function looseKey(label: string): string {
  const letters = label
    .normalize('NFKD')
    .replace(/^X(?=\d)/, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
  return letters || label;
}

/** For each label, its place among the candidates or −1. Each candidate serves once, and exact matches come first. */
export function matchLabels(labels: readonly string[], candidates: readonly string[]): number[] {
  const places = labels.map(() => -1);
  for (const keyOf of [(label: string) => label, looseKey]) {
    const taken = new Set(places);
    const free = new Map<string, number[]>();
    for (let k = candidates.length - 1; k >= 0; k--) {
      if (taken.has(k)) continue;
      const key = keyOf(candidates[k]);
      if (!free.get(key)?.push(k)) free.set(key, [k]);
    }
    for (const [i, label] of labels.entries()) if (places[i] < 0) places[i] = free.get(keyOf(label))?.pop() ?? -1;
  }
  return places;
}
