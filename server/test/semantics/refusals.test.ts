import { inDelphiMode, inIso, inModes, inObjfpc, inTurbo, withNoMode } from './modes';

describe("Free Pascal's refusals", () => {
  it('of casts', () => {
    inObjfpc(`
      type TBits = set of 0..7; TPair = array[0..1] of LongInt;
      var B: TBits; P: TPair; N: LongInt; S: AnsiString; Q: PChar; F: Text;
      procedure Change(var X: Single); begin end;
      begin
        B := TBits(N);
        B := <!invalid-cast TBits(1)!>;
        P := <!invalid-cast TPair(nil)!>;
        Change(<!variable-expected Single(N)!>);
        <!variable-expected AnsiString(Q)!> := S;
        TextRec(F).Mode := 0;
      end.`);
    inDelphiMode('var P: procedure; Q: Pointer; begin Q := @P; Q := <!invalid-cast Pointer(P)!> end.');
  });

  it('of variables passed by reference', () => {
    const source = 'procedure Get(var B: Byte); begin end; var C: Char; S: ShortInt; begin Get(<!argument-type C!>);';
    inTurbo(`${source} Get(S) end.`);
    withNoMode(`${source} Get(S) end.`);
    inDelphiMode(`
      procedure Take(var P: PChar; var R: RawByteString; var S: ShortString); begin end;
      var P: PChar; W: PWideChar; R: RawByteString; A: AnsiString; S: ShortString; Few: string[7];
      begin
        Take(<!argument-type W!>, R, S);
        Take(P, <!argument-type A!>, S);
        Take(P, R, <!argument-type Few!>);
      end.`);
  });

  it('spare an overload of the right code page, and an override that inherits its convention', () => {
    inDelphiMode(`
      type
        ITask = interface procedure Run; cdecl; end;
        TBase = class(TInterfacedObject) procedure Run; virtual; cdecl; abstract; end;
        TTask = class(TBase, ITask) procedure Run; override; end;
      procedure TTask.Run; begin end;
      procedure Put(const Part: UTF8String; var Whole: UTF8String); overload; begin end;
      procedure Put(const Part: AnsiString; var Whole: AnsiString); overload; begin end;
      var Letter: string[7]; Line: AnsiString;
      begin Put(Letter, Line) end.`);
  });

  it('of operands', () => {
    inObjfpc(`
      var P: Pointer; List: array of Byte; Kind: TClass; V: Variant;
      begin
        if (List = nil) or (nil <!invalid-operands =!> List) then;
        if P <!invalid-operands =!> Kind then;
        if V <!invalid-operands in!> [1] then;
      end.`);
    inIso('var N: Integer; begin N := N <!invalid-math-argument mod!> (-2) end.');
    inModes('macpas')('var N: LongInt; begin N := <!incompatible-types N!> & N end.');
  });

  it('of the members of sets', () => {
    inObjfpc(`
      {$R+} var S: set of Byte; C: set of Char; W: WideChar;
      begin
        S := [1..5, <!duplicate-set-element 3!>];
        if 1 in [1..<!constant-out-of-range 300!>] then;
        C := [<!incompatible-types W!>];
      end.`);
  });

  it('of slices outside a call', () => {
    inObjfpc(`
      procedure Take(const Part: array of Byte); begin end;
      var A, B: array[0..9] of Byte;
      begin Take(A[2..5]); Take(A[<!invalid-range 5..2!>]); B := <!invalid-expression Slice(A, 2)!> end.`);
  });

  it('of counters', () => {
    inObjfpc(`
      const Kept: Integer = 0; var I: LongInt;
      begin
        for <!invalid-counter Kept!> := 1 to 2 do;
        for I := 1 to 2 do <!invalid-counter LongWord(I)!> := 0;
      end.`);
  });

  it('of jumps past what needs cleaning up', () => {
    inIso('label 1; procedure Leave; var S: AnsiString; begin goto <!invalid-jump 1!> end; begin 1: end.');
  });

  it('of published members', () => {
    inObjfpc(`
      type
        TPlain = class published <!not-publishable Part!>: TObject; end;
        {$M+} TKept = class published Next: TKept; <!not-publishable Other!>: TPlain; end;
      begin end.`);
  });

  it('of exports and imports', () => {
    inObjfpc(`
      library Twice;
      procedure A; begin end;
      procedure B; begin end;
      procedure C; external 'c' name <!invalid-directive ''!>;
      procedure <!invalid-directive D!>(Format: PChar); cdecl; varargs; begin end;
      procedure E; var N: Integer; <!invalid-declaration cvar!>; begin end;
      exports A name 'same', B name <!duplicate-name 'same'!>;
      begin end.`);
  });

  it('of accessors', () => {
    inObjfpc(`
      type
        TBox = class
          Size: Integer;
          class var Count: Integer;
          property Total: Integer read <!invalid-accessor Count!>;
        end;
        TBoxHelper = class helper for TBox
          property Extent: Integer read <!invalid-accessor Size!>;
        end;
      begin end.`);
  });

  it('of what a dispinterface cannot pass', () => {
    inObjfpc(`
      type IRemote = dispinterface ['{6B1C1F5E-0D0B-4C55-9C3A-52A7B1E0F001}']
        procedure Say(Long: WideString; <!incompatible-types Short!>: ShortString); dispid 1;
      end;
      begin end.`);
  });

  it('of assembler in a generic', () => {
    inObjfpc('generic procedure Spin<T>; begin <!invalid-statement asm!> end end; begin end.');
  });
});
