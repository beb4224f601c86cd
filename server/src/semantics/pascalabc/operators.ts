import type { BinaryOperator } from '../../syntax/tree';
import { arithmetic } from '../expressions/arithmetic';
import { comparison } from '../expressions/comparisons';
import { textOfConstant } from '../expressions/constants';
import { applyOverloadedOperator } from '../expressions/overloaded';
import { BOOLEAN, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { Operation } from '../model/extension';
import { isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { areComparable, costOf, IMPOSSIBLE, plainValue } from './conversions';
import { commonType, isCharacters, promoted, typeOfVariable } from './inference';
import { elementOf, isBigInteger, isLibraryType, isNumber, libraryType, sequenceOf, tupleParts } from './library';
import { integerHolding, REAL, STRING } from './simple-types';

const ORDERINGS = new Set<BinaryOperator>(['<', '<=', '>', '>=']);
const ON_WHOLE_NUMBERS = new Set<BinaryOperator>(['div', 'mod', 'and', 'or', 'xor', 'shl', 'shr']);

const isSet = (type: Type): boolean =>
  type.kind === 'set' || type.kind === 'brackets' || ['HashSet', 'SortedSet'].some((name) => isLibraryType(type, name));

function onNumbers(context: Context, { node, place, operator, left, right }: Operation): Value | undefined {
  const type = promoted(left.type, right.type);
  if (operator === '**')
    return new Value(node, isBigInteger(left.type) && right.type.kind === 'integer' ? left.type : REAL);
  if (type.kind === 'real' && ON_WHOLE_NUMBERS.has(operator)) return undefined;
  const result = operator === '/' && type.kind !== 'real' ? REAL : type;
  const constant = arithmetic(context, node, place, operator, left, right)?.constant;
  const isWide = typeof constant === 'bigint' && result.kind === 'integer' && result.size < 8;
  return new Value(node, isWide ? integerHolding(constant) : result, Trait.None, constant);
}

/** Text takes a number after `+`, and is repeated by `*`. */
function onText({ node, operator, left, right }: Operation): Value | undefined {
  const types = [left.type, right.type];
  if (operator === '*') return types.some(({ kind }) => kind === 'integer') ? new Value(node, STRING) : undefined;
  if (operator !== '+' || !types.every((type) => isCharacters(type) || isNumber(type))) return undefined;
  const [first, second] = [textOfConstant(left), textOfConstant(right)];
  return new Value(
    node,
    STRING,
    Trait.InMemory,
    first === undefined || second === undefined ? undefined : first + second,
  );
}

function onCollections(context: Context, { node, operator, left, right }: Operation): Value | undefined {
  const [a, b] = [typeOfVariable(left), typeOfVariable(right)];
  const [first, second] = [elementOf(a), elementOf(b)];
  const result = (type: Type): Value => new Value(node, type, Trait.InMemory);
  if (operator === '*' && (a.kind === 'integer' || b.kind === 'integer')) return result(first ? a : b);
  if (isSet(a) && ['+', '-', '*'].includes(operator) && commonType(first!, second ?? b))
    return result(left.elements && second ? b : a);
  if (operator !== '+' || !commonType(first ?? a, second ?? b)) return undefined;
  if (first && second) return result(a.kind === 'array' || isLibraryType(a, 'List') ? a : sequenceOf(context, first));
  return result(sequenceOf(context, first ?? second!));
}

function compare(context: Context, { node, operator, left, right }: Operation): Value | undefined {
  const types = [left.type, right.type];
  if (types.every(isOrdinal)) return comparison(context, node, operator, left, right);
  const isOrdered = [isNumber, isCharacters, isSet, tupleParts].some((test) => types.every((type) => test(type)));
  const suits = ORDERINGS.has(operator) ? isOrdered : isOrdered || areComparable(left, right);
  return suits ? new Value(node, BOOLEAN) : undefined;
}

function contains({ node, left, right }: Operation): Value | undefined {
  const element = elementOf(typeOfVariable(right));
  const key = right.type.kind === 'structure' && right.type.specialization?.args[0];
  const suits =
    (isCharacters(right.type) && isCharacters(left.type)) ||
    (element && areComparable(left, plainValue(right, element))) ||
    (element && key && costOf(left, key) < IMPOSSIBLE);
  return suits ? new Value(node, BOOLEAN) : undefined;
}

function builtIn(context: Context, operation: Operation): Value | undefined {
  const { node, operator, left, right } = operation;
  const types = [left.type, right.type];
  if (operator === 'in' || operator === 'not in') return contains(operation);
  if (ORDERINGS.has(operator) || operator === '=' || operator === '<>') return compare(context, operation);
  if (types.every(isNumber)) return onNumbers(context, operation);
  if (operator === '??') return new Value(node, commonType(left.type, right.type) ?? UNKNOWN);
  const text = types.some(isCharacters) ? onText(operation) : undefined;
  const hasCollection = [left, right].some((each) => !isCharacters(each.type) && elementOf(typeOfVariable(each)));
  return text ?? (hasCollection ? onCollections(context, operation) : undefined);
}

/** What is left undefined here is an operation on Booleans, or a mistake: the common rule does either. */
export function operate(context: Context, operation: Operation): Value | undefined {
  const { node, place, operator, left, right } = operation;
  if (operator === 'is') return new Value(node, BOOLEAN);
  if (operator === 'as') return new Value(node, right.type, Trait.InMemory);
  if (operator === '=>')
    return new Value(node, libraryType(context, 'KeyValuePair', [left, right].map(typeOfVariable)));
  const types = [left.type, right.type];
  if (types.some(isLoose)) return looseValue(node);
  const structures = types.filter((type) => type.kind === 'structure');
  const declared = structures.length
    ? applyOverloadedOperator(context, node, place, operator, [left, right])
    : undefined;
  // A class that the library describes in part may have operators that it does not list.
  return declared ?? builtIn(context, operation) ?? (structures.some(({ gap }) => gap) ? looseValue(node) : undefined);
}
