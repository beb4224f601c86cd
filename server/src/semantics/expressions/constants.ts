import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import type { Expression } from '../../syntax/tree';
import {
  BOOLEAN,
  CHAR,
  DELPHI_CHAR,
  EXTENDED,
  SINGLE,
  STRING_LITERAL,
  WIDE_LITERAL,
  WIDECHAR,
} from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { hostOf, integerTypeFor, isInterface, isLoose, isSigned } from '../model/type-queries';
import type { OrdinalType } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { check } from './check';

/** The constant evaluator: checks an expression that must be constant. The value is loose when it is not. */
export function constantValue(context: Context, node: Expression): Value {
  const value = check(context, node);
  if (value.constant !== undefined || isLoose(value.type)) return value;
  if (isInterface(value.type) && value.is(Trait.Type))
    return new Value(node, context.stage.units.systemType('TGuid'), Trait.Static);
  if (value.elements?.some((element) => isLoose(element.type)))
    return looseValue(node, value.elements.find((element) => isLoose(element.type))!.type);
  if (value.symbol?.kind === 'constant' && !value.symbol.isResourceString) return value;
  context.report(declarations.constantExpected, node);
  return looseValue(node);
}

/** An integer constant has the narrowest type that holds it. */
export const integerValue = (node: Expression, value: bigint): Value =>
  new Value(node, integerTypeFor(value, value), Trait.None, value);

export const booleanValue = (node: Expression, value: boolean | undefined): Value =>
  new Value(node, BOOLEAN, Trait.None, value === undefined ? undefined : BigInt(value));

/** A real constant is a `Single` when that loses nothing. */
export const realValue = (node: Expression, value: number): Value =>
  new Value(node, Math.fround(value) === value ? SINGLE : EXTENDED, Trait.None, value);

export function stringValue(node: Expression, text: string, isWide: boolean): Value {
  if (dialectAt(node).hasUtf16Strings)
    return text.length === 1
      ? new Value(node, DELPHI_CHAR, Trait.None, BigInt(text.charCodeAt(0)))
      : new Value(node, STRING_LITERAL, Trait.InMemory, text);
  const hasUnicodeLetters = node.origin.switches.features.unicodestrings;
  if (text.length !== 1) return new Value(node, isWide ? WIDE_LITERAL : STRING_LITERAL, Trait.InMemory, text);
  const code = text.charCodeAt(0);
  return new Value(
    node,
    isWide || (code > 255 && hasUnicodeLetters) ? WIDECHAR : CHAR,
    Trait.None,
    BigInt(isWide || code < 256 || hasUnicodeLetters ? code : oneByte(code)),
  );
}

/** A letter beyond Latin-1 is one byte in the code page that the file was saved in. Alphabets keep their order. */
const oneByte = (code: number): number => (code >= 0x410 && code <= 0x44f ? code - 0x350 : 0x80 + (code % 0x40));

/** The characters of a character or string constant. */
export function textOfConstant({ constant, type }: Pick<Value, 'constant' | 'type'>): string | undefined {
  if (typeof constant === 'string') return constant;
  return type.kind === 'char' && typeof constant === 'bigint' ? String.fromCharCode(Number(constant)) : undefined;
}

/** Cuts an integer to the size of a type, as a cast does. */
export function wrapTo(value: bigint, type: OrdinalType): bigint {
  return isSigned(hostOf(type)) || (type.kind === 'enum' && value < 0n)
    ? BigInt.asIntN(type.size * 8, value)
    : BigInt.asUintN(type.size * 8, value);
}
