// settings: { "dialect": "delphi" }
{$mode delphi}
program demo;
begin
  const Rounds = 3;
  var sum := 0;
  for var turn: Integer := 1 to Rounds do Inc(sum, turn);
  WriteLn(sum)
end.
