import { LIMITS } from '../diagnostics/limits';
import { SourceFile } from '../text/source-file';
import { startOf } from '../text/span';
import type { CompileOptions, Switches } from './dialect';
import { Token } from './lexer/token';
import { lonePlace } from './parse-expression';
import { NONE, type ListRule } from './parser/lists';
import { parseHead, parseTail } from './parser/modules';
import { Parser, type Mark } from './parser/parser';
import { RECOVERY } from './recovery/recover';

/** An item of a list, or a lone construct, that the parser is in the middle of. */
export interface OpenItem {
  /** Of its list. */
  readonly rule: ListRule<unknown> | undefined;
  /** The offsets of its own tokens so far, without those of the items within it. */
  readonly own: readonly number[];
  /** The same for the item before it in its list. */
  readonly previous: readonly number[] | undefined;
}

/** No rule takes this character, so the parser fails at it whatever it is reading. */
const END = '\x01';

/** Passes over every error, and stops where the text does. */
class PrefixParser extends Parser {
  open: OpenItem[] = [];
  private readonly tokens = new Map<Mark, number[]>();

  override advance(): void {
    this.note();
    super.advance();
  }

  override takeHalf(rest: Token): void {
    this.note();
    super.takeHalf(rest);
  }

  override fail(): void {
    if (this.kind === Token.EndOfFile || (this.kind === Token.Illegal && this.textAt(this.pos) === END)) this.stop();
  }

  override descend(): void {
    if (++this.depth >= LIMITS.nesting) this.stop();
  }

  private note(): void {
    const [mark, offset] = [this.site?.mark, startOf(this.span)];
    if (mark && !this.tokens.get(mark)?.push(offset)) this.tokens.set(mark, [offset]);
  }

  private stop(): never {
    for (let site = this.site; site; site = site.outer) {
      const previous = site.previous && (this.tokens.get(site.previous) ?? NONE);
      this.open.unshift({ rule: site.rule, own: this.tokens.get(site.mark) ?? NONE, previous });
    }
    throw this;
  }
}

/** What is open at the end of the beginning of a module, the outermost first. The text must hold no directives. */
export function openItemsAfter(text: string, options: CompileOptions, switches: Switches): readonly OpenItem[] {
  const { environment, start } = lonePlace(new SourceFile('', `${text} ${END}`), options, {
    ...switches,
    macros: false,
  });
  const p = new PrefixParser(environment, start, { moduleName: undefined, uses: NONE, lists: [] }, RECOVERY);
  p.forgiven = Infinity;
  try {
    const head = parseHead(p);
    p.accept(Token.Implementation);
    parseTail(p, head, undefined);
  } catch (signal) {
    if (signal !== p) throw signal;
  }
  return p.open;
}
