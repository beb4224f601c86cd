import { DidChangeWatchedFilesNotification, FileChangeType } from 'vscode-languageserver';
import { isUnder } from '../../ide/search/source-texts';
import type { Feature } from '../session';

const CHANGES = {
  [FileChangeType.Created]: 'created',
  [FileChangeType.Changed]: 'changed',
  [FileChangeType.Deleted]: 'deleted',
} as const;

/** An include may have any name, so the server does the sifting. */
const EVERYTHING = { watchers: [{ globPattern: '**/*' }] };

/** Changes on disk: from the client in the workspace folders if it can watch, and from the server's watcher elsewhere. */
export const watchedFiles: Feature = (session) => {
  const { connection, workspace, documents, environment, footprints } = session;
  const clientWatches = session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration;
  const takeIn = (changes: Parameters<typeof workspace.changedOnDisk>[0]): void => {
    if (changes.length === 0) return;
    workspace.changedOnDisk(changes);
    session.announce({ kind: 'workspace' });
  };
  const isSeenByClient = (path: string): boolean =>
    clientWatches === true && workspace.configuration.folders.some((folder) => isUnder(workspace, folder, path));
  const watchTheRest = async (): Promise<void> => {
    const watcher = environment.watch?.((path) => footprints.matters(path));
    if (!watcher) return;
    footprints.followFolders((folder) => {
      if (!isSeenByClient(folder)) watcher.add(folder);
    });
    for await (const paths of watcher) session.guard('changes on disk', () => takeIn(paths.map((path) => ({ path }))));
  };

  connection.onDidChangeWatchedFiles((params) =>
    session.guard('changes on disk', () =>
      takeIn(
        params.changes.flatMap(({ uri, type }) => {
          const path = documents.pathOf(uri);
          return path !== undefined && footprints.matters(path) ? [{ path, change: CHANGES[type] }] : [];
        }),
      ),
    ),
  );
  session.listen(({ kind }) => {
    if (kind !== 'initialized') return;
    const { type } = DidChangeWatchedFilesNotification;
    if (clientWatches) session.guard('watching files', () => connection.client.register(type, EVERYTHING));
    session.guard('watching files', watchTheRest);
  });
  return {};
};
