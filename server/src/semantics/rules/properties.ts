import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Expression } from '../../syntax/tree';
import { equalTypes, mayBeEither } from '../conversions/equality';
import { isByReference } from '../conversions/overloads';
import { accessorRoot } from '../declarations/properties';
import { checkCallee } from '../expressions/check';
import { hasUnknownMembers } from '../lookup/members';
import { symbolOf, typeOf } from '../model/annotations';
import { LONGINT } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { PascalSymbol, PropertySymbol, RoutineSymbol, VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isInstance, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import type { RoutineGroup, Value } from '../model/value';
import { checkClause } from './property-clauses';

const sameType = (a: Type, b: Type): boolean => equalTypes(a, b) || equalTypes(b, a) || mayBeEither(a, b);

export function checkProperty(property: PropertySymbol): void {
  const context = new Context(property.scope!, property.order);
  const { declaration, shape, owner } = property;
  if (!shape.isReadable && !shape.isWritable && !shape.redeclares && owner?.flavor !== 'interface')
    context.report(rules.propertyNeedsAccessor, declaration.name, property.text);
  for (const clause of declaration.directives) {
    const { word, args } = clause;
    if (word === 'read' || word === 'write') checkAccessor(context, property, args[0], word);
    else checkClause(context, property, clause);
  }
}

function checkAccessor(context: Context, property: PropertySymbol, node: Expression, access: 'read' | 'write'): void {
  const accessor = checkCallee(context, node);

  const root = accessorRoot(node);
  const named = root && symbolOf(root);
  const isForeign = property.owner && !named?.owner && (named?.kind === 'variable' || named?.kind === 'routine');
  if (isForeign && !hasUnknownMembers(property.owner)) context.report(rules.accessorNotMember, root!, named.text);
  else if (named && isOfOtherLevel(property, named))
    context.report(
      named.isClassMember && !property.owner?.isHelper ? classes.notAnAccessor : rules.accessorNotMember,
      root!,
      named.text,
    );
  else if (accessor.group) checkAccessorMethod(context, property, node, accessor.group, access);
  else if (!isLoose(accessor.type)) checkAccessorField(context, property, accessor);
}

function checkAccessorMethod(
  context: Context,
  property: PropertySymbol,
  node: Expression,
  group: RoutineGroup,
  access: 'read' | 'write',
): void {
  const method = group.routines.find((routine) => suits(routine, property, access));
  if (method) context.bind(group.name, method);
  if (method && property.isClassMember && !method.has('static') && !dialectAt(node).hasClassAccessors)
    context.report(rules.accessorNotStatic, node, method.text);
  if (!method)
    context.reportAbout(
      group.routines[0],
      notes.declaredHere,
      classes.accessorDiffers,
      node,
      group.routines[0].text,
      expectedHeader(property, access),
    );
}

function checkAccessorField(context: Context, property: PropertySymbol, accessor: Value): void {
  const { node, type } = accessor;
  const { parameters } = property.shape;
  if (hasVariableIndex(node)) context.report(declarations.constantExpected, node);
  else if (reachesIntoObject(node)) context.report(rules.accessorThroughReference, node);
  else if (property.isClassMember && node.kind === 'name' && accessor.symbol?.owner && !accessor.symbol.isClassMember)
    context.report(rules.accessorNotStatic, node, accessor.symbol.text);
  else if (accessor.symbol && accessor.symbol.kind !== 'variable')
    context.report(classes.notAnAccessor, node, accessor.symbol.text);
  else if (parameters.length || !sameType(type, property.type))
    context.report(classes.accessorFieldDiffers, node, typeName(type), typeName(property.type));
}

/** Free Pascal takes no class member for an instance's property, and nothing of a helper's extended type. */
function isOfOtherLevel({ owner, isClassMember, declaration }: PropertySymbol, accessor: PascalSymbol): boolean {
  if (!owner || !accessor.owner || dialectAt(declaration).takesAccessorsFromAfar) return false;
  if (owner.isHelper && !accessor.owner.isHelper) return true;
  const isStatic =
    accessor.kind === 'routine' ? accessor.has('static') : accessor.kind === 'variable' && accessor.isClassMember;
  return isStatic && !isClassMember && owner.flavor !== 'object';
}

function hasVariableIndex(node: Expression): boolean {
  if (node.kind !== 'member' && node.kind !== 'index') return false;
  const isVariable = (index: Expression): boolean => index.kind === 'name' && symbolOf(index)?.kind === 'variable';
  return (node.kind === 'index' && node.indices.some(isVariable)) || hasVariableIndex(node.target);
}

function reachesIntoObject(node: Expression): boolean {
  if (node.kind !== 'member' && node.kind !== 'index') return false;
  const type = typeOf(node.target);
  return (type !== undefined && isInstance(type)) || reachesIntoObject(node.target);
}

function suits({ signature }: RoutineSymbol, property: PropertySymbol, access: 'read' | 'write'): boolean {
  if (signature.isDamaged) return true;
  const { parameters: indices, hasIndex } = property.shape;
  const count = indices.length + Number(hasIndex) + Number(access === 'write');
  if (count < signature.required || count > signature.parameters.length) return false;
  const isPassedAlike = (a: VariableSymbol, b: VariableSymbol): boolean =>
    a.mode === b.mode || [a, b].every(({ mode }) => mode === 'value' || mode === 'const');
  if (
    !indices.every(
      (index, position) =>
        sameType(index.type, signature.parameters[position].type) &&
        isPassedAlike(index, signature.parameters[position]),
    )
  )
    return false;
  if (hasIndex && !takesIndex(signature.parameters[indices.length].type, property)) return false;
  if (access === 'read') return sameType(signature.result, property.type);
  const value = signature.parameters[count - 1];
  const switches = switchesAt(property.declaration);
  const mayBeByReference =
    switches.varSetters || switches.dialect.hasSettersByReference || property.owner?.flavor !== 'class';
  return (
    signature.result.kind === 'void' &&
    sameType(value.type, property.type) &&
    (mayBeByReference || !isByReference(value))
  );
}

/** Free Pascal passes an integer `index` as a `LongInt`. */
function takesIndex(type: Type, { declaration }: PropertySymbol): boolean {
  if (!isOrdinal(type)) return isLoose(type);
  return type.kind !== 'integer' || dialectAt(declaration).takesAnyIntegerIndex || equalTypes(LONGINT, type);
}

function expectedHeader({ shape, type }: PropertySymbol, access: 'read' | 'write'): string {
  const types = [
    ...shape.parameters.map((index) => typeName(index.type)),
    ...(shape.hasIndex ? ['Integer'] : []),
    ...(access === 'write' ? [typeName(type)] : []),
  ];
  const list = types.length ? `(${types.join('; ')})` : '';
  return access === 'read' ? `function${list}: ${typeName(type)}` : `procedure${list}`;
}
