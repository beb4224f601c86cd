import { basename } from 'node:path';
import { commands, Disposable, l10n, languages, StatusBarAlignment, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { followEditor, type Refresh } from './follow-editor';
import { dialectRequest, type DialectInfo } from './protocol';
import { documentParams, servedEditor } from './server';

function dialectTitles(): Record<string, string> {
  return {
    auto: l10n.t('Any dialect'),
    fpc: 'Free Pascal',
    objfpc: 'Object Pascal (FPC)',
    tp: 'Turbo Pascal',
    delphi: 'Delphi',
    delphiunicode: 'Delphi Unicode (FPC)',
    macpas: 'Mac Pascal',
    iso: 'ISO Pascal',
    extendedpascal: 'Extended Pascal',
    course: l10n.t('Course subset'),
  };
}

function explain({ reason, projectFile }: DialectInfo): string {
  switch (reason) {
    case 'directive':
      return l10n.t('A mode directive in this file sets the dialect.');
    case 'settings':
      return l10n.t('The settings choose the dialect.');
    case 'project':
      return l10n.t('The project {0} sets the dialect.', basename(projectFile ?? ''));
    case 'extension':
      return l10n.t('The extension of this file, its form or the units that it uses imply the dialect.');
    case 'default':
      return l10n.t('Nothing names a dialect, so the default applies.');
  }
}

async function chooseDialect(info: DialectInfo | null): Promise<void> {
  const settings = workspace.getConfiguration('pascal');
  const items = Object.entries(dialectTitles()).map(([name, title]) => ({
    name,
    label: name === settings.get('dialect') ? `${title} $(check)` : title,
    description: name,
  }));
  const choice = await window.showQuickPick(items, {
    title: l10n.t('Dialect of files with no mode directive'),
    placeHolder: info ? explain(info) : undefined,
    matchOnDescription: true,
  });
  if (choice) await settings.update('dialect', choice.name, workspace.workspaceFolders === undefined);
}

/** The status item that shows the active file's dialect and why, and the command that changes it. */
export function registerDialectStatus(client: LanguageClient): Disposable {
  const item = window.createStatusBarItem('dialect', StatusBarAlignment.Right, 100);
  item.name = l10n.t('Pascal dialect');
  item.command = 'pascal.selectDialect';
  let shown: DialectInfo | null = null;

  const refresh: Refresh = async (isStale) => {
    const document = servedEditor()?.document;
    const info =
      document?.languageId === 'pascal'
        ? await client.sendRequest(dialectRequest, documentParams(client, document))
        : null;
    if (isStale()) return;
    shown = info;
    if (!info) return item.hide();
    item.text = dialectTitles()[info.dialect] ?? info.dialect;
    item.tooltip = `${explain(info)}\n${l10n.t('Click to choose another.')}`;
    item.show();
  };

  return Disposable.from(
    item,
    commands.registerCommand(item.command, () => chooseDialect(shown)),
    // New diagnostics are the only sign that the server has read a changed project file.
    followEditor(client, refresh, [workspace.onDidChangeConfiguration, languages.onDidChangeDiagnostics]),
  );
}
