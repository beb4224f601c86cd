import { commands, env, l10n, Uri, window } from 'vscode';
import type { Builder } from './plan';

interface Remedy {
  readonly title: string;
  readonly apply: () => Thenable<unknown>;
}

/** Notifications turn `[text](target)` into a link, and a file's name or a program's message may have that shape. */
export const asPlainText = (text: string): string => text.replaceAll('](', '] (');

/** Why nothing was built or run, with buttons that help. */
export class Refusal extends Error {
  constructor(
    message: string,
    private readonly remedies: readonly Remedy[] = [],
  ) {
    super(message);
  }

  async show(): Promise<void> {
    const remedy = await window.showWarningMessage(asPlainText(this.message), ...this.remedies);
    await remedy?.apply();
  }
}

export function untrustedWorkspace(): Refusal {
  return new Refusal(l10n.t('Programs are built and run only in a trusted workspace.'), [
    { title: l10n.t('Manage Trust'), apply: () => commands.executeCommand('workbench.trust.manage') },
  ]);
}

/** Gives the action's result, or shows its refusal and gives nothing. */
export async function unlessRefused<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    void error.show();
    return undefined;
  }
}

export function onlyDelphiBuilds(program: string, lacked: string): Refusal {
  return new Refusal(
    l10n.t('{0} is a Delphi program that Free Pascal cannot build: it lacks {1}. Build it in Delphi.', program, lacked),
  );
}

type Tool = Builder | 'mono';

const TOOLS: Readonly<Record<Tool, { package?: string; brew?: string; site: string; setting?: string }>> = {
  fpc: { package: 'fpc', brew: 'fpc', site: 'https://www.freepascal.org/download.html', setting: 'compilerPath' },
  lazbuild: { package: 'lazarus', site: 'https://www.lazarus-ide.org/', setting: 'lazarusPath' },
  pabcnetcclear: { site: 'https://pascalabc.net/ssyilki-dlya-skachivaniya', setting: 'pascalabcPath' },
  mono: { package: 'mono-complete', brew: 'mono', site: 'https://www.mono-project.com/download/stable/' },
};

function installAdvice(tool: Tool): string {
  const { package: name, brew } = TOOLS[tool];
  if (tool === 'pabcnetcclear') return l10n.t('It is the compiler of PascalABC.NET: download it from pascalabc.net.');
  if (process.platform === 'linux' && name) {
    return l10n.t('Install the package {0}, for example with "sudo apt install {0}" or "sudo dnf install {0}".', name);
  }
  if (process.platform === 'darwin' && brew) return l10n.t('Install it with "brew install {0}".', brew);
  return l10n.t('Download and run the installer for this system.');
}

export function missingTool(tool: Tool): Refusal {
  const { site, setting } = TOOLS[tool];
  const remedies: Remedy[] = [{ title: l10n.t('Download'), apply: () => env.openExternal(Uri.parse(site)) }];
  if (setting) {
    const apply = (): Thenable<unknown> =>
      commands.executeCommand('workbench.action.openSettings', `pascal.${setting}`);
    remedies.push({ title: l10n.t('Set Its Path'), apply });
  }
  return new Refusal(`${l10n.t('Building needs {0}, which was not found.', tool)} ${installAdvice(tool)}`, remedies);
}
