import {
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  RequestType,
  type TextDocumentIdentifier,
  type TextEdit,
} from 'vscode-languageserver';
import { formatEdits } from '../../ide/format/format';
import { type FormatOptions, formatOptions } from '../../ide/format/options';
import { indentLines, type TypedLines } from '../../ide/format/typing/indent-lines';
import type { SourceFile } from '../../text/source-file';
import { textEditOf } from '../documents';
import type { DocumentRequest, Feature } from '../session';

interface IndentParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly lines: TypedLines;
  readonly options: FormattingOptions;
}

const INDENT = new RequestType<IndentParams, TextEdit[] | null, void>('pascal/indent');

export const formatting: Feature = (session) => {
  const optionsFor = (file: SourceFile, { tabSize, insertSpaces }: FormattingOptions): FormatOptions =>
    formatOptions(
      session.workspace.settingsFor(file.path).format,
      formatOptions({ indent: tabSize, useTabs: !insertSpaces }),
    );

  /** Formats the lines from `first` to `last`, or the whole document. */
  function format(
    request: DocumentRequest<{ options: FormattingOptions }>,
    first?: number,
    last = first,
  ): TextEdit[] | undefined {
    const { file, language, params } = request;
    const syntax = language.id === 'pascal' ? session.workspace.moduleOf(file)?.syntax : undefined;
    if (!syntax) return undefined;
    const lines =
      first === undefined || last === undefined
        ? undefined
        : { start: file.lineStart(first), end: file.lineStart(last + 1) };
    return formatEdits(syntax, file, optionsFor(file, params.options), lines).map(textEditOf);
  }

  session.onDocumentRequest(DocumentFormattingRequest.type, (request) => format(request));
  session.onDocumentRequest(DocumentRangeFormattingRequest.type, (request) => {
    const { start, end } = request.params.range;
    return format(request, start.line, end.character === 0 && end.line > start.line ? end.line - 1 : end.line);
  });
  session.onDocumentRequest(DocumentOnTypeFormattingRequest.type, (request) => {
    const { position, ch } = request.params;
    return format(request, ch === '\n' ? Math.max(0, position.line - 1) : position.line);
  });
  session.onDocumentRequest(INDENT, ({ file, language, params }) =>
    language.id === 'pascal'
      ? indentLines(file, params.lines, optionsFor(file, params.options)).map(textEditOf)
      : undefined,
  );
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: ';', moreTriggerCharacter: ['\n'] },
  };
};
