import { keyOf, type NameKey } from '../../syntax/names';
import type { RoutineDeclaration } from '../../syntax/tree';

/** Delphi's words for the operators. */
const OPERATOR_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    implicit: ':=',
    negative: '-',
    positive: '+',
    logicalnot: 'not',
    equal: '=',
    notequal: '<>',
    greaterthan: '>',
    greaterthanorequal: '>=',
    lessthan: '<',
    lessthanorequal: '<=',
    add: '+',
    subtract: '-',
    multiply: '*',
    divide: '/',
    intdivide: 'div',
    modulus: 'mod',
    leftshift: 'shl',
    rightshift: 'shr',
    logicaland: 'and',
    logicalor: 'or',
    logicalxor: 'xor',
    bitwiseand: 'and',
    bitwiseor: 'or',
    bitwisexor: 'xor',
    '<<': 'shl',
    '>>': 'shr',
  }),
);

/** Delphi takes a static function with an operator's inner name, `&&op_Addition`, for that operator. */
const CALLED_OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    implicit: ':=',
    explicit: 'explicit',
    unarynegation: '-',
    unaryplus: '+',
    logicalnot: 'not',
    equality: '=',
    inequality: '<>',
    greaterthan: '>',
    greaterthanorequal: '>=',
    lessthan: '<',
    lessthanorequal: '<=',
    addition: '+',
    subtraction: '-',
    multiply: '*',
    division: '/',
    intdivide: 'div',
    modulus: 'mod',
    in: 'in',
  }).map(([word, operator]) => [`&op_${word}`, operator]),
);

const operatorKeys = new Map<string, NameKey>();

/** The key of an operator such as `+`, `:=` or `explicit`. No name can have it. */
export function operatorKey(operator: string): NameKey {
  let key = operatorKeys.get(operator);
  if (key === undefined) operatorKeys.set(operator, (key = keyOf(`operator ${operator}`)));
  return key;
}

/** The operator that a declaration overloads, spelt as `operatorKey` takes it. */
export function operatorOf({ name }: RoutineDeclaration): string {
  const spelling = name.text.toLowerCase();
  return OPERATOR_WORDS.get(spelling) ?? spelling;
}

export function routineKey(declaration: RoutineDeclaration): NameKey {
  const { keyword } = declaration.signature;
  if (keyword === 'operator') return operatorKey(operatorOf(declaration));
  const called = declaration.isClass && CALLED_OPERATORS.get(declaration.name.text.toLowerCase().replace(/^&+/, '&'));
  if (called) return operatorKey(called);
  // These are never called by name, and may share one with an ordinary constructor.
  if (declaration.isClass && (keyword === 'constructor' || keyword === 'destructor')) return keyOf(`class ${keyword}`);
  return declaration.name.key;
}
