{ What Delphi's System, SysUtils and Classes have and Free Pascal's lack. Every Delphi file sees these names. }
unit DelphiSystem;

{$mode delphi}

interface

uses SysUtils, Classes;

const
  CompilerVersion = 37.0;
  RTLVersion = 37.0;
  tkMRecord = tkRecord;
  tkProcedure = tkProcVar;
  pidWin32 = $1;
  pidWin64 = $2;
  pidOSX32 = $4;
  pidiOSSimulator32 = $8;
  pidAndroid32Arm = $10;
  pidAndroidArm32 = $10;
  pidiOSDevice32 = $40;
  pidLinux64 = $80;
  pidiOSDevice64 = $400;
  pidOSX64 = $1000;
  pidAndroidArm64 = $8000;
  pidOSXArm64 = $20000;
  pidAllPlatforms = $FFFFFFFF;

type
  { The ancestor of attributes. }
  TCustomAttribute = class(TObject);
  WeakAttribute = class(TCustomAttribute);
  UnsafeAttribute = class(TCustomAttribute);
  RefAttribute = class(TCustomAttribute);
  VolatileAttribute = class(TCustomAttribute);
  TNoRefCountObject = class(TInterfacedObject);
  EFileStreamError = EStreamError;
  EOperationCancelled = class(Exception);
  UnicodeString = string;
  WideChar = Char;
  {$pointermath on}
  PChar = ^Char;
  {$pointermath off}
  PWideChar = PChar;
  PPChar = ^PChar;
  PPWideChar = PPChar;
  UTF8Char = AnsiChar;
  PUTF8Char = PAnsiChar;
  Float32 = Single;
  Float64 = Double;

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
  TThreadProcedure = reference to procedure;

  { Locks any object against other threads. }
  TMonitor = record
    class procedure Enter(const Obj: TObject); overload; static;
    class function Enter(const Obj: TObject; Timeout: Cardinal): Boolean; overload; static;
    class function TryEnter(const Obj: TObject): Boolean; static;
    class procedure Exit(const Obj: TObject); static;
    class function Wait(const Obj: TObject; Timeout: Cardinal): Boolean; static;
    class procedure Pulse(const Obj: TObject); static;
    class procedure PulseAll(const Obj: TObject); static;
  end;

  { The system that the program runs on. }
  TOSVersion = record
  type
    TArchitecture = (arIntelX86, arIntelX64, arARM32, arARM64);
    TPlatform = (pfWindows, pfMacOS, pfiOS, pfAndroid, pfWinRT, pfLinux);
  class var
    Architecture: TArchitecture;
    Platform: TPlatform;
    Major, Minor, Build, ServicePackMajor, ServicePackMinor: Integer;
    Name: string;
    class function Check(AMajor: Integer; AMinor: Integer = 0; AServicePack: Integer = 0): Boolean; static;
    class function ToString: string; static;
  end;

  TDelphiDateTime = record helper for TDateTime
    class function Now: TDateTime; static;
    function ToString: string; overload;
    function ToString(const Pattern: string): string; overload;
    function Format(const Pattern: string): string;
    function ToISO8601(IsUTC: Boolean = True): string;
    function Year: Word;
    function Month: Word;
    function Day: Word;
    function Hour: Word;
    function Minute: Word;
    function Second: Word;
  end;

  TDelphiObject = class helper for TObject
    procedure DisposeOf;
    class function UnitScope: string;
  end;

  TDelphiStream = class helper for TStream
    function CopyFrom(Source: TStream): Int64; overload;
    function CopyFrom(Source: TStream; Count: Int64; BufferSize: Integer): Int64; overload;
    function Read(var Buffer: TBytes; Offset, Count: Integer): Integer; overload;
    function Write(const Buffer: TBytes; Offset, Count: Integer): Integer; overload;
    procedure ReadBuffer(var Buffer: TBytes; Offset, Count: NativeInt); overload;
    procedure WriteBuffer(const Buffer: TBytes; Offset, Count: NativeInt); overload;
    function ReadData(var Buffer; Count: NativeInt = 0): NativeInt;
    function WriteData(const Buffer; Count: NativeInt = 0): NativeInt;
    procedure ReadBufferData(var Buffer; Count: NativeInt = 0);
    procedure WriteBufferData(const Buffer; Count: NativeInt = 0);
  end;

  TDelphiStrings = class helper for TStrings
  private
    function GetKeyName(Index: Integer): string;
  public
    function Contains(const S: string): Boolean;
    function ContainsName(const Name: string): Boolean;
    function IsEmpty: Boolean;
    property KeyNames[Index: Integer]: string read GetKeyName;
  end;

  TDelphiFormatSettings = record helper for TFormatSettings
    class function Create(const LocaleName: string = ''): TFormatSettings; static;
    class function Invariant: TFormatSettings; static;
  end;

  TDelphiException = class helper for Exception
    class procedure RaiseOuterException(E: Exception); static;
    function InnerException: Exception;
    function BaseException: Exception;
    function StackTrace: string;
  end;

  TDelphiStringList = class helper for TStringList
    constructor Create(OwnsObjects: Boolean = False); overload;
    constructor Create(Duplicates: TDuplicates; Sorted, CaseSensitive: Boolean); overload;
  end;

  TDelphiThread = class helper for TThread
    constructor Create; overload;
    class function Current: TThread; static;
    function Started: Boolean;
    class function CreateAnonymousThread(const Routine: TProc): TThread; overload; static;
    class procedure Synchronize(const Thread: TThread; const Routine: TThreadProcedure); overload; static;
    class procedure Queue(const Thread: TThread; const Routine: TThreadProcedure); overload; static;
    class procedure ForceQueue(const Thread: TThread; const Routine: TThreadProcedure;
      Delay: Integer = 0); overload; static;
    procedure Synchronize(const Routine: TThreadProcedure); overload;
    procedure Queue(const Routine: TThreadProcedure); overload;
  end;

  TTextReader = class
    function Peek: Integer; virtual;
    function Read: Integer; virtual;
    function ReadLine: string; virtual;
    function ReadToEnd: string; virtual;
    procedure Close; virtual;
  end;
  TStringReader = class(TTextReader)
    constructor Create(const S: string);
  end;
  { Reads a file or a stream line by line. }
  TStreamReader = class(TTextReader)
    constructor Create(Stream: TStream; Encoding: TEncoding = nil; DetectBOM: Boolean = False;
      BufferSize: Integer = 4096); overload;
    constructor Create(Stream: TStream; DetectBOM: Boolean); overload;
    constructor Create(const FileName: string; Encoding: TEncoding = nil; DetectBOM: Boolean = False;
      BufferSize: Integer = 4096); overload;
    constructor Create(const FileName: string; DetectBOM: Boolean); overload;
    function EndOfStream: Boolean;
    function BaseStream: TStream;
    function CurrentEncoding: TEncoding;
    procedure OwnStream;
    procedure DiscardBufferedData;
  end;
  TTextWriter = class
    procedure Write(const Value: Variant); overload;
    procedure Write(const Pattern: string; Args: array of const); overload;
    procedure WriteLine; overload;
    procedure WriteLine(const Value: Variant); overload;
    procedure WriteLine(const Pattern: string; Args: array of const); overload;
    procedure Flush;
    procedure Close;
  end;
  TStringWriter = class(TTextWriter)
    constructor Create(Builder: TStringBuilder = nil);
  end;
  { Writes a file or a stream line by line. }
  TStreamWriter = class(TTextWriter)
    AutoFlush: Boolean;
    NewLine: string;
    function BaseStream: TStream;
    procedure OwnStream;
    constructor Create(Stream: TStream; Encoding: TEncoding = nil); overload;
    constructor Create(const FileName: string; Append: Boolean = False; Encoding: TEncoding = nil); overload;
  end;

