{ SyncObjs, as Free Pascal has it and, where FPC is not defined, as Delphi has it. }
type
  TWaitResult = (wrSignaled, wrTimeout, wrAbandoned, wrError);

  TSynchroObject = class(TObject)
    procedure Acquire; virtual;
    procedure Release; virtual;
    function WaitFor(Timeout: Cardinal {$ifndef FPC} = $FFFFFFFF {$endif}): TWaitResult; virtual;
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
{$ifndef FPC}
    constructor Create(Attributes: Pointer; ManualReset, InitialState: Boolean; const Name: string;
      UseCOMWait: Boolean); overload;
    constructor Create(UseCOMWait: Boolean = False); overload;
{$endif}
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
