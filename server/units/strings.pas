{ Routines for strings that end with #0. }
unit Strings;

{$mode fpc}

interface

{$I pchars.inc}
function StrIPos(P, Part: PChar): PChar;

implementation

end.
