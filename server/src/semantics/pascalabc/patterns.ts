import { keyOf } from '../../syntax/names';
import type { Case, Expression, Name, Pattern } from '../../syntax/tree';
import { resolveType } from '../declarations/resolve-type';
import { check, checkCondition, checkOperand } from '../expressions/check';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import { VariableSymbol, withType } from '../model/symbols';
import type { Type } from '../model/types';
import { Value } from '../model/value';
import { checkStatement } from '../statements/statements';
import { fieldsInOrder } from './creation';
import { unpackedTypes } from './inference';

/** The types of what a pattern takes out of a value: an auto class's fields, or the value itself. */
function partTypes(type: Type, { type: written, parts }: Pattern): readonly Type[] {
  if (!written) return unpackedTypes(type, parts.length) ?? [];
  if (type.kind !== 'structure') return [type];
  // A class may say by a `Deconstruct` method what its parts are.
  const custom = type.members.get(keyOf('Deconstruct'));
  if (custom?.kind === 'routine') return custom.signature.parameters.map((parameter) => parameter.type);
  const fields = type.node?.isAuto ? fieldsInOrder(type) : [];
  return fields.length === parts.length ? fields.map((field) => field.type) : [type];
}

function bindPart(context: Context, name: Name, type: Type): void {
  const variable = withType(new VariableSymbol(name, context.scope, 'variable', undefined), type);
  context.scope.expose(variable);
  context.bind(name, variable);
}

/** Its names join the scope that it stands in. */
export function checkPattern(context: Context, node: Pattern, subject: Type = UNKNOWN): Value {
  const type = node.type ? resolveType(context, node.type) : subject;
  const types = partTypes(type, node);
  node.parts.forEach((part, index) => {
    if (part.kind === 'name') bindPart(context, part, types[index] ?? UNKNOWN);
    else checkOperand(context, part);
  });
  if (node.guard) checkCondition(context, node.guard);
  return new Value(node, type);
}

function checkLabel(context: Context, label: Expression, subject: Type): void {
  if (label.kind === 'pattern') checkPattern(context, label, subject);
  else checkOperand(context, label);
}

export function checkMatch(context: Context, { selector, arms, otherwise }: Case): void {
  const { type } = check(context, selector);
  for (const { labels, body } of arms) {
    const inner = new Context(context.open('block'));
    for (const label of labels) checkLabel(inner, label, type);
    checkStatement(inner, body);
  }
  if (otherwise) checkStatement(context, otherwise);
}
