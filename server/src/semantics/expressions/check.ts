import { advised } from '../../diagnostics/catalogue/advice';
import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Fix } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import { conversionAdvice, isAddressLike, literalFix } from '../conversions/advice';
import { callResult } from '../conversions/procedural';
import { resolveType } from '../declarations/resolve-type';
import { BOOLEAN, NIL, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { switchesAt, takesBareRoutines } from '../model/modes';
import { typeName } from '../model/type-names';
import { isClass, isInterface, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { checkAnonymousRoutine } from '../statements/bodies';
import { checkChain } from './binary';
import { checkBrackets } from './brackets';
import { callRoutines, checkCall } from './calls';
import { coerce, describeValue } from './coerce';
import { checkConditional } from './conditional';
import { integerValue, realValue, stringValue } from './constants';
import { checkDereference, checkIndex } from './indexing';
import { checkInherited } from './inherited';
import { ANY_NAME, lookup } from '../lookup/names';
import { valueOfLookup } from './names';
import { checkMember, checkSpecialization } from './qualified-names';
import { checkUnary } from './unary';

/** Checks an expression whose value is used. */
export function check(context: Context, node: Expression): Value {
  return called(settle(context, checkOperand(context, node)));
}

/** Where procedural variables are called without brackets, the result of calling a functional one. */
export function called(value: Value): Value {
  return (value.type.kind === 'procedure' && takesBareRoutines(switchesAt(value.node)) && callResult(value)) || value;
}

export function checkCondition(context: Context, node: Expression): Value {
  const value = check(context, node);
  if (value.type.kind === 'boolean') return value;
  if (value.type.kind === 'structure' || value.type.kind === 'variant' || isLoose(value.type))
    coerce(context, value, BOOLEAN);
  else {
    const message = advised(expressions.conditionNotBoolean, conversionAdvice(value, BOOLEAN));
    context.add({
      message,
      span: node,
      args: [describeValue(value)],
      fix: literalFix(value, BOOLEAN) ?? comparisonFix(value),
    });
  }
  return value;
}

/** C and Python take whatever is not zero or empty for true. */
function comparisonFix({ node, type }: Value): Fix | undefined {
  const zero = isAddressLike(type) ? 'nil' : ZEROS[type.kind];
  if (!zero || node.kind === 'unary') return undefined;
  const span = { origin: node.origin, start: node.end, end: node.end };
  return { title: fixTitles.add, args: [`<> ${zero}`], edits: [{ span, text: ` <> ${zero}` }] };
}

const ZEROS: Partial<Record<Type['kind'], string>> = { integer: '0', real: '0', string: "''" };

/** Checks an expression whose use is not yet known: it may name a type or a routine. `settle` makes it a value. */
export function checkOperand(context: Context, node: Expression): Value {
  return noted(context, context.extension?.value(context, node) ?? valueOfNode(context, node, false), node);
}

/** The same for what stands before the brackets of a call, where a function's own name is not its result. */
export function checkCallee(context: Context, node: Expression): Value {
  return noted(context, context.extension?.value(context, node) ?? valueOfNode(context, node, true), node);
}

/** Writes a checked expression's type into its node. */
export function noted({ stage }: Context, value: Value, node: Expression): Value {
  if (!stage.isSilent) {
    node.typeSlot = value.type;
    stage.expressions++;
    if (value.type === UNKNOWN) stage.unknownExpressions++;
  }
  return value;
}

function valueOfNode(context: Context, node: Expression, isCallee: boolean): Value {
  switch (node.kind) {
    case 'name':
      return valueOfLookup(context, node, node, isCallee, lookup(context, node.key, ANY_NAME), ANY_NAME);
    case 'member':
      return checkMember(context, node, node, isCallee);
    case 'call':
      return checkCall(context, node);
    case 'chain':
      return checkChain(context, node);
    case 'integer':
      return integerValue(node, node.isDecimal ? node.value : BigInt.asIntN(64, node.value));
    case 'parenthesized':
      return parenthesize(node, checkOperand(context, node.inner));
    case 'string':
      return stringValue(node, node.value, node.isWide);
    case 'nil':
      return new Value(node, NIL, Trait.None, 0n);
    case 'index':
      return checkIndex(context, node);
    case 'unary':
      return checkUnary(context, node);
    case 'dereference':
      return checkDereference(context, node);
    case 'brackets':
      return checkBrackets(context, node);
    case 'real':
      return realValue(node, node.value);
    case 'inherited':
      return checkInherited(context, node);
    case 'specialization':
      return checkSpecialization(context, node, isCallee);
    case 'typeOperand':
      return new Value(node, resolveType(context, node.type), Trait.Type);
    case 'anonymousRoutine':
      return checkAnonymousRoutine(context, node);
    case 'conditional':
      return checkConditional(context, node);
    case 'missing':
      if (node.isOmitted) context.report(expressions.argumentOmitted, node);
      return looseValue(node);
    default:
      context.report(node.kind === 'formatted' ? expressions.widthNotAllowed : expressions.misplaced, node);
      return looseValue(node);
  }
}

function parenthesize(node: Expression, inner: Value): Value {
  const value = new Value(node, inner.type, inner.traits, inner.constant);
  value.symbol = inner.symbol;
  value.group = inner.group;
  value.elements = inner.elements;
  value.gap = inner.gap;
  return value;
}

const UNFINISHED = Trait.Unsettled | Trait.Type | Trait.Unit | Trait.WriteOnly | Trait.NeedsIndex | Trait.NeedsInstance;

/** Makes an operand a value: calls a routine that was only named, and refuses what has no value. */
export function settle(context: Context, value: Value): Value {
  return value.traits & UNFINISHED ? finish(context, value) : value;
}

function finish(context: Context, value: Value): Value {
  const { node, type } = value;
  if (value.is(Trait.Unsettled)) {
    const result = callRoutines(context, node, value.group!, []);
    context.annotate(node, result.type);
    return result;
  }
  if (isLoose(type)) return inDoubt(looseValue(node, type), value.gap);
  if (value.is(Trait.Type) && isClass(type)) return new Value(node, type.classReference, Trait.Static);
  // An interface's name stands for its GUID.
  if (value.is(Trait.Type) && isInterface(type)) return value;
  const name = value.symbol?.text ?? typeName(type);
  if (value.is(Trait.Type | Trait.Unit))
    context.report(value.is(Trait.Type) ? expressions.typeIsNoValue : expressions.unitIsNoValue, node, name);
  else if (value.is(Trait.NeedsInstance)) context.report(expressions.needsInstance, node, name);
  else context.report(value.is(Trait.NeedsIndex) ? expressions.needsIndex : expressions.writeOnly, node, name);
  return looseValue(node);
}

/** Checks expressions that belong to something already wrong, for their own mistakes and bindings. */
export function checkLoosely(context: Context, nodes: readonly Expression[]): void {
  for (const node of nodes) {
    if (node.kind === 'formatted')
      checkLoosely(context, [node.value, node.width, ...(node.decimals ? [node.decimals] : [])]);
    else if (node.kind === 'range') checkLoosely(context, [node.low, node.high]);
    else checkOperand(context, node.kind === 'namedArgument' ? node.value : node);
  }
}
