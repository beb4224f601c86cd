import { languages, workspace, type TextDocument, type TextEditor, window } from 'vscode';
import {
  LanguageClient,
  RevealOutputChannelOn,
  State,
  TransportKind,
  type TextDocumentIdentifier,
} from 'vscode-languageclient/node';
import { answerOpenDocuments } from './open-documents';
import { reportView } from './report-view';

const DOCUMENTS = ['pascal', 'oberon0', 'model-pascal', 'kiss'].flatMap((language) =>
  ['file', 'untitled'].map((scheme) => ({ language, scheme })),
);

/** Makes the client of the server in `module`, not yet started. */
export function createClient(module: string): LanguageClient {
  const client = new LanguageClient(
    'pascal',
    'Pascal',
    { module, transport: TransportKind.ipc },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: () => ({
        ...workspace.getConfiguration().get<object>('pascal'),
        trusted: workspace.isTrusted,
        commands: ['editor.action.triggerParameterHints', 'pascal.placeCursor'],
        // Only what is pushed can wait for a pause in typing.
        pushDiagnostics: true,
        opensDocuments: true,
      }),
      // A failed request goes to the log, not to a pop-up at each key.
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      synchronize: { configurationSection: 'pascal' },
    },
  );
  answerOpenDocuments(client);
  reportView(client);
  return client;
}

/** Works too after the server has crashed so often that the client gave it up. */
export function restart(client: LanguageClient): Promise<void> {
  return client.state === State.Running ? client.restart() : client.start();
}

/** The active editor, when the server knows its document. */
export function servedEditor(): TextEditor | undefined {
  const editor = window.activeTextEditor;
  return editor && languages.match(DOCUMENTS, editor.document) > 0 ? editor : undefined;
}

export function documentParams(
  client: LanguageClient,
  document: TextDocument,
): { textDocument: TextDocumentIdentifier } {
  return { textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document) };
}
