{ Tasks, and loops that run in parallel. }
unit System.Threading;

interface

uses System.SysUtils, System.Classes;

{$scopedenums on}

type
  TTaskStatus = (Created, WaitingToRun, Running, Completed, WaitingForChildren, Canceled, Exception);
{$scopedenums off}

  ITask = interface
    ['{D2B9A3C1-52E7-4F0B-9A1E-3C7F6B8D4E21}']
    function Wait(Timeout: Cardinal = INFINITE): Boolean; overload;
    procedure Cancel;
    procedure CheckCanceled;
    function Start: ITask;
    property Id: Integer readonly;
    property Status: TTaskStatus readonly;
  end;

  IFuture<T> = interface(ITask)
    property Value: T readonly;
  end;

  TTask = class
    class function Create(const Routine: TProc): ITask; overload; static;
    class function Run(const Routine: TProc): ITask; overload; static;
    class function Future<T>(const Routine: TFunc<T>): IFuture<T>; overload; static;
    class function CurrentTask: ITask; static;
    class function WaitForAll(const Tasks: array of ITask): Boolean; overload; static;
    class function WaitForAll(const Tasks: array of ITask; Timeout: Cardinal): Boolean; overload; static;
    class function WaitForAny(const Tasks: array of ITask): Integer; overload; static;
    class function WaitForAny(const Tasks: array of ITask; Timeout: Cardinal): Integer; overload; static;
  end;

implementation

end.
