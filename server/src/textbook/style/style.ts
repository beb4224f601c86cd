import type { Diagnostic } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import { formatOptions } from '../../ide/format/options';
import { readSheet } from '../../ide/format/read-sheet';
import type { PartialLanguage, Work } from '../../ide/language';
import { tidy } from '../../ide/tidy-diagnostics';
import type { Node } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import { applyEdits } from '../../text/edits';
import type { SourceFile } from '../../text/source-file';
import { fileOf, startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { LayoutCheck } from './layout';
import { checkKeywords, checkName } from './letter-case';

/** The findings of the style check in one Pascal file. Each has a fix. */
export function* checkStyle(workspace: Workspace, file: SourceFile): Work<Diagnostic[]> {
  const module = workspace.moduleOf(file);
  if (!module) return [];
  yield* module.check();
  const { syntax } = module;
  const options = formatOptions(workspace.configuration.settings.format);
  const sheet = readSheet(syntax, file, options);
  const findings = checkKeywords(sheet, options.keywordCase);
  const layout = new LayoutCheck(sheet, ' '.repeat(options.indent));
  // Declarations that are written together share some nodes.
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const finding = node.kind === 'name' && fileOf(node) === file && checkName(node);
    if (finding) findings.push(finding);
    // What the parser guessed at may not be the structure that was meant.
    if (!sheet.first(node)?.isKept) layout.check(node);
    forEachChild(node, visit);
  };
  for (const root of rootsOf(syntax.head(), syntax.tail())) {
    yield;
    visit(root);
  }
  return [...findings, ...layout.findings].sort((a, b) => startOf(a.span) - startOf(b.span));
}

/** Applies the fixes to the file in the workspace. A moved line can leave those within it misplaced, hence the rounds. */
export function* fixStyle(workspace: Workspace, file: SourceFile): Work<void> {
  for (let round = 0; round < LIMITS.nesting; round++) {
    const edits = (yield* checkStyle(workspace, file)).flatMap(({ fix }) => fix?.edits ?? []);
    if (edits.length === 0) return;
    workspace.setText(file, applyEdits(file.text, edits));
  }
}

export function withStyleCheck(pascal: PartialLanguage, workspace: Workspace): PartialLanguage {
  return {
    ...pascal,
    *diagnostics(file, wanted) {
      return [...(yield* pascal.diagnostics(file, wanted)), ...tidy(yield* checkStyle(workspace, file))];
    },
  };
}
