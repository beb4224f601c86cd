import { posix } from 'node:path';
import {
  commands,
  Disposable,
  EventEmitter,
  l10n,
  TextEditorLineNumbersStyle,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { toolRequest, type Tool } from './protocol';
import { documentParams, servedEditor } from './server';

const SCHEME = 'pascal-tool';

interface ToolCommand {
  readonly needsDocument: boolean;
  /** Gives `undefined` when the user cancels. */
  readonly askArguments?: () => Promise<string[] | undefined>;
}

async function askExpression(): Promise<string[] | undefined> {
  const editor = window.activeTextEditor;
  const text =
    editor?.document.getText(editor.selection).trim() ||
    (await window.showInputBox({ prompt: l10n.t('Formula to evaluate'), placeHolder: 'sqrt(2) * sin(1)' }));
  return text ? [text] : undefined;
}

async function askPolynomials(): Promise<string[] | undefined> {
  const first = await window.showInputBox({ prompt: l10n.t('First polynomial'), placeHolder: '2x^2 + x - 1' });
  if (!first) return undefined;
  const second = await window.showInputBox({ prompt: l10n.t('Second polynomial'), placeHolder: 'x + 1' });
  return second ? [first, second] : undefined;
}

async function askGraphFormat(): Promise<string[] | undefined> {
  const formats = [
    { label: l10n.t('Text'), format: 'text' },
    { label: 'Mermaid', format: 'mermaid' },
    { label: 'Graphviz DOT', format: 'dot' },
  ];
  const choice = await window.showQuickPick(formats, { title: l10n.t('Format of the call tree') });
  return choice && [choice.format];
}

const TOOLS: Record<Tool, ToolCommand> = {
  listing: { needsDocument: true },
  tokens: { needsDocument: true },
  tree: { needsDocument: true },
  translate: { needsDocument: true },
  xref: { needsDocument: true },
  style: { needsDocument: true },
  calls: { needsDocument: true, askArguments: askGraphFormat },
  eval: { needsDocument: false, askArguments: askExpression },
  polynomial: { needsDocument: false, askArguments: askPolynomials },
};

/** A command for each of the server's tools. The output opens beside the source as read-only plain text. */
export function registerTools(client: BaseLanguageClient): Disposable {
  const outputs = new Map<string, string>();
  const changed = new EventEmitter<Uri>();

  async function runTool(tool: Tool): Promise<void> {
    const { needsDocument, askArguments } = TOOLS[tool];
    const source = needsDocument ? servedEditor()?.document : undefined;
    if (needsDocument && !source) {
      void window.showInformationMessage(l10n.t('Open a source file first.'));
      return;
    }
    const args = askArguments ? await askArguments() : [];
    if (!args) return;
    const { text } = await client.sendRequest(toolRequest, {
      tool,
      args,
      ...(source && documentParams(client, source)),
    });
    if (text === '') {
      void window.showInformationMessage(l10n.t('There is nothing to report.'));
      return;
    }

    const name = source ? `${posix.basename(source.uri.path)}.${tool}` : tool;
    const uri = Uri.from({ scheme: SCHEME, path: `/${name}.txt`, query: source?.uri.toString() });
    outputs.set(uri.toString(), text);
    changed.fire(uri);
    const viewColumn = window.activeTextEditor ? ViewColumn.Beside : ViewColumn.Active;
    const editor = await window.showTextDocument(uri, { viewColumn, preserveFocus: true });
    // The output quotes the source's line numbers, and its own would be taken for them.
    editor.options = { lineNumbers: TextEditorLineNumbersStyle.Off };
  }

  return Disposable.from(
    changed,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent: (uri) => outputs.get(uri.toString()) ?? '',
    }),
    workspace.onDidCloseTextDocument(({ uri }) => outputs.delete(uri.toString())),
    ...(Object.keys(TOOLS) as Tool[]).map((tool) => commands.registerCommand(`pascal.${tool}`, () => runTool(tool))),
  );
}
