import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describeFailure } from '../../server/src/diagnostics/run-errors';
import { findProgram } from '../src/run/find-program';
import { EXECUTABLE_SUFFIX, planBuild } from '../src/run/plan';
import { parseReport } from '../src/run/report';

describe('planning a build', () => {
  let folder;
  const at = (...names) => path.join(folder, ...names);
  const plan = (file, rest = {}) =>
    planBuild({ file: at(file), purpose: 'run', ...rest }, { storage: at('storage'), runtime: at('runtime') });
  const hasChecks = (rest) => plan('a.pas', rest).args.includes('-Cr');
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
    const variants = [{}, { fpcArguments: ['-dDEBUG'] }, { purpose: 'check' }, { purpose: 'debug' }];
    assert.equal(new Set(variants.map((rest) => plan('a.pas', rest).unitFolder)).size, variants.length);
  });

  it('turns checks on when asked, and by the setting only outside projects', () => {
    assert.ok(!hasChecks({}));
    assert.ok(hasChecks({ purpose: 'check' }));
    assert.ok(hasChecks({ prefersChecks: true }));
    assert.ok(!hasChecks({ prefersChecks: true, projectFile: at('pascal.json') }));
    assert.ok(!hasChecks({ prefersChecks: true, purpose: 'build' }));
  });

  it('links the reporting unit for a run, and not for a build', () => {
    const links = (purpose) => plan('a.pas', { purpose }).args.some((argument) => argument.startsWith('-Fa'));
    assert.deepEqual(['run', 'check', 'build', 'debug'].map(links), [true, true, false, false]);
  });

  it('rebuilds units that were compiled beside the program without debug information', () => {
    assert.ok(!plan('a.pas', { purpose: 'debug' }).args.includes('-B'));
    writeFileSync(at('shapes.ppu'), '');
    assert.ok(plan('a.pas', { purpose: 'debug' }).args.includes('-B'));
  });

  it("builds a project's unit from the main source", () => {
    assert.equal(plan('unit1.pas', { projectFile: at('App.dproj'), mainSource: at('App.dpr') }).target, at('App.dpr'));
  });

  it('builds a Lazarus project with lazbuild, in the mode that was checked', () => {
    const info = {
      projectFile: at('app.lpi'),
      executable: at('bin', 'tool'),
      lazbuildArguments: ['--build-mode=Fast'],
    };
    const { builder, args, executable } = plan('unit1.pas', info);
    assert.deepEqual(
      [builder, args, executable],
      ['lazbuild', ['--build-mode=Fast', at('app.lpi')], at('bin', 'tool')],
    );
  });

  it('builds PascalABC.NET with its own compiler', () => {
    const { builder, args, executable } = plan('a.pas', { dialect: 'pascalabc', fpcArguments: ['-Mobjfpc'] });
    assert.deepEqual([builder, args, executable], ['pabcnetcclear', [at('a.pas')], at('a.exe')]);
  });

  it('finds a builder only as a program in an absolute folder', () => {
    const builder = 'some-builder' + EXECUTABLE_SUFFIX;
    mkdirSync(at('decoy', builder), { recursive: true });
    writeFileSync(at(builder), '', { mode: 0o755 });
    assert.equal(findProgram('some-builder', [at('decoy'), folder]), at(builder));
    assert.equal(findProgram('some-builder', [path.relative('.', folder)]), undefined);
  });
});

describe('a run-time error', () => {
  it('is read with the calls that have a line', () => {
    const report = parseReport('error 201\r\nat   $41752C\r\nat   $4279CE  P,  line 4 of my lib/un.pas\r\n');
    assert.deepEqual(report, { failure: { code: 201 }, frames: [{ file: 'my lib/un.pas', line: 4 }] });
  });

  it("takes nothing in an exception's message for a frame", () => {
    const report = parseReport('error 217\nclass EBad\nmessage one\nat line 9 of a.pas');
    assert.deepEqual(report, { failure: { className: 'EBad', message: 'one\nat line 9 of a.pas' }, frames: [] });
  });

  it('is explained by its number, or by the exception that stands for it', () => {
    assert.match(describeFailure({ code: 208 }, 'en'), /^Run-time error 208\. Division by zero/);
    assert.match(describeFailure({ code: 106 }, 'ru'), /^Ошибка выполнения 106\. Введено не число/);
    assert.match(describeFailure({ className: 'EInOutError', message: 'File not open' }, 'en'), /Call Reset/);
    assert.equal(
      describeFailure({ className: 'ERangeError', message: 'Too old.' }, 'en'),
      'Exception ERangeError: Too old.',
    );
    assert.equal(describeFailure({ code: 77 }, 'en'), 'Run-time error 77.');
  });
});
