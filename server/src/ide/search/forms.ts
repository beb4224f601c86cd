import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { SourceFile } from '../../text/source-file';
import { isFormName } from '../../workspace/file-names';
import type { Host } from '../../workspace/host';
import type { Workspace } from '../../workspace/workspace';
import { BoundForm } from '../forms/binding';
import { parseForm } from '../forms/parser';
import { type FormName, isTextForm } from '../forms/tree';

export { isFormName, isTextForm };

const FORM_EXTENSIONS = ['lfm', 'dfm', 'fmx'];

/** The form files beside a unit. */
export function formPathsOf(host: Host, unitPath: string): string[] {
  const stem = unitPath.replace(/\.\w+$/, '');
  return FORM_EXTENSIONS.flatMap(
    (extension) =>
      [extension, extension.toUpperCase()]
        .map((each) => `${stem}.${each}`)
        .find((path) => host.kindOf(path) === 'file') ?? [],
  );
}

/** The names in a unit's text forms that match, with what each stands for. A closed form is read afresh. */
export function formNamesOf(
  workspace: Workspace,
  module: Module,
  pattern: RegExp,
): (FormName & { readonly symbol: PascalSymbol | undefined })[] {
  return formPathsOf(workspace.host, module.file.path).flatMap((path) => {
    const text = workspace.peek(path) ?? '';
    const root = isTextForm(text) && pattern.test(text) ? parseForm(new SourceFile(path, text)).root : undefined;
    const names = root ? [...new BoundForm(root, module).symbols] : [];
    return names.filter(([name]) => pattern.test(name.text)).map(([name, symbol]) => ({ ...name, symbol }));
  });
}
