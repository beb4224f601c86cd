import { words } from '../../syntax/parser/directive-words';
import type { Word } from './words';

/** A construct that is open. */
export interface Level {
  readonly kind: 'module' | 'routine' | 'structure' | 'statements' | 'brackets' | 'asm';
  readonly opener: Word | undefined;
  /** For a module, its part; for a structure, its flavour; for statements, `begin`, `try`, `except`, `case` and so on. */
  part: string;
  /** `var`, `const` and the like; `heading` before a structure's members; `of` and `else` in a `case`. */
  section: string;
  /** The words since the last `;`. A construct that has been closed is its first and last word. */
  clause: Word[];
  /** The clauses before it: all of them in brackets, the selector in a `case`, and else only the last. */
  earlier: Word[][];
  /** The last clause was a routine's header or one of its directives. */
  followsHeader: boolean;
}

export const ROUTINE_KEYWORDS = words('procedure function constructor destructor operator');
export const HEADER_PREFIXES = words('class generic');

export function newLevel(kind: Level['kind'], part: string, opener?: Word, section = ''): Level {
  return { kind, opener, part, section, clause: [], earlier: [], followsHeader: false };
}

/** The routine's keyword, when the clause is a header. */
export function headerKeyword(clause: readonly Word[]): Word | undefined {
  const word = clause.find(({ text }) => !HEADER_PREFIXES.has(text));
  return word && ROUTINE_KEYWORDS.has(word.text) ? word : undefined;
}

/** The `=` after the `>` of a generic is read as one with it. */
export const isEquals = ({ text }: Word): boolean => text === '=' || text === '>=';

/** Whether the clause has reached the value of a constant, a variable or a parameter. */
export const hasValue = (level: Level, clause: readonly Word[]): boolean =>
  level.section !== 'type' && clause.some(isEquals) && !headerKeyword(clause);

/** Whether an `if` in the clause may still take an `else`. */
export function awaitsElse(clause: readonly Word[]): boolean {
  return clause.reduce((open, { text }) => open + Number(text === 'then') - Number(text === 'else'), 0) > 0;
}

/** The constructs that are open at a place, the outermost first. */
export class Nesting {
  constructor(readonly levels: readonly Level[]) {}

  get top(): Level {
    return this.levels[this.levels.length - 1];
  }

  /** The innermost level that is not a pair of brackets. */
  get host(): Level {
    return this.levels.findLast(({ kind }) => kind !== 'brackets') ?? this.top;
  }

  /** Whether this is a unit's heading or its interface. */
  get isInHead(): boolean {
    return this.levels[0].part === 'interface' || this.levels[0].part === 'unit';
  }
}
