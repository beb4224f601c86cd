import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { CompileOptions } from '../../syntax/compile-options';
import type { Expression, Name } from '../../syntax/tree';
import { formOf, signatureIn } from '../conversions/procedures';
import { findHiddenMember, findMember } from '../lookup/members';
import { ANY_NAME, lookup } from '../lookup/names';
import { symbolOf, typeOf } from '../model/annotations';
import { POINTER } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, hasClassicProcedures, switchesAt, takesBareRoutines } from '../model/modes';
import { offsetOf } from '../model/sizes';
import type { LabelSymbol } from '../model/symbols';
import { pointerType, procedureType } from '../model/type-factory';
import { isDynamicArray, isLoose, isWideText } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, type RoutineGroup, Trait, Value } from '../model/value';
import { checkCallee, checkOperand, settle } from './check';
import { memberValue } from './symbol-values';

/** `@x` and `Addr(x)`. */
export function addressOf(context: Context, node: Expression, operand: Expression): Value {
  const switches = switchesAt(node);
  // In Turbo Pascal and Delphi, a function's own name after `@` is the function.
  const isOwnName =
    operand.kind === 'name' && hasClassicProcedures(switches) && context.scope.frame?.routine?.key === operand.key;
  const raw = hiddenMethod(context, operand) ?? (isOwnName ? checkCallee : checkOperand)(context, operand);
  if (raw.group) return mayTakeAddress(context, operand, raw.group) ? routineAddress(node, raw) : looseValue(node);
  // `@Routine^` is read as `(@Routine)^`: the routine's code.
  if (operand.kind === 'dereference' && typeOf(operand.target)?.kind === 'void') return raw;
  const value = raw.is(Trait.NeedsInstance) || raw.symbol?.kind === 'label' ? raw : settle(context, raw);
  const { type } = value;
  if (isLoose(type)) return looseValue(node, type);
  if (raw.symbol?.kind === 'label' && operand.kind === 'name') noteAddressed(context, raw.symbol, operand);
  // There `@` before a procedural variable is the address that it holds, which can be assigned.
  if (type.kind === 'procedure' && takesBareRoutines(switches))
    return new Value(node, POINTER, Trait.Variable | Trait.Static);
  if (!hasAddress(value)) {
    context.report(value.is(Trait.Packed) ? expressions.packedByReference : expressions.noAddress, operand);
    return looseValue(node);
  }

  return new Value(
    node,
    switches.typedAddress && node.kind === 'unary' ? typedPointerTo(type) : POINTER,
    liesOnStack(value) || isFoundAtRunTime(operand) ? Trait.None : Trait.Static,
    operand.kind === 'member' ? fieldOffset(operand, context.stage.module.options) : undefined,
  );
}

function noteAddressed({ scope: { frame } }: Context, label: LabelSymbol, name: Name): void {
  if (frame && label.scope?.frame === (frame.signature && frame)) frame.labels.addressed.push([label, name]);
}

function hasAddress(value: Value): boolean {
  if (value.is(Trait.Addressable)) return true;
  if (value.constant !== undefined) return value.is(Trait.InMemory);
  return value.type.kind === 'string' && dialectAt(value.node).addressesTemporaryStrings;
}

/** The address of an array of characters stays untyped, so that it suits `PChar` too. */
function typedPointerTo(type: Type): Type {
  const isBuffer = type.kind === 'array' && type.form === 'static' && type.element.kind === 'char';
  return isBuffer || type.kind === 'void' || type.kind === 'untyped'
    ? POINTER
    : pointerType(undefined, () => type, true);
}

/** The value of `@PPoint(nil)^.Y`, the usual way to write a field's offset as a constant. */
function fieldOffset(node: Expression, options: CompileOptions): bigint | undefined {
  if (node.kind === 'nil') return 0n;
  if (node.kind === 'parenthesized') return fieldOffset(node.inner, options);
  if (node.kind === 'dereference') return node.target.kind === 'member' ? undefined : fieldOffset(node.target, options);
  if (node.kind === 'call') {
    const isCast = node.callee.kind === 'name' && symbolOf(node.callee)?.kind === 'type' && node.args.length === 1;
    return isCast ? fieldOffset(node.args[0], options) : undefined;
  }
  if (node.kind !== 'member') return undefined;
  const base = fieldOffset(node.target, options);
  const field = symbolOf(node.name);
  if (base === undefined || !field?.owner || !field.name) return undefined;
  const offset = offsetOf(field.owner, field.name, options);
  return offset === undefined ? undefined : base + offset;
}

/** Whether the way to a part goes through a variable's value. */
export function isFoundAtRunTime(node: Expression): boolean {
  if (node.kind !== 'index' && node.kind !== 'member' && node.kind !== 'dereference') return false;
  const isVariable = (part: Expression): boolean => part.kind === 'name' && symbolOf(part)?.kind === 'variable';
  const holder = typeOf(node.target);
  const isIndirect =
    holder !== undefined &&
    (holder.kind === 'pointer' || isDynamicArray(holder) || (holder.kind === 'string' && isWideText(holder)));
  return (
    (isIndirect && isVariable(node.target)) ||
    (node.kind === 'index' && node.indices.some(isVariable)) ||
    isFoundAtRunTime(node.target)
  );
}

const liesOnStack = ({ symbol }: Value): boolean =>
  symbol?.kind === 'variable' &&
  (symbol.role === 'parameter' ||
    (symbol.role === 'variable' &&
      symbol.scope?.kind === 'routine' &&
      symbol.declaration?.kind === 'variables' &&
      !symbol.declaration.directives.length));

function mayTakeAddress(context: Context, node: Expression, { routines: [routine], through }: RoutineGroup): boolean {
  const { features, dialect } = switchesAt(node);
  const { owner } = routine;
  if (routine.has('local')) context.report(expressions.localAddress, node, routine.text);
  else if (
    through === 'instance' &&
    owner?.flavor === 'class' &&
    !routine.isClassMember &&
    features.classicprocvars &&
    !dialect.addressesBoundMethods
  )
    context.report(expressions.methodAddress, node, owner.name, routine.text);
  else return true;
  return false;
}

function routineAddress(node: Expression, named: Value): Value {
  const group = named.group!;
  const switches = switchesAt(node);
  const [routine] = group.routines;
  // A method named through its class has no instance to go with its code.
  const isCodeOnly = (group.through === 'type' || group.through === 'ancestor') && !routine.isClassMember;
  const isPointer = takesBareRoutines(switches) || isCodeOnly || !named.is(Trait.Unsettled);
  const value = new Value(
    node,
    isPointer ? POINTER : procedureType(undefined, formOf(routine), () => signatureIn(group, routine)),
    Trait.Static,
  );
  value.group = group;
  return value;
}

/** Free Pascal gives the address of any method that is named through its class, whatever its visibility. */
function hiddenMethod(context: Context, node: Expression): Value | undefined {
  if (node.kind !== 'member' || node.target.kind !== 'name' || !dialectAt(node).addressesHiddenMethods)
    return undefined;
  const { target, name } = node;
  const holder = lookup(context, target.key, ANY_NAME);
  if (holder?.kind !== 'type' || findMember(context, holder.type, name.key, ANY_NAME)) return undefined;
  const method = findHiddenMember(context, holder.type, name.key);
  if (method?.kind !== 'routine') return undefined;
  context.bind(name, method);
  return memberValue(context, node, name, method, checkOperand(context, target), undefined);
}
