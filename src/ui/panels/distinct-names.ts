import { group } from 'd3-array';

/** How much of their beginning all the names share, back to the start of a word. */
function sharedLength([first, ...rest]: readonly string[]): number {
  let length = 0;
  while (length < first.length && rest.every((name) => name[length] === first[length])) length++;
  const lastWord = first.slice(0, length).search(/(?<=[^\p{L}\p{N}])[\p{L}\p{N}]*$/u);
  return lastWord < 0 ? length : lastWord;
}

/** The names as `cut` shortens them, except that those which would then look alike lose their shared beginning instead. */
export function distinctNames(names: readonly string[], cut: (name: string) => string): string[] {
  const alike = group(names, cut);
  return names.map((name) => {
    const others = alike.get(cut(name)) ?? [];
    return new Set(others).size < 2 ? cut(name) : cut(`…${name.slice(sharedLength(others))}`);
  });
}
