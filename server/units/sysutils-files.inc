{ SysUtils' routines for files, folders and paths. }

{ Whether there is such a file. }
function FileExists(const Path: string; FollowLink: Boolean = True): Boolean;
{ Whether there is such a folder. }
function DirectoryExists(const Path: string; FollowLink: Boolean = True): Boolean;
{ Deletes a file, and tells whether it could. }
function DeleteFile(const Path: string): Boolean;
{ Renames a file, and tells whether it could. }
function RenameFile(const OldPath, NewPath: string): Boolean;
function CreateDir(const Path: string): Boolean;
function RemoveDir(const Path: string): Boolean;
{ Creates a folder and those above it. }
function ForceDirectories(const Path: string): Boolean;
function GetCurrentDir: string;
function SetCurrentDir(const Path: string): Boolean;
function GetTempDir: string; overload;
function GetTempDir(Global: Boolean): string; overload;
function GetTempFileName: string; overload;
function GetTempFileName(const Folder, Prefix: string): string; overload;
function GetUserDir: string;
function GetAppConfigDir(Global: Boolean): string;
function GetAppConfigFile(Global: Boolean; InOwnFolder: Boolean = False): string;
{ The last part of a path. }
function ExtractFileName(const Path: string): string;
{ The folder of a path, with the separator at its end. }
function ExtractFilePath(const Path: string): string;
function ExtractFileDir(const Path: string): string;
function ExtractFileDrive(const Path: string): string;
{ The extension of a path, with its dot. }
function ExtractFileExt(const Path: string): string;
function ExtractRelativePath(const Base, Path: string): string;
{ The path with another extension. }
function ChangeFileExt(const Path, Extension: string): string;
function ExpandFileName(const Path: string): string;
function IncludeTrailingPathDelimiter(const Path: string): string;
function ExcludeTrailingPathDelimiter(const Path: string): string;
function IncludeTrailingBackslash(const Path: string): string;
function ExcludeTrailingBackslash(const Path: string): string;
function SetDirSeparators(const Path: string): string;
procedure DoDirSeparators(var Path: RawByteString);
function IncludeLeadingPathDelimiter(const Path: string): string;
function ExcludeLeadingPathDelimiter(const Path: string): string;
function IsPathDelimiter(const Path: string; Index: Integer): Boolean;
function ExtractShortPathName(const Path: string): string;
function ExpandUNCFileName(const Path: string): string;
function ExpandFileNameCase(const Path: string; out Match: TFilenameCaseMatch): string;
function AnsiCompareFileName(const A, B: string): SizeInt;
function AnsiLowerCaseFileName(const Path: string): string;
function AnsiUpperCaseFileName(const Path: string): string;
function ConcatPaths(const Parts: array of RawByteString): string;
function SameFileName(const A, B: string): Boolean;
function FileSearch(const Name, Folders: string;
  Options: TFileSearchOptions = [sfoImplicitCurrentDir]): string; overload;
function FileSearch(const Name, Folders: string; InCurrentFolder: Boolean): string; overload;
{ The path of a program in the folders, or else in those of PATH; empty when there is none. }
function ExeSearch(const Name: string; const Folders: string = ''): string;
function FileGetSymLinkTarget(const Path: RawByteString; out Target: RawByteString): Boolean;
{ Finds the first file that fits a pattern; 0 means that there is one. }
function FindFirst(const Pattern: string; Attr: LongInt; out Found: TSearchRec): LongInt;
function FindNext(var Found: TSearchRec): LongInt;
procedure FindClose(var Found: TSearchRec);
function FileAge(const Path: string): LongInt; overload;
function FileAge(const Path: string; out Modified: TDateTime; FollowLink: Boolean = True): Boolean; overload;
function FileGetAttr(const Path: string): LongInt;
function FileSetAttr(const Path: string; Attr: LongInt): LongInt;
function FileGetDate(Handle: THandle): LongInt;
function FileSetDate(const Path: string; Age: LongInt): LongInt; overload;
function FileSetDate(Handle: THandle; Age: LongInt): LongInt; overload;
function GetFileAsString(const Path: RawByteString): RawByteString; overload;
function GetFileAsString(const Path: RawByteString; Encoding: TEncoding): RawByteString; overload;
function FileIsReadOnly(const Path: string): Boolean;
function GetFileContents(const Path: RawByteString): TBytes; overload;
function GetFileContents(Handle: THandle): TBytes; overload;
function FileOpen(const Path: string; Mode: Integer): THandle;
function FileCreate(const Path: string): THandle; overload;
function FileCreate(const Path: string; Rights: Integer): THandle; overload;
function FileCreate(const Path: string; ShareMode, Rights: Integer): THandle; overload;
function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
function FileSeek(Handle: THandle; Offset, Origin: LongInt): LongInt; overload;
function FileSeek(Handle: THandle; Offset: Int64; Origin: LongInt): Int64; overload;
procedure FileClose(Handle: THandle);
function FileFlush(Handle: THandle): Boolean;
function FileTruncate(Handle: THandle; Size: Int64): Boolean;
function GetFileHandle(var F: Text): THandle; overload;
function GetFileHandle(var F: file): THandle; overload;
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;
function AddDisk(const Path: string): Byte;
function GetDriveIDFromLetter(const Drive: RawByteString): Byte;
