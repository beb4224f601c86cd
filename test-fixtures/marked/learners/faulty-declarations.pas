{ A name whose declaration is faulty is reported there, and not where it is used. }
<!misspelt-keyword progrm!> Bakery;
var
  Real: <!type-expected Real!>;
  Price: <!undeclared-name Money!>;
  Loaves, Batch: Integer;
  Baker, <!duplicate-name Batch!>: string;
begin
  Real := 'rye';
  Price := Loaves;
  Price := Baker;
  Batch := Batch * 2;
  Batch := 'morning';
  Price := Loaves <!invalid-operands *!> Baker;
  <!undeclared-name Rolls!> := 6;
  Baker := <!incompatible-types Loaves!>
end.
