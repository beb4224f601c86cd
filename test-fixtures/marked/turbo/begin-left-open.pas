// settings: { "fpcOptions": ["-Mtp"] }
{ A `begin` that lacks its `end` does not swallow the routines below. }
program Lift;
var Floor: Integer;

procedure Rise;
begin
  if Floor < 9 then begin
    Inc(Floor)<!missing-end!>
  else
    Write(^G);
end;

procedure Park;
begin
  Floor := <!incompatible-types 'ground'!>;
end;

begin
  Rise; Park
end.
