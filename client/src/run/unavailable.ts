import { commands, debug, Disposable, l10n, window } from 'vscode';

const COMMANDS = ['pascal.build', 'pascal.run', 'pascal.runWithChecks', 'pascal.debug'];

function explain(): undefined {
  void window.showInformationMessage(
    l10n.t('Building, running and debugging need a compiler, which a browser cannot start: use VS Code on a computer.'),
  );
}

/** What stands for `registerRunning` in the browser. Menus hide these commands, but keys and links still reach them. */
export function registerRunningUnavailable(): Disposable {
  return Disposable.from(
    ...COMMANDS.map((command) => commands.registerCommand(command, explain)),
    debug.registerDebugConfigurationProvider('pascal', { resolveDebugConfiguration: explain }),
  );
}
