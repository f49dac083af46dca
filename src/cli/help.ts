import { CHOICES, type ChoiceOption } from '../formats/core/options.ts';
import { WRITERS } from '../formats/write/write.ts';
import { type AnyProblem, PROBLEMS } from '../problems/registry.ts';
import { DEFAULT_PORT } from './serve.ts';

function choices(option: ChoiceOption): string {
  return Object.keys(CHOICES[option].values).join('|');
}

function ownLines({ id, ownOptions }: AnyProblem): string {
  const lines = ownOptions.map(
    ({ flag, placeholder = '', help }) => `  ${`--${flag} ${placeholder}`.padEnd(18)} ${help}`,
  );
  return lines.length > 0 ? `\nFor ${id}\n${lines.join('\n')}\n` : '';
}

export function helpText(): string {
  const weighted = PROBLEMS.filter(({ intake }) => intake.takesWeights).map(({ id }) => id);
  const problems = PROBLEMS.map(
    ({ id, name, methods }) => `  ${id.padEnd(16)}${name}\n${' '.repeat(18)}${methods.map((m) => m.id).join(', ')}`,
  );
  return `conelab: optimisation with positive semidefinite matrix constraints

Usage
  conelab [serve] [--port N]           serve the app on this machine (port ${DEFAULT_PORT}, or the next free one)
  conelab inspect FILE [--json]        show how a file is read
  conelab solve PROBLEM FILE [--json]  solve, and print a short report or JSON
  conelab --help | --version
FILE may be - for standard input.

Problems, and their methods with the default first
${problems.join('\n')}

Solving
  --method NAME      one of the problem's methods
  --set KEY=VALUE    a parameter of the method; may be repeated
  --seed N           of any sampling (default 1)
  --weights FILE     ${weighted.join(', ')}: a matrix with a weight for each pair
  --tol X            the relative gap that counts as proved (default 1e-8)
  --max-iter N       stop after N iterations
  --write FOLDER     write the result's tables and the iteration history there
  --format NAME      of those files: ${Object.keys(WRITERS).join('|')} (default csv)
${PROBLEMS.map(ownLines).join('')}
Reading (detected unless given)
  --as               ${choices('kind')}
  --columns LIST     keep these items, such as 1,2,5-8 or A1-A5
  --reverse LIST     reverse the scoring of these items
  --roles LIST       such as age=group,Q1-Q5=value; also label, time and unused
  --samples          ${choices('samples')}: where the things to be mapped lie in a table
  --value COLUMN     the column of values in a list of pairs or a long table
  --coding LIST      of answers in words, such as never=0,often=2,unsure=NA
  --missing-codes    numbers or words that mean missing, such as 9,99
  --returns          prices become simple returns
  --negative zero    negative distances become 0
  --empty            ${choices('empty')}: samples in which nothing was counted
  --guess plain      every column of numbers holds values, and every row is a case
  --table N          of several in one file
  --missing          ${choices('missing')}
  --asymmetry        ${choices('asymmetry')}
  --conversion       ${choices('conversion')}
  --metric           ${choices('metric')}
  --labels           ${choices('labels')}
  --layout           ${choices('layout')}
  --diagonal         ${choices('diagonal')}
  --separator        ${choices('separator')}
  --decimal          ${choices('decimal')}
  --encoding NAME    such as windows-1250
  --sheet NAME       of a workbook; or a file of an archive, a model or a frame

Exit codes
  0  solved, local-minimum or feasible
  1  iteration-limit, stalled, infeasible or cancelled
  2  refused, with the cause on standard error
`;
}
