{ Conversions between numbers and text, string routines, dates, files and the exception classes. }
unit SysUtils;

{$mode objfpc}{$H+}{$modeswitch typehelpers}{$modeswitch advancedrecords}

interface

const
  HoursPerDay = 24; MinsPerHour = 60; SecsPerMin = 60; MSecsPerSec = 1000;
  MinsPerDay = 1440; SecsPerHour = 3600; SecsPerDay = 86400; MSecsPerDay = 86400000;
  DateDelta = 693594; UnixDateDelta = 25569;
  MinDateTime: TDateTime = -693593.0;
  MaxDateTime: TDateTime = 2958465.99999;
  faReadOnly = $01; faHidden = $02; faSysFile = $04; faVolumeId = $08; faDirectory = $10; faArchive = $20;
  faNormal = $80; faSymLink = $400; faAnyFile = $1FF;
  fmOpenRead = 0; fmOpenWrite = 1; fmOpenReadWrite = 2;
  fmShareCompat = 0; fmShareExclusive = $10; fmShareDenyWrite = $20; fmShareDenyRead = $30; fmShareDenyNone = $40;
  fsFromBeginning = 0; fsFromCurrent = 1; fsFromEnd = 2;
  feInvalidHandle = THandle(-1);
  PathDelim = DirectorySeparator; DriveDelim = DriveSeparator; PathSep = PathSeparator;
  MAX_PATH = MaxPathLen;
  EmptyStr: string = '';
  HexDisplayPrefix: string = '$';

