import { renaming } from '../../diagnostics/catalogue/renaming';
import { phrase, render } from '../../diagnostics/diagnostic';
import { countWhile } from '../../text/chunked-text';
import { endOf, fileOf, type Span, startOf, type TextEdit } from '../../text/span';
import { cached } from '../../workspace/projects/lazy';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import type { Identity } from '../search/identity';
import { visitModules } from '../search/search';
import { changedWorkspace, type Moves, pathAfter } from './changed-workspace';
import { type Notice, notice, placeText } from './refusals';
import { type BuildSurvey, type Survey, surveyOf } from './survey';

export interface Change {
  readonly edits: readonly TextEdit[];
  readonly movedFiles: Moves;
}

/** Holds that what had one meaning still has one, and that what had two meanings still has two. */
class Pairing {
  private readonly forward = new Map<Identity | undefined, Identity | undefined>();
  private readonly backward = new Map<Identity | undefined, Identity | undefined>();

  constructor() {
    this.admits(undefined, undefined);
  }

  admits(before: Identity | undefined, after: Identity | undefined): boolean {
    return cached(this.forward, before, () => after) === after && cached(this.backward, after, () => before) === before;
  }
}

/** A copy of the workspace in which a change has been made, so that the checker itself says what it does. */
export class Trial {
  private readonly editsByPath = new Map<string, TextEdit[]>();
  /** For each edit of a file, how much longer the file is after it and those before it. */
  private readonly growths = new Map<string, number[]>();
  private readonly copy: Workspace;

  constructor(
    workspace: Workspace,
    private readonly change: Change,
  ) {
    for (const edit of change.edits.toSorted((a, b) => startOf(a.span) - startOf(b.span)))
      cached(this.editsByPath, fileOf(edit.span).path, () => []).push(edit);
    this.copy = changedWorkspace(workspace, change.edits, change.movedFiles);
  }

  /** Why the change must not be made: the first name that it binds anew, or the first error that it brings. */
  *objection(surveys: readonly BuildSurvey[], names: readonly [string, string]): Work<Notice | undefined> {
    const { copy } = this;
    const before = new Map(surveys.map((survey) => [`${survey.reading} ${this.newPath(survey.path)}`, survey]));
    const pairing = new Pairing();
    let objection: Notice | undefined;
    const compare = (after: Survey, reading: number): void => {
      const old = before.get(`${reading} ${after.path}`);
      objection = old && (this.newError(old, after, names[1]) ?? this.newMeaning(old, after, names[1], pairing));
    };
    const paths = surveys.map(({ path }) => this.newPath(path));
    const visits = visitModules(copy, paths, function* (module, reading) {
      if (!objection) compare(yield* surveyOf(copy, module, names), reading);
    });
    for (const done of visits) {
      if (objection) break;
      yield done;
    }
    return objection;
  }

  private newError(before: Survey, after: Survey, name: string): Notice | undefined {
    const known = new Set(before.errors.map(({ span, message }) => message.code + this.newEnd(span)));
    const error = after.errors.find(({ span, message }) => !known.has(message.code + endKey(span)));
    if (!error) return undefined;
    const text = phrase(render(error.message, error.args, 'en'), render(error.message, error.args, 'ru'));
    return notice(renaming.causesError, name, placeText(error.span), text);
  }

  private newMeaning(before: Survey, after: Survey, name: string, pairing: Pairing): Notice | undefined {
    // An include that is read twice has two uses at one place, which come in the same order both times.
    const byEnd = new Map<string, Survey['uses'][number][]>();
    for (const use of after.uses) cached(byEnd, endKey(use.span), () => []).push(use);
    const changed = before.uses.find(({ span, identity, overrides }) => {
      const now = byEnd.get(this.newEnd(span))?.shift();
      if (identity === undefined) return false;
      // What the language provides to each body is made anew by each check.
      if (typeof identity !== 'string') return typeof now?.identity !== 'object';
      return !pairing.admits(identity, now?.identity) || !pairing.admits(overrides, now?.overrides);
    });
    return changed && notice(renaming.captures, name, placeText(changed.span));
  }

  private newEnd(span: Span): string {
    const { path } = fileOf(span);
    const edits = this.editsByPath.get(path) ?? [];
    const growth = cached(this.growths, path, () => {
      let sum = 0;
      return edits.map((edit) => (sum += edit.text.length - (endOf(edit.span) - startOf(edit.span))));
    });
    const passed = countWhile(edits.length, (index) => endOf(edits[index].span) <= endOf(span));
    return `${this.newPath(path)}:${endOf(span) + (growth[passed - 1] ?? 0)}`;
  }

  private newPath(path: string): string {
    return pathAfter(this.change.movedFiles, path);
  }
}

const endKey = (span: Span): string => `${fileOf(span).path}:${endOf(span)}`;
