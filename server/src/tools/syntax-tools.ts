import { lexical } from '../diagnostics/catalogue/lexical';
import { teachingLexical, teachingMeaning } from '../diagnostics/catalogue/teaching';
import { toolPhrases } from '../diagnostics/catalogue/tools';
import { type Diagnostic, type Message, render } from '../diagnostics/diagnostic';
import type { TreeItem, Work } from '../ide/language';
import { syntaxErrors } from '../ide/syntax-errors';
import { printable } from '../reports/printable';
import { UsageError } from '../reports/usage-error';
import { fileOf, type Span, startOf } from '../text/span';
import { compileKiss } from '../textbook/kiss/parser';
import { errorsOf, type FileTool, lines, type Setting, type Source, table } from './tool';

const LEXICAL = new Set<Message>([...Object.values(lexical), ...Object.values(teachingLexical)]);
const MEANING = new Set<Message>(Object.values(teachingMeaning));

function lineAndColumn(span: Span): string {
  const { line, character } = fileOf(span).positionAt(startOf(span));
  return `${line + 1}:${character + 1}`;
}

/** The errors of scanning and parsing. */
export function* parseErrors(source: Source, { workspace }: Setting): Work<Diagnostic[]> {
  const module = source.language.id === 'pascal' ? workspace.moduleOf(source.file) : undefined;
  if (module) return syntaxErrors(module.syntax).sort((a, b) => startOf(a.span) - startOf(b.span));
  return (yield* errorsOf(source)).filter(({ message }) => !MEANING.has(message));
}

export const tokens: FileTool = function* (source, setting) {
  const faults = (yield* parseErrors(source, setting)).filter(({ message }) => LEXICAL.has(message));
  const rows = (source.language.tokens?.(source.file) ?? []).map(({ span, kind, pair, value }) => [
    lineAndColumn(span),
    kind,
    ...(pair ? [`(${pair.join(', ')})`] : []),
    printable(value.replace(/\r\n?|\n/g, '\\n')),
  ]);
  return { text: table(rows), faults };
};

export const tree: FileTool = function* (source, setting) {
  const faults = yield* parseErrors(source, setting);
  const rows: string[] = [];
  const show = ({ label, span, children }: TreeItem, depth: number): void => {
    const elsewhere = fileOf(span) === source.file ? '' : `${setting.shown(fileOf(span).path)}:`;
    rows.push(printable(`${'  '.repeat(depth)}${label}  ${elsewhere}${lineAndColumn(span)}`));
    for (const child of children) show(child, depth + 1);
  };
  if (source.language.tree) show(source.language.tree(source.file), 0);
  return { text: lines(rows), faults };
};

export const translate: FileTool = function* (source, setting) {
  const { file, language } = source;
  if (language.id !== 'kiss')
    throw new UsageError(render(toolPhrases.onlyKiss, [setting.shown(file.path)], setting.locale));
  const faults = yield* parseErrors(source, setting);
  return { text: faults.length > 0 ? '' : lines(compileKiss(file).listing), faults };
};
