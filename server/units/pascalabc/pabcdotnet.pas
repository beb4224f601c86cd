{ The classes of .NET that a program can name without a `uses`. Each has more members than are listed here. }
unit PABCDotNet;

interface

type
  { A value of a type that is not described here. }
  DotNetValue = System.Object;

  RuntimeType = class
    property Name: string readonly;
    property FullName: string readonly;
  end;

  TimeSpan = record
    property Days: integer readonly;
    property Hours: integer readonly;
    property Minutes: integer readonly;
    property Seconds: integer readonly;
    property Milliseconds: integer readonly;
    property TotalDays: real readonly;
    property TotalHours: real readonly;
    property TotalMinutes: real readonly;
    property TotalSeconds: real readonly;
    property TotalMilliseconds: real readonly;
    property Ticks: int64 readonly;
  end;

  { A date and a time. ru: Дата и время. }
  DateTime = record
    static property Now: DateTime readonly;
    static property Today: DateTime readonly;
    static property UtcNow: DateTime readonly;
    static function Parse(S: string): DateTime; overload;
    static function IsLeapYear(Year: integer): boolean;
    static function DaysInMonth(Year, Month: integer): integer;
    function AddYears(Count: integer): DateTime;
    function AddMonths(Count: integer): DateTime;
    function AddDays(Count: real): DateTime;
    function AddHours(Count: real): DateTime;
    function AddMinutes(Count: real): DateTime;
    function AddSeconds(Count: real): DateTime;
    function AddMilliseconds(Count: real): DateTime;
    function ToString: string;
    function ToString(Format: string): string;
    function ToShortDateString: string;
    function ToLongDateString: string;
    function ToShortTimeString: string;
    function ToLongTimeString: string;
    static function operator-(A, B: DateTime): TimeSpan;
    property Year: integer readonly;
    property Month: integer readonly;
    property Day: integer readonly;
    property Hour: integer readonly;
    property Minute: integer readonly;
    property Second: integer readonly;
    property Millisecond: integer readonly;
    property DayOfYear: integer readonly;
    property Ticks: int64 readonly;
    property Date: DateTime readonly;
  end;

  Stopwatch = class
    static function StartNew: Stopwatch;
    procedure Start;
    procedure Stop;
    procedure Reset;
    procedure Restart;
    property ElapsedMilliseconds: int64 readonly;
    property ElapsedTicks: int64 readonly;
    property Elapsed: TimeSpan readonly;
  end;

  Complex = record
    property Real: double readonly;
    property Imaginary: double readonly;
    property Magnitude: double readonly;
    property Phase: double readonly;
    static function operator implicit(X: double): Complex;
  end;

  Encoding = class
    static property UTF8: Encoding readonly;
    static property Unicode: Encoding readonly;
    static property ASCII: Encoding readonly;
    static property &Default: Encoding readonly;
    static function GetEncoding(CodePage: integer): Encoding; overload;
    static function GetEncoding(Name: string): Encoding; overload;
  end;

  { Builds a long string from many pieces. ru: Собирает длинную строку из частей. }
  StringBuilder = class
    function Append: StringBuilder; overload;
    function Append(Value: DotNetValue): StringBuilder; overload;
    function AppendLine: StringBuilder; overload;
    function AppendLine(Value: DotNetValue): StringBuilder; overload;
    function Insert(Index: integer; Value: DotNetValue): StringBuilder; overload;
    function Remove(Index, Count: integer): StringBuilder;
    function Replace(Old, New: string): StringBuilder; overload;
    function Clear: StringBuilder;
    static function operator implicit(S: string): StringBuilder;
    property Length: integer;
    property Chars[Index: integer]: char; default;
  end;

  RegexGroup = class
    property Value: string readonly;
    property Index: integer readonly;
    property Length: integer readonly;
    property Success: boolean readonly;
  end;

  &Match = class(RegexGroup)
    function NextMatch: &Match;
  end;

  Regex = class end; RegexOptions = DotNetValue; GC = DotNetValue; MatchCollection = DotNetValue;
    MatchEvaluator = DotNetValue; GroupCollection = DotNetValue; Console = class end; Convert = class end;
    Tuple = class end; IDisposable = DotNetValue; Comparer<T> = DotNetValue; Nullable<T> = DotNetValue;

implementation

end.
