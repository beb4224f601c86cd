{ Locks and signals for threads. }
unit SyncObjs;

{$mode delphi}

interface

{$I synchronization.inc}

type
  TMutex = class(TSynchroObject)
    constructor Create(Attributes: Pointer; InitialOwner: Boolean; const Name: string); overload;
  end;
  TSemaphore = class(TSynchroObject)
    constructor Create(Attributes: Pointer; InitialCount, MaximumCount: Integer; const Name: string); overload;
  end;
  TLightweightEvent = class(TEventObject)
    function IsSet: Boolean;
  end;

  TCountdownEvent = class(TSynchroObject)
    constructor Create(Count: Integer = 1; SpinCount: Integer = 0);
    function Signal(Count: Integer = 1): Boolean;
    procedure AddCount(Count: Integer = 1);
    function TryAddCount(Count: Integer = 1): Boolean;
    procedure Reset(Count: Integer = 0);
    function CurrentCount: Integer;
    function IsSet: Boolean;
  end;

  TSpinLock = record
    constructor Create(TracksThreads: Boolean);
    procedure Enter;
    function TryEnter(Timeout: Cardinal = 0): Boolean;
    procedure Exit(PublishNow: Boolean = True);
    function IsLocked: Boolean;
  end;

  TSpinWait = record
    procedure Reset;
    procedure SpinCycle;
    function Count: Integer;
    class function SpinUntil(const Condition: TFunc<Boolean>; Timeout: Cardinal = INFINITE): Boolean; static;
  end;

  { Lets in many readers or one writer. }
  TLightweightMREW = record
    procedure BeginRead;
    function TryBeginRead: Boolean;
    procedure EndRead;
    procedure BeginWrite;
    function TryBeginWrite: Boolean;
    procedure EndWrite;
  end;

  { Changes of a variable that no other thread can come between. }
  TInterlocked = class
    class function Increment(var Target: Integer): Integer; overload; static;
    class function Increment(var Target: Int64): Int64; overload; static;
    class function Decrement(var Target: Integer): Integer; overload; static;
    class function Decrement(var Target: Int64): Int64; overload; static;
    class function Add(var Target: Integer; Value: Integer): Integer; overload; static;
    class function Add(var Target: Int64; Value: Int64): Int64; overload; static;
    class function Read(var Target: Int64): Int64; overload; static;
    class function Exchange(var Target: Integer; Value: Integer): Integer; overload; static;
    class function Exchange(var Target: Int64; Value: Int64): Int64; overload; static;
    class function Exchange(var Target: Pointer; Value: Pointer): Pointer; overload; static;
    class function CompareExchange(var Target: Integer; Value, Expected: Integer): Integer; overload; static;
    class function CompareExchange(var Target: Int64; Value, Expected: Int64): Int64; overload; static;
    class function CompareExchange(var Target: Pointer; Value, Expected: Pointer): Pointer; overload; static;
    class function Increment(var Target: Cardinal): Cardinal; overload; static;
    class function Increment(var Target: UInt64): UInt64; overload; static;
    class function Decrement(var Target: Cardinal): Cardinal; overload; static;
    class function Decrement(var Target: UInt64): UInt64; overload; static;
    class function Exchange(var Target: Cardinal; Value: Cardinal): Cardinal; overload; static;
    class function Exchange(var Target: Boolean; Value: Boolean): Boolean; overload; static;
    class function Exchange(var Target: Double; Value: Double): Double; overload; static;
    class function Exchange<T: class>(var Target: T; Value: T): T; overload; static;
    class function CompareExchange(var Target: Cardinal; Value, Expected: Cardinal): Cardinal; overload; static;
    class function CompareExchange(var Target: Boolean; Value, Expected: Boolean): Boolean; overload; static;
    class function CompareExchange<T: class>(var Target: T; Value, Expected: T): T; overload; static;
  end;

implementation

end.
