{ What the mode delphiunicode adds to the System unit. }
unit UUChar;

{$mode objfpc}

interface

type
  Char = WideChar;
  PChar = PWideChar;

implementation

end.
