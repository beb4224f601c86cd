//- main.pas
{$mode tp}
program demo;
uses seeds;
begin
  WriteLn(Seed)
end.
//- seeds.pas
{$mode tp}
unit seeds;
interface
var Seed: Integer;
implementation
begin
  Seed := 17
end.
