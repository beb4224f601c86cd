import { DidChangeConfigurationNotification } from 'vscode-languageserver';
import { compileSettings, type RawSettings } from '../../workspace/settings';
import { asSettings, type Feature } from '../session';

function changes(from: unknown, to: unknown): RawSettings {
  const differs = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(asSettings(from)[name]);
  return Object.fromEntries(Object.entries(asSettings(to)).filter(differs));
}

/** The `pascal` section of the window and of each folder, which overrides `initializationOptions`, and the workspace folders. */
export const configuration: Feature = (session) => {
  const { connection, workspace, documents } = session;
  const client = session.client.workspace;
  const initial = session.settings;
  const said = new Set<string>();
  let turns = 0;

  const complain = (): void => {
    const all = [session.settings, ...Object.values(workspace.configuration.folderSettings ?? {})];
    for (const message of all.flatMap((settings) => compileSettings(settings).complaints)) {
      if (!said.has(message)) session.warn(message);
      said.add(message);
    }
  };
  const adopt = async (sent: unknown): Promise<void> => {
    const turn = ++turns;
    const folders = client?.configuration ? workspace.configuration.folders : [];
    const items = [
      { section: 'pascal' },
      ...folders.map((folder) => ({ section: 'pascal', scopeUri: documents.uriOf(folder) })),
    ];
    const [section, ...own]: unknown[] = client?.configuration
      ? await connection.workspace.getConfiguration(items)
      : [];
    if (turn !== turns) return;
    const settings = { ...initial, ...asSettings(sent ?? section) };
    // A client that sends its settings may still answer with the old ones, so a folder gives only where it differs.
    const folderSettings = folders.map((folder, index) => [folder, { ...settings, ...changes(section, own[index]) }]);
    workspace.configure({ settings, folderSettings: Object.fromEntries(folderSettings) });
    session.announce({ kind: 'workspace' });
    complain();
  };
  const followFolders = (): void => {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
      session.guard('workspace folders', () => {
        const [come, gone] = [added, removed].map((list) => list.flatMap(({ uri }) => documents.pathOf(uri) ?? []));
        workspace.configure({
          folders: [...workspace.configuration.folders.filter((it) => !gone.includes(it)), ...come],
        });
        session.announce({ kind: 'workspace' });
        return client?.configuration ? adopt(undefined) : undefined;
      }),
    );
  };

  connection.onDidChangeConfiguration(({ settings }) =>
    session.guard('settings', () => adopt(asSettings(settings).pascal)),
  );
  session.listen(({ kind }) => {
    if (kind !== 'initialized') return;
    session.guard('settings', client?.configuration ? () => adopt(undefined) : complain);
    if (client?.workspaceFolders) followFolders();
    if (client?.didChangeConfiguration?.dynamicRegistration) {
      const { type } = DidChangeConfigurationNotification;
      session.guard('settings', () => connection.client.register(type, { section: 'pascal' }));
    }
  });
  return { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } };
};
