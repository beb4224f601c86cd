import path from 'node:path';
import {
  commands,
  debug,
  DebugConfigurationProviderTriggerKind,
  Disposable,
  EvaluatableExpression,
  l10n,
  languages,
  Range,
  window,
  workspace,
  type DebugConfiguration,
  type Position,
  type TextDocument,
  type WorkspaceFolder,
} from 'vscode';
import { buildProgram } from '../run/build';
import { messageLocale } from '../run/failures';
import { unlessRefused, untrustedWorkspace } from '../run/refusal';
import { activePascalDocument, type PascalTasks } from '../run/tasks';
import { focusTerminalWhileRunning } from './terminal-focus';

const SOURCE = /\.(pas|pp|inc|lpr|dpr)$/i;

const LEAD = /\b(?:[A-Za-z_]\w*(?:\^|\[[^[\]]*\]|\([^()]*\))*\.)+$/;

const activeProgram = (): DebugConfiguration => ({ type: 'pascal', request: 'launch', name: l10n.t('Pascal program') });

/** The source to build before launching; undefined when `program` is already an executable. */
async function sourceOf(program: string | undefined): Promise<TextDocument | undefined> {
  if (!program) return activePascalDocument();
  return SOURCE.test(program) ? workspace.openTextDocument(program) : undefined;
}

/** Builds what needs building, and completes the configuration for the adapter. Undefined cancels the session. */
async function complete(
  provider: PascalTasks,
  folder: WorkspaceFolder | undefined,
  given: DebugConfiguration,
): Promise<DebugConfiguration | undefined> {
  if (!workspace.isTrusted) throw untrustedWorkspace();
  const settings = workspace.getConfiguration('pascal', folder);
  const absolute = (file?: string): string | undefined => file && path.resolve(folder?.uri.fsPath ?? '', file);
  const configuration: DebugConfiguration = {
    gdbPath: settings.get('debuggerPath') || undefined,
    lazarusPath: settings.get('lazarusPath') || undefined,
    // The Debug Console would cover the terminal, where the program asks for its input.
    internalConsoleOptions: given.request === 'launch' && given.console !== 'internalConsole' ? 'neverOpen' : undefined,
    ...given,
    program: absolute(given.program),
    cwd: absolute(given.cwd),
    locale: messageLocale(),
  };
  const source = given.request === 'launch' ? await sourceOf(configuration.program) : undefined;
  if (!source) return configuration;
  const job = await buildProgram(provider, source, given.noDebug ? 'run' : 'debug');
  if (!job) return undefined;
  const [program, ...leading] = [...job.launchers.program, job.plan.executable];
  return {
    ...configuration,
    program,
    args: [...leading, ...(given.args ?? [])],
    cwd: configuration.cwd ?? path.dirname(job.plan.target),
    lazarusPath: job.lazarus ?? configuration.lazarusPath,
  };
}

function debugActiveProgram(): Thenable<boolean> {
  const uri = window.activeTextEditor?.document.uri;
  return debug.startDebugging(uri && workspace.getWorkspaceFolder(uri), activeProgram());
}

/** The word under the mouse with what leads to it, as in `List[I]^.Next`. By itself VS Code stops at a bracket. */
function designatorAt(document: TextDocument, position: Position): EvaluatableExpression | undefined {
  const word = document.getWordRangeAtPosition(position, /[A-Za-z_]\w*/);
  if (!word) return undefined;
  const before = document.getText(
    new Range(word.start.with({ character: Math.max(0, word.start.character - 200) }), word.start),
  );
  const lead = LEAD.exec(before)?.[0] ?? '';
  return new EvaluatableExpression(word.with(word.start.translate(0, -lead.length)));
}

/** F5 and Ctrl+F5, with or without a launch.json. */
export function registerDebugging(provider: PascalTasks): Disposable {
  const provideDebugConfigurations = (): DebugConfiguration[] => [activeProgram()];
  return Disposable.from(
    commands.registerCommand('pascal.debug', debugActiveProgram),
    focusTerminalWhileRunning(),
    languages.registerEvaluatableExpressionProvider('pascal', { provideEvaluatableExpression: designatorAt }),
    debug.registerDebugConfigurationProvider(
      'pascal',
      { provideDebugConfigurations },
      DebugConfigurationProviderTriggerKind.Dynamic,
    ),
    debug.registerDebugConfigurationProvider('pascal', {
      provideDebugConfigurations,
      resolveDebugConfiguration(_, given) {
        if (given.request) return given;
        if (!given.noDebug) return { ...given, ...activeProgram() };
        void commands.executeCommand('pascal.run');
        return undefined;
      },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) =>
        unlessRefused(() => complete(provider, folder, given)),
    }),
  );
}
