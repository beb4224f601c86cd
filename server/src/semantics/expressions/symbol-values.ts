import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression, Name } from '../../syntax/tree';
import { equalTypes } from '../conversions/equality';
import { signatureIn } from '../conversions/procedures';
import { valueOfConstantParameter } from '../declarations/constant-arguments';
import { typeOfSymbol } from '../declarations/type-references';
import { callIntrinsic } from '../intrinsics/table';
import { gapInMethodOverloads, gapInTypeOf } from '../lookup/doubt';
import { memberLevels, methodOverloads } from '../lookup/members';
import { descendsFrom } from '../model/ancestry';
import { BOOLEAN, DEPENDENT, ROUTINE, VOID } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { Gap } from '../model/gap';
import { dialectAt, switchesAt } from '../model/modes';
import { bitsOf } from '../model/sizes';
import type { Structure } from '../model/structure';
import type { ConstantSymbol, PascalSymbol, PropertySymbol, RoutineSymbol } from '../model/symbols';
import { isInstance, isLoose, isOrdinal, isWideText } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { looseValue, type RoutineGroup, Trait, Value } from '../model/value';

/** A name declared twice means nothing certain, unless both declarations agree. */
function isAmbiguous({ duplicate, kind, type }: PascalSymbol): boolean {
  return (
    duplicate !== undefined &&
    (duplicate.kind !== kind || !equalTypes(duplicate.type, type) || !equalTypes(type, duplicate.type))
  );
}

/** Under `{$H-}` a constant is a short string where it is used. */
function isTooLongHere({ value, type, isResourceString }: ConstantSymbol, node: Expression): boolean {
  if (typeof value !== 'string' || value.length <= 255 || isResourceString || isWideText(type)) return false;
  const { longStrings, dialect, missingInclude } = switchesAt(node);
  return !longStrings && !dialect.isUnion && !dialect.hasUtf16Strings && missingInclude === undefined;
}

/** The value of anything but a routine, taken apart from any instance. */
export function symbolValue(context: Context, node: Expression, symbol: PascalSymbol, isCallee: boolean): Value {
  if (symbol.duplicate && isAmbiguous(symbol)) return looseValue(node);
  let value: Value;
  switch (symbol.kind) {
    case 'variable':
      value = new Value(node, symbol.type, symbol.isReadOnly ? Trait.ReadOnlyVariable : Trait.Variable);
      value.gap = gapInTypeOf(context, symbol);
      break;
    case 'constant': {
      const { type } = symbol;
      if (isLoose(type)) return looseValue(node, type);
      if (isTooLongHere(symbol, node)) context.report(expressions.longConstant, node, symbol.text);
      const isStored = symbol.isResourceString || symbol.value === undefined;
      const traits = isStored
        ? Trait.Static | Trait.ReadOnlyVariable
        : typeof symbol.value === 'bigint' || typeof symbol.value === 'number'
          ? Trait.None
          : Trait.InMemory;
      value = new Value(node, type, traits, symbol.isResourceString ? undefined : symbol.value);
      break;
    }
    case 'type':
      if (symbol.parameter?.isConstant) return valueOfConstantParameter(context, node, symbol);
      value = new Value(node, symbol.arity ? DEPENDENT : typeOfSymbol(context, symbol, node), Trait.Type);
      break;
    case 'property':
      return propertyValue(node, symbol, symbol.shape.parameters.length > 0);
    case 'intrinsic':
      if (!isCallee) return callIntrinsic(context, node, symbol, []);
      value = new Value(node, VOID);
      break;
    default:
      value = new Value(node, VOID, symbol.kind === 'unit' ? Trait.Unit : Trait.Addressable);
  }
  value.symbol = symbol;
  return value;
}

export function propertyValue(node: Expression, property: PropertySymbol, needsIndex: boolean): Value {
  const { isReadable, isWritable, readsField } = property.shape;
  const traits =
    (isWritable ? Trait.Assignable : 0) |
    (readsField ? Trait.Addressable : 0) |
    (isReadable ? Trait.InMemory : Trait.WriteOnly);
  const value = new Value(node, property.type, needsIndex ? Trait.NeedsIndex : traits | Trait.Property);
  value.symbol = property;
  return value;
}

