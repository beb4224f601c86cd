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

const isOfRoutine = (symbol: PascalSymbol | undefined): boolean =>
  symbol?.kind === 'variable' && (symbol.role === 'parameter' || symbol.scope?.kind === 'routine');

/** `while Step do ;` does its work in the condition, and `if Code = 0 then ;` quiets a compiler's hint on `Code`. */
function isIdiom(owner: Owner, isSetApart: boolean): boolean {
  if (owner.kind !== 'while' && owner.kind !== 'ifArm') return false;
  const { condition } = owner;
  if (names(condition, doesWork)) return true;
  const testsOrder = condition.kind === 'chain' && /^[<>]=?$/.test(condition.links[0].operator);
  return owner.kind === 'ifArm' && isSetApart && !testsOrder && names(condition, isOfRoutine);
}

/** Whether the layout shows that the text at `next` was meant as the body. */
function looksLikeBody(file: SourceFile, owner: Owner, semicolon: WrittenToken, next: WrittenToken): boolean {
  const word = file.slice(next.start, next.end);
  if (next.kind === 'comment' || next.kind === 'directive' || CLOSERS.test(word)) return false;
  if (word.toLowerCase() === 'begin') return true;
  const { line, character } = file.positionAt(next.start);
  if (line === file.positionAt(semicolon.start).line) return next.kind === 'name';
  return character > file.lineText(file.positionAt(startOf(owner)).line).search(/\S/);
}

/** Reports a `;` straight after `then` or `do`, unless it looks meant. */
export function checkEmptyBody(summary: Summary, owner: Owner, body: EmptyStatement): void {
  const file = fileOf(body);
  if (body.origin.fromMacro || fileOf(owner) !== file) return;
  const [semicolon, next] = tokensAfter(file, endOf(body));
  if (!next || file.slice(semicolon.start, semicolon.end) !== ';') return;
  if (file.lineStartAt(semicolon.start) > endOf(body)) return;
  const isSetApart = semicolon.start > endOf(body) || next.kind === 'comment';
  if (isIdiom(owner, isSetApart) && !looksLikeBody(file, owner, semicolon, next)) return;
  const { origin } = body;
  const span = { origin, start: semicolon.start - origin.base, end: semicolon.end - origin.base };
  summary.report(warnings.emptyStatement, span, owner.kind === 'ifArm' ? 'then' : 'do');
}
