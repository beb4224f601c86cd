// Checks the formatter's promises on real sources, in two styles, and writes nothing:
//   npm run format:prove -- [fpc options] FILE|FOLDER...
import { join } from 'node:path';
import { Sources } from '../server/src/cli/sources';
import type { Terminal } from '../server/src/cli/terminal';
import { DEFAULT_FORMAT, type FormatOptions } from '../server/src/ide/format/options';
import { nodeHost } from '../server/src/node/node-host';
import { brokenPromises } from './format-promises';

const STYLES: Record<string, FormatOptions> = {
  default: DEFAULT_FORMAT,
  other: { indent: 4, useTabs: true, begin: 'sameLine', keywordCase: 'upper', lineWidth: 70 },
};

const terminal = { host: nodeHost(join(__dirname, '..')), folder: process.env.INIT_CWD ?? process.cwd() } as Terminal;
const sources = new Sources(terminal, process.argv.slice(2), {});
const { workspace } = sources;
let [files, lines, failures] = [0, 0, 0];
for (const path of sources.paths()) {
  const file = sources.read(path);
  const original = file.text;
  if (!workspace.moduleOf(file)) continue;
  for (const [style, options] of Object.entries(STYLES)) {
    for (const broken of brokenPromises(workspace, file, options)) {
      console.log(`${sources.shown(path)} (${style} style): ${broken}`);
      failures++;
    }
    workspace.setText(file, original);
  }
  files++;
  lines += file.lineCount;
  workspace.trim(0);
}
console.log(`${files} files, ${lines} lines, ${failures} broken promises`);
process.exitCode = failures > 0 ? 1 : 0;
