{ Files, aliases, procedural values and nested functions in the default mode, for the proof of the refactorings. }
program Corners;

type
  TCompare = function(A, B: LongInt): Boolean;
  TCells = array[1..6] of LongInt;
  PCounter = ^TCounter;
  TCounter = object
    Count: LongInt;
    constructor Init(Start: LongInt);
    procedure Step; virtual;
    function Twice: LongInt;
  end;

var
  Log: Text;
  Seed: LongInt;

constructor TCounter.Init(Start: LongInt);
begin
  Count := Start;
  Step;
end;

procedure TCounter.Step;
begin
  Inc(Count);
end;

function TCounter.Twice: LongInt;
begin
  Twice := Count;
  Twice := Twice * 2;
end;

function Roll: LongInt;
const
  Rolls: LongInt = 0;
begin
  Inc(Rolls);
  Seed := (Seed * 31 + Rolls) mod 97;
  Roll := Seed;
end;

function Less(A, B: LongInt): Boolean;
begin
  Less := A < B;
end;

procedure Sort(var Cells: array of LongInt; Before: TCompare);

  procedure Exchange(var A, B);
  var
    Spare: LongInt;
  begin
    Move(A, Spare, SizeOf(Spare));
    Move(B, A, SizeOf(Spare));
    LongInt(B) := Spare;
  end;

  function Least(From: Integer): Integer;
  var
    K: Integer;
  begin
    Least := From;
    for K := From + 1 to High(Cells) do
      if Before(Cells[K], Cells[Least]) then
        Least := K;
  end;

var
  Place: Integer;
begin
  for Place := 0 to High(Cells) - 1 do
    Exchange(Cells[Place], Cells[Least(Place)]);
end;

function Describe(Cells: TCells; Limit: Byte): string;
var
  Piece: string[3];
  Whole: Word;
  Bytes: array[0..1] of Byte absolute Whole;
  K: Integer;
begin
  Describe := '';
  K := 0;
  while True do
  begin
    K := K + 1;
    if K > 6 then Break;
    Cells[K] := Cells[K] * 50;
    if Odd(Cells[K] div 50) then Continue;
    Whole := Cells[K];
    Str(Bytes[1] * 1000, Piece);
    Describe := Describe + Piece + '|';
    if Length(Describe) > Limit then Exit('long ' + Describe);
  end;
  Describe := '<' + Describe + '>';
end;

procedure Files;
var
  Store: file of LongInt;
  Number, Sum, Code: LongInt;
  Shape: record
    case Round1: Boolean of
      True: (Radius: Word);
      False: (Wide, High1: Byte);
  end;
  Letters: set of Char;
  Letter: Char;
  Buffer: array[0..7] of Char;
  Pointer1: PChar;
begin
  Assign(Store, 'corners.dat');
  Rewrite(Store);
  for Number := 1 to 5 do
    Write(Store, Number);
  Reset(Store);
  Sum := 0;
  while not Eof(Store) do
  begin
    Read(Store, Number);
    Sum := Sum * 2 + Number;
  end;
  Close(Store);
  Erase(Store);
  {$I-}
  Reset(Store);
  {$I+}
  WriteLn(Log, Sum, ' ', IOResult <> 0);
  Val('12x', Number, Code);
  with Shape do
  begin
    Radius := Sum * 9 + Code;
    WriteLn(Log, Wide, ' ', High1);
  end;
  Letters := ['a'..'c'];
  Buffer := 'xyz'#0;
  Pointer1 := Buffer;
  for Letter in Letters do
  begin
    Buffer[Ord(Letter) - Ord('a')] := UpCase(Letter);
    WriteLn(Log, Pointer1);
  end;
end;

procedure Counters;
var
  Fixed: TCounter;
  Made: PCounter;
begin
  Fixed.Init(3);
  New(Made, Init(Fixed.Twice));
  with Made^ do
  begin
    Step;
    Fixed.Step;
    WriteLn(Log, Count, ' ', Twice, ' ', Fixed.Count);
  end;
  Dispose(Made);
end;

var
  Cells: TCells;
  K, Tries: Integer;

begin
  Assign(Log, '');
  Rewrite(Log);
  Seed := 5;
  repeat
    Inc(Tries);
    for K := 1 to 6 do
      Cells[K] := Roll - Roll div 2;
    Sort(Cells, @Less);
    case Tries of
      1: Continue;
      2: WriteLn(Log, Describe(Cells, 200));
    else
      WriteLn(Log, Describe(Cells, 3));
      if Cells[1] < 99 then Break;
    end;
  until Tries > 5;
  WriteLn(Log, Cells[1], ' ', Cells[6], ' ', Tries);
  Files;
  Counters;
  Close(Log);
end.
