{ The names that every Delphi program can use. }
unit System;

interface

const
  RTLVersion = CompilerVersion;
{$ifdef MSWINDOWS}
  sLineBreak = #13#10;
{$else}
  sLineBreak = #10;
{$endif}
  varEmpty = 0; varNull = 1; varSmallint = 2; varInteger = 3; varSingle = 4; varDouble = 5; varCurrency = 6;
    varDate = 7; varOleStr = 8; varDispatch = 9; varError = 10; varBoolean = 11; varVariant = 12; varUnknown = 13;
    varShortInt = 16; varByte = 17; varWord = 18; varLongWord = 19; varUInt32 = 19; varInt64 = 20; varUInt64 = 21;
    varRecord = $24; varStrArg = $48; varObject = $49; varUStrArg = $4A; varString = $100; varAny = $101;
    varUString = $102; varTypeMask = $FFF; varArray = $2000; varByRef = $4000;
  vtInteger = 0; vtBoolean = 1; vtChar = 2; vtExtended = 3; vtString = 4; vtPointer = 5; vtPChar = 6; vtObject = 7;
    vtClass = 8; vtWideChar = 9; vtPWideChar = 10; vtAnsiString = 11; vtCurrency = 12; vtVariant = 13;
    vtInterface = 14; vtWideString = 15; vtInt64 = 16; vtUnicodeString = 17;
  vmtSelfPtr = -22 * SizeOf(Pointer); vmtIntfTable = -21 * SizeOf(Pointer); vmtAutoTable = -20 * SizeOf(Pointer);
    vmtInitTable = -19 * SizeOf(Pointer); vmtTypeInfo = -18 * SizeOf(Pointer); vmtFieldTable = -17 * SizeOf(Pointer);
    vmtMethodTable = -16 * SizeOf(Pointer); vmtDynamicTable = -15 * SizeOf(Pointer);
    vmtClassName = -14 * SizeOf(Pointer); vmtInstanceSize = -13 * SizeOf(Pointer); vmtParent = -12 * SizeOf(Pointer);
    vmtEquals = -11 * SizeOf(Pointer); vmtGetHashCode = -10 * SizeOf(Pointer); vmtToString = -9 * SizeOf(Pointer);
    vmtSafeCallException = -8 * SizeOf(Pointer); vmtAfterConstruction = -7 * SizeOf(Pointer);
    vmtBeforeDestruction = -6 * SizeOf(Pointer); vmtDispatch = -5 * SizeOf(Pointer);
    vmtDefaultHandler = -4 * SizeOf(Pointer); vmtNewInstance = -3 * SizeOf(Pointer);
    vmtFreeInstance = -2 * SizeOf(Pointer); vmtDestroy = -SizeOf(Pointer); vmtQueryInterface = 0;
    vmtAddRef = SizeOf(Pointer); vmtRelease = 2 * SizeOf(Pointer); vmtCreateObject = 3 * SizeOf(Pointer);
    hfFieldSize = SizeOf(Pointer); hfMonitorOffset = 0; CPP_ABI_ADJUST = 0;
  opAdd = 0; opSubtract = 1; opMultiply = 2; opDivide = 3; opIntDivide = 4; opModulus = 5; opShiftLeft = 6;
    opShiftRight = 7; opAnd = 8; opOr = 9; opXor = 10; opCompare = 11; opNegate = 12; opNot = 13; opCmpEQ = 14;
    opCmpNE = 15; opCmpLT = 16; opCmpLE = 17; opCmpGT = 18; opCmpGE = 19;
  fmClosed = $D7B0; fmInput = $D7B1; fmOutput = $D7B2; fmInOut = $D7B3; tfCRLF = 1; CP_ACP = 0; CP_UTF7 = 65000;
    CP_UTF8 = 65001; INFINITE = $FFFFFFFF; S_OK = 0; S_FALSE = 1;
  E_NOINTERFACE = Integer($80004002); E_UNEXPECTED = Integer($8000FFFF); E_NOTIMPL = Integer($80004001);
  CPUi386 = 2; CPUi486 = 3; CPUPentium = 4; NumSmallBlockTypes = 55; UTF8CompareLocale = 0; pfNeverBuild = 1;
    pfDesignOnly = 2; pfRunOnly = 4; ufMainUnit = 1; ufPackageUnit = 2; ufWeakUnit = 4;

