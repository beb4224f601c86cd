import {
  type CodeAction,
  CodeActionKind,
  CodeActionRequest,
  CodeActionResolveRequest,
  type Command,
  ExecuteCommandRequest,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { Feature } from '../session';

/** For a client that takes only commands. Its one argument is the edit. */
const APPLY_EDIT = 'pascal.applyEdit';

const KINDS = [
  CodeActionKind.QuickFix,
  CodeActionKind.RefactorExtract,
  CodeActionKind.RefactorInline,
  CodeActionKind.RefactorRewrite,
  'refactor.move',
];

const asCommands = (actions: readonly CodeAction[]): Command[] =>
  actions.flatMap(({ title, edit }) => (edit ? [{ title, command: APPLY_EDIT, arguments: [edit] }] : []));

export const codeActions: Feature = (session) => {
  const { client, connection } = session;
  // The fixes and the refactorings are loaded when they are first asked for.
  const load = (): Promise<typeof import('../actions')> => import('../actions');

  if (!client.textDocument?.codeAction?.codeActionLiteralSupport) {
    const canApply = client.workspace?.applyEdit === true;
    session.onDocumentRequest(CodeActionRequest.type, async (request) =>
      canApply ? asCommands(await (await load()).listActions(session, request)) : [],
    );
    session.onRequest(ExecuteCommandRequest.type, async ({ params }) => {
      const edit: unknown = params.arguments?.[0];
      if (params.command === APPLY_EDIT && WorkspaceEdit.is(edit)) await connection.workspace.applyEdit({ edit });
    });
    return { codeActionProvider: true, ...(canApply ? { executeCommandProvider: { commands: [APPLY_EDIT] } } : {}) };
  }

  session.onDocumentRequest(CodeActionRequest.type, async (request) => (await load()).listActions(session, request));
  session.onRequest(CodeActionResolveRequest.type, async (request) => (await load()).resolveAction(session, request));
  return { codeActionProvider: { codeActionKinds: KINDS, resolveProvider: true } };
};
