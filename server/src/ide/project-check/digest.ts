import type { Module } from '../../semantics/module';
import { type Changes, changesBetween } from '../../semantics/recheck/changes';
import { type Declared, type Outline, outlineOf } from '../../semantics/recheck/outline';
import type { NameKey } from '../../syntax/names';
import type { Node } from '../../syntax/tree';

/** An interface type. A class that lists it must have its methods, though its text may name none of them. */
interface Contract extends Declared {
  readonly members: readonly NameKey[];
}

/** What a unit's interface says, as plain data. */
export interface Digest {
  readonly outline: Outline;
  readonly contracts: readonly Contract[];
  /** The generics, whose bodies matter to their users too. */
  readonly generics: Changes;
}

export function digestOf({ syntax }: Module): Digest {
  const head = syntax.head();
  const contracts: Contract[] = [];
  const generics = new Map<NameKey, string>();
  const items = head.declarations.flatMap((each): readonly Node[] => (each.kind === 'section' ? each.items : [each]));
  for (const item of items) {
    if (item.kind !== 'type' && item.kind !== 'routine') continue;
    const { key, text } = item.name;
    if (item.typeParameters.length > 0) generics.set(key, text);
    if (item.kind === 'type' && item.type.kind === 'structureType' && item.type.flavor === 'interface') {
      const members = item.type.members.flatMap((member) => (member.kind === 'routine' ? member.name.key : []));
      contracts.push({ key, text, members });
    }
  }
  return { outline: outlineOf(head), contracts, generics };
}

/** The changed names, with those that the interfaces declare in terms of them, and so on. */
export function closedOver(changed: ReadonlyMap<NameKey, string>, interfaces: readonly Digest[]): Changes {
  let names = new Map(changed);
  for (let known = 0; known < names.size;) {
    known = names.size;
    for (const { outline, contracts } of interfaces) {
      for (const { key, text, members } of contracts)
        if (members.some((member) => names.has(member))) names.set(key, text);
      const more = changesBetween(outline, outline, names);
      if (more === 'all') return more;
      if (more.size > names.size) names = new Map(more);
    }
  }
  return names;
}
