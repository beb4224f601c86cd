import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type { Expression, Member, Name, Specialization, TypeNode } from '../../syntax/tree';
import { asSet } from '../expressions/brackets';
import { constantValue } from '../expressions/constants';
import { gapBehind, gapInTypeName } from '../lookup/doubt';
import { findMember, findTypeArgument } from '../lookup/members';
import { lookup, lookupQualifier, TYPE_NAME, type Wanted } from '../lookup/names';
import { reportNoMember, reportUndeclared } from '../lookup/report-name';
import { findInUnit } from '../lookup/unit-members';
import { DEPENDENT, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { type PascalSymbol, TypeSymbol, withType } from '../model/symbols';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { typeOfConstantArgument } from './constant-arguments';
import { specializeType } from './generics';
import { resolveType } from './resolve-type';

/** The type that a name, a dotted name or a specialisation denotes. */
export function resolveReference(
  context: Context,
  node: Name | Member | Specialization,
  wanted: Wanted = TYPE_NAME,
): Type {
  if (node.kind === 'specialization') return resolveSpecialization(context, node, wanted);
  const symbol = findReferent(context, node, wanted);
  const name = node.kind === 'name' ? node : node.name;
  if (!symbol) return UNKNOWN;
  if (symbol.kind === 'type') return typeOfSymbol(context, symbol, name);
  const isOwnName = symbol.kind === 'variable' && symbol.isResolving;
  if (gapInTypeName(context, node)) return UNKNOWN;
  context.reportAbout(symbol, notes.declaredHere, isOwnName ? names.namedAsOwnType : names.notAType, name, name.text);
  return UNKNOWN;
}

export function typeOfSymbol(context: Context, symbol: TypeSymbol, use: Expression): Type {
  if (symbol.duplicate) return UNKNOWN;
  if (symbol.resolvedType || !symbol.isResolving) return symbol.type;
  context.report(declarations.cycle, use, symbol.text);
  return UNKNOWN;
}

/** A name among type arguments may be a constant's, where the compiler has constant parameters. */
export function resolveTypeArgument(context: Context, node: TypeNode): Type {
  const symbol = node.kind === 'name' ? lookup(context, node.key, TYPE_NAME) : undefined;
  if (node.kind !== 'name' || symbol?.kind !== 'constant') return resolveType(context, node);
  return resolveConstantArgument(context, node);
}

export function resolveConstantArgument(context: Context, node: Expression): Type {
  const value = constantValue(context, node);
  return typeOfConstantArgument(value.elements ? asSet(context, value) : value);
}

function resolveSpecialization(context: Context, node: Specialization, wanted: Wanted): Type {
  const generic = findReferent(context, node.target, { ...wanted, arity: node.args.length });
  const args = node.args.map((argument) => resolveTypeArgument(context, argument));
  if (generic?.kind !== 'type') return UNKNOWN;
  return generic.arity ? specializeType(context, generic, args, node) : generic.type;
}

/** The symbol that a possibly dotted name ends in. Whatever is not found has been reported. */
function findReferent(context: Context, node: Name | Member, wanted: Wanted, find = lookup): PascalSymbol | undefined {
  if (node.kind === 'member') return findQualified(context, node, wanted);
  const symbol = find(context, node.key, wanted);
  if (symbol) context.bind(node, symbol);
  else reportUndeclared(context, node, wanted);
  return symbol;
}

function findQualified(context: Context, { target, name }: Member, wanted: Wanted): PascalSymbol | undefined {
  const qualifier = findQualifier(context, target);
  if (!qualifier) context.bindInDoubt(name, gapBehind(target));
  if (name.key === NO_NAME || !qualifier) return undefined;
  if (qualifier.kind === 'unit') return findInUnit(context, qualifier, name, wanted);
  const { type } = qualifier;
  if (isLoose(type)) return type === UNKNOWN ? undefined : withType(new TypeSymbol(name, undefined), DEPENDENT);
  const member = findMember(context, type, name.key, wanted) ?? findTypeArgument(context, type, name.key);
  if (member) context.bind(name, member);
  else reportNoMember(context, type, name);
  return member;
}

function findQualifier(context: Context, node: Expression): PascalSymbol | undefined {
  if (node.kind === 'name' || node.kind === 'member') return findReferent(context, node, TYPE_NAME, lookupQualifier);
  return node.kind === 'specialization'
    ? withType(new TypeSymbol('', undefined), resolveType(context, node))
    : undefined;
}
