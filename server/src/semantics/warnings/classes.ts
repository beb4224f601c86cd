import { warningNotes, warnings } from '../../diagnostics/catalogue/warnings';
import type { Expression } from '../../syntax/tree';
import { typeOf } from '../annotations';
import { sameParameters } from '../conversions/equality';
import { routinesOf } from '../declarations/implementations';
import type { Structure } from '../model/structure';
import type { RoutineSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass } from '../model/type-queries';
import { overriddenMethod } from '../rules/structures';
import { namedBy } from './argument-access';
import type { Summary } from './summary';
import { isPrivate } from './usage';

const abstractMethods = new WeakMap<Structure, readonly RoutineSymbol[]>();

/** The abstract methods, own and inherited, that nothing overrides or hides. */
function abstractMethodsOf(structure: Structure): readonly RoutineSymbol[] {
  let open = abstractMethods.get(structure);
  if (open) return open;
  open = structure.parent ? abstractMethodsOf(structure.parent) : [];
  for (const member of structure.members.symbols) {
    if (member.kind !== 'routine') continue;
    if (open.some(({ key }) => key === member.key)) {
      const overridden = member.has('override') ? overriddenMethod(member) : undefined;
      // One that is only hidden is the fault of the class, not of each of its users.
      const isHidden = ({ key, signature }: RoutineSymbol): boolean =>
        key === member.key && sameParameters(signature, member.signature, false);
      open = open.filter((method) => method !== overridden && !isHidden(method));
    }
    if (member.has('abstract')) open = [...open, member];
  }
  abstractMethods.set(structure, open);
  return open;
}

/** `target` stands before a constructor's name. Only a class that is named outright is surely the one made. */
export function checkConstruction(summary: Summary, target: Expression): void {
  const type = namedBy(target)?.kind === 'type' ? typeOf(target) : undefined;
  if (!type || !isClass(type) || type.isTypeParameter || type.isIncomplete) return;
  const [method] = abstractMethodsOf(type);
  if (method) {
    const related = [{ span: method.name!, note: warningNotes.abstractMethod }];
    const args = [typeName(type), method.text];
    summary.findings.push({ message: warnings.abstractConstructed, span: target, args, related });
  } else if (type.node?.isAbstract) summary.report(warnings.abstractClassConstructed, target, typeName(type));
}

function hiddenBy(method: RoutineSymbol, structure: Structure): RoutineSymbol | undefined {
  for (let level = structure.parent; level; level = level.parent) {
    const first = level.members.get(method.key);
    if (!first) continue;
    const inherited = routinesOf(first).filter((other) => !isPrivate(other) || other.module === structure.module);
    const twin = inherited.find((other) => sameParameters(other.signature, method.signature, false));
    if (twin) return twin.isVirtual ? twin : undefined;
    if ([method, ...inherited].some((each) => each.has('overload'))) continue;
    if (routinesOf(structure.members.get(method.key)).length > 1) continue;
    return inherited.find(({ isVirtual }) => isVirtual);
  }
  return undefined;
}

/** Reports the methods of a class that hide a virtual one where they were likely meant to override it. */
export function checkHiddenMethods(summary: Summary, structure: Structure): void {
  if (structure.flavor !== 'class' || structure.node?.isExternal) return;
  for (const method of structure.members.symbols) {
    if (method.kind !== 'routine' || method.has('override') || method.has('reintroduce')) continue;
    const hidden = hiddenBy(method, structure);
    if (!hidden || method.signature.isDamaged || method.has('message')) continue;
    if (method.isClassMember && (method.keyword === 'constructor' || method.keyword === 'destructor')) continue;
    const related = [{ span: hidden.name!, note: warningNotes.hiddenMethod }];
    const args = [method.text, hidden.owner!.name];
    summary.findings.push({ message: warnings.hiddenMethod, span: method.name!, args, related });
  }
}

/** Whether a form may name the method as a handler. Those before any visibility word are published too. */
export function mayHandleEvents({ owner, visibility, declaration }: RoutineSymbol): boolean {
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
