{ Conversions between numbers and text, string routines, dates, files and the exception classes. }
unit SysUtils;

{$mode objfpc}{$H+}{$modeswitch typehelpers}{$modeswitch advancedrecords}

interface

const
  HoursPerDay = 24; MinsPerHour = 60; SecsPerMin = 60; MSecsPerSec = 1000;
  MinsPerDay = 1440; SecsPerHour = 3600; SecsPerDay = 86400; MSecsPerDay = 86400000;
  DateDelta = 693594; UnixDateDelta = 25569;
  JulianEpoch = TDateTime(-2415018.5); UnixEpoch = TDateTime(25569.0);
  MinCurrency: Currency = -922337203685477.5807;
  MaxCurrency: Currency = 922337203685477.5807;
  MinDateTime: TDateTime = -693593.0;
  MaxDateTime: TDateTime = 2958465.99999;
  faReadOnly = $01; faHidden = $02; faSysFile = $04; faVolumeId = $08; faDirectory = $10; faArchive = $20;
  faNormal = $80; faSymLink = $400; faAnyFile = $1FF;
  faTemporary = $100; faCompressed = $800; faEncrypted = $4000; faVirtual = $10000;
  fmOpenRead = 0; fmOpenWrite = 1; fmOpenReadWrite = 2;
  fmShareCompat = 0; fmShareExclusive = $10; fmShareDenyWrite = $20; fmShareDenyRead = $30; fmShareDenyNone = $40;
  fsFromBeginning = 0; fsFromCurrent = 1; fsFromEnd = 2;
  feInvalidHandle = THandle(-1);
  PathDelim = DirectorySeparator; DriveDelim = DriveSeparator; PathSep = PathSeparator;
  MAX_PATH = MaxPathLen;
  EmptyStr: string = '';
  HexDisplayPrefix: string = '$';
  EmptyWideStr: WideString = '';
  ConfigExtension: string = '.cfg';
  SysConfigDir: string = '';
  SwitchChars = ['-'{$ifdef WINDOWS}, '/'{$endif}];
  GUID_NULL: TGuid = '{00000000-0000-0000-0000-000000000000}';
  CPUEndian = {$ifdef ENDIAN_BIG}TEndian.Big{$else}TEndian.Little{$endif};

