import { LIMITS } from '../../diagnostics/limits';
import { ROUTINE_DIRECTIVES, VISIBILITY_WORDS, words } from '../../syntax/parser/directive-words';
import { hasWord, lastText, type Word } from './words';

// The tree of half-typed code is a guess just where the cursor is. So what is open there is read from the words before
// it, which no repair of the text after it can change.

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
const SECTIONS = words('const resourcestring type var threadvar label');
const MODULE_KINDS = words('program unit library package');
const HEADING_WORDS = words('abstract sealed helper for . external');
const BLOCK_OPENERS = words('begin try repeat case');
const ENDS_BRACKETS = words('begin end do until implementation');
const BEFORE_TYPE = words('= >= packed bitpacked');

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

/** Follows the words of a text, keeping the constructs that are open, the outermost first. */
export class Nesting {
  readonly levels: Level[];

  constructor(module: Level) {
    this.levels = [module];
  }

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

  read(word: Word): void {
    const { text } = word;
    if (this.top.kind === 'asm') return text === 'end' ? this.close(word) : undefined;
    if (this.top.kind === 'brackets' && this.readInBrackets(word)) return;
    if (this.top.section === 'heading' && this.readHeading(word)) return;
    if (text === '(' || text === '[') this.open(newLevel('brackets', text, word));
    else if (text === 'implementation' || text === 'initialization' || text === 'finalization') this.startPart(word);
    else if (this.top.kind === 'statements') this.readStatement(word);
    else this.readDeclaration(word);
  }

  private open(level: Level): void {
    if (level.opener) this.top.clause.push(level.opener);
    if (this.levels.length < LIMITS.nesting) this.levels.push(level);
  }

  private close(word: Word): void {
    if (this.levels.length > 1) this.levels.pop();
    this.top.clause.push(word);
  }

  private endClause(): void {
    const { top } = this;
    if (top.kind === 'brackets') top.earlier.push(top.clause);
    else if (top.part !== 'case') top.earlier = [top.clause];
    top.clause = [];
  }

  private startPart(word: Word): void {
    this.levels.splice(0, Infinity, newLevel('module', 'implementation'));
    if (word.text !== 'implementation') this.levels.push(newLevel('statements', word.text, word));
  }

  /** False when the word shows that the brackets were left open. */
  private readInBrackets(word: Word): boolean {
    const { text } = word;
    const isInStatement = this.host.kind === 'statements';
    if (ENDS_BRACKETS.has(text) || (text === ';' && isInStatement)) {
      while (this.top.kind === 'brackets') this.close({ ...word, text: ')', kind: 'symbol', end: word.start });
      return false;
    }
    if (text === '(' || text === '[') this.open(newLevel('brackets', text, word));
    else if (text === ')' || text === ']') {
      this.close(word);
      const { top } = this;
      const isAttribute = text === ']' && top.clause.length === 2 && this.host.kind !== 'statements';
      if (isAttribute && top.part !== '[') top.clause = [];
    } else if (text === ';') this.endClause();
    else if (isInStatement && ROUTINE_KEYWORDS.has(text)) this.openAnonymous(word);
    else this.top.clause.push(word);
    return true;
  }

  private openAnonymous(word: Word): void {
    this.open(newLevel('routine', 'anonymous', word));
    this.top.clause.push(word);
  }

  /** False when the word is past the heading of the structure. */
  private readHeading(word: Word): boolean {
    const { top } = this;
    const last = lastText(top.clause);
    if (word.text === '(') return false;
    if (HEADING_WORDS.has(word.text) || last === 'for' || last === '.') {
      top.clause.push(word);
      return true;
    }
    // `class;`, `class(TBase);` and `class of` have no members.
    if (word.text === ';' || word.text === 'of') this.levels.pop();
    else Object.assign(top, { section: '', clause: [] });
    return false;
  }

