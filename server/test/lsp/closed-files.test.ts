import assert from 'node:assert/strict';
import type { Diagnostic } from 'vscode-languageserver';
import { finish } from '../../src/ide/language';
import { pascalLanguage } from '../../src/ide/pascal-language';
import { ProjectCheck } from '../../src/ide/project-check/project-check';
import { baseName } from '../../src/workspace/file-names';
import { TestClient, TestProject } from '../support';

const PROGRAM = `unit Base; {$mode objfpc} interface
  const Size = 1; Other = 2;
  type TShape = class procedure Draw; end;
    TList = class function Get(I: Integer): Integer; property Items[I: Integer]: Integer read Get; default; end;
  implementation procedure TShape.Draw; begin end; function TList.Get(I: Integer): Integer; begin Get := I end;
  end.
//- middle.pas
unit Middle; interface uses Base; const Twice = Size * 2; var Shape: TShape; List: TList; implementation end.
//- sized.pas
unit Sized; interface implementation uses Middle; var A: array[1..Twice] of Byte; end.
//- drawn.pas
unit Drawn; interface implementation uses Middle; begin Shape.Draw end.
//- listed.pas
unit Listed; interface implementation uses Middle; begin WriteLn(List[0]) end.
//- main.pas
program Main; uses Base, Sized, Drawn, Listed; begin WriteLn(Other) end.
//- exercise.pas
begin Unrelated end.`;
const OPTIONS = { name: 'base.pas' };

describe('the check of closed files', () => {
  function checked(settings = {}, source = PROGRAM) {
    const project = new TestProject(source, { ...OPTIONS, settings });
    const check = new ProjectCheck(project.workspace);
    check.noteTab(project.open());
    /** The files that it checks now, with a `!` for each error. */
    const run = () => {
      const verdicts = [];
      while (check.left > 0) verdicts.push(finish(check.step(pascalLanguage(project.workspace))) ?? []);
      const texts = verdicts.flat().map(({ path, errors }) => baseName(path).slice(0, -4) + '!'.repeat(errors.length));
      return [...new Set(texts)]
        .filter((name) => name !== 'base')
        .sort()
        .join(' ');
    };
    return { project, run, first: run() };
  }

  it('covers what the setting says', () => {
    assert.equal(checked().first, 'drawn listed main middle sized');
    assert.equal(checked({ checkScope: 'workspace' }).first, 'drawn exercise! listed main middle sized');
    assert.equal(checked({ checkScope: 'openFiles' }).first, '');
  });

  it('looks for warnings only where one may be raised to an error', () => {
    const unset = (lead: string) =>
      PROGRAM.replace('begin Shape.Draw end', `${lead} procedure P; var N: Byte; begin WriteLn(N) end; end`);
    assert.match(checked({}, unset('')).first, /^drawn /);
    assert.match(checked({ warnings: { 'unset-variable': 'error' } }, unset('')).first, /^drawn! /);
    for (const lead of ['{$warn 5036 error}', '{ pascal-lsp: error unset-variable }'])
      assert.match(checked({}, unset(lead)).first, /^drawn! /);
  });

  for (const [what, old, text, expected] of [
    ['a body', 'Get := I', 'Get := 1', ''],
    ['a constant', 'Other =', 'Another =', 'main!'],
    ['a constant that another is made of', 'Size = 1', 'Size = 0', 'middle sized!'],
    ['a method', 'procedure Draw;', 'procedure Draw(X: Byte);', 'drawn!'],
    ['a property that is used unnamed', ' default;', '', 'listed! middle'],
  ]) {
    it(`goes again only through what an edit to ${what} can concern`, () => {
      const { project, run } = checked();
      project.replace(old, text);
      assert.equal(run(), expected);
    });
  }

  it('goes through a class that names no method of an interface that it lists', () => {
    const { project, run } = checked(
      {},
      `unit Base; {$mode objfpc} interface type IDrawn = interface end; implementation end.
      //- main.pas
      {$mode objfpc} uses Base; type TShape = class(TInterfacedObject, IDrawn) end; begin end.`,
    );
    project.replace('interface end', 'interface procedure Draw; end');
    assert.equal(run(), 'main!');
  });

  it('follows files that go and come', () => {
    const { project, run } = checked({ checkScope: 'workspace' });
    const path = project.host.pathOf('sized.pas');
    project.host.delete(path);
    project.workspace.changedOnDisk([{ path }]);
    assert.equal(run(), 'main sized');
    project.host.write(path, project.texts['sized.pas']);
    project.workspace.changedOnDisk([{ path }]);
    assert.equal(run(), 'main sized');
  });
});

describe('errors in closed files', () => {
  const codesOf = (diagnostics: Diagnostic[]) => diagnostics.map(({ code }) => code);

  it('are pushed, and taken back when the change is dropped', async () => {
    const client = await TestClient.start(PROGRAM, OPTIONS);
    await client.replace('Other =', 'Another =');
    assert.deepEqual(codesOf(await client.pushed('main.pas')), ['undeclared-name']);
    await client.close();
    assert.deepEqual(await client.pushed('main.pas'), []);
  });

  it('are given only on request to a client that asks', async () => {
    const client = await TestClient.start(PROGRAM, OPTIONS);
    const pull = async (previousResultIds: object[] = []) =>
      (await client.request('workspace/diagnostic', { previousResultIds })).items;
    assert.deepEqual(await pull(), []);
    await client.replace('Other =', 'Another =');
    const [{ uri, resultId, items }] = await pull();
    assert.deepEqual([uri, codesOf(items)], [client.uri('main.pas'), ['undeclared-name']]);
    assert.equal((await pull([{ uri, value: resultId }]))[0].kind, 'unchanged');
    await client.replace('Another =', 'Other =');
    assert.deepEqual((await pull([{ uri, value: resultId }]))[0].items, []);
    assert.ok(!client.received.some(({ method }) => method === 'textDocument/publishDiagnostics'));
  });
});
