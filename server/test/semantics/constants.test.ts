import { inFpc, inObjfpc } from './modes';

describe('constants', () => {
  it('fold operators and standard functions', () => {
    inFpc(`
      const Six = 2 * 3; Code = Ord('A') + Succ(1); Size = SizeOf(Word) shl 2; Len = Length('ab' + 'c');
      var N: Integer;
      begin
        case N of
          Six, Code, Size, Len: ;
          <!duplicate-case-label 13 div 2!>: ;
          <!duplicate-case-label 67!>: ;
          <!duplicate-case-label Abs(-8)!>: ;
          <!duplicate-case-label Trunc(3.9)!>: ;
        end
      end.`);
  });

  it('cannot depend on variables, typed constants or calls', () => {
    inFpc(`
      var N: Integer;
      const Typed: Integer = 3;
      function Next: Integer; begin Next := 1 end;
      const A = <!constant-expected N + 1!>;
      const B = <!constant-expected Typed!>;
      const C = <!constant-expected Next!>;
      const D = SizeOf(N) + High(Byte);
      begin end.`);
  });

  it('cannot be divided by zero', () => {
    inFpc(`
      const None = 0;
      const A = 1 <!division-by-zero div!> None;
      var N: Integer;
      begin
        N := N div 1;
        N := N <!division-by-zero div!> 0;
        N := 5 <!division-by-zero mod!> (2 - 2);
      end.`);
  });

  it('must fit in 64 bits', () => {
    inFpc(`
      const Top = High(Int64);
      const Unsigned = Top + 1;
      const Beyond = Top <!constant-overflow *!> 4;
      const Below = Low(Int64) <!constant-overflow -!> 1;
      begin end.`);
  });

  it('outside the domain of a function are a warning', () => {
    inFpc(`
      const A = Sqrt(4);
      const B = <!invalid-math-argument Sqrt(-4)!>;
      const C = <!invalid-math-argument Ln(0)!>;
      begin end.`);
  });

  it('can be assigned only when typed, and under {$J+}', () => {
    inFpc(`
      const Plain = 1; Loose: Integer = 1;
      {$J-}
      const Fixed: Integer = 1;
      begin
        Loose := 2;
        <!variable-expected Plain!> := 2;
        <!variable-expected Fixed!> := 2;
      end.`);
  });

  it('give an array all of its elements', () => {
    inFpc(`
      type TRow = array[1..3] of Integer;
      const Full: TRow = (1, 2, 3);
      const Grid: array[Boolean, 0..1] of Char = (('a', 'b'), ('c', 'd'));
      const Few: TRow = (1, 2<!initial-value )!>;
      const Many: TRow = (1, 2, 3, <!initial-value 4!>);
      const Mixed: TRow = (1, <!incompatible-types 'two'!>, 3);
      const Bare: TRow = <!incompatible-types 1!>;
      const Listed: Integer = <!initial-value (1, 2)!>;
      begin end.`);
  });

  it('fill an array of characters from a string that fits', () => {
    inFpc(`
      const Exact: array[1..3] of Char = 'abc';
      const Short: array[1..3] of Char = 'ab';
      const Long: array[1..3] of Char = <!initial-value 'abcd'!>;
      begin end.`);
  });

  it('give the fields of a record in order', () => {
    inFpc(`
      type TSpot = record X, Y, Z: Integer end;
      const Whole: TSpot = (X: 1; Y: 2; Z: 3);
      const Start: TSpot = (X: 1);
      const Gap: TSpot = (X: 1; <!initial-value Z!>: 3);
      const Again: TSpot = (X: 1; Y: 2; <!initial-value X!>: 3);
      const Alien: TSpot = (X: 1; <!unknown-member W!>: 2);
      begin end.`);
  });

  it('give variables their first value', () => {
    inFpc(`
      var Count: Integer = 1; Place: Pointer = @Count; Title: PChar = 'text';
      var Copied: Integer = <!constant-expected Count!>;
      var Wrong: Integer = <!incompatible-types 'one'!>;
      begin end.`);
  });

  it('spell a GUID in full', () => {
    inObjfpc(`
      const Good: TGUID = '{01234567-89AB-CDEF-0123-456789ABCDEF}';
      const Bad: TGUID = <!malformed-guid '{0123}'!>;
      begin end.`);
  });

  it('hold text in a resource string', () => {
    inObjfpc(`
      resourcestring Hello = 'Hello, ' + 'you';
      resourcestring Number = <!constant-expected 5!>;
      begin
        WriteLn(Hello);
        <!variable-expected Hello!> := 'Bye';
      end.`);
  });

  it('out of range are a warning, and an error under {$R+}', () => {
    inFpc(`
      var B: Byte;
      begin
        B := 255;
        B := <!constant-out-of-range 256!>;
        {$R+}
        B := <!constant-out-of-range 257!>;
      end.`);
  });

  it('give no first value to a thread variable', () => {
    inFpc(`
      threadvar Plain: Integer;
      threadvar Each: Integer = <!initial-value 1!>;
      begin end.`);
  });

  it("computes System's functions on bits", () => {
    inFpc(`
      const Bits = PopCnt(Byte(7)); Lowest = BsfByte(12); Highest = BsrWord(12); None = BsfByte(0);
        Left = RolByte(129); Right = RorByte(3, 2); Halved = SarLongint(-8, 1);
      {$if (Bits = 3) and (Lowest = 2) and (Highest = 3) and (None = 255) and (Left = 3) and (Right = 192) and (Halved = -4)}
      begin <!undeclared-name Reached!> end.
      {$endif}`);
  });

  it("computes a field's offset from nil", () => {
    inFpc(`
      type
        TCell = record Flag: Byte; case Byte of 0: (Low, High: Word); 1: (Whole: LongInt) end;
        TRow = record Count: Int64; Cell: TCell end;
        PRow = ^TRow;
      const Offset = PtrUInt(@PRow(nil)^.Cell.High); Same = PtrUInt(@TRow(nil^).Cell.High);
      begin
        case 0 of 14, <!duplicate-case-label Offset!>: ; end;
        case 0 of 14, <!duplicate-case-label Same!>: ; end;
      end.`);
  });

  it("computes a field's offset in a routine's own constants too", () => {
    inFpc(`
      type TPair = record A, B: Word end; PPair = ^TPair;
      procedure Show; const Offset = PtrUInt(@PPair(nil)^.B); begin WriteLn(Offset) end;
      begin end.`);
  });
});
