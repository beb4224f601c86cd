#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { loadBundle } from './node/code-cache';

const isServer = process.argv.slice(2).some((argument) => /^--(stdio|node-ipc|socket|pipe)(=|$)/.test(argument));
const bundle = loadBundle(join(__dirname, isServer ? 'server.js' : 'command.js'));
bundle.start(dirname(__dirname));

// The parser and the checker are many small functions. With less inlining V8 optimises them for a fifth less processor
// time, and they run as fast. Electron may have frozen its flags.
if (!bundle.willSaveCache && !process.versions.electron) {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}
