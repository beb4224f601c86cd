import type { FormatOptions } from '../options';
import { CLOSERS, OPENERS } from '../spacing';
import { type FrameKind, Frames, type Word } from './frames';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const SECTIONS = words('var const type threadvar resourcestring');
const CLAUSES = words('uses label exports requires contains');
const ROUTINES = words('procedure function constructor destructor operator');
const MEMBER_PREFIXES = words('class generic');
const VISIBILITIES = words('strict private protected public published automated internal');
const STRUCTURES = words('class object interface dispinterface objcclass objcprotocol objccategory');
const BEFORE_STRUCTURE = words('= >= packed bitpacked auto sealed abstract static');
const AFTER_DECLARED_NAME = words(': , =');
const AFTER_CONSTRAINT = words('> >= , ;');
const DIRECTIVES = words(
  'overload override virtual dynamic abstract reintroduce static inline cdecl stdcall safecall register assembler deprecated forward external',
);
const AWAITS_MORE = words(
  ', : := = <> < > <= >= + - * / .. += -= and or xor not div mod shl shr in is as of to downto if while until with for',
);

const BRANCHES: FrameKind[] = ['then', 'branch', 'arm'];
const ROUTINE_FRAMES: FrameKind[] = ['routine', 'anonymousRoutine'];
const DECLARING: FrameKind[] = ['module', 'section', 'structure', 'variants', ...ROUTINE_FRAMES];

/**
 * Follows the constructs that are open, word by word, to say in which column a line belongs. The formatter cannot: it
 * needs the tree of finished text. This reads only what comes before a line, so no error there or later can stop it.
 */
export class OpenConstructs {
  private readonly frames: Frames;
  /** The column of the first word on the current line. */
  private margin = 0;
  private last: Word | undefined;
  private isInInterface = false;

  constructor(private readonly options: FormatOptions) {
    this.frames = new Frames(options.indent);
  }

  /** For reading from the `begin` of an outermost routine. */
  enterRoutine(): void {
    this.frames.open('routine', 0);
  }

  /** For PascalABC.NET's `##`, after which statements stand with no `begin`. */
  enterScript(): void {
    this.frames.open('block', 0);
    this.frames.top.inner = 0;
  }

  /** Where a line belongs whose first word is not known yet. */
  get nextColumn(): number {
    const { frames } = this;
    const { item, inner, margin } = frames.top;
    if (frames.is('bracket', 'asm', 'clause')) return inner;
    if (!item) return frames.is(...ROUTINE_FRAMES) ? margin : inner;
    if (AWAITS_MORE.has(this.last?.text ?? '') || frames.is('selector')) return item.margin + frames.step;
    return frames.is('anonymousRoutine') ? margin : frames.innermostOtherThan(...BRANCHES).inner;
  }

  /** If the word starts a line, `place` is told where it belongs and answers where it stands. */
  read(word: Word, place: (column: number) => number): void {
    const own = this.closeBefore(word);
    if (word.startsLine) this.margin = place(own ?? this.columnOf(word));
    if (own === undefined) this.addToItem(word);
    if (!this.frames.is('asm')) this.openAfter(word);
    this.last = word;
  }

  /** Closes what the word ends. Gives its column if it is part of a construct, and no part of an item. */
  private closeBefore(word: Word): number | undefined {
    const { frames } = this;
    if (word.text === 'end') return this.closeAtEnd();
    if (frames.is('asm')) return frames.top.inner;
    if (CLOSERS.has(word.text)) return frames.returnTo('bracket') && frames.close().margin;
    switch (word.text) {
      case 'until':
        return frames.returnTo('block') && frames.close().margin;
      case 'except':
      case 'finally':
        return frames.returnTo('block') && this.reopen('block');
      case 'else':
      case 'otherwise':
        frames.closeWhile('branch', 'arm');
        while (word.text === 'otherwise' && frames.is('then')) frames.close();
        if (frames.is('then')) return this.reopen('branch');
        return frames.is('case', 'block') ? this.reopen('block') : undefined;
      case 'then':
      case 'do':
        return frames.top.item?.margin;
      default:
        return this.closeBeforeDeclaration(word);
    }
  }

  private closeAtEnd(): number {
    const { frames } = this;
    if (!frames.returnTo('block', 'asm', 'case', 'structure')) return 0;
    const { kind, margin } = frames.close();
    if (kind !== 'structure' && frames.is(...ROUTINE_FRAMES)) frames.close();
    return margin;
  }

  private reopen(kind: FrameKind): number {
    const { margin } = this.frames.close();
    this.frames.open(kind, margin);
    return margin;
  }

  private closeBeforeDeclaration(word: Word): number | undefined {
    const { frames } = this;
    const { text } = word;
    if (this.opensPart(word)) {
      frames.returnTo('module');
      frames.top.item = undefined;
      this.isInInterface = text === 'interface';
      return 0;
    }
    if (!frames.is(...DECLARING) || (frames.top.item && !frames.is('anonymousRoutine') && text !== 'begin'))
      return undefined;
    if (word.isName && AFTER_DECLARED_NAME.has(word.next)) return undefined;
    if (VISIBILITIES.has(text) && frames.innermostOtherThan('section').kind === 'structure') {
      this.closeSection();
      frames.top.hasItems = true;
      return frames.top.margin;
    }
    if (DIRECTIVES.has(text) && word.previous === ';') return this.nextColumn + frames.step;
    const opensOwnPart = SECTIONS.has(text) || CLAUSES.has(text) || text === 'begin' || text === 'asm';
    const isMember = ROUTINES.has(text) || text === 'property' || text === 'class';
    if (opensOwnPart || isMember || (text === 'generic' && ROUTINES.has(word.next))) this.closeSection();
    if (!opensOwnPart) return undefined;
    frames.top.item = undefined;
    return this.nextColumn;
  }

