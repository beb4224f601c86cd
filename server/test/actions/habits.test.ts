import assert from 'node:assert/strict';
import { pascalFixes } from '../../src/ide/fixes/fixes';
import { finish } from '../../src/ide/language';
import { TestProject } from '../support';
import { errorsOf, textAfter } from './support';

/** A statement as a learner writes it, and after the first fix of its one error. Without one, no fix is offered. */
const HABITS: readonly (readonly [string, string?])[] = [
  ['if x = 1 or x = 2 or x = 3 then', 'if (x = 1) or (x = 2) or (x = 3) then'],
  ['if x mod 2 = 0 and not b then', 'if (x mod 2 = 0) and not b then'],
  ['if x > 0 && x < 5 then', 'if (x > 0) and (x < 5) then'],
  ['b := 0 <= r <= 1', 'b := (0 <= r) and (r <= 1)'],
  ['s := x', 's := IntToStr(x)'],
  ["s := 'x=' + x + ' r=' + r", "s := 'x=' + IntToStr(x) + ' r=' + FloatToStr(r)"],
  ['r := s', 'r := StrToFloat(s)'],
  ['x := s + 1', 'x := StrToInt(s) + 1'],
  ["x := 'many'"],
  ['s := str(r)', 's := FloatToStr(r)'],
  ['x := int(s)', 'x := StrToInt(s)'],
  ['x := c', 'x := Ord(c)'],
  ['c := x', 'c := Chr(x)'],
  ['r := r ** x', 'r := Power(r, x)'],
  ['if x > 0: writeln', 'if x > 0 then writeln'],
  ["printf('%d', x)"],
];

describe('a habit of another language', () => {
  const { workspace, host } = new TestProject('begin end.');
  const file = workspace.open(host.pathOf('main.pas'), '');

  for (const [written, mended] of HABITS) {
    it(written, () => {
      workspace.setText(file, `var x: integer; r: real; s: string; c: char; b: boolean;\nbegin\n${written}\nend.`);
      const errors = errorsOf(workspace, file);
      assert.equal(errors.length, 1);
      const [fix] = finish(pascalFixes(workspace, errors[0]));
      assert.equal(fix && textAfter(file, fix).split('\n').at(-2), mended);
    });
  }
});

describe('creating a routine from its call', () => {
  const created = (source: string, index = 0) => {
    const project = new TestProject(`{$mode objfpc}{$H+}\n${source}`);
    const [error] = errorsOf(project.workspace, project.file());
    const fixes = finish(pascalFixes(project.workspace, error)).filter(({ title }) => title.en.startsWith('Create'));
    return textAfter(project.file(), fixes[index]);
  };
  const TYPE = 'type T = class\nprivate\n  Size: Byte;\npublic\n  procedure Go;\nend;\n';

  it('takes the result from the use', () => {
    assert.match(
      created('var S: string; begin S := Qwz(1, 2) end.'),
      /function Qwz\(Value: Integer; Value2: Integer\): string;/,
    );
    assert.match(created('var R: Real; begin WriteLn(R * Qwz()) end.'), /function Qwz: Real;/);
  });

  it('writes a method into the unit of its class, but not into a library', () => {
    const offered = (call: string) => {
      const project = new TestProject(
        `uses Pens; type TOwn = (A); begin ${call} end.\n//- pens.pas\nunit Pens; interface type TPen = class end; implementation end.`,
      );
      return finish(pascalFixes(project.workspace, errorsOf(project.workspace, project.file())[0])).map((fix) =>
        textAfter(project.file('pens.pas'), fix),
      );
    };
    assert.match(offered('TPen.Create.Qwz(1)')[0], /class\s+procedure Qwz\(Value: Integer\);.*procedure TPen\.Qwz/s);
    assert.deepEqual([...offered('TPen.Create.Qwz(A)'), ...offered('TObject.Create.Qwz(1)')], []);
  });

  it('makes a private method for the class’s own call, and a public one for another’s', () => {
    const own = created(`${TYPE}procedure T.Go; begin Qwz(Size) end; begin end.`);
    assert.match(own, /Size: Byte;\n {2}procedure Qwz\(ASize: Byte\);\npublic.*procedure T\.Qwz\(ASize: Byte\);/s);
    assert.match(created(`${TYPE}procedure T.Go; begin end; begin T.Qwz end.`), /Go;\n {2}class procedure Qwz;\nend;/);
  });
});
