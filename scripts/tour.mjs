// Drives the built server over LSP through an edit of the example, and prints its answers.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import colors from 'picocolors';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node';

const SLIPS = [
  ['Total := 0;', "Total := 'none';"],
  ['Student.Marks[I]', 'Student.Mark[I]'],
  ['ReadLn(Pupil.Name);', 'ReadLn(Pupil.Name)'],
];

const heading = (text) => console.log(`\n${colors.bold(text)}`);

/** One open document, as an editor would keep it. */
class Editor {
  constructor(connection, file) {
    this.connection = connection;
    this.textDocument = { uri: pathToFileURL(file).href };
    this.document = TextDocument.create(this.textDocument.uri, 'pascal', 1, readFileSync(file, 'utf8'));
  }

  async open() {
    const { uri, languageId, version } = this.document;
    const textDocument = { uri, languageId, version, text: this.document.getText() };
    await this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  rangeOf(text) {
    const offset = this.document.getText().indexOf(text);
    if (offset < 0) throw new Error(`The tour needs \`${text}\` in the example.`);
    return { start: this.document.positionAt(offset), end: this.document.positionAt(offset + text.length) };
  }

  async replace(old, text) {
    const contentChanges = [{ range: this.rangeOf(old), text }];
    const textDocument = { ...this.textDocument, version: this.document.version + 1 };
    TextDocument.update(this.document, contentChanges, textDocument.version);
    await this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  ask(feature, params) {
    return this.connection.sendRequest(`textDocument/${feature}`, { textDocument: this.textDocument, ...params });
  }

  show({ start, end }, mark, note) {
    const line = this.document.getText().split(/\r?\n/)[start.line];
    const width = Math.max(1, (end.line === start.line ? end.character : line.length) - start.character);
    console.log(`${String(start.line + 1).padStart(4)} | ${line}`);
    console.log(`     | ${' '.repeat(start.character)}${mark('~'.repeat(width))} ${note}`);
  }

  async showSquiggles() {
    const { items } = await this.ask('diagnostic');
    if (items.length === 0) console.log(colors.green('  No problems.'));
    for (const { range, message } of items) this.show(range, colors.red, message);
  }
}

async function editExample(editor, name) {
  heading(`Open ${name}`);
  await editor.open();
  await editor.showSquiggles();

  heading('Make three slips');
  for (const [right, wrong] of SLIPS) await editor.replace(right, wrong);
  await editor.showSquiggles();

  heading('Mend them');
  for (const [right, wrong] of SLIPS) await editor.replace(wrong, right);
  await editor.showSquiggles();

  const position = editor.rangeOf('Average(Pupil)').start;
  heading('Hover over `Average`');
  const hover = await editor.ask('hover', { position });
  console.log(hover.contents.value.replace(/^```.*\n?/gm, '').replace(/^/gm, '  '));

  heading('Go to its definition');
  const [{ uri, range }] = [await editor.ask('definition', { position })].flat();
  editor.show(range, colors.cyan, `in ${path.relative('.', fileURLToPath(uri))}`);
}

export async function tour(file) {
  const server = spawn(process.execPath, ['dist/pascal-lsp.js', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.onClose(() => connection.dispose());
  connection.listen();
  try {
    const capabilities = { textDocument: { diagnostic: {}, hover: { contentFormat: ['plaintext'] } } };
    await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities });
    await connection.sendNotification('initialized', {});
    await editExample(new Editor(connection, file), path.relative('.', file));
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
  } finally {
    server.stdin.end();
  }
}
