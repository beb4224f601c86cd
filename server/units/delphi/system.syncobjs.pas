{ Locks and signals for threads. }
unit System.SyncObjs;

interface

uses System.Types, System.SysUtils, System.TimeSpan;

type
  TWaitResult = System.Types.TWaitResult;

const
  wrSignaled = TWaitResult.wrSignaled; wrTimeout = TWaitResult.wrTimeout; wrAbandoned = TWaitResult.wrAbandoned;
    wrError = TWaitResult.wrError; wrIOCompletion = TWaitResult.wrIOCompletion;

type
  ESyncObjectException = class(Exception); ELockException = class(Exception);
    ELockRecursionException = class(Exception);

  TSynchroObject = class
    procedure Acquire; virtual;
    procedure Release; virtual;
    function WaitFor(Timeout: Cardinal = INFINITE): TWaitResult; overload; virtual;
    function WaitFor(const Timeout: TTimeSpan): TWaitResult; overload;
  end;

  THandleObject = class(TSynchroObject)
    property Handle: THandle readonly;
    property LastError: Integer readonly;
  end;

  TEvent = class(THandleObject)
    constructor Create(Attributes: Pointer; ManualReset, InitialState: Boolean; const Name: string;
      UseCOMWait: Boolean = False); overload;
    constructor Create(UseCOMWait: Boolean = False); overload;
    procedure SetEvent;
    procedure ResetEvent;
  end;

  TSimpleEvent = class(TEvent);

  TMutex = class(THandleObject)
    constructor Create(UseCOMWait: Boolean = False); overload;
    constructor Create(Attributes: Pointer; InitialOwner: Boolean; const Name: string; UseCOMWait: Boolean = False);
      overload;
  end;

  TSemaphore = class(THandleObject)
    constructor Create(UseCOMWait: Boolean = False); overload;
    constructor Create(Attributes: Pointer; InitialCount, MaximumCount: Integer; const Name: string;
      UseCOMWait: Boolean = False); overload;
    function Release(Count: Integer): Integer; reintroduce; overload;
  end;

  { Lets in one thread at a time. }
  TCriticalSection = class(TSynchroObject)
    procedure Enter;
    procedure Leave;
    function TryEnter: Boolean;
  end;

  TLightweightEvent = class(TSynchroObject)
    constructor Create; overload;
    constructor Create(InitialState: Boolean); overload;
    constructor Create(InitialState: Boolean; SpinCount: Integer); overload;
    procedure SetEvent;
    procedure ResetEvent;
    property IsSet: Boolean readonly;
  end;

  TCountdownEvent = class(TSynchroObject)
    constructor Create; overload;
    constructor Create(Count: Integer); overload;
    constructor Create(Count: Integer; SpinCount: Integer); overload;
    function Signal(Count: Integer = 1): Boolean;
    function TryAddCount(Count: Integer = 1): Boolean;
    procedure AddCount(Count: Integer = 1);
    procedure Reset; overload;
    procedure Reset(Count: Integer); overload;
    property CurrentCount: Integer readonly;
    property InitialCount: Integer readonly;
    property IsSet: Boolean readonly;
  end;

  TSpinLock = record
    constructor Create(TracksThreads: Boolean);
    procedure Enter;
    function TryEnter: Boolean; overload;
    function TryEnter(Timeout: Cardinal): Boolean; overload;
    procedure Exit(PublishNow: Boolean = True);
    property IsLocked: Boolean readonly;
  end;

  TSpinWait = record
    procedure Reset;
    procedure SpinCycle;
    class function SpinUntil(const Condition: TFunc<Boolean>): Boolean; overload; static;
    class function SpinUntil(const Condition: TFunc<Boolean>; Timeout: Cardinal): Boolean; overload; static;
    property Count: Integer readonly;
  end;

  { Lets in many readers or one writer. }
  TLightweightMREW = record
    procedure BeginRead;
    procedure EndRead;
    procedure BeginWrite;
    procedure EndWrite;
    function TryBeginRead: Boolean; overload;
    function TryBeginRead(Timeout: Cardinal): Boolean; overload;
    function TryBeginWrite: Boolean; overload;
    function TryBeginWrite(Timeout: Cardinal): Boolean; overload;
  end;

  { Changes of a variable that no other thread can come between. }
  TInterlocked = class
    class function Increment(var Target: Integer): Integer; overload; static;
    class function Increment(var Target: Cardinal): Cardinal; overload; static;
    class function Increment(var Target: Int64): Int64; overload; static;
    class function Increment(var Target: UInt64): UInt64; overload; static;
    class function Decrement(var Target: Integer): Integer; overload; static;
    class function Decrement(var Target: Cardinal): Cardinal; overload; static;
    class function Decrement(var Target: Int64): Int64; overload; static;
    class function Decrement(var Target: UInt64): UInt64; overload; static;
    class function Read(var Target: Integer): Integer; overload; static;
    class function Read(var Target: Cardinal): Cardinal; overload; static;
    class function Read(var Target: Int64): Int64; overload; static;
    class function Read(var Target: UInt64): UInt64; overload; static;
    class function Add(var Target: Integer; Step: Integer): Integer; overload; static;
    class function Add(var Target: Cardinal; Step: Cardinal): Cardinal; overload; static;
    class function Add(var Target: Int64; Step: Int64): Int64; overload; static;
    class function Add(var Target: UInt64; Step: UInt64): UInt64; overload; static;
    class function Exchange(var Target: Integer; Value: Integer): Integer; overload; static;
    class function Exchange(var Target: Cardinal; Value: Cardinal): Cardinal; overload; static;
    class function Exchange(var Target: Int64; Value: Int64): Int64; overload; static;
    class function Exchange(var Target: UInt64; Value: UInt64): UInt64; overload; static;
    class function Exchange(var Target: Boolean; Value: Boolean): Boolean; overload; static;
    class function Exchange(var Target: Double; Value: Double): Double; overload; static;
    class function Exchange(var Target: Pointer; Value: Pointer): Pointer; overload; static;
    class function Exchange(var Target: TObject; Value: TObject): TObject; overload; static;
    class function CompareExchange(var Target: Integer; Value, Expected: Integer): Integer; overload; static;
    class function CompareExchange(var Target: Cardinal; Value, Expected: Cardinal): Cardinal; overload; static;
    class function CompareExchange(var Target: Int64; Value, Expected: Int64): Int64; overload; static;
    class function CompareExchange(var Target: UInt64; Value, Expected: UInt64): UInt64; overload; static;
    class function CompareExchange(var Target: Double; Value, Expected: Double): Double; overload; static;
    class function CompareExchange(var Target: Pointer; Value, Expected: Pointer): Pointer; overload; static;
    class function CompareExchange(var Target: TObject; Value, Expected: TObject): TObject; overload; static;
    class function Exchange<T: class>(var Target: T; Value: T): T; overload; static;
    class function CompareExchange<T: class>(var Target: T; Value, Expected: T): T; overload; static;
  end;

implementation

end.
