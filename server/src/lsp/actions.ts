import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  ErrorCodes,
  LSPErrorCodes,
  Range,
  ResponseError,
} from 'vscode-languageserver';
import { type Diagnostic, type Fix, phrase, render } from '../diagnostics/diagnostic';
import type { Change } from '../ide/editing/change';
import { type OfferedFix, pascalFixes } from '../ide/fixes/fixes';
import type { Work } from '../ide/language';
import { REFACTORINGS } from '../ide/refactorings';
import { isSlow, type ListedOffer, offersAt, perform } from '../ide/refactorings/perform';
import { Refusal } from '../ide/refactorings/refactoring';
import { Selection } from '../ide/refactorings/selection';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf } from '../text/span';
import { convertDiagnostic } from './convert-diagnostic';
import { spanOfRange } from './documents';
import { cancelled, type DocumentRequest, type Request, type Session } from './session';
import { runInSlices } from './slices';
import { type CheckedEdit, checkedEdit, editAfterOpening } from './workspace-edit';

/** A selection may hold a whole file's worth. */
const MOST_DIAGNOSTICS = 20;
const PLACE_CURSOR = 'pascal.placeCursor';
const PROGRESS = phrase('Refactoring', 'Рефакторинг');

/** What `resolve` needs to find an offer again. */
interface Deferred {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
}

const titleOf = ({ title, args = [] }: Fix | ListedOffer, { locale }: Session): string => render(title, args, locale);

function checked(session: Session, file: SourceFile, outcome: Change | Refusal): CheckedEdit {
  if (outcome instanceof Refusal) return { refusal: render(outcome.reason, outcome.args, session.locale) };
  return checkedEdit(session, file, outcome);
}

/** An editor that has the command goes on to where the user will write. */
function caretCommand(session: Session, outcome: Change | Refusal): Pick<CodeAction, 'command'> {
  const caret = outcome instanceof Refusal ? undefined : outcome.caret;
  if (!caret || !session.clientCommands.includes(PLACE_CURSOR)) return {};
  const { file, position, startsRename } = caret;
  const place = { uri: session.documents.uriOf(file.path), position, startsRename };
  return { command: { title: '', command: PLACE_CURSOR, arguments: [place] } };
}

/** The answer to one `textDocument/codeAction`. */
class Listing {
  private readonly actions: CodeAction[] = [];
  private readonly support;
  private readonly isAsked: boolean;

  constructor(
    private readonly session: Session,
    private readonly request: DocumentRequest<CodeActionParams>,
  ) {
    this.support = session.client.textDocument?.codeAction ?? {};
    this.isAsked = request.params.context.triggerKind !== CodeActionTriggerKind.Automatic;
  }

  *run(): Work<CodeAction[]> {
    if (this.wants(CodeActionKind.QuickFix)) yield* this.addFixes();
    if (this.request.language.id === 'pascal') yield* this.addRefactorings();
    return this.actions.filter(({ disabled }) => !disabled || this.support.disabledSupport);
  }

