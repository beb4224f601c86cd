{ The names that every program can use. The basic types and intrinsics such as WriteLn are built into the checker. }
unit System;

{$mode objfpc}{$modeswitch advancedrecords}

interface

const
  { The greatest value of Integer in the modes where it has 16 bits. }
  MaxInt = 32767;
  MaxSmallint = 32767;
  { The greatest value of LongInt. }
  MaxLongint = 2147483647;
  MaxPathLen = 4096;
  MaxExitCode = 255;
  MaxSIntValue = High({$ifdef CPU64}Int64{$else}LongInt{$endif});
  MaxUIntValue = High({$ifdef CPU64}QWord{$else}LongWord{$endif});
  DefaultStackSize = 4194304;
{$ifdef WINDOWS}
  { The characters that end a line on this system. }
  LineEnding = #13#10;
  DirectorySeparator = '\';
  DriveSeparator = ':';
  PathSeparator = ';';
  SharedSuffix = 'dll';
{$else}
  { The characters that end a line on this system. }
  LineEnding = #10;
  DirectorySeparator = '/';
  DriveSeparator = '';
  PathSeparator = ':';
  SharedSuffix = {$ifdef DARWIN}'dylib'{$else}'so'{$endif};
{$endif}
  sLineBreak = LineEnding;
  ExtensionSeparator = '.';
  AllFilesMask = '*';
  LFNSupport = True;
  UnusedHandle = -1;
  StdInputHandle = 0;
  StdOutputHandle = 1;
  StdErrorHandle = 2;
  fmClosed = $D7B0; fmInput = $D7B1; fmOutput = $D7B2; fmInOut = $D7B3; fmAppend = $D7B4;
  CP_ACP = 0; CP_OEMCP = 1; CP_UTF16 = 1200; CP_UTF16BE = 1201; CP_ASCII = 20127;
  CP_UTF7 = 65000; CP_UTF8 = 65001; CP_NONE = $FFFF;
  S_OK = 0;
  S_FALSE = 1;
  E_NOINTERFACE = LongInt($80004002);
  E_UNEXPECTED = LongInt($8000FFFF);
  E_NOTIMPL = LongInt($80004001);

  vtInteger = 0; vtBoolean = 1; vtChar = 2; vtExtended = 3; vtString = 4; vtPointer = 5; vtPChar = 6;
  vtObject = 7; vtClass = 8; vtWideChar = 9; vtPWideChar = 10; vtAnsiString = 11; vtCurrency = 12;
  vtVariant = 13; vtInterface = 14; vtWideString = 15; vtInt64 = 16; vtQWord = 17; vtUnicodeString = 18;

  varEmpty = 0; varNull = 1; varSmallInt = 2; varInteger = 3; varSingle = 4; varDouble = 5; varCurrency = 6;
  varDate = 7; varOleStr = 8; varDispatch = 9; varError = 10; varBoolean = 11; varVariant = 12; varUnknown = 13;
  varShortInt = 16; varByte = 17; varWord = 18; varLongWord = 19; varInt64 = 20; varQWord = 21; varUInt64 = 21;
  varDecimal = 14; varRecord = 36; varStrArg = $48; varUStrArg = $49;
  varString = $100; varAny = $101; varUString = $102; varTypeMask = $FFF; varArray = $2000; varByRef = $4000;

