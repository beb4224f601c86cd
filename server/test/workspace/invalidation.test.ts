import assert from 'node:assert/strict';
import { TestProject } from '../support';

const CHAIN = `
//- main.pas
uses Middle;
var n: Integer;
begin n := Shared end.
//- middle.pas
unit Middle;
interface
uses Base;
var Shared: TBase;
implementation
end.
//- base.pas
unit Base;
interface
type TBase = Integer;
procedure Work;
implementation
procedure Work; begin WriteLn(1) end;
end.
//- inner.pas
unit Inner;
interface
implementation
uses Base;
begin Work end.
//- outer.pas
uses Inner;
begin end.
`;

function opened(...names: string[]) {
  const project = new TestProject(CHAIN);
  for (const name of names) project.open(name);
  for (const name of names) assert.deepEqual(project.errorCodes(name), []);
  project.workspace.takeStale();
  return project;
}

const staleNames = ({ workspace }: TestProject) =>
  workspace
    .takeStale()
    .map(({ path }) => path.replace('/project/', ''))
    .sort();

describe('the workspace', () => {
  it('carries an edit of an interface to the units that see it, through other interfaces', () => {
    const project = opened('main.pas', 'base.pas', 'inner.pas', 'outer.pas');
    project.replace('Integer', 'string', 'base.pas');
    assert.deepEqual(staleNames(project), ['base.pas', 'inner.pas', 'main.pas']);
    assert.equal(project.errorCodes().length, 1);
    project.replace('string', 'Integer', 'base.pas');
    assert.deepEqual(project.errorCodes(), []);
  });

  it('keeps an edit of a body to its own file', () => {
    const project = opened('main.pas', 'base.pas', 'inner.pas');
    project.replace('WriteLn(1)', 'WriteLn(2)', 'base.pas');
    assert.deepEqual(staleNames(project), ['base.pas']);
  });

  it("keeps a unit's module when it is opened and closed unchanged", () => {
    const project = opened('main.pas');
    const module = project.workspace.moduleAt('/project/base.pas');
    const file = project.open('base.pas');
    assert.deepEqual(project.errorCodes('base.pas'), []);
    project.workspace.close(file);
    assert.deepEqual(staleNames(project), []);
    assert.equal(project.workspace.moduleAt('/project/base.pas'), module);
  });

  it('goes back to the disk when a file is closed unsaved', () => {
    const project = opened('main.pas', 'base.pas');
    project.replace('Integer', 'string', 'base.pas');
    assert.equal(project.errorCodes().length, 1);
    project.workspace.close(project.file('base.pas'));
    assert.deepEqual(project.errorCodes(), []);
  });

  it('follows a closed unit that is changed, deleted and made again on disk', () => {
    const project = opened('main.pas');
    const codesAfter = (text: string | undefined) => {
      if (text === undefined) project.host.delete('middle.pas');
      else project.host.write('middle.pas', text);
      project.workspace.changedOnDisk([{ path: '/project/middle.pas' }]);
      assert.deepEqual(staleNames(project), ['main.pas']);
      return project.diagnostics().map(({ code }) => code);
    };
    assert.deepEqual(codesAfter('unit Middle; interface implementation end.'), ['undeclared-name']);
    assert.deepEqual(codesAfter(undefined), ['unit-not-found']);
    assert.deepEqual(codesAfter(project.texts['middle.pas']), []);
  });

  it("prefers the editor's text to a change on disk", () => {
    const project = opened('main.pas', 'base.pas');
    project.host.write('base.pas', 'nonsense');
    project.workspace.changedOnDisk([{ path: '/project/base.pas', change: 'changed' }]);
    assert.equal(project.file('base.pas').text, project.texts['base.pas']);
  });

  it('keeps its modules when an editor saves by renaming', () => {
    const project = opened('main.pas');
    const module = project.module();
    const path = '/project/main.pas';
    project.workspace.changedOnDisk([
      { path, change: 'deleted' },
      { path, change: 'created' },
    ]);
    assert.equal(project.module(), module);
  });

  it('finds a unit that is open but was never saved, until it is closed', () => {
    const project = new TestProject('uses Fresh; begin Hello end.');
    const codes = () => project.diagnostics().map(({ code }) => code);
    project.open();
    assert.deepEqual(codes(), ['unit-not-found']);
    const file = project.open(
      'fresh.pas',
      'unit Fresh; interface procedure Hello; implementation procedure Hello; begin end; end.',
    );
    assert.deepEqual(codes(), []);
    project.workspace.close(file);
    assert.deepEqual(codes(), ['unit-not-found']);
  });

  it('starts afresh only when settings change how files compile', () => {
    const project = opened('main.pas');
    const module = project.module();
    project.workspace.configure({ settings: { dialect: 'auto', fpcOptions: null, unitPaths: [], locale: 'ru' } });
    assert.equal(project.module(), module);
    project.workspace.configure({ settings: { dialect: 'tp' } });
    assert.equal(project.module().options.mode, 'tp');
  });

  it('drops the modules that no open file needs', () => {
    const project = opened('main.pas', 'inner.pas');
    const [base, middle] = ['base.pas', 'middle.pas'].map((name) => project.module(name));
    project.workspace.close(project.file());
    project.workspace.trim(0);
    assert.equal(project.module('base.pas'), base);
    assert.notEqual(project.module('middle.pas'), middle);
    assert.deepEqual(project.errorCodes(), []);
  });

  it('reads a unit that Delphi and Free Pascal programs share once for each, and edits reach both', () => {
    const project = new TestProject(`
//- fpc/first.pas
uses Shared in '../common/shared.pas'; begin WriteLn(ForFpc) end.
//- delphi/second.dpr
program Second; uses Shared in '../common/shared.pas'; begin WriteLn(ForDelphi) end.
//- delphi/pascal.json
{ "version": 1, "dialect": "delphi" }
//- common/shared.pas
unit Shared; interface const {$ifdef FPC} ForFpc {$else} ForDelphi {$endif} = 1; implementation end.`);
    const codes = () => ['fpc/first.pas', 'delphi/second.dpr'].map((name) => project.errorCodes(name));
    assert.deepEqual(codes(), [[], []]);
    project.open('common/shared.pas', 'unit Shared; interface implementation end.');
    assert.deepEqual(codes(), [['undeclared-name'], ['undeclared-name']]);
  });

  it('looks for units where `{$unitpath}` says', () => {
    const files = { '/elsewhere/far.pas': 'unit Far; interface const Away = 1; implementation end.' };
    const project = new TestProject('program p; {$unitpath ..\\elsewhere} uses Far; begin WriteLn(Away) end.', {
      files,
    });
    assert.deepEqual(project.diagnostics(), []);
  });
});
