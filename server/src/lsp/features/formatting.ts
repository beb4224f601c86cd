import {
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  type TextEdit,
} from 'vscode-languageserver';
import { formatEdits } from '../../ide/format/format';
import { formatOptions } from '../../ide/format/options';
import { rangeOf } from '../documents';
import type { DocumentRequest, Feature } from '../session';

export const formatting: Feature = (session) => {
  /** Formats the lines from `first` to `last`, or the whole document. */
  function format(
    request: DocumentRequest<{ options: FormattingOptions }>,
    first?: number,
    last = first,
  ): TextEdit[] | undefined {
    const { file, language, params } = request;
    const syntax = language.id === 'pascal' ? session.workspace.moduleOf(file)?.syntax : undefined;
    if (!syntax) return undefined;
    const editors = formatOptions({ indent: params.options.tabSize, useTabs: !params.options.insertSpaces });
    const lines =
      first === undefined || last === undefined
        ? undefined
        : { start: file.lineStart(first), end: file.lineStart(last + 1) };
    const edits = formatEdits(syntax, file, formatOptions(session.settings.format, editors), lines);
    return edits.map(({ span, text }) => ({ range: rangeOf(span), newText: text }));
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
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: ';', moreTriggerCharacter: ['\n'] },
  };
};
