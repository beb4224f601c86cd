import {
  type SemanticTokensDelta,
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
} from 'vscode-languageserver';
import { warnings } from '../../diagnostics/catalogue/warnings';
import { phrase } from '../../diagnostics/diagnostic';
import type { Work } from '../../ide/language';
import { WarningLevels } from '../../ide/levels/warning-levels';
import { semanticTokens as tokensIn, TOKEN_MODIFIERS, TOKEN_TYPES } from '../../ide/reading/semantic-tokens';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, spanIn } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { spanOfRange } from '../documents';
import type { DocumentRequest, Feature } from '../session';

const TITLE = phrase('Colouring names', 'Раскраска имён');
const TOKENS_PER_PAUSE = 4096;

function* encodedTokens(workspace: Workspace, text: Span): Work<number[]> {
  const file = fileOf(text);
  const module = workspace.moduleOf(file);
  if (!module) return [];
  const greysInactive =
    !workspace.configuration.dimsHints &&
    new WarningLevels(workspace, module).configured(warnings.inactiveCode) !== 'off';
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  let count = 0;
  for (const { start, length, type, modifiers } of yield* tokensIn(module, text, greysInactive)) {
    const at = file.positionAt(start);
    const across = at.line === last.line ? at.character - last.character : at.character;
    data.push(at.line - last.line, across, length, TOKEN_TYPES.indexOf(type), modifiers);
    last = at;
    if (++count % TOKENS_PER_PAUSE === 0) yield;
  }
  return data;
}

function difference(old: readonly number[], data: readonly number[]): SemanticTokensDelta['edits'] {
  const shorter = Math.min(old.length, data.length);
  let [start, after] = [0, 0];
  while (start < shorter && old[start] === data[start]) start++;
  while (after < shorter - start && old[old.length - 1 - after] === data[data.length - 1 - after]) after++;
  if (start === old.length && start === data.length) return [];
  return [{ start, deleteCount: old.length - start - after, data: data.slice(start, data.length - after) }];
}

export const semanticTokens: Feature = (session) => {
  const sent = new WeakMap<SourceFile, { resultId: string; data: number[] }>();
  let results = 0;

  const tokensFor = async (request: DocumentRequest<unknown>, text: () => Span): Promise<number[] | undefined> =>
    request.language.id === 'pascal'
      ? request.run(
          TITLE,
          () => encodedTokens(session.workspace, text()),
          (data) => data,
        )
      : undefined;

  async function whole(request: DocumentRequest<unknown>): Promise<{ resultId: string; data: number[] } | undefined> {
    const { file } = request;
    const data = await tokensFor(request, () => spanIn(file, 0, file.length));
    if (data) sent.set(file, { resultId: String(++results), data });
    return data && sent.get(file);
  }

  session.onDocumentRequest(SemanticTokensRequest.type, whole);
  session.onDocumentRequest(SemanticTokensDeltaRequest.type, async (request) => {
    const old = sent.get(request.file);
    const fresh = await whole(request);
    if (!fresh || old?.resultId !== request.params.previousResultId) return fresh;
    return { resultId: fresh.resultId, edits: difference(old.data, fresh.data) };
  });
  session.onDocumentRequest(SemanticTokensRangeRequest.type, async (request) => {
    const data = await tokensFor(request, () => spanOfRange(request.file, request.params.range));
    return data && { data };
  });
  session.listen(({ kind, document }) => {
    if (kind === 'closed' && document) sent.delete(document.file);
    if (kind === 'workspace' && session.client.workspace?.semanticTokens?.refreshSupport)
      session.guard('refreshing', () => session.connection.languages.semanticTokens.refresh());
  });
  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { semanticTokensProvider: { legend, full: { delta: true }, range: true } };
};
