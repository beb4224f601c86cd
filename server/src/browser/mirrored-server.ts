import { posix } from 'node:path';
import {
  type Connection,
  type DataCallback,
  type DidChangeWatchedFilesParams,
  type DidCloseTextDocumentParams,
  FileChangeType,
  type FileEvent,
  type MessageReader,
  type MessageWriter,
  type NotificationMessage,
} from 'vscode-languageserver';
import { phrase, render } from '../diagnostics/diagnostic';
import { FEATURES } from '../lsp/features';
import { serve } from '../lsp/server';
import type { Feature, Session } from '../lsp/session';
import { pathOfUri } from '../lsp/uris';
import { Fetcher } from './fetcher';
import { Gate } from './gate';
import { Mirror, MIRROR_LIMITS, type Want } from './mirror';
import { LIST, READ, SHIPPED_TEXT } from './protocol';

const WATCHED_FILES = 'workspace/didChangeWatchedFiles';

const PAST_LIMIT = phrase(
  'Here Pascal reads at most {0} MB and {1} folders of a workspace. `{2}` is the first that it left out, so searches are incomplete and units may not be found.',
  'Здесь Pascal читает не более {0} МБ и {1} папок рабочей области. Первым пропущено `{2}`, поэтому поиск неполон, а модули могут не найтись.',
);

export interface Transport {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  connect(reader: MessageReader, writer: MessageWriter): Connection;
}

/** Brings what is mirrored of the changed paths up to date. */
async function refetch(mirror: Mirror, changes: readonly FileEvent[]): Promise<void> {
  const wants = new Map<string, Want>();
  for (const { uri, type } of changes) {
    const path = pathOfUri(uri, mirror.platform);
    if (path === undefined) continue;
    if (type === FileChangeType.Deleted) mirror.forget(path);
    else wants.set(path, { kind: 'content', path });
    // A new folder may be reported only by the files in it.
    let folder = posix.dirname(path);
    while (folder !== '/' && !mirror.has({ kind: 'listing', path: folder })) folder = posix.dirname(folder);
    if (type !== FileChangeType.Changed && folder !== '/') wants.set(`${folder}/`, { kind: 'listing', path: folder });
  }
  await Promise.all([...wants.values()].filter((want) => mirror.has(want)).map((want) => mirror.fetch(want)));
}

/** The server hears of a change only when the mirror has it. Not every file system reports a save, so closing counts too. */
function followChanges(mirror: Mirror): (notification: NotificationMessage, pass: DataCallback) => void {
  let done = Promise.resolve();
  const passLater = (changes: FileEvent[], pass: DataCallback): void => {
    const notification: NotificationMessage = { jsonrpc: '2.0', method: WATCHED_FILES, params: { changes } };
    done = done.then(() => refetch(mirror, changes)).then(() => pass(notification));
  };
  return (notification, pass) => {
    const { method, params } = notification;
    if (method === WATCHED_FILES) return passLater((params as DidChangeWatchedFilesParams).changes, pass);
    pass(notification);
    if (method === 'textDocument/didClose')
      passLater([{ uri: (params as DidCloseTextDocumentParams).textDocument.uri, type: FileChangeType.Changed }], pass);
  };
}

/** The whole server, with files that come from the client and not from a disk. */
export function serveMirrored(
  transport: Transport,
  shipped: Readonly<Record<string, string>>,
  limits = MIRROR_LIMITS,
): void {
  let session: Session | undefined;
  const mirror = new Mirror(
    {
      list: (path) => connection.sendRequest(LIST, { path }),
      read: (path, most) => connection.sendRequest(READ, { path, most }),
    },
    shipped,
    limits,
  );
  const fetcher = new Fetcher(mirror, () => {
    session?.guard('the mirror', () => session?.workspace.forgetDisk());
    session?.announce({ kind: 'workspace' });
    gate.askAgain();
  });
  const isIncomplete = (): boolean => fetcher.isIncomplete;
  const gate = new Gate(transport.reader, transport.writer, { isIncomplete, intercept: followChanges(mirror) });
  const connection: Connection = transport.connect(gate.reader, gate.writer);

  const mirroring: Feature = (started) => {
    session = started;
    started.onRequest(SHIPPED_TEXT, ({ params }) => mirror.shippedText(params.path) ?? null);
    started.listen(({ kind }) => {
      if (kind === 'initialized')
        for (const folder of started.workspace.configuration.folders) fetcher.listAhead(folder);
    });
    mirror.onLimit = (path) => {
      mirror.onLimit = () => undefined;
      started.warn(render(PAST_LIMIT, [limits.bytes >> 20, limits.folders, posix.basename(path)], started.locale));
    };
    return {};
  };
  serve(connection, { host: mirror, isIncomplete }, [...FEATURES, mirroring]);
}
