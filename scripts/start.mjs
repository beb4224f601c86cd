// Opens an example in VS Code with the extension loaded. Without VS Code, gives a tour of the server in the terminal.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { tour } from './tour.mjs';

const example = path.resolve('examples/grades.pas');

function code(...args) {
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  return spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, encoding: 'utf8' });
}

if (code('--version').status === 0) {
  const { status, stderr } = code(`--extensionDevelopmentPath=${process.cwd()}`, path.dirname(example), example);
  console.log(status === 0 ? 'Opened the example in VS Code. Try misspelling a name.' : `VS Code failed:\n${stderr}`);
  process.exitCode = status ?? 1;
} else {
  console.log('`code` is not on the PATH, so here is what an editor would get from the server.');
  await tour(example);
  console.log(`
To use it in VS Code:
  npm run package
  code --install-extension pascal-lsp.vsix    (or "Extensions: Install from VSIX..." in the Command Palette)
For Neovim, Helix and Emacs, see docs/editors.md.`);
}
