import {
  type WorkspaceDiagnosticParams,
  WorkspaceDiagnosticRequest,
  type WorkspaceDocumentDiagnosticReport,
} from 'vscode-languageserver';
import { cancelled, type Session } from '../session';
import type { BackgroundCheck } from './background-check';
import type { ClosedFiles } from './closed-files';

/** Answers `workspace/diagnostic` when the project has been checked, and meanwhile with partial results if asked to. */
export function answerWorkspacePulls(session: Session, closedFiles: ClosedFiles, background: BackgroundCheck): void {
  const { connection } = session;
  const answer = async (
    { previousResultIds, partialResultToken }: WorkspaceDiagnosticParams,
    whenCancelled: Promise<unknown>,
  ): Promise<WorkspaceDocumentDiagnosticReport[]> => {
    const known = new Map(previousResultIds?.map(({ uri, value }) => [uri, value]));
    const reports = (): WorkspaceDocumentDiagnosticReport[] =>
      closedFiles.reports().map(({ uri, resultId, items }) => {
        const isKnown = known.get(uri) === resultId;
        known.set(uri, resultId);
        return { uri, version: null, resultId, ...(isKnown ? { kind: 'unchanged' } : { kind: 'full', items }) };
      });
    const stream = (): void => {
      if (partialResultToken === undefined) return;
      const items = reports().filter(({ kind }) => kind === 'full');
      const { partialResult } = WorkspaceDiagnosticRequest;
      if (items.length > 0)
        session.guard('publishing', () => connection.sendProgress(partialResult, partialResultToken, { items }));
    };
    closedFiles.stopPushing();
    stream();
    background.listeners.add(stream);
    await Promise.race([background.settled(), whenCancelled]);
    background.listeners.delete(stream);
    stream();
    return partialResultToken === undefined ? reports() : [];
  };

  session.onRequest(WorkspaceDiagnosticRequest.type, async ({ params, token }) => {
    const whenCancelled = new Promise((resolve) => token.onCancellationRequested(resolve));
    const items = await session.aside(() => answer(params, whenCancelled));
    if (token.isCancellationRequested) throw cancelled();
    return { items };
  });
}
