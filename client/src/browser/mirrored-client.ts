import { Disposable, type ExtensionContext, FileType, Uri, workspace } from 'vscode';
import { type BaseLanguageClient, type LanguageClientOptions, RequestType, State } from 'vscode-languageclient';
import { clientOptions } from '../server';
import { Paths, SHIPPED_SCHEME } from './paths';

interface Entry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'other';
}

const LIST = new RequestType<{ path: string }, Entry[] | null, void>('pascal/list');
const READ = new RequestType<{ path: string; most: number }, Uint8Array | null, void>('pascal/read');
const SHIPPED_TEXT = new RequestType<{ path: string }, string | null, void>('pascal/shippedText');

/** Makes a client whose server is a worker that runs `script`, which defines `pascalServer.start(port)`. */
type MakeClient<Client> = (script: () => Promise<string>, options: LanguageClientOptions) => Client;

function kindOf(type: FileType): Entry['kind'] {
  if (type & FileType.File) return 'file';
  return type & FileType.Directory ? 'folder' : 'other';
}

function serveFiles(client: BaseLanguageClient, paths: Paths): Disposable {
  const uriOf = (path: string): Uri => {
    const uri = paths.uriOf(path);
    if (!uri) throw new Error('there is no such file');
    return uri;
  };
  return Disposable.from(
    client.onRequest(LIST, async ({ path }) => {
      const entries = await workspace.fs.readDirectory(uriOf(path)).then(undefined, () => null);
      return entries && entries.map(([name, type]) => ({ name, kind: kindOf(type) }));
    }),
    client.onRequest(READ, async ({ path, most }) => {
      const { size } = await workspace.fs.stat(uriOf(path));
      // A copy, since the bytes may be a window on a far larger buffer, all of which would be sent.
      return size > most ? null : new Uint8Array(await workspace.fs.readFile(uriOf(path)));
    }),
  );
}

/** The shipped interfaces lie inside the server's script. They open as read-only documents. */
function showShippedUnits(client: BaseLanguageClient, paths: Paths): Disposable {
  return workspace.registerTextDocumentContentProvider(SHIPPED_SCHEME, {
    async provideTextDocumentContent(uri) {
      if (client.state !== State.Running) await client.start();
      return client.sendRequest(SHIPPED_TEXT, { path: paths.pathOf(uri) });
    },
  });
}

/** The client of a server that has no disk, and gets its files through VS Code's file system. */
export function mirroredClient<Client extends BaseLanguageClient>(
  context: ExtensionContext,
  make: MakeClient<Client>,
): Client {
  const paths = new Paths();
  const script = async (): Promise<string> =>
    new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist/worker.js')));
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme);
  const schemes = [SHIPPED_SCHEME, 'vscode-vfs', 'vscode-remote', 'tmp', ...folders];
  const client = make(script, { ...clientOptions(schemes), uriConverters: paths.converters });
  context.subscriptions.push(serveFiles(client, paths), showShippedUnits(client, paths));
  return client;
}
