import { syntax } from '../../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../../lexer/token';
import { startsLine } from '../../parser/layout';
import type { Parser } from '../../parser/parser';
import { code } from '../explanations';
import { nextLine } from '../fences';
import { nameAt, readAs, spanOfTokens, textOfTokens, touchesNext, type Habit } from './habit';

const ENDS_STATEMENT = tokenSet(Token.Semicolon, Token.End, Token.Else, Token.Until, Token.EndOfFile, Token.Cut);
// prettier-ignore
const BEFORE_STATEMENT = tokenSet(
  Token.Semicolon, Token.Begin, Token.Then, Token.Do, Token.Else, Token.Colon, Token.Repeat, Token.Try, Token.Finally,
  Token.Except,
);
const LONGEST_STATEMENT = 100;

/** Words that Pascal has under another name, where nothing else about them differs. */
const SYNONYMS = new Map<string, readonly [string, ...Token[]]>([
  ['elseif', ['else if', Token.Else, Token.If]],
  ['elsif', ['else if', Token.Else, Token.If]],
  ['elif', ['else if', Token.Else, Token.If]],
  ['switch', ['case', Token.Case]],
  ['catch', ['except', Token.Except]],
  ['throw', ['raise', Token.Raise]],
  ['foreach', ['for', Token.For]],
  ['import', ['uses', Token.Uses]],
  ['using', ['uses', Token.Uses]],
  ['def', ['procedure', Token.Procedure]],
  ['void', ['procedure', Token.Procedure]],
  ['struct', ['record', Token.Record]],
]);

// prettier-ignore
const TYPE_WORDS = new Map(Object.entries({
  int: 'Integer', integer: 'Integer', long: 'Int64', float: 'Real', real: 'Real', double: 'Double', bool: 'Boolean',
  boolean: 'Boolean', char: 'Char',
}));

/** The first token from `first` on that is one of `kinds`, or ends the statement. */
function endFrom(p: Parser, first: number, kinds = ENDS_STATEMENT): number {
  let end = first;
  while (end < first + LONGEST_STATEMENT && !kinds[p.rawKindAt(end)] && !ENDS_STATEMENT[p.rawKindAt(end)]) end++;
  return end;
}

const startsStatement = (p: Parser, index: number): boolean =>
  p.block !== undefined && BEFORE_STATEMENT[p.rawKindAt(index - 1)] === 1;

const returnValue: Habit = (p, first) => {
  if (nameAt(p, first) !== 'return' || !startsStatement(p, first) || startsLine(p, first + 1)) return undefined;
  const end = endFrom(p, first + 1);
  const isOnOneLine = end <= (nextLine(p, first) ?? first);
  const text = isOnOneLine ? `Exit(${textOfTokens(p, first + 1, end)})` : undefined;
  const span = spanOfTokens(p, first, isOnOneLine ? end : first + 1);
  return readAs(p, { first, end: first + 1, as: [Token.Hole, Token.Assign], message: syntax.noReturn, span, text });
};

const synonym: Habit = (p, index) => {
  const [own, ...as] = SYNONYMS.get(nameAt(p, index)) ?? [''];
  if (!own) return undefined;
  const args = [code(own), code(p.textAt(index))];
  const patch = readAs(p, { first: index, end: index + 1, as, message: syntax.foreignWord, args, text: own });
  if (as[0] !== Token.Else || index <= p.floor || p.rawKindAt(index - 1) !== Token.Semicolon) return patch;
  const { fix, ...diagnostic } = patch.explain();
  const edits = [{ span: p.spanAt(index - 1), text: '' }, ...(fix?.edits ?? [])];
  return { ...patch, index: index - 1, removed: 2, explain: () => ({ ...diagnostic, fix: fix && { ...fix, edits } }) };
};

/** `x++` and `--x`. `last` is the second sign. */
const increment: Habit = (p, last) => {
  const [first, end, kind] = [last - 1, last + 1, p.rawKindAt(last)];
  if ((kind !== Token.Plus && kind !== Token.Minus) || p.rawKindAt(first) !== kind || !touchesNext(p, first))
    return undefined;
  const routine = kind === Token.Plus ? 'Inc' : 'Dec';
  const sign = code(textOfTokens(p, first, end));
  let start = first;
  while (
    start > first - LONGEST_STATEMENT &&
    !BEFORE_STATEMENT[p.rawKindAt(start - 1)] &&
    p.rawKindAt(start - 1) !== Token.Assign
  )
    start--;
  const stop = endFrom(p, end);
  if (!startsStatement(p, start) || start < first === end < stop) {
    return readAs(p, { first, end, as: [], message: syntax.noIncrement, args: [code(`${routine}(x)`), sign] });
  }
  const text = `${routine}(${start < first ? textOfTokens(p, start, first) : textOfTokens(p, end, stop)})`;
  const [span, args] = [spanOfTokens(p, start, stop), [code(text), sign]];
  const as = start < first ? [Token.Assign, Token.Hole] : [Token.Hole, Token.Assign];
  return readAs(p, { first, end, as, message: syntax.noIncrement, args, span, text });
};

