import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pascalLanguage } from '../../src/ide/pascal-language';
import { generatedUnit, runs, TestProject } from '../support';

const FILES = {
  'main.pas': `program Main;
{$mode objfpc}
uses Shapes;
{$I helpers.inc}
var Total: Double;
begin
  Total := Twice(Limit);
  TShape3.Create('three').Grow(Total);
end.
`,
  'helpers.inc': 'function Twice(N: Integer): Integer;\nbegin\n  Result := N * 2 + Ord(Flat);\nend;\n',
  'shapes.pas': generatedUnit(2000),
};
const NAMES = Object.keys(FILES);

const SNIPPETS = [
  ...['', '', ' ', '\n', '\r\n', ';', ',', '.', ':', ':=', '(', ')', "'", '{', '}', '(*', '//', 'x', '1', 'Limit'],
  ...['begin ', 'end;', 'if ', 'var V: Integer; ', 'procedure P; ', 'implementation ', 'Missing;', 'Exit;'],
  ...['{$ifdef TRACE}', '{$endif}', '{$define TRACE}', '{$mode delphi}', '{$H-}'],
];

const edit = fc.record({
  name: fc.constantFrom('shapes.pas', 'shapes.pas', ...NAMES),
  place: fc.noBias(fc.nat(999_999)),
  removed: fc.constantFrom(0, 0, 0, 1, 1, 3, 12, 200),
  text: fc.constantFrom(...SNIPPETS),
  then: fc.constantFrom('check', 'check', 'undo', 'undo', 'interrupt', 'go on'),
});

const start = (files: Record<string, string>) => {
  const project = new TestProject(files['main.pas'], { files });
  for (const name of NAMES) project.open(name, files[name]);
  return project;
};
const allDiagnostics = (project: TestProject) => NAMES.map((name) => project.diagnostics(name));

describe('analysis after edits', () => {
  it('starts from correct sources', () => {
    assert.deepEqual(
      NAMES.flatMap((name) => start(FILES).errorCodes(name)),
      [],
    );
  });

  it('property: gives the diagnostics of a fresh analysis', () => {
    const agrees = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
      const project = start(FILES);
      const compare = () => {
        const texts = Object.fromEntries(NAMES.map((name) => [name, project.file(name).text]));
        assert.deepEqual(allDiagnostics(project), allDiagnostics(start(texts)));
      };
      allDiagnostics(project);
      for (const { name, place, removed, text, then } of edits) {
        const file = project.file(name);
        const from = Math.floor((file.length * place) / 1e6);
        const old = file.slice(from, Math.min(file.length, from + removed));
        project.workspace.edit(file, from, from + old.length, text);
        if (then === 'interrupt') pascalLanguage(project.workspace).diagnostics(file).next();
        else if (then !== 'go on') compare();
        if (then === 'undo') project.workspace.edit(file, from, from + text.length, old);
      }
      compare();
    });
    fc.assert(agrees, runs(15));
  });
});
