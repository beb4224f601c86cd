import assert from 'node:assert/strict';
import { buildInstructions } from '../../src/ide/build-instructions';
import { explainReading } from '../../src/ide/explain-reading';
import { finish } from '../../src/ide/language';
import { lazarusProject, unit } from '../projects/sources';
import { checkMarks, TestProject } from '../support/project';

const LEDGER = unit('ledger', 'const {$ifdef TILL} Cash {$else} Totals {$endif} = 1;');
const TWO_PROJECTS = `
//- till/till.lpr
uses ledger, plain; begin WriteLn(Cash, <!undeclared-name Totals!>) end.
//- report/report.lpr
uses ledger, plain; begin WriteLn(Totals, <!undeclared-name Cash!>) end.
//- common/ledger.pas
${LEDGER}
//- common/plain.pas
unit plain; interface const Size = 1; implementation {$ifdef TILL} const Twice = 2 * Size; {$endif} end.`;
const files = {
  'till/till.lpi': lazarusProject({ main: 'till.lpr', paths: '../common', options: '-dTILL' }),
  'report/report.lpi': lazarusProject({ main: 'report.lpr', paths: '../common' }),
};

const usedBy = (project: TestProject, name: string, used: string) => {
  project.diagnostics(name);
  return project
    .module(name)
    .dependencies('tail')
    .find(({ file }) => file === project.file(used));
};

describe('builds', () => {
  it('give a shared unit the meaning that each has', () => void checkMarks(TWO_PROJECTS, { files }));

  it('share a unit while they agree on what its head consulted', () => {
    const project = new TestProject(TWO_PROJECTS, { files });
    const isShared = (name: string) =>
      usedBy(project, 'till/till.lpr', name) === usedBy(project, 'report/report.lpr', name);
    assert.deepEqual([isShared('common/plain.pas'), isShared('common/ledger.pas')], [true, false]);
    project.open('common/plain.pas');
    project.replace('interface', 'interface {$ifdef TILL} var Float: Real; {$endif}', 'common/plain.pas');
    assert.equal(isShared('common/plain.pas'), false);
  });

  it('each read a unit for a search, when they read it differently', () => {
    const project = new TestProject(TWO_PROJECTS, { files });
    const declaresTwice = [];
    for (const module of project.workspace.readingsOf('/project/common/plain.pas')) {
      finish(module.check());
      declaresTwice.push(module.tail().scope.symbols.some(({ text }) => text === 'Twice'));
    }
    assert.deepEqual(declaresTwice, [false, true]);
  });

  it('keep the modules that a new file does not concern', () => {
    const project = new TestProject(TWO_PROJECTS, { files });
    const before = ['ledger', 'plain'].map((name) => usedBy(project, 'till/till.lpr', `common/${name}.pas`));
    project.host.write('till/ledger.pas', unit('ledger', 'const Cash = 1; Totals = 2;'));
    project.workspace.changedOnDisk([{ path: '/project/till/ledger.pas', change: 'created' }]);
    assert.deepEqual(project.errorCodes('till/till.lpr'), []);
    assert.ok(usedBy(project, 'till/till.lpr', 'common/plain.pas') === before[1]);
    assert.ok(usedBy(project, 'till/till.lpr', 'common/ledger.pas') === undefined && before[0]);
  });

  it('take their sizes from the target', () => {
    const source = `{$if (SizeOf(Extended) = 8) and (SizeOf(Pointer) = 8)} const Narrow = 1; {$endif} begin Halt(Narrow) end.`;
    const errors = (target: string) => new TestProject(source, { settings: { target } }).errorCodes().length;
    assert.deepEqual(['win64', 'aarch64-linux', 'x86_64-linux', 'Win32'].map(errors), [0, 0, 1, 1]);
  });

  it('give up on the size of records within each other past the limit', () => {
    const records = Array.from({ length: 3000 }, (_, n) => `R${n + 1} = record A: R${n} end;`).join('\n');
    const files = { 'deep.pas': unit('deep', `type R0 = Byte; ${records}`) };
    checkMarks('uses deep; begin Halt(SizeOf(R3000)) end.', { files });
  });

  it('follow the settings of their own workspace folder', () => {
    const project = new TestProject(`
//- a/main.pas
{$ifdef READY} const One = 1; {$endif} begin Halt(One) end.
//- b/main.pas
{$ifdef READY} const One = 1; {$endif} begin Halt(One) end.`);
    const folderSettings = { '/project/b': { defines: ['READY'] } };
    project.workspace.configure({ folders: ['/project/a', '/project/b'], folderSettings });
    assert.deepEqual([project.errorCodes('a/main.pas'), project.errorCodes('b/main.pas')], [['undeclared-name'], []]);
  });

  it('list the files that can break with an open one', () => {
    const project = new TestProject('uses till, zip {$ifdef OS2}, pm {$endif}; begin end.', {
      name: 'shop.lpr',
      files: {
        'shop.lpi': lazarusProject({ main: 'shop.lpr', paths: 'vendor' }),
        'exercise.pas': 'uses till; begin end.',
        ...Object.fromEntries(
          ['till', 'pm', 'vendor/zip'].map((name) => [`${name}.pas`, unit(name.split('/').at(-1)!)]),
        ),
      },
    });
    project.open();
    assert.deepEqual(finish(project.workspace.filesOfOpenBuilds()), ['/project/shop.lpr', '/project/till.pas']);
  });

  it('are explained', () => {
    const project = new TestProject(TWO_PROJECTS, { files });
    const text = explainReading(project.workspace, project.file('common/ledger.pas'), 'en');
    assert.match(
      text,
      /Why: report\.lpi builds it: report\.lpr → ledger\.pas\.\nAlso built by: \/project\/till\/till\.lpi/,
    );
    assert.match(
      explainReading(project.workspace, project.file('till/till.lpr'), 'en'),
      /ledger +\/project\/common\/ledger\.pas/,
    );
  });
});