type
  TProcedure = procedure;
  TFileName = type string;
  TBytes = array of Byte;
  TStringArray = array of string;
  TCharArray = array of Char;
  TSysCharSet = set of Char;
  PSysCharSet = ^TSysCharSet;
  TUnicodeCharArray = array of UnicodeChar;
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
{$scopedenums on}
  TUseBoolStrs = (False, True);
{$scopedenums off}
  TFloatValue = (fvExtended, fvCurrency, fvSingle, fvReal, fvDouble, fvComp);
  TLocaleOptions = (loInvariantLocale, loUserLocale);
  TMbcsByteType = (mbSingleByte, mbLeadByte, mbTrailByte);
  TFilenameCaseMatch = (mkNone, mkExactMatch, mkSingleMatch, mkAmbiguous);
  TFileSearchOption = (sfoImplicitCurrentDir, sfoStripQuotes);
  TFileSearchOptions = set of TFileSearchOption;
  TFormatDateTimeOption = (fdoInterval);
  TFormatDateTimeOptions = set of TFormatDateTimeOption;
  TExecuteFlags = set of (ExecInheritsHandles);
  TCompareOption = System.TCompareOption;
  TCompareOptions = System.TCompareOptions;
  TEndian = ObjPas.TEndian;
  TByteBitIndex = 0..7; TShortIntBitIndex = 0..7; TWordBitIndex = 0..15; TSmallIntBitIndex = 0..15;
  TCardinalBitIndex = 0..31; TIntegerBitIndex = 0..31; TLongIntBitIndex = 0..31;
  TQWordBitIndex = 0..63; TInt64BitIndex = 0..63;
  TTerminateProc = function: Boolean;
  TBeepHandler = procedure;
  TGetAppNameEvent = function: string;
  TGetVendorNameEvent = function: string;
  TGetTempDirEvent = function(Global: Boolean): string;
  TGetTempFileEvent = function(const Folder, Prefix: string): string;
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
  Int128Rec = packed record
    case Integer of
      0: (Lo, Hi: QWord);
      1: (DWords: array[0..3] of DWord);
      2: (Words: array[0..7] of Word);
      3: (Bytes: array[0..15] of Byte);
  end;
  TFloatRec = record
    Exponent: Integer;
    Negative: Boolean;
    Digits: array[0..18] of Char;
  end;
  TSysLocale = record
    DefaultLCID, PriLangID, SubLangID: Integer;
    case Byte of
      0: (FarEast, MiddleEast: Boolean);
      1: (MBCS, RightToLeft: Boolean);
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
  TUnicodeSearchRec = TSearchRec;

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
    constructor CreateResHelp(ResString: PString; AHelpContext: LongInt);
    constructor CreateResFmtHelp(ResString: PString; const Args: array of const; AHelpContext: LongInt);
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
  EHeapException = EHeapMemoryError;
  EThreadError = class(Exception);
  ESigQuit = class(Exception);
  EInvalidContainer = class(Exception);
  EInvalidInsert = class(Exception);
  EPackageError = class(Exception);
  ESafecallException = class(Exception);
  ENoThreadSupport = class(Exception);
  ENoWideStringSupport = class(Exception);
  ENoDynLibsSupport = class(Exception);
  EPathTooLongException = class(Exception);

  TEventType = (etCustom, etInfo, etWarning, etError, etDebug);
  TEventTypes = set of TEventType;

  IReadWriteSync = interface
    procedure BeginRead;
    procedure EndRead;
    function BeginWrite: Boolean;
    procedure EndWrite;
  end;
  TSimpleRWSync = class(TInterfacedObject, IReadWriteSync)
    procedure BeginRead;
    procedure EndRead;
    function BeginWrite: Boolean;
    procedure EndWrite;
  end;
  TMultiReadExclusiveWriteSynchronizer = class(TInterfacedObject, IReadWriteSync)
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
    class function UTF7: TEncoding; static;
    class function SystemEncoding: TEncoding; static;
    class function GetEncoding(CodePage: Integer): TEncoding; overload; static;
    class function GetEncoding(const Name: UnicodeString): TEncoding; overload; static;
    class function IsStandardEncoding(Encoding: TEncoding): Boolean; static;
    { Finds the encoding from the byte order mark, and gives the mark's size. }
    class function GetBufferEncoding(const Bytes: TBytes; var Found: TEncoding;
      Fallback: TEncoding = nil): Integer; static;
    class function Convert(Source, Dest: TEncoding; const Bytes: TBytes): TBytes; overload; static;
    class function Convert(Source, Dest: TEncoding; const Bytes: TBytes;
      Index, Count: Integer): TBytes; overload; static;
    function Clone: TEncoding; virtual;
    function GetBytes(const S: UnicodeString): TBytes; overload;
    function GetBytes(const Chars: TUnicodeCharArray): TBytes; overload;
    function GetBytes(const S: UnicodeString; Index, Count: Integer; const Bytes: TBytes;
      Offset: Integer): Integer; overload;
    function GetByteCount(const S: UnicodeString): Integer;
    function GetChars(const Bytes: TBytes): TUnicodeCharArray; overload;
    function GetChars(const Bytes: TBytes; Index, Count: Integer): TUnicodeCharArray; overload;
    function GetCharCount(const Bytes: TBytes): Integer; overload;
    function GetCharCount(const Bytes: TBytes; Index, Count: Integer): Integer; overload;
    function GetMaxByteCount(Chars: Integer): Integer; virtual;
    function GetMaxCharCount(Bytes: Integer): Integer; virtual;
    function GetString(const Bytes: TBytes): UnicodeString; overload;
    function GetString(const Bytes: TBytes; Index, Count: Integer): UnicodeString; overload;
    function GetAnsiBytes(const S: string): TBytes;
    function GetAnsiString(const Bytes: TBytes): string; overload;
    function GetAnsiString(const Bytes: TBytes; Index, Count: Integer): string; overload;
    function GetPreamble: TBytes; virtual;
    function CodePage: Cardinal;
    function EncodingName: UnicodeString;
    function IsSingleByte: Boolean;
  end;
  TMBCSEncoding = class(TEncoding)
    constructor Create; virtual; overload;
    constructor Create(ACodePage: Integer); virtual; overload;
  end;
  TUTF7Encoding = class(TMBCSEncoding);
  TUTF8Encoding = class(TUTF7Encoding);
  TUnicodeEncoding = class(TEncoding)
    constructor Create; virtual;
  end;
  TBigEndianUnicodeEncoding = class(TUnicodeEncoding);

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
    constructor Create(ACapacity, AMaxCapacity: Integer); overload;
    constructor Create(const Value: string; ACapacity: Integer); overload;
    function Append(const Value: string): TStringBuilder; overload;
    function Append(const Value: Char): TStringBuilder; overload;
    function Append(const Value: Char; Count: Integer): TStringBuilder; overload;
    function Append(const Value: Boolean): TStringBuilder; overload;
    function Append(const Value: Int64): TStringBuilder; overload;
    function Append(const Value: Double): TStringBuilder; overload;
    function Append(const Value: TObject): TStringBuilder; overload;
    function Append(const Value: string; Index, Count: Integer): TStringBuilder; overload;
    function Append(const Pattern: string; const Args: array of const): TStringBuilder; overload;
    function AppendFormat(const Pattern: string; const Args: array of const): TStringBuilder;
    function AppendLine(const Value: string = ''): TStringBuilder;
    function Insert(Index: Integer; const Value: string): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: Boolean): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: Int64): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: Double): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: string; Count: Integer): TStringBuilder; overload;
    function Remove(Index, Count: Integer): TStringBuilder;
    function Replace(const OldValue, NewValue: string): TStringBuilder; overload;
    function Replace(const OldValue, NewValue: string; Index, Count: Integer): TStringBuilder; overload;
    procedure CopyTo(Index: Integer; var Dest: array of Char; DestIndex, Count: Integer);
    function EnsureCapacity(Least: Integer): Integer;
    procedure Clear;
    function ToString: string; overload; override;
    function ToString(Index, Count: Integer): string; reintroduce; overload;
    property Chars[Index: Integer]: Char read GetChar write SetChar; default;
    property Length: Integer read FLength write FLength;
    property Capacity: Integer read FCapacity write FCapacity;
    property MaxCapacity: Integer read FCapacity;
  end;
  TAnsiStringBuilder = TStringBuilder;
  TUnicodeStringBuilder = class(TStringBuilder);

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
  SysLocale: TSysLocale;
  LeadBytes: set of Char;
  NullStr: PString;
  OnBeep: TBeepHandler;
  OnGetApplicationName: TGetAppNameEvent;
  OnGetVendorName: TGetVendorNameEvent;
  OnGetTempDir: TGetTempDirEvent;
  OnGetTempFile: TGetTempFileEvent;
  OnShowException: procedure(Message: ShortString);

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
function StrToBool(const S: string): Boolean; overload;
function StrToBool(const S: string; const Settings: TFormatSettings): Boolean; overload;
function StrToBoolDef(const S: string; Default: Boolean): Boolean; overload;
function StrToBoolDef(const S: string; Default: Boolean; const Settings: TFormatSettings): Boolean; overload;
function TryStrToBool(const S: string; out Value: Boolean): Boolean; overload;
function TryStrToBool(const S: string; out Value: Boolean; const Settings: TFormatSettings): Boolean; overload;
function StrToCurr(const S: string): Currency; overload;
function StrToCurr(const S: string; const Settings: TFormatSettings): Currency; overload;
function StrToCurrDef(const S: string; Default: Currency): Currency; overload;
function StrToCurrDef(const S: string; Default: Currency; const Settings: TFormatSettings): Currency; overload;
function TryStrToCurr(const S: string; out Value: Currency): Boolean; overload;
function TryStrToCurr(const S: string; out Value: Currency; const Settings: TFormatSettings): Boolean; overload;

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
function TryFloatToCurr(const Value: Extended; var Amount: Currency): Boolean;
function TextToFloat(Buffer: PChar; out Value: Extended): Boolean; overload;
function TextToFloat(Buffer: PChar; out Value: Extended; const Settings: TFormatSettings): Boolean; overload;
function TextToFloat(Buffer: PChar; out Value; Kind: TFloatValue): Boolean; overload;
function TextToFloat(Buffer: PChar; out Value; Kind: TFloatValue; const Settings: TFormatSettings): Boolean; overload;
function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): LongInt;
  overload;
