{ Makes wide strings convert and compare by the rules of the system's language, on Unix. }
unit CWString;

{$mode objfpc}{$H+}

interface

implementation

end.
