import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { codeServerEntry, systemProgram } from './install';
import { Workbench } from './workbench';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.enableExperiments': false,
  'workbench.editor.enablePreview': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.wordBasedSuggestions': 'off',
  'terminal.integrated.gpuAcceleration': 'off',
  'terminal.integrated.localEchoEnabled': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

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

/** VS Code with the packaged extension installed, on a copy of the examples. It reaches nothing but this machine. */
export async function launchVsCode({ trusted }: { trusted: boolean }) {
  const executablePath = systemProgram('chromium');
  const entry = codeServerEntry();
  const home = mkdtempSync(path.join(tmpdir(), 'pascal-'));
  const at = (name: string) => path.join(home, name);
  const folder = at('examples');
  cpSync('examples', folder, { recursive: true });
  mkdirSync(at('data/User'), { recursive: true });
  writeFileSync(at('data/User/settings.json'), JSON.stringify(SETTINGS));
  writeFileSync(at('config.yaml'), 'auth: none\n');

  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: at('xdg') };
  const common = [entry, '--config', at('config.yaml'), '--user-data-dir', at('data'), '--extensions-dir', at('ext')];
  execFileSync(process.execPath, [...common, '--install-extension', path.resolve('pascal-lsp.vsix')], { env });

  const off = ['telemetry', 'update-check', 'getting-started-override', 'proxy'];
  if (trusted) off.push('workspace-trust');
  const args = [...common, '--bind-addr', '127.0.0.1:0', ...off.map((feature) => `--disable-${feature}`)];
  // In a process group of its own, so that the extension host and the terminals end with it.
  const server = spawn(process.execPath, args, { env, detached: true });
  const stopServer = () => server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', stopServer);
  const address = await listeningAddress(server);

  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1100, height: 720 } });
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
