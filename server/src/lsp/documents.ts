import type { DidChangeTextDocumentParams, Location, Range, TextDocumentItem, TextEdit } from 'vscode-languageserver';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf, type TextEdit as SpanEdit } from '../text/span';
import { detachedName } from '../workspace/detached';
import { pathsOf } from '../workspace/file-names';
import type { Workspace } from '../workspace/workspace';
import { pathOfUri, uriOfPath } from './uris';

export interface OpenDocument {
  /** As the client spells it. */
  readonly uri: string;
  readonly languageId: string;
  readonly file: SourceFile;
  /** It shows a file that is kept elsewhere, such as an old version, and so must not be changed. */
  readonly isCopy: boolean;
  version: number;
}

export function rangeOf(span: Span): Range {
  const file = fileOf(span);
  return { start: file.positionAt(startOf(span)), end: file.positionAt(endOf(span)) };
}

export const spanOfRange = (file: SourceFile, { start, end }: Range): Span =>
  spanIn(file, file.offsetAt(start), Math.max(file.offsetAt(start), file.offsetAt(end)));

export const textEditOf = ({ span, text }: SpanEdit): TextEdit => ({ range: rangeOf(span), newText: text });

/** The client's documents, and the one place where URIs and ranges meet files and spans. */
export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly byPath = new Map<string, OpenDocument>();

  constructor(
    private readonly workspace: Workspace,
    private readonly onFault: (fault: unknown) => void,
  ) {}

  open({ uri, languageId, version, text }: TextDocumentItem): OpenDocument {
    this.close(uri);
    const path = this.pathOf(uri);
    // A file reached through a link may be open twice, with two texts.
    const isOwnFile = path !== undefined && !this.workspace.isOpen(path);
    const file = this.workspace.open(isOwnFile ? path : this.madeUpPath(uri, path), text, !isOwnFile);
    const isCopy = path === undefined && !uri.startsWith('untitled:');
    const document = { uri, languageId, version, file, isCopy };
    this.byUri.set(uri, document);
    this.byPath.set(file.path, document);
    return document;
  }

  change({ textDocument, contentChanges }: DidChangeTextDocumentParams): OpenDocument | undefined {
    const document = this.at(textDocument.uri);
    if (!document) return undefined;
    const { file } = document;
    document.version = textDocument.version;
    for (const change of contentChanges) {
      try {
        if ('range' in change && change.range) {
          const [start, end] = [file.offsetAt(change.range.start), file.offsetAt(change.range.end)];
          this.workspace.edit(file, Math.min(start, end), Math.max(start, end), change.text);
        } else this.workspace.setText(file, change.text);
      } catch (fault) {
        // The text is changed before anything is analysed, so the later changes must still be made.
        this.workspace.forgetAnalysis();
        this.onFault(fault);
      }
    }
    return document;
  }

  close(uri: string): OpenDocument | undefined {
    const document = this.at(uri);
    if (!document) return undefined;
    this.byUri.delete(document.uri);
    this.byPath.delete(document.file.path);
    this.workspace.close(document.file);
    return document;
  }

  at(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri) ?? this.byPath.get(this.pathOf(uri) ?? '');
  }

  of(file: SourceFile): OpenDocument | undefined {
    return this.byPath.get(file.path);
  }

  /** The open document's text, else the disk's; undefined when there is neither. */
  fileAt(uri: string): SourceFile | undefined {
    const path = this.at(uri)?.file.path ?? this.pathOf(uri);
    return path === undefined ? undefined : this.workspace.readableFile(path);
  }

  pathOf(uri: string): string | undefined {
    return pathOfUri(uri, this.workspace.host.platform);
  }

  uriOf(path: string): string {
    return this.byPath.get(path)?.uri ?? uriOfPath(path, this.workspace.host.platform);
  }

  locationOf(span: Span): Location {
    return { uri: this.uriOf(fileOf(span).path), range: rangeOf(span) };
  }

  /** Edits by the URI of their file. */
  changesOf(edits: readonly SpanEdit[]): Record<string, TextEdit[]> {
    const changes: Record<string, TextEdit[]> = {};
    for (const edit of edits) (changes[this.uriOf(fileOf(edit.span).path)] ??= []).push(textEditOf(edit));
    return changes;
  }

  /** A document with no file of its own lies, for the search for units, beside its twin or in the first folder. */
  private madeUpPath(uri: string, twin: string | undefined): string {
    const { join, dirname, resolve } = pathsOf(this.workspace.host);
    const folder =
      twin === undefined ? (this.workspace.configuration.folders[0] ?? resolve('/untitled')) : dirname(twin);
    return join(folder, detachedName(uri));
  }
}
