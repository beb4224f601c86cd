#!/usr/bin/env node
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Bundle, loadBundle } from './node/code-cache';
import { tuneEngine } from './node/engine-flags';

const args = process.argv.slice(2);
const installFolder = dirname(__dirname);

if (args[0] === 'debug' && !args.includes('--help') && !args.includes('-h')) {
  const adapter: Pick<Bundle, 'start'> = createRequire(__filename)('./debug.js');
  adapter.start(installFolder);
} else {
  const isServer = args.some((argument) => /^--(stdio|node-ipc|socket|pipe)(=|$)/.test(argument));
  const bundle = loadBundle(join(__dirname, isServer ? 'server.js' : 'command.js'));
  bundle.start(installFolder);
  bundle.whenCached(() => tuneEngine(isServer ? 'server' : 'command'));
}
