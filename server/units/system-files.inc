{ System's routines for files and folders. }

{ Ties a file variable to the name of a file on disk. Open it with Reset, Rewrite or Append. }
procedure Assign(out F: Text; const Name: ShortString);
procedure Assign(out F: Text; const Name: RawByteString);
procedure Assign(out F: Text; const Name: UnicodeString);
procedure Assign(out F: Text; const Name: PChar);
procedure Assign(out F: Text; const Name: Char);
procedure Assign(out F: TypedFile; const Name: ShortString);
procedure Assign(out F: TypedFile; const Name: RawByteString);
procedure Assign(out F: TypedFile; const Name: UnicodeString);
procedure Assign(out F: TypedFile; const Name: PChar);
procedure Assign(out F: TypedFile; const Name: Char);
procedure Assign(out F: file; const Name: ShortString);
procedure Assign(out F: file; const Name: RawByteString);
procedure Assign(out F: file; const Name: UnicodeString);
procedure Assign(out F: file; const Name: PChar);
procedure Assign(out F: file; const Name: Char);
{ Opens an existing file at its start, for reading. }
procedure Reset(var F: Text);
procedure Reset(var F: TypedFile);
procedure Reset(var F: file);
procedure Reset(var F: file; RecordSize: LongInt);
{ Creates the file, or empties it, and opens it for writing. }
procedure Rewrite(var F: Text);
procedure Rewrite(var F: TypedFile);
procedure Rewrite(var F: file);
procedure Rewrite(var F: file; RecordSize: LongInt);
{ Opens an existing text file for writing at its end. }
procedure Append(var F: Text);
{ Closes the file. Until then, what was written may not be on the disk. }
procedure Close(var F: Text);
procedure Close(var F: file);
{ Writes out what is waiting in the file's buffer. }
procedure Flush(var F: Text);
{ Deletes a closed file from the disk. }
procedure Erase(var F: Text);
procedure Erase(var F: file);
{ Gives a closed file another name. }
procedure Rename(var F: Text; const NewName: RawByteString);
procedure Rename(var F: file; const NewName: RawByteString);
{ Whether nothing is left to read. }
function Eof: Boolean;
function Eof(var F: Text): Boolean;
function Eof(var F: file): Boolean;
{ Whether nothing is left to read on this line. }
function Eoln: Boolean;
function Eoln(var F: Text): Boolean;
{ Skips blanks and line ends, and tells whether the file has ended. }
function SeekEof: Boolean;
function SeekEof(var F: Text): Boolean;
{ Skips blanks, and tells whether the line has ended. }
function SeekEoln: Boolean;
function SeekEoln(var F: Text): Boolean;
{ Moves to the record with this number, counting from 0. }
procedure Seek(var F: file; Position: Int64);
{ The number of the record that will be read or written next. }
function FilePos(var F: file): Int64;
{ How many records the file holds. }
function FileSize(var F: file): Int64;
{ Cuts the file off at the current position. }
procedure Truncate(var F: file);
{ Reads up to Count records into Buffer. }
procedure BlockRead(var F: file; var Buffer; Count: Int64);
procedure BlockRead(var F: file; var Buffer; Count: Int64; var Done: Int64);
procedure BlockRead(var F: file; var Buffer; Count: LongInt; var Done: LongInt);
procedure BlockRead(var F: file; var Buffer; Count: Cardinal; var Done: Cardinal);
procedure BlockRead(var F: file; var Buffer; Count: Word; var Done: Word);
procedure BlockRead(var F: file; var Buffer; Count: Word; var Done: SmallInt);
{ Writes Count records from Buffer. }
procedure BlockWrite(var F: file; const Buffer; Count: LongInt);
procedure BlockWrite(var F: file; const Buffer; Count: Int64; var Done: Int64);
procedure BlockWrite(var F: file; const Buffer; Count: LongInt; var Done: LongInt);
procedure BlockWrite(var F: file; const Buffer; Count: Cardinal; var Done: Cardinal);
procedure BlockWrite(var F: file; const Buffer; Count: Word; var Done: Word);
procedure BlockWrite(var F: file; const Buffer; Count: Word; var Done: SmallInt);
{ Gives a text file a larger buffer, which makes long input and output faster. }
procedure SetTextBuf(var F: Text; var Buffer);
procedure SetTextBuf(var F: Text; var Buffer; Size: SizeInt);
procedure SetTextLineEnding(var F: Text; Ending: ShortString);
procedure SetTextCodePage(var F: Text; CodePage: TSystemCodePage);
function GetTextCodePage(var F: Text): TSystemCodePage;
{ The error code of the last file operation, or 0, when input and output checks are off. Asking clears it. }
function IOResult: Word;
{ Changes the current folder. }
procedure ChDir(const Path: RawByteString);
{ Creates a folder. }
procedure MkDir(const Path: RawByteString);
{ Removes an empty folder. }
procedure RmDir(const Path: RawByteString);
{ The current folder of a drive; 0 means the current drive. }
procedure GetDir(Drive: Byte; var Path: ShortString);
procedure GetDir(Drive: Byte; var Path: RawByteString);
procedure GetDir(Drive: Byte; var Path: UnicodeString);
