import { LSPErrorCodes, RenameFile, RequestType, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { editing } from '../diagnostics/catalogue/renaming';
import { type Phrase, render } from '../diagnostics/diagnostic';
import { type DecodedSource, decodeSource, isAscii } from '../text/encodings';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf, type TextEdit } from '../text/span';
import { baseName } from '../workspace/file-names';
import { cached } from '../workspace/projects/lazy';
import type { Session } from './session';

export interface Change {
  readonly edits: readonly TextEdit[];
  readonly movedFiles?: readonly { readonly from: string; readonly to: string }[];
}

/** A file whose text the editor should send. Read in `encoding`, it is saved with the same bytes. */
interface Wanted {
  readonly uri: string;
  readonly encoding: string;
}

interface Refusal {
  readonly refusal: string;
  /** The files that stand in the way only until the editor has opened them. */
  readonly wanted?: readonly Wanted[];
}

export type CheckedEdit = { readonly edit: WorkspaceEdit } | Refusal;

interface Obstacle {
  readonly reason: Phrase;
  readonly wanted?: Wanted;
}

const OPEN_DOCUMENTS = new RequestType<{ documents: readonly Wanted[] }, void, void>('pascal/openDocuments');
const UNDECODED = '\ufffd';

/** Whether every encoding that keeps ASCII gives the edit the same columns and the same bytes. */
function isAmongAscii({ span, text }: TextEdit): boolean {
  const file = fileOf(span);
  return isAscii(text) && isAscii(file.slice(file.lineStartAt(startOf(span)), endOf(span)));
}

function storedSource({ workspace }: Session, path: string): DecodedSource | undefined {
  try {
    return decodeSource(workspace.host.read(path));
  } catch {
    return undefined;
  }
}

function obstacleInClosed(session: Session, file: SourceFile, edits: readonly TextEdit[]): Obstacle | undefined {
  const stored = storedSource(session, file.path);
  if (stored?.text !== file.text) {
    session.workspace.changedOnDisk([{ path: file.path }]);
    session.announce({ kind: 'workspace' });
    return { reason: editing.changedOnDisk };
  }
  const { encoding, bom } = stored;
  const isUnicode = encoding.startsWith('utf');
  if (isUnicode && bom) return undefined;
  const hasSureColumns = !encoding.startsWith('utf16') && edits.every(isAmongAscii);
  // An editor that can be asked always is, since one that misreads a file spoils all of it on saving.
  const isSafe = session.options.opensDocuments ? hasSureColumns && isUnicode : hasSureColumns || encoding === 'utf8';
  return isSafe
    ? undefined
    : { reason: editing.openFirst, wanted: { uri: session.documents.uriOf(file.path), encoding } };
}

function obstacleInOpen(session: Session, file: SourceFile, uri: string): Obstacle | undefined {
  const stored = file.text.includes(UNDECODED) ? storedSource(session, file.path) : undefined;
  if (!stored || stored.text.includes(UNDECODED)) return undefined;
  return { reason: editing.misread, wanted: { uri, encoding: stored.encoding } };
}

function refusalOf(session: Session, origin: SourceFile, edits: readonly TextEdit[]): Refusal | undefined {
  const { documents, locale } = session;
  const byPath = new Map<string, TextEdit[]>();
  for (const edit of edits) cached(byPath, fileOf(edit.span).path, () => []).push(edit);
  const obstacleIn = (file: SourceFile, own: readonly TextEdit[]): Obstacle | undefined => {
    const document = documents.of(file);
    if (!document) return obstacleInClosed(session, file, own);
    if (document.isCopy) return { reason: editing.copy };
    return file.path === origin.path ? undefined : obstacleInOpen(session, file, document.uri);
  };
  const obstacles = [...byPath].flatMap(([path, own]) => {
    const obstacle = obstacleIn(fileOf(own[0].span), own);
    return obstacle ? [{ ...obstacle, name: baseName(path) }] : [];
  });
  if (obstacles.length === 0) return undefined;
  const { reason } = obstacles.find(({ wanted }) => !wanted) ?? obstacles[0];
  const names = obstacles.filter((obstacle) => obstacle.reason === reason).map(({ name }) => name);
  return {
    refusal: render(reason, [names.join(', ')], locale),
    wanted: obstacles.flatMap(({ wanted }) => wanted ?? []),
  };
}

/** The edit in the form that the client takes, or why it might spoil a file. It was asked for in `origin`. */
export function checkedEdit(session: Session, origin: SourceFile, { edits, movedFiles = [] }: Change): CheckedEdit {
  const { documents } = session;
  const client = session.client.workspace?.workspaceEdit;
  const canMove = client?.documentChanges && client.resourceOperations?.includes('rename');
  if (movedFiles.length > 0 && !canMove) return { refusal: editing.cannotMove[session.locale] };
  const refusal = refusalOf(session, origin, edits);
  if (refusal) return refusal;

  const changes = documents.changesOf(edits);
  if (!client?.documentChanges) return { edit: { changes } };
  const documentChanges = [
    ...Object.entries(changes).map(([uri, own]) => ({
      textDocument: { uri, version: documents.at(uri)?.version ?? null },
      edits: own,
    })),
    ...movedFiles.map(({ from, to }) => RenameFile.create(documents.uriOf(from), documents.uriOf(to))),
  ];
  return { edit: { documentChanges } };
}

/** Makes the edit, and makes it again after the editor has opened the files that stood in the way. Throws a refusal. */
export async function editAfterOpening(session: Session, attempt: () => Promise<CheckedEdit>): Promise<WorkspaceEdit> {
  let outcome = await attempt();
  if ('refusal' in outcome && outcome.wanted?.length && session.options.opensDocuments) {
    // If the editor fails to open them, the second attempt names them.
    await session.connection.sendRequest(OPEN_DOCUMENTS, { documents: outcome.wanted }).catch(() => undefined);
    outcome = await attempt();
  }
  if ('refusal' in outcome) throw new ResponseError(LSPErrorCodes.RequestFailed, outcome.refusal);
  return outcome.edit;
}
