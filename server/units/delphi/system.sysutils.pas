{ Exceptions, strings, numbers as text, dates and files. }
unit System.SysUtils;

interface

const
  fmOpenRead = $0; fmOpenWrite = $1; fmOpenReadWrite = $2; fmExclusive = $4; fmShareCompat = $0;
    fmShareExclusive = $10; fmShareDenyWrite = $20; fmShareDenyRead = $30; fmShareDenyNone = $40;
  faReadOnly = $1; faHidden = $2; faSysFile = $4; faVolumeID = $8; faDirectory = $10; faArchive = $20; faNormal = $80;
    faTemporary = $100; faSymLink = $400; faCompressed = $800; faEncrypted = $4000; faAnyFile = $1FF;
  HoursPerDay = 24; MinsPerHour = 60; SecsPerMin = 60; MSecsPerSec = 1000; MinsPerDay = 1440; SecsPerHour = 3600;
    SecsPerDay = 86400; MSecsPerDay = 86400000; DateDelta = 693594; UnixDateDelta = 25569;
{$ifdef MSWINDOWS}
  PathDelim = '\'; DriveDelim = ':'; PathSep = ';';
{$else}
  PathDelim = '/'; DriveDelim = ''; PathSep = ':';
{$endif}
  EmptyStr: string = ''; EmptyAnsiStr: AnsiString = ''; EmptyWideStr: WideString = '';
    MinDateTime: TDateTime = -657434.0; MaxDateTime: TDateTime = 2958465.99999;
    MinCurrency: Currency = -922337203685477.5807; MaxCurrency: Currency = 922337203685477.5807;

