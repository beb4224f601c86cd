import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { fileOf, startOf, touches } from '../../text/span';
import type { Declaration, StructureTypeNode } from '../../syntax/tree';
import { equalTypes, sameParameters } from '../conversions/equality';
import { routinesOf } from '../declarations/implementations';
import { checkGuid } from '../declarations/initial-values';
import { resolveType } from '../declarations/resolve-type';
import { check } from '../expressions/check';
import { coerce } from '../expressions/coerce';
import { constantValue, textOfConstant } from '../expressions/constants';
import { findInherited, isOverloadedMethod } from '../lookup/members';
import { ANY_NAME } from '../lookup/names';
import { isVisible } from '../lookup/visibility';
import { descendsFrom } from '../model/ancestry';
import { ANSISTRING } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { RoutineSymbol } from '../model/symbols';
import { describeSignature, typeName } from '../model/type-names';
import { isInstance, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { checkAutomation } from './automation';
import { checkDeclarations } from './declarations';
import { checkFieldNames } from './hidden-names';
import { checkInterfacesImplemented } from './interfaces';
import { checkMembers } from './members';
import { checkPublication } from './publication';
import { checkSpecialMethods } from './special-methods';

export function checkStructure(structure: Structure, node: StructureTypeNode): void {
  const { members, parent } = structure;
  const context = new Context(members);
  checkDeclarations(members, node.members);
  if (parent?.node?.isSealed) context.report(classes.sealedAncestor, node.ancestors[0] ?? node, parent.name);
  if (node.guid) {
    const value = check(structure.context, node.guid);
    const text = textOfConstant(value);
    if (value.type.kind === 'integer') coerce(context, value, ANSISTRING);
    else if (text !== undefined && !structure.isCorba) checkGuid(context, node.guid, text);
  }
  checkMemberList(structure, node);
}

const memberListFaults = new WeakMap<Structure, readonly Diagnostic[]>();

/** Holds the members against each other and against the ancestors. When it is run again, its new verdicts replace the old. */
export function checkMemberList(structure: Structure, node: StructureTypeNode): void {
  const { diagnostics } = structure.context.stage;
  for (const old of memberListFaults.get(structure) ?? [])
    if (diagnostics.includes(old)) diagnostics.splice(diagnostics.indexOf(old), 1);
  const { length } = diagnostics;
  applyMemberListRules(structure, node);
  // The others come from declarations that were resolved on the way, and will not be found again.
  const own = diagnostics.slice(length).filter(({ span }) => touches(node, fileOf(span), startOf(span)));
  if (own.length) memberListFaults.set(structure, own);
}

function applyMemberListRules(structure: Structure, node: StructureTypeNode): void {
  const { members } = structure;
  const context = new Context(members);
  checkVariants(context, node.members);
  checkMembers(context, structure, node);
  checkPublication(context, structure, node);
  if (structure.flavor === 'dispinterface') checkAutomation(context, structure);
  checkFieldNames(context, structure);
  checkSpecialMethods(context, structure);
  for (const member of members.symbols) {
    if (member.kind === 'routine' && member.has('override')) checkOverride(context, structure, member);
    else if (member.kind === 'routine' && structure.flavor === 'object' && member.has('virtual'))
      checkVirtualOfObject(context, member);
  }
  if (structure.flavor === 'class' && !node.isExternal) checkInterfacesImplemented(context, structure, node);
}

function checkVariants(context: Context, members: readonly Declaration[]): void {
  for (const part of members) {
    if (part.kind !== 'variantPart') continue;
    const type = (part.tag && context.scope.get(part.tag.key)?.type) ?? resolveType(context, part.type);
    for (const variant of part.variants) {
      for (const label of variant.labels)
        for (const bound of label.kind === 'range' ? [label.low, label.high] : [label]) constantValue(context, bound);
      checkVariants(context, variant.members);
    }
    if (!isOrdinal(type) && !isLoose(type)) context.report(declarations.ordinalTypeExpected, part.type, typeName(type));
  }
}

/** The nearest method of an ancestor with the same name and parameters. */
export function overriddenMethod(method: RoutineSymbol): RoutineSymbol | undefined {
  const inherited =
    method.owner
      ?.lineage()
      .slice(1)
      .flatMap((level) => routinesOf(level.members.get(method.key))) ?? [];
  const same = inherited.filter(
    (other) => other.signature.isDamaged || sameParameters(other.signature, method.signature),
  );
  return same.find(({ isVirtual }) => isVirtual) ?? same[0];
}

/** Whether a class in between has methods of the name, none of them `overload`, which hide the ancestor's. */
function isHiddenFrom(method: RoutineSymbol, ancestor: RoutineSymbol): boolean {
  const lineage = method.owner!.lineage();
  return (
    !dialectAt(method.declaration).overridesHiddenMethods &&
    lineage.slice(1, lineage.indexOf(ancestor.owner!)).some((level) => {
      const namesakes = routinesOf(level.members.get(method.key));
      return (
        namesakes.length > 0 &&
        namesakes.every(
          (other) =>
            !isOverloadedMethod(other) &&
            !other.has('override') &&
            other.visibility !== 'private' &&
            other.visibility !== 'strict private',
        )
      );
    })
  );
}

const isOutOfReach = (context: Context, ancestor: RoutineSymbol): boolean =>
  ancestor.visibility === 'private' &&
  !ancestor.has('override') &&
  !isVisible(context, ancestor, context.scope.structure);

function checkOverride(context: Context, structure: Structure, method: RoutineSymbol): void {
  if (structure.flavor !== 'class' || method.signature.isDamaged || method.has('virtual') || structure.node?.isExternal)
    return;
  const ancestor = overriddenMethod(method);
  if (!ancestor && structure.gap) return;
  const name = method.name!;
  if (
    !ancestor ||
    isHiddenFrom(method, ancestor) ||
    isOutOfReach(context, ancestor) ||
    (!ancestor.isVirtual && !dialectAt(name).methodsAreVirtual)
  ) {
    const namesake =
      ancestor ??
      structure
        .lineage()
        .slice(1)
        .flatMap((level) => routinesOf(level.members.get(method.key)))[0];
    if (namesake)
      context.reportAbout(
        namesake,
        notes.declaredHere,
        ancestor && !ancestor.isVirtual ? classes.overridesNonVirtual : classes.nothingToOverride,
        name,
        describeSignature(method.text, method.signature),
      );
    else context.report(classes.nothingToOverride, name, describeSignature(method.text, method.signature));
  } else if (ancestor.has('final'))
    context.reportAbout(ancestor, notes.declaredHere, classes.overridesFinal, name, method.text);
  else if (
    !resultSuits(method.type, ancestor.type) ||
    method.keyword !== ancestor.keyword ||
    method.isClassMember !== ancestor.isClassMember ||
    (method.signature.convention && method.signature.convention !== ancestor.signature.convention)
  ) {
    context.reportAbout(
      ancestor,
      notes.declaredHere,
      classes.overrideDiffers,
      name,
      describeSignature(ancestor.text, ancestor.signature),
    );
  }
}

/** In a Turbo object `virtual` also overrides. */
function checkVirtualOfObject(context: Context, method: RoutineSymbol): void {
  const same = overriddenMethod(method);
  const isOverload =
    isOverloadedMethod(method) || routinesOf(method.scope!.get(method.key)).length > 1 || method.signature.isDamaged;
  const namesake = isOverload ? undefined : findInherited(context, method.owner!, method.key, ANY_NAME);
  const ancestor = same ?? (namesake?.kind === 'routine' ? namesake : undefined);
  if (!ancestor || !ancestor.isVirtual || (same && resultSuits(method.type, ancestor.type))) return;
  context.reportAbout(
    ancestor,
    notes.declaredHere,
    classes.overrideDiffers,
    method.name!,
    describeSignature(ancestor.text, ancestor.signature),
  );
}

/** A method may give a descendant of the class that its ancestor's or its interface's gives. */
export function resultSuits(own: Type, wanted: Type): boolean {
  return equalTypes(own, wanted) || (isInstance(own) && (descendsFrom(own, wanted) || own.isIncomplete));
}
