{ The checker goes on after each lexical error. }
program Garden;
var
  Beds: Integer;
  Depth: Real;
  Plant: string;
begin
  { a comment may hold ' or ? or 4.5.6 or *) }
  Beds := 4; <!unopened-comment }!>
  Plant := <!open-string 'leek;!>
  Depth := <!malformed-real 4.5.6!>;
  Beds := <!integer-too-large 123456789012345678901234!>;
  Beds := <!incompatible-types Plant!>;
  <!open-comment (*!> left open
end.
