// Runs the built server and command once each, so that they leave in dist/ the compiled code of what a start needs.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';

const EXAMPLES = ['examples/grades.pas', 'scripts/build/warm-up.pas'].map((path) => resolve(path));

/** Gives a bundle the form that the launcher expects: one function, in ASCII, which loads fastest, with its hash on the last line. */
export function seal(path) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escape);
  const code = `(function (module, exports, require) {${ascii}})\n`;
  writeFileSync(path, `${code}// ${createHash('sha256').update(code).digest('hex').slice(0, 16)}\n`);
}

function launch(...args) {
  const env = { ...process.env, PASCAL_LSP_CACHE: resolve('dist') };
  return spawn(process.execPath, ['dist/pascal-lsp.js', ...args], { env, timeout: 120_000 });
}

async function editExample(connection, path) {
  const textDocument = { uri: pathToFileURL(path).href };
  const text = readFileSync(path, 'utf8');
  const position = { line: text.trimEnd().split('\n').length - 1, character: 0 };
  const ask = (feature) => connection.sendRequest(`textDocument/${feature}`, { textDocument, position });
  const tell = (event, params) => connection.sendNotification(`textDocument/${event}`, params);

  await tell('didOpen', { textDocument: { ...textDocument, languageId: 'pascal', version: 1, text } });
  await ask('diagnostic');
  const contentChanges = [{ range: { start: position, end: position }, text: 'if Missing.' }];
  await tell('didChange', { textDocument: { ...textDocument, version: 2 }, contentChanges });
  await Promise.all(['diagnostic', 'hover', 'completion'].map(ask));
}

async function editExamples(connection) {
  await connection.sendRequest('initialize', { capabilities: { textDocument: { diagnostic: {} } } });
  await connection.sendNotification('initialized', {});
  for (const path of EXAMPLES) await editExample(connection, path);
}

async function warmServer() {
  const server = launch('--stdio');
  const connection = createMessageConnection(server.stdout, server.stdin);
  const exited = once(server, 'exit').then(() => connection.dispose());
  connection.listen();
  // The cache only saves time, so the build is good without it.
  await editExamples(connection).catch((fault) => console.warn(`The code cache is incomplete: ${fault.message}`));
  server.stdin.end();
  await exited;
}

export async function makeCodeCaches() {
  const command = launch('check', ...EXAMPLES);
  command.stdout.resume();
  await Promise.all([warmServer(), once(command, 'exit')]);
  // The tag in a saved cache's name also stands for the processor, and the build's must serve any.
  for (const name of readdirSync('dist').filter((file) => file.endsWith('.cache')))
    renameSync(`dist/${name}`, `dist/${name.replace(/-\d+\.cache$/, '.cache')}`);
}