function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): LongInt; overload;
function FloatToTextFmt(Buffer: PChar; Value: Extended; Pattern: PChar): Integer; overload;
function FloatToTextFmt(Buffer: PChar; Value: Extended; Pattern: PChar;
  const Settings: TFormatSettings): Integer; overload;
procedure FloatToDecimal(out Parts: TFloatRec; Value: Extended; Precision, Decimals: Integer); overload;
procedure FloatToDecimal(out Parts: TFloatRec; const Value; Kind: TFloatValue; Precision, Decimals: Integer); overload;
function BCDToInt(Value: Integer): Integer;
{ '-1' or '0'; with UseWords, 'True' or 'False'. }
function BoolToStr(Value: Boolean; UseWords: Boolean = False): string; overload;
function BoolToStr(Value: Boolean; const IfTrue, IfFalse: string): string; overload;
{ The pattern with values in its slots: %d for a whole number, %s for a string, %.2f for a real. }
function Format(const Pattern: string; const Args: array of const): string; overload;
function Format(const Pattern: string; const Args: array of const; const Settings: TFormatSettings): string; overload;
procedure FmtStr(var Target: string; const Pattern: string; const Args: array of const); overload;
procedure FmtStr(var Target: string; const Pattern: string; const Args: array of const;
  const Settings: TFormatSettings); overload;
