import { commands, env, l10n, Uri, window } from 'vscode';
import type { BuildPlan } from './plan';

interface Remedy {
  readonly title: string;
  readonly apply: () => Thenable<unknown>;
}

/** Why nothing was built or run, with buttons that help. */
export class Refusal extends Error {
  constructor(
    message: string,
    private readonly remedies: readonly Remedy[] = [],
  ) {
    super(message);
  }

  async show(): Promise<void> {
    // Notifications turn `[text](target)` into a link, and a file's name may have that shape.
    const remedy = await window.showWarningMessage(this.message.replaceAll('](', '] ('), ...this.remedies);
    await remedy?.apply();
  }
}

export function untrustedWorkspace(): Refusal {
  return new Refusal(l10n.t('Programs are built and run only in a trusted workspace.'), [
    { title: l10n.t('Manage Trust'), apply: () => commands.executeCommand('workbench.trust.manage') },
  ]);
}

export function dialectNotNamed(): Refusal {
  return new Refusal(
    l10n.t('No dialect is named, so fpc used its default mode. A program with classes or Result needs another.'),
    [{ title: l10n.t('Select Dialect'), apply: () => commands.executeCommand('pascal.selectDialect') }],
  );
}

const BUILDERS = {
  fpc: { product: 'fpc', site: 'https://www.freepascal.org/download.html', setting: 'pascal.compilerPath' },
  lazbuild: { product: 'lazarus', site: 'https://www.lazarus-ide.org/', setting: 'pascal.lazarusPath' },
};

function installAdvice(builder: BuildPlan['builder']): string {
  const { product } = BUILDERS[builder];
  if (process.platform === 'linux') {
    return l10n.t(
      'Install the package {0}, for example with "sudo apt install {0}" or "sudo dnf install {0}".',
      product,
    );
  }
  if (process.platform === 'darwin' && builder === 'fpc') return l10n.t('Install it with "brew install fpc".');
  return l10n.t('Download and run the installer for this system.');
}

export function missingBuilder(builder: BuildPlan['builder']): Refusal {
  const { site, setting } = BUILDERS[builder];
  return new Refusal(`${l10n.t('Building needs {0}, which was not found.', builder)} ${installAdvice(builder)}`, [
    { title: l10n.t('Download'), apply: () => env.openExternal(Uri.parse(site)) },
    { title: l10n.t('Set Its Path'), apply: () => commands.executeCommand('workbench.action.openSettings', setting) },
  ]);
}