type
  TBytes = TArray<Byte>; TCharArray = TArray<Char>; TSysCharSet = set of AnsiChar; TIntegerSet = set of 0..31;
    TFileName = type string; TProcedure = procedure; TTerminateProc = function: Boolean;
  TByteArray = array[0..32767] of Byte; PByteArray = ^TByteArray; TWordArray = array[0..16383] of Word;
    PWordArray = ^TWordArray; TDayTable = array[1..12] of Word; PDayTable = ^TDayTable;
  WordRec = packed record case Integer of 0: (Lo, Hi: Byte); 1: (Bytes: array[0..1] of Byte) end;
  LongRec = packed record case Integer of 0: (Lo, Hi: Word); 1: (Words: array[0..1] of Word);
    2: (Bytes: array[0..3] of Byte) end;
  Int64Rec = packed record case Integer of 0: (Lo, Hi: Cardinal); 1: (Cardinals: array[0..1] of Cardinal);
    2: (Words: array[0..3] of Word); 3: (Bytes: array[0..7] of Byte) end;
  TTimeStamp = record Time, Date: Integer end;
  TFloatValue = (fvExtended, fvCurrency); TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
    TReplaceFlags = set of (rfReplaceAll, rfIgnoreCase); TLocaleOptions = (loInvariantLocale, loUserLocale);
    TMbcsByteType = (mbSingleByte, mbLeadByte, mbTrailByte); TCmdLineSwitchType = (clstValueNextParam,
    clstValueAppended); TCmdLineSwitchTypes = set of TCmdLineSwitchType;
  TCompareOption = (coLingIgnoreCase, coLingIgnoreDiacritic, coIgnoreCase, coIgnoreKanatype, coIgnoreNonSpace,
    coIgnoreSymbols, coIgnoreWidth, coLingCasing, coDigitAsNumbers, coStringSort);
    TCompareOptions = set of TCompareOption;
{$scopedenums on}
  TStringSplitOptions = (None, ExcludeEmpty, ExcludeLastEmpty); TUseBoolStrs = (False, True);
{$scopedenums off}
  TProc = reference to procedure;
  TProc<T> = reference to procedure(Arg1: T);
  TProc<T1, T2> = reference to procedure(Arg1: T1; Arg2: T2);
  TProc<T1, T2, T3> = reference to procedure(Arg1: T1; Arg2: T2; Arg3: T3);
  TProc<T1, T2, T3, T4> = reference to procedure(Arg1: T1; Arg2: T2; Arg3: T3; Arg4: T4);
  TFunc<TResult> = reference to function: TResult;
  TFunc<T, TResult> = reference to function(Arg1: T): TResult;
  TFunc<T1, T2, TResult> = reference to function(Arg1: T1; Arg2: T2): TResult;
  TFunc<T1, T2, T3, TResult> = reference to function(Arg1: T1; Arg2: T2; Arg3: T3): TResult;
  TFunc<T1, T2, T3, T4, TResult> = reference to function(Arg1: T1; Arg2: T2; Arg3: T3; Arg4: T4): TResult;
  TPredicate<T> = reference to function(Arg1: T): Boolean;

  { What FindFirst and FindNext tell of a file. }
  TSearchRec = record
    Time, Attr, ExcludeAttr: Integer;
    Size: Int64;
    Name: TFileName;
    FindHandle: THandle;
    property TimeStamp: TDateTime readonly;
    property CreationTime: TDateTime readonly;
    property LastAccessTime: TDateTime readonly;
  end;

  { How numbers, dates and times are written. }
  TFormatSettings = record
    CurrencyString: string;
    CurrencyFormat, CurrencyDecimals: Byte;
    DateSeparator, TimeSeparator, ListSeparator: Char;
    ShortDateFormat, LongDateFormat, TimeAMString, TimePMString, ShortTimeFormat, LongTimeFormat: string;
    ShortMonthNames, LongMonthNames: array[1..12] of string;
    ShortDayNames, LongDayNames: array[1..7] of string;
    ThousandSeparator, DecimalSeparator: Char;
    TwoDigitYearCenturyWindow: Word;
    NegCurrFormat: Byte;
    NormalizedLocaleName: string;
    class function Create: TFormatSettings; overload; static;
    class function Create(Locale: TLocaleID): TFormatSettings; overload; static;
    class function Create(const LocaleName: string): TFormatSettings; overload; static;
    class function Invariant: TFormatSettings; static;
  end;

  { The ancestor of the errors that a program can raise and handle. }
  Exception = class
  protected
    procedure RaisingException(P: PExceptionRecord); virtual;
  public
    constructor Create(const Msg: string);
    constructor CreateFmt(const Msg: string; const Args: array of const);
    constructor CreateRes(Ident: NativeUInt); overload;
    constructor CreateRes(Resource: PResStringRec); overload;
    constructor CreateResFmt(Ident: NativeUInt; const Args: array of const); overload;
    constructor CreateResFmt(Resource: PResStringRec; const Args: array of const); overload;
    constructor CreateHelp(const Msg: string; AHelpContext: Integer);
    constructor CreateFmtHelp(const Msg: string; const Args: array of const; AHelpContext: Integer);
    function GetBaseException: Exception; virtual;
    class procedure RaiseOuterException(E: Exception); static;
    class procedure ThrowOuterException(E: Exception); static;
    property Message: string;
    property HelpContext: Integer;
    property BaseException: Exception readonly;
    property InnerException: Exception readonly;
    property StackTrace: string readonly;
    property StackInfo: Pointer readonly;
  end;

  ExceptClass = class of Exception;
  EAbort = class(Exception); EArgumentException = class(Exception); EHeapException = class(Exception);
    EExternal = class(Exception); EInvalidCast = class(Exception); EConvertError = class(Exception);
    EVariantError = class(Exception); EPropReadOnly = class(Exception); EPropWriteOnly = class(Exception);
    EAssertionFailed = class(Exception); EAbstractError = class(Exception); EIntfCastError = class(Exception);
    EPackageError = class(Exception); ESafecallException = class(Exception); EMonitor = class(Exception);
    EProgrammerNotFound = class(Exception); ENotImplemented = class(Exception);
    ENotSupportedException = class(Exception); EObjectDisposed = class(Exception);
    EInvalidOpException = class(Exception); ENoConstructException = class(Exception);
    EEncodingError = class(Exception); EOperationCancelled = class(Exception); EListError = class(Exception);
    EPathTooLongException = class(Exception); EDirectoryNotFoundException = class(Exception);
    EFileNotFoundException = class(Exception); EPathNotFoundException = class(Exception);
  EArgumentOutOfRangeException = class(EArgumentException); EArgumentNilException = class(EArgumentException);
  EOutOfMemory = class(EHeapException); EInvalidPointer = class(EHeapException);
  EExternalException = class(EExternal); EIntError = class(EExternal); EMathError = class(EExternal);
    EAccessViolation = class(EExternal); EPrivilege = class(EExternal); EStackOverflow = class(EExternal);
    EControlC = class(EExternal);
  EDivByZero = class(EIntError); ERangeError = class(EIntError); EIntOverflow = class(EIntError);
  EInvalidOp = class(EMathError); EZeroDivide = class(EMathError); EOverflow = class(EMathError);
    EUnderflow = class(EMathError);

  EInOutError = class(Exception)
    ErrorCode: Integer;
    constructor Create(const Msg: string); overload;
    constructor Create(const Msg, Path: string); overload;
  end;

  EOSError = class(Exception)
    ErrorCode: Cardinal;
  end;

  { Turns text into bytes and back. }
  TEncoding = class
    class function Convert(const Source, Destination: TEncoding; const Bytes: array of Byte): TBytes; overload; static;
    class function Convert(const Source, Destination: TEncoding; const Bytes: array of Byte; StartIndex,
      Count: Integer): TBytes; overload; static;
    class function IsStandardEncoding(Encoding: TEncoding): Boolean; static;
    class function GetBufferEncoding(const Buffer: TBytes; var Encoding: TEncoding): Integer; overload; static;
    class function GetBufferEncoding(const Buffer: TBytes; var Encoding: TEncoding; Default: TEncoding): Integer;
      overload; static;
    class function GetEncoding(CodePage: Integer): TEncoding; overload; static;
    class function GetEncoding(const Name: string): TEncoding; overload; static;
    class procedure FreeEncodings; static;
    function Clone: TEncoding; virtual;
    function GetByteCount(const S: string): Integer; overload;
    function GetByteCount(const S: string; Index, Count: Integer): Integer; overload;
    function GetByteCount(const S: array of Char): Integer; overload;
    function GetByteCount(const S: array of Char; Index, Count: Integer): Integer; overload;
    function GetBytes(const S: string): TBytes; overload;
    function GetBytes(const S: string; Index, Count: Integer): TBytes; overload;
    function GetBytes(const S: array of Char): TBytes; overload;
    function GetBytes(const S: array of Char; Index, Count: Integer): TBytes; overload;
    function GetBytes(const S: string; Index, Count: Integer; const Bytes: TBytes; ByteIndex: Integer): Integer;
      overload;
    function GetBytes(const S: array of Char; Index, Count: Integer; const Bytes: TBytes;
      ByteIndex: Integer): Integer; overload;
    function GetCharCount(const Bytes: array of Byte): Integer; overload;
    function GetCharCount(const Bytes: array of Byte; Index, Count: Integer): Integer; overload;
    function GetChars(const Bytes: array of Byte): TCharArray; overload;
    function GetChars(const Bytes: array of Byte; Index, Count: Integer): TCharArray; overload;
    function GetString(const Bytes: TBytes): string; overload;
    function GetString(const Bytes: TBytes; Index, Count: Integer): string; overload;
    function GetString(const Bytes: array of Byte): string; overload;
    function GetString(const Bytes: array of Byte; Index, Count: Integer): string; overload;
    function GetMaxByteCount(Count: Integer): Integer; virtual;
    function GetMaxCharCount(Count: Integer): Integer; virtual;
    function GetPreamble: TBytes; virtual;
    class property ANSI: TEncoding readonly;
    class property ASCII: TEncoding readonly;
    class property BigEndianUnicode: TEncoding readonly;
    class property Default: TEncoding readonly;
    class property Unicode: TEncoding readonly;
    class property UTF7: TEncoding readonly;
    class property UTF8: TEncoding readonly;
    property CodePage: Cardinal readonly;
    property EncodingName: string readonly;
    property MIMEName: string readonly;
    property IsSingleByte: Boolean readonly;
  end;

  TMBCSEncoding = class(TEncoding)
    constructor Create; overload; virtual;
    constructor Create(CodePage: Integer); overload; virtual;
    constructor Create(CodePage: Integer; MBToWCharFlags, WCharToMBFlags: Integer); overload; virtual;
  end;

  TUTF7Encoding = class(TMBCSEncoding)
  end;

  TUTF8Encoding = class(TUTF7Encoding)
    constructor Create(UseBOM: Boolean); overload;
  end;

  TUnicodeEncoding = class(TEncoding);
  TBigEndianUnicodeEncoding = class(TUnicodeEncoding);

  { Builds a long string from many pieces. }
  TStringBuilder = class
    constructor Create; overload;
    constructor Create(ACapacity: Integer); overload;
    constructor Create(const Value: string); overload;
    constructor Create(const Value: string; ACapacity: Integer); overload;
    function Append(const Value: string): TStringBuilder; overload;
    function Append(const Value: Char): TStringBuilder; overload;
    function Append(const Value: Boolean): TStringBuilder; overload;
    function Append(const Value: Integer): TStringBuilder; overload;
    function Append(const Value: Cardinal): TStringBuilder; overload;
    function Append(const Value: Int64): TStringBuilder; overload;
    function Append(const Value: UInt64): TStringBuilder; overload;
    function Append(const Value: Double): TStringBuilder; overload;
    function Append(const Value: Currency): TStringBuilder; overload;
    function Append(const Value: TObject): TStringBuilder; overload;
    function Append(const Value: TCharArray): TStringBuilder; overload;
    function Append(const Value: Char; Count: Integer): TStringBuilder; overload;
    function Append(const Value: string; StartIndex, Count: Integer): TStringBuilder; overload;
    function AppendFormat(const Format: string; const Args: array of const): TStringBuilder;
    function AppendLine: TStringBuilder; overload;
    function AppendLine(const Value: string): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: string): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: Char): TStringBuilder; overload;
    function Insert(Index: Integer; const Value: Int64): TStringBuilder; overload;
    function Remove(StartIndex, Count: Integer): TStringBuilder;
    function Replace(const Old, New: string): TStringBuilder; overload;
    function Replace(const Old, New: string; StartIndex, Count: Integer): TStringBuilder; overload;
    function Replace(const Old, New: Char): TStringBuilder; overload;
    function Replace(const Old, New: Char; StartIndex, Count: Integer): TStringBuilder; overload;
    procedure Clear;
    function EnsureCapacity(ACapacity: Integer): Integer;
    function ToString: string; overload; override;
    function ToString(UpdateCapacity: Boolean): string; reintroduce; overload;
    function ToString(StartIndex, Count: Integer): string; reintroduce; overload;
    property Capacity: Integer;
    property Length: Integer;
    property Chars[Index: Integer]: Char; default;
  end;

  IReadWriteSync = interface
    ['{7B108C52-1D8F-4CDB-9CDF-57E071193D3F}']
    procedure BeginRead;
    procedure EndRead;
    procedure EndWrite;
    function BeginWrite: Boolean;
  end;

  { Lets in many readers or one writer. }
  TMultiReadExclusiveWriteSynchronizer = class(TInterfacedObject, IReadWriteSync)
    procedure BeginRead;
    procedure EndRead;
    procedure EndWrite;
    function BeginWrite: Boolean;
  end;

  TMREWSync = TMultiReadExclusiveWriteSynchronizer;

  { The system that the program runs on. }
  TOSVersion = record
    type TArchitecture = (arIntelX86, arIntelX64, arARM32, arARM64); TPlatform = (pfWindows, pfMacOS, pfiOS,
      pfAndroid, pfWinRT, pfLinux);
  public
    class function Check(AMajor: Integer): Boolean; overload; static;
    class function Check(AMajor, AMinor: Integer): Boolean; overload; static;
    class function Check(AMajor, AMinor, AServicePack: Integer): Boolean; overload; static;
    class function ToString: string; static;
    class property Architecture: TArchitecture readonly;
    class property Platform: TPlatform readonly;
    class property Major: Integer readonly;
    class property Minor: Integer readonly;
    class property Build: Integer readonly;
    class property ServicePackMajor: Integer readonly;
    class property ServicePackMinor: Integer readonly;
    class property Name: string readonly;
  end;

  TGuidHelper = record helper for TGUID
    class function Create(const S: string): TGUID; overload; static;
    class function NewGuid: TGUID; static;
    function ToByteArray: TBytes; overload;
    function ToString: string;
  end;

  { The methods of a string count its characters from 0. }
  TStringHelper = record helper for string
    const Empty = '';
    class function Create(C: Char; Count: Integer): string; overload; static;
    class function Create(const Value: array of Char): string; overload; static;
    class function Create(const Value: array of Char; StartIndex, Count: Integer): string; overload; static;
    class function Compare(const A, B: string): Integer; overload; static;
    class function Compare(const A, B: string; IgnoreCase: Boolean): Integer; overload; static;
    class function CompareOrdinal(const A, B: string): Integer; overload; static;
    class function CompareText(const A, B: string): Integer; overload; static;
    class function Parse(const Value: Integer): string; overload; static;
    class function Parse(const Value: Int64): string; overload; static;
    class function Parse(const Value: Boolean): string; overload; static;
    class function Parse(const Value: Extended): string; overload; static;
    class function Copy(const S: string): string; static;
    class function EndsText(const Part, Text: string): Boolean; static;
    class function StartsText(const Part, Text: string): Boolean; static;
    class function Equals(const A, B: string): Boolean; overload; static;
    class function Format(const Pattern: string; const Args: array of const): string; overload; static;
    class function IsNullOrEmpty(const Value: string): Boolean; static;
    class function IsNullOrWhiteSpace(const Value: string): Boolean; static;
    class function Join(const Separator: string; const Values: array of const): string; overload; static;
    class function Join(const Separator: string; const Values: array of string): string; overload; static;
    class function LowerCase(const S: string): string; overload; static;
    class function UpperCase(const S: string): string; overload; static;
    class function ToBoolean(const S: string): Boolean; overload; static;
    class function ToInteger(const S: string): Integer; overload; static;
    class function ToInt64(const S: string): Int64; overload; static;
    class function ToDouble(const S: string): Double; overload; static;
    function CompareTo(const Other: string): Integer;
    function Contains(const Value: string): Boolean; overload;
    function CountChar(const C: Char): Integer;
    procedure CopyTo(SourceIndex: Integer; var Dest: array of Char; DestIndex, Count: Integer);
    function DeQuotedString: string; overload;
    function DeQuotedString(const Quote: Char): string; overload;
    function QuotedString: string; overload;
    function QuotedString(const Quote: Char): string; overload;
    function StartsWith(const Value: string): Boolean; overload;
    function StartsWith(const Value: string; IgnoreCase: Boolean): Boolean; overload;
    function EndsWith(const Value: string): Boolean; overload;
    function EndsWith(const Value: string; IgnoreCase: Boolean): Boolean; overload;
    function Equals(const Value: string): Boolean; overload;
    function GetHashCode: Integer;
    { The position of the first match, counted from 0, or -1. }
    function IndexOf(const Value: Char): Integer; overload;
    function IndexOf(const Value: Char; StartIndex: Integer): Integer; overload;
    function IndexOf(const Value: Char; StartIndex: Integer; Count: Integer): Integer; overload;
    function IndexOf(const Value: string): Integer; overload;
    function IndexOf(const Value: string; StartIndex: Integer): Integer; overload;
    function IndexOf(const Value: string; StartIndex: Integer; Count: Integer): Integer; overload;
    function LastIndexOf(const Value: Char): Integer; overload;
    function LastIndexOf(const Value: Char; StartIndex: Integer): Integer; overload;
    function LastIndexOf(const Value: Char; StartIndex: Integer; Count: Integer): Integer; overload;
    function LastIndexOf(const Value: string): Integer; overload;
    function LastIndexOf(const Value: string; StartIndex: Integer): Integer; overload;
    function LastIndexOf(const Value: string; StartIndex: Integer; Count: Integer): Integer; overload;
    function IndexOfAny(const AnyOf: array of Char): Integer; overload;
    function IndexOfAny(const AnyOf: array of Char; StartIndex: Integer): Integer; overload;
    function IndexOfAny(const AnyOf: array of Char; StartIndex: Integer; Count: Integer): Integer; overload;
    function LastIndexOfAny(const AnyOf: array of Char): Integer; overload;
    function LastIndexOfAny(const AnyOf: array of Char; StartIndex: Integer): Integer; overload;
    function LastIndexOfAny(const AnyOf: array of Char; StartIndex: Integer; Count: Integer): Integer; overload;
    function Insert(StartIndex: Integer; const Value: string): string;
    function IsDelimiter(const Delimiters: string; Index: Integer): Boolean;
    function IsEmpty: Boolean;
    function LastDelimiter(const Delimiters: string): Integer; overload;
    function PadLeft(Width: Integer): string; overload;
    function PadLeft(Width: Integer; Padding: Char): string; overload;
    function PadRight(Width: Integer): string; overload;
    function PadRight(Width: Integer; Padding: Char): string; overload;
    function Remove(StartIndex: Integer): string; overload;
    function Remove(StartIndex: Integer; Count: Integer): string; overload;
    function Substring(StartIndex: Integer): string; overload;
    function Substring(StartIndex: Integer; Count: Integer): string; overload;
    function Replace(const Old, New: Char): string; overload;
    function Replace(const Old, New: Char; Flags: TReplaceFlags): string; overload;
    function Replace(const Old, New: string): string; overload;
    function Replace(const Old, New: string; Flags: TReplaceFlags): string; overload;
    function Split(const Separators: array of Char): TArray<string>; overload;
    function Split(const Separators: array of Char; Options: TStringSplitOptions): TArray<string>; overload;
    function Split(const Separators: array of Char; Count: Integer): TArray<string>; overload;
    function Split(const Separators: array of Char; Count: Integer; Options: TStringSplitOptions): TArray<string>;
      overload;
    function Split(const Separators: array of string): TArray<string>; overload;
    function Split(const Separators: array of string; Options: TStringSplitOptions): TArray<string>; overload;
    function Split(const Separators: array of string; Count: Integer): TArray<string>; overload;
    function Split(const Separators: array of string; Count: Integer; Options: TStringSplitOptions): TArray<string>;
      overload;
    function Split(const Separators: array of Char; Quote: Char): TArray<string>; overload;
    function Split(const Separators: array of Char; Quote: Char; Options: TStringSplitOptions): TArray<string>;
      overload;
    function Split(const Separators: array of Char; Quote, QuoteEnd: Char): TArray<string>; overload;
    function Split(const Separators: array of Char; Quote, QuoteEnd: Char;
      Options: TStringSplitOptions): TArray<string>; overload;
    function Split(const Separators: array of string; Quote: Char): TArray<string>; overload;
    function Split(const Separators: array of string; Quote: Char; Options: TStringSplitOptions): TArray<string>;
      overload;
    function Split(const Separators: array of string; Quote, QuoteEnd: Char): TArray<string>; overload;
    function Split(const Separators: array of string; Quote, QuoteEnd: Char;
      Options: TStringSplitOptions): TArray<string>; overload;
    function ToBoolean: Boolean; overload;
    function ToInteger: Integer; overload;
    function ToInt64: Int64; overload;
    function ToSingle: Single; overload;
    function ToDouble: Double; overload;
    function ToExtended: Extended; overload;
    function ToCharArray: TArray<Char>; overload;
    function ToCharArray(StartIndex, Count: Integer): TArray<Char>; overload;
    function ToLower: string; overload;
    function ToLower(Locale: TLocaleID): string; overload;
    function ToUpper: string; overload;
    function ToUpper(Locale: TLocaleID): string; overload;
    function ToLowerInvariant: string;
    function ToUpperInvariant: string;
    function Trim: string; overload;
    function Trim(const Chars: array of Char): string; overload;
    function TrimLeft: string; overload;
    function TrimLeft(const Chars: array of Char): string; overload;
    function TrimRight: string; overload;
    function TrimRight(const Chars: array of Char): string; overload;
    function TrimStart(const Chars: array of Char): string;
    function TrimEnd(const Chars: array of Char): string;
    property Chars[Index: Integer]: Char readonly;
    property Length: Integer readonly;
  end;

  TBooleanHelper = record helper for Boolean
    function ToInteger: Integer;
    function ToString(UseWords: TUseBoolStrs = TUseBoolStrs.False): string; overload;
    class function Size: Integer; static;
    class function ToString(const Value: Boolean; UseWords: TUseBoolStrs = TUseBoolStrs.False): string; overload;
      static;
    class function Parse(const S: string): Boolean; static;
    class function TryToParse(const S: string; out Value: Boolean): Boolean; static;
  end;

  TCurrencyHelper = record helper for Currency
    function ToString: string; overload;
    function ToString(const Settings: TFormatSettings): string; overload;
    function Ceil: Int64;
    function Floor: Int64;
    function Trunc: Int64;
    function Frac: Currency;
  end;

  TByteHelper = record helper for Byte
    type TValue = Byte;
{$I integer-helper.inc}
  end;

  TShortIntHelper = record helper for ShortInt
    type TValue = ShortInt;
{$I integer-helper.inc}
  end;

  TWordHelper = record helper for Word
    type TValue = Word;
{$I integer-helper.inc}
  end;

  TSmallIntHelper = record helper for SmallInt
    type TValue = SmallInt;
{$I integer-helper.inc}
  end;

  TCardinalHelper = record helper for Cardinal
    type TValue = Cardinal;
{$I integer-helper.inc}
  end;

  TIntegerHelper = record helper for Integer
    type TValue = Integer;
{$I integer-helper.inc}
  end;

  TUInt64Helper = record helper for UInt64
    type TValue = UInt64;
{$I integer-helper.inc}
  end;

  TInt64Helper = record helper for Int64
    type TValue = Int64;
{$I integer-helper.inc}
  end;

  TSingleHelper = record helper for Single
    type TValue = Single;
{$I real-helper.inc}
  end;

  TDoubleHelper = record helper for Double
    type TValue = Double;
{$I real-helper.inc}
  end;

  TExtendedHelper = record helper for Extended
    type TValue = Extended;
{$I real-helper.inc}
  end;

