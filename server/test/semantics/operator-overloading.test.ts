import { inDelphiMode, inObjfpc } from './modes';

describe('overloaded operators', () => {
  it('apply to the operands that they declare', () => {
    inObjfpc(`
      type TMoney = record Cents: Integer end;
      operator +(A, B: TMoney): TMoney; begin Result.Cents := A.Cents + B.Cents end;
      operator *(A: TMoney; N: Integer) Product: TMoney; begin Product.Cents := A.Cents * N end;
      var Sum: TMoney;
      begin
        Sum := Sum + Sum * 2; Sum += Sum;
        Sum := 2 <!invalid-operands *!> Sum;
        Sum := Sum <!invalid-operands -!> Sum;
        Sum := <!invalid-operands -Sum!>;
      end.`);
  });

  it('derive <> from =, and no order', () => {
    inObjfpc(`
      type TMoney = record Cents: Integer end;
      operator =(A, B: TMoney): Boolean; begin Result := A.Cents = B.Cents end;
      var A, B: TMoney;
      begin
        WriteLn(A = B, A <> B);
        WriteLn(A <!invalid-operands <!> B);
      end.`);
  });

  it('convert in assignments and arguments with :=', () => {
    inObjfpc(`
      type TMoney = record Cents: Integer end;
      operator :=(N: Integer): TMoney; begin Result.Cents := N end;
      procedure Pay(Sum: TMoney); begin end;
      var Sum: TMoney; N: Integer;
      begin
        Sum := 5; Pay(N);
        N := <!incompatible-types Sum!>;
        Sum := <!incompatible-types 'five'!>;
      end.`);
  });

  it('have names in Delphi mode, where Explicit needs a cast', () => {
    inDelphiMode(`
      type TMoney = record
        Cents: Integer;
        class operator Add(A, B: TMoney): TMoney;
        class operator Explicit(A: TMoney): string;
      end;
      class operator TMoney.Add(A, B: TMoney): TMoney; begin end;
      class operator TMoney.Explicit(A: TMoney): string; begin end;
      var Sum: TMoney; S: string;
      begin
        S := string(Sum + Sum);
        S := <!incompatible-types Sum!>;
      end.`);
  });

  it('do not replace what the language has', () => {
    inObjfpc(`
      operator *(C: Char; N: Integer): string; begin end;
      operator <!invalid-operator +!>(A, B: Integer): Integer; begin end;
      operator <!invalid-operator :=!>(N: Integer): Double; begin end;
      begin end.`);
  });

  it('take as many operands as the operator has', () => {
    inObjfpc(`
      type TMoney = record Cents: Integer end;
      operator -(A: TMoney): TMoney; begin end;
      operator <!invalid-operator *!>(A: TMoney): TMoney; begin end;
      operator <!invalid-operator not!>(A, B: TMoney): TMoney; begin end;
      begin end.`);
  });

  it('of a record take or give that record', () => {
    inDelphiMode(`
      type TMoney = record
        class operator Negative(A: TMoney): TMoney;
        class operator <!invalid-operator Add!>(A, B: TGUID): TGUID;
      end;
      class operator TMoney.Negative(A: TMoney): TMoney; begin end;
      class operator TMoney.Add(A, B: TGUID): TGUID; begin end;
      begin end.`);
  });
});
