{ Loops, jumps and exceptions, for the proof of the refactorings. }
program Flow;
{$mode objfpc}{$H+}
uses SysUtils;

type
  TDigits = array of Integer;
  TMood = (Low1, Calm, Glad);

var
  Calls: Integer;

function Tick(Step: Integer): Integer;
begin
  Inc(Calls, Step);
  Write('[', Calls, ']');
  Result := Calls;
end;

function Gcd(A, B: Integer): Integer;
var
  Rest: Integer;
begin
  while B <> 0 do
  begin
    Rest := A mod B; // what is left over
    A := B;
    B := Rest;
  end;
  Gcd := A;
end;

function Find(const Items: array of Integer; Wanted: Integer): Integer;
var
  I: Integer;
begin
  Result := -1;
  for I := Low(Items) to High(Items) do
  begin
    if Items[I] < 0 then
      Continue;
    if Items[I] = 99 then
      Break
    else if Items[I] = Wanted then
      Exit(I);
    Dec(Result);
  end;
  if Result < -3 then
    Exit;
  Result := Result * 10;
end;

function Factorial(N: Integer): Int64;
var
  Below: Int64;
begin
  if N <= 1 then
    Result := 1
  else
  begin
    Below := Factorial(N - 1);
    Result := Below * N;
  end;
end;

procedure Guarded(Limit: Integer);
var
  Stage, Round1: Integer;
  Note: string;
begin
  Stage := 0;
  Note := 'start';
  for Round1 := 1 to 4 do
    try
      try
        Stage := Round1;
        Note := Note + '.';
        if Round1 = Limit then
          raise Exception.CreateFmt('round %d', [Round1]);
        Stage := -Stage;
        if Round1 = 3 then
          Break;
      finally
        WriteLn('finally ', Stage, ' ', Note);
      end;
    except
      on E: Exception do
      begin
        Note := E.Message;
        WriteLn(Note, ' at ', Stage);
      end;
    end;
  WriteLn(Round1, ' ', Stage);
end;

procedure Aliased(var A, B: Integer);
var
  Old: Integer;
  P: ^Integer;
  Kept: Integer;
begin
  Old := B;
  A := A + 1;
  WriteLn(B, ' ', Old);
  P := @Kept;
  Kept := 5;
  P^ := P^ + A;
  WriteLn(Kept);
  Kept := 7;
  Old := Calls;
  Tick(2);
  WriteLn(P^, ' ', Old, ' ', A);
end;

procedure LocalTypes;
const
  Size = 4; { rows }
  Names: array[1..2] of string = ('odd', 'even');
type
  PLink = ^TLink;
  TLink = record
    Value: Integer;
    Next: PLink;
  end;
var
  Head, Link: PLink;
  Grid, Other: array[1..Size, 1..Size] of Byte;
  Side: (Left, Right);
  Short: string[5];
  Seen: set of 0..20;
  Row, Column: 1..Size;
  Total: Word;
begin
  Head := nil;
  Seen := [];
  for Row := 1 to Size do
  begin
    New(Link);
    Link^.Value := Row * Row;
    Link^.Next := Head;
    Head := Link;
    Include(Seen, Link^.Value);
    for Column := 1 to Size do
      Grid[Row, Column] := Row * 70 + Column;
  end;
  Other := Grid;
  Side := Left;
  Total := 0;
  while Head <> nil do
  begin
    with Head^ do
    begin
      Link := Head;
      Head := Next;
      Total := Total + Value;
      Short := Names[Value mod 2 + 1] + '!!!';
      WriteLn(Value, ' ', Short, ' ', Value in Seen);
    end;
    Dispose(Link);
    if Side = Left then Side := Right else Side := Left;
  end;
  WriteLn(Total, ' ', Other[4, 2], ' ', Ord(Side), ' ', SizeOf(Grid));
end;

function DigitsOf(N: Integer): TDigits;
var
  Count: Integer;

  procedure Push(Digit: Integer);
  var
    I: Integer;
  begin
    SetLength(Result, Count + 1);
    for I := Count downto 1 do
      Result[I] := Result[I - 1];
    Result[0] := Digit;
    Count := Count + 1;
  end;

begin
  Result := nil;
  Count := 0;
  repeat
    Push(N mod 10);
    N := N div 10;
    if Count > 5 then Exit;
  until N = 0;
  Push(Count);
end;

procedure Numbers(A, B: Integer; Scale: Double = 1.5);
var
  Small: Byte;
  Wide: Int64;
  Hash, Half: Integer;
  Mean: Single;
  Letter: Char;
  Text1: string;
begin
  Small := A + B;
  Wide := A * B;
  Hash := A * B * 40503;
  Half := (A + B) div 2;
  Mean := (A + B) / 3;
  Letter := Chr(Ord('a') + Half mod 26);
  Text1 := Letter + '-' + IntToStr(Half);
  WriteLn(Small, ' ', not Small, ' ', Wide div 7, ' ', Hash, ' ', A - Half, ' ', -Half);
  WriteLn(Mean, ' ', Mean * Scale, ' ', A / B, ' ', 0.5, ' ', Sqrt(A):8:3, ' ', UpperCase(Text1));
  if (B <> 0) and (A div B > 1) or not (A < B) then
    WriteLn(Tick(1) * 10 + Tick(5), ' ', Gcd(A, B))
  else
    WriteLn('small');
end;

var
  Total, Index, Digit: Integer;
  Mood: TMood;
  Table: array[0..5] of Integer;
  Line: string;

begin
  for Index := 0 to 5 do
    Table[Index] := Index * 7 - 8;
  WriteLn(Find(Table, 13), ' ', Find(Table, 1), ' ', Find([1, 99, 3], 3));
  Guarded(2);
  Guarded(9);
  Total := Total + Gcd(84, 36);
  Aliased(Total, Total);
  LocalTypes;
  Line := '';
  for Digit in DigitsOf(40721) do
    Line := Line + IntToStr(Digit) + ',';
  WriteLn(Line, ' ', Factorial(15));
  Numbers(70000, 300);
  Numbers(3, 250, 0.1);
  for Mood := Low1 to Glad do
    case Mood of
      Low1: WriteLn('low');
      Glad:
        begin
          if Total > 3 then
            WriteLn('glad');
        end;
    end;
  for Index := 0 to 5 do
    if Table[Index] > 0 then
      Break;
  WriteLn(Index, ' ', Total, ' ', Calls);
end.
