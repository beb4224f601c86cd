import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionRequest,
  type Diagnostic as ProtocolDiagnostic,
} from 'vscode-languageserver';
import { type Diagnostic, type Fix, render } from '../../diagnostics/diagnostic';
import { pascalAssists, pascalFixes } from '../../ide/fixes/fixes';
import type { Work } from '../../ide/language';
import { endOf, fileOf, startOf } from '../../text/span';
import { convertDiagnostic } from '../convert-diagnostic';
import { cancelled, type DocumentRequest, type Feature, type Session } from '../session';
import { runInSlices } from '../slices';

/** A selection may hold a whole file's worth. */
const MOST_DIAGNOSTICS = 20;

interface Offer {
  readonly fix: Fix;
  readonly diagnostic?: Diagnostic;
  readonly isPreferred?: boolean;
}

function* offersFor(
  { workspace }: Session,
  { file, language, params }: DocumentRequest<CodeActionParams>,
): Work<Offer[]> {
  const [start, end] = [file.offsetAt(params.range.start), file.offsetAt(params.range.end)];
  // Some clients send the diagnostics of the whole line with the range of the cursor.
  const named = params.context.diagnostics.map(({ range }) => file.offsetAt(range.start));
  const isAsked = ({ span }: Diagnostic): boolean =>
    fileOf(span) === file && ((startOf(span) <= end && start <= endOf(span)) || named.includes(startOf(span)));
  const isPascal = language.id === 'pascal';
  const offers: Offer[] = [];
  for (const diagnostic of (yield* language.diagnostics(file)).filter(isAsked).slice(0, MOST_DIAGNOSTICS)) {
    const fixes = [
      ...(diagnostic.fix ? [diagnostic.fix] : []),
      ...(isPascal ? yield* pascalFixes(workspace, diagnostic) : []),
    ];
    offers.push(...fixes.map((fix, index) => ({ fix, diagnostic, isPreferred: index === 0 })));
  }
  return [...offers, ...(isPascal ? pascalAssists(workspace, file, start).map((fix) => ({ fix })) : [])];
}

/** Offers of the same change become one action, which names all the diagnostics that it mends. */
function actionsOf(session: Session, offers: readonly Offer[]): CodeAction[] {
  const actions = new Map<string, CodeAction & { diagnostics: ProtocolDiagnostic[] }>();
  for (const { fix, diagnostic, isPreferred } of offers) {
    const changes = session.documents.changesOf(fix.edits);
    const identity = JSON.stringify(changes);
    const title = render(fix.title, fix.args, session.locale);
    const action = actions.get(identity) ?? {
      title,
      kind: CodeActionKind.QuickFix,
      edit: { changes },
      diagnostics: [],
      isPreferred,
    };
    if (diagnostic) action.diagnostics.push(convertDiagnostic(diagnostic, session));
    actions.set(identity, action);
  }
  return [...actions.values()];
}

export const codeActions: Feature = (session) => {
  session.onDocumentRequest(CodeActionRequest.type, (request) => {
    const { file, token, params } = request;
    if (params.context.only?.every((kind) => !CodeActionKind.QuickFix.startsWith(kind))) return [];
    const { version } = file;
    // It is asked at each move of the cursor, so it shows no progress.
    const checkpoint = (): void => {
      if (token.isCancellationRequested || file.version !== version) throw cancelled();
    };
    const begin = (): Work<Offer[]> => offersFor(session, request);
    return runInSlices(session.workspace, begin, (offers) => actionsOf(session, offers), { checkpoint });
  });
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
};
