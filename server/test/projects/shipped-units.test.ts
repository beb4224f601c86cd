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

  it('serve a program that uses Objects', () => {
    checkMarks(`{$mode tp}
      uses Objects;
      type
        TNames = object(TStringCollection)
          function Compare(A, B: Pointer): Sw_Integer; virtual;
        end;
      function TNames.Compare(A, B: Pointer): Sw_Integer; begin Compare := Ord(PString(A)^ > PString(B)^) end;
      var names: ^TNames; f: TBufStream; r: TRect;
      begin
        New(names, Init(10, 5)); names^.Insert(NewStr('a'));
        f.Init('names', stCreate, 512); f.Put(names); f.Done;
        r.Assign(0, 0, 80, 25); WriteLn(r.B.X, r.<!unknown-member!>Left);
        Dispose(names, Done)
      end.`);
  });

  it('serve a tool with threads, libraries and components', () => {
    checkMarks(`{$mode objfpc}{$H+}
      uses SysUtils, Classes, Math, StrUtils, DateUtils;
      type
        TItems = class(TOwnedCollection)
          procedure DefineProperties(Filer: TFiler); override;
          procedure Load(Reader: TReader);
        end;
      procedure TItems.DefineProperties(Filer: TFiler); begin Filer.DefineProperty('n', @Load, nil, False) end;
      procedure TItems.Load(Reader: TReader); begin WriteLn(Reader.ReadInteger) end;
      procedure Report(Raised: TObject; At: CodePointer; Count: LongInt; Frames: PCodePointer); begin end;
      var total: Int64; event: PRTLEvent; list: TStringList; s: string; x: Double; heap: TMemoryManager;
      begin
        ExceptProc := @Report; GetMemoryManager(heap); heap.FreeMem(heap.GetMem(CPUCount));
        event := RTLEventCreate; RTLEventWaitFor(event, 10); total := 0; InterlockedIncrement64(total);
        if GetProcedureAddress(LoadLibrary('m'), 'cos') = nil then WriteLn(GetLoadErrorStr);
        list := TStringList.Create; list.SortStyle := sslAuto; list.LoadFromFile(ExeSearch('a'), True);
        s := StringReplace(list.Reverse.Text, 'a', 'b', [rfReplaceAll]) + True.ToString(TUseBoolStrs.True);
        if ResemblesText(s, 'a') and WithinPastDays(Now, StartOfAWeek(2000, 1), 3) then x := s.ToDouble;
        WriteLn(Mean(PDouble(@x), 1), FormatDateTime('[h]', x, [fdoInterval]), s.IndexOfAny(['a', 'b']));
        WriteLn(s.Split([','], '"', '"')[0], string.Compare(s, 'a', True), list.Equals(list), list.Equals(Exception(nil)))
      end.`);
  });

  it('serve a Delphi program that uses what both libraries have', () => {
    const source = `
      uses System.SysUtils, System.Classes, System.StrUtils;
      var data: TResourceStream; p: PChar; u: PUTF8Char; s: string;
      begin
        data := TResourceStream.Create(HInstance, 'logo', PChar(10));
        p := PChar(s); u := PAnsiChar(UTF8Encode(s));
        s := StringReplace(WideCharLenToString(p, 1), 'a', 'b', []) + TEncoding.UTF8.EncodingName;
        TThread.ForceQueue(TThread.Current, procedure begin data.Free end);
      end.`;
    checkMarks(source, { settings: { dialect: 'delphi' } });
  });

  it('leave room in a unit scope for a unit that is not shipped', () => {
    const source = `uses ZLib;
      var level: System.ZLib.TLevel; mood: (calm, cross);
      begin FillChar(level, 1, cross); mood := calm end.`;
    checkMarks(source, { settings: { dialect: 'delphi' } });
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
