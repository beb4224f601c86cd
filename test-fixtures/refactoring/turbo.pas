{ A first-year program in Turbo Pascal's style, for the proof of the refactorings. }
PROGRAM Turbo;
{$mode tp}
CONST Most = 8;
TYPE Row = ARRAY[1..Most] OF Integer;
     Pupil = RECORD Name: STRING[10]; Mark: Integer END;
VAR A: Row;
    Group: ARRAY[1..3] OF Pupil;
    I, J, Swap, Best: Integer;
    Mean: Real;
    S: STRING;
    Sorted: Boolean;

FUNCTION Power(Base, Times: Integer): LongInt;
VAR K: Integer; P: LongInt;
BEGIN
  P := 1;
  FOR K := 1 TO Times DO P := P * Base;
  Power := P
END;

FUNCTION Fib(N: Integer): Integer;
BEGIN
  IF N < 2 THEN Fib := N
  ELSE BEGIN
    Fib := Fib(N - 1) + Fib(N - 2)
  END
END;

FUNCTION IsPrime(N: Integer): Boolean;
VAR D: Integer;
BEGIN
  IsPrime := False;
  IF N < 2 THEN Exit;
  D := 2;
  WHILE D * D <= N DO BEGIN
    IF N MOD D = 0 THEN Exit;
    D := D + 1
  END;
  IsPrime := True
END;

PROCEDURE Show(Title: STRING; VAR R: Row);
VAR K: Integer;
BEGIN
  Title := Title + ':';
  Title[1] := UpCase(Title[1]);
  Write(Title);
  FOR K := 1 TO Most DO BEGIN
    Write(R[K]:6);
    IF IsPrime(R[K]) THEN Write('*') ELSE Write(' ')
  END;
  WriteLn
END;

BEGIN
  FOR I := 1 TO Most DO A[I] := Power(3, I) MOD 31 + Fib(I);
  Show('before', A);
  REPEAT
    Sorted := True;
    FOR J := 1 TO Most - 1 DO
      IF A[J] > A[J + 1] THEN BEGIN
        Swap := A[J]; A[J] := A[J + 1]; A[J + 1] := Swap; (* neighbours *)
        Sorted := False
      END
  UNTIL Sorted;
  Show('after', A);
  Mean := 0; Best := 1;
  FOR I := 1 TO 3 DO
    WITH Group[I] DO BEGIN
      Str(I * 111, S);
      Name := 'no. ' + S;
      Mark := A[I + 2] MOD 5;
      Mean := Mean + Mark / 3;
      IF Mark > Group[Best].Mark THEN Best := I
    END;
  WriteLn(Group[Best].Name, Mean:8:2, ' ', Mean, ' ', Swap)
END.
