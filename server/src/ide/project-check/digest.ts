import type { Module } from '../../semantics/module';
import type { ModuleHead, Name, Node, StructureTypeNode, TypeDeclaration } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { textOf } from '../../text/span';

/** In lower case; `all` when a change may matter to a file whatever it names. */
export type Names = ReadonlySet<string> | 'all';

/** One declaration or member. */
interface Entry {
  /** Equal for declarations that are written alike in the same type. */
  readonly print: string;
  /** What comes to mean something else with it. A member that works without being named takes its type along. */
  readonly names: readonly string[];
  readonly mentions: readonly string[];
  /** An operator or a helper applies wherever its unit is used. */
  readonly isAmbient: boolean;
}

/** What a unit's interface says, as plain data. */
export interface Digest {
  readonly entries: readonly Entry[];
  /** The generics, whose bodies matter to their users too. */
  readonly generics: readonly string[];
}

interface Owner {
  readonly name: string;
  readonly type: StructureTypeNode;
  visibility: string;
}

const ENUMERATOR_MEMBERS = /^(?:getenumerator|movenext|current)$/i;
const UNNAMED_USES = ['abstract', 'enumerator', 'implements'];

const folded = ({ text }: Name): string => text.toLowerCase();

function hashOf(text: string): string {
  let [low, high] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = (Math.imul(high, 31) + low) | 0;
  }
  return low.toString(36) + high.toString(36);
}

function isUsedUnnamed(member: Node, { flavor }: StructureTypeNode): boolean {
  if (flavor.endsWith('interface')) return true;
  if (member.kind !== 'routine' && member.kind !== 'property') return flavor !== 'class';
  if (member.kind === 'routine' && member.signature.keyword === 'operator') return true;
  const { directives } = member.kind === 'routine' ? member.signature : member;
  return (
    ENUMERATOR_MEMBERS.test(member.name.text) ||
    directives.some(({ word, args }) => UNNAMED_USES.includes(word) || (word === 'default' && args.length === 0))
  );
}

/** The names under the nodes, those of parameters aside, and which of them are declared there. */
function namesUnder(nodes: readonly (Node | undefined)[]): { declared: string[]; mentions: string[] } {
  const [declared, mentions] = [new Set<string>(), new Set<string>()];
  const visit = (node: Node): void => {
    if (node.kind === 'name') mentions.add(folded(node));
    else if (node.kind === 'variables') for (const name of node.names) declared.add(folded(name));
    else if (['constant', 'type', 'enumItem', 'routine', 'property'].includes(node.kind) && 'name' in node)
      declared.add(folded(node.name as Name));
    else if (node.kind === 'variantPart' && node.tag) declared.add(folded(node.tag));
    if (node.kind === 'parameters') [node.type ?? [], node.defaultValue ?? []].flat().forEach(visit);
    else forEachChild(node, visit);
  };
  for (const node of nodes) if (node) visit(node);
  return { declared: [...declared], mentions: [...mentions] };
}

class Digester implements Digest {
  readonly entries: Entry[] = [];
  readonly generics: string[] = [];

  add(node: Node, owner?: Owner): void {
    if (node.kind === 'section') return node.items.forEach((item) => this.add(item, owner));
    if (node.kind === 'visibility' && owner) return void (owner.visibility = node.level);
    if ((node.kind === 'type' || node.kind === 'routine') && node.typeParameters.length > 0)
      this.generics.push(folded(node.name));
    if (node.kind === 'type' && node.type.kind === 'structureType') return this.addStructure(node, node.type, owner);
    const { declared, mentions } = namesUnder([node]);
    // The order of a record's fields counts.
    const isField = owner && owner.type.flavor !== 'class' && node.kind === 'variables';
    const place = [owner?.name, owner?.visibility, isField && owner.type.members.indexOf(node)];
    this.entries.push({
      print: hashOf(`${place} ${textOf(node)} ${mentions}`),
      names: owner && isUsedUnnamed(node, owner.type) ? [...declared, owner.name] : declared,
      mentions,
      isAmbient: !owner && node.kind === 'routine' && node.signature.keyword === 'operator',
    });
  }

  private addStructure({ name, typeParameters }: TypeDeclaration, type: StructureTypeNode, outer?: Owner): void {
    const { flavor, packing, isAbstract, isSealed, ancestors, extended, guid, members } = type;
    const parts = [name, ...typeParameters, ...ancestors, extended, guid];
    const heading = [flavor, packing, isAbstract, isSealed, outer?.name, outer?.visibility];
    this.entries.push({
      print: hashOf(`${heading} ${parts.map((part) => part && textOf(part))}`),
      names: [folded(name)],
      mentions: namesUnder(parts).mentions,
      isAmbient: flavor.endsWith('Helper'),
    });
    const owner = { name: folded(name), type, visibility: '' };
    for (const member of members) this.add(member, owner);
  }
}

const digests = new WeakMap<ModuleHead, Digest>();

export function digestOf({ syntax }: Module): Digest {
  const head = syntax.head();
  const known = digests.get(head);
  if (known) return known;
  const digester = new Digester();
  for (const declaration of head.declarations) digester.add(declaration);
  // The mode, the heading and the units used bear on every declaration.
  const frame = [
    head.settled.origin.switches.mode,
    head.moduleKind,
    ...[head.name, head.uses].map((node) => node && textOf(node)),
  ];
  digester.entries.push({ print: hashOf(frame.join()), names: [], mentions: [], isAmbient: true });
  digests.set(head, digester);
  return digester;
}

/** The names of the declarations that are in only one of the two. */
export function changedNames(before: Digest, after: Digest): Names {
  const onlyIn = (one: Digest, other: Digest): Entry[] => {
    const prints = new Set(other.entries.map(({ print }) => print));
    return one.entries.filter(({ print }) => !prints.has(print));
  };
  const changed = [...onlyIn(before, after), ...onlyIn(after, before)];
  return changed.some(({ isAmbient }) => isAmbient) ? 'all' : new Set(changed.flatMap(({ names }) => names));
}

/** The names, with those that the interfaces declare in terms of them, and so on. */
export function closedOver(changed: ReadonlySet<string>, interfaces: readonly Digest[]): Set<string> {
  const names = new Set(changed);
  for (let known = 0; known < names.size;) {
    known = names.size;
    for (const { entries } of interfaces) {
      for (const entry of entries)
        if (entry.mentions.some((name) => names.has(name))) for (const name of entry.names) names.add(name);
    }
  }
  return names;
}
