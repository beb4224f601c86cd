import { errorIsHere, files } from '../diagnostics/catalogue/files';
import { warnings } from '../diagnostics/catalogue/warnings';
import { type Diagnostic, phrase, render, severityOf } from '../diagnostics/diagnostic';
import type { Inclusion } from '../syntax/parsed-module';
import type { SourceFile } from '../text/source-file';
import { fileOf, spanIn, startOf } from '../text/span';
import { baseName } from '../workspace/file-names';
import { refusalOf } from '../workspace/refusal';
import type { Workspace } from '../workspace/workspace';
import type { Work } from './language';
import { WarningLevels } from './levels/warning-levels';
import { inactiveSpansIn } from './reading/inactive-code';
import { groupByFile, tidy } from './tidy-diagnostics';

const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';

/** The diagnostics of a Pascal file and of the files that it includes. */
export function* pascalDiagnostics(
  workspace: Workspace,
  file: SourceFile,
  wanted?: 'errors',
): Work<readonly Diagnostic[]> {
  const loaded = workspace.loadedModuleOf(file);
  if (!loaded) {
    const reason = refusalOf(file) ?? { message: files.includeWithoutOwner, args: [] };
    return [{ ...reason, span: spanIn(file, 0, 0) }];
  }
  const { module } = loaded;
  // An installed RAD Studio's sources are read for their declarations, and are not the user's to mend.
  if (module.options.vendorSource) return [];
  yield* module.findErrors(workspace.focus);
  const diagnostics = loaded.diagnostics();
  const levels = new WarningLevels(workspace, module);
  const milder = wanted === 'errors' && !levels.mayMakeErrors ? [] : yield* module.warnings(levels.wantsUnused);
  const shown = levels.apply([...diagnostics, ...milder]);
  const found = shown.length > 0 ? withIncludes(file, groupByFile(shown), module.syntax.inclusions()) : shown;
  const message = warnings.inactiveCode;
  if (wanted === 'errors' || !workspace.configuration.dimsHints || levels.configured(message) === 'off') return found;
  return [...found, ...inactiveSpansIn(module.syntax, file).map((span) => ({ message, span, args: [] }))];
}

/** The errors in what has been checked by now. It may be called at any pause of `pascalDiagnostics`. */
export function pascalErrorsSoFar(workspace: Workspace, file: SourceFile): readonly Diagnostic[] {
  const loaded = workspace.loadedModuleOf(file);
  if (!loaded || loaded.module.options.vendorSource) return [];
  const { module } = loaded;
  const errors = new WarningLevels(workspace, module).apply(loaded.diagnostics()).filter(isError);
  if (errors.length === 0) return [];
  return withIncludes(file, groupByFile(errors), module.syntax.inclusions());
}

/** What lies in `root` and under it, with each include's first error repeated on the line that includes it. */
function withIncludes(
  root: SourceFile,
  byFile: ReadonlyMap<SourceFile, readonly Diagnostic[]>,
  inclusions: readonly Inclusion[],
): Diagnostic[] {
  if (byFile.size === 1 && byFile.has(root)) return tidy(byFile.get(root) ?? []);
  const visited = new Set<SourceFile>();
  const collected: Diagnostic[] = [];
  const visit = (file: SourceFile): Diagnostic | undefined => {
    visited.add(file);
    const own = [...(byFile.get(file) ?? [])];
    for (const inclusion of inclusions) {
      if (fileOf(inclusion.span) !== file || visited.has(inclusion.file)) continue;
      const firstError = visit(inclusion.file);
      if (firstError) own.push(onIncludeLine(firstError, inclusion));
    }
    const shown = tidy(own);
    collected.push(...shown);
    return shown.find(isError);
  };
  visit(root);
  return collected;
}

function onIncludeLine(error: Diagnostic, { span }: Inclusion): Diagnostic {
  if (error.message === files.errorInInclude) return { ...error, span };
  const file = fileOf(error.span);
  const text = phrase(render(error.message, error.args, 'en'), render(error.message, error.args, 'ru'));
  return {
    message: files.errorInInclude,
    span,
    args: [baseName(file.path), file.positionAt(startOf(error.span)).line + 1, text],
    related: [{ span: error.span, note: errorIsHere }],
  };
}
