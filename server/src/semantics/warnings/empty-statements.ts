import { warnings } from '../../diagnostics/catalogue/warnings';
import type { EmptyStatement, For, ForIn, IfArm, Node, Repeat, While, With } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { tokensAfter, type WrittenToken } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, startOf } from '../../text/span';
import { symbolOf } from '../annotations';
import type { PascalSymbol } from '../model/symbols';
import type { Summary } from './summary';

type Owner = IfArm | While | Repeat | For | ForIn | With;

const CLOSERS = /^(end|until|except|finally|else|otherwise)$/i;

function names(node: Node, isWanted: (symbol: PascalSymbol | undefined) => boolean): boolean {
  let isFound = node.kind === 'name' && isWanted(symbolOf(node));
  forEachChild(node, (child) => (isFound ||= names(child, isWanted)));
  return isFound;
}

const doesWork = (symbol: PascalSymbol | undefined): boolean =>
  symbol === undefined || symbol.kind === 'routine' || symbol.kind === 'property';

const isParameter = (symbol: PascalSymbol | undefined): boolean =>
  symbol?.kind === 'variable' && symbol.role === 'parameter';

const isOfRoutine = (symbol: PascalSymbol | undefined): boolean =>
  isParameter(symbol) || (symbol?.kind === 'variable' && symbol.scope?.kind === 'routine');

/** `while Step do ;` does its work in the condition, and `if Code = 0 then ;` quiets a compiler's hint on `Code`. */
function isIdiom(owner: Owner, isSetApart: boolean, isExplained: boolean): boolean {
  if (owner.kind !== 'while' && owner.kind !== 'ifArm') return false;
  const { condition } = owner;
  if (names(condition, doesWork)) return true;
  if (owner.kind === 'while' || !names(condition, isOfRoutine)) return false;
  const operator = condition.kind === 'chain' ? condition.links[0].operator : '';
  if (operator === '=' && names(condition, isParameter)) return true;
  return isExplained || (isSetApart && !/^[<>]=?$/.test(operator));
}

/** Whether the layout shows that the text at `next` was meant as the body. */
function looksLikeBody(file: SourceFile, owner: Owner, semicolon: WrittenToken, next: WrittenToken): boolean {
  if (file.slice(next.start, next.end).toLowerCase() === 'begin') return true;
  const { line, character } = file.positionAt(next.start);
  if (line === file.positionAt(semicolon.start).line) return next.kind === 'name';
  return character > file.lineText(file.positionAt(startOf(owner)).line).search(/\S/);
}

/** The start of the statement that follows, if one surely does. */
function statementAfter(file: SourceFile, offset: number): WrittenToken | undefined {
  for (const token of tokensAfter(file, offset)) {
    if (token.kind === 'comment') continue;
    return token.kind === 'directive' || CLOSERS.test(file.slice(token.start, token.end)) ? undefined : token;
  }
  return undefined;
}

/** Reports a `;` straight after `then` or `do` that cuts a statement off, unless it looks meant. */
export function checkEmptyBody(summary: Summary, owner: Owner, body: EmptyStatement): void {
  const file = fileOf(body);
  if (body.origin.fromMacro || fileOf(owner) !== file) return;
  const [semicolon, following] = tokensAfter(file, endOf(body));
  if (!following || file.slice(semicolon.start, semicolon.end) !== ';') return;
  const next = statementAfter(file, semicolon.end);
  if (!next || file.lineStartAt(semicolon.start) > endOf(body)) return;
  const isMeant = isIdiom(owner, semicolon.start > endOf(body), following.kind === 'comment');
  if (isMeant && !looksLikeBody(file, owner, semicolon, next)) return;
  const { origin } = body;
  const span = { origin, start: semicolon.start - origin.base, end: semicolon.end - origin.base };
  summary.report(warnings.emptyStatement, span, owner.kind === 'ifArm' ? 'then' : 'do');
}
