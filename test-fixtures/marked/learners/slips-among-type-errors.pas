{ A slip of syntax hides no type error, and adds none. }
program Ferry;
var
  Seats: Integer;
begin
  while <!condition-not-boolean Seats - 4!> do
    Seats := <!incompatible-types 'full'!>;
  if Seats < 0 <!misspelt-keyword thne!>
    Seats := 0;
  <!unexpected-token )!>));
  Seats := <!incompatible-types 0.5!>;
  while Seats < 40<!missing-token!>
    Inc(Seats);
  Seats <!wrong-token :!> 12;
  Seats := (2 * (Seats + 1)<!missing-token!>;
  Seats := 7<!missing-token!>
  Seats := <!incompatible-types True!>
end.
