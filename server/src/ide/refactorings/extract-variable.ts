import { phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import { inferredType } from '../../semantics/declarations/inference';
import { check } from '../../semantics/expressions/check';
import type { Type } from '../../semantics/model/types';
import { namedBy } from '../../semantics/warnings/argument-access';
import type { Node, Statement } from '../../syntax/tree';
import { endOf, startOf, type TextEdit, textOf } from '../../text/span';
import { insertBefore } from '../editing/blocks';
import { CARET_TO_RENAME } from '../editing/change';
import { addDeclaration, declarationPartOf } from '../editing/declarations';
import { operandsOf } from '../editing/expressions';
import { Layout } from '../editing/layout';
import { freshName } from '../editing/new-names';
import { isStatement } from '../editing/statements';
import { addUnit } from '../editing/uses-clauses';
import { typeHintOf } from '../editing/variable-type';
import { type Spot, typeNamed, writeType, type WrittenType } from '../editing/written-type';
import { BodyFacts } from './analysis/body-facts';
import { contains, descendantsOf } from './analysis/nodes';
import { Effects } from './analysis/effects';
import { requireMovable } from './analysis/movable';
import { meansTheSameAt } from './analysis/subjects';
import { hasFinalizer } from './analysis/variables';
import { mayFail, Way } from './analysis/way';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';
import type { Operand, Selection } from './selection';

const TITLE = phrase('Extract to a variable', 'Извлечь в переменную');
const IS_A_PLACE = phrase(
  'This is stored into or pointed at, and a copy would not be.',
  'Сюда записывают или на это указывают, а с копией этого не произошло бы.',
);
const NOT_ALWAYS = phrase(
  'The value is not computed exactly once each time that its statement runs.',
  'Это значение не вычисляется ровно один раз при каждом выполнении своего оператора.',
);

function isValue({ node, type }: Operand, parent: Node | undefined): boolean {
  if (!type || ['void', 'routine', 'procedure', 'unknown', 'brackets', 'nil'].includes(type.kind)) return false;
  if (['formatted', 'range', 'typeOperand'].includes(node.kind) || ['type', 'unit'].includes(namedBy(node)?.kind ?? ''))
    return false;
  if (parent?.kind === 'call') return parent.callee !== node;
  if (parent?.kind === 'assignment') return parent.target !== node;
  return parent?.kind !== 'expressionStatement' && !(parent && 'name' in parent && parent.name === node);
}

/** The exact type, since a narrower one would round or overflow where the expression does not. A literal gets an everyday one. */
function exactType(spot: Spot, { node, type, isWhole }: Operand): Type {
  const value = check(spot.context, node);
  if (type?.kind === 'string' && type.form === 'literal') return inferredType(value);
  const usual = typeNamed(spot.context, 'Integer');
  const constant = isWhole && type?.kind === 'integer' ? value.constant : undefined;
  const fits =
    usual?.kind === 'integer' && typeof constant === 'bigint' && usual.low <= constant && constant <= usual.high;
  return fits ? usual : type!;
}

/** A value that is only stored can take the type of its target. */
function typeFor(spot: Spot, operand: Operand, parent: Node): WrittenType | undefined {
  const isStored = operand.isWhole && parent.kind === 'assignment' && parent.operator === ':=';
  const target = isStored ? typeOf(parent.target) : undefined;
  const isAlike = isStored && target && target.kind === operand.type?.kind && !hasFinalizer(target);
  const ofTarget = isAlike && writeType(spot, target, typeHintOf(parent.target));
  return ofTarget || writeType(spot, exactType(spot, operand), typeHintOf(operand.node));
}

/** Refuses unless computing the value just before its statement gives the same. */
function requireHoistable(facts: BodyFacts, { node, span, type, isWhole }: Operand, statement: Statement): void {
  const parts = node.kind === 'chain' ? [node.first, ...node.links].filter((it) => startOf(it) < endOf(span)) : [node];
  requireMovable(parts, span);
  if (facts.reachOf(node).access !== 'read' && isWhole) refuse(IS_A_PLACE);
  if (hasFinalizer(type!)) refuse(reasons.lifetime, textOf(span));

  const own = new Effects(facts);
  for (const part of parts) own.add(part);
  const way = new Way(facts, node, statement);
  if (node.kind === 'chain') way.after(operandsOf(node).filter((other) => !contains(span, other)));
  if (!way.isSure && (own.changesAnything || mayFail(node))) refuse(NOT_ALWAYS);
  if (own.conflictsWith(way.effects)) refuse(way.isSure ? reasons.wouldReorder : NOT_ALWAYS);
  const moved = facts.usesIn(span).find(({ name }) => !meansTheSameAt(facts, name, statement));
  if (moved) refuse(reasons.wouldRebind, moved.name.text);
}

function extract(selection: Selection): TextEdit[] {
  const { cursor, module } = selection;
  const facts = new BodyFacts(cursor);
  // The body has been checked again, so its local types are new.
  const operand = selection.operand()!;
  const { node, span, isWhole } = operand;
  const statement = facts.ancestorsOf(node).find(isStatement)!;
  requireHoistable(facts, operand, statement);
  const spot = facts.spotAt(node);
  const name = freshName(spot, 'NewVariable');
  const assignment = `${name} := ${textOf(isWhole && node.kind === 'parenthesized' ? node.inner : span)}`;
  const use = (text: string): TextEdit[] => [
    ...insertBefore(statement, facts.parentOf(statement)!, [text]),
    { span, text: CARET_TO_RENAME + name },
  ];
  // An author who declares variables among the statements gets one there.
  const model = descendantsOf(facts.body.block).find((it) => it.kind === 'inlineVariable' && !it.isConstant);
  if (model) return use(`${Layout.at(model).cased('var', startOf(model))} ${assignment}`);

  const type = typeFor(spot, operand, facts.parentOf(node)!);
  if (!type || (operand.type!.kind === 'array' && !operand.type!.name)) refuse(reasons.namelessType, textOf(span));
  return [
    ...(type.unit ? addUnit(module, type.unit, false) : []),
    addDeclaration(declarationPartOf(module, facts.body), 'var', `${name}: ${type.text};`),
    ...use(assignment),
  ];
}

export const extractVariable: Refactoring = {
  kind: 'refactor.extract.variable',
  example: {
    before: `
      var
        Word: string;
      begin
        ReadLn(Word);
        if [|Word = 'yes'|] then
          WriteLn
      end.`,
    after: `
      var
        Word: string;
        NewVariable: Boolean;
      begin
        ReadLn(Word);
        NewVariable := Word = 'yes';
        if <|>NewVariable then
          WriteLn
      end.`,
  },

  offers(selection) {
    const operand = selection.operand();
    if (!operand || !isValue(operand, selection.parentOf(operand.node))) return [];
    return [{ title: TITLE, edits: () => extract(selection) }];
  },
};
