import { inFpc, inObjfpc } from './modes';

describe('intrinsics', () => {
  it('write numbers, text, Booleans and enumerations', () => {
    inFpc(`
      var Day: (Mon, Tue); Row: array[1..2] of Byte; Letters: set of Char; P: PChar;
      begin
        WriteLn; WriteLn(Output, 1, 2.5, 'text', True, Day, P);
        WriteLn(<!argument-type Row!>);
        WriteLn(<!argument-type Letters!>);
        WriteLn(<!argument-type @Day!>);
      end.`);
  });

  it('take integer widths, and decimals for reals only', () => {
    inFpc(`
      var N: Integer; R: Real; S: string;
      begin
        WriteLn(N:4, R:N:2, S:N + 1); Str(R:6:2, S); WriteStr(S, N:3, R);
        WriteLn(N:4:<!invalid-expression 2!>);
        WriteLn(R:<!incompatible-types 2.5!>);
        Str(<!argument-type S!>, S);
        Str(N, <!argument-type N!>);
      end.`);
  });

  it('read into variables', () => {
    inFpc(`
      const Ten = 10;
      var N: Integer; S: string; Flag: Boolean; Row: array[1..2] of Byte;
      begin
        ReadLn; ReadLn(Input, N, S, Row[1]); ReadStr(S, N);
        ReadLn(<!variable-expected Ten!>);
        ReadLn(<!variable-expected 'Your name: '!>, S);
        ReadLn(<!argument-type Flag!>);
        ReadLn(<!argument-type Row!>);
      end.`);
  });

  it('read and write a typed file by its elements', () => {
    inFpc(`
      var Numbers: file of Integer; Raw: file; N: Integer; R: Real;
      begin
        Reset(Numbers); Read(Numbers, N); Write(Numbers, N); Reset(Raw, 1); BlockRead(Raw, N, 2);
        Read(Numbers, <!incompatible-types R!>);
        Write(Numbers, <!incompatible-types 'text'!>);
        WriteLn(<!argument-type Numbers!>, N);
        Read(<!argument-type Raw!>, N);
      end.`);
  });

  it('step ordinal variables and pointers', () => {
    inFpc(`
      var N: Integer; C: Char; P: PByte; R: Real;
      begin
        Inc(N); Dec(C, 2); Inc(P, N);
        Inc(<!argument-type R!>);
        Inc(<!variable-expected 5!>);
        Inc(N, <!argument-type 0.5!>);
        Inc(N, 1, <!argument-count 2!>);
        Inc(<!argument-count )!>;
      end.`);
  });

  it('keep the type through Succ, Pred, Low and High', () => {
    inFpc(`
      type TDay = (Mon, Tue); TCoin = (Penny = 1, Dime = 10);
      var Day: TDay; Coin: TCoin; Row: array['a'..'c'] of Byte; C: Char; N: Integer;
      begin
        Day := Succ(Low(TDay)); C := Pred(High(Row)); N := Ord(Day);
        N := <!incompatible-types High(Row)!>;
        N := Ord(<!argument-type 1.5!>);
        N := High(<!argument-type Real!>);
        Coin := Succ(<!argument-type Coin!>);
      end.`);
  });

  it('keep integers and reals apart through Abs and Sqr', () => {
    inFpc(`
      var N: Integer; R: Real;
      begin
        N := Abs(N) + Sqr(N) + Trunc(R); R := Sqrt(N);
        N := <!incompatible-types Abs(R)!>;
        N := <!incompatible-types Sqrt(4)!>;
        N := Abs(<!argument-type 'x'!>);
      end.`);
  });

  it('allocate through a pointer variable', () => {
    inFpc(`
      var P: ^Integer; N: Integer;
      begin
        New(P); Dispose(P);
        New(<!argument-type N!>);
        Dispose(<!argument-type N!>);
        New(<!argument-type nil!>);
      end.`);
  });

  it('resize strings and dynamic arrays', () => {
    inObjfpc(`
      var S: string; Grid: array of array of Byte; Fixed: array[1..2] of Byte; N: Integer;
      begin
        SetLength(S, 1); SetLength(Grid, 2, 3); N := Length(S) + Length(Grid[0]) + Length(Fixed);
        SetLength(<!argument-type Fixed!>, 3);
        SetLength(Grid, 1, 2, <!argument-count 3!>);
        SetLength(S, <!incompatible-types 'x'!>);
        SetLength(S<!argument-count )!>;
        N := Length(<!argument-type N!>);
      end.`);
  });

  it('cut and join strings and dynamic arrays', () => {
    inObjfpc(`
      var S: string; Row: array of Byte; N: Integer;
      begin
        S := Concat(Copy(S, 1, 2), 'x'); Insert('x', S, 1); Delete(S, 1, 1);
        Row := Concat(Copy(Row), Copy(Row, 0, 1)); Insert(7, Row, 0); Delete(Row, 0, 1);
        S := Copy(<!argument-type N!>, 1, 2);
        Delete(<!variable-expected 'text'!>, 1, 1);
        Delete(S, 1<!argument-count )!>;
        Insert(<!incompatible-types 1!>, S, 1);
        S := Concat(S, <!argument-type 1!>);
      end.`);
  });

  it('parse a string with Val', () => {
    inFpc(`
      var S: string; N, Code: Integer; R: Real;
      begin
        Val(S, N, Code); Val('1.5', R, Code); Val(S, N);
        Val(<!incompatible-types N!>, N, Code);
        Val(S, <!argument-type S!>, Code);
        Val(S, N, <!argument-type R!>);
      end.`);
  });

  it('include and exclude elements of a set', () => {
    inFpc(`
      var Letters: set of Char; N: Integer;
      begin
        Include(Letters, 'a'); Exclude(Letters, 'b');
        Include(Letters, <!incompatible-types 1!>);
        Include(<!argument-type N!>, 1);
      end.`);
  });

  it('test references with Assigned', () => {
    inObjfpc(`
      var P: Pointer; Item: TObject; Go: procedure; N: Integer;
      begin
        Assert(Assigned(P) and Assigned(Item) and Assigned(Go), 'unset');
        Assert(Assigned(<!argument-type N!>));
        Assert(<!condition-not-boolean N!>);
      end.`);
  });

  it('describe types with SizeOf, Default and TypeInfo', () => {
    inObjfpc(`
      type TSpot = record X: Byte end;
      var Spot: TSpot; N: Integer; P: Pointer;
      begin
        Spot := Default(TSpot); N := SizeOf(Spot) + SizeOf(TSpot); P := TypeInfo(TSpot);
        N := <!incompatible-types Default(TSpot)!>;
        N := Default(<!argument-type N!>);
        Default(<!argument-type Text!>);
        N := SizeOf(<!argument-count )!>;
      end.`);
  });

  it('writes the result of a functional variable', () => {
    inObjfpc('var Next: function: Byte; begin WriteLn(Next) end.');
  });
});
