{ System's threads, locks and events. }
type
  TThreadFunc = function(Parameter: Pointer): PtrInt;
  PRTLCriticalSection = ^TRTLCriticalSection;
  TRTLCriticalSection = record
    Data: array[0..4] of PtrUInt;
  end;
  PRTLEvent = type Pointer;
  PEventState = Pointer;

var
  ThreadID: TThreadID;

function BeginThread(Routine: TThreadFunc; Parameter: Pointer = nil): TThreadID;
function BeginThread(Routine: TThreadFunc; Parameter: Pointer; var Thread: TThreadID;
  const StackSize: SizeUInt = DefaultStackSize): TThreadID;
function BeginThread(Security: Pointer; StackSize: SizeUInt; Routine: TThreadFunc; Parameter: Pointer; Flags: DWord;
  var Thread: TThreadID): TThreadID;
procedure EndThread(Code: DWord = 0);
function SuspendThread(Thread: TThreadID): DWord;
function ResumeThread(Thread: TThreadID): DWord;
function CloseThread(Thread: TThreadID): DWord;
function KillThread(Thread: TThreadID): DWord;
function WaitForThreadTerminate(Thread: TThreadID; Milliseconds: LongInt): DWord;
function ThreadGetPriority(Thread: TThreadID): LongInt;
function ThreadSetPriority(Thread: TThreadID; Priority: LongInt): Boolean;
procedure SetThreadDebugName(Thread: TThreadID; const Name: AnsiString);
function GetCurrentThreadId: TThreadID;
function GetThreadID: TThreadID;
function GetProcessID: SizeUInt;
function GetCPUCount: LongWord;
property CPUCount: LongWord read GetCPUCount;
procedure ThreadSwitch;

procedure InitCriticalSection(var Section: TRTLCriticalSection);
procedure DoneCriticalSection(var Section: TRTLCriticalSection);
procedure EnterCriticalSection(var Section: TRTLCriticalSection);
procedure LeaveCriticalSection(var Section: TRTLCriticalSection);
function TryEnterCriticalSection(var Section: TRTLCriticalSection): LongInt;
function RTLEventCreate: PRTLEvent;
procedure RTLEventDestroy(Event: PRTLEvent);
procedure RTLEventSetEvent(Event: PRTLEvent);
procedure RTLEventResetEvent(Event: PRTLEvent);
procedure RTLEventWaitFor(Event: PRTLEvent);
procedure RTLEventWaitFor(Event: PRTLEvent; Milliseconds: LongInt);
function BasicEventCreate(Security: Pointer; ManualReset, IsSet: Boolean; const Name: AnsiString): PEventState;
procedure BasicEventDestroy(Event: PEventState);
procedure BasicEventSetEvent(Event: PEventState);
procedure BasicEventResetEvent(Event: PEventState);
function BasicEventWaitFor(Milliseconds: Cardinal; Event: PEventState): LongInt;

function InterlockedIncrement(var Target: LongInt): LongInt;
function InterlockedDecrement(var Target: LongInt): LongInt;
function InterlockedExchange(var Target: LongInt; Source: LongInt): LongInt;
function InterlockedExchangeAdd(var Target: LongInt; Source: LongInt): LongInt;
function InterlockedCompareExchange(var Target: LongInt; NewValue, Expected: LongInt): LongInt;
function InterlockedIncrement(var Target: Cardinal): Cardinal;
function InterlockedDecrement(var Target: Cardinal): Cardinal;
function InterlockedExchange(var Target: Cardinal; Source: Cardinal): Cardinal;
function InterlockedExchangeAdd(var Target: Cardinal; Source: Cardinal): Cardinal;
function InterlockedCompareExchange(var Target: Cardinal; NewValue, Expected: Cardinal): Cardinal;
function InterlockedIncrement64(var Target: Int64): Int64;
function InterlockedDecrement64(var Target: Int64): Int64;
function InterlockedExchange64(var Target: Int64; Source: Int64): Int64;
function InterlockedExchangeAdd64(var Target: Int64; Source: Int64): Int64;
function InterlockedCompareExchange64(var Target: Int64; NewValue, Expected: Int64): Int64;
function InterlockedIncrement64(var Target: QWord): QWord;
function InterlockedDecrement64(var Target: QWord): QWord;
function InterlockedExchange64(var Target: QWord; Source: QWord): QWord;
function InterlockedExchangeAdd64(var Target: QWord; Source: QWord): QWord;
function InterlockedCompareExchange64(var Target: QWord; NewValue, Expected: QWord): QWord;
function InterlockedExchange(var Target: Pointer; Source: Pointer): Pointer;
function InterlockedCompareExchange(var Target: Pointer; NewValue, Expected: Pointer): Pointer;
function InterlockedCompareExchangePointer(var Target: Pointer; NewValue, Expected: Pointer): Pointer;
procedure ReadBarrier;
procedure WriteBarrier;
procedure ReadWriteBarrier;
procedure ReadDependencyBarrier;
