import { basename } from 'node:path';
import { ConfigurationTarget, l10n, Uri, window, workspace, type QuickPickItem, type TextDocument } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { explainRequest, projectsRequest, type FileReading } from './protocol';
import { documentParams } from './server';

interface Choice extends QuickPickItem {
  /** Undefined clears the setting. */
  readonly value?: string;
}

/** Names come from project files, and `$(name)` in a label would be drawn as an icon. */
export const withoutIcons = (text: string): string => text.replaceAll('$(', '\\$(');

/** Writes a setting where it holds for the document: in its own folder when the window has several. */
export async function setFor(
  document: TextDocument | undefined,
  name: string,
  value: string | undefined,
): Promise<void> {
  const uri = document?.uri;
  const hasOwnFolder = workspace.workspaceFile && uri && workspace.getWorkspaceFolder(uri);
  const shared = workspace.workspaceFolders ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await workspace
    .getConfiguration('pascal', uri)
    .update(name, value, hasOwnFolder ? ConfigurationTarget.WorkspaceFolder : shared);
}

async function pickSetting(
  document: TextDocument,
  name: string,
  title: string,
  choices: readonly Choice[],
): Promise<void> {
  const current = workspace.getConfiguration('pascal', document.uri).get<string>(name) || undefined;
  const automatic = { label: l10n.t('Automatic'), description: l10n.t('as the project files say') };
  const items = [automatic, ...choices].map((choice: Choice) => ({
    ...choice,
    label: `${withoutIcons(choice.label)}${choice.value === current ? ' $(check)' : ''}`,
  }));
  const choice = await window.showQuickPick(items, { title, matchOnDescription: true });
  if (choice) await setFor(document, name, choice.value);
}

const plainChoices = (names: readonly string[]): Choice[] => names.map((value) => ({ label: value, value }));

function projectChoice(path: string, { uri }: TextDocument): Choice {
  const folder = workspace.getWorkspaceFolder(uri);
  const isInFolder = folder !== undefined && workspace.getWorkspaceFolder(Uri.file(path)) === folder;
  const value = isInFolder ? workspace.asRelativePath(path, false) : path;
  return { label: basename(path), description: withoutIcons(value), value };
}

/** Lets the user switch a file's project, configuration or target, or read why it has them. */
export async function pickBuild(
  client: BaseLanguageClient,
  document: TextDocument,
  reading: FileReading,
  show: (explanation: string) => void,
): Promise<void> {
  const params = documentParams(client, document);
  const part = (
    name: string,
    label: string,
    value: string | undefined,
    choices: () => Promise<Choice[]> | Choice[],
  ): QuickPickItem & { act(): Promise<void> } => ({
    label,
    description: withoutIcons(value ?? ''),
    act: async (): Promise<void> => pickSetting(document, name, label, await choices()),
  });
  const projects = async (): Promise<Choice[]> =>
    ((await client.sendRequest(projectsRequest, params)) ?? []).map((path) => projectChoice(path, document));
  const explain = async (): Promise<void> => show((await client.sendRequest(explainRequest, params)) ?? '');
  const items = [
    ...(reading.project ? [part('project', l10n.t('Project'), basename(reading.project), projects)] : []),
    ...(reading.configuration
      ? [
          part('configuration', l10n.t('Configuration'), reading.configuration, () =>
            plainChoices(reading.configurations),
          ),
        ]
      : []),
    part('target', l10n.t('Target'), reading.target, () => plainChoices(reading.targets)),
    { label: l10n.t('Explain How This File Is Read'), act: explain },
  ];
  const item = await window.showQuickPick(items, { placeHolder: reading.why });
  await item?.act();
}
