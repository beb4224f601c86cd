import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Dialect } from '../../syntax/dialects/row';
import type { NodeBase, StructureTypeNode } from '../../syntax/tree';
import { fileOf, startOf } from '../../text/span';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { PascalSymbol, PropertySymbol } from '../model/symbols';
import { lazy } from '../model/type-factory';
import { isClass, isInstance, isInterface, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';

/** Whether a type may have published members, as far as we see: a shipped interface need not say `{$M+}`. */
function hasTypeInfo(structure: Structure): boolean {
  const isMarked = (place: NodeBase | undefined): boolean => place !== undefined && switchesAt(place).typeInfo;
  return structure.lineage().some(({ node, declaration }) => isMarked(node) || isMarked(declaration?.forwardName));
}

const mayHaveTypeInfo = (structure: Structure): boolean =>
  structure.isIncomplete ||
  structure.isTypeParameter ||
  hasTypeInfo(structure) ||
  structure.lineage().some((level) => level.parent && (level.module.options.interfaceOnly || !level.node));

/** The members that are kept for streaming. Those before any visibility word are, in a type with `{$M+}`. */
export function checkPublication(context: Context, structure: Structure, node: StructureTypeNode): void {
  if (structure.flavor === 'record' || structure.flavor === 'object' || node.isExternal) return;
  const dialect = dialectAt(node);
  const firstMark = node.members.find(({ kind }) => kind === 'visibility');
  const isUnmarked = ({ name }: PascalSymbol): boolean =>
    !firstMark || (name !== undefined && fileOf(name) === fileOf(firstMark) && startOf(name) < startOf(firstMark));
  const publishesByDefault = lazy(() => hasTypeInfo(structure));
  const mayPublish = lazy(() => dialect.publishesWithoutTypeInfo || mayHaveTypeInfo(structure));
  for (const member of structure.members.symbols) {
    const isMarked = member.visibility === 'published';
    if (member.kind === 'property') {
      if (isMarked || (isInterface(structure) && member.shape.parameters.length > 0 && publishesByDefault()))
        checkPublishedProperty(context, member);
    } else if (isMarked && (member.kind === 'routine' || isField(member)) && !mayPublish())
      return context.report(rules.lacksTypeInfo, member.name!, structure.name);
    else if (
      isField(member) &&
      (isMarked || (!dialect.skipsUnpublishableFields && isUnmarked(member) && publishesByDefault()))
    )
      checkPublishedField(context, member, dialect);
  }
}

const isField = (member: PascalSymbol): boolean => member.kind === 'variable' && member.role === 'field';

function checkPublishedField(
  context: Context,
  { type, name, text, isClassMember }: PascalSymbol,
  dialect: Dialect,
): void {
  if (isLoose(type)) return;
  if (!isInstance(type) || isClassMember) context.report(rules.fieldNotPublishable, name!, text);
  else if (isClass(type) && !dialect.publishesFieldsOfAnyClass && !mayHaveTypeInfo(type))
    context.report(rules.lacksTypeInfo, name!, type.name);
}

function checkPublishedProperty(context: Context, property: PropertySymbol): void {
  const { type, shape, isClassMember, declaration, text } = property;
  const dialect = dialectAt(declaration);
  const suits = shape.parameters.length ? dialect.publishesArrayProperties : hasPublishableType(type);
  const isPublishable =
    (!isClassMember || dialect.publishesClassProperties) &&
    (suits || dialect.publishesAnyPropertyType || shape.redeclares !== undefined);
  if (!isPublishable && !isLoose(type)) context.report(rules.propertyNotPublishable, declaration.name, text);
}

function hasPublishableType(type: Type): boolean {
  switch (type.kind) {
    case 'set':
      return type.size <= 4;
    case 'structure':
      return isInstance(type);
    case 'array':
      return type.form !== 'static';
    case 'procedure':
      return type.form !== 'plain';
    default:
      return type.kind !== 'pointer' && type.kind !== 'file';
  }
}
