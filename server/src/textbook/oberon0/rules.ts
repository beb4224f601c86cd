import { teachingMeaning } from '../../diagnostics/catalogue/teaching';
import { type Span, spanOver } from '../../text/span';
import type { Cursor } from '../front-end/cursor';
import type { Token } from '../front-end/scanner';
import { MAX_INTEGER } from './lexicon';
import { BOOLEAN, INTEGER, type Obj, type Type, UNKNOWN } from './objects';

/** What the parser knows of an expression that it has read. */
export interface Item {
  readonly type: Type;
  readonly span: Span;
  /** Set for a constant. */
  readonly value?: number;
  readonly isVariable?: boolean;
}

export const RELATIONS = ['=', '#', '<', '<=', '>', '>='];

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  DIV: (a, b) => Math.floor(a / b),
  MOD: (a, b) => a - b * Math.floor(a / b),
  '&': (a, b) => a & b,
  OR: (a, b) => a | b,
  '=': (a, b) => a === b,
  '#': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The type rules, and constant folding. Each `require` reports an item that breaks its rule, and says whether it held. */
export class Rules {
  constructor(private readonly cursor: Cursor) {}

  require(wanted: Type, { type, span }: Item): boolean {
    const fits = type === wanted || type === UNKNOWN || wanted === UNKNOWN;
    if (!fits && type.name === wanted.name) this.cursor.report(teachingMeaning.separateTypes, span, type.name);
    else if (!fits) this.cursor.report(teachingMeaning.mismatch, span, wanted.name, type.name);
    return fits;
  }

  requireVariable({ type, span, isVariable }: Item): boolean {
    if (isVariable || type === UNKNOWN) return true;
    this.cursor.report(teachingMeaning.notVariable, span);
    return false;
  }

  requireConstant({ type, span, value }: Item): boolean {
    if (value === undefined && type !== UNKNOWN) this.cursor.report(teachingMeaning.notConstant, span);
    return value !== undefined;
  }

  unary(operator: Token, operand: Item): Item {
    const type = operator.kind === '~' ? BOOLEAN : INTEGER;
    const span = spanOver(operator.span, operand.span);
    if (!this.require(type, operand) || operand.type === UNKNOWN) return { type: UNKNOWN, span };
    if (operand.value === undefined) return { type, span };
    return {
      type,
      span,
      value: type === BOOLEAN ? 1 - operand.value : Number(OPERATIONS[operator.kind](0, operand.value)),
    };
  }

  binary(left: Item, operator: Token, right: Item): Item {
    const { kind } = operator;
    const span = spanOver(left.span, right.span);
    const wrong: Item = { type: UNKNOWN, span };
    const operands = this.operandType(kind, left, right);
    if (!this.require(operands, left) || !this.require(operands, right)) return wrong;
    if (left.type === UNKNOWN || right.type === UNKNOWN) return wrong;
    if ((kind === 'DIV' || kind === 'MOD') && right.value === 0) {
      this.cursor.report(teachingMeaning.divisionByZero, right.span);
      return wrong;
    }
    const type = RELATIONS.includes(kind) ? BOOLEAN : operands;
    if (left.value === undefined || right.value === undefined) return { type, span };
    const value = Number(OPERATIONS[kind](left.value, right.value));
    if (value <= MAX_INTEGER && value >= -MAX_INTEGER - 1) return { type, span, value };
    this.cursor.report(teachingMeaning.overflow, span);
    return wrong;
  }

  /** The type of `array[index]`. */
  element({ type, span }: Item, index: Item): Type {
    if (type.form !== 'array') {
      if (type !== UNKNOWN) this.cursor.report(teachingMeaning.notArray, span, type.name);
      return UNKNOWN;
    }
    const { value } = index;
    if (this.require(INTEGER, index) && value !== undefined && type.length && (value < 0 || value >= type.length)) {
      this.cursor.report(teachingMeaning.badIndex, index.span, value, type.length - 1);
    }
    return type.element;
  }

  call(name: Token, { parameters }: Obj, args: readonly Item[]): void {
    if (!parameters) return;
    if (args.length > parameters.length || parameters.slice(args.length).some((each) => !each.isOptional)) {
      return this.cursor.report(teachingMeaning.argumentCount, name.span, name.text, parameters.length, args.length);
    }
    args.forEach((argument, index) => {
      const { type, isVar } = parameters[index];
      if (!isVar || this.requireVariable(argument)) this.require(type, argument);
    });
  }

  private operandType(operator: string, left: Item, right: Item): Type {
    if (operator === '&' || operator === 'OR') return BOOLEAN;
    const comparesTruth = (left.type === UNKNOWN ? right : left).type === BOOLEAN;
    return (operator === '=' || operator === '#') && comparesTruth ? BOOLEAN : INTEGER;
  }
}
