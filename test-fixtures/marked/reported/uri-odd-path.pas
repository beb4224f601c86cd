//- урок #2 100%/main.pas
{$mode fpc}
program demo;
uses marks;
begin
  WriteLn(Best)
end.
//- урок #2 100%/marks.pas
unit marks;
interface
const Best = 5;
implementation
end.
