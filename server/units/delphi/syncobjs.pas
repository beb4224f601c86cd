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
  end;

implementation

end.