const step: Habit = (p, first, { at, expected }) => {
  if (first !== at || expected !== Token.Do || !['step', 'by'].includes(nameAt(p, first))) return undefined;
  const end = endFrom(p, first, tokenSet(Token.Do, Token.Begin));
  const size = end > first + 1 ? textOfTokens(p, first + 1, end) : '';
  let direction = first;
  while (direction > p.floor && ![Token.To, Token.Downto].includes(p.rawKindAt(direction))) direction--;
  const patch = readAs(p, { first, end, as: [], message: syntax.noStep });
  if (size !== '1' && size !== '-1') return patch;
  const text = `${size === '1' ? 'to' : 'downto'} ${textOfTokens(p, direction + 1, first)}`;
  const whole = readAs(p, { first: direction, end, as: [], message: syntax.noStep, text });
  return { ...patch, explain: () => ({ ...patch.explain(), fix: whole.explain().fix }) };
};

/** `for i in 1..9`. */
const rangeLoop: Habit = (p, dots, { expected, site }) => {
  if (p.rawKindAt(dots) !== Token.DotDot || expected !== Token.Do) return undefined;
  let first = dots;
  while (first > site.mark.pos && p.rawKindAt(first) !== Token.In) first--;
  if (p.rawKindAt(first - 2) !== Token.For) return undefined;
  const text = `:= ${textOfTokens(p, first + 1, dots)} to `;
  return readAs(p, {
    first,
    end: dots + 1,
    as: [Token.Assign, Token.Hole, Token.To],
    message: syntax.foreignFor,
    text,
  });
};

/** `for (i = 0; i < n; i++)`. */
const loopOfC: Habit = (p, first) => {
  if (p.rawKindAt(first) !== Token.OpenParen || p.rawKindAt(first - 1) !== Token.For) return undefined;
  let end = first + 1;
  for (let depth = 1; depth > 0; end++) {
    if (end > first + LONGEST_STATEMENT) return undefined;
    depth += Number(p.rawKindAt(end) === Token.OpenParen) - Number(p.rawKindAt(end) === Token.CloseParen);
  }
  if (p.rawKindAt(end) === Token.Do) end++;
  const as = [Token.Hole, Token.Assign, Token.Hole, Token.To, Token.Hole, Token.Do];
  return readAs(p, { first, end, as, message: syntax.foreignFor });
};

/** `int x` and `int x = 1`. */
const typeBeforeName: Habit = (p, first, { site }) => {
  const type = p.rawKindAt(first) === Token.String ? 'string' : TYPE_WORDS.get(nameAt(p, first));
  if (!type || first !== site.mark.pos || !nameAt(p, first + 1) || startsLine(p, first + 1)) return undefined;
  const end = endFrom(p, first + 1, tokenSet(Token.Equal, Token.Assign));
  const text = `${textOfTokens(p, first + 1, end)}: ${type}`;
  const reading = { first, message: syntax.typeBeforeName, args: [code(text)], span: spanOfTokens(p, first, end) };
  if (p.block) return readAs(p, { ...reading, end: endFrom(p, end), as: [] });
  const names = Array.from({ length: end - first - 1 }, (_, offset) => p.buffer.at(first + 1 + offset));
  return readAs(p, { ...reading, end, as: [...names, Token.Colon, Token.Hole], text });
};

/** `a := b := 0`. */
const chainedAssignment: Habit = (p, first, { at, site }) => {
  const isChained = first === at && first - 2 > site.mark.pos && p.rawKindAt(first - 2) === Token.Assign;
  if (!isChained || p.rawKindAt(first) !== Token.Assign || startsLine(p, first - 1)) return undefined;
  return readAs(p, { first, end: first + 1, as: [Token.Equal], message: syntax.chainedAssignment });
};

// prettier-ignore
export const WORD_HABITS: readonly Habit[] = [
  returnValue, synonym, increment, step, rangeLoop, loopOfC, typeBeforeName, chainedAssignment,
];
