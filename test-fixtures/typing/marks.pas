program marks;
var
  mark, total: integer;
begin
  total := 0;
  repeat
    readln(mark);
    if mark > 0 then
      total := total + mark
    else
      writeln('That''s all (I hope) \')
  until mark <= 0;
  writeln(total)
end.
