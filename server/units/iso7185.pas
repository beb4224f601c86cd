{ The file routines of the modes iso and extendedpascal. }
unit ISO7185;

{$mode fpc}

interface

const
  MaxInt = MaxLongint;

type
  Integer = LongInt;

{ Opens a file for reading; one that has no name yet gets a temporary one. }
procedure Reset(var F: Text);
procedure Reset(var F: Text; const Name: ShortString);
procedure Reset(var F: TypedFile);
procedure Reset(var F: TypedFile; const Name: ShortString);
{ Empties a file and opens it for writing. }
procedure Rewrite(var F: Text);
procedure Rewrite(var F: Text; const Name: ShortString);
procedure Rewrite(var F: TypedFile);
procedure Rewrite(var F: TypedFile; const Name: ShortString);
{ Whether nothing is left to read. }
function Eof: Boolean;
function Eof(var F: Text): Boolean;
function Eof(var F: TypedFile): Boolean;
{ Whether nothing is left to read on this line. }
function Eoln: Boolean;
function Eoln(var F: Text): Boolean;
{ Starts a new page. }
procedure Page;
procedure Page(var F: Text);
{ Moves the next element of the file into its buffer variable. }
procedure Get(var F: Text);
procedure Get(var F: TypedFile);
{ Appends the buffer variable to the file. }
procedure Put(var F: Text);
procedure Put(var F: TypedFile);
procedure Seek(var F: TypedFile; Position: Int64);
function FilePos(var F: TypedFile): Int64;

implementation

end.