type
  TProcedure = procedure;
  TFileName = type string;
  TBytes = array of Byte;
  TStringArray = array of string;
  TCharArray = array of Char;
  TSysCharSet = set of Char;
  TIntegerSet = set of 0..31;
  TByteArray = array[0..32767] of Byte;
  PByteArray = ^TByteArray;
  TWordArray = array[0..16383] of Word;
  PWordArray = ^TWordArray;
  PString = ObjPas.PString;
  TTextRec = TextRec;
  TFileRec = FileRec;
  TReplaceFlags = set of (rfReplaceAll, rfIgnoreCase);
  TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
  TStringSplitOptions = (None, ExcludeEmpty, ExcludeLastEmpty);
  TMonthNameArray = array[1..12] of string;
  TWeekNameArray = array[1..7] of string;
  TDayTable = array[1..12] of Word;
  PDayTable = ^TDayTable;

  WordRec = packed record
    Lo, Hi: Byte;
  end;
  LongRec = packed record
    case Integer of
      0: (Lo, Hi: Word);
      1: (Bytes: array[0..3] of Byte);
  end;
  Int64Rec = packed record
    case Integer of
      0: (Lo, Hi: Cardinal);
      1: (Words: array[0..3] of Word);
      2: (Bytes: array[0..7] of Byte);
  end;
  TTimeStamp = record
    Time, Date: LongInt;
  end;
  TSystemTime = record
    case Integer of
      0: (Year, Month, DayOfWeek, Day, Hour, Minute, Second, MilliSecond: Word);
      1: (wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds: Word);
  end;
  { A file that FindFirst or FindNext found. }
  TSearchRec = record
    Time: LongInt;
    Size: Int64;
    Attr, ExcludeAttr: LongInt;
    Name: RawByteString;
    Mode: Cardinal;
    function TimeStamp: TDateTime;
  end;
  TRawbyteSearchRec = TSearchRec;

  { How numbers, money and dates are written. }
  TFormatSettings = record
    {$I formats.inc}
  end;

  { The ancestor of the errors that raise throws and except catches. }
  Exception = class(TObject)
  private
    FMessage: string;
    FHelpContext: LongInt;
  public
    constructor Create(const Msg: string);
    { Makes the message with Format. }
    constructor CreateFmt(const Msg: string; const Args: array of const);
    constructor CreateRes(ResString: PString);
    constructor CreateResFmt(ResString: PString; const Args: array of const);
    constructor CreateHelp(const Msg: string; AHelpContext: LongInt);
    constructor CreateFmtHelp(const Msg: string; const Args: array of const; AHelpContext: LongInt);
    property HelpContext: LongInt read FHelpContext write FHelpContext;
    { What went wrong, in words. }
    property Message: string read FMessage write FMessage;
  end;
  ExceptClass = class of Exception;

  EExternal = class(Exception);
  EIntError = class(EExternal);
  { A whole number was divided by zero. }
  EDivByZero = class(EIntError);
  { A value or an index lies outside its type, and range checks are on. }
  ERangeError = class(EIntError);
  EIntOverflow = class(EIntError);
  EMathError = class(EExternal);
  EInvalidOp = class(EMathError);
  { A real number was divided by zero. }
  EZeroDivide = class(EMathError);
  EOverflow = class(EMathError);
  EUnderflow = class(EMathError);
  { Memory was used through a nil or stale pointer. }
  EAccessViolation = class(EExternal);
  EBusError = class(EAccessViolation);
  EStackOverflow = class(EExternal);
  EControlC = class(EExternal);
  EPrivilege = class(EExternal);
  EExternalException = class(EExternal);
  { A file operation failed, or the input was not of the type being read. }
  EInOutError = class(Exception)
  public
    ErrorCode: Integer;
  end;
  EOSError = class(Exception)
  public
    ErrorCode: LongInt;
  end;
  EHeapMemoryError = class(Exception);
  EOutOfMemory = class(EHeapMemoryError);
  EInvalidPointer = class(EHeapMemoryError);
  EArgumentException = class(Exception);
  EArgumentOutOfRangeException = class(EArgumentException);
  EArgumentNilException = class(EArgumentException);
  { Text could not be turned into a number or a date. }
  EConvertError = class(Exception);
  EFormatError = class(Exception);
  EInvalidCast = class(Exception);
  EIntfCastError = class(Exception);
  EVariantError = class(Exception);
  EAbort = class(Exception);
  EAbstractError = class(Exception);
  EAssertionFailed = class(Exception);
  EObjectCheck = class(Exception);
  ENotImplemented = class(Exception);
  ENotSupportedException = class(Exception);
  EInvalidOpException = class(Exception);
  EEncodingError = class(Exception);
  EFileNotFoundException = class(Exception);
  EPathNotFoundException = class(Exception);
  EDirectoryNotFoundException = class(Exception);
  ENoConstructException = class(Exception);
  EPropReadOnly = class(Exception);
  EPropWriteOnly = class(Exception);
  EProgrammerNotFound = class(Exception);

  TEventType = (etCustom, etInfo, etWarning, etError, etDebug);

  TMultiReadExclusiveWriteSynchronizer = class(TInterfacedObject)
    procedure BeginRead;
    procedure EndRead;
    function BeginWrite: Boolean;
    procedure EndWrite;
  end;

  TEncoding = class
  public
    class function ANSI: TEncoding; static;
    class function ASCII: TEncoding; static;
    class function Default: TEncoding; static;
    class function Unicode: TEncoding; static;
    class function BigEndianUnicode: TEncoding; static;
    class function UTF8: TEncoding; static;
    class function GetEncoding(CodePage: Integer): TEncoding; static;
    function GetBytes(const S: UnicodeString): TBytes;
    function GetByteCount(const S: UnicodeString): Integer;
    function GetString(const Bytes: TBytes): UnicodeString; overload;
    function GetString(const Bytes: TBytes; Index, Count: Integer): UnicodeString; overload;
    function GetAnsiBytes(const S: string): TBytes;
    function GetAnsiString(const Bytes: TBytes): string;
    function GetPreamble: TBytes; virtual;
  end;

  { Builds a long string piece by piece. }
  TStringBuilder = class
  private
    FLength, FCapacity: Integer;
    function GetChar(Index: Integer): Char;
    procedure SetChar(Index: Integer; Value: Char);
  public
    constructor Create; overload;
    constructor Create(ACapacity: Integer); overload;
    constructor Create(const Value: string); overload;
    function Append(const Value: string): TStringBuilder; overload;
    function Append(const Value: Char): TStringBuilder; overload;
    function Append(const Value: Char; Count: Integer): TStringBuilder; overload;
    function Append(const Value: Boolean): TStringBuilder; overload;
    function Append(const Value: Int64): TStringBuilder; overload;
    function Append(const Value: Double): TStringBuilder; overload;
    function Append(const Pattern: string; const Args: array of const): TStringBuilder; overload;
    function AppendFormat(const Pattern: string; const Args: array of const): TStringBuilder;
    function AppendLine(const Value: string = ''): TStringBuilder;
    function Insert(Index: Integer; const Value: string): TStringBuilder;
    function Remove(Index, Count: Integer): TStringBuilder;
    function Replace(const OldValue, NewValue: string): TStringBuilder;
    procedure Clear;
    function ToString: string; override;
    property Chars[Index: Integer]: Char read GetChar write SetChar; default;
    property Length: Integer read FLength write FLength;
    property Capacity: Integer read FCapacity write FCapacity;
  end;
  TAnsiStringBuilder = TStringBuilder;

  {$I helpers.inc}

