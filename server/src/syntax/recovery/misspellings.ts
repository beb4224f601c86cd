import { syntax } from '../../diagnostics/catalogue/syntax';
import { internText, spellings } from '../lexer/spellings';
import { RESERVED_WORDS, Token } from '../lexer/token';
import { likeness, type Likeness } from '../likeness';
import { CONVENTIONS, PROPERTY_CLAUSES, VISIBILITY_WORDS } from '../parser/directive-words';
import type { Parser } from '../parser/parser';
import { Field } from '../preprocessor/token-buffer';
import { explainReplacement } from './explanations';
import { tokenInPlaceOf, type Patch } from './patches';

const COMMON_DIRECTIVES = 'abstract external forward inline overload override reintroduce static virtual'.split(' ');
const KEYWORDS = [...RESERVED_WORDS, ...VISIBILITY_WORDS, ...PROPERTY_CLAUSES, ...CONVENTIONS, ...COMMON_DIRECTIVES];

/** A name, or a keyword that a slip in `for` gives. */
function wordAt(p: Parser, index: number): string {
  const kind = p.rawKindAt(index);
  return kind === Token.Name || kind === Token.Or || kind === Token.Xor
    ? spellings[p.buffer.field(index, Field.Value)].folded
    : '';
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model[0] === model[0].toUpperCase() ? word[0].toUpperCase() + word.slice(1) : word;
}

/** The patches that turn the name at `index` into one of `keywords`. */
export function respellings(p: Parser, index: number, wanted: Likeness | 'any', keywords = KEYWORDS): Patch[] {
  const word = wordAt(p, index);
  const isLike = (keyword: string): boolean => {
    const found = likeness(word, keyword);
    return found !== undefined && (wanted === 'any' || found === wanted);
  };
  return (word ? keywords.filter(isLike) : []).map((keyword) => {
    const value = internText(keyword);
    return {
      index,
      removed: 1,
      tokens: [tokenInPlaceOf(p, index, spellings[value].kind, value)],
      reachesBack: true,
      explain: () => explainReplacement(p, index, inCaseOf(p.textAt(index), keyword), syntax.misspelt),
    };
  });
}

/** What is being typed at the start of a line runs into the keyword that stood there: `var xprocedure P;`. */
export function ungluings(p: Parser, index: number, keywords: readonly string[]): Patch[] {
  const word = wordAt(p, index);
  return keywords
    .filter((keyword) => word.endsWith(keyword))
    .map((keyword) => {
      const value = internText(keyword);
      const token = tokenInPlaceOf(p, index, spellings[value].kind, value);
      const explain: Patch['explain'] = () => {
        const text = p.textAt(index);
        const parted = `${text.slice(0, -keyword.length)} ${text.slice(-keyword.length)}`;
        return { ...explainReplacement(p, index, parted, syntax.gluedKeyword), args: [`\`${keyword}\``] };
      };
      const start = Math.max(token.start, token.end - keyword.length);
      return { index, removed: 1, tokens: [{ ...token, start }], cutsShort: true, explain };
    });
}
