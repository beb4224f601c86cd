import { inDelphiMode, inFpc, inModes, inObjfpc, inTurbo } from './modes';

describe('records and Turbo objects', () => {
  it('have the fields that they declare, once each', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      type TSpot = record
        X, Y: Integer;
        <!duplicate-name X!>: Char;
      end;
      var Spot: TSpot; N: Integer;
      begin
        Spot.X := Spot.Y;
        Spot.<!unknown-member Z!> := 1;
        N.<!unknown-member X!> := 1;
      end.`);
  });

  it('need ^ before a field, except in Delphi mode', () => {
    inObjfpc(`
      var P: ^TGUID;
      begin
        P^.D1 := 1;
        P.<!unknown-member D1!> := 1;
      end.`);
    inDelphiMode(`
      var P: ^TGUID;
      begin P.D1 := P^.D1 end.`);
  });

  it('hold themselves only through a pointer', () => {
    inFpc(`
      type TNode = record
        Next: ^TNode;
        Own: <!declaration-cycle TNode!>;
        Pair: <!declaration-cycle array[0..1] of TNode!>;
      end;
      begin end.`);
  });

  it('select variants by an ordinal, and keep managed types out of them', () => {
    inObjfpc(`
      type TShape = record
        case Round: Boolean of
          True: (Radius: Real);
          False: (Name: ShortString);
      end;
      type TByReal = record case <!ordinal-expected Real!> of 1: () end;
      type TManaged = record case Byte of 1: (<!invalid-member Name: AnsiString!>) end;
      var Shape: TShape;
      begin if Shape.Round then Shape.Radius := 1 end.`);
  });

  it('have methods, properties and constants in Delphi mode', () => {
    inDelphiMode(`
      type TSpot = record
        const Origin = 0;
        var FX: Integer;
        constructor Create(AX: Integer);
        property X: Integer read FX;
      end;
      constructor TSpot.Create(AX: Integer); begin Self.FX := AX end;
      begin
        WriteLn(TSpot.Create(TSpot.Origin).X);
        WriteLn(<!instance-needed TSpot.X!>);
      end.`);
  });

  it('have no virtual methods, and only static class methods', () => {
    inDelphiMode(`
      type TSpot = record
        class procedure Reset; static;
        class procedure <!invalid-directive Clear!>;
        procedure Draw; <!invalid-directive virtual!>;
      end;
      class procedure TSpot.Reset; begin end;
      class procedure TSpot.Clear; begin end;
      procedure TSpot.Draw; begin end;
      begin end.`);
  });

  it('have no protected section', () => {
    inDelphiMode(`
      type TSpot = record
        private X: Integer;
        public Y: Integer;
        <!invalid-member protected!> Z: Integer;
      end;
      begin end.`);
  });

  it('inherit fields and methods, and are assigned to their ancestors', () => {
    inTurbo(`
      type
        TShape = object X: Integer; procedure Draw; end;
        TDot = object(TShape) Size: Integer; procedure Draw; end;
      procedure TShape.Draw; begin end;
      procedure TDot.Draw; begin inherited Draw; TShape.Draw; X := Size end;
      var Shape: TShape; Dot: TDot;
      begin
        Shape := Dot;
        Dot := <!incompatible-types Shape!>;
        Shape.<!unknown-member Size!> := 1;
      end.`);
  });

  it('are made by New with a constructor, and ended by Dispose with a destructor', () => {
    inTurbo(`
      type PShape = ^TShape;
        TShape = object constructor Init(N: Integer); destructor Done; virtual; procedure Draw; end;
      constructor TShape.Init(N: Integer); begin if N < 0 then Fail end;
      destructor TShape.Done; begin end;
      procedure TShape.Draw; begin end;
      var P: PShape;
      begin
        New(P, Init(1)); P := New(PShape, Init(2)); Dispose(P, Done);
        New(P, Init(<!argument-type 'one'!>));
        New(P, <!argument-type Draw!>);
        Dispose(P, <!argument-type Draw!>);
        <!invalid-jump Fail!>;
      end.`);
  });

  it('override by repeating `virtual` with the same result', () => {
    inTurbo(`
      type TShape = object function Area: Real; virtual; abstract; end;
      type TDot = object(TShape) function Area: Real; virtual; abstract; end;
      type TLine = object(TShape) function <!invalid-override Area!>: Char; virtual; abstract; end;
      begin end.`);
  });

  it('do not reuse the name of an inherited field', () => {
    inTurbo(`
      type TShape = object X: Integer end;
      type TDot = object(TShape) Y: Integer end;
      type TLine = object(TShape) <!duplicate-name X!>: Integer end;
      begin end.`);
  });

  it('have a method table for TypeOf only with virtual methods', () => {
    inTurbo(`
      type TPlain = object X: Integer end; TShape = object procedure Draw; virtual; abstract; end;
      var P: Pointer;
      begin
        P := TypeOf(TShape);
        P := TypeOf(<!argument-type TPlain!>);
      end.`);
  });

  it('have no destructor, and no constructor without parameters', () => {
    inDelphiMode(`
      type TSpot = record
        constructor Create(X: Integer);
        constructor <!invalid-member Blank!>;
        destructor <!invalid-member Destroy!>;
      end;
      constructor TSpot.Create(X: Integer); begin end;
      constructor TSpot.Blank; begin end;
      destructor TSpot.Destroy; begin end;
      begin end.`);
  });

  it('have only fields when local', () => {
    inDelphiMode(`
      procedure Go;
      type TLocal = record
        X: Integer;
        <!invalid-member property Left: Integer read X!>;
      end;
      begin end;
      begin end.`);
  });

  it("reads `record;` as an empty record in Delphi's mode", () => {
    inDelphiMode('type TOpaque = record; POpaque = ^TOpaque; var Handle: POpaque; begin end.');
  });

  it('reads a class operator after a parameter called Operator', () => {
    inDelphiMode(`
      type TId = record class operator Negative(const Operator: TId): TId; end;
      class operator TId.Negative(const Operator: TId): TId; begin Result := Operator end;
      begin end.`);
  });
});
