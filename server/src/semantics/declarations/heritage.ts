import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names } from '../../diagnostics/catalogue/semantic-names';
import type { StructureTypeNode, TypeReference } from '../../syntax/tree';
import { isJudgedByFpc, switchesAt } from '../model/modes';
import type { Heritage, Structure } from '../model/structure';
import { typeName } from '../model/type-names';
import { isInterface, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { isForward } from './binder';
import { resolveType } from './resolve-type';

export function resolveHeritage(structure: Structure): Heritage {
  // Set first, so that a structure met again among its own ancestors has none.
  const heritage: Heritage = (structure.resolvedHeritage = {
    parent: undefined,
    interfaces: [],
    extended: undefined,
    isIncomplete: false,
  });
  const { node, context } = structure;
  if (!node) return heritage;
  if (node.extended) heritage.extended = resolveType(context, node.extended);
  node.ancestors.forEach((reference, index) => addAncestor(structure, heritage, reference, index === 0));
  // A forward declaration that is never completed has been reported: do not blame the uses of its members too.
  if (node.isForward) heritage.isIncomplete = true;
  // The members of an unknown ancestor may hide those of the root, so not even these are certain.
  if (!heritage.isIncomplete) heritage.parent ??= rootAncestor(structure, node);
  return heritage;
}

function addAncestor(structure: Structure, heritage: Heritage, reference: TypeReference, isFirst: boolean): void {
  const { context } = structure;
  const ancestor = resolveType(context, reference);
  const isImplemented = structure.flavor === 'class' && isInterface(ancestor);
  const isBareParameter =
    ancestor.kind === 'dependent' && isFirst && ancestor.declaration?.parameter?.keywords.length === 0;
  if (isLoose(ancestor) && !isBareParameter) heritage.isIncomplete = true;
  else if (ancestor.kind !== 'structure' || !(isImplemented || (isFirst && isSameFamily(structure, ancestor)))) {
    context.report(isFirst ? classes.wrongAncestor : classes.interfaceExpected, reference, typeName(ancestor));
    heritage.isIncomplete = true;
  } else if (isDeclaredLater(ancestor, structure)) {
    context.report(classes.ancestorIsForward, reference, typeName(ancestor));
    heritage.isIncomplete = true;
  } else if (isImplemented && heritage.interfaces.includes(ancestor) && isJudgedByFpc(switchesAt(reference)))
    context.report(names.duplicate, reference, ancestor.name);
  else if (isImplemented) heritage.interfaces.push(ancestor);
  else if (ancestor.node === structure.node || ancestor.lineage().includes(structure)) {
    context.report(declarations.cycle, reference, structure.name);
    heritage.isIncomplete = true;
  } else heritage.parent = ancestor;
}

const isSameFamily = (structure: Structure, ancestor: Structure): boolean =>
  structure.flavor === ancestor.flavor ||
  (isInterface(structure) && isInterface(ancestor)) ||
  (structure.isHelper && ancestor.isHelper);

function isDeclaredLater({ declaration: ancestor }: Structure, { declaration: own }: Structure): boolean {
  if (!ancestor || !own || ancestor.scope !== own.scope) return false;
  return ancestor.completedAt > own.completedAt || isForward(ancestor);
}

function rootAncestor(structure: Structure, node: StructureTypeNode): Structure | undefined {
  const { units } = structure.context.stage;
  let root: Type | undefined;
  if (structure.flavor === 'class') root = units.systemType('TObject');
  else if (structure.flavor === 'dispinterface') root = units.systemType('IDispatch');
  else if (structure.flavor === 'interface' && !switchesAt(node).corbaInterfaces) root = units.systemType('IUnknown');
  return root?.kind === 'structure' && root.node !== node ? root : undefined;
}

export function descendsFrom(structure: Structure, ancestor: Type): boolean {
  return generationsTo(structure, ancestor) >= 0;
}

/** How many steps up the ancestor is; -1 when it is none. */
export function generationsTo(structure: Structure, ancestor: Type): number {
  let steps = 0;
  for (let level: Structure | undefined = structure; level; level = level.parent, steps++) {
    if (level === ancestor || level.isSameSpecialization(ancestor)) return steps;
  }
  return -1;
}