  private closeSection(): void {
    if (!this.frames.is('section')) return;
    this.frames.close();
    this.frames.top.item = undefined;
  }

  private opensPart({ text, previous }: Word): boolean {
    return (
      ['implementation', 'initialization', 'finalization'].includes(text) || (text === 'interface' && previous === ';')
    );
  }

  private columnOf({ text }: Word): number {
    const { frames } = this;
    const { item, inner, margin } = frames.top;
    if (frames.is('bracket', 'clause')) return inner;
    if (item) return text === ';' || text === ',' ? item.margin : item.margin + frames.step;
    const staysOutside = text === 'begin' && frames.is('then', 'branch') && this.options.begin !== 'indented';
    return staysOutside || (text === 'begin' && frames.is('arm') && this.options.begin === 'sameLine') ? margin : inner;
  }

  private addToItem({ startsLine, text, previous }: Word): void {
    const { frames } = this;
    const { top } = frames;
    // The ancestors and the like, on the line of `class`, are no member.
    if (top.kind === 'structure' && !top.hasItems && !startsLine) return;
    const isNew = !top.item || (frames.is('bracket', 'clause') && startsLine);
    if (isNew && startsLine && !frames.is('module', ...ROUTINE_FRAMES)) top.inner = this.margin;
    if (isNew) top.item = { margin: !startsLine && frames.is(...BRANCHES) ? top.margin : this.margin, words: 0 };
    if (top.item && !(MEMBER_PREFIXES.has(previous) && ROUTINES.has(text))) top.item.words++;
    top.hasItems = true;
  }

  private openAfter(word: Word): void {
    const { frames } = this;
    const { text } = word;
    const margin = word.startsLine ? this.margin : (frames.top.item?.margin ?? this.margin);
    const kind = this.frameOpenedBy(word);
    if (OPENERS.has(text)) frames.open('bracket', this.margin);
    else if (kind) {
      frames.open(kind, margin);
      if (['selector', 'variants', ...ROUTINE_FRAMES].includes(kind)) frames.top.item = { margin, words: 1 };
    } else this.endItem(word);
  }

  private frameOpenedBy(word: Word): FrameKind | undefined {
    const { frames } = this;
    const { text } = word;
    const declares = DECLARING.includes(frames.innermostOtherThan('bracket').kind);
    if (opensStructure(word)) return 'structure';
    switch (text) {
      case 'begin':
      case 'try':
      case 'repeat':
      case 'initialization':
      case 'finalization':
        return 'block';
      case 'asm':
        return 'asm';
      case 'case':
        return declares ? 'variants' : 'selector';
      case 'then':
        return 'then';
      case 'do':
        return 'branch';
      case ':':
        return frames.is('case') ? 'arm' : undefined;
    }
    if (!declares) return text === 'procedure' || text === 'function' ? 'anonymousRoutine' : undefined;
    if (!frames.is(...DECLARING)) return undefined;
    const isFirst = (frames.top.item?.words ?? 0) <= 1;
    if (ROUTINES.has(text)) return isFirst && !this.isInInterface && !frames.is('structure') ? 'routine' : undefined;
    if (frames.top.item && word.previous !== 'class') return undefined;
    if (SECTIONS.has(text)) return 'section';
    return CLAUSES.has(text) ? 'clause' : undefined;
  }

  private endItem({ text, previous }: Word): void {
    const { frames } = this;
    const { top } = frames;
    if (text === ';') {
      const isForward = top.kind === 'structure' && !top.hasItems && (STRUCTURES.has(previous) || previous === ')');
      if (isForward || frames.is('clause', 'anonymousRoutine')) frames.close();
      frames.closeWhile(...BRANCHES);
      frames.top.item = undefined;
    } else if (text === 'of' && frames.is('selector', 'variants')) {
      if (top.kind === 'selector') top.kind = 'case';
      top.item = undefined;
    } else if (top.kind === 'routine' && (text === ':=' || text === 'forward' || text === 'external')) frames.close();
    else if (endsPrefix(text, top.kind, top.item?.words)) top.item = undefined;
  }
}

function opensStructure({ text, previous, next }: Word): boolean {
  if (text === 'record') return !AFTER_CONSTRAINT.has(next);
  if (text === 'helper') return previous === 'type';
  return STRUCTURES.has(text) && BEFORE_STRUCTURE.has(previous) && next !== 'of';
}

/** A label, an attribute and a GUID end with no semicolon. */
function endsPrefix(text: string, kind: FrameKind, words: number | undefined): boolean {
  return text === ':' ? kind === 'block' && words === 2 : text === ']' && DECLARING.includes(kind) && words === 1;
}
