import type { NameKey } from '../../syntax/names';
import type { ModuleTail, Node, RoutineDeclaration, TypeDeclaration } from '../../syntax/tree';
import { childrenOf } from '../../syntax/walk';
import { fileOf, startOf } from '../../text/span';
import { routinesOf } from '../declarations/implementations';
import { mayBeSlipFor } from '../lookup/slips';
import { symbolOf } from '../model/annotations';
import { descendsFrom } from '../model/ancestry';
import { routineKey } from '../model/routine-keys';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import type { PascalSymbol } from '../model/symbols';
import type { Head, Tail } from '../module-parts';
import { type Entry, outlineOf, outlineOfItems } from './outline';
import { type Placed, startsRegion, type Stretch } from './stretch';

// Whether a stretch of declarations can be replaced without a look at any other. In doubt the answer is no.

type Names = ReadonlyMap<NameKey, string>;

/** Each is looked for in all the declarations, so with more it is as quick to read those again. */
const MOST_NAMES = 64;

const holdsEnumeration = (node: Node): boolean => node.kind === 'enumType' || childrenOf(node).some(holdsEnumeration);

function isHalfOfForward({ name, type }: TypeDeclaration): boolean {
  const symbol = symbolOf(name);
  return (
    (type.kind === 'structureType' && type.isForward) || (symbol?.kind === 'type' && symbol.forwardName !== undefined)
  );
}

/** The others bear on their neighbours, as a visibility word or an attribute does. */
function isSelfContained({ node, section }: Placed, { holder }: Stretch): boolean {
  // The members of a field's enumeration are declared around its class.
  if (holder && (section || holdsEnumeration(node))) return false;
  if (node.kind === 'type') return !isHalfOfForward(node);
  return node.kind === 'constant' || node.kind === 'variables' || node.kind === 'routine' || node.kind === 'property';
}

function mentionCount(outline: readonly Entry[], keys: readonly NameKey[]): number {
  let count = 0;
  for (const key of keys)
    for (let index = 0; index < outline.length; index++) if (outline[index].mentions.includes(key)) count++;
  return count;
}

/** The names that the stretch declares or declared, unless one may be meant by a declaration outside it. */
export function namesOfIsolated(stretch: Stretch, part: Head | Tail, tail: Tail): Names | undefined {
  const { holder, removed, added } = stretch;
  // What its rules have said of a member in an include could not be told from what others have.
  if (holder?.type.members.some((member) => fileOf(member) !== fileOf(holder))) return undefined;
  if (![...removed, ...added].every((item) => startsRegion(item) && isSelfContained(item, stretch))) return undefined;
  const [old, fresh] = [removed, added].map((items) =>
    outlineOfItems(
      items.map(({ node }) => node),
      holder,
    ),
  );
  const entries = [...old, ...fresh];
  if (entries.some(({ isEverywhere }) => isEverywhere) || fresh.some(({ looksAhead }) => looksAhead)) return undefined;
  const names = new Map(
    entries.flatMap(({ declares, alsoChanges }) => [...declares, ...alsoChanges]).map(({ key, text }) => [key, text]),
  );
  if (names.size > MOST_NAMES || (holder && names.has(holder.name.key))) return undefined;
  return mayBeMeant(names, old, part, tail) ? undefined : names;
}

const tailMentions = new WeakMap<ModuleTail, ReadonlySet<NameKey>>();

function mentionsOf(tail: ModuleTail): ReadonlySet<NameKey> {
  let keys = tailMentions.get(tail);
  if (!keys) tailMentions.set(tail, (keys = new Set(outlineOf(tail).flatMap(({ mentions }) => mentions))));
  return keys;
}

function mayBeMeant(names: Names, own: readonly Entry[], part: Head | Tail, tail: Tail): boolean {
  const [keys, texts] = [[...names.keys()], [...names.values()]];
  const inDoubt = [tail.head.stage, tail.stage].flatMap(({ namesInDoubt }) => namesInDoubt ?? []);
  return (
    (part !== tail && keys.some((key) => mentionsOf(tail.node).has(key))) ||
    mentionCount(outlineOf(part.node), keys) > mentionCount(own, keys) ||
    // An attribute is written without that ending.
    texts.some((text) => /attribute$/i.test(text) || inDoubt.some((written) => mayBeSlipFor(written, text)))
  );
}

function* structuresIn({ symbols }: Scope): Generator<Structure> {
  for (const symbol of symbols) {
    if (symbol.kind !== 'type' || symbol.type.kind !== 'structure') continue;
    yield symbol.type;
    if (symbol.type.node === symbol.declaration?.type && symbol.type.members.hasTypes)
      yield* structuresIn(symbol.type.members);
  }
}

/** Whether a class, or one of its heirs in the module, makes a use of a name that a member of that name would change. */
function isTakenInFamily(structure: Structure, key: NameKey, tail: Tail): boolean {
  const all = structure.hasHeirs ? [...structuresIn(tail.head.scope), ...structuresIn(tail.scope)] : [structure];
  const family = all.filter((each) => each.module === structure.module && descendsFrom(each, structure));
  const hasParameter = (member: PascalSymbol): boolean =>
    member.kind === 'routine' && member.signature.parameters.some((parameter) => parameter.key === key);
  const mayWantIt = (level: Structure): boolean =>
    level.heritage.interfaces.some((listed) => listed.lineage().some(({ members }) => members.get(key))) ||
    routinesOf(level.members.get(key)).some((method) => method.has('abstract'));
  return (
    family.some(
      (each) => each.members.get(key) || each.members.symbols.some(hasParameter) || each.lineage().some(mayWantIt),
    ) ||
    tail.binder.implementations.some(({ owner, declaration }) => owner === structure && declaration.name.key === key)
  );
}

/** Whether anything but the symbols that have been taken out of a scope had, or would have, to do with one of that name. */
export function isTaken(scope: Scope, key: NameKey, tail: Tail): boolean {
  if (scope.kind === 'members') return isTakenInFamily(scope.structure!, key, tail);
  return Boolean(tail.head.scope.get(key) ?? tail.scope.get(key) ?? tail.stage.units.qualifier(key));
}

/** Whether it would matter to a body which others of the tail are paired with their routines before it. */
export function hasRival(header: RoutineDeclaration, tail: Tail): boolean {
  const [key, owner] = [routineKey(header), header.qualifiers.at(-1)?.name.key];
  const isRival = (other: RoutineDeclaration): boolean =>
    other.qualifiers.at(-1)?.name.key === owner && routineKey(other) === key;
  return (
    (owner === undefined && tail.scope.get(key) !== undefined) ||
    tail.binder.implementations.some(({ declaration }) => isRival(declaration))
  );
}

/** A body's header is resolved as it is bound, so in a fresh tail it knows nothing of what comes after it. */
export function namesWhatFollows(header: RoutineDeclaration, tail: Tail): boolean {
  return outlineOfItems([header])[0].mentions.some((key) => {
    const name = tail.scope.get(key)?.name;
    return name !== undefined && (fileOf(name) !== fileOf(header) || startOf(name) > startOf(header));
  });
}

export function scopeOf({ holder }: Stretch, part: Head | Tail): Scope | undefined {
  if (!holder) return part.scope;
  const symbol = symbolOf(holder.name);
  // A class whose name is declared twice is not asked for bodies.
  const type = symbol?.duplicate ? undefined : symbol?.type;
  return type?.kind === 'structure' && type.node === holder.type ? type.members : undefined;
}