describe('the instructions for a build', () => {
  const instructions = (source: string, options?: ConstructorParameters<typeof TestProject>[1]) => {
    const project = new TestProject(source, options);
    return buildInstructions(project.workspace, project.file());
  };

  for (const [mode, source] of [
    ['fpc', 'begin WriteLn(1) end.'],
    ['objfpc', 'function One: Integer; begin Result := 1 end; begin WriteLn(One) end.'],
    ['delphi', 'type TBox<T> = class Item: T end; begin end.'],
  ]) {
    it(`name the mode ${mode} for a file that needs it`, () =>
      assert.ok(instructions(source).fpcArguments.includes(`-M${mode}`)));
  }

  it('have the folders that the search found, and the values of symbols', () => {
    const { fpcArguments } = instructions('uses outer; begin end.', {
      settings: { defines: ['LEVEL:=2'] },
      files: {
        'a/outer.pas': 'unit outer; interface implementation uses inner; end.',
        'b/inner.pas': 'unit inner; interface implementation {$I body.inc} end.',
        'c/body.inc': '',
      },
    });
    assert.deepEqual(fpcArguments.slice(2), [
      '-Sm',
      '-dLEVEL:=2',
      '-Sm-',
      '-Fu/project/a',
      '-Fu/project/b',
      '-Fi/project/c',
    ]);
  });

  it('say what fpc lacks for a Delphi program', () => {
    const lacked = (source: string) => instructions(source, { name: 'demo.dpr' }).delphiOnly;
    assert.equal(lacked('program demo; uses Vcl.Forms; begin end.'), 'Vcl.Forms');
    assert.equal(lacked('program demo; uses SysUtils; begin WriteLn(IntToStr(1)) end.'), undefined);
  });

  it('find the program of a Lazarus project', () => {
    const executable = (compiler: string) =>
      instructions('begin end.', {
        name: 'shop.lpr',
        files: { 'shop.lpi': lazarusProject({ main: 'shop.lpr', compiler }) },
      }).executable;
    assert.equal(
      executable('<Target><Filename Value="bin/$NameOnly($(ProjFile))-$(TargetOS)"/></Target>'),
      '/project/bin/shop-linux',
    );
    assert.equal(
      executable('<SearchPaths><UnitOutputDirectory Value="lib/$(TargetCPU)"/></SearchPaths>'),
      '/project/lib/x86_64/shop',
    );
  });
});
