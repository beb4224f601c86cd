import { basename } from 'node:path';
import {
  commands,
  Disposable,
  l10n,
  languages,
  StatusBarAlignment,
  window,
  workspace,
  type OutputChannel,
  type TextDocument,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { pickBuild, setFor, withoutIcons } from './build-picker';
import { followEditor, type Refresh } from './follow-editor';
import { readingRequest, type FileReading } from './protocol';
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
    pascalabc: 'PascalABC.NET',
    course: l10n.t('Course subset'),
  };
}

function explain({ dialect, reason, projectFile, why }: FileReading): string {
  switch (reason) {
    case 'directive':
      return l10n.t('A mode directive in this file sets the dialect.');
    case 'settings':
      return l10n.t('The settings choose the dialect.');
    case 'project':
      return l10n.t('The project {0} sets the dialect.', basename(projectFile ?? ''));
    case 'extension':
      if (dialect === 'pascalabc') return why;
      return l10n.t('The extension of this file, its form or the units that it uses imply the dialect.');
    case 'default':
      return l10n.t('Nothing names a dialect, so the default applies.');
  }
}

async function chooseDialect(document?: TextDocument, reading?: FileReading): Promise<void> {
  const current = workspace.getConfiguration('pascal', document?.uri).get('dialect');
  const items = Object.entries(dialectTitles()).map(([name, title]) => ({
    name,
    label: name === current ? `${title} $(check)` : title,
    description: name,
  }));
  const choice = await window.showQuickPick(items, {
    title: l10n.t('Dialect of files with no mode directive'),
    placeHolder: reading && explain(reading),
    matchOnDescription: true,
  });
  if (choice) await setFor(document, 'dialect', choice.name);
}

/** The status items that show the active file's dialect and build, and why, and the commands that change them. */
export function registerDialectStatus(client: BaseLanguageClient): Disposable {
  const dialect = window.createStatusBarItem('dialect', StatusBarAlignment.Right, 100);
  dialect.name = l10n.t('Pascal dialect');
  dialect.command = 'pascal.selectDialect';
  const build = window.createStatusBarItem('build', StatusBarAlignment.Right, 100.01);
  build.name = l10n.t('Pascal project, configuration and target');
  build.command = 'pascal.selectBuild';
  let channel: OutputChannel | undefined;

  async function readActive(): Promise<[TextDocument, FileReading] | undefined> {
    const document = servedEditor()?.document;
    if (document?.languageId !== 'pascal') return undefined;
    const reading = await client.sendRequest(readingRequest, documentParams(client, document));
    return reading ? [document, reading] : undefined;
  }

  const refresh: Refresh = async (isStale) => {
    const [, reading] = (await readActive()) ?? [];
    if (isStale()) return;
    if (!reading) return [dialect, build].forEach((item) => item.hide());
    const { project, configuration, configurations, target, why } = reading;
    dialect.text = dialectTitles()[reading.dialect] ?? reading.dialect;
    dialect.tooltip = `${explain(reading)}\n${l10n.t('Click to choose another.')}`;
    const parts = [project && basename(project), configurations.length > 1 && configuration, target];
    build.text = withoutIcons(parts.filter(Boolean).join(' · '));
    build.tooltip = `${why}\n${l10n.t('Click to switch, or to see where each unit was found.')}`;
    dialect.show();
    if (reading.targets.length > 0) build.show();
    else build.hide();
  };

  const showExplanation = (text: string): void => {
    channel ??= window.createOutputChannel(l10n.t('Pascal: How the File Is Read'));
    channel.replace(text);
    channel.show();
  };
  const selectDialect = async (): Promise<void> => {
    const [document, reading] = (await readActive()) ?? [];
    await chooseDialect(document, reading);
  };
  const selectBuild = async (): Promise<void> => {
    const active = await readActive();
    if (active) await pickBuild(client, ...active, showExplanation);
  };

  return Disposable.from(
    dialect,
    build,
    new Disposable(() => channel?.dispose()),
    commands.registerCommand(dialect.command, selectDialect),
    commands.registerCommand(build.command, selectBuild),
    // New diagnostics are the only sign that the server has read a changed project file.
    followEditor(client, refresh, [workspace.onDidChangeConfiguration, languages.onDidChangeDiagnostics]),
  );
}