const
  MonthDays: array[Boolean] of TDayTable = ((31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31), (31, 29, 31, 30, 31, 30,
    31, 31, 30, 31, 30, 31));

var
  { How this system writes numbers, dates and times. }
  FormatSettings: TFormatSettings;
  TrueBoolStrs, FalseBoolStrs: array of string;
  LeadBytes: TSysCharSet;
  Win32Platform, Win32MajorVersion, Win32MinorVersion, Win32BuildNumber: Integer;
  Win32CSDVersion: string;

{ Frees the object and sets the variable to nil. }
procedure FreeAndNil(const [ref] Obj: TObject);
function Supports(const Instance: IInterface; const IID: TGUID): Boolean; overload;
function Supports(const Instance: IInterface; const IID: TGUID; out Intf): Boolean; overload;
function Supports(const Instance: TObject; const IID: TGUID): Boolean; overload;
function Supports(const Instance: TObject; const IID: TGUID; out Intf): Boolean; overload;
function Supports(const AClass: TClass; const IID: TGUID): Boolean; overload;
function CreateGUID(out Guid: TGUID): HRESULT;
function StringToGUID(const S: string): TGUID;
function GUIDToString(const Guid: TGUID): string;
function IsEqualGUID(const A, B: TGUID): Boolean;
procedure Abort;
procedure Beep;
procedure OutOfMemoryError;
procedure Sleep(Milliseconds: Cardinal);
procedure RaiseLastOSError; overload;
procedure RaiseLastOSError(LastError: Integer); overload;
procedure RaiseLastOSError(LastError: Integer; const More: string); overload;
procedure CheckOSError(LastError: Integer);
function Win32Check(Succeeded: LongBool): LongBool;
function SysErrorMessage(Code: Cardinal; Module: THandle = 0): string;
procedure ShowException(Raised: TObject; Address: Pointer);
procedure AddExitProc(Routine: TProcedure);
procedure AddTerminateProc(Routine: TTerminateProc);
function CheckWin32Version(Major: Integer; Minor: Integer = 0): Boolean;
function GetEnvironmentVariable(const Name: string): string; overload;
function GetModuleName(Module: HMODULE): string;
function GetFileVersion(const FileName: string): Cardinal;
function GetHomePath: string;
function GetCurrentDir: string;
function SafeLoadLibrary(const FileName: string; ErrorMode: Cardinal = $8000): HMODULE;
function CompareMem(A, B: Pointer; Count: NativeInt): Boolean;
function GrowCollection(OldCapacity, NewCount: NativeInt): NativeInt;
function FindCmdLineSwitch(const Switch: string; IgnoreCase: Boolean): Boolean; overload;
function FindCmdLineSwitch(const Switch: string; const Chars: TSysCharSet; IgnoreCase: Boolean): Boolean; overload;
function FindCmdLineSwitch(const Switch: string): Boolean; overload;
function FindCmdLineSwitch(const Switch: string; var Value: string; IgnoreCase: Boolean = True;
  const Kinds: TCmdLineSwitchTypes = [clstValueNextParam, clstValueAppended]): Boolean; overload;
