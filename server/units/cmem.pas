{ Makes the program take its memory from the C library. }
unit CMem;

{$mode objfpc}{$H+}

interface

implementation

end.
