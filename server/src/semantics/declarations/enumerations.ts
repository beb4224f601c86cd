import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import type { Declaration, EnumTypeNode, TypeNode } from '../../syntax/tree';
import { constantValue } from '../expressions/constants';
import { Context } from '../model/context';
import { switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import { ConstantSymbol, type TypeSymbol } from '../model/symbols';
import { ordinalType } from '../model/type-factory';
import { integerTypeFor, isLoose } from '../model/type-queries';
import type { OrdinalType } from '../model/types';
import type { Binder } from './binder';

/** An enumeration is declared with its scope, wherever in a type it is written, and resolved as a whole. */
export interface Enumeration {
  readonly node: EnumTypeNode;
  readonly scope: Scope;
  readonly naming: TypeSymbol | undefined;
  readonly members: readonly ConstantSymbol[];
  type: OrdinalType | undefined;
}

/** Declares the members of the enumerations written anywhere in a type, its fields included. */
export function declareEnumerations(binder: Binder, node: TypeNode | undefined, naming: TypeSymbol | undefined): void {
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
      return declareInFields(binder, node.members);
  }
}

function declareInFields(binder: Binder, members: readonly Declaration[]): void {
  for (const member of members) {
    if (member.kind === 'variables') declareEnumerations(binder, member.type, undefined);
    else if (member.kind === 'section')
      declareInFields(
        binder,
        member.items.filter((item) => item.kind === 'variables'),
      );
    else if (member.kind === 'variantPart') {
      declareEnumerations(binder, member.type, undefined);
      for (const variant of member.variants) declareInFields(binder, variant.members);
    }
  }
}

function declareEnumeration(binder: Binder, node: EnumTypeNode, naming: TypeSymbol | undefined): void {
  const { scope } = binder;
  const members = node.items.map((item) => new ConstantSymbol(item.name, scope));
  const enumeration: Enumeration = { node, scope, naming, members, type: undefined };
  (scope.enumerations ??= new Map()).set(node, enumeration);
  const isScoped = naming !== undefined && switchesAt(node).scopedEnums;
  for (const member of members) {
    member.enumeration = enumeration;
    if (!isScoped) binder.declare(member, true);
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
  const { node, scope, naming, members } = enumeration;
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
      const context = new Context(scope, members[index].order);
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

/** Whether some values between its bounds have no name. */
export const hasGaps = ({ kind, host, members, low, high }: OrdinalType): boolean =>
  kind === 'enum' && !host && BigInt(members.length) <= high - low;
