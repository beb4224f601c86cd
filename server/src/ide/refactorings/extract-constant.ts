import { phrase } from '../../diagnostics/diagnostic';
import { check } from '../../semantics/expressions/check';
import { namedBy } from '../../semantics/warnings/argument-access';
import type { Expression, Node } from '../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit, textOf } from '../../text/span';
import { CARET_TO_RENAME } from '../editing/change';
import { addDeclaration, declarationPartOf, partBefore } from '../editing/declarations';
import { withoutBrackets } from '../editing/expressions';
import { freshName } from '../editing/new-names';
import { BodyFacts } from './analysis/body-facts';
import { requireMovable } from './analysis/movable';
import { descendantsOf } from './analysis/nodes';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';

const TITLE = phrase('Extract to a constant', 'Извлечь в константу');
const NOT_CONSTANT = phrase(
  'The value is not known before the program runs.',
  'Значение неизвестно до запуска программы.',
);

const isLiteral = (node: Node): node is Expression & { kind: 'integer' | 'real' | 'string' } =>
  node.kind === 'integer' || node.kind === 'real' || node.kind === 'string';

function looksConstant(value: Expression): boolean {
  if (['name', 'member', 'range', 'formatted', 'nil'].includes(value.kind)) return false;
  const kinds = descendantsOf(value).map((node) => (node.kind === 'name' ? namedBy(node)?.kind : 'constant'));
  return kinds.every((kind) => kind === 'constant' || kind === 'type' || kind === 'intrinsic');
}

function extract({ cursor, module }: Selection, value: Expression): TextEdit[] {
  const facts = new BodyFacts(cursor);
  const spot = facts.spotAt(value);
  requireMovable([value], value);
  const { constant, elements } = check(spot.context, value);
  if (constant === undefined && !elements?.length) refuse(NOT_CONSTANT);
  const uses = facts.usesIn(value);
  const passing = uses.find(({ subject, symbol }) => subject || symbol?.scope?.kind === 'block');
  if (passing) refuse(reasons.wouldRebind, passing.name.text);

  // As early as the names in it allow, since constants usually come first.
  const part = declarationPartOf(module, facts.body);
  const isLate = (node: Node): boolean =>
    uses.every(
      ({ symbol }) => !symbol?.name || fileOf(symbol.name) !== fileOf(node) || endOf(symbol.name) < startOf(node),
    );
  const next = part.declarations.find(
    (node) => node.kind !== 'labels' && !(node.kind === 'section' && node.keyword === 'const') && isLate(node),
  );
  const name = freshName(spot, 'NewConstant');
  const text = `${name} = ${textOf(withoutBrackets(value))};`;
  const isOwnFile = next && fileOf(next) === fileOf(value);
  return [
    addDeclaration(isOwnFile ? partBefore(part, next) : part, 'const', text),
    { span: value, text: CARET_TO_RENAME + name },
  ];
}

export const extractConstant: Refactoring = {
  kind: 'refactor.extract.constant',
  example: {
    before: `
      var
        Days: Integer;
      begin
        ReadLn(Days);
        WriteLn(Days * [|(24 * 60)|])
      end.`,
    after: `
      const
        NewConstant = 24 * 60;
      var
        Days: Integer;
      begin
        ReadLn(Days);
        WriteLn(Days * <|>NewConstant)
      end.`,
  },

  offers(selection) {
    const { pointedAt, isAsked, isEmpty, path } = selection;
    const operand = selection.operand();
    const isAmongStatements = path.findLast(({ kind }) => kind === 'body' || kind === 'block')?.kind === 'block';
    const literal =
      isAsked && isEmpty && isAmongStatements && pointedAt && isLiteral(pointedAt) ? pointedAt : undefined;
    const value = operand?.isWhole ? operand.node : literal;
    if (!value || selection.parentOf(value)?.kind === 'expressionStatement' || !looksConstant(value)) return [];
    return [{ title: TITLE, edits: () => extract(selection, value) }];
  },
};
