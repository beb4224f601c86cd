import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Inherited } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { gapInMembers } from '../lookup/doubt';
import { findInLevels, inheritedLevels, methodOverloads } from '../lookup/members';
import { ANY_NAME } from '../lookup/names';
import { reportNoMember } from '../lookup/report-name';
import { VOID } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { typeName } from '../model/type-names';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { memberValue } from './symbol-values';

export function checkInherited(context: Context, node: Inherited): Value {
  const { frame } = context.scope;
  const owner = frame?.owner;
  const isOfRecord =
    owner?.flavor === 'record' || (owner?.flavor === 'recordHelper' && !dialectAt(node).inheritsInRecordHelpers);
  if (!frame || !owner || isOfRecord) {
    context.report(expressions.inheritedOutsideMethod, node);
    return looseValue(node);
  }
  const levels = inheritedLevels(context, owner);
  const { name } = node;
  if (!name) return checkBareInherited(context, node, levels);
  const member = findInLevels(context, levels, owner, name.key, ANY_NAME);
  if (!member) {
    const gap = gapInMembers(owner);
    if (gap) context.bindInDoubt(name, gap);
    else reportNoMember(context, owner.parent ?? owner, name);
    return inDoubt(looseValue(node), gap);
  }
  if (member.kind === 'variable' && owner.flavor === 'object' && !dialectAt(node).reachesFieldsByInherited)
    context.report(expressions.notCallable, name, typeName(member.type));
  context.bind(name, member);
  const base = new Value(
    node,
    owner,
    Trait.Inherited | (frame.hasInstance ? Trait.Variable : Trait.Type | Trait.Implicit),
  );
  return memberValue(context, node, name, member, base, levels);
}

/** `inherited` alone passes this method's arguments on, and does nothing when no ancestor has the method. */
function checkBareInherited(context: Context, node: Inherited, levels: ReturnType<typeof inheritedLevels>): Value {
  let frame = context.scope.frame!;
  while (frame.outer) frame = frame.outer;
  const { routine, signature, owner } = frame;
  const candidates = routine ? levels.flatMap((level) => methodOverloads(context, [level], owner!, routine.key)) : [];
  const ancestor = candidates.find((candidate) => sameParameters(candidate.signature, signature!));
  context.bind(node, ancestor);
  if (ancestor?.has('abstract') && !dialectAt(node).skipsAbstractAncestors)
    context.report(expressions.abstractCalled, node, ancestor.text);
  const type = routine?.keyword === 'constructor' ? owner! : (ancestor?.type ?? signature?.result ?? VOID);
  return new Value(node, type, Trait.Call | Trait.InMemory);
}
