import assert from 'node:assert/strict';
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replaceFile } from '../../src/node/replace-file';
import { encodeSource } from '../../src/text/encodings';
import { runCli, TestClient } from '../support';

const options = { tabSize: 4, insertSpaces: true };
const textIn = (host, name: string) => Buffer.from(host.read(host.pathOf(name))).toString();

describe('formatting in the editor', () => {
  it("takes the editor's indent and the settings", async () => {
    const client = await TestClient.start('begin a end.', {
      settings: { format: { keywordCase: 'upper', indent: 'wide' } },
    });
    const edits = await client.request('textDocument/formatting', { ...client.document(), options });
    assert.equal(client.textAfter(edits), 'BEGIN\n    a\nEND.\n');
  });

  it('changes only the lines of a range', async () => {
    const routine = (name: string) => `procedure ${name};begin end;\n`;
    const [before, after] = [
      `${routine('A')}${routine('B')}procedure C;begin\n`,
      `c:=3 end;\n${routine('D')}${routine('E')}begin end.`,
    ];
    const client = await TestClient.start(`${before}[|a:=1;b:=2;\n|]${after}`);
    const edits = await client.request('textDocument/rangeFormatting', { ...client.over(), options });
    assert.equal(client.textAfter(edits), `${before}    a := 1;\n    b := 2;\n${after}`);
  });

  it('formats the line just typed, and leaves the new one', async () => {
    const client = await TestClient.start('begin\na:=1;\n  <|>\nb:=2;<|semicolon|>\nend.');
    const typed = async (cursor: string, ch: string) =>
      client.textAfter(await client.request('textDocument/onTypeFormatting', { ...client.at(cursor), ch, options }));
    assert.equal(await typed('', '\n'), 'begin\n    a := 1;\n  \nb:=2;\nend.');
    assert.equal(await typed('semicolon', ';'), 'begin\na:=1;\n  \n    b := 2;\nend.');
  });
});

describe('pascal-lsp format', () => {
  it('rewrites the files that need it, and names them', async () => {
    const files = { 'a.pas': 'begin {$I b.inc} end.', 'b.inc': 'x:=1;y:=2', 'c.pas': 'begin\nend.\n' };
    const { out, exitCode, host } = await runCli(['format', '--indent', '3', 'a.pas', 'b.inc', 'c.pas'], files);
    assert.deepEqual([out, exitCode], ['a.pas\nb.inc\n', 0]);
    assert.equal(textIn(host, 'b.inc'), '   x := 1;\n   y := 2\n');
  });

  it('only reports under --check', async () => {
    const { out, exitCode, host } = await runCli(['format', '--check', '.'], {
      'a.pas': 'begin end.',
      'b.kiss': 'END',
    });
    assert.deepEqual([out, exitCode, textIn(host, 'a.pas')], ['a.pas\n', 1, 'begin end.']);
  });

  for (const [encoding, bom] of [
    ['cp1251', false],
    ['cp866', false],
    ['utf16le', true],
    ['utf8', true],
  ] as const) {
    it(`keeps ${encoding}`, async () => {
      const bytes = (text: string) => encodeSource({ text, encoding, bom });
      const { host } = await runCli(['format', 'a.pas'], { 'a.pas': bytes("begin\r\ns:='Привет, мир' end.") });
      assert.deepEqual(host.read(host.pathOf('a.pas')), bytes("begin\r\n  s := 'Привет, мир'\r\nend.\r\n"));
    });
  }

  it('says what it could not parse', async () => {
    const { err, exitCode, host } = await runCli(['format', 'a.pas'], { 'a.pas': 'BEGIN x:=(1 END.' });
    assert.match(err, /^a\.pas:1:\d+: error[^]*left as it is\n$/);
    assert.deepEqual([exitCode, textIn(host, 'a.pas')], [1, 'BEGIN x:=(1 END.']);
  });

  it('refuses wrong use, and goes on past a file that it cannot write', async () => {
    const files = { 'a.pas': 'begin end.', 'b.pas': 'begin end.', 'c.kiss': 'END' };
    for (const args of [['--indent', '0', 'a.pas'], ['c.kiss'], ['absent.pas']])
      assert.equal((await runCli(['format', ...args], files)).exitCode, 2);
    const replaceFile = (path: string) => assert.ok(path.endsWith('b.pas'), 'the disk is full');
    const { out, err, exitCode } = await runCli(['format', '.'], files, { replaceFile });
    assert.deepEqual([out, err, exitCode], ['b.pas\n', 'pascal-lsp: cannot write a.pas: the disk is full\n', 2]);
  });

  it('replaces a file through its link, with its mode and no litter', function () {
    if (process.platform === 'win32') this.skip();
    const folder = mkdtempSync(join(tmpdir(), 'pascal-lsp-'));
    try {
      const [target, link] = [join(folder, 'a.pas'), join(folder, 'link.pas')];
      writeFileSync(target, 'old');
      chmodSync(target, 0o751);
      symlinkSync(target, link);
      replaceFile(link, Buffer.from('new'));
      assert.deepEqual([readFileSync(target, 'utf8'), statSync(target).mode & 0o777], ['new', 0o751]);
      assert.ok(lstatSync(link).isSymbolicLink());
      assert.deepEqual(readdirSync(folder).sort(), ['a.pas', 'link.pas']);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
