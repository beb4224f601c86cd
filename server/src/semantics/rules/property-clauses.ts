import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Directive, Expression } from '../../syntax/tree';
import { equalTypes } from '../conversions/equality';
import { implementsInterface } from '../conversions/references';
import { checkLoosely, checkOperand } from '../expressions/check';
import { coerce } from '../expressions/coerce';
import { constantValue } from '../expressions/constants';
import { isMarkedDefault } from '../lookup/members';
import { descendsFrom } from '../model/ancestry';
import { symbolOf } from '../model/annotations';
import { BOOLEAN, LONGINT } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { findDirective, type PropertySymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInterface, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { Trait } from '../model/value';

/** A property's clauses other than its accessors. */
export function checkClause(context: Context, property: PropertySymbol, clause: Directive): void {
  const [argument] = clause.args;
  const isForStreaming =
    clause.word === 'stored' || clause.word === 'nodefault' || (clause.word === 'default' && argument);
  if (isForStreaming && property.owner?.flavor === 'record' && !dialectAt(clause).streamsRecordProperties)
    return context.report(rules.directiveNotAllowed, clause, clause.word);
  switch (clause.word) {
    case 'default':
      return argument ? checkDefaultValue(context, property, argument) : checkDefaultMark(context, property, clause);
    case 'stored':
      if (property.isClassMember) return context.report(rules.directivesConflict, clause, 'stored', 'class property');
      // Its function may be declared further down.
      return argument && checkStored(new Context(property.scope!), property, argument);
    case 'index':
      return checkIndex(context, argument);
    case 'implements':
      return clause.args.forEach((node) => checkDelegation(context, property, node));
    case 'nodefault':
      if (hasDefaultValue(property)) context.report(rules.directivesConflict, clause, 'nodefault', 'default');
      return;
    case 'dispid':
    case 'enumerator':
      return;
    default:
      checkLoosely(context, clause.args);
  }
}

const hasDefaultValue = ({ declaration }: PropertySymbol): boolean =>
  declaration.directives.some(({ word, args }) => word === 'default' && args.length > 0);

function checkDefaultMark(context: Context, property: PropertySymbol, mark: Directive): void {
  const { shape, type, order } = property;
  const hasEarlier = (): boolean =>
    property.scope!.symbols.some((other) => other.order < order && other.kind === 'property' && isMarkedDefault(other));
  if (!shape.parameters.length && !isLoose(type)) context.report(rules.defaultNeedsIndex, mark);
  else if (!dialectAt(mark).repeatsDefaultProperties && hasEarlier()) context.report(rules.secondDefaultProperty, mark);
}

function checkDefaultValue(context: Context, { type, shape }: PropertySymbol, node: Expression): void {
  const isWide = type.kind === 'string' || ((type.kind === 'real' || type.kind === 'set') && type.size > 4);
  if ((isWide || shape.parameters.length) && !dialectAt(node).hasDefaultsOfAnyType)
    return context.report(rules.propertyTakesNoDefault, node);
  const value = coerce(context, checkOperand(context, node), type);
  if (value?.symbol?.kind === 'variable') context.report(declarations.constantExpected, node);
}

function checkStored(context: Context, { shape }: PropertySymbol, node: Expression): void {
  const { type, group } = checkOperand(context, node);
  if (type.kind === 'routine' && group && !shape.hasIndex && !shape.redeclares)
    context.report(classes.accessorDiffers, node, group.routines[0].text, 'function: Boolean');
  else if (type.kind !== 'boolean' && type.kind !== 'routine' && !isLoose(type))
    context.report(expressions.incompatible, node, typeName(type), typeName(BOOLEAN));
}

function checkIndex(context: Context, node: Expression): void {
  const { type, constant } = constantValue(context, node);
  const isValid = isOrdinal(type) && typeof constant === 'bigint' && constant >= LONGINT.low && constant < 2n ** 32n;
  if (!isValid && !isLoose(type)) context.report(declarations.ordinalConstantExpected, node);
}

function supplies(delegate: Type, wanted: Type, node: Expression): boolean {
  if (isLoose(delegate) || (delegate.kind === 'structure' && delegate.isIncomplete)) return true;
  if (isInterface(delegate)) return descendsFrom(delegate, wanted);
  // Delphi looks for the methods in the class, whether or not it lists the interface.
  return (
    isClass(delegate) &&
    isInterface(wanted) &&
    (dialectAt(node).delegatesLoosely || implementsInterface(delegate, wanted, 'orDescendant'))
  );
}

function hasForeignGetter({ declaration }: PropertySymbol): boolean {
  const [node] = findDirective(declaration.directives, 'read')?.args ?? [];
  const getter = node?.kind === 'name' ? symbolOf(node) : undefined;
  return getter?.kind === 'routine' && getter.signature.convention !== '';
}

function checkDelegation(context: Context, property: PropertySymbol, node: Expression): void {
  const { owner, type, shape } = property;
  const named = checkOperand(context, node);
  const wanted = named.type;
  if (isLoose(wanted) || !owner || owner.isIncomplete) return;
  if (!named.is(Trait.Type) || !owner.heritage.interfaces.some((listed) => equalTypes(listed, wanted)))
    context.report(classes.interfaceNotListed, node, owner.name, typeName(wanted));
  else if (
    !shape.isReadable ||
    ((shape.isWritable || hasForeignGetter(property)) && !dialectAt(node).delegatesLoosely) ||
    !supplies(type, wanted, node)
  )
    context.report(rules.wrongDelegate, node, wanted.name);
}