const
  MonthDays: array[Boolean] of TDayTable = (
    (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31),
    (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31));

var
  { The formats that are used where none are given. }
  DefaultFormatSettings: TFormatSettings;
  FormatSettings: TFormatSettings;
  {$I formats.inc}
  TrueBoolStrs, FalseBoolStrs: array of string;

{ The number as text. }
function IntToStr(Value: LongInt): string; overload;
function IntToStr(Value: Int64): string; overload;
function IntToStr(Value: QWord): string; overload;
function UIntToStr(Value: QWord): string;
{ The number in base 16, with at least this many digits. }
function IntToHex(Value: LongInt; Digits: Integer): string; overload;
function IntToHex(Value: Int64; Digits: Integer): string; overload;
function IntToHex(Value: QWord; Digits: Integer): string; overload;
function IntToHex(Value: LongInt): string; overload;
function IntToHex(Value: Int64): string; overload;
function IntToHex(Value: QWord): string; overload;
{ The whole number that the text spells; raises EConvertError when it spells none. }
function StrToInt(const S: string): LongInt;
{ The whole number that the text spells, or else Default. }
function StrToIntDef(const S: string; Default: LongInt): LongInt;
{ Whether the text spells a whole number, which then goes to Value. }
function TryStrToInt(const S: string; out Value: LongInt): Boolean;
function StrToInt64(const S: string): Int64;
function StrToInt64Def(const S: string; Default: Int64): Int64;
function TryStrToInt64(const S: string; out Value: Int64): Boolean;
function StrToQWord(const S: string): QWord;
function StrToQWordDef(const S: string; Default: QWord): QWord;
function TryStrToQWord(const S: string; out Value: QWord): Boolean;
function StrToUInt64(const S: string): QWord;
function StrToUInt64Def(const S: string; Default: QWord): QWord;
function TryStrToUInt64(const S: string; out Value: QWord): Boolean;
function StrToDWord(const S: string): DWord;
function StrToDWordDef(const S: string; Default: DWord): DWord;
function TryStrToDWord(const S: string; out Value: DWord): Boolean;
function StrToUInt(const S: string): Cardinal;
function StrToUIntDef(const S: string; Default: Cardinal): Cardinal;
function TryStrToUInt(const S: string; out Value: Cardinal): Boolean;
function StrToBool(const S: string): Boolean;
function StrToBoolDef(const S: string; Default: Boolean): Boolean;
function TryStrToBool(const S: string; out Value: Boolean): Boolean;
function StrToCurr(const S: string): Currency;
function StrToCurrDef(const S: string; Default: Currency): Currency;
function TryStrToCurr(const S: string; out Value: Currency): Boolean;

{ The real number as text, with up to 15 digits. }
function FloatToStr(Value: Extended): string; overload;
function FloatToStr(Value: Extended; const Settings: TFormatSettings): string; overload;
{ The real number as text; with ffFixed, Digits is the number of decimals. }
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): string; overload;
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string; overload;
{ The real number laid out by a pattern such as '0.00'. }
function FormatFloat(const Pattern: string; Value: Extended): string; overload;
function FormatFloat(const Pattern: string; Value: Extended; const Settings: TFormatSettings): string; overload;
{ The real number that the text spells; raises EConvertError when it spells none. }
function StrToFloat(const S: string): Extended; overload;
function StrToFloat(const S: string; const Settings: TFormatSettings): Extended; overload;
function StrToFloatDef(const S: string; const Default: Extended): Extended; overload;
function StrToFloatDef(const S: string; const Default: Extended; const Settings: TFormatSettings): Extended; overload;
{ Whether the text spells a real number, which then goes to Value. }
function TryStrToFloat(const S: string; out Value: Single): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Single; const Settings: TFormatSettings): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Double): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Double; const Settings: TFormatSettings): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Extended): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Extended; const Settings: TFormatSettings): Boolean; overload;
function CurrToStr(Value: Currency): string; overload;
function CurrToStr(Value: Currency; const Settings: TFormatSettings): string; overload;
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer): string; overload;
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer;
  const Settings: TFormatSettings): string; overload;
