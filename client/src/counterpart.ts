import { commands, l10n, window, type Disposable } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { counterpartRequest } from './protocol';
import { servedEditor } from './server';

export function registerCounterpart(client: BaseLanguageClient): Disposable {
  return commands.registerCommand('pascal.goToCounterpart', async () => {
    const editor = servedEditor();
    if (!editor) return;
    const params = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
    const location = await client.sendRequest(counterpartRequest, params);
    if (!location) {
      window.setStatusBarMessage(l10n.t('No routine here has both a declaration and a body.'), 4000);
      return;
    }
    const { uri, range } = client.protocol2CodeConverter.asLocation(location);
    await window.showTextDocument(uri, { selection: range.with({ end: range.start }) });
  });
}
