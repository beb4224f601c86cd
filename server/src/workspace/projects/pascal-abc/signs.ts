import { codeOnly } from '../source-heading';

/** Learners' programs are read whole. Of a longer file only the start is, to keep a keystroke cheap. */
export const WHOLE_LENGTH = 64_000;
const START_LENGTH = 4_000;

const UNITS =
  'GraphABC|ABCObjects|ABCSprites|ABCButtons|FormsABC|NumLibABC|NUnitABC|PABCSystem|GraphWPF|WPFObjects|PlotWPF|' +
  'System\\.(?:Windows\\.Forms|Collections\\.Generic|Drawing|Linq)';
const OPERATOR_WORDS = 'and|or|xor|in|is|as|div|mod|shl|shr|then|else|do|of|to|downto|end|until';

/** What no Free Pascal or Delphi source holds. The first group is the part to show. */
const OWN_CONSTRUCTS: readonly RegExp[] = [
  /^\s*(###?)(?=\s)/d,
  new RegExp(`\\buses\\s(?:[\\w.\\s,]*[\\s,])?(${UNITS})\\s*[,;]`, 'di'),
  new RegExp(`[=(,]\\s*(new[ \\t]+(?!(?:${OPERATOR_WORDS})\\b)[a-z_][\\w.]*)\\s*[([<;]`, 'di'),
  /\b(foreach)\s+(?:var\s+)?\w+\s*(?::|\sin\b)/di,
  /(?:;|\bbegin|\bdo|\bthen|\belse)\s+(loop)[ \t]+\w[^;:\n]*\sdo\b/di,
  /\.\w+\(\s*((?:\w+|\([\w\s,]+\)) -> )/d,
  /(?:;|\bbegin|\bvar)\s*(\(\s*[\w.[\]+\- ]+,[\w\s,.[\]+-]+\)\s*:=)/di,
  /\b(array\s*\[,+\])\s*of\b/di,
  /[:=]\s*(sequence\s+of)\s+[a-z_]\w*\s*(?:;|\)|:=)/di,
  /=\s*(auto\s+class)\b/di,
  /[(,=]\s*(\$')/d,
  /[\w)]\s*(→)/d,
  /\b(function\s+\w+\s*(?:\([^()]*\))?(?:\s*:\s*\w+)?\s*:=)/di,
];

/** Each could be a slip in other Pascal, so it counts only beside a variable declared among the statements. */
const WEAK_SIGNS: readonly RegExp[] = [
  /\buses\s+(PT4)\b/di,
  /[=(,]\s*((?:\w+|\([\w\s,]+\)) -> )/d,
  /\b(Random\([^(),]+,[^(),]+\))/di,
];

/** Names from its System unit, which count when nothing else could have declared them. */
const OWN_NAMES =
  /\b(?:Read(?:ln)?(?:Integer|Real|String|Char|BigInteger)\d?|ReadArr(?:Integer|Real)|(?:Arr|Seq|Matr)Random\w*|ArrGen|ArrFill|Println|Print|BigInteger)\b/gi;

const OTHER_DIRECTIVE = /\{\$(mode\b|[a-z][+-]|r\s)/i;
const OTHER_UNIT = /\buses\s(?:[\w.\s,]*[\s,])?(sysutils|classes|math|dos|graph|windows|forms)\s*[,;]/i;
const INLINE_VARIABLE = /\bvar\s+\w+\s*(:\s*\w+\s*)?:=/i;

/** Whether a text has a directive or a unit that PascalABC.NET has not. */
export const isRuledOut = (text: string): boolean =>
  OTHER_DIRECTIVE.test(text) || (/\buses\b/i.test(text) && OTHER_UNIT.test(codeOnly(text)));

/** A comment in the first three lines may name the dialect. */
export const namingComment = (text: string): string | undefined =>
  /^(?:.*\r?\n){0,2}\s*(?:\/\/|\{|\(\*).*?(PascalABC\.NET)/i.exec(text.slice(0, START_LENGTH))?.[1];

/** Delphi has such variables too, but its programs use its library. */
export const hasInlineVariable = (text: string): boolean => INLINE_VARIABLE.test(codeOnly(text));

/** The first thing in a text that gives PascalABC.NET away. */
export function sureSign(whole: string): string | undefined {
  const isWhole = whole.length <= WHOLE_LENGTH;
  const text = isWhole ? whole : whole.slice(0, START_LENGTH);
  // Conditional branches may hold another compiler's code.
  if (/\{\$if/i.test(text)) return undefined;
  const code = codeOnly(text)
    .replace(/(?<=\bend\s{0,9}\.)[^]*/i, '')
    .replace(/\basm\b[^]*?\bend\b/gi, (block) => ' '.repeat(block.length));
  const declaresInline = INLINE_VARIABLE.test(code);
  const patterns = declaresInline ? [...OWN_CONSTRUCTS, ...WEAK_SIGNS] : OWN_CONSTRUCTS;
  const signs = patterns.flatMap((pattern) => pattern.exec(code)?.indices?.slice(1, 2) ?? []);
  if (isWhole && (declaresInline || standsAlone(text, code))) signs.push(...undeclaredNames(code, declaresInline));
  const [first] = signs.filter((sign) => sign !== undefined).sort((a, b) => a[0] - b[0]);
  return first && text.slice(...first).trim();
}

/** A program that gets no names from an include or from a unit other than Crt. */
const standsAlone = (text: string, code: string): boolean =>
  /\bend\s*\./i.test(code) && !/\buses\b(?!\s+crt\s*;)/i.test(code) && !/\$i(nclude)?\s/i.test(text);

function undeclaredNames(code: string, declaresInline: boolean): [number, number][] {
  const verdicts = new Map<string, [number, number] | undefined>();
  for (const { 0: name, index } of code.matchAll(OWN_NAMES)) {
    const lower = name.toLowerCase();
    if (verdicts.has(lower)) continue;
    const declaration = `\\b(procedure|function|program|label|property)\\s+${name}\\b|\\b${name}\\s*[:=,]|[(,]\\s*${name}\\s*\\)\\s*;`;
    // `Print` alone is as likely a slip for `Write`.
    const counts = (lower !== 'print' || declaresInline) && !new RegExp(declaration, 'i').test(code);
    verdicts.set(lower, counts ? [index, index + name.length] : undefined);
  }
  return [...verdicts.values()].filter((place) => place !== undefined);
}
