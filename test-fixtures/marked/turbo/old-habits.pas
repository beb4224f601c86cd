// settings: { "fpcOptions": ["-Mtp"] }
{ Correct Turbo Pascal: directives and standard routines as names, caret characters, tables behind pointers. }
program Depot;
const Tab = ^I;
type
  Code = string[4];
  Table = array[1..500] of Code;
  TablePtr = ^Table;
  Fare = (Absolute, Relative);
const
  Usual = Absolute;
  Stops: array[1..2] of Code = ('MILL', 'QUAY');
  FareNames: array[Fare] of string[8] = ('flat', 'by zone');

function Find(List: TablePtr; Message: Code; Count: Integer): Integer;
var Int: Integer;
  procedure Error(Text: string);
  begin
    WriteLn(^G, Tab, Text: Int + 1);
    Halt
  end;
begin
  Int := Count;
  while (Int > 0) and (List^[Int] <> Message) do Dec(Int);
  if not (UpCase(Message[1]) in ['A'..'Z']) then Error('Нет такой остановки');
  Find := Int
end;

begin
  WriteLn(FareNames[Succ(Usual)], Find(Addr(Stops), 'QUAY', 2) / MaxInt:12:6)
end.