var
  ReportMemoryLeaksOnShutdown: Boolean;
  DebugHook: Byte;
  HInstance, MainInstance: HModule;

function AtomicIncrement(var Target; Increment: Int64 = 1): Int64;
function AtomicDecrement(var Target; Decrement: Int64 = 1): Int64;
function AtomicExchange(var Target: Integer; Value: Integer): Integer; overload;
function AtomicExchange(var Target: Int64; Value: Int64): Int64; overload;
function AtomicExchange(var Target: Pointer; Value: Pointer): Pointer; overload;
function AtomicCmpExchange(var Target: Integer; NewValue, Expected: Integer): Integer; overload;
function AtomicCmpExchange(var Target: Int64; NewValue, Expected: Int64): Int64; overload;
function AtomicCmpExchange(var Target: Pointer; NewValue, Expected: Pointer): Pointer; overload;
function MonitorEnter(const Obj: TObject; Timeout: Cardinal = $FFFFFFFF): Boolean;
procedure MonitorExit(const Obj: TObject);
function GetTypeName(TypeInfo: Pointer): string;
function ReturnAddress: Pointer;
function UTF8ToString(const S: RawByteString): string;
function GetTime: TDateTime;
function Chr(Code: Word): Char; internconst: 0;
function GrowCollection(OldCapacity, NewCount: Integer): Integer;
function RegisterExpectedMemoryLeak(Block: Pointer): Boolean;

implementation

end.
