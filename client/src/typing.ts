import {
  Disposable,
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextDocumentContentChangeEvent,
  TextEdit,
  type TextEditor,
  window,
  workspace,
} from 'vscode';
import {
  type BaseLanguageClient,
  type FormattingOptions,
  RequestType,
  State,
  type TextDocumentIdentifier,
  type TextEdit as ProtocolEdit,
} from 'vscode-languageclient';
import { servedEditor } from './server';
import { type Change, TypedLines } from './typed-lines';

interface IndentParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly lines: { readonly first: number; readonly last: number; readonly cursor: number };
  readonly options: FormattingOptions;
}

const indentRequest = new RequestType<IndentParams, ProtocolEdit[] | null, void>('pascal/indent');

/** A word may not be finished: `end` can still become `EndTime`. */
const WORD_PAUSE_MS = 300;
const INDENTING_MODES = ['advanced', 'full'];

/** Only inserts and deletes, since a replaced margin would leave the cursor with a selection. */
function asSteps(document: TextDocument, { range, newText }: ProtocolEdit): TextEdit {
  const margin = new Range(range.start.line, 0, range.end.line, range.end.character);
  const old = document.getText(margin);
  if (newText.endsWith(old)) return TextEdit.insert(margin.start, newText.slice(0, newText.length - old.length));
  const kept = old.endsWith(newText) ? newText.length : 0;
  return TextEdit.delete(margin.with({ end: margin.end.translate(0, -kept) }));
}

/**
 * Indents the lines that are being typed. Format on type cannot: VS Code drops its answer at the next key. Here a line
 * stays due until an edit for it has been made on the very text that the server saw, however many keys came between.
 */
class Typing {
  private typed: { readonly document: TextDocument; readonly lines: TypedLines } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Our edits that are on their way, which must not be taken for indenting by hand. */
  private sent: readonly TextEdit[] = [];
  private underWay: Promise<void> | undefined;

  constructor(private readonly client: BaseLanguageClient) {}

  follow({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || document !== this.editor?.document) return;
    if (this.typed?.document !== document || reason !== undefined) this.typed = { document, lines: new TypedLines() };
    if (reason !== undefined) return;
    if (!this.areOurs(contentChanges))
      this.typed.lines.follow(contentChanges.map(asChange), (line) => document.lineAt(line).text);
    const endsInWord = contentChanges.some(({ text }) => /[\p{L}\p{N}_]$/u.test(text));
    this.schedule(endsInWord ? WORD_PAUSE_MS : 0);
  }

  schedule(delay: number): void {
    clearTimeout(this.timer);
    if (!this.typed?.lines.range) return;
    this.timer = setTimeout(() => void this.indent(), delay);
  }

  /** One at a time, so that no margin is added twice. */
  indent(): Promise<void> {
    return (this.underWay ??= this.indentNow().finally(() => (this.underWay = undefined)));
  }

  /** Not as edits of the save itself, which VS Code would make even on top of ours. */
  async finish(): Promise<void> {
    await this.underWay;
    await this.indent();
  }

  /** The edits that are due, or none if the text changes meanwhile. */
  private async dueEdits(editor: TextEditor): Promise<ProtocolEdit[]> {
    const { client } = this;
    const { document } = editor;
    const range = this.typed?.document === document ? this.typed.lines.range : undefined;
    if (!range || client.state !== State.Running) return [];
    const { version } = document;
    const edits = await client.sendRequest(indentRequest, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      lines: { ...range, cursor: editor.selection.active.line },
      options: { tabSize: Number(editor.options.indentSize), insertSpaces: editor.options.insertSpaces === true },
    });
    return document.version === version ? (edits ?? []) : [];
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private get editor(): TextEditor | undefined {
    const editor = servedEditor();
    if (editor?.document.languageId !== 'pascal') return undefined;
    const mode = workspace.getConfiguration('editor', editor.document).get<string>('autoIndent', '');
    return INDENTING_MODES.includes(mode) ? editor : undefined;
  }

  private async indentNow(): Promise<void> {
    const { editor } = this;
    if (!editor) return;
    const { document } = editor;
    const { version } = document;
    try {
      this.sent = (await this.dueEdits(editor)).map((edit) => asSteps(document, edit));
      if (this.sent.length > 0) await apply(editor, this.sent);
    } catch (error) {
      this.client.error('Typed lines were not indented.', error, false);
    }
    this.sent = [];
    if (document.version !== version) this.schedule(WORD_PAUSE_MS);
  }

  /** With any edit the editor may also empty a blank line, just as we would. */
  private areOurs(changes: readonly TextDocumentContentChangeEvent[]): boolean {
    const isSent = ({ range, text }: TextDocumentContentChangeEvent): boolean =>
      this.sent.some((edit) => edit.newText === text && edit.range.isEqual(range));
    return changes.some(isSent) && changes.every((change) => change.text === '' || isSent(change));
  }
}

function asChange({ range: { start, end }, text }: TextDocumentContentChangeEvent): Change {
  return { line: start.line, character: start.character, endLine: end.line, text };
}

/** VS Code refuses the edit if a key came first. It is undone together with the typing that caused it. */
function apply(editor: TextEditor, edits: readonly TextEdit[]): Thenable<boolean> {
  return editor.edit(
    (builder) => {
      for (const { range, newText } of edits) {
        if (newText === '') builder.delete(range);
        else builder.insert(range.start, newText);
      }
    },
    { undoStopBefore: false, undoStopAfter: false },
  );
}

export function registerTyping(client: BaseLanguageClient): Disposable {
  const typing = new Typing(client);
  return Disposable.from(
    typing,
    workspace.onDidChangeTextDocument((event) => typing.follow(event)),
    window.onDidChangeActiveTextEditor(() => typing.schedule(0)),
    client.onDidChangeState(() => typing.schedule(WORD_PAUSE_MS)),
    workspace.onWillSaveTextDocument((event) => event.waitUntil(typing.finish())),
  );
}
