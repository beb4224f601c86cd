import { symbolOf, typeOf } from '../../../semantics/annotations';
import { ANY_NAME, lookup } from '../../../semantics/lookup/names';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import { namedBy } from '../../../semantics/warnings/argument-access';
import type { Expression, Name, Node } from '../../../syntax/tree';
import { holdsItsParts } from './access';
import type { BodyFacts } from './body-facts';
import { hasCall } from './effects';
import { descendantsOf } from './movable';
import { isResult, type Variables } from './variables';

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

/** A `with` finds its subject once. True when finding it again anywhere in the body gives the same thing. */
export function isSteady(facts: BodyFacts, variables: Variables, subject: Expression): boolean {
  const statement = facts.parentOf(subject);
  if (statement?.kind !== 'with') return false;
  const isOwnResult = subject.kind === 'name' && isResult(facts.useAt(subject)?.symbol);
  if (!isOwnResult && hasCall(subject)) return false;
  const deciding = new Set<PascalSymbol | undefined>(
    decidingNames(subject, holdsItsParts(typeOf(subject))).map((name) => facts.useAt(name)?.symbol ?? symbolOf(name)),
  );
  const nodes = descendantsOf(statement.body);
  const isChanged = (node: Node): boolean => {
    if (node.kind !== 'name' && node.kind !== 'member') return false;
    const symbol = node.kind === 'name' ? facts.useAt(node)?.symbol : namedBy(node);
    return symbol !== undefined && deciding.has(symbol) && facts.reachOf(node).access !== 'read';
  };
  // A call may move on an index or a pointer that is not private. A reference to an instance is taken to stay.
  const mayMove = (symbol: PascalSymbol | undefined): boolean =>
    symbol?.kind === 'variable' &&
    symbol.type.kind !== 'structure' &&
    !symbol.isReadOnly &&
    !variables.isPrivate(symbol);
  return !nodes.some(isChanged) && !([...deciding].some(mayMove) && hasCall(statement.body));
}

/** Whether the name, written at `place`, would mean what it means where it stands. */
export function meansTheSameAt(facts: BodyFacts, name: Name, place: Node): boolean {
  const at = (node: Node): PascalSymbol | undefined => lookup(facts.spotAt(node).context, name.key, ANY_NAME);
  const subject = facts.useAt(name)?.subject;
  if (!subject) return at(place) === at(name);
  const around = facts.subjectsAround(place);
  const between = around.slice(0, around.indexOf(subject));
  return around.includes(subject) && !between.some((other) => facts.hasMember(other, name));
}
