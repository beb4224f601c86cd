{ Parts of dates, and spans between them. }
unit System.DateUtils;

interface

uses System.Types, System.SysUtils, System.TimeSpan;

const
  DaysPerWeek = 7; MonthsPerYear = 12; DayMonday = 1; DayTuesday = 2; DayWednesday = 3; DayThursday = 4;
    DayFriday = 5; DaySaturday = 6; DaySunday = 7;
  OneHour = 1 / HoursPerDay; OneMinute = 1 / MinsPerDay; OneSecond = 1 / SecsPerDay; OneMillisecond = 1 / MSecsPerDay;

type
  TTimeZone = class abstract
    function GetUtcOffset(const Value: TDateTime; const ForceDaylight: Boolean = False): TTimeSpan;
    function ToLocalTime(const Value: TDateTime): TDateTime;
    function ToUniversalTime(const Value: TDateTime; const ForceDaylight: Boolean = False): TDateTime;
    function IsDaylightTime(const Value: TDateTime; const ForceDaylight: Boolean = False): Boolean;
    function IsStandardTime(const Value: TDateTime; const ForceDaylight: Boolean = False): Boolean;
    property ID: string readonly;
    property DisplayName: string readonly;
    property Abbreviation: string readonly;
    property UtcOffset: TTimeSpan readonly;
    class property Local: TTimeZone readonly;
  end;

  TDateTimeHelper = record helper for TDateTime
    class function Now: TDateTime; static;
    class function NowUTC: TDateTime; static;
    class function Today: TDateTime; static;
    class function Yesterday: TDateTime; static;
    class function Tomorrow: TDateTime; static;
    function ToString: string; overload;
    function ToString(const Pattern: string): string; overload;
    function Format(const Pattern: string): string; overload;
    function ToISO8601(IsUTC: Boolean = True): string;
    function ToUnix(IsUTC: Boolean = True): Int64;
    property Year: Word readonly;
    property Month: Word readonly;
    property Day: Word readonly;
    property Hour: Word readonly;
    property Minute: Word readonly;
    property Second: Word readonly;
    property MilliSecond: Word readonly;
  end;

function Today: TDateTime;
function Yesterday: TDateTime;
function Tomorrow: TDateTime;
function DateOf(const Value: TDateTime): TDateTime;
function TimeOf(const Value: TDateTime): TDateTime;
function StartOfTheYear(const Value: TDateTime): TDateTime;
function EndOfTheYear(const Value: TDateTime): TDateTime;
function StartOfTheMonth(const Value: TDateTime): TDateTime;
function EndOfTheMonth(const Value: TDateTime): TDateTime;
function StartOfTheWeek(const Value: TDateTime): TDateTime;
function EndOfTheWeek(const Value: TDateTime): TDateTime;
function StartOfTheDay(const Value: TDateTime): TDateTime;
function EndOfTheDay(const Value: TDateTime): TDateTime;
function YearOf(const Value: TDateTime): Word;
function MonthOf(const Value: TDateTime): Word;
function WeekOf(const Value: TDateTime): Word;
function DayOf(const Value: TDateTime): Word;
function HourOf(const Value: TDateTime): Word;
function MinuteOf(const Value: TDateTime): Word;
function SecondOf(const Value: TDateTime): Word;
function MilliSecondOf(const Value: TDateTime): Word;
function DayOfTheWeek(const Value: TDateTime): Word;
function DayOfTheMonth(const Value: TDateTime): Word;
function DayOfTheYear(const Value: TDateTime): Word;
function MonthOfTheYear(const Value: TDateTime): Word;
function DaysInMonth(const Value: TDateTime): Word;
function DaysInYear(const Value: TDateTime): Word;
function WeekOfTheYear(const Value: TDateTime): Word; overload;
function DaysInAMonth(const Year, Month: Word): Word;
function DaysInAYear(const Year: Word): Word;
function StartOfAMonth(const Year, Month: Word): TDateTime;
function EndOfAMonth(const Year, Month: Word): TDateTime;
function IsToday(const Value: TDateTime): Boolean;
function IsInLeapYear(const Value: TDateTime): Boolean;
function IsAM(const Value: TDateTime): Boolean;
function IsPM(const Value: TDateTime): Boolean;
function IsValidDate(const Year, Month, Day: Word): Boolean;
function YearsBetween(const A, B: TDateTime): Integer;
function MonthsBetween(const A, B: TDateTime): Integer;
function WeeksBetween(const A, B: TDateTime): Integer;
function DaysBetween(const A, B: TDateTime): Integer;
function HoursBetween(const A, B: TDateTime): Int64;
function MinutesBetween(const A, B: TDateTime): Int64;
function SecondsBetween(const A, B: TDateTime): Int64;
function MilliSecondsBetween(const A, B: TDateTime): Int64;
function YearSpan(const A, B: TDateTime): Double;
function MonthSpan(const A, B: TDateTime): Double;
function WeekSpan(const A, B: TDateTime): Double;
function DaySpan(const A, B: TDateTime): Double;
function HourSpan(const A, B: TDateTime): Double;
function MinuteSpan(const A, B: TDateTime): Double;
function SecondSpan(const A, B: TDateTime): Double;
function MilliSecondSpan(const A, B: TDateTime): Double;
function IncYear(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function IncWeek(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function IncDay(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function IncHour(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function IncMinute(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function IncSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function IncMilliSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function RecodeYear(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeMonth(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeDay(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeHour(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeMinute(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeSecond(const Value: TDateTime; const Part: Word): TDateTime;
function RecodeMilliSecond(const Value: TDateTime; const Part: Word): TDateTime;
function CompareDateTime(const A, B: TDateTime): TValueRelationship;
function CompareDate(const A, B: TDateTime): TValueRelationship;
function CompareTime(const A, B: TDateTime): TValueRelationship;
function SameDateTime(const A, B: TDateTime): Boolean;
function SameDate(const A, B: TDateTime): Boolean;
function SameTime(const A, B: TDateTime): Boolean;
function IsSameDay(const A, B: TDateTime): Boolean;
function EncodeDateTime(const Year, Month, Day, Hour, Minute, Second, Millisecond: Word): TDateTime;
function TryEncodeDateTime(const Year, Month, Day, Hour, Minute, Second, Millisecond: Word;
  out Value: TDateTime): Boolean;
procedure DecodeDateTime(const Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, Millisecond: Word);
function DateTimeToUnix(const Value: TDateTime; IsUTC: Boolean = True): Int64;
function UnixToDateTime(const Value: Int64; AsUTC: Boolean = True): TDateTime;
function DateToISO8601(const Value: TDateTime; IsUTC: Boolean = True): string;
function ISO8601ToDate(const Text: string; AsUTC: Boolean = True): TDateTime; overload;
function TryISO8601ToDate(const Text: string; out Value: TDateTime; AsUTC: Boolean = True): Boolean; overload;

implementation

end.
