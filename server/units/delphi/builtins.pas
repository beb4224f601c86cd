{ What Delphi's compiler supplies as a part of System, beyond the types and intrinsics that the checker has. }
unit Builtins;

interface

type
  { A whole number of 32 bits. }
  Integer = LongInt;
  { A whole number from 0 to 4294967295. }
  Cardinal = LongWord;
  UInt64 = QWord;
{$if Defined(CPU64BITS) and not Defined(MSWINDOWS)}
  LongInt = Int64; LongWord = UInt64;
{$ifend}
{$ifdef CPU64BITS}
  NativeInt = Int64; NativeUInt = UInt64;
{$else}
  NativeInt = Integer; NativeUInt = Cardinal;
{$endif}
  { A number with a fraction, good to about 15 digits. }
  Real = type Double;
  Real48 = type Double;
  Extended80 = Extended;
{$ifdef UNICODE}
  UnicodeString = string;
  WideChar = Char;
{$endif}
  TextFile = Text;
{$pointermath on}
  { The address of characters that end with #0. }
  PChar = ^Char;
  PAnsiChar = ^AnsiChar;
  PWideChar = {$ifdef UNICODE}PChar{$else}^WideChar{$endif};
{$pointermath off}

const
  { The greatest value of Integer. }
  MaxInt = 2147483647;
  MaxLongint = High(LongInt);
  CompilerVersion = 37.0;

{ The number without its sign. }
function Abs(X: Integer): Integer; overload;
function Abs(X: Int64): Int64; overload;
function Abs(X: Extended): Extended; overload;
{ The number times itself. }
function Sqr(X: Integer): Integer; overload;
function Sqr(X: Int64): Int64; overload;
function Sqr(X: Extended): Extended; overload;
{ Whether the number leaves a remainder when divided by 2. }
function Odd(X: Integer): Boolean; overload;
function Odd(X: Int64): Boolean; overload;
function Odd(X: UInt64): Boolean; overload;
{ The ratio of a circle's length to its diameter, 3.14159... }
function Pi: Extended;
{ The nearest whole number; a half goes to the even neighbour. }
function Round(X: Extended): Int64;
{ The whole number left when the fraction is cut off. }
function Trunc(X: Extended): Int64;
{ The character that has this code. }
function Chr(Code: Word): Char;
function Hi(X: Word): Byte;
function Lo(X: Word): Byte;
function Swap(X: Word): Word;
function Ptr(Address: NativeInt): Pointer;
function MulDivInt64(Value, Multiplier, Divisor: Int64): Int64; overload;
function MulDivInt64(Value, Multiplier, Divisor: Int64; out Remainder: Int64): Int64; overload;
function IsConstValue<T>(const Value: T): Boolean;
function ReturnAddress: Pointer;
function AddressOfReturnAddress: Pointer;
function AtomicIncrement(var Target): Int64; overload;
function AtomicIncrement(var Target; Step: Int64): Int64; overload;
function AtomicDecrement(var Target): Int64; overload;
function AtomicDecrement(var Target; Step: Int64): Int64; overload;
function AtomicExchange(var Target; Value: Integer): Integer; overload;
function AtomicExchange(var Target; Value: Int64): Int64; overload;
function AtomicExchange(var Target; Value: Pointer): Pointer; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Integer): Integer; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Integer; out Succeeded: Boolean): Integer; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Int64): Int64; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Int64; out Succeeded: Boolean): Int64; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Pointer): Pointer; overload;
function AtomicCmpExchange(var Target; NewValue, Expected: Pointer; out Succeeded: Boolean): Pointer; overload;
procedure MemoryBarrier;
{ Sets Count bytes, from the start of X, to Value. }
procedure FillChar(var X; Count: NativeInt; Value: Byte); overload;
procedure FillChar(var X; Count: NativeInt; Value: AnsiChar); overload;
procedure FillChar(var X; Count: NativeInt; Value: Char); overload;
procedure FillChar(var X; Count: NativeInt; Value: Boolean); overload;
procedure FillChar<TOrdinal>(var X; Count: NativeInt; Value: TOrdinal); overload;
{ Takes Size bytes from the heap. Give them back with FreeMem. }
procedure GetMem(var P; Size: NativeInt);
procedure FreeMem(P: Pointer); overload;
procedure FreeMem(P: Pointer; Size: NativeInt); overload;
procedure ReallocMem(var P; Size: NativeInt);
{ Ends the program at once. }
procedure Halt; overload;
procedure Halt(Code: Integer); overload;
procedure RunError; overload;
procedure RunError(Code: Byte); overload;
procedure VarArrayRedim(var Items; Last: Integer);
procedure VarCast(var Dest: Variant; const Source: Variant; Kind: Integer);
procedure VarCopy(var Dest: Variant; const Source: Variant);
procedure VarClear(var V);
{ Ties a file variable to the name of a file on disk. }
procedure AssignFile(var F: Text; const Name: string); overload;
procedure AssignFile(var F: file; const Name: string); overload;
procedure Assign(var F: Text; const Name: string); overload;
procedure Assign(var F: file; const Name: string); overload;
procedure AssignFile(var F: Text; const Name: string; CodePage: Word); overload;
procedure Assign(var F: Text; const Name: string; CodePage: Word); overload;
{ Opens an existing file at its start. }
procedure Reset(var F: Text); overload;
procedure Reset(var F: Text; const Name: string); overload;
procedure Reset(var F: file); overload;
procedure Reset(var F: file; const Name: string); overload;
procedure Rewrite(var F: Text); overload;
procedure Rewrite(var F: Text; const Name: string); overload;
procedure Rewrite(var F: file); overload;
procedure Rewrite(var F: file; const Name: string); overload;
procedure Reset(var F: file; RecordSize: Integer); overload;
procedure Reset(var F: file; const Name: string; RecordSize: Integer); overload;
procedure Rewrite(var F: file; RecordSize: Integer); overload;
procedure Rewrite(var F: file; const Name: string; RecordSize: Integer); overload;
{ Opens an existing text file for writing at its end. }
procedure Append(var F: Text);
procedure CloseFile(var F: Text); overload;
procedure CloseFile(var F: file); overload;
procedure Close(var F: Text); overload;
procedure Close(var F: file); overload;
procedure Erase(var F: Text); overload;
procedure Erase(var F: file); overload;
procedure Rename(var F: Text; const NewName: string); overload;
procedure Rename(var F: file; const NewName: string); overload;
function Flush(var F: Text): Integer;
{ Whether nothing is left to read. }
function Eof: Boolean; overload;
function Eof(var F: Text): Boolean; overload;
function Eoln: Boolean; overload;
function Eoln(var F: Text): Boolean; overload;
function SeekEof: Boolean; overload;
function SeekEof(var F: Text): Boolean; overload;
function SeekEoln: Boolean; overload;
function SeekEoln(var F: Text): Boolean; overload;
function Eof(var F: file): Boolean; overload;
function FilePos(var F: Text): Integer; overload;
function FilePos(var F: file): Integer; overload;
function FileSize(var F: Text): Integer; overload;
function FileSize(var F: file): Integer; overload;
procedure Seek(var F: file; Position: Int64);
procedure Truncate(var F: file);
procedure BlockRead(var F: file; var Buffer; Count: Integer); overload;
procedure BlockRead(var F: file; var Buffer; Count: Integer; var Done); overload;
procedure BlockWrite(var F: file; const Buffer; Count: Integer); overload;
procedure BlockWrite(var F: file; const Buffer; Count: Integer; var Done); overload;
procedure SetTextBuf(var F: Text; var Buffer); overload;
procedure SetTextBuf(var F: Text; var Buffer; Size: Integer); overload;
procedure GetDir(Drive: Byte; var Folder: string);

implementation

end.
