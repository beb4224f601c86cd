import { inDelphiMode, inObjfpc } from './modes';

describe('finer rules of statements', () => {
  it('keep counters simple and in range', () => {
    inObjfpc(`
      type TSide = (Left, Right);
      procedure Count(var Shared: Byte);
      var Own: Byte; Side: TSide;
      begin
        for <!invalid-counter Shared!> := 1 to 2 do;
        for Own := 1 to <!constant-out-of-range 300!> do;
        Side := <!constant-out-of-range Succ(Right)!>;
      end;
      begin end.`);
  });

  it('allow infinities unless told not to', () => {
    inObjfpc(`
      {$R+}
      const Endless = 1 / 0; Odd = 7 <!division-by-zero /!> 0;
      {$ieeeerrors on}
      const Refused = 1 <!division-by-zero /!> 0;
      begin end.`);
  });

  it('take no value from a constructor that a method runs on its own instance', () => {
    inObjfpc(`
      type TNode = class function Copy(Other: TNode): TNode; class function Fresh: TNode; end;
      function TNode.Copy(Other: TNode): TNode;
      begin Result := <!incompatible-types Create!>; Create; with Other do Result := Create; Result := Other.Create end;
      class function TNode.Fresh: TNode; begin Result := Create end;
      begin end.`);
  });

  it('let a long constant be used only where strings are long', () => {
    const half = `'${'-'.repeat(200)}'`;
    inObjfpc(`{$H-} const Line = ${half} + ${half};
      begin WriteLn(<!constant-out-of-range Line!>); {$H+} WriteLn(Line) end.`);
  });

  it('see no gap in an enumeration that starts below 0', () => {
    inObjfpc('type TSign = (Less = -1, Same, More); var Counts: array[TSign] of Byte; begin end.');
  });

  it('hold a generic to the interfaces that it lists', () => {
    inObjfpc(`
      type IRuns = interface procedure Run; end;
        generic TBox<T> = class(TInterfacedObject, <!interface-not-implemented IRuns!>) end;
      begin end.`);
  });

  it('explain comparisons that lack brackets, and a half-typed member', () => {
    inObjfpc(`
      var A, B: Integer; X: Real; Point: record Top: Integer end;
      begin
        if A > 0 <!invalid-operands and!> B < 3 then;
        if A = 1 <!invalid-operands or!> X = 2 then;
        Point<!unknown-member .!>
        WriteLn(A);
      end.`);
  });
});

describe("Free Pascal's liberties", () => {
  it('reach hidden members and convert references', () => {
    inObjfpc(`
      uses Shapes;
      type
        TSquare = class(TShape) constructor Create(Side: Char); end;
        TCube = class(TSquare) function Size(Corner: TShape.TCorner): Byte; end;
      constructor TSquare.Create(Side: Char); begin end;
      function TCube.Size(Corner: TShape.TCorner): Byte; begin Result := Corner.FSize end;
      var Address: Pointer; Cube: TCube; Fill: procedure(var Target: TShape); Box: specialize TBox<Byte>;
      begin
        Address := @TShape.Paint;
        Cube := TCube.Create(1, 2);
        Fill(Cube);
        Box.FItem := 1;
        Cube.<!member-not-visible Paint!>;
      end.
      //- shapes.pas
      unit Shapes; interface
      type
        TShape = class
        public
          type TCorner = class private FSize: Byte; end;
          constructor Create(Width, Height: Byte); virtual; overload;
        private
          procedure Paint;
        end;
        generic TBox<T> = class private FItem: T; end;
      implementation
      constructor TShape.Create(Width, Height: Byte); begin end;
      procedure TShape.Paint; begin end;
      end.`);
  });
});

describe('conversions and macros', () => {
  it('do not chain two operators', () => {
    inObjfpc(`
      type TCaption = type AnsiString;
      operator := (Value: Variant): TCaption; begin Result := '' end;
      var S: AnsiString;
      begin S := <!incompatible-types 2.5!> end.`);
  });

  it('obey the directives inside a macro', () => {
    inObjfpc(`
      {$macro on}
      {$define Digit := {$ifopt R+} 0..9 {$else} Char {$endif}}
      {$define Choose := {$define Next := if {$define Next := else if}}}
      var D: Digit;
      begin
        Choose Next D = 'a' then D := 'b' Next D = 'b' then D := <!incompatible-types 1!>;
      end.`);
  });
});

describe('steps and procedural variables', () => {
  it('step by integers only', () => {
    inObjfpc(`var N: Integer; C: Char; begin Inc(C, 2); Inc(N, <!argument-type C!>) end.`);
  });

  it("compare by address in Delphi's mode", () => {
    inDelphiMode(`var Action: procedure; begin if @Action = nil then; if Action <!invalid-operands =!> nil then end.`);
  });
});
