import assert from 'node:assert/strict';
import { checkWarnings, unitOf } from './marked';

describe('warnings about classes', () => {
  it('report an abstract class that is constructed by name', () => {
    checkWarnings(
      unitOf(
        `type TShape = class procedure Draw; virtual; abstract; end;
        THalf = class(TShape) end;
        TDot = class(THalf) procedure Draw; override; end;
        TMarked = class abstract end;
        var Kind: class of TShape;`,
        `procedure TDot.Draw; begin end;
        initialization
          <!abstract-constructed THalf!>.Create; <!abstract-constructed TMarked!>.Create(); TDot.Create; Kind.Create`,
      ),
    );
  });

  it('blame a hidden abstract method on the class, and not on its users', () => {
    checkWarnings(`{$mode objfpc}
      type TBase = class procedure Draw; virtual; abstract; end;
        TLeaf = class(TBase) procedure <!hidden-method Draw!>; end;
      procedure TLeaf.Draw; begin end;
      begin TLeaf.Create.Draw end.`);
  });

  it('find no abstract method left in the shipped classes', () => {
    checkWarnings(`{$mode objfpc} uses Classes, IniFiles, SyncObjs;
      begin
        TStringList.Create; TMemoryStream.Create; TFileStream.Create('', 0); TStringStream.Create('');
        TList.Create; TIniFile.Create(''); TMemIniFile.Create(''); TCriticalSection.Create;
        <!abstract-constructed TThread!>.Create(False)
      end.`);
  });

  it('report a method that hides a virtual one', () => {
    checkWarnings(
      unitOf(
        `type TBase = class
          procedure A; virtual; abstract; procedure B; virtual; abstract;
          procedure C; virtual; abstract; procedure D; overload; virtual; abstract;
        end;
        TChild = class(TBase)
          destructor <!hidden-method Destroy!>;
          procedure <!hidden-method A!>(X: Byte); virtual; abstract;
          procedure B; reintroduce; virtual; abstract;
          procedure C; override; abstract;
          procedure D(X: Byte); overload; virtual; abstract;
          procedure Free;
        end;`,
        'destructor TChild.Destroy; begin end; procedure TChild.Free; begin end;',
      ),
    );
  });
});

describe('deprecated names', () => {
  it('may be accessors, and may be exported', () => {
    checkWarnings(`library Old; {$mode objfpc}
      type TOld = Byte deprecated;
        TBox = class FSize: Byte deprecated; property Size: <!deprecated TOld!> read FSize; end;
      procedure Run(Box: TBox); deprecated; begin Box.Free end;
      exports Run;
      end.`);
  });

  it('are reported where they are used, except by what is itself deprecated', () => {
    const project = checkWarnings(`//- main.pas
      {$mode objfpc} uses <!deprecated Old!>;
      var X: <!deprecated TOld!>;
      begin <!deprecated Run!>(<!deprecated Max!>); X := <!deprecated Count!>; WriteLn(X) end.
      //- old.pas
      unit Old deprecated; {$mode objfpc} interface
      type TOld = Integer deprecated;
      const Max = 1 deprecated;
      var Count: TOld deprecated;
      procedure Run(A: TOld); deprecated 'use Go';
      implementation
      procedure Run(A: TOld); begin WriteLn(A, Max) end;
      end.`);
    assert.ok(project.diagnostics().some(({ message }) => message === '`Run` is deprecated: use Go'));
  });
});
