import { DidChangeConfigurationNotification } from 'vscode-languageserver';
import { compileSettings } from '../../workspace/settings';
import { asSettings, type Feature } from '../session';

/** The `pascal` section, which overrides `initializationOptions`, and the workspace folders. */
export const configuration: Feature = (session) => {
  const { connection, workspace, documents } = session;
  const client = session.client.workspace;
  const initial = session.settings;
  const said = new Set<string>();

  const complain = (): void => {
    for (const message of compileSettings(session.settings).complaints) {
      if (!said.has(message)) session.warn(message);
      said.add(message);
    }
  };
  const adopt = async (sent: unknown): Promise<void> => {
    const section = sent ?? (client?.configuration ? await connection.workspace.getConfiguration('pascal') : undefined);
    workspace.configure({ settings: { ...initial, ...asSettings(section) } });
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
