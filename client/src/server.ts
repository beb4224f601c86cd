import { languages, workspace, type TextDocument, type TextEditor, window } from 'vscode';
import {
  type BaseLanguageClient,
  type LanguageClientOptions,
  RevealOutputChannelOn,
  State,
  type TextDocumentIdentifier,
} from 'vscode-languageclient';

const LANGUAGES = ['pascal', 'pascal-form', 'oberon0', 'model-pascal', 'kiss'];

let served: { language: string; scheme: string }[] = [];

/** What every client is made with. It serves files, untitled documents and those of `schemes`. */
export function clientOptions(schemes: readonly string[] = []): LanguageClientOptions {
  served = [...new Set(['file', 'untitled', ...schemes])].flatMap((scheme) =>
    LANGUAGES.map((language) => ({ language, scheme })),
  );
  return {
    documentSelector: served,
    initializationOptions: () => ({
      // The settings are proxies, which cannot be posted to a worker.
      ...(JSON.parse(JSON.stringify(workspace.getConfiguration().get('pascal'))) as object),
      trusted: workspace.isTrusted,
      commands: ['editor.action.triggerParameterHints', 'pascal.placeCursor'],
      // Only what is pushed can wait for a pause in typing.
      pushDiagnostics: true,
      opensDocuments: true,
    }),
    // A failed request goes to the log, not to a pop-up at each key.
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    synchronize: { configurationSection: 'pascal' },
  };
}

/** Works too after the server has crashed so often that the client gave it up. */
export async function restart(client: BaseLanguageClient): Promise<void> {
  if (client.state === State.Running) await client.stop();
  await client.start();
}

/** The active editor, when the server knows its document. */
export function servedEditor(): TextEditor | undefined {
  const editor = window.activeTextEditor;
  return editor && languages.match(served, editor.document) > 0 ? editor : undefined;
}

export function documentParams(
  client: BaseLanguageClient,
  document: TextDocument,
): { textDocument: TextDocumentIdentifier } {
  return { textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document) };
}
