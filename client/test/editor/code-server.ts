import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { globSync } from 'tinyglobby';
import manifest from '../../../package.json';
import { codeServerEntry, systemProgram } from './install';
import { Workbench } from './workbench';

/** No `editor.*` setting belongs here: the tests must meet the editor as a new user does. */
const SETTINGS = {
  // The desktop's defaults, where those of the web differ.
  'workbench.colorTheme': 'Default Dark Modern',
  'files.autoSave': 'off',
  // No greetings and no network.
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.enableExperiments': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  // So that the terminal's text can be read from the page.
  'terminal.integrated.gpuAcceleration': 'off',
  'terminal.integrated.localEchoEnabled': 'off',
};

/** What a scenario file may export as `window`. Files that ask for the same share one. */
export interface WindowOptions {
  readonly trusted?: boolean;
  readonly settings?: Record<string, unknown>;
  /** The folders of further extensions. */
  readonly extensions?: readonly string[];
}

function listeningAddress(server): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      const address = /HTTP server listening on http:\/\/([\d.:]+)/.exec((log += chunk))?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(`code-server ended:\n${log}`)));
  });
}

/** Copies the files that the package would hold, which saves packing and installing it. */
function copyExtension(extensions: string) {
  const folder = path.join(extensions, `${manifest.publisher}.${manifest.name}-${manifest.version}`);
  const packed = readFileSync('.vscodeignore', 'utf8').match(/(?<=^!).*/gm);
  for (const file of globSync(['package.json', ...packed])) cpSync(file, path.join(folder, file));
}

/** VS Code with the extension installed, on a copy of the examples. It reaches nothing but this machine. */
export async function launchVsCode(
  { trusted = true, settings, extensions = [] }: WindowOptions,
  from: 'package' | 'working tree',
) {
  const executablePath = systemProgram('chromium');
  const entry = codeServerEntry();
  const home = mkdtempSync(path.join(tmpdir(), 'pascal-'));
  const at = (name: string) => path.join(home, name);
  const folder = at('examples');
  cpSync('examples', folder, { recursive: true });
  mkdirSync(at('data/User'), { recursive: true });
  writeFileSync(at('data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  writeFileSync(at('config.yaml'), 'auth: none\n');

  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: at('xdg') };
  const common = [entry, '--config', at('config.yaml'), '--user-data-dir', at('data'), '--extensions-dir', at('ext')];
  for (const extension of extensions) cpSync(extension, at(`ext/${path.basename(extension)}`), { recursive: true });
  if (from === 'working tree') copyExtension(at('ext'));
  else execFileSync(process.execPath, [...common, '--install-extension', path.resolve('pascal-lsp.vsix')], { env });

  const off = ['telemetry', 'update-check', 'getting-started-override', 'proxy'];
  if (trusted) off.push('workspace-trust');
  const args = [...common, '--bind-addr', '127.0.0.1:0', ...off.map((feature) => `--disable-${feature}`)];
  // In a process group of its own, so that the extension host and the terminals end with it.
  const server = spawn(process.execPath, args, { env, detached: true });
  const stopServer = () => server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', stopServer);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  const address = await listeningAddress(server);

  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1100, height: 720 }, reducedMotion: 'reduce' });
  return {
    workbench: new Workbench(page, address, folder),
    async close() {
      await browser.close();
      process.off('exit', stopServer);
      if (stopServer()) await once(server, 'exit');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
