import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type {
  ArrayTypeNode,
  DistinctTypeNode,
  Expression,
  Range,
  SetTypeNode,
  StringTypeNode,
  TypeNode,
} from '../../syntax/tree';
import { constantValue } from '../expressions/constants';
import { TYPE_AHEAD, TYPE_NAME } from '../lookup/names';
import { INT64, RAW_CODE_PAGE, UNKNOWN, UNTYPED_FILE } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { heritageOf, Structure } from '../model/structure';
import type { TypeSymbol } from '../model/symbols';
import {
  arrayType,
  classReferenceType,
  copyOfType,
  fileType,
  lazy,
  ordinalType,
  pointerType,
  procedureType,
  setType,
  stringType,
} from '../model/type-factory';
import { typeName } from '../model/type-names';
import {
  defaultString,
  hostOf,
  integerTypeFor,
  isClass,
  isLoose,
  isOrdinal,
  sameOrdinalFamily,
} from '../model/type-queries';
import type { Type } from '../model/types';
import { findEnumeration, resolveEnumeration } from './enumerations';
import { resolveSignature } from './signatures';
import { resolveConstantArgument, resolveReference } from './type-references';

/** The type that a node denotes. A type that the node itself makes takes the name of `naming`. */
export function resolveType(context: Context, node: TypeNode, naming?: TypeSymbol): Type {
  const type = context.extension?.type(context, node, naming) ?? typeOfNode(context, node, naming);
  context.annotate(node, type);
  if (!context.extension) context.stage.noteType(node, type, context);
  return type;
}

function typeOfNode(context: Context, node: TypeNode, naming: TypeSymbol | undefined): Type {
  switch (node.kind) {
    case 'name':
    case 'member':
    case 'specialization':
      return resolveReference(context, node);
    case 'stringType':
      return resolveString(context, node, naming);
    case 'structureType':
      // Mac Pascal's objects are classes.
      return new Structure(
        node.flavor === 'object' && dialectAt(node).objectsAreClasses ? 'class' : node.flavor,
        naming,
        node,
        context,
      );
    case 'pointerType':
      return pointerType(
        naming,
        lazy(() => resolveAhead(context, node.target)),
        switchesAt(node).pointerMath,
      );
    case 'arrayType':
      return resolveArray(context, node, naming);
    case 'range':
      return resolveSubrange(context, node, naming);
    case 'enumType': {
      const enumeration = findEnumeration(context, node);
      if (enumeration) return resolveEnumeration(enumeration);
      context.report(declarations.typeNameExpected, node);
      return UNKNOWN;
    }
    case 'setType':
      return resolveSet(context, node, naming);
    case 'procedureType':
      return procedureType(
        naming,
        node.flavor,
        lazy(() => resolveSignature(context, node.signature)),
      );
    case 'classReferenceType':
      return classReferenceType(
        naming,
        lazy(() => resolveReferencedClass(context, node.target)),
      );
    case 'fileType':
      return node.element ? fileType(naming, 'typed', resolveType(context, node.element)) : UNTYPED_FILE;
    case 'distinctType':
      return resolveDistinct(context, node, naming);
    case 'constantArgument':
      return resolveConstantArgument(context, node.value);
    default:
      return UNKNOWN;
  }
}

function resolveAhead(context: Context, node: TypeNode): Type {
  if (node.kind !== 'name' && node.kind !== 'member' && node.kind !== 'specialization')
    return resolveType(context, node);
  const isField = context.scope.kind === 'members' && !context.scope.hasTypes;
  const mayLookAhead = !isField || dialectAt(node).pointsAheadInStructures;
  const type = resolveReference(context, node, mayLookAhead ? TYPE_AHEAD : TYPE_NAME);
  context.annotate(node, type);
  return type;
}

function resolveReferencedClass(context: Context, node: TypeNode): Type {
  const type = resolveAhead(context, node);
  if (isLoose(type) || isClass(type)) return type;
  context.report(declarations.classExpected, node, typeName(type));
  return UNKNOWN;
}

function integerConstant(context: Context, node: Expression): bigint | undefined {
  const { type, constant } = constantValue(context, node);
  if (type.kind === 'integer' && typeof constant === 'bigint') return constant;
  if (!isLoose(type)) context.report(declarations.integerConstantExpected, node);
  return undefined;
}

