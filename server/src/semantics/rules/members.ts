import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Argument, Message } from '../../diagnostics/diagnostic';
import type { Declaration, NodeBase, StructureTypeNode } from '../../syntax/tree';
import { descendsFrom } from '../model/ancestry';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { RoutineSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInstance, isInterface, isLoose, isManaged } from '../model/type-queries';
import type { Type } from '../model/types';

/** What each kind of structure may hold. */
export function checkMembers(context: Context, structure: Structure, node: StructureTypeNode): void {
  const refuse = (message: Message, place: NodeBase, ...args: Argument[]): void =>
    context.report(message, place, ...args);
  const dialect = dialectAt(node);
  if (node.isAbstract && node.isSealed) refuse(rules.abstractAndSealed, node.members[0] ?? node);
  if (node.flavor === 'dispinterface' && !node.isForward && (!node.guid || node.ancestors.length))
    refuse(rules.dispatchHeader, structure.declaration?.name ?? node);
  if (structure.isHelper) checkHelper(context, structure, node);
  for (const member of node.members) {
    if (
      structure.flavor === 'record' &&
      !dialect.hasMethodsInLocalRecords &&
      isUnnamedOrLocal(structure) &&
      !isPlainField(member)
    )
      refuse(rules.memberOfLocalRecord, member);
    else if (
      isInterface(structure) &&
      (member.kind === 'section' || member.kind === 'visibility' || (member.kind === 'routine' && member.isClass)) &&
      !node.isExternal
    )
      refuse(rules.sectionInInterface, member);
    else if (member.kind === 'section' && member.keyword === 'threadvar' && !member.isClass)
      refuse(rules.instanceThreadVariable, member);
    else if (member.kind === 'visibility' && structure.flavor === 'record' && /protected|published/.test(member.level))
      refuse(rules.visibilityInRecord, member, member.level);
    else if (member.kind === 'variantPart')
      checkVariantFields(
        context,
        structure,
        member.variants.flatMap((variant) => variant.members),
      );
  }

  for (const member of structure.members.symbols) {
    if (member.kind === 'routine') checkMethodKind(context, structure, member);
    else if (
      member.kind === 'variable' &&
      member.role === 'field' &&
      !member.isClassMember &&
      (structure.isHelper || isInterface(structure))
    )
      refuse(rules.fieldNotAllowed, member.name!);
    else if (
      node.packing === 'bitpacked' &&
      member.kind === 'variable' &&
      !member.isClassMember &&
      isManaged(member.type)
    )
      refuse(rules.cannotBeBitpacked, member.name!);
  }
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

function checkHelper(context: Context, helper: Structure, node: StructureTypeNode): void {
  const { extended, parent } = helper.heritage;
  if (!extended || isLoose(extended)) return;
  const isStructure = extended.kind === 'structure';
  const isExtendable =
    helper.flavor === 'classHelper'
      ? isClass(extended)
      : isStructure
        ? !extended.isHelper && (extended.flavor === 'record' || helper.flavor === 'typeHelper')
        : extended.kind !== 'procedure' &&
          extended.kind !== 'file' &&
          (helper.flavor === 'typeHelper' || dialectAt(node).extendsAnyTypeByRecordHelper);
  const inherited = parent?.heritage.extended;
  const closing = { origin: node.origin, start: node.extended!.start, end: node.end };
  if (parent && helper.flavor === 'recordHelper' && !dialectAt(node).inheritsInRecordHelpers)
    context.report(classes.wrongAncestor, node.ancestors[0] ?? node, parent.name);
  else if (!isExtendable) context.report(rules.cannotBeExtended, closing, typeName(extended));
  else if (
    inherited &&
    !isLoose(inherited) &&
    inherited !== extended &&
    !(isStructure ? descendsFrom(extended, inherited) : (extended.original ?? extended) === inherited)
  ) {
    context.report(rules.helperOfOtherType, closing, typeName(inherited));
  }
}
