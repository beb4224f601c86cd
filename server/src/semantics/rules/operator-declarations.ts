import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Switches } from '../../syntax/dialect';
import type { Dialect } from '../../syntax/dialects/row';
import { equalTypes, identicalTypes } from '../conversions/equality';
import { hasUnknownMembers, memberLevels } from '../lookup/members';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { operatorOf } from '../model/routine-keys';
import type { RoutineSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isDynamicArray, isInstance, isLoose, isNumeric, isOrdinal, isText } from '../model/type-queries';
import type { Type } from '../model/types';

const UNARY = new Set([
  ':=',
  'explicit',
  'not',
  'inc',
  'dec',
  'enumerator',
  'initialize',
  'finalize',
  'addref',
  'trunc',
  'round',
]);
const BINARY = new Set('+ - * / ** = <> < <= > >= >< div mod and or xor shl shr in copy assign'.split(' '));
const MANAGEMENT = ['initialize', 'finalize', 'addref', 'copy', 'assign'];
const EQUALITIES = ['=', '<>'];
const ORDERINGS = [...EQUALITIES, '<', '<=', '>', '>='];
const RATIONAL = ['+', '-', '*', '/'];
const LOGICAL = ['and', 'or', 'xor'];

/** The binary operators that the language itself has for these operands, and so cannot be overloaded. */
function builtInOperators(a: Type, b: Type, features: Switches['features']): readonly string[] {
  const isScalar = (type: Type): boolean => isNumeric(type) || type.kind === 'boolean' || type.kind === 'char';
  if (a.kind === 'integer' && b.kind === 'integer')
    return [...ORDERINGS, ...RATIONAL, ...LOGICAL, 'div', 'mod', 'shl', 'shr'];
  if (isNumeric(a) && isNumeric(b)) return [...ORDERINGS, ...RATIONAL];
  if (a.kind === 'boolean' && b.kind === 'boolean') return [...ORDERINGS, ...LOGICAL];
  if (isText(a) && isText(b))
    return [...ORDERINGS, '+', ...(a.kind === 'pointer' && b.kind === 'pointer' ? ['-'] : [])];
  if ((isScalar(a) && isScalar(b)) || (a.kind === 'enum' && b.kind === 'enum')) return ORDERINGS;
  if (a.kind === 'set' && b.kind === 'set') return [...ORDERINGS, '+', '-', '*', '><'];
  if (isOrdinal(a) && b.kind === 'set') return ['in'];
  if (a.kind === 'pointer' && b.kind === 'integer') return ['+', '-'];
  if (a.kind === 'integer' && b.kind === 'pointer') return ['+'];
  if (a.kind === 'pointer' && b.kind === 'pointer') return [...ORDERINGS, '-'];
  if (isDynamicArray(a) && isDynamicArray(b)) return features.arrayoperators ? [...EQUALITIES, '+'] : EQUALITIES;
  return [a, b].every((type) => isInstance(type) || type.kind === 'pointer') ? EQUALITIES : [];
}

function operandCounts(operator: string, dialect: Dialect): readonly number[] {
  if (dialect.managesRecordsThroughSelf && (operator === 'initialize' || operator === 'finalize')) return [0, 1];
  if (UNARY.has(operator)) return [1];
  return operator === '+' || operator === '-' ? [1, 2] : [2];
}

function isBuiltIn(operator: string, [a, b]: readonly Type[], { features }: Switches): boolean {
  if (b) return builtInOperators(a, b, features).includes(operator);
  return isOrdinal(a) ? !(operator === 'not' && a.kind === 'enum') : a.kind === 'real' && operator !== 'not';
}

export function checkOperatorDeclaration(context: Context, routine: RoutineSymbol): void {
  const {
    declaration,
    signature: { parameters, result, isDamaged },
    owner,
  } = routine;
  const operator = operatorOf(declaration);
  const types = parameters.map(({ type }) => type);
  const { name } = declaration;
  if (isDamaged) return;
  const isKnown = UNARY.has(operator) || BINARY.has(operator) || dialectAt(name).hasNamedOperators;
  if (!isKnown || (owner?.flavor === 'class' && !dialectAt(name).hasOperatorsInClasses))
    return context.report(rules.notAnOperator, name, name.text);
  if (result.kind === 'void' && !MANAGEMENT.includes(operator)) return context.report(rules.resultTypeNeeded, name);
  if ([...types, result].some(isLoose) || context.stage.units.isSystem(routine.module)) return;
  const counts = operandCounts(operator, dialectAt(name));
  const [a] = types;
  if (routine.scope?.frame) context.report(rules.onlyGlobal, name, 'operator');
  else if (!counts.includes(types.length)) context.report(rules.operandCount, name, name.text, counts.join(' / '));
  else if (operator === ':=' || operator === 'explicit') checkConversion(context, routine, a, operator === 'explicit');
  else if (operator === 'enumerator') checkEnumerator(context, routine);
  else if (MANAGEMENT.includes(operator)) checkManagement(context, routine, operator);
  else if ((operator === 'inc' || operator === 'dec') && !isOrdinal(a) && !equalTypes(a, result))
    context.report(rules.operatorHeader, name, name.text, `(${typeName(a)}): ${typeName(a)}`);
  else if (isBuiltIn(operator, types, switchesAt(name))) {
    context.report(rules.operatorIsBuiltIn, name, name.text, types.map((type) => typeName(type)).join(', '));
  } else if (owner && ![...types, result].some((type) => type.kind === 'structure' && type.node === owner.node)) {
    context.report(rules.operatorOfOtherTypes, name, owner.name);
  }
}

function checkConversion(
  context: Context,
  { declaration: { name }, type: to, owner }: RoutineSymbol,
  from: Type,
  isExplicit: boolean,
): void {
  const areAlike =
    (isNumeric(from) && to.kind === 'real') ||
    (from.kind === to.kind && (from.kind === 'integer' || from.kind === 'boolean'));
  const isCastable = isExplicit && isOrdinal(from) && isOrdinal(to);
  const isOwnCopy = owner !== undefined && dialectAt(name).convertsRecordsToThemselves;
  if ((identicalTypes(from, to) && !isOwnCopy) || areAlike || isCastable)
    context.report(rules.conversionIsBuiltIn, name, typeName(from), typeName(to));
}

function checkEnumerator(context: Context, { declaration: { name }, type }: RoutineSymbol): void {
  if (
    !hasUnknownMembers(type) &&
    !memberLevels(context, type).some(({ members }) => members.symbols.some((member) => member.kind === 'property'))
  ) {
    context.report(rules.notAnEnumerator, name, typeName(type));
  }
}

/** The operators that the compiler calls as a record comes and goes. */
function checkManagement(
  context: Context,
  { declaration: { name }, signature, owner }: RoutineSymbol,
  operator: string,
): void {
  if (dialectAt(name).hasFreeManagementHeaders) return;
  const modes = operator === 'copy' ? ['constref', 'var'] : ['var'];
  const suits = signature.parameters.every(
    ({ mode, type }, index) => mode === modes[index] && type.kind === 'structure' && type.node === owner?.node,
  );
  if (!suits)
    context.report(
      rules.operatorHeader,
      name,
      name.text,
      `(${modes.map((mode) => `${mode} ${owner?.name ?? 'record'}`).join('; ')})`,
    );
}
