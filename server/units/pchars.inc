{ How many characters come before the closing #0. }
function StrLen(P: PChar): SizeInt;
{ The address of the closing #0. }
function StrEnd(P: PChar): PChar;
{ Copies Source to Dest, which must have room for it. }
function StrCopy(Dest, Source: PChar): PChar;
function StrLCopy(Dest, Source: PChar; MaxLen: SizeInt): PChar;
function StrECopy(Dest, Source: PChar): PChar;
function StrMove(Dest, Source: PChar; Count: SizeInt): PChar;
{ Copies a Pascal string to Dest. }
function StrPCopy(Dest: PChar; const Source: string): PChar;
{ The characters as a Pascal string. }
function StrPas(P: PChar): string;
{ Appends Source to Dest. }
function StrCat(Dest, Source: PChar): PChar;
function StrLCat(Dest, Source: PChar; MaxLen: SizeInt): PChar;
{ Negative, zero or positive as A comes before, equals or comes after B. }
function StrComp(A, B: PChar): SizeInt;
function StrIComp(A, B: PChar): SizeInt;
function StrLComp(A, B: PChar; MaxLen: SizeInt): SizeInt;
function StrLIComp(A, B: PChar; MaxLen: SizeInt): SizeInt;
{ The address of the first C in P, or nil. }
function StrScan(P: PChar; C: Char): PChar;
function StrRScan(P: PChar; C: Char): PChar;
{ The address at which Part first occurs in P, or nil. }
function StrPos(P, Part: PChar): PChar;
function StrUpper(P: PChar): PChar;
function StrLower(P: PChar): PChar;
{ A copy on the heap. Give it back with StrDispose. }
function StrNew(P: PChar): PChar;
function StrAlloc(Size: SizeInt): PChar;
procedure StrDispose(P: PChar);
