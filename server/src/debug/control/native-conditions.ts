import type { BinaryOperator, Expression } from '../../syntax/tree';
import { At, type Entry, Tag } from '../dwarf/entries';
import type { Row } from '../dwarf/lines';
import { plainLocation } from '../dwarf/locations';
import type { Target } from '../target';

interface Translated {
  readonly code: string;
  readonly isBoolean: boolean;
}

const C_TYPES: Readonly<Record<number, string>> = { 1: 'char', 2: 'short', 4: 'int', 8: 'long long' };
const COMPARISONS: Partial<Record<BinaryOperator, string>> = {
  '=': '==',
  '<>': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const ARITHMETIC: Partial<Record<BinaryOperator, string>> = { '+': '+', '-': '-', '*': '*', div: '/', mod: '%' };
const LOGIC: Partial<Record<BinaryOperator, string>> = { and: '&&', or: '||' };

function apply(operator: BinaryOperator, left?: Translated, right?: Translated): Translated | undefined {
  if (!left || !right || left.isBoolean !== right.isBoolean) return undefined;
  const symbol = left.isBoolean ? LOGIC[operator] : (COMPARISONS[operator] ?? ARITHMETIC[operator]);
  return symbol ? { code: `(${left.code}${symbol}${right.code})`, isBoolean: !(operator in ARITHMETIC) } : undefined;
}

/**
 * A condition on integer variables, in C, so that gdb passes over most turns of a long loop without asking us.
 * Undefined for any other. It holds only numbers and registers, and none of the user's text.
 */
export function nativeCondition(target: Target, row: Row, condition: Expression): string | undefined {
  const { program, sources, machine, types } = target;
  const routine = program.routineAt(row.address)?.entry;
  if (!routine || sources.declarationsOf(routine.unit).subjectsAt(row).length > 0) return undefined;
  // In a method or a nested routine, a name that is not its own may be a field or an outer variable.
  const seesGlobals = !routine.children.some(({ name }) => /^(this|\$?self|\$?parentfp)$/.test(name));

  function entryOf(name: string): Entry | undefined {
    const local = routine?.children.find((each) => each.name.toUpperCase() === name);
    if (local || !seesGlobals) return local;
    const [global] = program.named(name, routine?.unit);
    return global && !sources.declarationsOf(global.unit).globals.get(name)?.isThreadVariable ? global : undefined;
  }

  function variable(name: string): Translated | undefined {
    const entry = entryOf(name.toUpperCase());
    const type = types.of(entry?.tag === Tag.Variable || entry?.tag === Tag.Parameter ? entry.type : undefined);
    const place = plainLocation(entry?.block(At.Location), machine.pointerSize);
    if (!place || type.kind !== 'integer' || (type.size === 8 && !type.isSigned)) return undefined;
    const address =
      place.register === undefined
        ? machine.addressExpression(place.offset)
        : `(char*)${machine.registerName(place.register)}+${place.offset}`;
    return {
      code: `(long long)*(${type.isSigned ? 'signed' : 'unsigned'} ${C_TYPES[type.size]}*)(${address})`,
      isBoolean: false,
    };
  }

  function translate(expression: Expression): Translated | undefined {
    switch (expression.kind) {
      case 'integer':
        return expression.value < 2n ** 63n ? { code: `${expression.value}LL`, isBoolean: false } : undefined;
      case 'name':
        return variable(expression.text);
      case 'parenthesized':
        return translate(expression.inner);
      case 'chain':
        return expression.links.reduce(
          (left, { operator, operand }) => apply(operator, left, translate(operand)),
          translate(expression.first),
        );
      default:
        return undefined;
    }
  }

  const translated = translate(condition);
  return translated?.isBoolean ? translated.code : undefined;
}