function UpperCase(const S: string): string; overload;
function UpperCase(const S: string; Locale: TLocaleOptions): string; overload;
function LowerCase(const S: string): string; overload;
function LowerCase(const S: string; Locale: TLocaleOptions): string; overload;
function CompareStr(const A, B: string): Integer; overload;
function CompareStr(const A, B: string; Locale: TLocaleOptions): Integer; overload;
function CompareText(const A, B: string): Integer; overload;
function CompareText(const A, B: string; Locale: TLocaleOptions): Integer; overload;
function SameStr(const A, B: string): Boolean; overload;
function SameStr(const A, B: string; Locale: TLocaleOptions): Boolean; overload;
function SameText(const A, B: string): Boolean; overload;
function SameText(const A, B: string; Locale: TLocaleOptions): Boolean; overload;
function AnsiUpperCase(const S: string): string; overload;
function AnsiLowerCase(const S: string): string; overload;
function Trim(const S: string): string; overload;
function TrimLeft(const S: string): string; overload;
function TrimRight(const S: string): string; overload;
function QuotedStr(const S: string): string; overload;
function WideUpperCase(const S: string): string; overload;
function WideLowerCase(const S: string): string; overload;
function AnsiCompareStr(const A, B: string): Integer; overload;
function AnsiCompareText(const A, B: string): Integer; overload;
function AnsiCompareFileName(const A, B: string): Integer; overload;
function WideCompareStr(const A, B: string): Integer; overload;
function WideCompareText(const A, B: string): Integer; overload;
function AnsiSameStr(const A, B: string): Boolean; overload;
function AnsiSameText(const A, B: string): Boolean; overload;
function SameFileName(const A, B: string): Boolean; overload;
function WideSameStr(const A, B: string): Boolean; overload;
function WideSameText(const A, B: string): Boolean; overload;
function AnsiQuotedStr(const S: string; Quote: Char): string; overload;
function AnsiDequotedStr(const S: string; Quote: Char): string; overload;
function AnsiExtractQuotedStr(var Source: PChar; Quote: Char): string; overload;
function AnsiPos(const Part, S: string): Integer; overload;
function AnsiLastChar(const S: string): PChar; overload;
function AdjustLineBreaks(const S: string; Style: TTextLineBreakStyle = tlbsCRLF): string; overload;
function IsValidIdent(const Name: string; AllowDots: Boolean = False): Boolean;
function WrapText(const Line: string; MaxColumn: Integer = 45): string; overload;
function LastDelimiter(const Delimiters, S: string): Integer; overload;
function FindDelimiter(const Delimiters, S: string; Start: Integer = 1): Integer;
function IsDelimiter(const Delimiters, S: string; Index: Integer): Boolean; overload;
function IsPathDelimiter(const S: string; Index: Integer): Boolean; overload;
function ByteLength(const S: string): Integer; overload;
function CharInSet(C: AnsiChar; const Chars: TSysCharSet): Boolean; overload;
function CharInSet(C: Char; const Chars: TSysCharSet): Boolean; overload;
{ The text with Old replaced by New, the first time or everywhere. }
function StringReplace(const Source, Old, New: string; Flags: TReplaceFlags): string; overload;
{ Fills a pattern such as '%d of %s' with the arguments. }
function Format(const Pattern: string; const Args: array of const): string; overload;
function Format(const Pattern: string; const Args: array of const; const Settings: TFormatSettings): string; overload;
function WideFormat(const Pattern: string; const Args: array of const): string; overload;
function WideFormat(const Pattern: string; const Args: array of const; const Settings: TFormatSettings): string;
  overload;
