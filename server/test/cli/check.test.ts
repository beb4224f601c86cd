import assert from 'node:assert/strict';
import { help, type HelperJob, threadsFor } from '../../src/cli/helpers';
import type { Terminal } from '../../src/cli/terminal';
import { version } from '../../../package.json';
import { DEVICE, MemoryHost, runCli } from '../support';

const FILES = { 'good.pas': 'begin end.', 'sub/bad one.pas': 'begin\n\tWriteLn(Missing)\nend.' };
const BAD = 'sub/bad one.pas';

describe('pascal-lsp', () => {
  it('prints its version and its help', async () => {
    assert.equal((await runCli(['--version'])).out, `${version}\n`);
    const { exitCode, out } = await runCli(['check', '--help']);
    assert.equal(exitCode, 0);
    assert.match(out, /--format/);
  });

  const wrongUses: [string[], RegExp][] = [
    [[], /Usage/],
    [['chek'], /unknown command 'chek'/],
    [['check'], /missing required argument/],
    [['check', '-Mtp'], /at least one file/],
    [['check', '--quick', 'good.pas'], /unknown option '--quick'/],
    [['check', '--format', 'xml', 'good.pas'], /Allowed choices/],
    [['check', 'none.pas'], /cannot read none\.pas: no such file/],
    [['check', 'pipe.pas'], /device or a pipe/],
    [['check', 'notes'], /no source files in notes/],
  ];
  for (const [args, cause] of wrongUses) {
    it(`exits with 2 and the cause for "${args.join(' ')}"`, async () => {
      const { exitCode, err } = await runCli(args, { ...FILES, 'pipe.pas': DEVICE, 'notes/a.txt': '' });
      assert.match(err, cause);
      assert.equal(exitCode, 2);
    });
  }
});

