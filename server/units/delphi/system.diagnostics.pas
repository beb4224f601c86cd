{ Measures how long something takes. }
unit System.Diagnostics;

interface

uses System.TimeSpan;

type
  TStopwatch = record
    class function Create: TStopwatch; static;
    class function StartNew: TStopwatch; static;
    class function GetTimeStamp: Int64; static;
    procedure Reset;
    procedure Start;
    procedure Stop;
    property Elapsed: TTimeSpan readonly;
    property ElapsedMilliseconds: Int64 readonly;
    property ElapsedTicks: Int64 readonly;
    property IsRunning: Boolean readonly;
    class property Frequency: Int64 readonly;
    class property IsHighResolution: Boolean readonly;
  end;

implementation

end.
