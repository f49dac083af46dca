import type { Context } from '../core/context.ts';
import { noteLines } from './lines.ts';

const PROMPT: RegExp = /^(?:>{2,3}(?: |$)|>(?: (?![\d|])|$)|In ?\[\d+\]:=? ?|julia> ?|octave:\d+> ?)/;
const CONTINUATION: RegExp = /^(?:\+ | *\.\.\.:?(?: |$))/;
const OUTPUT_MARK: RegExp = /^Out\[\d+\](?:\/\/\w+)?[:=]?/;
/** Consoles wrap or cut their output long before this. */
const MOST_CHARACTERS: number = 20_000_000;

function spaces(text: string): string {
  return ' '.repeat(text.length);
}

function bracketBalance(line: string): number {
  const code = line.replace(/"[^"]*"|(?<![\w)\]}])'[^']*'|[#%].*/g, '');
  return code.replace(/[^([{]/g, '').length - code.replace(/[^)\]}]/g, '').length;
}

/** For each line, whether it is part of a command typed at a prompt. */
function commandLines(lines: readonly string[]): boolean[] {
  let [depth, wasCommand] = [0, false];
  return lines.map((line) => {
    if (PROMPT.test(line)) depth = 0;
    wasCommand = PROMPT.test(line) || depth > 0 || (wasCommand && CONTINUATION.test(line));
    if (wasCommand) depth += bracketBalance(line);
    return wasCommand;
  });
}

/** What knitr or reprex puts before each line of output. */
function outputPrefix(text: string): string | undefined {
  const prefix = /^(#>|##) .*\n\1 .*\d/m.exec(text.slice(0, 2000))?.[1];
  const endsInOutput =
    prefix &&
    text
      .trimEnd()
      .slice(text.trimEnd().lastIndexOf('\n') + 1)
      .startsWith(prefix);
  return endsInOutput && !/^(?!#>|##).*\d.*\d/m.test(text.replace(/^.*(?:<-|\().*$/gm, '')) ? prefix : undefined;
}

/** Of a session at a console: its output, or where there is none its commands. Lines and columns keep their numbers. */
export function withoutPrompts(text: string, context: Context): string {
  const prefix = outputPrefix(text);
  const opening = text.slice(0, 2000).trimStart();
  if (text.length > MOST_CHARACTERS || !(prefix || PROMPT.test(opening) || OUTPUT_MARK.test(opening))) return text;
  const lines = text.trimStart().split('\n');
  lines.unshift(
    ...text
      .slice(0, text.length - text.trimStart().length)
      .split('\n')
      .slice(1)
      .fill(''),
  );
  const isCommand = prefix ? lines.map((line) => !line.startsWith(prefix)) : commandLines(lines);
  const bare = lines.map((line, i) => {
    if (isCommand[i]) return line.replace(PROMPT, spaces).replace(CONTINUATION, spaces);
    return prefix ? line.slice(prefix.length + 1) : line.replace(OUTPUT_MARK, spaces);
  });
  if (bare.every((line, i) => isCommand[i] || line.trim() === '')) return bare.join('\n');
  const commands = bare.flatMap((line, i) => (isCommand[i] && line.trim() ? [{ text: line, number: i + 1 }] : []));
  noteLines('Only the output was read. Left out as commands', commands, context);
  return bare.map((line, i) => (isCommand[i] ? '' : line)).join('\n');
}
