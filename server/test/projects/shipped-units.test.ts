import assert from 'node:assert/strict';
import { severityOf } from '../../src/diagnostics/diagnostic';
import { finish } from '../../src/ide/language';
import { checkMarks, TestProject } from '../support';

describe('the shipped units', () => {
  const project = new TestProject('begin end.');
  for (const folder of ['/shipped', '/shipped/delphi']) {
    for (const { name } of project.host.list(folder).filter((entry) => entry.name.endsWith('.pas'))) {
      it(`${folder}/${name} lacks nothing but bodies`, () => {
        const module = project.module(`${folder}/${name}`);
        finish(module.check());
        const errors = module
          .diagnostics()
          .filter((each) => severityOf(each) === 'error')
          .map(({ message, args }) => `${message.code} ${args}`);
        assert.deepEqual(
          errors.filter((error) => !error.startsWith('missing-body')),
          [],
        );
      });
    }
  }

  it('serve a Turbo Pascal program', () => {
    checkMarks(`
      uses Crt, Dos, Graph;
      var gd, gm: integer; r: Registers; f: file of real; p: array[1..3] of PointType;
      begin
        gd := Detect; InitGraph(gd, gm, ''); SetColor(Yellow); FillPoly(3, p);
        r.ax := 1; Intr($33, r); Port[$60] := Mem[$417];
        Assign(f, 'data'); Reset(f); Seek(f, FileSize(f) - 1); Close(f);
        repeat Delay(10) until KeyPressed;
        Circle(1, 2, <!argument-type!>'three')
      end.`);
  });

  it('serve an Object Pascal program', () => {
    checkMarks(`{$mode objfpc}{$H+}
      uses SysUtils, Classes, Math, StrUtils, DateUtils, fgl;
      var list: TStringList; map: specialize TFPGMap<string, Integer>; s: string;
      begin
        list := TStringList.Create;
        try
          for s in 'a b'.Split([' ']) do list.Add(ReverseString(s) + Max(1, list.Count).ToString);
          map['x'] := IfThen(DaysBetween(Now, Today) > 0, 1, 2);
        except
          on E: EConvertError do WriteLn(Format('%s', [E.Message]));
        end;
        FreeAndNil(list)
      end.`);
  });

  it('serve a Delphi program', () => {
    const source = `
      uses System.SysUtils, System.Generics.Defaults, System.Generics.Collections;
      var ages: TDictionary<string, Integer>; done: TProc;
      begin
        var names := ages.Keys.ToArray;
        TArray.Sort<string>(names, TComparer<string>.Construct(
          function(const a, b: string): Integer begin Result := ages[a] - ages[b] end));
        for var pair in ages do WriteLn(pair.Key, pair.Value + 1);
        done := procedure begin end;
      end.`;
    checkMarks(source, { settings: { dialect: 'delphi' } });
  });
});
