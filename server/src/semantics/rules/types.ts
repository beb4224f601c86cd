import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { ArrayTypeNode, TypeNode, TypeParameter } from '../../syntax/tree';
import { typeOf } from '../model/annotations';
import { hasGaps } from '../declarations/enumerations';
import { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { sizeOf } from '../model/sizes';
import type { TypeSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInstance, isLoose, isManaged, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { checkSignature } from './parameters';
import { checkStructure } from './structures';

const LARGEST_SIZE = 2n ** 63n - 1n;

/** The rules for a type that is written out, run once the declarations around it can all be resolved. */
export function checkWrittenType(context: Context, node: TypeNode, type: Type): void {
  if (node.kind === 'structureType' && type.kind === 'structure') {
    if (isInstance(type) && !type.declaration) context.report(rules.unnamedClass, node);
    else if (isInstance(type) && context.scope.frame && !dialectAt(node).hasLocalClasses)
      context.report(rules.localClass, node);
    else checkStructure(type, node);
  } else if (node.kind === 'procedureType' && type.kind === 'procedure')
    checkSignature(context, node.signature, type.signature());
  else if (node.kind === 'classReferenceType' && !type.declaration && !dialectAt(node).hasUnnamedClassReferences)
    context.report(rules.unnamedClass, node);
  else if (type.kind === 'pointer' || type.kind === 'classReference') type.target();
  else if (node.kind === 'arrayType') checkArray(context, node, type);
  else if (node.kind === 'fileType' && type.kind === 'file' && isManaged(type.element)) {
    context.report(declarations.fileElement, node.element!, typeName(type.element));
  } else if (node.kind === 'setType' && type.kind === 'set' && isOrdinal(type.element) && type.element.high > 255n) {
    const switches = switchesAt(node);
    if (!switches.dialect.hasUtf16Strings && !(type.element.kind === 'char' && switches.features.unicodestrings))
      context.report(declarations.setTooLarge, node.element, typeName(type.element));
  }
}

function checkArray(context: Context, node: ArrayTypeNode, type: Type): void {
  if (node.packing === 'bitpacked' && type.kind === 'array' && (type.form !== 'static' || isManaged(type.element)))
    context.report(rules.cannotBeBitpacked, node);
  refuseHelper(context, node.element);
  for (const index of node.indices) {
    const indexType = typeOf(index);
    if (indexType && isOrdinal(indexType) && hasGaps(indexType) && !dialectAt(node).stepsOverEnumGaps)
      context.report(rules.indexHasGaps, index, typeName(indexType));
  }
  if ((sizeOf(type, context.stage.module.options) ?? 0n) > LARGEST_SIZE) context.report(rules.typeTooLarge, node);
}

const MAY_BE_GENERIC: readonly TypeNode['kind'][] = ['structureType', 'arrayType', 'procedureType', 'missing'];

/** The rules for a declared type, or a type parameter, as a whole. */
export function checkTypeDeclaration(symbol: TypeSymbol): void {
  const { declaration, parameter, type } = symbol;
  const context = Context.of(symbol);
  if (parameter) return parameter.isConstant ? undefined : checkConstraintList(context, parameter);
  if (!declaration) return;
  const dialect = dialectAt(declaration);
  const holdsItself =
    (type.kind === 'pointer' && type.target() === type) || (type.kind === 'array' && type.element === type);
  if (declaration.type.kind === 'name' && !dialect.takesHelpersAsTypes) refuseHelper(context, declaration.type);
  const isHelper = type.kind === 'structure' && type.isHelper;
  if (symbol.arity && !dialect.hasGenericsOfAnyKind && (isHelper || !MAY_BE_GENERIC.includes(declaration.type.kind)))
    context.report(rules.cannotBeGeneric, declaration.type);
  else if (holdsItself && !dialect.hasSelfReferentialTypes && type.declaration === symbol)
    context.report(declarations.cycle, declaration.type, symbol.text);
}

function checkConstraintList(context: Context, { keywords, constraints, name }: TypeParameter): void {
  const bounds = constraints.flatMap((node) => typeOf(node) ?? []).filter((type) => !isLoose(type));
  const kinds = keywords.filter((word) => word !== 'constructor').length + bounds.filter(isClass).length;
  if (!bounds.every(isInstance) || (kinds > 1 && !dialectAt(name).repeatsConstraints))
    context.report(rules.wrongConstraint, constraints.at(-1) ?? name);
}

/** A helper only lends its members to another type. */
export function refuseHelper(context: Context, node: TypeNode | undefined): void {
  const type = node && typeOf(node);
  if (type?.kind === 'structure' && type.isHelper && type.name) context.report(rules.helperAsType, node!, type.name);
}