procedure FmtStr(var Dest: string; const Pattern: string; const Args: array of const); overload;
procedure FmtStr(var Dest: string; const Pattern: string; const Args: array of const;
  const Settings: TFormatSettings); overload;
function LoadStr(Ident: NativeUInt): string;
function BytesOf(const Value: string): TBytes; overload;
function BytesOf(const Value: RawByteString): TBytes; overload;
function BytesOf(const Value: Pointer; Count: Integer): TBytes; overload;
function WideBytesOf(const Value: string): TBytes;
function StringOf(const Bytes: TBytes): string;
function WideStringOf(const Bytes: TBytes): string;
{ The number as text. }
function IntToStr(Value: Integer): string; overload;
function IntToStr(Value: Int64): string; overload;
function UIntToStr(Value: Cardinal): string; overload;
function UIntToStr(Value: UInt64): string; overload;
function IntToHex(Value: Integer): string; overload;
function IntToHex(Value: Integer; Digits: Integer): string; overload;
function IntToHex(Value: Int64): string; overload;
function IntToHex(Value: Int64; Digits: Integer): string; overload;
function IntToHex(Value: UInt64): string; overload;
function IntToHex(Value: UInt64; Digits: Integer): string; overload;
{ The number that the text holds; raises EConvertError when it holds none. }
function StrToInt(const S: string): Integer;
function StrToIntDef(const S: string; Default: Integer): Integer;
function TryStrToInt(const S: string; out Value: Integer): Boolean; overload;
function StrToInt64(const S: string): Int64;
function StrToInt64Def(const S: string; const Default: Int64): Int64;
function TryStrToInt64(const S: string; out Value: Int64): Boolean;
function StrToUInt(const S: string): Cardinal;
function StrToUIntDef(const S: string; const Default: Cardinal): Cardinal;
function TryStrToUInt(const S: string; out Value: Cardinal): Boolean;
function StrToUInt64(const S: string): UInt64;
function StrToUInt64Def(const S: string; const Default: UInt64): UInt64;
function TryStrToUInt64(const S: string; out Value: UInt64): Boolean;
function StrToBool(const S: string): Boolean;
function StrToBoolDef(const S: string; const Default: Boolean): Boolean;
function TryStrToBool(const S: string; out Value: Boolean): Boolean;
function FloatToStr(Value: Extended): string; overload;
function FloatToStr(Value: Extended; const Settings: TFormatSettings): string; overload;
function StrToFloat(const S: string): Extended; overload;
function StrToFloat(const S: string; const Settings: TFormatSettings): Extended; overload;
function StrToFloatDef(const S: string; const Default: Extended): Extended; overload;
function StrToFloatDef(const S: string; const Default: Extended; const Settings: TFormatSettings): Extended; overload;
function TryStrToFloat(const S: string; out Value: Extended): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Extended; const Settings: TFormatSettings): Boolean; overload;
function CurrToStr(Value: Currency): string; overload;
function CurrToStr(Value: Currency; const Settings: TFormatSettings): string; overload;
function StrToCurr(const S: string): Currency; overload;
function StrToCurr(const S: string; const Settings: TFormatSettings): Currency; overload;
function StrToCurrDef(const S: string; const Default: Currency): Currency; overload;
function StrToCurrDef(const S: string; const Default: Currency; const Settings: TFormatSettings): Currency; overload;
function TryStrToCurr(const S: string; out Value: Currency): Boolean; overload;
function TryStrToCurr(const S: string; out Value: Currency; const Settings: TFormatSettings): Boolean; overload;
function DateToStr(Value: TDateTime): string; overload;
function DateToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
function StrToDate(const S: string): TDateTime; overload;
function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToDateDef(const S: string; const Default: TDateTime; const Settings: TFormatSettings): TDateTime; overload;
function TryStrToDate(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
function TimeToStr(Value: TDateTime): string; overload;
function TimeToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
function StrToTime(const S: string): TDateTime; overload;
function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToTimeDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToTimeDef(const S: string; const Default: TDateTime; const Settings: TFormatSettings): TDateTime; overload;
function TryStrToTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
function DateTimeToStr(Value: TDateTime): string; overload;
function DateTimeToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
function StrToDateTime(const S: string): TDateTime; overload;
function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateTimeDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToDateTimeDef(const S: string; const Default: TDateTime; const Settings: TFormatSettings): TDateTime;
  overload;
function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Double): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Double; const Settings: TFormatSettings): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Single): Boolean; overload;
function TryStrToFloat(const S: string; out Value: Single; const Settings: TFormatSettings): Boolean; overload;
function BoolToStr(Value: Boolean; UseWords: Boolean = False): string;
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): string; overload;
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string; overload;
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer): string; overload;
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer; const Settings: TFormatSettings): string;
  overload;
