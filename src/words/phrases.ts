const LONGEST_QUOTE: number = 40;
const MOST_NAMED: number = 5;

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** All of them, as a sentence sets them: "a and b", "a, b, and c". */
export function inWords(names: readonly string[]): string {
  return new Intl.ListFormat('en').format(names);
}