function WideFormat(const Pattern: WideString; const Args: array of const): WideString; overload;
function WideFormat(const Pattern: WideString; const Args: array of const;
  const Settings: TFormatSettings): WideString; overload;
function UnicodeFormat(const Pattern: UnicodeString; const Args: array of const): UnicodeString; overload;
function UnicodeFormat(const Pattern: UnicodeString; const Args: array of const;
  const Settings: TFormatSettings): UnicodeString; overload;

{ The string with Latin letters in upper case. }
function UpperCase(const S: string): string; overload;
function UpperCase(const S: UnicodeString): UnicodeString; overload;
function UpperCase(const S: string; Locale: TLocaleOptions): string; overload;
{ The string with Latin letters in lower case. }
function LowerCase(const S: string): string; overload;
function LowerCase(const S: UnicodeString): UnicodeString; overload;
function LowerCase(const S: string; Locale: TLocaleOptions): string; overload;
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
function CompareStr(const A, B: string): Integer; overload;
function CompareStr(const A, B: string; Locale: TLocaleOptions): Integer; overload;
{ The same as CompareStr, whatever the case of the letters. }
function CompareText(const A, B: string): Integer; overload;
function CompareText(const A, B: string; Locale: TLocaleOptions): Integer; overload;
function AnsiCompareStr(const A, B: string): Integer;
function AnsiCompareText(const A, B: string): Integer;
function SameStr(const A, B: string): Boolean; overload;
function SameStr(const A, B: string; Locale: TLocaleOptions): Boolean; overload;
{ Whether the strings are equal, whatever the case of the letters. }
function SameText(const A, B: string): Boolean; overload;
function SameText(const A, B: string; Locale: TLocaleOptions): Boolean; overload;
function AnsiSameStr(const A, B: string): Boolean;
function AnsiSameText(const A, B: string): Boolean;
function WideCompareStr(const A, B: WideString): PtrInt;
function WideCompareText(const A, B: WideString): PtrInt;
function UnicodeCompareStr(const A, B: UnicodeString): PtrInt;
function UnicodeCompareText(const A, B: UnicodeString): PtrInt;
function AnsiExtractQuotedStr(var Source: PChar; Quote: Char): string;
function StrFmt(Buffer, Pattern: PChar; const Args: array of const): PChar; overload;
function StrFmt(Buffer, Pattern: PChar; const Args: array of const; const Settings: TFormatSettings): PChar; overload;
function AnsiPos(const Part, S: string): SizeInt;
{ The string with OldPart replaced: once, or everywhere with [rfReplaceAll]. }
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags): string; overload;
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags; out Count: Integer): string; overload;
{ The string in single quotes, as Pascal would write it. }
function QuotedStr(const S: string): string;
function AnsiQuotedStr(const S: string; Quote: Char): string;
function AnsiDequotedStr(const S: string; Quote: Char): string;
procedure AppendStr(var Dest: string; const S: string);
function AdjustLineBreaks(const S: string): string; overload;
function AdjustLineBreaks(const S: string; Style: TTextLineBreakStyle): string; overload;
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
procedure AssignStr(var Target: PString; const S: string);
function LoadStr(Number: Integer): string;
function ByteLength(const S: UnicodeString): Integer;
function WideBytesOf(const S: UnicodeString): TBytes;
function WideStringOf(const Bytes: TBytes): UnicodeString;
function WideSameStr(const A, B: WideString): Boolean;
function WideSameText(const A, B: WideString): Boolean;
procedure WideFmtStr(var Target: WideString; const Pattern: WideString; const Args: array of const);
function WideStringReplace(const S, OldPart, NewPart: WideString; Flags: TReplaceFlags): WideString;
function WideStringReplace(const S, OldPart, NewPart: WideString; Flags: TReplaceFlags;
  out Count: Integer): WideString;
