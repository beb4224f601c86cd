{ A length of time. }
unit System.TimeSpan;

interface

type
  TTimeSpan = record
    const TicksPerMillisecond = 10000; TicksPerSecond = 10000000; TicksPerMinute = 600000000;
      TicksPerHour = 36000000000; TicksPerDay = 864000000000;
    constructor Create(ATicks: Int64); overload;
    constructor Create(Hours, Minutes, Seconds: Integer); overload;
    constructor Create(Days, Hours, Minutes, Seconds: Integer); overload;
    constructor Create(Days, Hours, Minutes, Seconds, Milliseconds: Integer); overload;
    class function FromDays(Value: Double): TTimeSpan; static;
    class function FromHours(Value: Double): TTimeSpan; static;
    class function FromMinutes(Value: Double): TTimeSpan; static;
    class function FromSeconds(Value: Double): TTimeSpan; static;
    class function FromMilliseconds(Value: Double): TTimeSpan; static;
    class function FromTicks(Value: Int64): TTimeSpan; static;
    class function Parse(const S: string): TTimeSpan; static;
    class function TryParse(const S: string; out Value: TTimeSpan): Boolean; static;
    class function Subtract(const A, B: TDateTime): TTimeSpan; overload; static;
    function Add(const Other: TTimeSpan): TTimeSpan; overload;
    function Subtract(const Other: TTimeSpan): TTimeSpan; overload;
    function Duration: TTimeSpan;
    function Negate: TTimeSpan;
    function ToString: string;
    class operator Add(const Left, Right: TTimeSpan): TTimeSpan;
    class operator Subtract(const Left, Right: TTimeSpan): TTimeSpan;
    class operator Add(const Left: TDateTime; Right: TTimeSpan): TDateTime;
    class operator Subtract(const Left: TDateTime; Right: TTimeSpan): TDateTime;
    class operator Add(const Left: TTimeSpan; Right: TDateTime): TDateTime;
    class operator Equal(const Left, Right: TTimeSpan): Boolean;
    class operator NotEqual(const Left, Right: TTimeSpan): Boolean;
    class operator GreaterThan(const Left, Right: TTimeSpan): Boolean;
    class operator GreaterThanOrEqual(const Left, Right: TTimeSpan): Boolean;
    class operator LessThan(const Left, Right: TTimeSpan): Boolean;
    class operator LessThanOrEqual(const Left, Right: TTimeSpan): Boolean;
    class operator Negative(const Value: TTimeSpan): TTimeSpan;
    class operator Implicit(const Value: TTimeSpan): string;
    property Ticks: Int64 readonly;
    property Days: Integer readonly;
    property Hours: Integer readonly;
    property Minutes: Integer readonly;
    property Seconds: Integer readonly;
    property Milliseconds: Integer readonly;
    property TotalDays: Double readonly;
    property TotalHours: Double readonly;
    property TotalMinutes: Double readonly;
    property TotalSeconds: Double readonly;
    property TotalMilliseconds: Double readonly;
    class property MinValue: TTimeSpan readonly;
    class property MaxValue: TTimeSpan readonly;
    class property Zero: TTimeSpan readonly;
  end;

implementation

end.
