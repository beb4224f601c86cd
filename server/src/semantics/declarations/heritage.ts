import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names } from '../../diagnostics/catalogue/semantic-names';
import type { Message } from '../../diagnostics/diagnostic';
import type { MissingInclude } from '../../syntax/parsed-module';
import type { NodeBase, StructureTypeNode, TypeReference } from '../../syntax/tree';
import { fileOf, type Span, startOf, touches } from '../../text/span';
import { gapInTypeName, unseenType } from '../lookup/doubt';
import { type Gap, partialGap } from '../model/gap';
import { dialectAt, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import { type Heritage, heritageOf, type Structure } from '../model/structure';
import { typeName } from '../model/type-names';
import { isInstance, isInterface, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { isForward } from './binder';
import { resolveType } from './resolve-type';

export function resolveHeritage(structure: Structure): Heritage {
  // Set first, so that a structure met again among its own ancestors has none.
  const heritage = (structure.resolvedHeritage = heritageOf());
  const { node, context } = structure;
  if (!node) return heritage;
  heritage.gap = gapWithin(structure, node);
  if (node.extended) heritage.extended = resolveType(context, node.extended);
  for (const reference of node.ancestors) {
    if (!addAncestor(structure, heritage, reference)) markUnseen(heritage, reference);
  }
  // A forward declaration that is never completed has been reported: do not blame the uses of its members too.
  if (node.isForward) markUnseen(heritage, structure.declaration?.name ?? node);
  // The members of an unknown ancestor may hide those of the root, so not even these are certain.
  if (!heritage.isIncomplete) heritage.parent ??= rootAncestor(structure, node);
  return heritage;
}

export function markUnseen(heritage: Heritage, ancestor: NodeBase): void {
  if (!heritage.isIncomplete) heritage.gap = unseenType('ancestor', ancestor);
  heritage.isIncomplete = true;
}

/** An include among its members was not found, a shipped interface lists only some of them, or one could not be read. */
function gapWithin({ module, context }: Structure, node: StructureTypeNode): Gap | undefined {
  const isIn = ({ span }: { span: Span }): boolean => touches(node, fileOf(span), startOf(span));
  const { partial, vendorSource } = module.options;
  if (partial || (vendorSource && module.syntax.diagnostics().some(isIn))) return partialGap([module]);
  const include = missingIncludesAround(context.scope).find(isIn);
  return include && { kind: 'include', names: [include.name] };
}

/** Only of the part that the scope lies in: a used unit's tail is not read, and an `{$IF}` asks in mid-parse. */
function missingIncludesAround(inner: Scope): readonly MissingInclude[] {
  let scope: Scope | undefined = inner;
  while (scope && scope.kind !== 'interface' && scope.kind !== 'implementation') scope = scope.parent;
  return scope?.stage.module.syntax.missingIncludes(scope.kind === 'interface' ? 'head' : 'tail') ?? [];
}

/** False when the ancestor is unknown, or is refused. */
function addAncestor(structure: Structure, heritage: Heritage, reference: TypeReference): boolean {
  const { context, node } = structure;
  const isFirst = reference === node!.ancestors[0];
  const ancestor = resolveType(context, reference);
  const refuse = (message: Message, name = typeName(ancestor)): boolean => {
    if (!gapInTypeName(context, reference)) context.report(message, reference, name);
    return false;
  };
  if (ancestor.kind === 'procedure' && ancestor.form === 'reference' && isInstance(structure)) {
    heritage.invokes.push(ancestor);
    return true;
  }
  const isImplemented = ['class', 'record'].includes(structure.flavor) && isInterface(ancestor);
  // Where a class is usual, a unit that was not found has likely declared one under the interface's name.
  if (isImplemented && isFirst && structure.flavor === 'class' && gapInTypeName(context, reference)) return false;
  const isBareParameter =
    ancestor.kind === 'dependent' && isFirst && ancestor.declaration?.parameter?.keywords.length === 0;
  if (isLoose(ancestor) && !isBareParameter) return false;
  if (ancestor.kind !== 'structure' || !(isImplemented || (isFirst && isSameFamily(structure, ancestor))))
    return refuse(isFirst ? classes.wrongAncestor : classes.interfaceExpected);
  if (isDeclaredLater(ancestor, structure)) return refuse(classes.ancestorIsForward);
  if (!isImplemented) {
    if (closesCycle(structure, ancestor)) return refuse(declarations.cycle, structure.name);
    heritage.parent = ancestor;
    ancestor.hasHeirs = true;
    // Its argument may be any descendant of its constraint.
    if (ancestor.isTypeParameter) heritage.gap ??= unseenType('ancestor', reference);
  } else if (heritage.interfaces.includes(ancestor) && !dialectAt(reference).repeatsInterfaces)
    context.report(names.duplicate, reference, ancestor.name);
  else heritage.interfaces.push(ancestor);
  return true;
}

/** Only the last link of a cycle is refused, so no ancestor is resolved here, and a long line needs no deep stack. */
function closesCycle(structure: Structure, ancestor: Structure): boolean {
  if (ancestor.node === structure.node) return true;
  if (!structure.hasHeirs) return false;
  for (let level: Structure | undefined = ancestor; level; level = level.resolvedHeritage?.parent)
    if (level === structure) return true;
  return false;
}

const isSameFamily = (structure: Structure, ancestor: Structure): boolean =>
  structure.flavor === ancestor.flavor ||
  (isInterface(structure) && isInterface(ancestor)) ||
  (structure.isHelper && ancestor.isHelper);

function isDeclaredLater({ declaration: ancestor }: Structure, { declaration: own }: Structure): boolean {
  if (!ancestor || !own || ancestor.scope !== own.scope) return false;
  return ancestor.sees > own.sees || isForward(ancestor);
}

function rootAncestor(structure: Structure, node: StructureTypeNode): Structure | undefined {
  const { units } = structure.context.stage;
  let root: Type | undefined;
  if (structure.flavor === 'class') root = units.systemType('TObject');
  else if (structure.flavor === 'dispinterface') root = units.systemType('IDispatch');
  else if (structure.flavor === 'interface' && !switchesAt(node).corbaInterfaces) root = units.systemType('IUnknown');
  return root?.kind === 'structure' && root.node !== node ? root : undefined;
}
