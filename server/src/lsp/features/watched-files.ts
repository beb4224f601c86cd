import { DidChangeWatchedFilesNotification, FileChangeType, WatchKind } from 'vscode-languageserver';
import { SETTINGS_FILE, WATCHED_EXTENSIONS } from '../../workspace/file-names';
import type { Feature } from '../session';

const CHANGES = {
  [FileChangeType.Created]: 'created',
  [FileChangeType.Changed]: 'changed',
  [FileChangeType.Deleted]: 'deleted',
} as const;

const EXTENSIONS = WATCHED_EXTENSIONS.flatMap((extension) => [extension, extension.toUpperCase()]);
const WATCHERS = [
  { globPattern: `**/*.{${EXTENSIONS.join(',')}}` },
  { globPattern: `**/${SETTINGS_FILE}` },
  // A deleted folder is reported by its own name alone.
  { globPattern: '**/*', kind: WatchKind.Delete },
];

/** Changes on disk: from the client where it can watch, else from the server's own watcher. */
export const watchedFiles: Feature = (session) => {
  const { connection, workspace, documents, environment } = session;
  const takeIn = (changes: Parameters<typeof workspace.changedOnDisk>[0]): void =>
    session.guard('changes on disk', () => {
      workspace.changedOnDisk(changes);
      session.announce({ kind: 'workspace' });
    });
  const watch = async (): Promise<void> => {
    if (session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    } else if (environment.watch) {
      for await (const paths of environment.watch(() => workspace.foldersInUse()))
        takeIn(paths.map((path) => ({ path })));
    }
  };

  connection.onDidChangeWatchedFiles(({ changes }) =>
    takeIn(
      changes.flatMap(({ uri, type }) => {
        const path = documents.pathOf(uri);
        return path === undefined ? [] : [{ path, change: CHANGES[type] }];
      }),
    ),
  );
  session.listen(({ kind }) => {
    if (kind === 'initialized') session.guard('watching files', watch);
  });
  return {};
};