type
  Int8 = ShortInt; Int16 = SmallInt; Int32 = Integer; UInt8 = Byte; UInt16 = Word; UInt32 = Cardinal;
    FixedInt = Integer; FixedUInt = Cardinal; IntPtr = NativeInt; UIntPtr = NativeUInt; Float32 = Single;
    Float64 = Double; CppLongInt = LongInt; CppULongInt = LongWord;
  HRESULT = type Integer;
  THandle = NativeUInt; HINST = THandle; HMODULE = HINST; HGLOBAL = THandle; HRSRC = THandle;
    TResourceHandle = THandle; TThreadID = Cardinal; TLocaleID = Cardinal;
  { Days since 30 December 1899; the fraction is the time of day. }
  TDateTime = type Double;
  TDate = type TDateTime; TTime = type TDateTime;
  UTF8String = type AnsiString(65001); RawByteString = type AnsiString($FFFF); UTF8Char = AnsiChar;
    UCS2Char = WideChar; UCS4Char = type Cardinal; UCS4String = array of UCS4Char; MarshaledString = PWideChar;
    MarshaledAString = PAnsiChar;
  { A dynamic array. Those of one element type are the same type. }
  TArray<T> = array of T;
  TBoundArray = array of NativeInt;
{$pointermath on}
  PByte = ^Byte;
{$pointermath off}
  PShortInt = ^ShortInt; PWord = ^Word; PSmallInt = ^SmallInt; PInteger = ^Integer; PCardinal = ^Cardinal;
    PLongInt = ^LongInt; PLongWord = ^LongWord; PInt64 = ^Int64; PUInt64 = ^UInt64; PInt8 = PShortInt;
    PInt16 = PSmallInt; PInt32 = PInteger; PUInt8 = PByte; PUInt16 = PWord; PUInt32 = PCardinal; PFixedInt = PInteger;
    PFixedUInt = PCardinal; PNativeInt = ^NativeInt; PNativeUInt = ^NativeUInt; PSingle = ^Single; PDouble = ^Double;
    PExtended = ^Extended; PExtended80 = ^Extended80; PComp = ^Comp; PCurrency = ^Currency; PDate = ^Double;
    PDateTime = ^TDateTime; PBoolean = ^Boolean; PWordBool = ^WordBool; PLongBool = ^LongBool; PPointer = ^Pointer;
    PVariant = ^Variant; POleVariant = ^OleVariant; PError = ^Cardinal; PString = ^string; PUnicodeString = PString;
    PShortString = ^ShortString; PAnsiString = ^AnsiString; PWideString = ^WideString; PUTF8String = ^UTF8String;
    PRawByteString = ^RawByteString; PUTF8Char = PAnsiChar; PUCS2Char = PWideChar; PUCS4Char = ^UCS4Char;
    PPChar = ^PChar; PPWideChar = PPChar; PPAnsiChar = ^PAnsiChar; PMarshaledString = PPChar;
    PMarshaledAString = PPAnsiChar;
  IntegerArray = array[0..$EFFFFFF] of Integer; PIntegerArray = ^IntegerArray;
    Int64Array = array[0..$FFFFFFE] of Int64; PInt64Array = ^Int64Array; PointerArray = array[0..$FFFFFFE] of Pointer;
    PPointerArray = ^PointerArray; TPCharArray = array[0..$FFFFFFE] of PChar; PPCharArray = ^TPCharArray;
    TUCS4CharArray = array[0..$EFFFFFF] of UCS4Char; PUCS4CharArray = ^TUCS4CharArray;
  TTypeKind = (tkUnknown, tkInteger, tkChar, tkEnumeration, tkFloat, tkString, tkSet, tkClass, tkMethod, tkWChar,
    tkLString, tkWString, tkVariant, tkArray, tkRecord, tkInterface, tkInt64, tkDynArray, tkUString, tkClassRef,
    tkPointer, tkProcedure, tkMRecord);
  TVisibilityClasses = set of (vcPrivate, vcProtected, vcPublic, vcPublished);
  TTextLineBreakStyle = (tlbsLF, tlbsCRLF);
  TRuntimeError = (reNone, reOutOfMemory, reInvalidPtr, reDivByZero, reRangeError, reIntOverflow, reInvalidOp,
    reZeroDivide, reOverflow, reUnderflow, reInvalidCast, reAccessViolation, rePrivInstruction, reControlBreak,
    reStackOverflow, reVarTypeCast, reVarInvalidOp, reVarDispatch, reVarArrayCreate, reVarNotArray, reVarArrayBounds,
    reAssertionFailed, reExternalException, reIntfCastError, reSafeCallError, reMonitorNotLocked, reNoMonitorSupport,
    rePlatformNotImplemented, reObjectDisposed);
  TFloatSpecial = (fsZero, fsNZero, fsDenormal, fsNDenormal, fsPositive, fsNegative, fsInf, fsNInf, fsNaN);
  TRoundingMode = (rmNearest, rmDown, rmUp, rmTruncate);
  TArithmeticException = (exInvalidOp, exDenormalized, exZeroDivide, exOverflow, exUnderflow, exPrecision);
  TArithmeticExceptionMask = set of TArithmeticException;
  TMinimumBlockAlignment = (mba8Byte, mba16Byte);
  PGUID = ^TGUID;

  { A 128-bit number that identifies an interface. }
  TGUID = packed record
    D1: Cardinal;
    D2, D3: Word;
    D4: array[0..7] of Byte;
    class operator Equal(const Left, Right: TGUID): Boolean;
    class operator NotEqual(const Left, Right: TGUID): Boolean;
    class function Empty: TGUID; static;
    class function Create(const Data; BigEndian: Boolean = False): TGUID; overload; static;
    class function Create(const Data; StartIndex: Cardinal; BigEndian: Boolean = False): TGUID; overload; static;
    function IsEmpty: Boolean;
  end;

  PMethod = ^TMethod;

  TMethod = record
    Code, Data: Pointer;
    class operator Equal(const Left, Right: TMethod): Boolean;
    class operator NotEqual(const Left, Right: TMethod): Boolean;
    class operator GreaterThan(const Left, Right: TMethod): Boolean;
    class operator GreaterThanOrEqual(const Left, Right: TMethod): Boolean;
    class operator LessThan(const Left, Right: TMethod): Boolean;
    class operator LessThanOrEqual(const Left, Right: TMethod): Boolean;
  end;

  PInterfaceEntry = ^TInterfaceEntry;

  TInterfaceEntry = record
    IID: TGUID;
    VTable: Pointer;
    IOffset: Integer;
    ImplGetter: NativeUInt;
  end;

  PInterfaceTable = ^TInterfaceTable;

  TInterfaceTable = record
    EntryCount: Integer;
    Entries: array[0..9999] of TInterfaceEntry;
  end;

  TObject = class; TClass = class of TObject;

  { The ancestor of every class. }
  TObject = class
  protected
    function GetDisposed: Boolean;
    procedure CheckDisposed;
    property Disposed: Boolean readonly;
  public
    { Makes a new object whose fields are all zero. }
    constructor Create;
    { Override it to release what the object owns; call Free rather than this. }
    destructor Destroy; virtual;
    { Destroys the object, unless the reference is nil. }
    procedure Free;
    procedure DisposeOf;
    procedure CleanupInstance;
    function ClassType: TClass;
    class function InitInstance(Instance: Pointer): TObject;
    class function NewInstance: TObject; virtual;
    { The name of the object's actual class. }
    class function ClassName: string;
    class function QualifiedClassName: string;
    class function UnitName: string;
    class function UnitScope: string;
    class function ClassNameIs(const Name: string): Boolean;
    class function ClassParent: TClass;
    class function ClassInfo: Pointer;
    class function InstanceSize: Integer;
    { Whether the class is AClass or descends from it. }
    class function InheritsFrom(AClass: TClass): Boolean;
    class function MethodAddress(const Name: string): Pointer;
    class function MethodName(Address: Pointer): string;
    class function GetInterfaceEntry(const IID: TGUID): PInterfaceEntry;
    class function GetInterfaceTable: PInterfaceTable;
    function FieldAddress(const Name: string): Pointer;
    function GetInterface(const IID: TGUID; out Obj): Boolean;
    function Equals(Obj: TObject): Boolean; virtual;
    function GetHashCode: Integer; virtual;
    function ToString: string; virtual;
    function SafeCallException(ExceptObject: TObject; ExceptAddr: Pointer): HRESULT; virtual;
    procedure AfterConstruction; virtual;
    procedure BeforeDestruction; virtual;
    procedure FreeInstance; virtual;
    procedure Dispatch(var Message); virtual;
    procedure DefaultHandler(var Message); virtual;
  end;

  { The ancestor of every interface. }
  IInterface = interface
    ['{00000000-0000-0000-C000-000000000046}']
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; stdcall;
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
  end;

  IUnknown = IInterface; PUnknown = ^IUnknown; PPUnknown = ^PUnknown;

  IInvokable = interface(IInterface)
  end;

  IDispatch = interface(IUnknown)
    ['{00020400-0000-0000-C000-000000000046}']
    function GetTypeInfoCount(out Count: Integer): HRESULT; stdcall;
    function GetTypeInfo(Index, LocaleID: Integer; out TypeInfo): HRESULT; stdcall;
    function GetIDsOfNames(const IID: TGUID; Names: Pointer; NameCount, LocaleID: Integer; DispIDs: Pointer): HRESULT;
      stdcall;
    function Invoke(DispID: Integer; const IID: TGUID; LocaleID: Integer; Flags: Word; var Params; VarResult,
      ExcepInfo, ArgErr: Pointer): HRESULT; stdcall;
  end;

  PDispatch = ^IDispatch; PPDispatch = ^PDispatch;

  IEnumerator = interface(IInterface)
    function GetCurrent: TObject;
    function MoveNext: Boolean;
    procedure Reset;
    property Current: TObject readonly;
  end;

  IEnumerable = interface(IInterface)
    function GetEnumerator: IEnumerator;
  end;

  IEnumerator<T> = interface(IEnumerator)
    function GetCurrent: T;
    property Current: T readonly;
  end;

  IEnumerable<T> = interface(IEnumerable)
    function GetEnumerator: IEnumerator<T>;
  end;

  IComparable = interface(IInterface)
    function CompareTo(Obj: TObject): Integer;
  end;

  IComparable<T> = interface(IComparable)
    function CompareTo(Value: T): Integer;
  end;

  IEquatable<T> = interface(IInterface)
    function Equals(Value: T): Boolean;
  end;

  { An object that frees itself when the last interface reference to it goes. }
  TInterfacedObject = class(TObject, IInterface)
  protected
    FRefCount: Integer;
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; stdcall;
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
    class procedure __MarkDestroying(const Obj); static;
  public
    property RefCount: Integer readonly;
  end;

  TInterfacedClass = class of TInterfacedObject;

  { Implements interfaces without counting references. }
  TNoRefCountObject = class(TObject, IInterface)
  protected
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; stdcall;
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
  end;

  TAggregatedObject = class
  protected
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; stdcall;
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
  public
    constructor Create(const Controller: IInterface);
    property Controller: IInterface readonly;
  end;

  TContainedObject = class(TAggregatedObject, IInterface)
  protected
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; virtual; stdcall;
  end;

  { The ancestor of attributes. }
  TCustomAttribute = class(TObject); TCustomAttributeClass = class of TCustomAttribute;
  WeakAttribute = class(TCustomAttribute); UnsafeAttribute = class(TCustomAttribute);
    RefAttribute = class(TCustomAttribute); VolatileAttribute = class(TCustomAttribute);

  StoredAttribute = class(TCustomAttribute)
    constructor Create; overload;
    constructor Create(const Flag: Boolean); overload;
    constructor Create(const Name: string); overload;
    property Flag: Boolean readonly;
    property Name: string readonly;
  end;

  HPPGENAttribute = class(TCustomAttribute)
    constructor Create(const Data: string); overload;
    constructor Create(Flag: Integer; const Data: string = ''); overload;
  end;

  { Locks any object against other threads. }
  TMonitor = record
    class procedure Enter(const Obj: TObject); overload; static;
    class procedure Exit(const Obj: TObject); static;
    class procedure Pulse(const Obj: TObject); static;
    class procedure PulseAll(const Obj: TObject); static;
    class function Enter(const Obj: TObject; Timeout: Cardinal): Boolean; overload; static;
    class function TryEnter(const Obj: TObject): Boolean; static;
    class function Wait(const Obj: TObject; Timeout: Cardinal): Boolean; overload; static;
    class function Wait(const Obj, Lock: TObject; Timeout: Cardinal): Boolean; overload; static;
    class procedure SetSpinCount(const Obj: TObject; Count: Integer); static;
    class property DefaultSpinCount: Integer;
  end;

  PMonitor = ^TMonitor; PPMonitor = ^PMonitor; PVarRec = ^TVarRec;

  { One element of an array of const; VType says which field holds the value. }
  TVarRec = record
    case Integer of
    0: (case Byte of
    vtInteger: (VInteger: Integer); vtBoolean: (VBoolean: Boolean); vtChar: (VChar: AnsiChar);
      vtExtended: (VExtended: PExtended); vtString: (VString: PShortString); vtPointer: (VPointer: Pointer);
      vtPChar: (VPChar: PAnsiChar); vtObject: (VObject: TObject); vtClass: (VClass: TClass);
      vtWideChar: (VWideChar: WideChar); vtPWideChar: (VPWideChar: PWideChar); vtAnsiString: (VAnsiString: Pointer);
      vtCurrency: (VCurrency: PCurrency); vtVariant: (VVariant: PVariant); vtInterface: (VInterface: Pointer);
      vtWideString: (VWideString: Pointer); vtInt64: (VInt64: PInt64); vtUnicodeString: (VUnicodeString: Pointer));
    1: (_Reserved1: NativeInt; VType: Byte);
  end;

  TVarType = Word; TVarOp = Integer;
  TVarArrayBound = record ElementCount, LowBound: Integer end; PVarArrayBound = ^TVarArrayBound;
    TVarArrayBoundArray = array[0..0] of TVarArrayBound; PVarArrayBoundArray = ^TVarArrayBoundArray;
    TVarArrayCoorArray = array[0..0] of Integer; PVarArrayCoorArray = ^TVarArrayCoorArray;

  TVarArray = record
    DimCount, Flags: Word;
    ElementSize, LockCount: Integer;
    Data: Pointer;
    Bounds: TVarArrayBoundArray;
  end;

  PVarArray = ^TVarArray; TVarRecord = record PRecord, RecInfo: Pointer end; PVarRecord = ^TVarRecord;
    PVarData = ^TVarData;

  TVarData = record
    case Integer of
    0: (VType: TVarType; Reserved1, Reserved2, Reserved3: Word; case Integer of
    varSmallint: (VSmallInt: SmallInt); varInteger: (VInteger: Integer); varSingle: (VSingle: Single);
      varDouble: (VDouble: Double); varCurrency: (VCurrency: Currency); varDate: (VDate: TDateTime);
      varOleStr: (VOleStr: PWideChar); varDispatch: (VDispatch: Pointer); varError: (VError: HRESULT);
      varBoolean: (VBoolean: WordBool); varUnknown: (VUnknown: Pointer); varShortInt: (VShortInt: ShortInt);
      varByte: (VByte: Byte); varWord: (VWord: Word); varLongWord: (VLongWord: Cardinal); -1: (VUInt32: Cardinal);
      varInt64: (VInt64: Int64); varUInt64: (VUInt64: UInt64); varString: (VString: Pointer); varAny: (VAny: Pointer);
      varArray: (VArray: PVarArray); varByRef: (VPointer: Pointer); varUString: (VUString: Pointer);
      varRecord: (VRecord: TVarRecord));
    1: (RawData: array[0..3] of Integer);
    2: (VLongs: array[0..2] of Integer);
    3: (VWords: array[0..6] of Word);
    4: (VBytes: array[0..13] of Byte);
  end;

  PCallDesc = ^TCallDesc; TCallDesc = packed record CallType, ArgCount, NamedArgCount: Byte;
    ArgTypes: array[0..255] of Byte end; PDispDesc = ^TDispDesc; TDispDesc = packed record DispID: Integer;
    ResType: Byte; CallDesc: TCallDesc end;
  PDynArrayTypeInfo = ^TDynArrayTypeInfo; TDynArrayTypeInfo = packed record Kind: TTypeKind; Name: Byte;
    elSize: Integer; elType: ^PDynArrayTypeInfo; varType: Integer end;

  TSingleRec = packed record
    Bits: Cardinal;
{$I float-parts.inc}
    class operator Explicit(Value: Extended): TSingleRec;
    class operator Explicit(Value: TSingleRec): Extended;
  end;

  TDoubleRec = packed record
    Bits: UInt64;
{$I float-parts.inc}
    class operator Explicit(Value: Extended): TDoubleRec;
    class operator Explicit(Value: TDoubleRec): Extended;
  end;

  TExtended80Rec = packed record
    Bits: array[0..4] of Word;
{$I float-parts.inc}
    class operator Explicit(Value: Extended): TExtended80Rec;
    class operator Explicit(Value: TExtended80Rec): Extended;
  end;

  TExtendedRec = TExtended80Rec; PSingleRec = ^TSingleRec; PDoubleRec = ^TDoubleRec; PExtendedRec = ^TExtendedRec;
    PExtended80Rec = ^TExtended80Rec;
  TTextBuf = array[0..127] of AnsiChar; PTextBuf = ^TTextBuf;

  TTextRec = record
    Handle: THandle;
    Mode, Flags, CodePage: Word;
    BufSize, BufPos, BufEnd: Cardinal;
    BufPtr: PAnsiChar;
    OpenFunc, InOutFunc, FlushFunc, CloseFunc: Pointer;
    UserData: array[1..32] of Byte;
    Name: array[0..259] of Char;
    Buffer: TTextBuf;
  end;

  TFileRec = record
    Handle: THandle;
    Mode, Flags: Word;
    RecSize: Cardinal;
    UserData: array[1..32] of Byte;
    Name: array[0..259] of Char;
  end;

  TTextIOFunc = function(var F: TTextRec): Integer; TFileIOFunc = function(var F: TFileRec): Integer;
  PResStringRec = ^TResStringRec; TResStringRec = record Module: ^HMODULE; Identifier: NativeUInt end;
  PLibModule = ^TLibModule;

  TLibModule = record
    Next: PLibModule;
    Instance, CodeInstance, DataInstance, ResInstance: HINST;
    TypeInfo: Pointer;
    Reserved: NativeInt;
  end;

  TEnumModuleFunc = function(Instance: HINST; Data: Pointer): Boolean; TEnumModuleFuncLW = TEnumModuleFunc;
    TModuleUnloadProc = procedure(Instance: HINST); TModuleUnloadProcLW = TModuleUnloadProc;
    TThreadFunc = function(Parameter: Pointer): Integer; TDLLProc = procedure(Reason: Integer);
    TDLLProcEx = procedure(Reason: Integer; Reserved: Pointer); TAssertErrorProc = procedure(const Message,
    FileName: string; LineNumber: Integer; ErrorAddr: Pointer); TSafeCallErrorProc = procedure(ErrorCode: HRESULT;
    ErrorAddr: Pointer);
  PExceptionRecord = ^TExceptionRecord;

  TExceptionRecord = record
    ExceptionCode, ExceptionFlags, NumberParameters: Cardinal;
    ExceptionRecord: PExceptionRecord;
    ExceptionAddress, ExceptAddr, ExceptObject: Pointer;
    ExceptionInformation: array[0..14] of NativeUInt;
  end;

  TMemoryManagerEx = record
    GetMem: function(Size: NativeInt): Pointer;
    FreeMem: function(P: Pointer): Integer;
    ReallocMem: function(P: Pointer; Size: NativeInt): Pointer;
    AllocMem: function(Size: NativeInt): Pointer;
    RegisterExpectedMemoryLeak, UnregisterExpectedMemoryLeak: function(P: Pointer): Boolean;
  end;

  TMemoryManager = record
    GetMem: function(Size: NativeInt): Pointer;
    FreeMem: function(P: Pointer): Integer;
    ReallocMem: function(P: Pointer; Size: NativeInt): Pointer;
  end;

  PMemoryManager = ^TMemoryManager; PMemoryManagerEx = ^TMemoryManagerEx;

  THeapStatus = record
    TotalAddrSpace, TotalUncommitted, TotalCommitted, TotalAllocated, TotalFree, FreeSmall, FreeBig, Unused,
      Overhead: NativeUInt;
    HeapErrorCode: Cardinal;
  end;

  TSmallBlockTypeState = record
    InternalBlockSize, UseableBlockSize: Cardinal;
    AllocatedBlockCount, ReservedAddressSpace: NativeUInt;
  end;

  TSmallBlockTypeStates = array[0..NumSmallBlockTypes - 1] of TSmallBlockTypeState;

  TMemoryManagerState = record
    SmallBlockTypeStates: TSmallBlockTypeStates;
    AllocatedMediumBlockCount, AllocatedLargeBlockCount: Cardinal;
    TotalAllocatedMediumBlockSize, ReservedMediumBlockAddressSpace, TotalAllocatedLargeBlockSize,
      ReservedLargeBlockAddressSpace: NativeUInt;
  end;

  TChunkStatus = (csUnallocated, csAllocated, csReserved, csSysAllocated, csSysReserved);
    TMemoryMap = array[0..65535] of TChunkStatus;

  TPtrWrapper = record
    constructor Create(Value: NativeInt); overload;
    constructor Create(Value: Pointer); overload;
    function ToPointer: Pointer;
    function ToInteger: NativeInt;
    class property NilValue: TPtrWrapper readonly;
    class operator Equal(Left, Right: TPtrWrapper): Boolean;
    class operator NotEqual(Left, Right: TPtrWrapper): Boolean;
  end;

  TMarshal = class
    class function AllocMem(Size: NativeInt): TPtrWrapper; static;
    class function ReallocMem(P: TPtrWrapper; Size: NativeInt): TPtrWrapper; static;
    class procedure FreeMem(P: TPtrWrapper); static;
    class procedure Move(Source, Dest: TPtrWrapper; Count: NativeInt); static;
    class procedure Copy(const Source: TArray<Byte>; Start: Integer; Dest: TPtrWrapper; Count: Integer); overload;
      static;
    class procedure Copy(const Source: TArray<Char>; Start: Integer; Dest: TPtrWrapper; Count: Integer); overload;
      static;
    class procedure Copy(Source: TPtrWrapper; var Dest: TArray<Byte>; Start, Count: Integer); overload; static;
    class procedure Copy(Source: TPtrWrapper; var Dest: TArray<Char>; Start, Count: Integer); overload; static;
    class function ReadStringAsAnsi(P: TPtrWrapper; Count: Integer = -1): string; overload; static;
    class function ReadStringAsUtf8(P: TPtrWrapper; Count: Integer = -1): string; static;
    class function ReadStringAsUnicode(P: TPtrWrapper; Count: Integer = -1): string; static;
    class function ReadStringAsAnsi(CodePage: Word; P: TPtrWrapper; Count: Integer = -1): string; overload; static;
    class function AllocStringAsAnsi(const S: string): TPtrWrapper; static;
    class function AllocStringAsUtf8(const S: string): TPtrWrapper; static;
    class function AllocStringAsUnicode(const S: string): TPtrWrapper; static;
    class function ReadByte(P: TPtrWrapper; Offset: NativeInt = 0): Byte; static;
    class procedure WriteByte(P: TPtrWrapper; Value: Byte); overload; static;
    class procedure WriteByte(P: TPtrWrapper; Offset: NativeInt; Value: Byte); overload; static;
  end;

const
  tkAnsiChar = tkChar; tkWideChar = tkWChar; tkUnicodeString = tkUString; tkAnsiString = tkLString;
    tkWideString = tkWString; tkShortString = tkString;
  DefaultMethodRttiVisibility = [vcPublic, vcPublished]; DefaultFieldRttiVisibility = [vcPrivate..vcPublished];
    DefaultPropertyRttiVisibility = [vcPublic, vcPublished];

var
  Input, Output, ErrOutput: Text;
  ExitCode, CmdShow, RandSeed, CPUCount, AllocMemCount, AllocMemSize, DefaultSystemCodePage, DefaultUnicodeCodePage,
    TlsIndex, DllReason: Integer;
  FileMode, DebugHook, JITEnable, Test8086, Test8087: Byte;
  TestFDIV: ShortInt;
  TestSSE, DefaultMXCSR, DefaultFPSCR: Cardinal;
  Default8087CW, HeapAllocFlags: Word;
  IsConsole, IsLibrary, IsMultiThread, NoErrMsg, ReportMemoryLeaksOnShutdown, NeverSleepOnMMThreadContention,
    ModuleIsLib, ModuleIsPackage, ModuleIsCpp: Boolean;
  HInstance, MainInstance, HPrevInst: HINST;
  MainThreadID: TThreadID;
  CmdLine: PChar;
  ExitProc, InitProc, ErrorAddr, ExceptProc, ExceptClsProc, ExceptObjProc, RaiseExceptionProc, RaiseExceptObjProc,
    RTLUnwindProc, DispCallByIDProc, ExceptionAcquired, VarDispProc: Pointer;
  ErrorProc: procedure(ErrorCode: Byte; ErrorAddr: Pointer);
  AbstractErrorProc, ExitProcessProc: procedure;
  AssertErrorProc: TAssertErrorProc;
  SafeCallErrorProc: TSafeCallErrorProc;
  DllProc: TDLLProc;
  DllProcEx: TDLLProcEx;
  ExceptionClass: TClass;
  LibModuleList: PLibModule;
  DefaultTextLineBreakStyle: TTextLineBreakStyle;
  RandomizeProc: procedure(NewSeed: UInt64);
  Random32Proc: function: UInt32;
  LoadResStringFunc: function(Resource: PResStringRec): string;

{ The square root of a number that is not negative. }
function Sqrt(const X: Extended): Extended;
{ The angle is in radians. }
function Sin(const X: Extended): Extended;
function Cos(const X: Extended): Extended;
function Tangent(const X: Extended): Extended;
function ArcTan(const X: Extended): Extended;
function Exp(const X: Extended): Extended;
function Ln(const X: Extended): Extended;
function Int(const X: Extended): Extended;
function Frac(const X: Extended): Extended;
function ExpMinus1(const X: Extended): Extended;
function LnXPlus1(const X: Extended): Extended;
procedure SineCosine(const X: Single; var Sine, Cosine: Single); overload;
procedure SineCosine(const X: Double; var Sine, Cosine: Double); overload;
procedure SineCosine(const X: Extended; var Sine, Cosine: Extended); overload;
{ A random whole number from 0 to Limit - 1. }
function Random(const Limit: Integer): Integer; overload;
{ A random real number, at least 0 and less than 1. }
function Random: Extended; overload;
{ Makes Random give other numbers on each run. Call it once, at the start. }
procedure Randomize;
function UpCase(C: AnsiChar): AnsiChar; overload;
function UpCase(C: Char): Char; overload;
{ Where Part first occurs in S, counting from 1; 0 when it does not occur. }
function Pos(const Part, S: string; Offset: Integer = 1): Integer; overload;
function Pos(const Part, S: RawByteString; Offset: Integer = 1): Integer; overload;
function Pos(const Part, S: WideString; Offset: Integer = 1): Integer; overload;
function StringOfChar(C: Char; Count: Integer): string; overload;
function StringOfChar(C: AnsiChar; Count: Integer): AnsiString; overload;
procedure UniqueString(var S: string); overload;
procedure UniqueString(var S: AnsiString); overload;
procedure UniqueString(var S: WideString); overload;
function UTF8Encode(const S: string): RawByteString; overload;
function UTF8Encode(const S: RawByteString): RawByteString; overload;
function UTF8Encode(const S: WideString): RawByteString; overload;
function UTF8Decode(const S: RawByteString): WideString;
function UTF8ToWideString(const S: RawByteString): WideString;
function UTF8ToString(const S: RawByteString): string; overload;
function UTF8ToString(const S: PAnsiChar): string; overload;
function UTF8ToString(const S: array of Byte): string; overload;
function UTF8ToUnicodeString(const S: RawByteString): string; overload;
function UTF8ToUnicodeString(const S: PAnsiChar): string; overload;
function UTF8ToUnicodeString(const S: array of Byte): string; overload;
function UTF8ArrayToString(const S: array of Byte): string; overload;
function UTF8ArrayToString(const S: array of AnsiChar): string; overload;
function UTF8EncodeToShortString(const S: string): ShortString;
function AnsiToUtf8(const S: string): RawByteString;
function Utf8ToAnsi(const S: RawByteString): string;
function UnicodeToUtf8(Dest: PAnsiChar; DestSize: Cardinal; Source: PWideChar; SourceSize: Cardinal): Cardinal;
  overload;
function UnicodeToUtf8(Dest: PAnsiChar; Source: PWideChar; DestSize: Integer): Integer; overload;
function Utf8ToUnicode(Dest: PWideChar; DestSize: Cardinal; Source: PAnsiChar; SourceSize: Cardinal): Cardinal;
  overload;
function Utf8ToUnicode(Dest: PWideChar; Source: PAnsiChar; DestSize: Integer): Integer; overload;
function WideCharToString(Source: PWideChar): string;
function OleStrToString(Source: PWideChar): string;
function WideCharLenToString(Source: PWideChar; Count: Integer): string;
procedure WideCharToStrVar(Source: PWideChar; var Dest: string);
procedure OleStrToStrVar(Source: PWideChar; var Dest: string);
procedure WideCharLenToStrVar(Source: PWideChar; Count: Integer; var Dest: string);
function StringToWideChar(const Source: string; Dest: PWideChar; DestSize: Integer): PWideChar;
function StringToOleStr(const Source: string): PWideChar;
function UnicodeStringToUCS4String(const S: string): UCS4String;
function WideStringToUCS4String(const S: string): UCS4String;
function UCS4StringToUnicodeString(const S: UCS4String): string;
function UCS4StringToWideString(const S: UCS4String): string;
function WideCharToUCS4String(S: PWideChar; Count: Integer = MaxInt): UCS4String;
function PUCS4Chars(const S: UCS4String): PUCS4Char;
function StringCodePage(const S: string): Word; overload;
function StringCodePage(const S: RawByteString): Word; overload;
function StringElementSize(const S: string): Word; overload;
function StringElementSize(const S: RawByteString): Word; overload;
function StringRefCount(const S: string): Integer; overload;
function StringRefCount(const S: RawByteString): Integer; overload;
procedure SetCodePage(var S: RawByteString; CodePage: Word; Convert: Boolean = True);
procedure SetMultiByteConversionCodePage(CodePage: Integer);
procedure SetTextCodePage(var F: Text; CodePage: Word);
function GetTextCodePage(const F: Text): Word;
procedure SetLineBreakStyle(var F: Text; Style: TTextLineBreakStyle);
procedure SetAnsiString(Dest: PAnsiString; Source: PAnsiChar; Count: Integer; CodePage: Word); overload;
procedure SetAnsiString(Dest: PAnsiString; Source: PWideChar; Count: Integer; CodePage: Word); overload;
function LocaleCharsFromUnicode(CodePage, Flags: Cardinal; Source: PWideChar; SourceSize: Integer; Dest: PAnsiChar;
  DestSize: Integer; DefaultChar: PAnsiChar; UsedDefault: PLongBool): Integer;
function UnicodeFromLocaleChars(CodePage, Flags: Cardinal; Source: PAnsiChar; SourceSize: Integer; Dest: PWideChar;
  DestSize: Integer): Integer;
{ Copies Count bytes from Source to Dest; the two may overlap. }
procedure Move(const Source; var Dest; Count: NativeInt);
procedure MoveChars(const Source; var Dest; Count: Integer);
function AllocMem(Size: NativeInt): Pointer;
function GetMemory(Size: NativeInt): Pointer;
function SysGetMem(Size: NativeInt): Pointer;
function SysAllocMem(Size: NativeInt): Pointer;
function FreeMemory(P: Pointer): Integer;
function SysFreeMem(P: Pointer): Integer;
function ReallocMemory(P: Pointer; Size: NativeInt): Pointer;
function SysReallocMem(P: Pointer; Size: NativeInt): Pointer;
procedure GetMemoryManager(var Manager: TMemoryManager); overload;
procedure GetMemoryManager(var Manager: TMemoryManagerEx); overload;
procedure SetMemoryManager(const Manager: TMemoryManager); overload;
procedure SetMemoryManager(const Manager: TMemoryManagerEx); overload;
function IsMemoryManagerSet: Boolean;
function AttemptToUseSharedMemoryManager: Boolean;
function ShareMemoryManager: Boolean;
function GetHeapStatus: THeapStatus;
procedure GetMemoryManagerState(var State: TMemoryManagerState);
procedure GetMemoryMap(var Map: TMemoryMap);
function RegisterExpectedMemoryLeak(P: Pointer): Boolean;
function UnregisterExpectedMemoryLeak(P: Pointer): Boolean;
function SysRegisterExpectedMemoryLeak(P: Pointer): Boolean;
function SysUnregisterExpectedMemoryLeak(P: Pointer): Boolean;
function GetMinimumBlockAlignment: TMinimumBlockAlignment;
procedure SetMinimumBlockAlignment(Alignment: TMinimumBlockAlignment);
procedure InitializeArray(Items, TypeInfo: Pointer; Count: NativeUInt);
procedure FinalizeArray(Items, TypeInfo: Pointer; Count: NativeUInt);
procedure CopyArray(Dest, Source, TypeInfo: Pointer; Count: NativeInt);
procedure FinalizeRecord(P, TypeInfo: Pointer);
procedure InvokeRecordInitializer(P, TypeInfo: Pointer);
procedure CopyRecord(Dest, Source, TypeInfo: Pointer);
procedure DynArrayClear(var Items: Pointer; TypeInfo: Pointer);
procedure DynArrayUnique(var Items: Pointer; TypeInfo: Pointer);
procedure DynArraySetLength(var Items: Pointer; TypeInfo: Pointer; Dimensions: NativeInt; Lengths: PNativeInt);
function DynArraySize(Items: Pointer): NativeInt;
function DynArrayDim(TypeInfo: Pointer): Integer;
function DynArrayBounds(Items, TypeInfo: Pointer): TBoundArray;
function DynArrayIndex(Items: Pointer; const Indices: array of NativeInt; TypeInfo: Pointer): Pointer;
function IsDynArrayRectangular(Items, TypeInfo: Pointer): Boolean;
{ How many arguments the program was started with. }
function ParamCount: Integer;
{ An argument of the program; number 0 is the program's own path. }
function ParamStr(Index: Integer): string;
{ The code of the last failure of input or output under $I-, or 0. Reading it clears it. }
function IOResult: Integer;
procedure SetInOutRes(Value: Integer);
procedure ChDir(const Folder: string);
procedure MkDir(const Folder: string);
procedure RmDir(const Folder: string);
procedure Error(Kind: TRuntimeError);
procedure ErrorAt(Code: Byte; Address: Pointer);
function GetLastError: Integer;
procedure SetLastError(Code: Integer);
{ The exception that is being handled, or nil. }
function ExceptObject: TObject;
function ExceptAddr: Pointer;
function RaiseList: Pointer;
function AcquireExceptionObject: Pointer;
procedure ReleaseExceptionObject;
function SetRaiseList(List: Pointer): Pointer;
function BeginThread(Security: Pointer; StackSize: Cardinal; Routine: TThreadFunc; Parameter: Pointer;
  Flags: Cardinal; var ThreadId: TThreadID): THandle;
procedure EndThread(ExitCode: Integer);
procedure YieldProcessor;
function MonitorEnter(const Obj: TObject; Timeout: Cardinal = INFINITE): Boolean;
function MonitorTryEnter(const Obj: TObject): Boolean;
procedure MonitorExit(const Obj: TObject);
procedure MonitorPulse(const Obj: TObject);
procedure MonitorPulseAll(const Obj: TObject);
function MonitorWait(const Obj: TObject; Timeout: Cardinal): Boolean; overload;
function MonitorWait(const Obj, Lock: TObject; Timeout: Cardinal): Boolean; overload;
function Get8087CW: Word;
procedure Set8087CW(ControlWord: Word);
function GetMXCSR: Cardinal;
function FGetExceptMask: Cardinal;
function FGetRound: Cardinal;
procedure SetMXCSR(Value: Cardinal);
procedure SetMXCSRExceptionFlag(Value: Cardinal);
procedure FSetExceptMask(Value: Cardinal);
procedure FSetRound(Value: Cardinal);
procedure FRaiseExcept(Value: Cardinal);
procedure Reset8087CW;
procedure ResetMXCSR;
function FTestExcept(Flags: Cardinal = $3F): Cardinal;
procedure FClearExcept(Flags: Cardinal = $3F);
function TestAndClearFPUExceptions(Mask: Cardinal): Boolean;
function CompToDouble(Value: Comp): Double;
function CompToCurrency(Value: Comp): Currency;
procedure DoubleToComp(Value: Double; var Dest: Comp);
procedure CurrencyToComp(Value: Currency; var Dest: Comp);
function Power10(Value: Extended; Exponent: Integer): Extended;
function LoadResString(Resource: PResStringRec): string;
function FindHInstance(Address: Pointer): HINST;
function FindClassHInstance(ClassType: TClass): HINST;
function FindResourceHInstance(Instance: HINST): HINST;
function LoadResourceModule(Name: PChar; CheckOwner: Boolean = True): HINST;
procedure EnumModules(Routine: TEnumModuleFunc; Data: Pointer);
procedure EnumResourceModules(Routine: TEnumModuleFunc; Data: Pointer);
procedure AddModuleUnloadProc(Routine: TModuleUnloadProc);
procedure RemoveModuleUnloadProc(Routine: TModuleUnloadProc);
procedure RegisterModule(Module: PLibModule);
procedure UnregisterModule(Module: PLibModule);
function GetDynaMethod(Table: TClass; Selector: SmallInt): Pointer;
function GetUILanguages(const Language: Word): string;
function GetLocaleOverride(const Application: string): string;
procedure SetLocaleOverride(const Languages: string);
function GetResourceModuleName(const Application, Module: string): string;

implementation

end.
