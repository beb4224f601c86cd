import {
  DocumentDiagnosticRequest,
  NotificationType,
  type Range,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { isFormName } from '../../ide/search/forms';
import { convertDiagnostic, publish } from '../convert-diagnostic';
import { BackgroundCheck } from '../diagnostics/background-check';
import { ClosedFiles } from '../diagnostics/closed-files';
import { checkFile, sourceOf } from '../diagnostics/file-check';
import { Publisher } from '../diagnostics/publisher';
import { answerWorkspacePulls } from '../diagnostics/workspace-pull';
import type { OpenDocument } from '../documents';
import type { Feature, Session } from '../session';
import { after, type CallOff } from '../timers';

/** A client that pulls is asked to pull again only when typing pauses for this long. */
const REFRESH_DELAY_MS = 150;

const VIEW = new NotificationType<TextDocumentPositionParams & { visible?: Range }>('pascal/view');

function takeStale({ workspace, documents }: Session): OpenDocument[] {
  const stale = workspace.takeStale();
  // A form is checked against classes, which any change may have altered.
  const forms = [...workspace.openFiles].filter(({ path }) => isFormName(path));
  return [...new Set([...stale, ...forms])].flatMap((file) => documents.of(file) ?? []);
}

function pushToClient(session: Session, closedFiles: ClosedFiles): void {
  const publisher = new Publisher(session, closedFiles);
  session.listen(({ kind, document }) => {
    if (kind === 'closed' && document) publisher.noteClosed(document);
    if (kind === 'edited' && document) publisher.noteEdit(document);
    publisher.add(takeStale(session), document);
  });
  session.connection.onNotification(VIEW, (params) =>
    session.guard('the view', () => {
      const { textDocument, position, visible } = params;
      const document = session.documents.at(textDocument.uri);
      const middle = visible ? (visible.start.line + visible.end.line) >> 1 : position.line;
      publisher.noteCursor(document, position.line);
      if (document) publisher.noteVisible(document, document.file.lineStart(middle));
    }),
  );
}

function askClientToPull(session: Session, closedFiles: ClosedFiles, background: BackgroundCheck): void {
  let callOff: CallOff | undefined;
  const refresh = (): void => session.guard('refreshing', () => session.connection.languages.diagnostics.refresh());
  const askSoon = (): void => {
    callOff?.();
    if (session.client.workspace?.diagnostics?.refreshSupport) callOff = after(REFRESH_DELAY_MS, refresh);
  };
  session.listen(({ document }) => {
    // The client pulls for the document that it changed without being asked.
    if (takeStale(session).some((other) => other !== document)) askSoon();
  });
  background.listeners.add(() => closedFiles.isPulled && askSoon());
}

/** A client that can pull the diagnostics of its documents does so; to any other they are pushed. None gets both. */
export const diagnostics: Feature = (session) => {
  const { options, client, documents } = session;
  const clientPulls = client.textDocument?.diagnostic !== undefined && !options.pushDiagnostics;
  const closedFiles = new ClosedFiles(session);
  session.listen(({ kind, document }) => {
    if (!document || kind === 'edited') return;
    if (kind === 'closed') {
      if (!clientPulls) publish(session, document.uri, []);
      closedFiles.set(sourceOf(document.file), []);
    }
    closedFiles.noteTab(document.file.path);
  });
  const background = new BackgroundCheck(session, closedFiles);
  answerWorkspacePulls(session, closedFiles, background);
  if (clientPulls) askClientToPull(session, closedFiles, background);
  else pushToClient(session, closedFiles);

  session.onRequest(DocumentDiagnosticRequest.type, async ({ params, token }) => {
    const file = documents.fileAt(params.textDocument.uri);
    if (!file) return { kind: 'full' as const, items: [] };
    return checkFile(session, closedFiles, file, {
      isUnwanted: () => token.isCancellationRequested,
      deliver: (own) => ({ kind: 'full' as const, items: own.map((each) => convertDiagnostic(each, session)) }),
    });
  });
  if (options.pushDiagnostics) return {};
  return { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: true } };
};
