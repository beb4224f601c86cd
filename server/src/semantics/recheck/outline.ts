import { keyOf, type NameKey } from '../../syntax/names';
import type { Declaration, ModuleHead, ModuleTail, Name, Node, Section, StructureTypeNode } from '../../syntax/tree';
import { routineKey } from '../model/routine-keys';
import { numberOfSwitches, readDeclaration } from './fingerprint';

/** A declared name, with its spelling. */
export type Declared = Pick<Name, 'key' | 'text'>;

/** A declaration, or a member of one, as plain data that keeps no tree alive. */
export interface Entry {
  readonly print: number;
  readonly mentions: readonly NameKey[];
  /** The names whose meaning changes when it does, or when something that it mentions does. */
  readonly declares: readonly Declared[];
  /** Those that change only when it is itself added, edited or removed. */
  readonly alsoChanges: readonly Declared[];
  /** It can be put to use where no name leads to it, as an operator or a helper can. */
  readonly isEverywhere: boolean;
  readonly looksAhead: boolean;
  readonly opensTypeSection: boolean;
}

/** The declarations of a part of a module, in order. */
export type Outline = readonly Entry[];

export type Item = Declaration | Section['items'][number];

/** The structure that members are being listed for. */
interface Holder {
  readonly node: StructureTypeNode;
  readonly name: Declared;
  readonly place: number;
}

const NONE: readonly never[] = [];
const BLANK: Entry = {
  print: 0,
  mentions: NONE,
  declares: NONE,
  alsoChanges: NONE,
  isEverywhere: false,
  looksAhead: false,
  opensTypeSection: false,
};

/** `for … in` and a call through an interface use these without naming them. */
const CALLED_UNNAMED: ReadonlySet<NameKey> = new Set(['GetEnumerator', 'MoveNext', 'Current', 'Invoke'].map(keyOf));

const plain = ({ key, text }: Declared): Declared => ({ key, text });

function ownNames(node: Item): readonly Name[] {
  if (node.kind === 'variables' || node.kind === 'labels') return node.names;
  return 'name' in node ? [node.name] : NONE;
}

const isOperator = (node: Item): boolean =>
  node.kind === 'routine' && (node.signature.keyword === 'operator' || routineKey(node) !== node.name.key);

function says(node: Item, ...words: string[]): boolean {
  const directives = node.kind === 'routine' ? node.signature.directives : 'directives' in node && node.directives;
  return directives && directives.some(({ word }) => words.includes(word));
}

/** Whether a member changes its type: its size, or what can be done with a value of it and no name. */
function isUsedUnnamed(member: Item, { flavor }: StructureTypeNode): boolean {
  if (flavor === 'object' || member.kind === 'methodResolution' || isOperator(member)) return true;
  if (member.kind === 'variables' || member.kind === 'variantPart') return flavor === 'record';
  if (member.kind !== 'routine' && member.kind !== 'property') return false;
  const isIndexed = member.kind === 'property' && says(member, 'default');
  return isIndexed || CALLED_UNNAMED.has(member.name.key) || says(member, 'enumerator');
}

function entryOf(node: Item, place: number, holder: Holder | undefined, own?: StructureTypeNode): Entry {
  const { print, mentions, inner, looksAhead } = readDeclaration(node, place, own);
  const declares = [...ownNames(node), ...inner].map(plain);
  const changesHolder = holder !== undefined && isUsedUnnamed(node, holder.node);
  const isGlobalOperator = !holder && isOperator(node) && node.kind === 'routine' && !node.qualifiers.length;
  return {
    print,
    // A name of its own among them would make it change with every namesake.
    mentions: withoutOnce(mentions, ownNames(node)),
    declares: changesHolder ? [...declares, holder.name] : declares,
    // Whether a class can be constructed depends on these.
    alsoChanges: holder && says(node, 'abstract', 'override') ? [holder.name] : NONE,
    isEverywhere: isGlobalOperator || own?.extended !== undefined || (changesHolder && !!holder.node.extended),
    looksAhead,
    opensTypeSection: false,
  };
}

function withoutOnce(mentions: readonly NameKey[], names: readonly Name[]): readonly NameKey[] {
  const left = new Set(names.map(({ key }) => key));
  return mentions.filter((key) => !left.delete(key));
}

/** A node that the parser keeps across an edit is not read again. */
const known = new WeakMap<Item, { readonly place: number; readonly entries: Outline }>();

function listItem(node: Item, place: number, holder: Holder | undefined, outline: Entry[]): void {
  let kept = known.get(node);
  if (kept?.place !== place) {
    const own = node.kind === 'type' && node.type.kind === 'structureType' ? node.type : undefined;
    const entries = [entryOf(node, place, holder, own)];
    if (own && node.kind === 'type') {
      const inside = placeIn(place, `${node.name.text} ${node.typeParameters.length} ${own.flavor}`);
      listDeclarations(own.members, { node: own, name: plain(node.name), place: inside }, entries);
    }
    known.set(node, (kept = { place, entries }));
  }
  for (const entry of kept.entries) outline.push(entry);
}

function placeIn(outer: number, word: string): number {
  let place = outer;
  for (let index = 0; index < word.length; index++) place = Math.imul(place, 31) + word.charCodeAt(index);
  return place | 0;
}

function listDeclarations(list: readonly Declaration[], holder: Holder | undefined, outline: Entry[]): void {
  let place = holder?.place ?? 0;
  for (const node of list) {
    if (node.kind === 'visibility') place = placeIn(holder?.place ?? 0, node.level);
    else if (node.kind !== 'section') listItem(node, place, holder, outline);
    else {
      const inside = placeIn(place, `${node.keyword} ${node.isClass}`);
      if (node.keyword === 'type') outline.push({ ...BLANK, print: inside, opensTypeSection: true });
      for (const item of node.items) listItem(item, inside, holder, outline);
    }
  }
}

/** Call when the members of a type have been changed in place. */
export const forgetOutlineOf = (node: Item): void => void known.delete(node);

/** Of some items alone, which may be members of a class. Their prints mean nothing. */
export function outlineOfItems(items: readonly Item[], type?: { name: Name; type: StructureTypeNode }): Outline {
  const outline: Entry[] = [];
  const holder = type && { node: type.type, name: plain(type.name), place: 0 };
  for (const item of items) listItem(item, known.get(item)?.place ?? 0, holder, outline);
  return outline;
}

const everywhere = (node: Node): Entry => ({ ...BLANK, print: readDeclaration(node, 0).print, isEverywhere: true });

const outlines = new WeakMap<ModuleHead | ModuleTail, Outline>();

export function outlineOf(part: ModuleHead | ModuleTail): Outline {
  const kept = outlines.get(part);
  if (kept) return kept;
  const outline = part.uses ? [everywhere(part.uses)] : [];
  if ('settled' in part) {
    const { name, programParameters, directives, moduleKind, settled } = part;
    outline.push(...[...(name ? [name] : []), ...programParameters, ...directives].map(everywhere));
    const print = placeIn(numberOfSwitches(settled.origin.switches), moduleKind);
    outline.push({ ...BLANK, print, isEverywhere: true });
  }
  listDeclarations(part.declarations, undefined, outline);
  outlines.set(part, outline);
  return outline;
}
