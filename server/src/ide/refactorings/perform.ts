import { type Diagnostic, phrase, render, severityOf } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { fileOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { type Change, changeOf } from '../editing/change';
import { Draft, firstNewError, isSmall } from '../editing/draft';
import type { Work } from '../language';
import { changedWorkspace } from '../rename/changed-workspace';
import { REFACTORINGS } from '.';
import { reasons } from './reasons';
import { type Offer, type Refactoring, Refusal, refuse } from './refactoring';
import type { Selection } from './selection';

export interface ListedOffer extends Offer {
  readonly refactoring: Refactoring;
}

export const offersAt = (selection: Selection, among = REFACTORINGS): ListedOffer[] =>
  among.flatMap((refactoring) => refactoring.offers(selection).map((offer) => ({ ...offer, refactoring })));

/** Whether working an offer out takes long enough to be left until the user picks it. */
export const isSlow = ({ module }: Selection, { refactoring }: ListedOffer): boolean =>
  refactoring.reach === 'workspace' || !isSmall(module);

function refuseNewError(before: readonly Diagnostic[], after: readonly Diagnostic[]): void {
  const error = firstNewError(before, after);
  if (!error) return;
  const { message, args } = error;
  refuse(reasons.causesError, phrase(render(message, args, 'en'), render(message, args, 'ru')));
}

function* tryInModule(module: Module, { edits }: Change, { reach }: Refactoring): Work<void> {
  const draft = new Draft(module, edits, reach !== undefined || isSmall(module));
  const { before, after } = yield* draft.diagnostics();
  refuseNewError(before, after);
  const rebound = draft.reboundName();
  if (rebound) refuse(reasons.wouldRebind, rebound.text);
}

function* errorsOf(workspace: Workspace, path: string): Work<Diagnostic[]> {
  const module = workspace.moduleAt(path);
  if (!module) return [];
  yield* module.check();
  const errors = module.diagnostics().filter((diagnostic) => severityOf(diagnostic) === 'error');
  workspace.release(module);
  return errors;
}

function* tryInWorkspace(workspace: Workspace, { edits }: Change): Work<void> {
  const copy = changedWorkspace(workspace, edits);
  const paths = edits.map(({ span }) => workspace.moduleAt(fileOf(span).path)?.file.path ?? fileOf(span).path);
  for (const path of new Set(paths)) {
    const after = yield* errorsOf(copy, path);
    if (after.length > 0) refuseNewError(yield* errorsOf(workspace, path), after);
  }
}

/** Works an offer out, and has the checker confirm that it adds no error and gives no name a new meaning. */
export function* perform({ workspace, module }: Selection, offer: ListedOffer): Work<Change | Refusal> {
  try {
    const planned = offer.edits();
    const change = changeOf(Array.isArray(planned) ? planned : yield* planned) ?? refuse(reasons.noPlace);
    if (Draft.canHold(module, change.edits)) yield* tryInModule(module, change, offer.refactoring);
    else yield* tryInWorkspace(workspace, change);
    return change;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}
