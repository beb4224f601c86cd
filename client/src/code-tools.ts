import { commands, Disposable, Range, window } from 'vscode';
import type { BaseLanguageClient, Position } from 'vscode-languageclient';

/** Where the user goes on after a code action. */
interface Caret {
  readonly uri: string;
  readonly position: Position;
  /** A made-up name stands there. */
  readonly startsRename: boolean;
}

export function registerCodeTools({ protocol2CodeConverter: converter }: BaseLanguageClient): Disposable {
  return Disposable.from(
    commands.registerCommand('pascal.completeClass', () =>
      commands.executeCommand('editor.action.codeAction', { kind: 'refactor.rewrite.completeClass', apply: 'first' }),
    ),
    commands.registerCommand('pascal.placeCursor', async ({ uri, position, startsRename }: Caret) => {
      const place = converter.asPosition(position);
      await window.showTextDocument(converter.asUri(uri), { selection: new Range(place, place) });
      if (startsRename) await commands.executeCommand('editor.action.rename');
    }),
  );
}
