{ The operating system as Turbo Pascal saw it: the clock, folders, other programs and interrupts. }
unit Dos;

{$mode fpc}

interface

const
  ReadOnly = $01; Hidden = $02; SysFile = $04; VolumeID = $08; Directory = $10; Archive = $20; AnyFile = $3F;
  FCarry = $0001; FParity = $0004; FAuxiliary = $0010; FZero = $0040; FSign = $0080; FOverflow = $0800;
  fmClosed = $D7B0; fmInput = $D7B1; fmOutput = $D7B2; fmInOut = $D7B3;
  FileNameLen = 255;

type
  ComStr = string[FileNameLen];
  PathStr = string[FileNameLen];
  DirStr = string[FileNameLen];
  NameStr = string[FileNameLen];
  ExtStr = string[FileNameLen];

  DateTime = packed record
    Year, Month, Day, Hour, Min, Sec: Word;
  end;

  { A file that FindFirst or FindNext found. }
  SearchRec = record
    Fill: array[1..21] of Byte;
    Attr: Byte;
    Time, Size: LongInt;
    Mode: Word;
    Name: string[FileNameLen];
  end;

  { The processor's registers, for Intr and MsDos. }
  Registers = packed record
    case Integer of
      0: (AX, BX, CX, DX, BP, SI, DI, DS, ES, Flags: Word);
      1: (AL, AH, BL, BH, CL, CH, DL, DH: Byte);
      2: (EAX, EBX, ECX, EDX, EBP, ESI, EDI: LongInt);
  end;

var
  { The error code of this unit's last routine; 0 when it succeeded. }
  DosError: Integer;

{$I turbo.inc}

{ Today's date; WeekDay is 0 on Sunday. }
procedure GetDate(var Year, Month, Day, WeekDay: Word);
procedure SetDate(Year, Month, Day: Word);
{ The time of day, to hundredths of a second. }
procedure GetTime(var Hour, Minute, Second, Sec100: Word);
procedure SetTime(Hour, Minute, Second, Sec100: Word);
function GetMsCount: Int64;
{ The day of the week of a date; 0 is Sunday. }
function WeekDay(Year, Month, Day: LongInt): LongInt;
procedure UnixDateToDt(Seconds: LongInt; var T: DateTime);
function DTToUnixDate(T: DateTime): LongInt;
{ Turns a date and time into the number that files are stamped with. }
procedure PackTime(var T: DateTime; var Stamp: LongInt);
{ Turns a file's time stamp into a date and time. }
procedure UnpackTime(Stamp: LongInt; var T: DateTime);
procedure GetFTime(var F; var Stamp: LongInt);
procedure SetFTime(var F; Stamp: LongInt);
procedure GetFAttr(var F; var Attr: Word);
procedure SetFAttr(var F; Attr: Word);
{ Finds the first file that fits a pattern such as '*.txt'. DosError is not 0 when there is none. }
procedure FindFirst(const Pattern: PathStr; Attr: Word; var Found: SearchRec);
{ Finds the next file that fits the pattern given to FindFirst. }
procedure FindNext(var Found: SearchRec);
procedure FindClose(var Found: SearchRec);
{ Looks for a file in a list of folders; empty when it is in none. }
function FSearch(Path: PathStr; Folders: string): PathStr;
{ The full path of a file. }
function FExpand(const Path: PathStr): PathStr;
{ Splits a path into its folder, name and extension. }
procedure FSplit(Path: PathStr; var Dir: DirStr; var Name: NameStr; var Ext: ExtStr);
function GetShortName(var Path: string): Boolean;
function GetLongName(var Path: string): Boolean;
{ The free bytes on a drive; 0 means the current drive. }
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;
function AddDisk(const Path: string): Byte;
{ The value of an environment variable. }
function GetEnv(Name: string): string;
function EnvCount: LongInt;
function EnvStr(Index: LongInt): string;
{ Runs another program and waits for it to end. }
procedure Exec(const Path: PathStr; const Arguments: ComStr);
{ The exit code of the program that Exec ran. }
function DosExitCode: Word;
function DosVersion: Word;
procedure SwapVectors;
procedure Keep(ExitCode: Word);
{ Calls a software interrupt with these registers. }
procedure Intr(Number: Byte; var Regs: Registers);
{ Calls DOS, which is interrupt $21. }
procedure MsDos(var Regs: Registers);
procedure GetIntVec(Number: Byte; var Vector: Pointer);
procedure SetIntVec(Number: Byte; Vector: Pointer);
procedure GetCBreak(var Enabled: Boolean);
procedure SetCBreak(Enabled: Boolean);
procedure GetVerify(var Enabled: Boolean);
procedure SetVerify(Enabled: Boolean);

implementation

end.
