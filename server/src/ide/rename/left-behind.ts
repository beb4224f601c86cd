import { renaming } from '../../diagnostics/catalogue/renaming';
import { type Phrase, render } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { tokenAt, writtenTokens } from '../../syntax/written-tokens';
import { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf, textOf, touches } from '../../text/span';
import { isModuleName } from '../../workspace/file-names';
import type { Work } from '../language';
import { isFormName, isTextForm } from '../search/forms';
import { placeKey } from '../search/identity';
import type { Search } from '../search/search';
import { wordPattern } from '../search/source-texts';
import { type Notice, placeText } from './refusals';
import type { Survey } from './survey';

const MOST_PLACES = 8;
/** The directives that may name a declaration. */
const NAMING_DIRECTIVE = /^(?:\{|\(\*)\$(?:if\b|elseif\b|define\s+\w+\s*:=)/i;

/** Gathers the places that spell the old name, and that a rename cannot tell about. */
export class LeftBehind {
  private readonly inactive: Span[] = [];
  private readonly unknown: Span[] = [];
  private readonly readPaths = new Set<string>();

  /** A local name can be meant only within `routine`. */
  constructor(
    private readonly word: string,
    private readonly routine: Span | undefined,
  ) {}

  addUnknown(span: Span): void {
    if (this.isInReach(span)) this.unknown.push(span);
  }

  addInactiveIn({ file, syntax }: Module): void {
    const skipped = syntax.inactiveSpans();
    for (const each of new Set([file, ...syntax.inclusions().map((inclusion) => inclusion.file)])) {
      this.readPaths.add(each.path);
      this.addIn(each, (offset) => skipped.some((span) => touches(span, each, offset)));
    }
  }

  /** The parser skips some words of a broken body, so they are among no uses. */
  addSkippedIn(module: Module, { uses }: Survey): void {
    const { declarations, blocks } = module.syntax.tail();
    const slots = declarations.flatMap((node) => (node.kind === 'routine' && node.body) || []);
    const known = new Set(uses.map(({ span }) => placeKey(span)));
    const skipped = module.syntax.inactiveSpans();
    for (const { current } of [...slots, ...blocks]) {
      if (!current.isDamaged) continue;
      const file = fileOf(current);
      for (const { kind, start, end } of writtenTokens(file, startOf(current), endOf(current))) {
        const span = spanIn(file, start, end);
        if (kind !== 'name' || textOf(span).toLowerCase() !== this.word.toLowerCase()) continue;
        if (!known.has(placeKey(span)) && !skipped.some((each) => touches(each, file, start))) this.addUnknown(span);
      }
    }
  }

  /** The includes that no active branch reads, and binary forms. */
  *addUnread({ texts, workspace, isConfined }: Search): Work<void> {
    for (const path of isConfined ? [] : yield* texts.matching(wordPattern([this.word]))) {
      if (this.readPaths.has(path) || isModuleName(path)) continue;
      const file = new SourceFile(path, workspace.peek(path) ?? '');
      if (!isFormName(path)) this.addIn(file, () => true);
      else if (!isTextForm(file.text)) this.addUnknown(spanIn(file, 0, 0));
      yield;
    }
  }

  /** `renamed` tells the places that another reading of the same include has given a meaning. */
  warnings(isRenamed: (span: Span) => boolean): Notice[] {
    const groups: [Phrase, Span[]][] = [
      [renaming.inactiveUses, this.inactive],
      [renaming.unknownUses, this.unknown],
    ];
    return groups.flatMap(([text, spans]): Notice[] => {
      const places = [...new Set(spans.filter((span) => !isRenamed(span)).map(placeText))];
      const [shown, more] = [places.slice(0, MOST_PLACES).join(', '), places.length - MOST_PLACES];
      if (places.length === 0) return [];
      return [
        (locale) =>
          render(text, [this.word, more > 0 ? render(renaming.andMore, [shown, more], locale) : shown], locale),
      ];
    });
  }

  private addIn(file: SourceFile, isInactive: (offset: number) => boolean): void {
    for (const { index } of file.text.matchAll(wordPattern([this.word], 'g'))) {
      const token = tokenAt(file, index);
      const span = spanIn(file, index, index + this.word.length);
      const isInDirective =
        token?.kind === 'directive' && NAMING_DIRECTIVE.test(textOf(spanIn(file, token.start, token.end)));
      if ((isInDirective || (token?.kind === 'name' && isInactive(index))) && this.isInReach(span))
        this.inactive.push(span);
    }
  }

  private isInReach(span: Span): boolean {
    const { routine } = this;
    return (
      !routine ||
      (fileOf(span) === fileOf(routine) && startOf(routine) <= startOf(span) && endOf(span) <= endOf(routine))
    );
  }
}
