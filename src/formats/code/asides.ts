import type { Scanner, Token } from './scanner.ts';
import type { Scope } from './scope.ts';

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** These show, save, measure or analyse a matrix. They neither change it, nor give back another in its place. */
const OBSERVERS: ReadonlySet<string> = setOf(`
  print cat message disp display fprintf sprintf printf println format str summary head View describe info whos
  shape size ndim dtype len length numel dim nrow ncol class type min max sum mean range trace det rank matrix_rank cond
  isSymmetric issymmetric allclose isequal all.equal stopifnot assert eig eigs eigh eigvals eigvalsh eigen svd
  cmdscale mdscale isoMDS sammon metaMDS pcoa mds smacofSym fit fit_transform hclust linkage prcomp princomp factanal
  nearPD nearcorr alpha glb glb.algebraic omega cfa sem
  plot scatter text image imagesc imshow matshow heatmap corrplot figure subplots par legend colorbar axis hold grid
  write.csv write.table saveRDS save savetxt to_csv writematrix csvwrite dlmwrite clearvars tic toc`);
/** These may stand between an observer and the matrix. */
const HARMLESS: ReadonlySet<string> = setOf('T round diag squareform pdist values');
const MAKERS: ReadonlySet<string> = setOf('c matrix array asarray rbind cbind structure data.frame tibble DataFrame');
/** Words by which a statement could reach a variable that it does not name, or decide whether another is run. */
const REACHING: RegExp =
  /^(?:if|else|for|while|def|function|lambda|with|try|del|clear|rm|eval\w*|exec|assign\w*|source|run|load|data|attach|globals|locals|vars|out|inplace|copy|overwrite\w*)$/;

function isSign(token: Token | undefined, pattern: RegExp): boolean {
  return token?.sort === 'sign' && pattern.test(token.text);
}

/** The tokens up to the end of the statement, each with the names of the calls that it is in. */
function statementAt(scanner: Scanner): { tokens: Token[]; calls: (readonly string[])[] } | undefined {
  const [tokens, calls]: [Token[], (readonly string[])[]] = [[], []];
  let open: readonly string[] = [];
  while (scanner.token.sort !== 'end') {
    const last = tokens.at(-1);
    if (open.length === 0 && scanner.is('\n', ';') && !isSign(last, /[-+*/^=%>|]$/)) break;
    if (scanner.is('"', "'") && scanner.language !== 'MATLAB') return undefined;
    if (open.length > 20) return undefined;
    calls.push(open);
    if (scanner.is('(', '[', '{')) open = [...open, scanner.is('(') && last?.sort === 'name' ? last.text : ''];
    else if (scanner.is(')', ']', '}')) open = open.slice(0, -1);
    tokens.push(scanner.advance());
  }
  return open.length === 0 ? { tokens, calls } : undefined;
}

/** Passes over a statement, and tells whether it holds no data and leaves every variable as it was. */
export function passesAside(scanner: Scanner, scope: Scope): boolean {
  const { tokens, calls } = statementAt(scanner) ?? {};
  if (!tokens || !calls) return false;
  const assignment = tokens.findLastIndex((token, k) => calls[k].length === 0 && isSign(token, /^(?:=|<-)$/));
  const isCommand = OBSERVERS.has(tokens[0].text) && !scope.has(tokens[0].text);
  if (assignment < 0 && !isCommand && !calls.some(([name]) => name)) return false;

  return tokens.every((token, k) => {
    const { sort, text } = token;
    if (isSign(token, /^(?:->|:=|<-)$/) && k !== assignment) return false;
    const isVariable = sort === 'name' && scope.has(text);
    if (sort === 'name' && !isVariable && REACHING.test(text)) return false;
    if (k <= assignment) return !isVariable && !(sort === 'name' && scope.isConstant(text));
    const isObserved = calls[k].some((name) => OBSERVERS.has(name));
    if (!isVariable) {
      const opensList = isSign(token, /^[[{]$/) && (token.isSpaced || isSign(tokens[k - 1], /[^)\]]/));
      return isObserved || !(opensList || (MAKERS.has(text) && isSign(tokens[k + 1], /\(/)));
    }
    if (!scope.holdsList(text)) return true;
    // An R function gets a copy. Elsewhere any call that is not known could write to the matrix.
    const members: string[] = [];
    for (let at = k + 1; isSign(tokens[at], /^\.$/); at += 2) members.push(tokens[at + 1]?.text);
    const users = [...calls[k], ...members].filter((name) => name !== '');
    return (
      users.some((name) => OBSERVERS.has(name)) &&
      users.every((name) => scope.language === 'R' || OBSERVERS.has(name) || HARMLESS.has(name))
    );
  });
}