function resolveString(context: Context, node: StringTypeNode, naming: TypeSymbol | undefined): Type {
  if (!node.length) return defaultString(switchesAt(node));
  const length = integerConstant(context, node.length) ?? 255n;
  const isValid = length >= 1n && length <= 255n;
  if (!isValid) context.report(declarations.stringLength, node.length);
  return stringType(naming, 'short', isValid ? Number(length) : 255);
}

function resolveSubrange(context: Context, node: Range, naming: TypeSymbol | undefined): Type {
  const [from, to] = [constantValue(context, node.low), constantValue(context, node.high)];
  if (isLoose(from.type)) return from.type;
  if (isLoose(to.type)) return to.type;
  const { constant: low } = from;
  const { constant: high } = to;
  if (!isOrdinal(from.type) || !isOrdinal(to.type) || typeof low !== 'bigint' || typeof high !== 'bigint') {
    context.report(declarations.ordinalConstantExpected, isOrdinal(from.type) ? node.high : node.low);
  } else if (!sameOrdinalFamily(from.type, to.type))
    context.report(declarations.boundsDiffer, node, typeName(from.type), typeName(to.type));
  else if (low > high && !context.scope.isGeneric) context.report(declarations.boundsReversed, node);
  else {
    const wider = to.type.size > from.type.size ? to.type : from.type;
    const host = wider.kind !== 'integer' ? hostOf(wider) : integerTypeFor(low, high);
    const size = host.kind === 'enum' ? Math.max(switchesAt(node).packEnum, integerTypeFor(low, high).size) : host.size;
    return ordinalType(host.kind, naming, low, high, size, host);
  }
  return UNKNOWN;
}

function resolveOrdinal(context: Context, node: TypeNode): Type {
  const type = resolveType(context, node);
  if (isLoose(type) || isOrdinal(type)) return type;
  context.report(declarations.ordinalTypeExpected, node, typeName(type));
  return UNKNOWN;
}

function resolveArray(context: Context, node: ArrayTypeNode, naming: TypeSymbol | undefined): Type {
  if (!node.indices.length) {
    const array = arrayType(naming, 'dynamic', INT64, UNKNOWN);
    // A dynamic array may hold arrays of its own type.
    if (naming && !naming.arity) naming.resolvedType = array;
    if (node.element) array.element = resolveType(context, node.element);
    return array;
  }
  const indices = node.indices.map((index) => resolveOrdinal(context, index));
  const packing = node.packing === 'packed' && switchesAt(node).bitPacking ? 'bitpacked' : node.packing;
  const element = node.element ? resolveType(context, node.element) : UNKNOWN;
  return indices.reduceRight(
    (inner, index, level) => arrayType(level ? undefined : naming, 'static', index, inner, packing),
    element,
  );
}

function resolveSet(context: Context, node: SetTypeNode, naming: TypeSymbol | undefined): Type {
  const element = resolveOrdinal(context, node.element);
  if (!isOrdinal(element)) return setType(naming, element);
  // A set of wide characters is cut down to the narrow ones.
  if (element.kind !== 'char' && (element.low < 0n || element.high > 255n)) {
    context.report(declarations.setTooLarge, node.element, typeName(element));
    return setType(naming, UNKNOWN);
  }
  const switches = switchesAt(node);
  const [low, high] = [Number(element.low), Math.min(255, Number(element.high))];
  if (!switches.packSet) return setType(naming, element, high < 32 ? 4 : 32);
  const unitBits = switches.packSet * 8;
  const size = (Math.floor(high / unitBits) - Math.floor(low / unitBits) + 1) * switches.packSet;
  return setType(naming, element, size === 3 ? 4 : size);
}

function resolveDistinct(context: Context, node: DistinctTypeNode, naming: TypeSymbol | undefined): Type {
  const base = resolveType(context, node.base);
  if (isLoose(base)) return base;
  if (base.kind === 'structure') {
    const copy = new Structure(base.flavor, naming, undefined, context);
    copy.original = base;
    copy.resolvedHeritage = heritageOf(base);
    base.hasHeirs = true;
    return copy;
  }
  if (isOrdinal(base)) return copyOfType(naming, base, { host: hostOf(base) });
  if (base.kind !== 'string' || !node.codePage) return copyOfType(naming, base);
  const codePage = Number(integerConstant(context, node.codePage) ?? 0);
  if (base.form !== 'ansi' || codePage < 0 || codePage > RAW_CODE_PAGE)
    context.report(rules.wrongCodePage, node.codePage);
  return copyOfType(naming, base, { codePage });
}
