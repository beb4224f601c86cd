{ Three mistakes, to see what is said of each. }
program Mistakes;
var
  mark, total: integer;
begin
  readln(mark);
  if mark > 0 and mark < 6 then
    total := mark / 2;
  writeln(totl);
end.
