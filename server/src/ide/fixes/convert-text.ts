import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { Type } from '../../semantics/model/types';
import { parametersOf } from '../../semantics/warnings/argument-access';
import type { Chain, Expression, Node } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { operandsOf } from '../editing/expressions';
import type { QuickFix } from './quick-fix';
import { bracketed, reportedValue, unitFor } from './reported-value';

const TITLE = phrase('Convert with `{0}`', 'Преобразовать с помощью `{0}`');

const TO_TEXT: Partial<Record<Type['kind'], string>> = { integer: 'IntToStr', real: 'FloatToStr' };
const FROM_TEXT: Partial<Record<Type['kind'], string>> = { integer: 'StrToInt', real: 'StrToFloat' };

/** Between characters, truth values and their codes. */
const BY_CODE: Readonly<Record<string, string | undefined>> = {
  'char integer': 'Ord',
  'boolean integer': 'Ord',
  'enum integer': 'Ord',
  'integer char': 'Chr',
};

const isText = (type: Type | undefined): boolean => type?.kind === 'string' || type?.kind === 'char';

function converter(from: Type | undefined, to: Type | undefined): string | undefined {
  if (!from || !to) return undefined;
  if (to.kind === 'string') return TO_TEXT[from.kind];
  return isText(from) ? FROM_TEXT[to.kind] : undefined;
}

function wantedType(value: Expression, parent: Node): Type | undefined {
  if (parent.kind === 'assignment') return typeOf(parent.target);
  return parent.kind === 'call' ? parametersOf(parent)?.[parent.args.indexOf(value)]?.type : undefined;
}

function convert(cursor: Cursor, values: readonly (readonly [Expression, string | undefined])[]): Fix[] {
  const converted = values.flatMap(([value, name]) => (name ? [{ value, name }] : []));
  if (converted.length === 0) return [];
  const [{ name: firstName }] = converted;
  const edits = converted.flatMap(({ value, name }) => bracketed(value, value, name));
  return [{ title: TITLE, args: [firstName], edits: [...unitFor(cursor, firstName, 'SysUtils'), ...edits] }];
}

/** In `'n=' + n` the numbers become text. Where a number is wanted of the sum, the texts become numbers. */
function convertOperands(cursor: Cursor, chain: Chain): Fix[] {
  const operands = operandsOf(chain);
  const number = operands.map(typeOf).find((type) => type && TO_TEXT[type.kind]);
  if (!number || !operands.some((operand) => isText(typeOf(operand)))) return [];
  const wanted = wantedType(chain, cursor.path[cursor.path.indexOf(chain) - 1]);
  const isJoined = chain.links.every(({ operator }) => operator === '+') && !(wanted && TO_TEXT[wanted.kind]);
  const nameFor = (operand: Expression): string | undefined => {
    const type = typeOf(operand);
    if (isJoined) return type && TO_TEXT[type.kind];
    return operand.kind === 'string' ? undefined : converter(type, number);
  };
  return convert(
    cursor,
    operands.map((operand) => [operand, nameFor(operand)]),
  );
}

/** For a number where text is wanted, and the other way round. */
export const convertText: QuickFix = {
  mends: 'any error',
  example: {
    before: "uses Math; var S: string; begin S := 'n=' <|>+ Max(1, 2) end.",
    after: "uses Math, SysUtils; var S: string; begin S := 'n=' + IntToStr(Max(1, 2)) end.",
  },

  fixes(problem) {
    const { cursor } = problem;
    if (!cursor.slot) return [];
    const [value, parent] = reportedValue(problem);
    const name = value && parent && converter(typeOf(value), wantedType(value, parent));
    // A literal that spells no number would fail when the program runs.
    const isHopeless = value?.kind === 'string' && !/^\s*[+-]?\d/.test(value.value);
    const byCode = value && parent && BY_CODE[`${typeOf(value)?.kind} ${wantedType(value, parent)?.kind}`];
    if (value && (name || byCode))
      return [byCode, isHopeless ? undefined : name].flatMap((it) => convert(cursor, [[value, it]]));
    const chain = value?.kind === 'chain' ? value : cursor.path.findLast((node) => node.kind === 'chain');
    return chain ? convertOperands(cursor, chain) : [];
  },
};
