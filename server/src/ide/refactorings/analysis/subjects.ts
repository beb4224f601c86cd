import { symbolOf, typeOf } from '../../../semantics/annotations';
import { ANY_NAME, lookup } from '../../../semantics/lookup/names';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import { isClass } from '../../../semantics/model/type-queries';
import { namedBy } from '../../../semantics/warnings/argument-access';
import type { Expression, Name, Node } from '../../../syntax/tree';
import { freshName } from '../../editing/new-names';
import { typeHintOf } from '../../editing/variable-type';
import { writeType } from '../../editing/written-type';
import { occurrencesIn, soughtByName } from '../../search/occurrences';
import { roleOf } from '../../search/roles';
import { holdsItsParts } from './access';
import type { BodyFacts } from './body-facts';
import { mayChangeAnything } from './calls';
import { boundTo, descendantsOf } from './nodes';

const meaningOf = (facts: BodyFacts, name: Name): PascalSymbol | undefined =>
  facts.useAt(name)?.symbol ?? symbolOf(name);

const runsCode = (symbol: PascalSymbol | undefined): boolean =>
  !symbol || symbol.kind === 'routine' || (symbol.kind === 'property' && !symbol.shape.readsField);

/** The names whose values decide which thing a designator stands for: not a record's own, but a pointer's or an index's. */
function decidingNames(node: Expression, isOwnPlace: boolean): Name[] {
  const all = (root: Node): Name[] => descendantsOf(root).filter((each) => each.kind === 'name');
  if (!isOwnPlace) return all(node);
  if (node.kind === 'parenthesized') return decidingNames(node.inner, true);
  if (node.kind === 'name') return [];
  if (node.kind !== 'member' && node.kind !== 'index') return all(node);
  const inTarget = decidingNames(node.target, holdsItsParts(typeOf(node.target)));
  return node.kind === 'index' ? [...inTarget, ...node.indices.flatMap(all)] : inTarget;
}

/** Whether a call may give the variable another value. Of another unit's references to instances that is not expected. */
function mayBeSetByCalls({ module, cursor, variables }: BodyFacts, symbol: PascalSymbol | undefined): boolean {
  if (symbol?.kind !== 'variable' || symbol.isReadOnly || symbol.role === 'self' || variables.isPrivate(symbol))
    return false;
  if (variables.isLocal(symbol)) return true;
  if (symbol.module !== module) return symbol.type.kind !== 'structure';
  const sought = soughtByName(symbol.text);
  return module.syntax.tail().declarations.some((root) => {
    if (root.kind !== 'routine' || root === cursor.path[0] || /^(con|de)structor/.test(root.signature.keyword))
      return false;
    return occurrencesIn(module, root, sought).some((found) => found.symbol === symbol && roleOf(found) === 'write');
  });
}

/** Free Pascal reads such a subject again at each member, and Delphi does not. */
export function isPlainVariable(facts: BodyFacts, subject: Expression): boolean {
  const symbol = facts.useAt(subject)?.symbol;
  return symbol?.kind === 'variable' && !symbol.owner;
}

/** The variables that decide which thing a subject is, with those of the subjects that it is a member of. */
function decidersOf(facts: BodyFacts, subject: Expression): (PascalSymbol | undefined)[] {
  const own = decidingNames(subject, holdsItsParts(typeOf(subject))).map((name) => meaningOf(facts, name));
  const outer = facts
    .usesIn(subject)
    .flatMap((use) => (use.subject && isPlainVariable(facts, use.subject) ? [use.subject] : []));
  return [...own, ...outer.flatMap((each) => decidersOf(facts, each))];
}

/** A `with` finds its subject once. True when finding it again anywhere in the body gives the same thing. */
export function isSteady(facts: BodyFacts, subject: Expression): boolean {
  const statement = facts.parentOf(subject);
  const isComputed = (node: Node): boolean =>
    node.kind === 'name' ? runsCode(meaningOf(facts, node)) : !!boundTo(node);
  if (statement?.kind !== 'with' || descendantsOf(subject).some(isComputed)) return false;
  const deciders = decidersOf(facts, subject);
  const isChanged = (node: Node): boolean => {
    if (node.kind !== 'name' && node.kind !== 'member') return false;
    const symbol = node.kind === 'name' ? facts.useAt(node)?.symbol : namedBy(node);
    return symbol !== undefined && deciders.includes(symbol) && facts.reachOf(node).access !== 'read';
  };
  if (descendantsOf(statement.body).some(isChanged)) return false;
  if (isPlainVariable(facts, subject) || !mayChangeAnything(statement.body, facts.cursor)) return true;
  return !deciders.some((symbol) => mayBeSetByCalls(facts, symbol));
}

/** A new variable that keeps the instance which a subject computes, or the pointer that it follows. */
export interface Holder {
  readonly name: string;
  readonly type: string;
}

/** Undefined where a variable would not do: a record would be copied. */
export function holderFor(facts: BodyFacts, subject: Expression, taken: readonly string[]): Holder | undefined {
  const type = typeOf(subject);
  const isReassigned = isPlainVariable(facts, subject) && !isSteady(facts, subject);
  if (!type || !(type.kind === 'pointer' || (isClass(type) && !isReassigned))) return undefined;
  const spot = facts.spotAt(subject);
  const written = writeType(spot, type, typeHintOf(subject));
  const word = type.name.replace(/^[TP](?=[A-Z])|\W.*/g, '');
  return written && !written.unit
    ? { name: freshName(spot, `The${word || 'Pointer'}`, taken), type: written.text }
    : undefined;
}

/** Whether the name, written at `place`, would mean what it means where it stands. */
export function meansTheSameAt(facts: BodyFacts, name: Name, place: Node): boolean {
  const [here, there] = [facts.subjectsAround(name), facts.subjectsAround(place)];
  if (there.some((other) => !here.includes(other) && facts.hasMember(other, name))) return false;
  const subject = facts.useAt(name)?.subject;
  const at = (node: Node): PascalSymbol | undefined => lookup(facts.spotAt(node).context, name.key, ANY_NAME);
  return subject ? there.includes(subject) : at(place) === at(name);
}
