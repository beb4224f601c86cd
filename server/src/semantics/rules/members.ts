import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Message } from '../../diagnostics/diagnostic';
import type { Declaration, StructureTypeNode } from '../../syntax/tree';
import { descendsFrom } from '../model/ancestry';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { RoutineSymbol, VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInstance, isInterface, isLoose, isManaged } from '../model/type-queries';
import type { Type } from '../model/types';

/** What each kind of structure may hold. */
export function checkMembers(context: Context, structure: Structure, node: StructureTypeNode): void {
  if (node.isAbstract && node.isSealed) context.report(rules.abstractAndSealed, node.members[0] ?? node);
  if (node.flavor === 'dispinterface' && !node.isForward && (!node.guid || node.ancestors.length))
    context.report(rules.dispatchHeader, structure.declaration?.name ?? node);
  if (structure.isHelper) checkHelper(context, structure, node);
  for (const member of node.members) {
    const fault = faultOfPlace(structure, node, member);
    if (fault) context.report(fault, member, member.kind === 'visibility' ? member.level : '');
    else if (member.kind === 'variantPart') checkVariantFields(context, structure, [member]);
  }
  for (const member of structure.members.symbols) {
    if (member.kind === 'routine') checkMethodKind(context, structure, member);
    else if (member.kind === 'variable' && member.role === 'field' && !member.isClassMember)
      checkField(context, structure, member);
  }
}

/** Why the structure cannot hold a declaration of this kind. */
function faultOfPlace(structure: Structure, node: StructureTypeNode, member: Declaration): Message | undefined {
  if (structure.flavor === 'record') {
    if (!isPlainField(member) && isUnnamedOrLocal(structure) && !dialectAt(node).hasMethodsInLocalRecords)
      return rules.memberOfLocalRecord;
    if (member.kind === 'visibility' && /protected|published/.test(member.level)) return rules.visibilityInRecord;
  }
  const isOfClasses =
    member.kind === 'section' || member.kind === 'visibility' || (member.kind === 'routine' && member.isClass);
  if (isOfClasses && isInterface(structure) && !node.isExternal) return rules.sectionInInterface;
  return member.kind === 'section' && member.keyword === 'threadvar' && !member.isClass
    ? rules.instanceThreadVariable
    : undefined;
}

function checkField(context: Context, structure: Structure, field: VariableSymbol): void {
  if (structure.node!.packing === 'bitpacked' && isManaged(field.type))
    context.report(rules.cannotBeBitpacked, field.name!);
  else if (structure.isHelper || isInterface(structure)) context.report(rules.fieldNotAllowed, field.name!);
}

const isUnnamedOrLocal = ({ declaration, context }: Structure): boolean =>
  !declaration || context.scope.frame !== undefined;

const isPlainField = (member: Declaration): boolean =>
  ['variables', 'variantPart', 'visibility', 'attribute'].includes(member.kind) ||
  (member.kind === 'section' && member.keyword === 'var' && !member.isClass);

function checkVariantFields(context: Context, structure: Structure, members: readonly Declaration[]): void {
  for (const member of members) {
    if (member.kind === 'variantPart')
      checkVariantFields(
        context,
        structure,
        member.variants.flatMap((variant) => variant.members),
      );
    const type = member.kind === 'variables' ? structure.members.get(member.names[0].key)?.type : undefined;
    if (type && (isManaged(type) || (type.kind === 'dependent' && isUnconstrained(type))))
      context.report(rules.managedVariantField, member, typeName(type));
  }
}

const isUnconstrained = ({ declaration }: Type): boolean => declaration?.parameter?.keywords.length === 0;

function checkMethodKind(context: Context, structure: Structure, method: RoutineSymbol): void {
  const { keyword, declaration } = method;
  const { name, isClass: isOfClass } = declaration;
  const isOfValues =
    structure.flavor === 'record' ||
    (structure.isHelper && structure.flavor !== 'classHelper' && !isInstance(structure.heritage.extended ?? structure));
  const isLifecycle = keyword === 'constructor' || keyword === 'destructor';
  if (
    isLifecycle &&
    (isInterface(structure) ||
      (structure.isHelper && isOfClass && !dialectAt(name).hasClassConstructorsInHelpers) ||
      (keyword === 'destructor' && !isOfClass && (isOfValues || structure.isHelper)))
  ) {
    context.report(rules.methodKindNotAllowed, name, `${isOfClass ? 'class ' : ''}${keyword}`);
  } else if (
    isOfValues &&
    keyword === 'constructor' &&
    !isOfClass &&
    method.signature.required === 0 &&
    !method.signature.isDamaged
  )
    context.report(rules.constructorNeedsParameter, name);
  else if (
    isOfValues &&
    isOfClass &&
    !isLifecycle &&
    keyword !== 'operator' &&
    !method.has('static') &&
    !(structure.isHelper && dialectAt(name).hasClassMethodsInRecordHelpers)
  )
    context.report(rules.needsStatic, name);
}

function canExtend({ flavor, node }: Structure, extended: Type): boolean {
  if (flavor === 'classHelper') return isClass(extended);
  if (extended.kind === 'structure')
    return !extended.isHelper && (extended.flavor === 'record' || flavor === 'typeHelper');
  if (extended.kind === 'procedure' || extended.kind === 'file') return false;
  return flavor === 'typeHelper' || dialectAt(node!).extendsAnyTypeByRecordHelper;
}

function checkHelper(context: Context, helper: Structure, node: StructureTypeNode): void {
  const { extended, parent } = helper.heritage;
  if (!extended || isLoose(extended)) return;
  const isStructure = extended.kind === 'structure';
  const inherited = parent?.heritage.extended;
  const closing = { origin: node.origin, start: node.extended!.start, end: node.end };
  if (parent && helper.flavor === 'recordHelper' && !dialectAt(node).inheritsInRecordHelpers)
    context.report(classes.wrongAncestor, node.ancestors[0] ?? node, parent.name);
  else if (!canExtend(helper, extended)) context.report(rules.cannotBeExtended, closing, typeName(extended));
  else if (
    inherited &&
    !isLoose(inherited) &&
    inherited !== extended &&
    !(isStructure ? descendsFrom(extended, inherited) : (extended.original ?? extended) === inherited)
  ) {
    context.report(rules.helperOfOtherType, closing, typeName(inherited));
  }
}
