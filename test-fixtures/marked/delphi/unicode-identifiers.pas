// settings: { "dialect": "delphi" }
{$mode delphi}
program demo;
var größe, счёт: Integer;
begin
  größe := 1;
  счёт := größe
end.
