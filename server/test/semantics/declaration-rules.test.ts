import { inObjfpc } from './modes';

describe('parameters', () => {
  it('hold defaults, files and C routines to their rules', () => {
    inObjfpc(`
      procedure Both(A, B: Byte = <!invalid-default 1!>); begin end;
      procedure Any(A: Variant = <!invalid-default 1!>); begin end;
      procedure Show(const <!invalid-parameter F!>: Text); begin end;
      function Open: <!invalid-type Text!>; begin end;
      procedure Printf(A: PChar); cdecl; varargs; external;
      procedure Plain(A: PChar); <!invalid-directive varargs!>; external;
      procedure Late(<!invalid-parameter A!>: array of const; B: Byte); cdecl; external;
      begin end.`);
  });

  it('do not tell overloads apart by how they are passed', () => {
    inObjfpc(`
      procedure Put(A: Byte); begin end;
      procedure <!duplicate-name Put!>(var A: Byte); begin end;
      function Get(A: Byte): Byte; begin end;
      function Get(A: Byte): Char; begin end;
      begin end.`);
  });

  it('go with the body of their own result, where only that tells overloads apart', () => {
    inObjfpc(`
      type TGauge = class
        function Read(S: string): Single;
        function Read(S: string): Boolean;
        function <!duplicate-name Read!>(S: string): Single; virtual; abstract;
      end;
      function TGauge.Read(S: string): Boolean; begin Result := S = '' end;
      function TGauge.Read(S: string): Single; begin Result := Length(S) end;
      begin end.`);
  });
});

describe('special methods', () => {
  it('take the parameters that the language passes', () => {
    inObjfpc(`
      type T = class
        class constructor Start(<!invalid-parameter A!>: Byte);
        destructor Stop(<!invalid-parameter A!>: Byte); virtual; abstract;
        procedure Paint(var Message); virtual; abstract; message 1;
        procedure <!invalid-parameter Size!>(Message: Byte); virtual; abstract; message 2;
        procedure Move(var Message); virtual; abstract; message <!invalid-directive 1!>;
        procedure Quit(var Message); virtual; abstract; message <!invalid-directive 1.5!>;
        function Step: Boolean; virtual; abstract; enumerator MoveNext;
        function Count: Byte; virtual; abstract; <!invalid-directive enumerator Current!>;
      end;
      class constructor T.Start(A: Byte); begin end;
      begin end.`);
  });
});

describe('declarations', () => {
  it('stand only where they may', () => {
    inObjfpc(`
      {$modeswitch advancedrecords}
      type
        C = class
          procedure A; virtual; <!invalid-directive override!>; abstract;
          procedure B; <!invalid-directive static!>;
        end;
        I = interface <!invalid-member private!> procedure P; end;
        R = record
          constructor <!invalid-member Create!>;
          destructor <!invalid-member Done!>;
        end;
      var N: Byte;
        X, Y: Byte <!invalid-declaration absolute N!>;
      procedure C.B; begin end;
      constructor R.Create; begin end;
      destructor R.Done; begin end;
      procedure Outer;
      <!invalid-declaration threadvar!> T: Byte;
      var Hidden: Byte; <!invalid-declaration external!>;
        Local: Byte;
      const Where: Pointer = <!constant-expected @Local!>;
      begin end;
      class procedure <!invalid-member Alone!>; begin end;
      begin end.`);
  });

  it('refuse types that cannot exist', () => {
    inObjfpc(`
      type
        TLoop = <!declaration-cycle ^TLoop!>;
        TBits = <!invalid-type bitpacked array of Byte!>;
        generic TAlias<T> = <!invalid-type Byte!>;
        generic TBox<T: <!invalid-type Byte!>> = class end;
        generic TChild<T> = class(<!invalid-ancestor T!>) end;
        <!invalid-type IRemote!> = dispinterface end;
        TTwice = class(TInterfacedObject, IUnknown, <!duplicate-name IUnknown!>) end;
      begin end.`);
  });

  it('export each routine once', () => {
    inObjfpc(`
      library Tools;
      const Limit = 1;
      procedure Run; begin end;
      exports Run, <!invalid-declaration Run!>, <!invalid-declaration Limit!>;
      begin end.`);
  });

  it('give each operator its own form', () => {
    inObjfpc(`
      {$modeswitch advancedrecords}
      type R = record
        class operator Initialize(var A: R);
        class operator <!invalid-operator Finalize!>(A: R);
        class operator <!invalid-operator Inc!>(A: R): Byte;
      end;
      class operator R.Initialize(var A: R); begin end;
      class operator R.Finalize(A: R); begin end;
      class operator R.Inc(A: R): Byte; begin Result := 0 end;
      begin end.`);
  });

  it('keep helpers out of the places of types', () => {
    inObjfpc(`
      type
        H = class helper for TObject end;
        Alias = <!invalid-helper H!>;
        Many = array[0..1] of <!invalid-helper H!>;
      procedure Take(A: <!invalid-helper H!>); begin end;
      begin end.`);
  });

  it('repeat the header of a virtual method of an object', () => {
    inObjfpc(`
      type
        A = object procedure Draw; virtual; abstract; end;
        B = object(A) procedure <!invalid-override Draw!>(Size: Byte); virtual; abstract; end;
      begin end.`);
  });

  it("keep a unit's own names out of the generics that it exports", () => {
    inObjfpc(`
      unit Main; interface
      type generic TBox<T> = class <!duplicate-name T!>: Byte; procedure Fill; end;
      procedure Shared;
      implementation
      procedure Shared; begin end;
      procedure Own; begin end;
      procedure TBox.Fill; begin Shared; <!member-not-visible Own!> end;
      end.`);
  });

  it('take only fixed addresses and real GUIDs as constants', () => {
    inObjfpc(`
      type IPlain = interface end;
      var Row: array[0..1] of Byte; Index: Byte;
      const
        Fixed: Pointer = @Row[1];
        Moving: Pointer = <!constant-expected @Row[Index]!>;
        Id: TGuid = <!interface-without-guid IPlain!>;
      begin end.`);
  });
});
