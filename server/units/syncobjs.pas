{ Locks and signals for threads. }
unit SyncObjs;

{$mode objfpc}{$H+}

interface

type
  TWaitResult = (wrSignaled, wrTimeout, wrAbandoned, wrError);

  TSynchroObject = class(TObject)
    procedure Acquire; virtual;
    procedure Release; virtual;
    function WaitFor(Timeout: Cardinal): TWaitResult; virtual;
  end;

  { Lets one thread at a time between Enter and Leave. }
  TCriticalSection = class(TSynchroObject)
    procedure Enter;
    procedure Leave;
    function TryEnter: Boolean;
  end;

  { A flag that threads can wait for. }
  TEventObject = class(TSynchroObject)
    constructor Create(Attributes: Pointer; ManualReset, InitialState: Boolean; const Name: string); overload;
    procedure SetEvent;
    procedure ResetEvent;
    function Handle: THandle;
  end;
  TEvent = TEventObject;
  TSimpleEvent = class(TEventObject)
    constructor Create; overload;
  end;

const
  INFINITE = Cardinal(-1);

implementation

end.
