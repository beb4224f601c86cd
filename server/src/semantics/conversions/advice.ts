import { advice } from '../../diagnostics/catalogue/advice';
import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix, Phrase } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import { typeOf } from '../model/annotations';
import { isInstance, isNumeric } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { equalTypes } from './equality';

const NUMBER = /^[+-]?\d+(\.\d+)?$/;

export const isAddressLike = (type: Type): boolean => type.kind === 'pointer' || isInstance(type);

/** How to get from a value to a type that it does not suit, where another language would have got there unasked. */
export function conversionAdvice(value: Value, to: Type): Phrase | undefined {
  const from = value.type;
  if (isNumeric(to)) return adviceForNumber(value, to);
  switch (to.kind) {
    case 'string':
      if (from.kind === 'integer') return advice.integerToText;
      return from.kind === 'real' ? advice.realToText : undefined;
    case 'char':
      if (from.kind === 'integer') return advice.codeToCharacter;
      return from.kind === 'string' ? advice.stringToCharacter : undefined;
    case 'boolean':
      if (isNumeric(from)) return advice.numberAsTruth;
      if (from.kind === 'string') return advice.textAsTruth;
      return isAddressLike(from) ? advice.addressAsTruth : undefined;
    case 'array':
      if (to.form !== 'static') return undefined;
      if (value.elements) return advice.listAsArray;
      return equalTypes(from, to) ? advice.arraysOfTwoTypes : undefined;
    default:
      return isAddressLike(to) && isIntegerLiteral(value, 0n) ? advice.zeroAsNil : undefined;
  }
}

function adviceForNumber(value: Value, to: Type): Phrase | undefined {
  const { type: from, node } = value;
  if (node.kind === 'string' && NUMBER.test(node.value)) return advice.quotedNumber;
  switch (from.kind) {
    case 'string':
      return to.kind === 'integer' ? advice.textToInteger : advice.textToReal;
    case 'real':
      return dividesIntegers(node) ? advice.quotientToInteger : advice.realToInteger;
    case 'char':
      return advice.characterToCode;
    case 'boolean':
      return advice.truthToNumber;
    default:
      return undefined;
  }
}

function dividesIntegers(node: Expression): boolean {
  if (node.kind !== 'chain' || !node.links.some(({ operator }) => operator === '/')) return false;
  return [node.first, ...node.links.map(({ operand }) => operand)].every((part) => typeOf(part)?.kind === 'integer');
}

const isIntegerLiteral = ({ node }: Value, value: bigint): boolean => node.kind === 'integer' && node.value === value;

/** The literal that was surely meant, where one of another type stands. */
export function literalFix(value: Value, to: Type): Fix | undefined {
  const text = meantLiteral(value, to);
  return text === undefined
    ? undefined
    : { title: fixTitles.changeTo, args: [text], edits: [{ span: value.node, text }] };
}

function meantLiteral(value: Value, to: Type): string | undefined {
  const { node } = value;
  if (node.kind === 'string') return isNumeric(to) && NUMBER.test(node.value) ? node.value : undefined;
  if (isIntegerLiteral(value, 1n)) return to.kind === 'boolean' ? 'True' : undefined;
  if (!isIntegerLiteral(value, 0n)) return undefined;
  if (to.kind === 'boolean') return 'False';
  return isAddressLike(to) ? 'nil' : undefined;
}
