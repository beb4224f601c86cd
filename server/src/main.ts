#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { loadBundle } from './node/code-cache';
import { tuneEngine } from './node/engine-flags';

const isServer = process.argv.slice(2).some((argument) => /^--(stdio|node-ipc|socket|pipe)(=|$)/.test(argument));
const bundle = loadBundle(join(__dirname, isServer ? 'server.js' : 'command.js'));
bundle.start(dirname(__dirname));

if (!bundle.willSaveCache) tuneEngine(isServer);
