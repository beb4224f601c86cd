import { posix } from 'node:path';
import { commands, type Disposable, l10n, Uri, window, workspace } from 'vscode';

const FORMS = ['.lfm', '.dfm', '.fmx'];
const UNITS = ['.pas', '.pp'];

/** The file of the same name with one of the extensions, whatever the case of its letters. */
async function siblingOf(file: Uri, extensions: readonly string[]): Promise<Uri | undefined> {
  if (file.scheme === 'untitled') return undefined;
  const folder = Uri.joinPath(file, '..');
  const names = (await workspace.fs.readDirectory(folder)).map(([name]) => name);
  const stem = posix.basename(file.path, posix.extname(file.path)).toLowerCase();
  const [name] = extensions.flatMap((extension) => names.filter((each) => each.toLowerCase() === stem + extension));
  return name ? Uri.joinPath(folder, name) : undefined;
}

export function registerFormSwitch(): Disposable {
  return commands.registerCommand('pascal.switchFormAndUnit', async () => {
    const document = window.activeTextEditor?.document;
    if (!document) return;
    const isForm = document.languageId === 'pascal-form';
    const sibling = await siblingOf(document.uri, isForm ? UNITS : FORMS);
    // Unlike `showTextDocument`, this has an answer for a binary form.
    if (sibling) await commands.executeCommand('vscode.open', sibling);
    else window.setStatusBarMessage(isForm ? l10n.t('This form has no unit.') : l10n.t('This unit has no form.'), 4000);
  });
}
