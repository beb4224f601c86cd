import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import type { PascalSymbol } from '../model/symbols';

/** The same declaration, whatever the type arguments. */
const sameDeclaration = (a: Structure, b: Structure): boolean => a === b || (a.node !== undefined && a.node === b.node);

function derivesFrom(structure: Structure, ancestor: Structure): boolean {
  for (let level: Structure | undefined = structure; level; level = level.parent) {
    if (sameDeclaration(level, ancestor)) return true;
    const { extended } = level.heritage;
    if (extended?.kind === 'structure' && !extended.isHelper && derivesFrom(extended, ancestor)) return true;
  }
  return false;
}

/** Whether a member may be named here, on a value of the type `receiver`. */
export function isVisible(context: Context, member: PascalSymbol, receiver: Structure | undefined): boolean {
  const { visibility } = member;
  if (visibility === 'public' || visibility === 'published') return true;
  const { module } = context.stage;
  const owner = member.owner!;
  const isStrict = visibility !== 'private' && visibility !== 'protected';
  if (!isStrict && (owner.module === module || isOpenToFreePascal(context, owner, receiver))) return true;
  if (visibility === 'private') return false;
  if (visibility === 'protected' && receiver?.module === module) return true;
  for (let inside = context.scope.structure; inside; inside = inside.outer) {
    if (
      visibility === 'strict private'
        ? sameDeclaration(inside, owner)
        : mayUseProtected(inside, owner, member, receiver)
    )
      return true;
  }
  return false;
}

function mayUseProtected(
  inside: Structure,
  owner: Structure,
  member: PascalSymbol,
  receiver: Structure | undefined,
): boolean {
  if (!derivesFrom(inside, owner)) return false;
  const needsInstance = member.kind !== 'type' && member.kind !== 'constant' && !member.isClassMember;
  return (
    !needsInstance ||
    !receiver ||
    inside.isHelper ||
    member.visibility === 'strict protected' ||
    derivesFrom(receiver, inside)
  );
}

/** Free Pascal takes a specialisation for part of the unit that makes it, and opens nested types to every method. */
function isOpenToFreePascal(context: Context, owner: Structure, receiver: Structure | undefined): boolean {
  if (!context.dialect.opensSpecializations) return false;
  if (owner.outer && context.scope.structure) return true;
  if (!owner.specialization) return false;
  const maker = receiver?.lineage().findLast((level) => !level.specialization && derivesFrom(level, owner));
  return !maker || maker.module === context.stage.module;
}
