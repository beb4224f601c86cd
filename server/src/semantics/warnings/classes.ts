import { sameParameters } from '../conversions/equality';
import type { Structure } from '../model/structure';
import type { RoutineSymbol, VariableSymbol } from '../model/symbols';
import { overriddenMethod } from '../rules/structures';

const abstractMethods = new WeakMap<Structure, readonly RoutineSymbol[]>();

/** The abstract methods, own and inherited, that nothing overrides or hides. */
export function abstractMethodsOf(structure: Structure): readonly RoutineSymbol[] {
  let open = abstractMethods.get(structure);
  if (open) return open;
  open = structure.parent ? abstractMethodsOf(structure.parent) : [];
  for (const member of structure.members.symbols) {
    if (member.kind !== 'routine') continue;
    if (open.some(({ key }) => key === member.key)) {
      const overridden = member.has('override') ? overriddenMethod(member) : undefined;
      // One that is only hidden is the fault of the class, not of each of its users.
      const isHidden = ({ key, signature }: RoutineSymbol): boolean =>
        key === member.key && sameParameters(signature, member.signature);
      open = open.filter((method) => method !== overridden && !isHidden(method));
    }
    if (member.has('abstract')) open = [...open, member];
  }
  abstractMethods.set(structure, open);
  return open;
}

/** Whether a form may name the member, as a handler or a component. Those before any visibility word are published too. */
export function mayBePublished({ owner, visibility, declaration }: RoutineSymbol | VariableSymbol): boolean {
  if (visibility === 'published') return true;
  if (!owner?.isIncomplete && !owner?.lineage().some(({ node }) => node?.origin.switches.typeInfo)) return false;
  return owner.node?.members.find((member) => member === declaration || member.kind === 'visibility') === declaration;
}

/** Whether the method may be called through one of its class's interfaces. */
export function mayServeInterface({ owner, key }: RoutineSymbol): boolean {
  if (!owner) return false;
  const declares = (listed: Structure): boolean =>
    listed.isIncomplete || listed.lineage().some((level) => level.members.get(key) !== undefined);
  return owner.isIncomplete || owner.lineage().some((level) => level.heritage.interfaces.some(declares));
}
