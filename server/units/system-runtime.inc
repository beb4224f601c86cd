{ System's less common types, its memory manager, and its hooks for errors. }
type
  PPPChar = ^PPChar; PPPAnsiChar = PPPChar; PPPWideChar = ^PPWideChar; PPPointer = ^PPointer;
  PPCodePointer = ^PCodePointer; PPDouble = ^PDouble; PPLongInt = ^PLongInt;
  PIntPtr = ^IntPtr; PUIntPtr = ^UIntPtr; PDate = ^TDateTime; PByteBool = ^ByteBool; PQWordBool = ^QWordBool;
  PBoolean8 = ^Boolean; PBoolean16 = ^Boolean16; PBoolean32 = ^Boolean32; PBoolean64 = ^Boolean64;
  PUTF8String = ^UTF8String; PRawByteString = ^RawByteString; PUCS2Char = PWideChar; PUCS4Char = ^UCS4Char;
  TAnsiChar = Char; UTF8Char = Char; PUTF8Char = PChar; WChar = WideChar;
  MarshaledString = PWideChar; MarshaledAString = PChar;
  FarPointer = Pointer; CodePtrInt = PtrInt; CodePtrUInt = PtrUInt; ALUSInt = SizeInt; ALUUInt = SizeUInt;
  TError = LongInt; PError = ^TError;
  TOpaqueData = record end; POpaqueData = ^TOpaqueData; OpaquePointer = type POpaqueData;
  TUCS4CharArray = array[0..$EFFFFFF] of UCS4Char; PUCS4CharArray = ^TUCS4CharArray;
  IntegerArray = array[0..$EFFFFFF] of Integer; PIntegerArray = ^IntegerArray;
  PointerArray = array[0..$3FFFFFF] of Pointer; PPointerArray = ^PointerArray;
  TCompareOption = (coIgnoreCase);
  TCompareOptions = set of TCompareOption;
  TFloatSpecial = (fsZero, fsNZero, fsDenormal, fsNDenormal, fsPositive, fsNegative, fsInf, fsNInf, fsNaN, fsInvalidOp);

  PMemoryManager = ^TMemoryManager;
  { The routines behind New, GetMem and FreeMem. }
  TMemoryManager = record
    NeedLock: Boolean;
    GetMem, AllocMem: function(Size: PtrUInt): Pointer;
    FreeMem, MemSize: function(P: Pointer): PtrUInt;
    FreeMemSize: function(P: Pointer; Size: PtrUInt): PtrUInt;
    ReAllocMem: function(var P: Pointer; Size: PtrUInt): Pointer;
    InitThread, DoneThread, RelocateHeap: procedure;
    GetHeapStatus: function: THeapStatus;
    GetFPCHeapStatus: function: TFPCHeapStatus;
  end;

  PUnknown = ^IUnknown; PInterface = PUnknown; PDispatch = ^IDispatch;

  TErrorProc = procedure(Code: LongInt; Address: CodePointer; Frame: Pointer);
  TExceptProc = procedure(Raised: TObject; Address: CodePointer; FrameCount: LongInt; Frames: PCodePointer);
  TAssertErrorProc = procedure(const Message, FileName: ShortString; Line: LongInt; Address: Pointer);
  TAbstractErrorProc = procedure;
  TSafeCallErrorProc = procedure(Code: HResult; Address: Pointer);
  TBackTraceStrFunc = function(Address: CodePointer): ShortString;
  TCtrlBreakHandler = function(IsBreak: Boolean): Boolean;
  PExceptObject = ^TExceptObject;
  TExceptObject = record
    FObject: TObject;
    Addr: CodePointer;
    Next: PExceptObject;
    RefCount, FrameCount: LongInt;
    Frames: PCodePointer;
  end;

var
  DefaultUnicodeCodePage: TSystemCodePage;
  { Called on a run-time error. }
  ErrorProc: TErrorProc;
  { Called on an exception that nothing catches. }
  ExceptProc: TExceptProc;
  RaiseProc: TExceptProc;
  AssertErrorProc: TAssertErrorProc;
  AbstractErrorProc: TAbstractErrorProc;
  SafeCallErrorProc: TSafeCallErrorProc;
  BackTraceStrFunc: TBackTraceStrFunc;
  InitProc: CodePointer;
  RaiseMaxFrameCount: LongInt;
  Max_Frame_Dump, Default8087CW: Word;
  DefaultMXCSR: DWord;
  AllowDirectorySeparators, AllowDriveSeparators: set of Char;
  FileNameCaseSensitive, FileNameCasePreserving, FirstDotAtFileNameStartIsExtension, CtrlZMarksEOF: Boolean;
  ModuleIsLib, ModuleIsPackage, NoErrMsg, StackError, WriteErrorsToStdErr: Boolean;

function ReAllocMemory(P: Pointer; Size: PtrUInt): Pointer;
procedure GetMemoryManager(var Manager: TMemoryManager);
procedure SetMemoryManager(const Manager: TMemoryManager);
function IsMemoryManagerSet: Boolean;
function SysGetMem(Size: PtrUInt): Pointer;
function SysAllocMem(Size: PtrUInt): Pointer;
function SysReAllocMem(var P: Pointer; Size: PtrUInt): Pointer;
function SysFreeMem(P: Pointer): PtrUInt;
function SysFreeMemSize(P: Pointer; Size: PtrUInt): PtrUInt;
function SysMemSize(P: Pointer): PtrUInt;

function CaptureBacktrace(Skip, Count: SizeInt; Frames: PCodePointer): SizeInt;
function SysBackTraceStr(Address: CodePointer): ShortString;
function Get_PC_Addr: CodePointer;
function StackTop: Pointer;
function RaiseList: PExceptObject;
procedure AbstractError;
function SysSetCtrlBreakHandler(Handler: TCtrlBreakHandler): TCtrlBreakHandler;
procedure SysFlushStdIO;
procedure SysInitStdIO;
procedure SysInitFPU;
procedure SysResetFPU;
function GetMXCSR: DWord;
procedure SetMXCSR(Flags: DWord);
