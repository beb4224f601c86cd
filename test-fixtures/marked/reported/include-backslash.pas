//- src/main.pas
{$mode fpc}
program demo;
{$I ..\shared\sizes.inc}
{$include '../shared/more sizes.inc'}
begin
  WriteLn(Wide * Tall)
end.
//- shared/more sizes.inc
const Tall = 25;
//- shared/sizes.inc
const Wide = 80;
