import { ResponseError } from 'vscode-languageserver';
import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../text/source-file';
import { fileOf } from '../../text/span';
import { cancelled, type Session } from '../session';
import { runInSlices } from '../slices';
import type { ClosedFiles } from './closed-files';

const PROJECT_FILES = 'project files';
/** A check that takes longer than this shows the errors that it has found so far, and again as often. */
const INTERIM_MS = 100;

interface Listener<Answer> {
  isUnwanted(): boolean;
  /** Given the file's own diagnostics while their spans are valid. */
  deliver(own: Diagnostic[]): Answer;
  deliverInterim?(errors: Diagnostic[]): void;
}

/** The name under which an open document speaks of other files. */
export const sourceOf = (file: SourceFile): string => `open ${file.path}`;

/** Checks a file in slices. What lies in its includes and in project files goes to `closedFiles`. */
export async function checkFile<Answer>(
  session: Session,
  closedFiles: ClosedFiles,
  file: SourceFile,
  listener: Listener<Answer>,
): Promise<Answer> {
  const { workspace, documents } = session;
  const isOwn = ({ span }: Diagnostic): boolean => fileOf(span).path === file.path;
  const sortOut = (all: readonly Diagnostic[]): Answer => {
    const problems = workspace.projects.problems();
    closedFiles.set(PROJECT_FILES, problems);
    // A hint is only seen in the text.
    const elsewhere = all.filter((diagnostic) => !isOwn(diagnostic) && severityOf(diagnostic) !== 'hint');
    if (documents.of(file)) closedFiles.set(sourceOf(file), elsewhere);
    return listener.deliver([...problems, ...all].filter(isOwn));
  };
  let interimAt = performance.now() + INTERIM_MS;
  const language = await session.languageOf(file);
  try {
    return await runInSlices(workspace, () => language.diagnostics(file), sortOut, {
      checkpoint() {
        if (listener.isUnwanted()) throw cancelled();
      },
      onPause() {
        if (!listener.deliverInterim || !language.errorsSoFar || performance.now() < interimAt) return;
        listener.deliverInterim(language.errorsSoFar(file).filter(isOwn));
        interimAt = performance.now() + INTERIM_MS;
      },
    });
  } catch (fault) {
    if (!(fault instanceof ResponseError)) workspace.forgetAnalysis();
    throw fault;
  }
}