describe('pascal-lsp check', () => {
  it('is silent on correct code', async () => {
    const { exitCode, out, err } = await runCli(['check', 'good.pas'], FILES);
    assert.deepEqual([exitCode, out, err], [0, '', '']);
  });

  it('prints the place, the message and a caret for each source under a folder', async () => {
    const { exitCode, out } = await runCli(['check', '.'], FILES);
    assert.match(
      out,
      /^sub\/bad one\.pas:2:10: error: .*\[undeclared-name\]\n {2}\tWriteLn\(Missing\)\n {2}\t {8}\^~{6}\n$/,
    );
    assert.equal(exitCode, 1);
  });

  it('checks the other files when one cannot be read', async () => {
    const { exitCode, out } = await runCli(['check', 'none.pas', BAD], FILES);
    assert.match(out, /undeclared-name/);
    assert.equal(exitCode, 2);
  });

  it("obeys fpc's options, --dialect and --locale", async () => {
    const files = { 'p.pas': 'begin {$ifdef WRONG} Missing {$endif} {$ifdef FPC_TP} Missing {$endif} end.' };
    assert.equal((await runCli(['check', 'p.pas'], files)).exitCode, 0);
    assert.equal((await runCli(['check', '-Sh', '-dWRONG', 'p.pas'], files)).exitCode, 1);
    assert.match((await runCli(['check', 'p.pas', '--dialect', 'tp', '--locale', 'ru'], files)).out, /[а-я]/);
  });

  it('prints an error in a shared include once, at its own place', async () => {
    const files = { 'a.pas': '{$I x.inc} begin end.', 'b.pas': '{$I x.inc} begin end.', 'x.inc': 'const A = B;' };
    assert.deepEqual((await runCli(['check', '.'], files)).out.match(/^\S+/gm), ['x.inc:1:11:']);
  });

  it('uses colour and shows progress only on a terminal, and passes on no escape from a source', async () => {
    const files = { 'p.pas': 'begin Missing { \x1b[2J } end.' };
    assert.ok(!(await runCli(['check', 'p.pas'], files)).out.includes('\x1b'));
    const { out, err } = await runCli(['check', 'p.pas'], files, { hasColour: true, isInteractive: true });
    assert.ok(out.includes('\x1b[31merror') && !out.includes('\x1b[2J'));
    assert.match(err, /file 1 of 1[^]*Errors: 1\./);
  });

  it('prints JSON, SARIF and GitHub annotations', async () => {
    const print = async (format: string) => (await runCli(['check', '--format', format, BAD], FILES)).out;
    const [{ file, line, column, code }] = JSON.parse(await print('json'));
    assert.deepEqual([file, line, column, code], [BAD, 2, 10, 'undeclared-name']);
    assert.deepEqual(JSON.parse(await print('sarif')).runs[0].results[0].locations[0].physicalLocation, {
      artifactLocation: { uri: 'sub/bad%20one.pas' },
      region: { startLine: 2, startColumn: 10, endLine: 2, endColumn: 17 },
    });
    assert.match(await print('github'), /^::error file=sub\/bad one\.pas,line=2,.*col=10,.*title=undeclared-name::/);
  });

  it('checks again when a file changes under --watch, and outlasts its last file', async () => {
    const host = new MemoryHost({ [BAD]: FILES[BAD], 'sub/notes.txt': '' });
    const folders: string[] = [];
    const { exitCode, err } = await runCli(['check', '--watch', 'sub'], host, {
      watch: () => ({
        add: (folder) => folders.push(folder),
        async *[Symbol.asyncIterator]() {
          host.delete(BAD);
          yield [host.pathOf(BAD)];
          host.write(BAD, 'begin end.');
          yield [host.pathOf(BAD)];
        },
      }),
    });
    assert.ok(folders.includes('/project/sub'));
    assert.deepEqual(err.match(/Errors: \d|no source files/g), [
      'Errors: 1',
      'no source files',
      'Errors: 0',
      'Errors: 0',
    ]);
    assert.equal(exitCode, 0);
  });

  it('prints the same with more threads, even when one of them fails', async () => {
    const host = new MemoryHost(
      Object.fromEntries([...'abcdef'].map((name) => [`${name}.pas`, `begin ${name}1 end.`])),
    );
    let started = 0;
    const start = async (job: HelperJob) => {
      if (++started === 1) return void Atomics.add(job.queue.taken, 0, 1);
      return help({ host, folder: host.root } as unknown as Terminal, job);
    };
    const { out } = await runCli(['check', '--jobs', '3', '.'], host, { threads: { count: () => 1, start } });
    assert.deepEqual([started, out], [2, (await runCli(['check', '.'], host)).out]);
    assert.deepEqual([threadsFor(1e6, 16), threadsFor(1e9, 1), threadsFor(1e9, 16)], [1, 1, 16]);
  });

  it('takes a project, a configuration and a target, and names a wrong one', async () => {
    const mode = (name: string) =>
      `<Item Name="${name}"><CompilerOptions><Other><CustomOptions Value="-d${name}"/></Other></CompilerOptions></Item>`;
    const files = {
      'build/app.lpi': `<CONFIG><ProjectOptions><Units><Unit><Filename Value="../a.pas"/><IsPartOfProject Value="True"/></Unit></Units><BuildModes><Item Name="Default" Default="True"/>${mode('Broken')}</BuildModes></ProjectOptions></CONFIG>`,
      'a.pas': 'begin {$ifdef Broken} One; {$endif} {$ifdef MSWINDOWS} Two {$endif} end.',
    };
    const run = (...flags: string[]) => runCli(['check', ...flags, 'a.pas'], files);
    assert.equal((await run()).out, '');
    assert.match((await run('--project', 'build/app.lpi', '--configuration', 'Broken')).out, /`One`/);
    assert.match((await run('--target', 'x86_64-win64')).out, /`Two`/);
    assert.match((await run('--project', 'none.lpi')).err, /no project none\.lpi/);
    assert.match((await run('--target', 'toaster')).err, /toaster/);
    const { out, err } = await run('--project', 'build/app.lpi', '--configuration', 'Absent');
    assert.match(out + err, /'Absent'.*Default, Broken/);
    assert.match((await run('--project', 'build/app.lpi', '--explain')).out, /^a\.pas\n[^]*app\.lpi[^]*System/);
  });

  it('names a folder that it cannot read, checks the rest, and fails', async () => {
    const host = new MemoryHost({ 'src/bad.pas': 'begin Missing end.', 'src/locked/a.pas': '' });
    host.lockedFolders.add('/project/src/locked');
    for (const command of [['check'], ['format', '--check'], ['xref'], ['style']]) {
      const { exitCode, err } = await runCli([...command, 'src'], host);
      assert.match(err, /cannot read src\/locked: permission denied/);
      assert.equal(exitCode, 2);
    }
    const [run] = JSON.parse((await runCli(['check', '--format', 'sarif', 'src'], host)).out).runs;
    assert.deepEqual([run.results.length, run.invocations[0].executionSuccessful], [1, false]);
  });

  it("doubles the braces in SARIF's messages", async () => {
    const { out } = await runCli(['check', '--format', 'sarif', 'a.pas'], { 'a.pas': '{$IFDEF A} begin end.' });
    assert.match(JSON.parse(out).runs[0].results[0].message.text, /\{\{\$\w+\}\}/);
  });
});