function FormatCurr(const Pattern: string; Value: Currency): string; overload;
function FormatCurr(const Pattern: string; Value: Currency; const Settings: TFormatSettings): string; overload;
function FloatToCurr(const Value: Extended): Currency;
{ '-1' or '0'; with UseWords, 'True' or 'False'. }
function BoolToStr(Value: Boolean; UseWords: Boolean = False): string; overload;
function BoolToStr(Value: Boolean; const IfTrue, IfFalse: string): string; overload;
{ The pattern with values in its slots: %d for a whole number, %s for a string, %.2f for a real. }
function Format(const Pattern: string; const Args: array of const): string; overload;
function Format(const Pattern: string; const Args: array of const; const Settings: TFormatSettings): string; overload;
procedure FmtStr(var Target: string; const Pattern: string; const Args: array of const);
function WideFormat(const Pattern: WideString; const Args: array of const): WideString;
function UnicodeFormat(const Pattern: UnicodeString; const Args: array of const): UnicodeString;

{ The string with Latin letters in upper case. }
function UpperCase(const S: string): string; overload;
function UpperCase(const S: UnicodeString): UnicodeString; overload;
{ The string with Latin letters in lower case. }
function LowerCase(const S: string): string; overload;
function LowerCase(const S: UnicodeString): UnicodeString; overload;
{ The string in upper case, national letters included. }
function AnsiUpperCase(const S: string): string;
{ The string in lower case, national letters included. }
function AnsiLowerCase(const S: string): string;
function WideUpperCase(const S: WideString): WideString;
function WideLowerCase(const S: WideString): WideString;
function UnicodeUpperCase(const S: UnicodeString): UnicodeString;
function UnicodeLowerCase(const S: UnicodeString): UnicodeString;
{ The string without the blanks at its two ends. }
function Trim(const S: string): string; overload;
function Trim(const S: UnicodeString): UnicodeString; overload;
{ The string without the blanks at its start. }
function TrimLeft(const S: string): string; overload;
function TrimLeft(const S: UnicodeString): UnicodeString; overload;
{ The string without the blanks at its end. }
function TrimRight(const S: string): string; overload;
function TrimRight(const S: UnicodeString): UnicodeString; overload;
{ The first Count characters. }
function LeftStr(const S: string; Count: Integer): string;
{ The last Count characters. }
function RightStr(const S: string; Count: Integer): string;
{ Negative, zero or positive as A comes before, equals or comes after B. }
function CompareStr(const A, B: string): Integer;
{ The same as CompareStr, whatever the case of the letters. }
function CompareText(const A, B: string): Integer;
function AnsiCompareStr(const A, B: string): Integer;
function AnsiCompareText(const A, B: string): Integer;
function SameStr(const A, B: string): Boolean;
{ Whether the strings are equal, whatever the case of the letters. }
function SameText(const A, B: string): Boolean;
function AnsiSameStr(const A, B: string): Boolean;
function AnsiSameText(const A, B: string): Boolean;
function WideCompareStr(const A, B: WideString): PtrInt;
function WideCompareText(const A, B: WideString): PtrInt;
function UnicodeCompareStr(const A, B: UnicodeString): PtrInt;
function UnicodeCompareText(const A, B: UnicodeString): PtrInt;
function AnsiExtractQuotedStr(var Source: PChar; Quote: Char): string;
function StrFmt(Buffer, Pattern: PChar; const Args: array of const): PChar;
function AnsiPos(const Part, S: string): SizeInt;
{ The string with OldPart replaced: once, or everywhere with [rfReplaceAll]. }
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags): string; overload;
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags; out Count: Integer): string; overload;
{ The string in single quotes, as Pascal would write it. }
function QuotedStr(const S: string): string;
function AnsiQuotedStr(const S: string; Quote: Char): string;
function AnsiDequotedStr(const S: string; Quote: Char): string;
procedure AppendStr(var Dest: string; const S: string);
function AdjustLineBreaks(const S: string): string;
function WrapText(const Line: string; MaxCol: Integer): string; overload;
function WrapText(const Line, BreakStr: string; const BreakChars: TSysCharSet; MaxCol: Integer): string; overload;
function IsValidIdent(const Name: string; AllowDots: Boolean = False; StrictDots: Boolean = False): Boolean;
function IsDelimiter(const Delimiters, S: string; Index: SizeInt): Boolean;
function LastDelimiter(const Delimiters, S: string): SizeInt;
function CharInSet(C: Char; const Chars: TSysCharSet): Boolean; overload;
function CharInSet(C: WideChar; const Chars: TSysCharSet): Boolean; overload;
function SScanf(const S, Pattern: string; const Pointers: array of Pointer): Integer;
function BytesOf(const S: RawByteString): TBytes;
function StringOf(const Bytes: TBytes): UnicodeString;
function StrPLCopy(Dest: PChar; const Source: string; MaxLen: SizeUInt): PChar;
function NewStr(const S: string): PString;
procedure DisposeStr(S: PString);

