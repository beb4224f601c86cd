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
  jmp_buf = record
    Registers: array[0..7] of PtrUInt;
  end;
  TRTLCriticalSection = record
    Data: array[0..4] of PtrUInt;
  end;
  TThreadFunc = function(Parameter: Pointer): PtrInt;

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
operator :=(R: Real48): Double;
operator :=(R: Real48): Extended;

{ The upper half of a number's bits. }
function Hi(X: Byte): Byte;
function Hi(X: SmallInt): Byte;
function Hi(X: Word): Byte;
function Hi(X: LongInt): Word;
function Hi(X: LongWord): Word;
function Hi(X: Int64): LongWord;
function Hi(X: QWord): LongWord;
{ The lower half of a number's bits. }
function Lo(X: Byte): Byte;
function Lo(X: SmallInt): Byte;
function Lo(X: Word): Byte;
function Lo(X: LongInt): Word;
function Lo(X: LongWord): Word;
function Lo(X: Int64): LongWord;
function Lo(X: QWord): LongWord;
{ The number with its upper and lower halves exchanged. }
function Swap(X: SmallInt): SmallInt;
function Swap(X: Word): Word;
function Swap(X: LongInt): LongInt;
function Swap(X: LongWord): LongWord;
function Swap(X: Int64): Int64;
function Swap(X: QWord): QWord;
{ The number with its bytes in the opposite order. }
function SwapEndian(const X: SmallInt): SmallInt;
function SwapEndian(const X: Word): Word;
function SwapEndian(const X: LongInt): LongInt;
function SwapEndian(const X: LongWord): LongWord;
function SwapEndian(const X: Int64): Int64;
function SwapEndian(const X: QWord): QWord;
function BEtoN(const X: SmallInt): SmallInt;
function BEtoN(const X: Word): Word;
function BEtoN(const X: LongInt): LongInt;
function BEtoN(const X: LongWord): LongWord;
function BEtoN(const X: Int64): Int64;
function BEtoN(const X: QWord): QWord;
function LEtoN(const X: SmallInt): SmallInt;
function LEtoN(const X: Word): Word;
function LEtoN(const X: LongInt): LongInt;
function LEtoN(const X: LongWord): LongWord;
function LEtoN(const X: Int64): Int64;
function LEtoN(const X: QWord): QWord;
function NtoBE(const X: SmallInt): SmallInt;
function NtoBE(const X: Word): Word;
function NtoBE(const X: LongInt): LongInt;
function NtoBE(const X: LongWord): LongWord;
function NtoBE(const X: Int64): Int64;
function NtoBE(const X: QWord): QWord;
function NtoLE(const X: SmallInt): SmallInt;
function NtoLE(const X: Word): Word;
function NtoLE(const X: LongInt): LongInt;
function NtoLE(const X: LongWord): LongWord;
function NtoLE(const X: Int64): Int64;
function NtoLE(const X: QWord): QWord;
{ How many bits of the number are set. }
function PopCnt(const X: Byte): Byte;
function PopCnt(const X: Word): Word;
function PopCnt(const X: DWord): DWord;
function PopCnt(const X: QWord): QWord;
function BsfByte(const X: Byte): Byte;
function BsfWord(const X: Word): Cardinal;
function BsfDWord(const X: DWord): Cardinal;
function BsfQWord(const X: QWord): Cardinal;
function BsrByte(const X: Byte): Byte;
function BsrWord(const X: Word): Cardinal;
function BsrDWord(const X: DWord): Cardinal;
function BsrQWord(const X: QWord): Cardinal;
function RolByte(const X: Byte; const Distance: Byte = 1): Byte;
function RolWord(const X: Word; const Distance: Byte = 1): Word;
function RolDWord(const X: DWord; const Distance: Byte = 1): DWord;
function RolQWord(const X: QWord; const Distance: Byte = 1): QWord;
function RorByte(const X: Byte; const Distance: Byte = 1): Byte;
function RorWord(const X: Word; const Distance: Byte = 1): Word;
function RorDWord(const X: DWord; const Distance: Byte = 1): DWord;
function RorQWord(const X: QWord; const Distance: Byte = 1): QWord;
function SarShortInt(const X: ShortInt; const Shift: Byte = 1): ShortInt;
function SarSmallInt(const X: SmallInt; const Shift: Byte = 1): SmallInt;
function SarLongInt(const X: LongInt; const Shift: Byte = 1): LongInt;
function SarInt64(const X: Int64; const Shift: Byte = 1): Int64;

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
function BackTraceStrFunc(Address: CodePointer): ShortString;
function Get8087CW: Word;
procedure Set8087CW(ControlWord: Word);
function Null: Variant;
function Unassigned: Variant;

function BeginThread(Routine: TThreadFunc; Parameter: Pointer = nil): TThreadID;
procedure EndThread(Code: DWord = 0);
function GetCurrentThreadId: TThreadID;
function GetProcessID: SizeUInt;
procedure ThreadSwitch;
procedure InitCriticalSection(var Section: TRTLCriticalSection);
procedure DoneCriticalSection(var Section: TRTLCriticalSection);
procedure EnterCriticalSection(var Section: TRTLCriticalSection);
procedure LeaveCriticalSection(var Section: TRTLCriticalSection);
function InterLockedIncrement(var Target: LongInt): LongInt;
function InterLockedDecrement(var Target: LongInt): LongInt;
function InterLockedExchange(var Target: LongInt; Source: LongInt): LongInt;
function InterLockedExchangeAdd(var Target: LongInt; Source: LongInt): LongInt;
function InterlockedCompareExchange(var Target: LongInt; NewValue, Expected: LongInt): LongInt;

implementation

end.
