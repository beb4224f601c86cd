import { window } from 'vscode';
import {
  type BaseLanguageClient,
  NotificationType,
  type Range,
  State,
  type TextDocumentPositionParams,
} from 'vscode-languageclient';

const VIEW = new NotificationType<TextDocumentPositionParams & { visible?: Range }>('pascal/view');

/** Tells the server which line the cursor is on and what is on the screen, so that it times its errors by them. */
export function reportView(client: BaseLanguageClient): void {
  let reported: string | undefined;
  const report = (): void => {
    const editor = window.activeTextEditor;
    if (!editor || !client.isRunning()) return;
    const { document, selection, visibleRanges } = editor;
    const place = `${selection.active.line} ${document.uri.toString()}`;
    if (place === reported) return;
    reported = place;
    const convert = client.code2ProtocolConverter;
    const params = convert.asTextDocumentPositionParams(document, selection.active);
    client.sendNotification(VIEW, { ...params, visible: convert.asRange(visibleRanges[0]) }).catch(() => undefined);
  };
  window.onDidChangeActiveTextEditor(report);
  window.onDidChangeTextEditorSelection(report);
  client.onDidChangeState(({ newState }) => {
    reported = undefined;
    // The open documents are sent first.
    if (newState === State.Running) setTimeout(report);
  });
}