type
  { A whole number of 16 bits; of 32 in the modes objfpc and delphi. }
  Integer = SmallInt;
  { A whole number from 0 to 4294967295. }
  Cardinal = LongWord;
  DWord = LongWord;
  { A number with a fraction, good to about 15 digits. }
  Real = type Double;
  Real48 = array[0..5] of Byte;
  ValReal = Extended;
  Int8 = ShortInt; Int16 = SmallInt; Int32 = LongInt;
  UInt8 = Byte; UInt16 = Word; UInt32 = LongWord; UInt64 = QWord;
{$ifdef CPU64}
  SizeInt = Int64;
  SizeUInt = QWord;
{$else}
  SizeInt = LongInt;
  SizeUInt = LongWord;
{$endif}
  PtrInt = SizeInt; PtrUInt = SizeUInt; NativeInt = SizeInt; NativeUInt = SizeUInt;
  IntPtr = SizeInt; UIntPtr = SizeUInt; ValSInt = SizeInt; ValUInt = SizeUInt;
  CodePointer = Pointer;
  HResult = type LongInt;
{$ifdef WINDOWS}
  THandle = PtrUInt;
{$else}
  THandle = LongInt;
{$endif}
  TThreadID = PtrUInt;
  HModule = PtrUInt;
  { Days since 30 December 1899; the fraction is the time of day. }
  TDateTime = type Double;
  TDate = type TDateTime;
  TTime = type TDateTime;
  AnsiChar = Char;
  UnicodeChar = WideChar;
  UCS2Char = WideChar;
  UCS4Char = type 0..$10FFFF;
  UCS4String = array of UCS4Char;
  UTF8String = type AnsiString(CP_UTF8);
  RawByteString = type AnsiString(CP_NONE);
  TSystemCodePage = Word;
  TextFile = Text;

  { The address of characters that end with #0. }
  PChar = ^Char;
  PAnsiChar = PChar; PPChar = ^PChar; PPAnsiChar = PPChar;
  PWideChar = ^WideChar; PUnicodeChar = ^UnicodeChar; PPWideChar = ^PWideChar;
  PByte = ^Byte; PShortInt = ^ShortInt; PWord = ^Word; PSmallInt = ^SmallInt; PInteger = ^Integer;
  PLongInt = ^LongInt; PLongWord = ^LongWord; PCardinal = ^Cardinal; PDWord = ^DWord;
  PInt64 = ^Int64; PQWord = ^QWord; PUInt64 = ^UInt64; PUInt32 = PDWord; PInt32 = PLongInt;
  PSizeInt = ^SizeInt; PPtrInt = ^PtrInt; PPtrUInt = ^PtrUInt; PNativeInt = ^NativeInt; PNativeUInt = ^NativeUInt;
  PSingle = ^Single; PDouble = ^Double; PExtended = ^Extended; PComp = ^Comp; PCurrency = ^Currency;
  PBoolean = ^Boolean; PWordBool = ^WordBool; PLongBool = ^LongBool; PDateTime = ^TDateTime;
  PInt8 = PShortInt; PInt16 = PSmallInt; PUInt8 = PByte; PUInt16 = PWord; PSizeUInt = ^SizeUInt; PPByte = ^PByte;
  PPointer = ^Pointer; PCodePointer = ^CodePointer; PText = ^Text; PVariant = ^Variant; POleVariant = ^OleVariant;
  PShortString = ^ShortString; PAnsiString = ^AnsiString; PWideString = ^WideString; PUnicodeString = ^UnicodeString;

  TPCharArray = packed array[0..$FFFFFFF] of PChar;
  PPCharArray = ^TPCharArray;
  TProcedure = procedure;
  TBoundArray = array of SizeInt;
  TTextLineBreakStyle = (tlbsLF, tlbsCRLF, tlbsCR);
  TTypeKind = (tkUnknown, tkInteger, tkChar, tkEnumeration, tkFloat, tkSet, tkMethod, tkSString, tkLString,
    tkAString, tkWString, tkVariant, tkArray, tkRecord, tkInterface, tkClass, tkObject, tkWChar, tkBool, tkInt64,
    tkQWord, tkDynArray, tkInterfaceRaw, tkProcVar, tkUString, tkUChar, tkHelper, tkFile, tkClassRef, tkPointer);
  TFPURoundingMode = (rmNearest, rmDown, rmUp, rmTruncate);
  TFPUPrecisionMode = (pmSingle, pmReserved, pmDouble, pmExtended);
  TFPUException = (exInvalidOp, exDenormalized, exZeroDivide, exOverflow, exUnderflow, exPrecision);
  TFPUExceptionMask = set of TFPUException;
  TRuntimeError = (reNone, reOutOfMemory, reInvalidPtr, reDivByZero, reRangeError, reIntOverflow, reInvalidOp,
    reZeroDivide, reOverflow, reUnderflow, reInvalidCast, reAccessViolation, rePrivInstruction, reControlBreak,
    reStackOverflow, reVarTypeCast, reVarInvalidOp, reVarDispatch, reVarArrayCreate, reVarNotArray,
    reVarArrayBounds, reAssertionFailed, reExternalException, reIntfCastError, reSafeCallError);

  TextBuf = array[0..255] of Char;
  TTextBuf = TextBuf;
  TLineEndStr = string[3];
  TextRec = record
    Handle: THandle;
    Mode: LongInt;
    BufSize, BufPos, BufEnd: SizeInt;
    BufPtr: ^TextBuf;
    OpenFunc, InOutFunc, FlushFunc, CloseFunc: CodePointer;
    UserData: array[1..32] of Byte;
    Name: array[0..255] of Char;
    LineEnd: string[3];
    Buffer: TextBuf;
  end;
  FileRec = record
    Handle: THandle;
    Mode: LongInt;
    RecSize: SizeInt;
    UserData: array[1..32] of Byte;
    Name: array[0..255] of Char;
  end;
  THeapStatus = record
    TotalAddrSpace, TotalUncommitted, TotalCommitted, TotalAllocated, TotalFree: Cardinal;
    FreeSmall, FreeBig, Unused, Overhead, HeapErrorCode: Cardinal;
  end;
  TFPCHeapStatus = record
    MaxHeapSize, MaxHeapUsed, CurrHeapSize, CurrHeapUsed, CurrHeapFree: PtrUInt;
  end;
  PJmp_buf = ^jmp_buf;
  jmp_buf = record
    Registers: array[0..7] of PtrUInt;
  end;

  TMethod = record
    Code: CodePointer;
    Data: Pointer;
  end;
  PMethod = ^TMethod;

  PGuid = ^TGuid;
  { A 128-bit number that identifies an interface. }
  TGuid = packed record
    case Integer of
      1: (Data1: DWord; Data2, Data3: Word; Data4: array[0..7] of Byte);
      2: (D1: DWord; D2, D3: Word; D4: array[0..7] of Byte);
      3: (time_low: DWord; time_mid, time_hi_and_version: Word; clock_seq_hi_and_reserved, clock_seq_low: Byte;
        node: array[0..5] of Byte);
  end;

  PInterfaceEntry = ^TInterfaceEntry;
  TInterfaceEntry = record
    IID: PGuid;
    IIDStr: PShortString;
    VTable: Pointer;
    IOffset: SizeUInt;
  end;
  PInterfaceTable = ^TInterfaceTable;
  TInterfaceTable = record
    EntryCount: SizeUInt;
    Entries: array[0..0] of TInterfaceEntry;
  end;

  TObject = class;
  TClass = class of TObject;
  PClass = ^TClass;

  { The ancestor of every class. }
  TObject = class
  public
    { Makes a new object whose fields are all zero. }
    constructor Create;
    { Override it to release what the object owns; call Free rather than this. }
    destructor Destroy; virtual;
    { Destroys the object, unless the reference is nil. }
    procedure Free;
    class function NewInstance: TObject; virtual;
    procedure FreeInstance; virtual;
    class function InitInstance(Instance: Pointer): TObject;
    procedure CleanupInstance;
    procedure AfterConstruction; virtual;
    procedure BeforeDestruction; virtual;
    function SafeCallException(ExceptObject: TObject; ExceptAddr: CodePointer): HResult; virtual;
    procedure Dispatch(var Message); virtual;
    procedure DispatchStr(var Message); virtual;
    procedure DefaultHandler(var Message); virtual;
    procedure DefaultHandlerStr(var Message); virtual;
    class function ClassType: TClass;
    class function ClassInfo: Pointer;
    { The name of the object's actual class. }
    class function ClassName: ShortString;
    class function ClassNameIs(const Name: ShortString): Boolean;
    class function ClassParent: TClass;
    class function InstanceSize: SizeInt;
    { Whether the class is AClass or descends from it. }
    class function InheritsFrom(AClass: TClass): Boolean;
    class function MethodAddress(const Name: ShortString): CodePointer;
    class function MethodName(Address: CodePointer): ShortString;
    class function UnitName: AnsiString;
    class function QualifiedClassName: AnsiString;
    function FieldAddress(const Name: ShortString): Pointer;
    function GetInterface(const IID: TGuid; out Obj): Boolean;
    function GetInterface(const IIDStr: ShortString; out Obj): Boolean;
    function GetInterfaceByStr(const IIDStr: ShortString; out Obj): Boolean;
    function GetInterfaceWeak(const IID: TGuid; out Obj): Boolean;
    class function GetInterfaceEntry(const IID: TGuid): PInterfaceEntry;
    class function GetInterfaceEntryByStr(const IIDStr: ShortString): PInterfaceEntry;
    class function GetInterfaceTable: PInterfaceTable;
    function Equals(Obj: TObject): Boolean; virtual;
    function GetHashCode: PtrInt; virtual;
    function ToString: AnsiString; virtual;
  end;

  { The ancestor of every reference-counted interface. }
  IUnknown = interface
    ['{00000000-0000-0000-C000-000000000046}']
    {$I unknown.inc}
  end;
  IInterface = IUnknown;
  IInvokable = interface(IInterface)
  end;
  IDispatch = interface(IUnknown)
    ['{00020400-0000-0000-C000-000000000046}']
    function GetTypeInfoCount(out Count: LongInt): HResult; stdcall;
    function GetTypeInfo(Index, LocaleID: LongInt; out TypeInfo): HResult; stdcall;
    function GetIDsOfNames(const IID: TGuid; Names: Pointer; NameCount, LocaleID: LongInt;
      DispIDs: Pointer): HResult; stdcall;
    function Invoke(DispID: LongInt; const IID: TGuid; LocaleID: LongInt; Flags: Word; var Params;
      VarResult, ExcepInfo, ArgErr: Pointer): HResult; stdcall;
  end;
  IEnumerator = interface(IInterface)
    function GetCurrent: TObject;
    function MoveNext: Boolean;
    procedure Reset;
    property Current: TObject read GetCurrent;
  end;
  IEnumerable = interface(IInterface)
    function GetEnumerator: IEnumerator;
  end;

  { An object that frees itself when the last interface reference to it goes. }
  TInterfacedObject = class(TObject, IUnknown)
  protected
    FRefCount: LongInt;
    {$I unknown.inc}
  public
    property RefCount: LongInt read FRefCount;
  end;
  TInterfacedClass = class of TInterfacedObject;

  TAggregatedObject = class(TObject)
  private
    function GetController: IUnknown;
  protected
    {$I unknown.inc}
  public
    constructor Create(const AController: IUnknown);
    property Controller: IUnknown read GetController;
  end;
  TContainedObject = class(TAggregatedObject, IInterface)
  end;

  PVarRec = ^TVarRec;
  { One element of an array of const; VType says which field holds the value. }
  TVarRec = record
    case VType: SizeInt of
      vtInteger: (VInteger: LongInt);
      vtBoolean: (VBoolean: Boolean);
      vtChar: (VChar: Char);
      vtWideChar: (VWideChar: WideChar);
      vtExtended: (VExtended: PExtended);
      vtString: (VString: PShortString);
      vtPointer: (VPointer: Pointer);
      vtPChar: (VPChar: PChar);
      vtObject: (VObject: TObject);
      vtClass: (VClass: TClass);
      vtPWideChar: (VPWideChar: PWideChar);
      vtAnsiString: (VAnsiString: Pointer);
      vtCurrency: (VCurrency: PCurrency);
      vtVariant: (VVariant: PVariant);
      vtInterface: (VInterface: Pointer);
      vtWideString: (VWideString: Pointer);
      vtInt64: (VInt64: PInt64);
      vtQWord: (VQWord: PQWord);
      vtUnicodeString: (VUnicodeString: Pointer);
  end;

  TVarType = Word;
  PVarData = ^TVarData;
  TVarData = packed record
    VType: TVarType;
    Reserved: array[1..3] of Word;
    case Integer of
      varSmallInt: (VSmallInt: SmallInt);
      varInteger: (VInteger: LongInt);
      varSingle: (VSingle: Single);
      varDouble: (VDouble: Double);
      varCurrency: (VCurrency: Currency);
      varDate: (VDate: TDateTime);
      varOleStr: (VOleStr: PWideChar);
      varBoolean: (VBoolean: WordBool);
      varByte: (VByte: Byte);
      varInt64: (VInt64: Int64);
      varString: (VString: Pointer);
      varByRef: (VPointer: Pointer);
      varAny: (VPointers: array[0..1] of Pointer);
  end;

var
  { The standard input, which Read and ReadLn use when no file is named. }
  Input: Text;
  { The standard output, which Write and WriteLn use when no file is named. }
  Output: Text;
  StdOut, StdErr, ErrOutput: Text;
  { The number that the program gives the system when it ends. }
  ExitCode: LongInt;
  { The state of the random number generator; the same value gives the same numbers. }
  RandSeed: Cardinal;
  { How Reset opens typed and untyped files: 0 to read, 1 to write, 2 for both. }
  FileMode: Byte;
  InOutRes, ErrorCode: Word;
  ExitProc, ErrorAddr: CodePointer;
  IsConsole, IsLibrary, ReturnNilIfGrowHeapFails: Boolean;
  IsMultiThread: LongBool;
  ArgC: LongInt;
  ArgV, EnvP: PPChar;
  CmdLine: PChar;
  StackBottom: Pointer;
  StackLength: SizeUInt;
  Test8086, Test8087: Byte;
  MainThreadID: TThreadID;
  DefaultSystemCodePage, DefaultFileSystemCodePage, DefaultRTLFileSystemCodePage: TSystemCodePage;
  DefaultTextLineBreakStyle: TTextLineBreakStyle;

{$I turbo.inc}

{ The number without its sign. }
function Abs(X: LongInt): LongInt;
function Abs(X: Int64): Int64;
function Abs(X: ValReal): ValReal;
{ The number times itself. }
function Sqr(X: LongInt): LongInt;
function Sqr(X: Int64): Int64;
function Sqr(X: QWord): QWord;
function Sqr(X: ValReal): ValReal;
{ The square root of a number that is not negative. }
function Sqrt(X: ValReal): ValReal;
{ Whether the number leaves a remainder when divided by 2. }
function Odd(X: LongInt): Boolean;
function Odd(X: LongWord): Boolean;
function Odd(X: Int64): Boolean;
function Odd(X: QWord): Boolean;
{ The ratio of a circle's length to its diameter, 3.14159... }
function Pi: ValReal;
{ The sine of an angle in radians. }
function Sin(X: ValReal): ValReal;
{ The cosine of an angle in radians. }
function Cos(X: ValReal): ValReal;
{ The angle, in radians, whose tangent is X. }
function ArcTan(X: ValReal): ValReal;
{ The number e raised to the power X. }
function Exp(X: ValReal): ValReal;
{ The natural logarithm of a positive number. }
function Ln(X: ValReal): ValReal;
{ The part before the decimal point, still as a real number. }
function Int(X: ValReal): ValReal;
{ The part after the decimal point. }
function Frac(X: ValReal): ValReal;
{ The nearest whole number; a half goes to the even neighbour. }
function Round(X: ValReal): Int64;
{ The whole number left when the fraction is cut off. }
function Trunc(X: ValReal): Int64;
{ A random whole number from 0 to Limit - 1. }
function Random(Limit: LongInt): LongInt;
function Random(Limit: Int64): Int64;
{ A random real number, at least 0 and less than 1. }
function Random: Extended;
{ Makes Random give other numbers on each run. Call it once, at the start. }
procedure Randomize;
function Real2Double(R: Real48): Double;
function FPower10(X: Extended; Exponent: LongInt): Extended;
function FMASingle(A, B, Addend: Single): Single;
function FMADouble(A, B, Addend: Double): Double;
function FMAExtended(A, B, Addend: Extended): Extended;
operator :=(R: Real48): Double;
operator :=(R: Real48): Extended;

{$I system-bits.inc}

{ The character that has this code. }
function Chr(Code: Byte): Char;
{ The same with Latin letters in upper case. }
function UpCase(C: Char): Char;
function UpCase(const S: ShortString): ShortString;
function UpCase(const S: AnsiString): AnsiString;
function UpCase(C: UnicodeChar): UnicodeChar;
function UpCase(const S: UnicodeString): UnicodeString;
{ The same with Latin letters in lower case. }
function LowerCase(C: Char): Char;
function LowerCase(const S: ShortString): ShortString;
function LowerCase(const S: AnsiString): AnsiString;
function LowerCase(C: UnicodeChar): UnicodeChar;
function LowerCase(const S: UnicodeString): UnicodeString;
{ Where Part first occurs in S, counting from 1; 0 when it does not occur. }
function Pos(const Part: ShortString; const S: ShortString; Offset: SizeInt = 1): SizeInt;
function Pos(Part: Char; const S: ShortString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: ShortString; S: Char; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: ShortString; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: RawByteString; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
function Pos(Part: Char; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: UnicodeString; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
function Pos(Part: Char; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
function Pos(Part: UnicodeChar; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
function Pos(Part: UnicodeChar; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: RawByteString; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: UnicodeString; const S: RawByteString; Offset: SizeInt = 1): SizeInt;
function Pos(const Part: ShortString; const S: UnicodeString; Offset: SizeInt = 1): SizeInt;
{ A string of Count spaces. }
function Space(Count: Byte): ShortString;
{ A string of Count copies of a character. }
function StringOfChar(C: Char; Count: SizeInt): AnsiString;
{ The number in base 16, with exactly this many digits. }
function HexStr(Value: LongInt; Digits: Byte): ShortString;
function HexStr(Value: Int64; Digits: Byte): ShortString;
function HexStr(Value: QWord; Digits: Byte): ShortString;
function HexStr(Value: Pointer): ShortString;
{ The number in base 8, with exactly this many digits. }
function OctStr(Value: LongInt; Digits: Byte): ShortString;
function OctStr(Value: Int64; Digits: Byte): ShortString;
function OctStr(Value: QWord; Digits: Byte): ShortString;
{ The number in base 2, with exactly this many digits. }
function BinStr(Value: LongInt; Digits: Byte): ShortString;
function BinStr(Value: Int64; Digits: Byte): ShortString;
function BinStr(Value: QWord; Digits: Byte): ShortString;
function StrPas(P: PChar): ShortString;
function StrLen(P: PChar): SizeInt;
procedure SetString(out S: ShortString; Buffer: PChar; Len: SizeInt);
procedure SetString(out S: AnsiString; Buffer: PChar; Len: SizeInt);
procedure SetString(out S: UnicodeString; Buffer: PWideChar; Len: SizeInt);
procedure SetString(out S: UnicodeString; Buffer: PChar; Len: SizeInt);
procedure UniqueString(var S: RawByteString);
procedure UniqueString(var S: UnicodeString);
function UTF8Encode(const S: RawByteString): RawByteString;
function UTF8Encode(const S: UnicodeString): RawByteString;
function UTF8Decode(const S: RawByteString): UnicodeString;
function UTF8ToString(const S: RawByteString): UnicodeString;
function AnsiToUtf8(const S: RawByteString): RawByteString;
function Utf8ToAnsi(const S: RawByteString): RawByteString;
function WideCharToString(S: PWideChar): UnicodeString;
function StringToWideChar(const Source: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
function StringCodePage(const S: RawByteString): TSystemCodePage;
function StringRefCount(const S: RawByteString): SizeInt;
procedure SetCodePage(var S: RawByteString; CodePage: TSystemCodePage; Convert: Boolean = True);
procedure SetMultiByteConversionCodePage(CodePage: TSystemCodePage);
procedure SetMultiByteFileSystemCodePage(CodePage: TSystemCodePage);
procedure SetMultiByteRTLFileSystemCodePage(CodePage: TSystemCodePage);
function StringElementSize(const S: RawByteString): Word;
function StringElementSize(const S: UnicodeString): Word;
function ShortCompareText(const A, B: ShortString): SizeInt;
function StringToUnicodeChar(const Source: RawByteString; Dest: PWideChar; DestSize: SizeInt): PWideChar;
function UnicodeCharToString(S: PWideChar): UnicodeString;
function WideCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
procedure WideCharToStrVar(S: PWideChar; out Dest: AnsiString);
procedure WideCharToStrVar(S: PWideChar; out Dest: UnicodeString);
procedure WideCharLenToStrVar(S: PWideChar; Len: SizeInt; out Dest: AnsiString);
procedure WideCharLenToStrVar(S: PWideChar; Len: SizeInt; out Dest: UnicodeString);
function WideStringToUCS4String(const S: WideString): UCS4String;
function UCS4StringToWideString(const S: UCS4String): WideString;
function UnicodeCharLenToString(S: PWideChar; Len: SizeInt): UnicodeString;
procedure UnicodeCharToStrVar(S: PWideChar; out Dest: AnsiString);
procedure UnicodeCharLenToStrVar(S: PWideChar; Len: SizeInt; out Dest: AnsiString);
procedure UnicodeCharLenToStrVar(S: PWideChar; Len: SizeInt; out Dest: UnicodeString);
function UnicodeStringToUCS4String(const S: UnicodeString): UCS4String;
function UCS4StringToUnicodeString(const S: UCS4String): UnicodeString;
function UnicodeToUtf8(Dest: PChar; Source: PWideChar; DestSize: SizeInt): SizeInt;
function UnicodeToUtf8(Dest: PChar; DestSize: SizeUInt; Source: PWideChar; SourceSize: SizeUInt): SizeUInt;
function Utf8ToUnicode(Dest: PWideChar; Source: PChar; DestSize: SizeInt): SizeInt;
function Utf8ToUnicode(Dest: PWideChar; DestSize: SizeUInt; Source: PChar; SourceSize: SizeUInt): SizeUInt;
{ How many bytes the UTF-8 character at P takes. }
function Utf8CodePointLen(P: PChar; Available: SizeInt; WithAccents: Boolean): SizeInt;
function ToSingleByteFileSystemEncodedFileName(const Path: UnicodeString): RawByteString;
function StringToPPChar(var S: AnsiString; Spare: Integer): PPChar;
function StringToPPChar(S: PChar; Spare: Integer): PPChar;
function ArrayStringToPPChar(const Items: array of AnsiString; Spare: LongInt): PPChar;

{$I system-files.inc}

{ Sets Count bytes, from the start of X, to Value. }
procedure FillChar(var X; Count: SizeInt; Value: Byte);
procedure FillChar(var X; Count: SizeInt; Value: Char);
procedure FillChar(var X; Count: SizeInt; Value: Boolean);
procedure FillByte(var X; Count: SizeInt; Value: Byte);
{ Sets Count 2-byte elements to Value. }
procedure FillWord(var X; Count: SizeInt; Value: Word);
{ Sets Count 4-byte elements to Value. }
procedure FillDWord(var X; Count: SizeInt; Value: DWord);
{ Sets Count 8-byte elements to Value. }
procedure FillQWord(var X; Count: SizeInt; Value: QWord);
{ Copies Count bytes from Source to Dest; the two may overlap. }
procedure Move(const Source; var Dest; Count: SizeInt);
function CompareByte(const A, B; Count: SizeInt): SizeInt;
function CompareChar(const A, B; Count: SizeInt): SizeInt;
function CompareWord(const A, B; Count: SizeInt): SizeInt;
function CompareDWord(const A, B; Count: SizeInt): SizeInt;
function IndexByte(const Buffer; Count: SizeInt; Value: Byte): SizeInt;
function IndexChar(const Buffer; Count: SizeInt; Value: Char): SizeInt;
function IndexWord(const Buffer; Count: SizeInt; Value: Word): SizeInt;
function IndexDWord(const Buffer; Count: SizeInt; Value: DWord): SizeInt;
function IndexQWord(const Buffer; Count: SizeInt; Value: QWord): SizeInt;
procedure MoveChar0(const Source; var Dest; Count: SizeInt);
function CompareChar0(const A, B; Count: SizeInt): SizeInt;
function IndexChar0(const Buffer; Count: SizeInt; Value: Char): SizeInt;
procedure InitializeArray(Items, TypeInfo: Pointer; Count: SizeInt);
procedure FinalizeArray(Items, TypeInfo: Pointer; Count: SizeInt);
procedure CopyArray(Dest, Source, TypeInfo: Pointer; Count: SizeInt);
procedure DynArraySetLength(var Items: Pointer; TypeInfo: Pointer; Dimensions: SizeInt; Lengths: PSizeInt);
procedure DynArrayClear(var Items: Pointer; TypeInfo: Pointer);
function DynArraySize(Items: Pointer): SizeInt;
function DynArrayDim(TypeInfo: Pointer): Integer;
{ Takes Size bytes from the heap. Give them back with FreeMem. }
procedure GetMem(out P: Pointer; Size: PtrUInt);
function GetMem(Size: PtrUInt): Pointer;
{ Gives back memory that GetMem took. }
procedure FreeMem(P: Pointer; Size: PtrUInt);
function FreeMem(P: Pointer): PtrUInt;
function AllocMem(Size: PtrUInt): Pointer;
function ReAllocMem(var P: Pointer; Size: PtrUInt): Pointer;
function GetMemory(Size: PtrUInt): Pointer;
function FreeMemory(P: Pointer): PtrUInt;
function MemSize(P: Pointer): PtrUInt;
function GetHeapStatus: THeapStatus;
function GetFPCHeapStatus: TFPCHeapStatus;
function Align(Address, Alignment: PtrUInt): PtrUInt;
function Align(Address: Pointer; Alignment: PtrUInt): Pointer;
procedure Prefetch(const X);
function Ptr(Segment, Offset: LongInt): Pointer;
function CSeg: Word;
function DSeg: Word;
function SSeg: Word;
function SPtr: Pointer;

{ Ends the program at once. }
procedure Halt;
procedure Halt(Code: LongInt);
{ Ends the program with a run-time error. }
procedure RunError;
procedure RunError(Code: Word);
procedure Error(Kind: TRuntimeError);
procedure AddExitProc(Proc: TProcedure);
{ How many arguments the program was started with. }
function ParamCount: LongInt;
{ An argument of the program; number 0 is the program's own path. }
function ParamStr(Index: LongInt): ShortString;
function SetJmp(var State: jmp_buf): LongInt;
procedure LongJmp(var State: jmp_buf; Value: LongInt);
function Get_Caller_Addr(Frame: Pointer; Address: CodePointer = nil): CodePointer;
function Get_Caller_Frame(Frame: Pointer; Address: CodePointer = nil): Pointer;
function AcquireExceptionObject: Pointer;
procedure ReleaseExceptionObject;
procedure DumpExceptionBackTrace(var F: Text);
procedure Dump_Stack(var F: Text; Frame: Pointer; Address: CodePointer = nil);
function Get8087CW: Word;
procedure Set8087CW(ControlWord: Word);
function Null: Variant;
function Unassigned: Variant;
procedure VarArrayRedim(var Items: Variant; Last: SizeInt);
function VarArrayGet(const Items: Variant; const Indexes: array of LongInt): Variant;
procedure VarArrayPut(var Items: Variant; const Value: Variant; const Indexes: array of LongInt);
procedure VarCast(var Dest: Variant; const Source: Variant; Kind: LongInt);

{ A long list of completions is cut at its end, so the rarer names come last. }

{$I system-runtime.inc}
{$I system-threads.inc}
{$I system-loading.inc}

implementation

end.
