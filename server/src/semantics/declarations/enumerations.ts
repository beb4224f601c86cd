import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import type { NameKey } from '../../syntax/names';
import type { Declaration, EnumTypeNode, Section, TypeDeclaration, TypeNode } from '../../syntax/tree';
import { constantValue } from '../expressions/constants';
import { includeGapAt } from '../lookup/doubt';
import { Context } from '../model/context';
import type { Enumeration, EnumerationNaming } from '../model/enumeration';
import { dialectAt, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import { ConstantSymbol, type TypeSymbol } from '../model/symbols';
import { ordinalType } from '../model/type-factory';
import { hostOf, integerTypeFor, isLoose } from '../model/type-queries';
import type { OrdinalType } from '../model/types';
import type { Binder } from './binder';

/** In Delphi each specialisation has its own nested enumerations. In Free Pascal all share the generic's. */
export const keepsEnumerations = (declaration: TypeDeclaration): boolean =>
  declaration.typeParameters.length > 0 && dialectAt(declaration).specializesNestedTypes;

/** Declares the members of the enumerations written anywhere in a type, its fields and nested types included. */
export function declareEnumerations(binder: Binder, node: TypeNode | undefined, naming: EnumerationNaming): void {
  switch (node?.kind) {
    case 'enumType':
      return declareEnumeration(binder, node, naming);
    case 'arrayType':
      for (const index of node.indices) declareEnumerations(binder, index, undefined);
      return declareEnumerations(binder, node.element, undefined);
    case 'setType':
    case 'fileType':
      return declareEnumerations(binder, node.element, undefined);
    case 'distinctType':
      return declareEnumerations(binder, node.base, undefined);
    case 'structureType':
      return declareInMembers(binder, node.members, naming);
  }
}

function declareInMembers(
  binder: Binder,
  members: readonly (Declaration | Section['items'][number])[],
  holder: EnumerationNaming,
): void {
  for (const member of members) {
    if (member.kind === 'variables') declareEnumerations(binder, member.type, undefined);
    else if (member.kind === 'section') declareInMembers(binder, member.items, holder);
    else if (member.kind === 'variantPart') {
      declareEnumerations(binder, member.type, undefined);
      for (const variant of member.variants) declareInMembers(binder, variant.members, holder);
    } else if (member.kind === 'type' && !keepsEnumerations(member) && holder) {
      declareEnumerations(binder, member.type, () => nestedType(holder(), member));
    }
  }
}

function nestedType(holder: TypeSymbol | undefined, { name }: TypeDeclaration): TypeSymbol | undefined {
  const nested = holder?.type.kind === 'structure' ? holder.type.members.get(name.key) : undefined;
  return nested?.kind === 'type' ? nested : undefined;
}

function declareEnumeration(binder: Binder, node: EnumTypeNode, naming: EnumerationNaming): void {
  const { scope } = binder;
  const declaredOutside = scope.kind === 'members' ? findEnumeration(binder.context, node) : undefined;
  if (declaredOutside) {
    // Delphi also reaches them through the type that they are nested in.
    if (dialectAt(node).exposesNestedEnumerations && !switchesAt(node).scopedEnums)
      for (const member of declaredOutside.members) scope.expose(member);
    return;
  }
  const members = node.items.map((item) => new ConstantSymbol(item.name, scope));
  const enumeration: Enumeration = { node, scope, naming, members, type: undefined };
  (scope.enumerations ??= new Map()).set(node, enumeration);
  const isScoped = naming !== undefined && switchesAt(node).scopedEnums;
  for (const member of members) {
    member.enumeration = enumeration;
    member.mayBeScoped = naming !== undefined && includeGapAt(node) !== undefined;
    if (!isScoped) binder.declareShared(member);
    else {
      scope.list(member);
      binder.context.bind(member.name!, member);
    }
  }
}

export function findEnumeration(context: Context, node: EnumTypeNode): Enumeration | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const enumeration = scope.enumerations?.get(node);
    if (enumeration) return enumeration;
  }
  return undefined;
}

export function resolveEnumeration(enumeration: Enumeration): OrdinalType {
  if (enumeration.type) return enumeration.type;
  const { node, scope, members } = enumeration;
  const naming = enumeration.naming?.();
  // A later member's value may be computed from earlier ones, which count as integers until all are known.
  const type: { -readonly [Key in keyof OrdinalType]: OrdinalType[Key] } = ordinalType(
    'integer',
    naming,
    0n,
    0n,
    4,
    undefined,
    members,
  );
  enumeration.type = type;
  for (const member of members) member.resolvedType = type;
  let next = 0n;
  node.items.forEach((item, index) => {
    if (item.value) {
      const context = naming && naming.scope !== scope ? Context.of(naming) : new Context(scope, members[index].order);
      const value = constantValue(context, item.value);
      if (typeof value.constant === 'bigint') next = value.constant;
      else if (!isLoose(value.type)) context.report(declarations.ordinalConstantExpected, item.value);
    }
    members[index].value = next;
    if (index === 0 || next < type.low) type.low = next;
    if (index === 0 || next > type.high) type.high = next;
    next++;
  });
  type.kind = 'enum';
  type.size = Math.max(switchesAt(node).packEnum, Math.min(4, integerTypeFor(type.low, type.high).size));
  return type;
}

/** Whether some values up to its last have no name, counting from 0 or from a first that is below 0. */
export const hasGaps = ({ kind, host, members, low, high }: OrdinalType): boolean =>
  kind === 'enum' && !host && (low > 0n || BigInt(members.length) <= high - low);

const membersByKey = new WeakMap<OrdinalType, ReadonlyMap<NameKey, ConstantSymbol>>();

/** What `TColor.Red` means. */
export function memberOfEnumeration(type: OrdinalType, key: NameKey): ConstantSymbol | undefined {
  const host = hostOf(type);
  let members = membersByKey.get(host);
  if (!members) membersByKey.set(host, (members = new Map(host.members.map((member) => [member.key, member]))));
  return members.get(key);
}
