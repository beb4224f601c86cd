import { inDelphiMode, inFpc, inModes, inObjfpc, inTurbo } from './modes';

describe('calls and overloads', () => {
  it('pass as many arguments as there are parameters', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      procedure Plot(X, Y: Integer); begin end;
      begin
        Plot(1, 2);
        Plot(1<!argument-count )!>;
        <!argument-count Plot!>;
        Plot(1, 2, <!argument-count 3!>);
      end.`);
  });

  it('convert a value argument as in an assignment', () => {
    inFpc(`
      procedure Show(R: Real; const S: string); begin end;
      begin
        Show(1, 'c');
        Show(<!argument-type 'one'!>, 'c');
        Show(1, <!argument-type 2!>);
        Show(<!invalid-expression 1:4!>, 'c');
      end.`);
  });

  it('pass a variable of the very type by reference', () => {
    inObjfpc(`
      procedure Fill(var N: LongInt); begin end;
      procedure Give(out N: LongInt); begin end;
      var N: LongInt; B: Byte;
      begin
        Fill(N); Give(N);
        Fill(<!argument-type B!>);
        Give(<!argument-type B!>);
        Fill(<!variable-expected 1!>);
        Fill(<!variable-expected N + 1!>);
      end.`);
  });

  it('hold a var string to its length under {$V+}', () => {
    inTurbo(`
      type TName = string[10];
      procedure Fill(var Name: TName); begin end;
      var Name: TName; Line: string[80];
      begin
        {$V-} Fill(Line);
        {$V+} Fill(Name);
        Fill(<!argument-type Line!>);
      end.`);
  });

  it('pass any variable to an untyped parameter', () => {
    inFpc(`
      procedure Clear(var Data); begin end;
      procedure Look(const Data); begin end;
      var R: Real; Bits: bitpacked array[0..7] of Boolean;
      begin
        Clear(R); Clear(Bits); Look(R); Look('text');
        Clear(<!variable-expected 1!>);
        Look(<!variable-expected 1!>);
        Clear(<!variable-expected Bits[1]!>);
      end.`);
  });

  it('pass any array of the element type to an open array', () => {
    inObjfpc(`
      procedure Sum(const Items: array of Integer); begin end;
      var Fixed: array[5..6] of Integer; Grown: array of Integer; Reals: array[0..1] of Real; N: Integer;
      begin
        Sum(Fixed); Sum(Grown); Sum([]); Sum([1, N]); Sum(N); Sum(Slice(Fixed, 1)); Sum(Grown[0..1]);
        Sum(<!argument-type Reals!>);
        Sum(<!argument-type [1, 'two']!>);
      end.`);
  });

  it('pass simple values in an array of const', () => {
    inObjfpc(`
      procedure Log(const Items: array of const); begin end;
      var Spot: record X: Byte end;
      begin
        Log([1, 'two', 3.0, True, nil, TObject]);
        Log([<!argument-type Spot!>]);
        Log(<!argument-type 1!>);
      end.`);
  });

  it('leave out arguments that have defaults', () => {
    inObjfpc(`
      procedure Pad(Width: Integer; Fill: Char = ' '; Left: Boolean = True); begin end;
      begin
        Pad(1); Pad(1, '*'); Pad(1, '*', False);
        Pad(<!argument-count )!>;
        Pad(1, <!argument-type False!>);
      end.`);
  });

  it('take constant defaults, for the last parameters', () => {
    inObjfpc(`
      var N: Integer;
      procedure Good(const A: Integer = 1; P: Pointer = nil); begin end;
      procedure Gap(A: Integer = 1; <!invalid-default B!>: Integer); begin end;
      procedure Changing(A: Integer = <!constant-expected N!>); begin end;
      procedure Mistyped(A: Integer = <!incompatible-types 'one'!>); begin end;
      begin end.`);
  });

  it('pass a file by reference only', () => {
    inFpc(`
      procedure Good(var F: Text); begin end;
      procedure Bad(<!invalid-parameter F!>: Text); begin end;
      begin end.`);
  });

  it('call routines only', () => {
    inFpc(`
      var N: Integer;
      begin
        <!not-callable N!>(1);
        N := 2 * <!not-callable N!>(N + 1);
      end.`);
  });

  it('choose the overload nearest to the argument', () => {
    inObjfpc(`
      function Kind(N: LongInt): Integer; begin end;
      function Kind(R: Double): Boolean; begin end;
      function Kind(const S: string): Pointer; begin end;
      var N: Integer; Flag: Boolean; P: Pointer;
      begin
        N := Kind(Byte(1)); Flag := Kind(Single(1.5)); P := Kind('c');
        N := <!incompatible-types Kind(1.5)!>;
        Kind(<!argument-type Flag!>);
        Kind(1, <!argument-count 2!>);
      end.`);
  });

  it('choose the nearest ancestor of an object', () => {
    inObjfpc(`
      type TAnimal = class end; TDog = class(TAnimal) end;
      function Kind(Item: TObject): Integer; begin end;
      function Kind(Item: TAnimal): Boolean; begin end;
      var Dog: TDog; Flag: Boolean;
      begin
        Flag := Kind(Dog);
        Flag := <!incompatible-types Kind(TObject(Dog))!>;
      end.`);
  });

  it('refuse a call that two overloads suit equally', () => {
    inObjfpc(`
      procedure Mix(A: LongInt; B: Double); begin end;
      procedure Mix(A: Double; B: LongInt); begin end;
      procedure Pad(A: Char); begin end;
      procedure Pad(A: Char; B: Byte = 0); begin end;
      var N: LongInt;
      begin
        Mix(N, 1.5); Pad('a', 1);
        <!ambiguous-call Mix!>(N, N);
        <!ambiguous-call Pad!>('a');
      end.`);
  });

  it('need overloads to differ in their parameters', () => {
    inObjfpc(`
      function Make(N: Integer): Integer; begin end;
      function Make(C: Char): Integer; begin end;
      function <!duplicate-name Make!>(Other: Integer): Integer; begin end;
      begin end.`);
  });

  it('need the word overload in Delphi mode', () => {
    inDelphiMode(`
      procedure Put(N: Integer); overload; begin end;
      procedure Put(C: Char); overload; begin end;
      procedure Get(N: Integer); begin end;
      procedure <!missing-overload Get!>(C: Char); begin end;
      begin end.`);
  });

  it('reach the overloads of another unit only through the word overload', () => {
    inObjfpc(`
      uses Base;
      procedure Open(N: Integer); overload; begin end;
      procedure Shut(N: Integer); begin end;
      begin
        Open(1); Open('text'); Base.Shut('text');
        Shut(<!argument-type 'text'!>);
      end.
      //- base.pas
      unit Base; interface procedure Open(S: string); overload; procedure Shut(S: string); overload;
      implementation procedure Open(S: string); begin end; procedure Shut(S: string); begin end; end.`);
  });

  it('give no default to a var parameter', () => {
    inObjfpc(`
      procedure ByConstant(const A: Integer = 1); begin end;
      procedure ByReference(var A: Integer = <!invalid-default 1!>); begin end;
      begin end.`);
  });

  it('passes any dynamic array, and an array result, to a var open array', () => {
    inObjfpc(`
      type TRow = array of Byte; TPair = array[0..1] of Byte;
      function Row: TRow; begin Result := nil end;
      function Pair: TPair; begin Result[0] := 0 end;
      procedure Sort(var Items: array of Byte); begin end;
      procedure Use(const Shared: TRow; const Fixed: TPair);
      begin
        Sort(Row); Sort(Pair); Sort(Copy(Shared)); Sort(Shared);
        Sort(<!variable-expected Fixed!>);
      end;
      begin end.`);
  });

  it('asks no default of an open array or an untyped parameter', () => {
    inObjfpc(`
      procedure Sum(Start: Byte = 0; Items: array of Byte); begin end;
      procedure Fill(Size: Byte = 0; var Buffer); begin end;
      procedure Scale(By: Byte = 1; <!invalid-default Size!>: Byte); begin end;
      begin end.`);
  });
});