/** The value of `base.member`. `levels` are where the member was looked for. */
export function memberValue(
  context: Context,
  node: Expression,
  name: Name,
  member: PascalSymbol,
  base: Value,
  levels: readonly Structure[] | undefined,
  hiding: Gap | undefined = base.gap,
): Value {
  const receiver = base.type.kind === 'classReference' ? base.type.target() : base.type;
  if (member.kind === 'routine') {
    const overloads = methodOverloads(context, levels ?? memberLevels(context, receiver), receiver, member.key);
    const routines = overloads.length ? overloads : [member];
    return routineValue(node, {
      routines,
      name,
      through: routeOf(context, base),
      isOnSelf: receiver === context.scope.frame?.owner && isSelf(base, node),
      receiver,
      typeArguments: undefined,
      gap: hiding ?? gapInMethodOverloads(receiver, routines),
    });
  }
  const value = symbolValue(context, node, member, false);
  const isOfInstance = !member.isClassMember && (member.kind === 'variable' || member.kind === 'property');
  if (!isOfInstance || !value.symbol) return value;
  const lacksInstance =
    base.is(Trait.NeedsInstance) ||
    base.type.kind === 'classReference' ||
    (base.is(Trait.Type) && !isOwnAncestor(context, base));
  if (lacksInstance) return withTraits(value, value.traits | Trait.NeedsInstance);
  if (member.kind === 'property' || isInstance(base.type) || base.is(Trait.Type)) return value;
  return withTraits(
    value,
    member.owner?.node?.packing === 'bitpacked' ? packedTraits(partTraits(base), value.type) : partTraits(base),
  );
}

/** What may be done with a field or an element of a value that is not a reference. */
export function partTraits(whole: Value): number {
  const isCopy =
    whole.is(Trait.Property) &&
    (whole.type.kind === 'string' || (whole.type.kind === 'structure' && whole.type.flavor === 'record'));
  const isStringProperty = isCopy && whole.type.kind === 'string';
  const kept = whole.traits & (Trait.Variable | Trait.NeedsInstance);
  if (isStringProperty) return Trait.Referable | Trait.ReadOnlyVariable;
  if (whole.is(Trait.Property) && !isCopy) return kept | Trait.Assignable;
  return isCopy ? kept & ~Trait.Assignable : kept;
}

/** An ordinal that does not fill whole bytes of a bitpacked value has no address. */
export function packedTraits(traits: number, part: Type): number {
  const fillsBytes = !isOrdinal(part) || [8n, 16n, 32n, 64n].includes(bitsOf(part));
  return fillsBytes ? traits : (traits & Trait.Assignable) | Trait.Packed;
}

function withTraits({ node, type, symbol, gap }: Value, traits: number): Value {
  const value = new Value(node, type, traits);
  value.gap = gap;
  value.symbol = symbol;
  return value;
}

/** In a method, `TAncestor.Member` names that member of `Self`. */
function isOwnAncestor(context: Context, base: Value): boolean {
  const { frame } = context.scope;
  const self = frame?.hasInstance ? (frame.owner?.heritage.extended ?? frame.owner) : undefined;
  return !base.is(Trait.Implicit) && self?.kind === 'structure' && descendsFrom(self, base.type);
}

/** `Self` is written, or left out before the name of a member. */
const isSelf = ({ symbol, node }: Value, whole: Expression): boolean =>
  node === whole || (symbol?.kind === 'variable' && symbol.role === 'self');

function routeOf(context: Context, base: Value): RoutineGroup['through'] {
  if (base.is(Trait.Implicit)) return 'classSelf';
  if (base.is(Trait.Inherited)) return 'inherited';
  if (base.is(Trait.Type)) return isOwnAncestor(context, base) ? 'ancestor' : 'type';
  return base.type.kind === 'classReference' ? 'classReference' : 'instance';
}

/** What a call gives. A constructor makes the type that it was named through. */
export function resultOf(group: RoutineGroup, routine: RoutineSymbol, signature: RoutineSignature): Type {
  if (routine.keyword !== 'constructor' || !group.receiver) return signature.result;
  const isRerun = group.isOnSelf && group.through === 'instance' && routine.owner?.flavor === 'class';
  if (isRerun && !dialectAt(group.name).givesSelfFromConstructors) return VOID;
  const made = (group.receiver.kind === 'structure' && group.receiver.heritage.extended) || group.receiver;
  return made.kind === 'structure' && made.flavor === 'object' ? BOOLEAN : made;
}

const needsNoArguments = ({ signature }: RoutineSymbol): boolean => signature.required === 0;

/** A routine that is named and not yet called. It has the type that a call with no arguments would have. */
export function routineValue(node: Expression, group: RoutineGroup): Value {
  const plain = group.routines.find(needsNoArguments);
  const value = new Value(node, plain ? resultOf(group, plain, signatureIn(group, plain)) : ROUTINE, Trait.Unsettled);
  value.group = group;
  return value;
}