  private wants(kind: string): boolean {
    const { only } = this.request.params.context;
    return !only?.length || only.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`));
  }

  private actionOf(title: string, kind: string, outcome: Change | Refusal): CodeAction {
    const result = checked(this.session, this.request.file, outcome);
    if ('refusal' in result) return { title, kind, disabled: { reason: result.refusal } };
    return { title, kind, edit: result.edit, ...caretCommand(this.session, outcome) };
  }

  private *addFixes(): Work<void> {
    const { file, language, params } = this.request;
    const asked = spanOfRange(file, params.range);
    // Some clients send the diagnostics of the whole line with the range of the cursor.
    const named = params.context.diagnostics.map(({ range }) => file.offsetAt(range.start));
    const isMeant = ({ span }: Diagnostic): boolean =>
      fileOf(span) === file &&
      ((startOf(span) <= endOf(asked) && startOf(asked) <= endOf(span)) || named.includes(startOf(span)));
    for (const diagnostic of (yield* language.diagnostics(file)).filter(isMeant).slice(0, MOST_DIAGNOSTICS)) {
      const carried = diagnostic.fix ? [{ ...diagnostic.fix, isPreferred: true }] : [];
      const fixes =
        language.id === 'pascal'
          ? yield* pascalFixes(this.session.workspace, diagnostic, { isUnasked: !this.isAsked })
          : carried;
      for (const fix of fixes) this.addFix(fix, diagnostic);
    }
  }

  /** Offers of the same change become one action, which names all the diagnostics that it mends. */
  private addFix(fix: OfferedFix, diagnostic: Diagnostic): void {
    const isPreferred = fix.isPreferred && this.support.isPreferredSupport;
    const fresh = this.actionOf(titleOf(fix, this.session), CodeActionKind.QuickFix, fix);
    const twin = fresh.edit && this.actions.find(({ edit }) => JSON.stringify(edit) === JSON.stringify(fresh.edit));
    const action = twin ?? { ...fresh, ...(isPreferred ? { isPreferred } : {}) };
    (action.diagnostics ??= []).push(convertDiagnostic(diagnostic, this.session));
    if (!twin) this.actions.push(action);
  }

  private *addRefactorings(): Work<void> {
    const { session, isAsked, support } = this;
    const { file, params } = this.request;
    const wanted = REFACTORINGS.filter(({ kind }) => this.wants(kind));
    const selection =
      wanted.length > 0 && Selection.of(session.workspace, spanOfRange(file, params.range), { isAsked });
    if (!selection) return;
    const canDefer = support.dataSupport && support.resolveSupport?.properties.includes('edit');
    const data: Deferred = { uri: params.textDocument.uri, version: file.version, range: params.range };
    for (const offer of offersAt(selection, wanted)) {
      const [title, { kind }] = [titleOf(offer, session), offer.refactoring];
      if (this.actions.some((action) => action.title === title)) continue;
      const isLong = isSlow(selection, offer);
      if (canDefer && (isLong || !isAsked)) this.actions.push({ title, kind, data });
      else if (isAsked || !isLong) this.actions.push(this.actionOf(title, kind, yield* perform(selection, offer)));
    }
  }
}

/** It is asked at each move of the cursor, so it shows no progress. */
export function listActions(session: Session, request: DocumentRequest<CodeActionParams>): Promise<CodeAction[]> {
  const { file, token } = request;
  const { version } = file;
  const checkpoint = (): void => {
    if (token.isCancellationRequested || file.version !== version) throw cancelled();
  };
  const begin = (): Work<CodeAction[]> => new Listing(session, request).run();
  return runInSlices(session.workspace, begin, (actions) => actions, { checkpoint });
}

/** Works out a refactoring that was only listed. A refusal is an error that gives the reason. */
export async function resolveAction(
  session: Session,
  { params: action, run }: Request<CodeAction>,
): Promise<CodeAction> {
  if (action.edit || action.data === undefined) return action;
  const { uri, version, range } = (action.data ?? {}) as Partial<Deferred>;
  const file = typeof uri === 'string' ? session.documents.fileAt(uri) : undefined;
  if (!file || !Range.is(range)) throw new ResponseError(ErrorCodes.InvalidParams, 'The action is not one of ours');

  function* begin(source: SourceFile, asked: Range): Work<Change | Refusal> {
    const span = spanOfRange(source, asked);
    const selection = source.version === version ? Selection.of(session.workspace, span, { isAsked: true }) : undefined;
    const offer = selection && offersAt(selection).find((each) => titleOf(each, session) === action.title);
    if (!selection || !offer) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed');
    return yield* perform(selection, offer);
  }
  let caret: Pick<CodeAction, 'command'> = {};
  const deliver = (outcome: Change | Refusal): CheckedEdit => {
    caret = caretCommand(session, outcome);
    return checked(session, file, outcome);
  };
  try {
    const edit = await editAfterOpening(session, () => run(PROGRESS, () => begin(file, range), deliver));
    return { ...action, edit, ...caret };
  } catch (error) {
    // VS Code shows nothing of a `resolve` that fails.
    if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed) session.warn(error.message);
    throw error;
  }
}
