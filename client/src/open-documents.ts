import { type TextDocument, type Uri, workspace } from 'vscode';
import { type BaseLanguageClient, RequestType } from 'vscode-languageclient';

interface Wanted {
  readonly uri: string;
  /** One in which the file's bytes survive saving. */
  readonly encoding: string;
}

const OPEN_DOCUMENTS = new RequestType<{ documents: readonly Wanted[] }, void, void>('pascal/openDocuments');
const UNDECODED = /[\0\ufffd]/;

/** VS Code takes the encoding from version 1.100 on. An older one ignores it, and the server then refuses the edit. */
const reopen = workspace.openTextDocument as (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;

const nameInEditor = (encoding: string): string =>
  encoding === 'latin1' ? 'iso88591' : encoding.replace(/^cp(?=125|874)/, 'windows').replace(/[-_]/g, '');

/** Before an edit that spans files, the server asks for the editor's own reading of those that are not plain ASCII. */
export function answerOpenDocuments(client: BaseLanguageClient): void {
  client.onRequest(OPEN_DOCUMENTS, async ({ documents }) => {
    await Promise.allSettled(
      documents.map(async ({ uri, encoding }) => {
        const document = await workspace.openTextDocument(client.protocol2CodeConverter.asUri(uri));
        if (!document.isDirty && UNDECODED.test(document.getText()))
          await reopen(document.uri, { encoding: nameInEditor(encoding) });
      }),
    );
    // The notifications with the texts must be sent before the answer.
    await new Promise((resolve) => setTimeout(resolve));
  });
}
