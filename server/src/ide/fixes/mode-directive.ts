import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { names } from '../../diagnostics/catalogue/semantic-names';
import { type Diagnostic, type Fix, render } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { type WrittenToken, writtenTokens } from '../../syntax/written-tokens';
import { endOf, fileOf, spanIn, startOf } from '../../text/span';
import { Layout } from '../editing/layout';
import { afterDirectives, headingEnd } from '../editing/uses-clauses';
import type { QuickFix } from './quick-fix';

/** Adds the `{$mode}`, `{$modeswitch}` or switch that a diagnostic advises. */
function advisedDirective(module: Module, { message, args }: Diagnostic): Fix[] {
  const directive = /`(\{\$(?:mode \w+|modeswitch \w+|\w+ on)\})`/.exec(render(message, args, 'en'))?.[1];
  if (!directive) return [];
  const { file, syntax } = module;
  const layout = new Layout(file, 0);
  const { keyword } = syntax.head();
  const afterHeading = afterDirectives(layout, headingEnd(module));
  const limit = keyword && fileOf(keyword) === file ? afterDirectives(layout, endOf(keyword)) : afterHeading;
  const isActive = (offset: number): boolean =>
    !syntax.inactiveSpans().some((span) => fileOf(span) === file && startOf(span) <= offset && offset < endOf(span));
  const written = writtenTokens(file, 0, limit).filter(({ kind, start }) => kind === 'directive' && isActive(start));
  const named = (word: RegExp): WrittenToken | undefined =>
    written.findLast(({ start, end }) => word.test(file.slice(start, end)));
  const [mode, include] = [named(/^\W+mode\s/i), named(/^\W+i(nclude)?\s/i)];

  const setsMode = directive.startsWith('{$mode ');
  if (setsMode && mode) {
    const edits = [{ span: spanIn(file, mode.start, mode.end), text: directive }];
    return [{ title: fixTitles.changeTo, args: [directive], edits }];
  }
  // A mode resets the switches, so it goes first and they go after it, and after an include that may hold it.
  const earlier = setsMode ? undefined : (mode ?? include);
  const offset = !earlier ? headingEnd(module) : earlier.end <= afterHeading ? afterHeading : limit;
  const edit = offset ? layout.linesAfter(offset, [directive]) : layout.insert(0, directive + layout.newline);
  return [{ title: fixTitles.add, args: [directive], edits: [edit] }];
}

export const addAdvisedDirective: QuickFix = {
  mends: ['not-in-mode', names.resultNotInMode],
  example: {
    before: '{$mode tp} function One: Byte; begin <|>Result := 1 end; begin end.',
    after: '{$mode objfpc} function One: Byte; begin Result := 1 end; begin end.',
  },
  fixes: ({ cursor, diagnostic }) => advisedDirective(cursor.module, diagnostic),
};
