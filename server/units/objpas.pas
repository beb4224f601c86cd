{ What the modes objfpc and delphi add to the System unit. }
unit ObjPas;

{$mode objfpc}

interface

const
  { The greatest value of Integer. }
  MaxInt = MaxLongint;

type
  { A whole number from -2147483648 to 2147483647. }
  Integer = LongInt;
  PInteger = ^Integer;
  PString = PAnsiString;
  IntegerArray = array[0..$EFFFFFF] of Integer;
  TIntegerArray = IntegerArray;
  PIntegerArray = ^IntegerArray;
  PointerArray = array[0..$3FFFFFF] of Pointer;
  TPointerArray = PointerArray;
  PPointerArray = ^PointerArray;
  TBoundArray = array of Integer;
  PResStringRec = ^AnsiString;
  TResStringRec = AnsiString;
  generic TArray<T> = array of T;
  FixedInt = Int32;
  FixedUInt = UInt32;
{$scopedenums on}
  TEndian = (Little, Big);
{$scopedenums off}
  TResourceIterator = function(Name, Value: AnsiString; Hash: LongInt; Data: Pointer): AnsiString;

{ Ties a file variable to the name of a file on disk; the same as Assign. }
procedure AssignFile(out F: Text; const Name: RawByteString);
procedure AssignFile(out F: Text; const Name: UnicodeString);
procedure AssignFile(out F: TypedFile; const Name: RawByteString);
procedure AssignFile(out F: TypedFile; const Name: UnicodeString);
procedure AssignFile(out F: file; const Name: RawByteString);
procedure AssignFile(out F: file; const Name: UnicodeString);
{ Closes the file; the same as Close. }
procedure CloseFile(var F: Text);
procedure CloseFile(var F: file);
{ An argument of the program; number 0 is the program's own path. }
function ParamStr(Index: Integer): AnsiString;
function LoadResString(P: PResStringRec): AnsiString;
function Hash(S: AnsiString): LongWord;
{ Replaces each resource string by what Translate gives for it. }
procedure SetResourceStrings(Translate: TResourceIterator; Data: Pointer);
procedure SetUnitResourceStrings(const UnitName: string; Translate: TResourceIterator; Data: Pointer);
procedure ResetResourceTables;
procedure FinalizeResourceTables;

implementation

end.
