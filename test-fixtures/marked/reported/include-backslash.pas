//- src/main.pas
{$mode fpc}
program demo;
{$I ..\common\sizes.inc}
{$include '../common/more sizes.inc'}
begin
  WriteLn(Wide * Tall)
end.
//- common/more sizes.inc
const Tall = 25;
//- common/sizes.inc
const Wide = 80;