  private readStatement(word: Word): void {
    const { top } = this;
    const { text } = word;
    if (text === ';') this.endClause();
    else if (text === 'end') this.close(word);
    else if (text === 'until' && top.part === 'repeat') this.close(word);
    else if (text === 'asm') this.open(newLevel('asm', text, word));
    else if (BLOCK_OPENERS.has(text)) this.open(newLevel('statements', text, word));
    else if (top.part === 'try' && (text === 'except' || text === 'finally'))
      Object.assign(top, { part: text, clause: [] });
    else if (top.part === 'case' && text === 'of' && !top.section)
      Object.assign(top, { section: text, earlier: [top.clause], clause: [] });
    else if (top.section === 'of' && (text === 'else' || text === 'otherwise') && !awaitsElse(top.clause))
      Object.assign(top, { section: 'else', clause: [] });
    else if (text === 'procedure' || text === 'function') this.openAnonymous(word);
    else top.clause.push(word);
  }

  private readDeclaration(word: Word): void {
    const { top } = this;
    const { text } = word;
    const last = lastText(top.clause);
    const isFirst = top.clause.length === 0;
    if (text === ';') this.endDeclaration();
    else if (text === 'begin' || text === 'asm') this.openBlock(word);
    else if (text === 'end') this.close(word);
    else if (opensStructure(text, top.clause)) this.open(newLevel('structure', text, word, 'heading'));
    else if (text === 'interface' && top.kind === 'module') this.levels[0] = newLevel('module', text);
    else if (SECTIONS.has(text) && !BEFORE_TYPE.has(last) && last !== 'of') this.startSection(text);
    else if (top.kind === 'structure' && isFirst && VISIBILITY_WORDS.has(text))
      this.startSection(text === 'strict' ? text : '');
    else if (text === 'of' && top.clause[0]?.text === 'case') this.startSection('');
    else {
      if (isFirst && top.kind === 'module' && !top.part && MODULE_KINDS.has(text)) top.part = text;
      const startsMember = ROUTINE_KEYWORDS.has(text) || text === 'property';
      if (startsMember && top.clause.every((earlier) => HEADER_PREFIXES.has(earlier.text))) top.section = '';
      top.clause.push(word);
    }
  }

  private startSection(section: string): void {
    Object.assign(this.top, { section, clause: [], followsHeader: false });
  }

  private openBlock(word: Word): void {
    while (this.top.kind === 'structure') this.levels.pop();
    const level = newLevel(word.text === 'asm' ? 'asm' : 'statements', word.text, word);
    // The block's `end` is the routine's too.
    if (this.top.kind === 'routine') this.levels[this.levels.length - 1] = level;
    else this.open(level);
  }

  private endDeclaration(): void {
    const { top } = this;
    const { clause } = top;
    const first = clause[0]?.text ?? '';
    const isHeader = headerKeyword(clause) !== undefined && !hasWord(clause, 'end');
    const isDirective = top.followsHeader && ROUTINE_DIRECTIVES.has(first) && !hasWord(clause, ':');
    this.endClause();
    top.followsHeader = isHeader || isDirective;
    const hasBodies = top.kind === 'routine' || (top.kind === 'module' && top.part !== 'interface');
    if (isHeader && hasBodies) {
      top.followsHeader = false;
      this.levels.push({ ...newLevel('routine', ''), followsHeader: true });
    } else if (isDirective && top.kind === 'routine' && (first === 'forward' || first === 'external'))
      this.levels.pop();
  }
}

/** Whether an `if` in the clause may still take an `else`. */
export function awaitsElse(clause: readonly Word[]): boolean {
  return clause.reduce((open, { text }) => open + Number(text === 'then') - Number(text === 'else'), 0) > 0;
}

function opensStructure(text: string, clause: readonly Word[]): boolean {
  const last = lastText(clause);
  // Between angle brackets `record` is a constraint.
  if (text === 'record') return !hasWord(clause, '<') || clause.some((word) => word.text.startsWith('>'));
  if (text === 'helper') return last === 'type';
  return BEFORE_TYPE.has(last) && ['class', 'object', 'interface', 'dispinterface'].includes(text);
}