function UnicodeSameStr(const A, B: UnicodeString): Boolean;
function UnicodeSameText(const A, B: UnicodeString): Boolean;
procedure UnicodeFmtStr(var Target: UnicodeString; const Pattern: UnicodeString; const Args: array of const);
function UnicodeStringReplace(const S, OldPart, NewPart: UnicodeString; Flags: TReplaceFlags): UnicodeString;
function UnicodeStringReplace(const S, OldPart, NewPart: UnicodeString; Flags: TReplaceFlags;
  out Count: Integer): UnicodeString;
function FormatBuf(var Buffer; Size: Cardinal; const Pattern; PatternSize: Cardinal;
  const Args: array of const): Cardinal; overload;
function FormatBuf(var Buffer; Size: Cardinal; const Pattern; PatternSize: Cardinal;
  const Args: array of const;
  const Settings: TFormatSettings): Cardinal; overload;
function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Pattern: PChar; const Args: array of const): PChar; overload;
function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Pattern: PChar; const Args: array of const;
  const Settings: TFormatSettings): PChar; overload;
function AnsiStrComp(A, B: PChar): Integer;
function AnsiStrIComp(A, B: PChar): Integer;
function AnsiStrLComp(A, B: PChar; MaxLen: SizeUInt): Integer;
function AnsiStrLIComp(A, B: PChar; MaxLen: SizeUInt): Integer;
function AnsiStrLower(P: PChar): PChar;
function AnsiStrUpper(P: PChar): PChar;
function AnsiStrPos(P, Part: PChar): PChar;
function AnsiStrScan(P: PChar; C: Char): PChar;
function AnsiStrRScan(P: PChar; C: Char): PChar;
function AnsiStrLastChar(P: PChar): PChar;
function AnsiLastChar(const S: string): PChar;
function StrBufSize(P: PChar): Cardinal;
function WideStrAlloc(Size: Cardinal): PWideChar;
function StrCharLength(const P: PChar): SizeInt;
function StrNextChar(const P: PChar): PChar;
function StrByteType(P: PChar; Index: SizeUInt): TMbcsByteType;
function ByteType(const S: string; Index: SizeUInt): TMbcsByteType;
function ByteToCharIndex(const S: string; Index: SizeInt): SizeInt;
function ByteToCharLen(const S: string; MaxLen: SizeInt): SizeInt;
function CharToByteLen(const S: string; MaxLen: SizeInt): SizeInt;
function IsLeadChar(C: Char): Boolean; overload;
function IsLeadChar(C: WideChar): Boolean; overload;
function HashName(Name: PChar): LongWord;
function CodePageToCodePageName(CodePage: TSystemCodePage): AnsiString;
function CodePageNameToCodePage(const Name: AnsiString): TSystemCodePage;

{$I sysutils-dates.inc}

{$I sysutils-files.inc}

{ Frees an object and sets its variable to nil. }
procedure FreeAndNil(var Obj);
procedure FreeMemAndNil(var P);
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
procedure RaiseLastOSError; overload;
procedure RaiseLastOSError(Code: Integer); overload;
procedure CheckOSError(Code: Integer);
function ExceptionErrorMessage(Raised: TObject; Address: Pointer; Buffer: PChar; Size: Integer): Integer;
procedure AddTerminateProc(Routine: TTerminateProc);
function CallTerminateProcs: Boolean;
function SysErrorMessage(Code: Integer): string;
function CompareMem(A, B: Pointer; Count: PtrUInt): Boolean;
function CompareMemRange(A, B: Pointer; Count: PtrUInt): Integer;
function GetEnvironmentVariable(const Name: string): string;
function GetEnvironmentVariableCount: Integer;
function GetEnvironmentString(Index: Integer): string;
{ Runs another program, waits for it, and gives its exit code. }
function ExecuteProcess(const Path, Arguments: RawByteString; Flags: TExecuteFlags = []): Integer; overload;
function ExecuteProcess(const Path: RawByteString; const Arguments: array of RawByteString;
  Flags: TExecuteFlags = []): Integer; overload;
function FindCmdLineSwitch(const Switch: string; IgnoreCase: Boolean = True): Boolean; overload;
function FindCmdLineSwitch(const Switch: string; const Prefixes: TSysCharSet; IgnoreCase: Boolean): Boolean; overload;
function ApplicationName: string;
function VendorName: string;
function GetModuleName(Module: HModule): string;
function SafeLoadLibrary(const Path: AnsiString; ErrorMode: DWord = 0): HModule;
function CreateGUID(out Guid: TGuid): Integer;
function GUIDToString(const Guid: TGuid): string;
function StringToGUID(const S: string): TGuid;
function TryStringToGUID(const S: string; out Guid: TGuid): Boolean;
function GuidCase(const Guid: TGuid; const Choices: array of TGuid): Integer;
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
