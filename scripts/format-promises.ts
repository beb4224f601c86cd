import { formatEdits } from '../server/src/ide/format/format';
import type { FormatOptions } from '../server/src/ide/format/options';
import { syntaxErrors } from '../server/src/ide/syntax-errors';
import { writtenTokens } from '../server/src/syntax/written-tokens';
import { applyEdits } from '../server/src/text/edits';
import type { SourceFile } from '../server/src/text/source-file';
import { fileOf, startOf, textOf } from '../server/src/text/span';
import type { Workspace } from '../server/src/workspace/workspace';

/** What formatting must leave alone, by the name of the promise. */
function invariants(workspace: Workspace, file: SourceFile): Record<string, string> {
  const { syntax } = workspace.moduleOf(file)!;
  const errors = syntaxErrors(syntax).map(({ message }) => message.code);
  const tokens = writtenTokens(file).map(({ kind, start, end }) => {
    const text = file.slice(start, end);
    return kind === 'keyword' || kind === 'name' ? text.toLowerCase() : text;
  });
  const inactive = syntax.inactiveSpans().filter((span) => fileOf(span) === file);
  return {
    characters: file.text.replace(/[ \t\r\n]/g, '').toLowerCase(),
    tokens: tokens.join('\0'),
    'inactive branches': inactive.map((span) => textOf(span).trim()).join('\0'),
    'syntax errors': errors.sort().join(),
  };
}

/** Formats the file in the workspace's memory, and returns the promises that this broke. */
export function brokenPromises(workspace: Workspace, file: SourceFile, options: FormatOptions): string[] {
  const edits = () => formatEdits(workspace.moduleOf(file)!.syntax, file, options);
  const before = invariants(workspace, file);
  workspace.setText(file, applyEdits(file.text, edits()));
  const after = invariants(workspace, file);
  const [again] = edits();
  return [
    ...Object.keys(before).flatMap((name) => (before[name] === after[name] ? [] : `changes the ${name}`)),
    ...(again ? [`a second run changes line ${file.positionAt(startOf(again.span)).line + 1}`] : []),
  ];
}
