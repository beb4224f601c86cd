{ Routines for strings that end with #0. }
unit Strings;

{$mode fpc}

interface

{$I pchars.inc}
function StrIPos(P, Part: PChar): PChar;
function StrIScan(P: PChar; C: Char): PChar;
function StrRIScan(P: PChar; C: Char): PChar;

implementation

end.
