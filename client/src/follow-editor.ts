import { Disposable, window, workspace, type Event } from 'vscode';
import { State, type BaseLanguageClient } from 'vscode-languageclient';

const TYPING_PAUSE_MS = 400;

/** Brings a view up to date. `isStale` turns true once a later refresh is due, so a slow answer can be dropped. */
export type Refresh = (isStale: () => boolean) => Promise<void>;

/** Refreshes when the active document or the server changes, on `triggers`, and once typing pauses. */
export function followEditor(client: BaseLanguageClient, refresh: Refresh, triggers: Event<unknown>[]): Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    const scheduled = setTimeout(() => {
      if (client.state !== State.Running) return;
      refresh(() => timer !== scheduled).catch((error) => client.error('A view was not refreshed.', error, false));
    }, delay);
    timer = scheduled;
  };
  // A change of language closes the document and opens it again.
  const events: Event<unknown>[] = [window.onDidChangeActiveTextEditor, workspace.onDidOpenTextDocument, ...triggers];
  return Disposable.from(
    ...events.map((event) => event(() => schedule(50))),
    client.onDidChangeState(() => schedule(50)),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document === window.activeTextEditor?.document) schedule(TYPING_PAUSE_MS);
    }),
    new Disposable(() => clearTimeout(timer)),
  );
}
