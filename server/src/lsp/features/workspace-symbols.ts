import { WorkspaceSymbolRequest } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import { workspaceSymbols as findSymbols } from '../../ide/workspace-symbols';
import type { Feature } from '../session';
import { kindsFor } from '../symbol-kinds';

const TITLE = phrase('Reading the workspace’s symbols', 'Чтение символов рабочей области');

export const workspaceSymbols: Feature = (session) => {
  const kindOf = kindsFor(session.client.workspace?.symbol);
  session.onRequest(WorkspaceSymbolRequest.type, ({ params, runSearch }) =>
    runSearch(
      TITLE,
      () => findSymbols(session.workspace, params.query),
      (found) =>
        found.map(({ name, kind, container, path, line, character }) => {
          const range = { start: { line, character }, end: { line, character: character + name.length } };
          const location = { uri: session.documents.uriOf(path), range };
          return { name, kind: kindOf(kind), containerName: container, location };
        }),
    ),
  );
  return { workspaceSymbolProvider: { workDoneProgress: true } };
};