function FormatFloat(const Pattern: string; Value: Extended): string; overload;
function FormatFloat(const Pattern: string; Value: Extended; const Settings: TFormatSettings): string; overload;
function FormatCurr(const Pattern: string; Value: Currency): string; overload;
function FormatCurr(const Pattern: string; Value: Currency; const Settings: TFormatSettings): string; overload;
function FloatToCurr(const Value: Extended): Currency;
function FloatToDateTime(const Value: Extended): TDateTime;
function FormatDateTime(const Pattern: string; Value: TDateTime): string; overload;
function FormatDateTime(const Pattern: string; Value: TDateTime; const Settings: TFormatSettings): string; overload;
procedure DateTimeToString(var Dest: string; const Pattern: string; Value: TDateTime); overload;
procedure DateTimeToString(var Dest: string; const Pattern: string; Value: TDateTime;
  const Settings: TFormatSettings); overload;
{ The date and time at this moment. }
function Now: TDateTime;
function Date: TDateTime;
function Time: TDateTime;
function GetTime: TDateTime;
function CurrentYear: Word;
function EncodeDate(Year, Month, Day: Word): TDateTime;
function EncodeTime(Hour, Minute, Second, Millisecond: Word): TDateTime;
function TryEncodeDate(Year, Month, Day: Word; out Date: TDateTime): Boolean;
function TryEncodeTime(Hour, Minute, Second, Millisecond: Word; out Time: TDateTime): Boolean;
procedure DecodeDate(const Value: TDateTime; var Year, Month, Day: Word);
procedure DecodeTime(const Value: TDateTime; var Hour, Minute, Second, Millisecond: Word);
function DayOfWeek(const Value: TDateTime): Word;
function IncMonth(const Value: TDateTime; Months: Integer = 1): TDateTime;
function IsLeapYear(Year: Word): Boolean;
procedure ReplaceTime(var Value: TDateTime; const Part: TDateTime);
procedure ReplaceDate(var Value: TDateTime; const Part: TDateTime);
function DateTimeToTimeStamp(Value: TDateTime): TTimeStamp;
function TimeStampToDateTime(const Stamp: TTimeStamp): TDateTime;
function FileDateToDateTime(FileDate: LongInt): TDateTime;
function DateTimeToFileDate(Value: TDateTime): LongInt;
function FileExists(const Path: string; FollowLink: Boolean = True): Boolean;
function DirectoryExists(const Path: string; FollowLink: Boolean = True): Boolean;
function ForceDirectories(const Path: string): Boolean;
function CreateDir(const Path: string): Boolean;
function RemoveDir(const Path: string): Boolean;
function SetCurrentDir(const Path: string): Boolean;
function FileIsReadOnly(const Path: string): Boolean;
function IsRelativePath(const Path: string): Boolean;
function DeleteFile(const Path: string): Boolean;
function RenameFile(const OldName, NewName: string): Boolean;
function FileSetReadOnly(const Path: string; ReadOnly: Boolean): Boolean;
function FileGetAttr(const Path: string; FollowLink: Boolean = True): Integer;
function FileSetAttr(const Path: string; Attributes: Integer; FollowLink: Boolean = True): Integer;
function FileAge(const Path: string): LongInt; overload;
function FileAge(const Path: string; out Time: TDateTime; FollowLink: Boolean = True): Boolean; overload;
function FileSearch(const Name, Folders: string): string;
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;
function ExtractFilePath(const Path: string): string; overload;
function ExtractFileDir(const Path: string): string; overload;
function ExtractFileDrive(const Path: string): string; overload;
function ExtractFileName(const Path: string): string; overload;
function ExtractFileExt(const Path: string): string; overload;
function ExpandFileName(const Path: string): string; overload;
function ExpandUNCFileName(const Path: string): string; overload;
function ExtractShortPathName(const Path: string): string; overload;
function IncludeTrailingPathDelimiter(const Path: string): string; overload;
function ExcludeTrailingPathDelimiter(const Path: string): string; overload;
function IncludeTrailingBackslash(const Path: string): string; overload;
function ExcludeTrailingBackslash(const Path: string): string; overload;
function ChangeFileExt(const Path, Extension: string): string; overload;
function ChangeFilePath(const Path, Folder: string): string; overload;
function ExtractRelativePath(const Base, Path: string): string; overload;
function FindFirst(const Pattern: string; Attributes: Integer; var Found: TSearchRec): Integer;
function FindNext(var Found: TSearchRec): Integer;
procedure FindClose(var Found: TSearchRec);
function FileOpen(const Path: string; Mode: LongWord): THandle;
function FileCreate(const Path: string): THandle; overload;
function FileRead(Handle: THandle; var Buffer; Count: LongWord): Integer; overload;
function FileWrite(Handle: THandle; const Buffer; Count: LongWord): Integer; overload;
function FileSeek(Handle: THandle; const Offset: Integer; Origin: Integer): Integer; overload;
function FileSeek(Handle: THandle; const Offset: Int64; Origin: Integer): Int64; overload;
procedure FileClose(Handle: THandle);
function StrLen(const S: PAnsiChar): Cardinal; overload;
function StrLen(const S: PChar): Cardinal; overload;
function StrEnd(const S: PAnsiChar): PAnsiChar; overload;
function StrEnd(const S: PChar): PChar; overload;
function StrNew(const S: PAnsiChar): PAnsiChar; overload;
function StrNew(const S: PChar): PChar; overload;
function StrUpper(const S: PAnsiChar): PAnsiChar; overload;
function StrUpper(const S: PChar): PChar; overload;
function StrLower(const S: PAnsiChar): PAnsiChar; overload;
function StrLower(const S: PChar): PChar; overload;
function StrCopy(const A, B: PAnsiChar): PAnsiChar; overload;
function StrCopy(const A, B: PChar): PChar; overload;
function StrECopy(const A, B: PAnsiChar): PAnsiChar; overload;
function StrECopy(const A, B: PChar): PChar; overload;
function StrCat(const A, B: PAnsiChar): PAnsiChar; overload;
function StrCat(const A, B: PChar): PChar; overload;
function StrPos(const A, B: PAnsiChar): PAnsiChar; overload;
function StrPos(const A, B: PChar): PChar; overload;
function StrLCopy(Dest: PAnsiChar; const Source: PAnsiChar; Count: Cardinal): PAnsiChar; overload;
function StrLCopy(Dest: PChar; const Source: PChar; Count: Cardinal): PChar; overload;
function StrMove(Dest: PAnsiChar; const Source: PAnsiChar; Count: Cardinal): PAnsiChar; overload;
function StrMove(Dest: PChar; const Source: PChar; Count: Cardinal): PChar; overload;
function StrLCat(Dest: PAnsiChar; const Source: PAnsiChar; Count: Cardinal): PAnsiChar; overload;
function StrLCat(Dest: PChar; const Source: PChar; Count: Cardinal): PChar; overload;
function StrPCopy(Dest: PAnsiChar; const Source: AnsiString): PAnsiChar; overload;
function StrPCopy(Dest: PChar; const Source: string): PChar; overload;
function StrPLCopy(Dest: PAnsiChar; const Source: AnsiString; Count: Cardinal): PAnsiChar; overload;
function StrPLCopy(Dest: PChar; const Source: string; Count: Cardinal): PChar; overload;
function StrComp(const A, B: PAnsiChar): Integer; overload;
function StrComp(const A, B: PChar): Integer; overload;
function StrIComp(const A, B: PAnsiChar): Integer; overload;
function StrIComp(const A, B: PChar): Integer; overload;
function AnsiStrComp(const A, B: PAnsiChar): Integer; overload;
function AnsiStrComp(const A, B: PChar): Integer; overload;
function AnsiStrIComp(const A, B: PAnsiChar): Integer; overload;
function AnsiStrIComp(const A, B: PChar): Integer; overload;
function StrLComp(const A, B: PAnsiChar; Count: Cardinal): Integer; overload;
function StrLComp(const A, B: PChar; Count: Cardinal): Integer; overload;
function StrLIComp(const A, B: PAnsiChar; Count: Cardinal): Integer; overload;
function StrLIComp(const A, B: PChar; Count: Cardinal): Integer; overload;
function AnsiStrLComp(const A, B: PAnsiChar; Count: Cardinal): Integer; overload;
function AnsiStrLComp(const A, B: PChar; Count: Cardinal): Integer; overload;
function AnsiStrLIComp(const A, B: PAnsiChar; Count: Cardinal): Integer; overload;
function AnsiStrLIComp(const A, B: PChar; Count: Cardinal): Integer; overload;
function StrScan(const S: PAnsiChar; C: AnsiChar): PAnsiChar; overload;
function StrScan(const S: PChar; C: Char): PChar; overload;
function StrRScan(const S: PAnsiChar; C: AnsiChar): PAnsiChar; overload;
function StrRScan(const S: PChar; C: Char): PChar; overload;
function StrPas(const S: PAnsiChar): AnsiString; overload;
function StrPas(const S: PChar): string; overload;
function StrAlloc(Size: Cardinal): PChar;
procedure StrDispose(S: PAnsiChar); overload;
procedure StrDispose(S: PChar); overload;

implementation

end.
