import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findProgram } from '../src/run/find-program';
import { EXECUTABLE_SUFFIX, planBuild } from '../src/run/plan';

describe('planning a build', () => {
  let folder;
  const at = (...names) => path.join(folder, ...names);
  const plan = (file, rest = {}) => planBuild({ file: at(file), storage: at('storage'), ...rest });
  beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), 'pascal-plan-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('gives fpc a lone file as one argument, whatever its name', () => {
    const { builder, args, executable } = plan('my $HOME; "lab".pas', { fpcArguments: ['-Mtp'] });
    assert.equal(builder, 'fpc');
    assert.equal(args.at(-1), at('my $HOME; "lab".pas'));
    assert.ok(args.includes('-Mtp'));
    assert.equal(executable, at('my $HOME; "lab"' + EXECUTABLE_SUFFIX));
  });

  it('never links over a source that has no extension', () => {
    assert.notEqual(plan('lab').executable, at('lab'));
  });

  it('keeps units compiled with other options apart', () => {
    assert.notEqual(plan('a.pas').unitFolder, plan('a.pas', { fpcArguments: ['-dDEBUG'] }).unitFolder);
  });

  it("builds a Delphi project's unit from the main source", () => {
    assert.equal(plan('unit1.pas', { projectFile: at('App.dproj') }).target, at('App.dpr'));
  });

  it('builds a Lazarus project with lazbuild and finds its program', () => {
    const projectFile = at('app.lpi');
    const target = '<Target><Filename Value="bin\\tool"/></Target>';
    writeFileSync(projectFile, `<CONFIG><CompilerOptions>${target}</CompilerOptions></CONFIG>`);
    const { builder, args, executable } = plan('unit1.pas', { projectFile });
    assert.deepEqual([builder, args, executable], ['lazbuild', [projectFile], at('bin', 'tool' + EXECUTABLE_SUFFIX)]);
    writeFileSync(projectFile, '<CONFIG/>');
    assert.equal(plan('unit1.pas', { projectFile }).executable, at('app' + EXECUTABLE_SUFFIX));
  });

  it('finds a builder only as a program in an absolute folder', () => {
    const builder = 'some-builder' + EXECUTABLE_SUFFIX;
    mkdirSync(at('decoy', builder), { recursive: true });
    writeFileSync(at(builder), '', { mode: 0o755 });
    assert.equal(findProgram('some-builder', [at('decoy'), folder]), at(builder));
    assert.equal(findProgram('some-builder', [path.relative('.', folder)]), undefined);
  });
});
