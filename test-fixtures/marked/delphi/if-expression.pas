// settings: { "dialect": "delphi" }
{$mode delphi}
program demo;
var n: Integer;
begin
  n := 2;
  WriteLn(if n = 1 then 'egg' else 'eggs')
end.