{ The current date and time. }
function Now: TDateTime;
{ Today's date. }
function Date: TDateTime;
{ The time of day. }
function Time: TDateTime;
function CurrentYear: Word;
function GetTickCount: LongWord;
{ Milliseconds since some fixed moment, for measuring how long something takes. }
function GetTickCount64: QWord;
procedure GetLocalTime(var SystemTime: TSystemTime);
{ The date with these parts. }
function EncodeDate(Year, Month, Day: Word): TDateTime;
{ The time of day with these parts. }
function EncodeTime(Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryEncodeDate(Year, Month, Day: Word; out Value: TDateTime): Boolean;
function TryEncodeTime(Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
{ Splits a date into its parts. }
procedure DecodeDate(Value: TDateTime; out Year, Month, Day: Word);
{ Splits a time into its parts. }
procedure DecodeTime(Value: TDateTime; out Hour, Minute, Second, MilliSecond: Word);
function DecodeDateFully(const Value: TDateTime; out Year, Month, Day, WeekDay: Word): Boolean;
function ComposeDateTime(ADate, ATime: TDateTime): TDateTime;
procedure ReplaceDate(var Value: TDateTime; const NewDate: TDateTime);
procedure ReplaceTime(var Value: TDateTime; NewTime: TDateTime);
{ The day of the week, from 1 for Sunday to 7 for Saturday. }
function DayOfWeek(Value: TDateTime): Integer;
{ Whether the year has 366 days. }
function IsLeapYear(Year: Word): Boolean;
function GetLocalTimeOffset: Integer;
function IncMonth(const Value: TDateTime; Months: Integer = 1): TDateTime;
{ The date and time laid out by a pattern such as 'dd.mm.yyyy hh:nn'. }
function FormatDateTime(const Pattern: string; Value: TDateTime): string; overload;
function FormatDateTime(const Pattern: string; Value: TDateTime; const Settings: TFormatSettings): string; overload;
procedure DateTimeToString(out Target: string; const Pattern: string; const Value: TDateTime);
{ The date as text. }
function DateToStr(Value: TDateTime): string; overload;
function DateToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
{ The date that the text spells; raises EConvertError when it spells none. }
function StrToDate(const S: string): TDateTime; overload;
function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateDef(const S: string; const Default: TDateTime): TDateTime;
function TryStrToDate(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
{ The time as text. }
function TimeToStr(Value: TDateTime): string; overload;
function TimeToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
{ The time that the text spells; raises EConvertError when it spells none. }
function StrToTime(const S: string): TDateTime; overload;
function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToTimeDef(const S: string; const Default: TDateTime): TDateTime;
function TryStrToTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
{ The date and time as text. }
function DateTimeToStr(Value: TDateTime): string; overload;
function DateTimeToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
{ The date and time that the text spells; raises EConvertError when it spells none. }
function StrToDateTime(const S: string): TDateTime; overload;
function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateTimeDef(const S: string; const Default: TDateTime): TDateTime;
function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
function StrToDate(const S: string; Separator: Char): TDateTime; overload;
function StrToDate(const S, Pattern: string; Separator: Char): TDateTime; overload;
function StrToTime(const S: string; Separator: Char): TDateTime; overload;
function DateTimeToTimeStamp(Value: TDateTime): TTimeStamp;
function TimeStampToDateTime(const Stamp: TTimeStamp): TDateTime;
function TimeStampToMSecs(const Stamp: TTimeStamp): Comp;
function MSecsToTimeStamp(MSecs: Comp): TTimeStamp;
procedure DateTimeToSystemTime(Value: TDateTime; out SystemTime: TSystemTime);
function SystemTimeToDateTime(const SystemTime: TSystemTime): TDateTime;
function DateTimeToFileDate(Value: TDateTime): LongInt;
function FileDateToDateTime(FileDate: LongInt): TDateTime;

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
function GetTempDir: string;
function GetTempFileName: string; overload;
function GetTempFileName(const Folder, Prefix: string): string; overload;
function GetUserDir: string;
function GetAppConfigDir(Global: Boolean): string;
function GetAppConfigFile(Global: Boolean): string;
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
function ConcatPaths(const Parts: array of RawByteString): string;
function SameFileName(const A, B: string): Boolean;
function FileSearch(const Name, Folders: string): string;
{ Finds the first file that fits a pattern; 0 means that there is one. }
function FindFirst(const Pattern: string; Attr: LongInt; out Found: TSearchRec): LongInt;
function FindNext(var Found: TSearchRec): LongInt;
procedure FindClose(var Found: TSearchRec);
function FileAge(const Path: string): LongInt; overload;
function FileAge(const Path: string; out Modified: TDateTime; FollowLink: Boolean = True): Boolean; overload;
function FileGetAttr(const Path: string): LongInt;
function FileSetAttr(const Path: string; Attr: LongInt): LongInt;
function FileGetDate(Handle: THandle): LongInt;
function FileSetDate(const Path: string; Age: LongInt): LongInt;
function GetFileAsString(const Path: RawByteString): RawByteString;
function FileIsReadOnly(const Path: string): Boolean;
function FileOpen(const Path: string; Mode: Integer): THandle;
function FileCreate(const Path: string): THandle;
function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
function FileSeek(Handle: THandle; Offset, Origin: LongInt): LongInt; overload;
function FileSeek(Handle: THandle; Offset: Int64; Origin: LongInt): Int64; overload;
procedure FileClose(Handle: THandle);
function GetFileHandle(var F: Text): THandle; overload;
function GetFileHandle(var F: file): THandle; overload;
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;

{ Frees an object and sets its variable to nil. }
procedure FreeAndNil(var Obj);
{ Waits for this many milliseconds. }
procedure Sleep(Milliseconds: Cardinal);
procedure Beep;
{ Raises EAbort, an exception that shows no message. }
procedure Abort;
function ExceptObject: TObject;
function ExceptAddr: CodePointer;
function ExceptFrames: PCodePointer;
function ExceptFrameCount: LongInt;
procedure ShowException(ExceptObject: TObject; ExceptAddr: Pointer);
procedure OutOfMemoryError;
function GetLastOSError: Integer;
procedure RaiseLastOSError;
function SysErrorMessage(Code: Integer): string;
function CompareMem(A, B: Pointer; Count: PtrUInt): Boolean;
function GetEnvironmentVariable(const Name: string): string;
function GetEnvironmentVariableCount: Integer;
function GetEnvironmentString(Index: Integer): string;
{ Runs another program, waits for it, and gives its exit code. }
function ExecuteProcess(const Path, Arguments: RawByteString): Integer; overload;
function ExecuteProcess(const Path: RawByteString; const Arguments: array of RawByteString): Integer; overload;
function FindCmdLineSwitch(const Switch: string; IgnoreCase: Boolean = True): Boolean;
function ApplicationName: string;
function CreateGUID(out Guid: TGuid): Integer;
function GUIDToString(const Guid: TGuid): string;
function StringToGUID(const S: string): TGuid;
function IsEqualGUID(const A, B: TGuid): Boolean;
{ Whether an object implements an interface. }
function Supports(const Instance: IInterface; const IID: TGuid; out Intf): Boolean; overload;
function Supports(const Instance: TObject; const IID: TGuid; out Intf): Boolean; overload;
function Supports(const Instance: IInterface; const IID: TGuid): Boolean; overload;
function Supports(const Instance: TObject; const IID: TGuid): Boolean; overload;
function Supports(const AClass: TClass; const IID: TGuid): Boolean; overload;
generic function IfThen<T>(Condition: Boolean; const IfTrue, IfFalse: T): T; overload;

{$I pchars.inc}

implementation

end.
