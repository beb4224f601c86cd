import { warning } from '../../../diagnostics/diagnostic';
import type { For, ForIn, IfArm, Node, While, With } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { tokensAfter, type WrittenToken } from '../../../syntax/written-tokens';
import type { SourceFile } from '../../../text/source-file';
import { endOf, fileOf, startOf } from '../../../text/span';
import { symbolOf } from '../../annotations';
import type { PascalSymbol } from '../../model/symbols';
import type { Summary } from '../summary';
import type { Warning } from '../warning';

const CUT_OFF = warning(
  'empty-statement',
  'The `;` straight after `{0}` ends the statement, so what follows is not part of it',
  '`;` сразу после `{0}` завершает оператор, поэтому то, что идёт дальше, к нему не относится',
);

type Owner = IfArm | While | For | ForIn | With;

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

/** Another thread, or the hardware, may change a field, a global, or what a pointer or a `var` parameter stands for. */
function mayChangeElsewhere(symbol: PascalSymbol | undefined): boolean {
  if (symbol?.kind !== 'variable') return false;
  return !isOfRoutine(symbol) || symbol.mode === 'var' || symbol.type.kind === 'pointer';
}

/**
 * `while Step do ;` does its work in the condition, `while Busy do ;` waits, and `if Code = 0 then ;` quiets a
 * compiler's hint on `Code`.
 */
function isIdiom(owner: Owner, isSetApart: boolean, isExplained: boolean): boolean {
  if (owner.kind !== 'while' && owner.kind !== 'ifArm') return false;
  const { condition } = owner;
  if (names(condition, doesWork)) return true;
  if (owner.kind === 'while') return names(condition, mayChangeElsewhere);
  if (!names(condition, isOfRoutine)) return false;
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
function checkBody(summary: Summary, owner: Owner): void {
  const { body } = owner;
  if (body.kind !== 'empty') return;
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
  summary.report(CUT_OFF, span, owner.kind === 'ifArm' ? 'then' : 'do');
}

export const emptyStatement: Warning = {
  messages: [CUT_OFF],
  compilerNames: '',
  example: `
    var Line: Byte;
    begin
      for Line := 1 to 3 do<!empty-statement ;!>
        WriteLn(Line)
    end.`,

  statement(summary, node) {
    const { kind } = node;
    if (kind === 'if') for (const arm of node.arms) checkBody(summary, arm);
    else if (kind === 'while' || kind === 'for' || kind === 'forIn' || kind === 'with') checkBody(summary, node);
  },
};
