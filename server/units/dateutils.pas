{ Arithmetic on dates and times. }
unit DateUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils, Math;

const
  DayMonday = 1; DayTuesday = 2; DayWednesday = 3; DayThursday = 4; DayFriday = 5; DaySaturday = 6; DaySunday = 7;
  DaysPerWeek = 7; MonthsPerYear = 12; YearsPerCentury = 100;
  OneHour = 1 / HoursPerDay; OneMinute = 1 / MinsPerDay; OneSecond = 1 / SecsPerDay; OneMillisecond = 1 / MSecsPerDay;

{ Today's date. }
function Today: TDateTime;
function Yesterday: TDateTime;
function Tomorrow: TDateTime;
{ The date without the time of day. }
function DateOf(const Value: TDateTime): TDateTime;
{ The time of day without the date. }
function TimeOf(const Value: TDateTime): TDateTime;
function YearOf(const Value: TDateTime): Word;
function MonthOf(const Value: TDateTime): Word;
function WeekOf(const Value: TDateTime): Word;
function DayOf(const Value: TDateTime): Word;
function HourOf(const Value: TDateTime): Word;
function MinuteOf(const Value: TDateTime): Word;
function SecondOf(const Value: TDateTime): Word;
function MilliSecondOf(const Value: TDateTime): Word;
{ The day of the week, from 1 for Monday to 7 for Sunday. }
function DayOfTheWeek(const Value: TDateTime): Word;
function DayOfTheMonth(const Value: TDateTime): Word;
function DayOfTheYear(const Value: TDateTime): Word;
function WeekOfTheYear(const Value: TDateTime): Word;
function WeekOfTheMonth(const Value: TDateTime): Word;
function MonthOfTheYear(const Value: TDateTime): Word;
function HourOfTheDay(const Value: TDateTime): Word;
function MinuteOfTheDay(const Value: TDateTime): Word;
function SecondOfTheDay(const Value: TDateTime): LongWord;
function MilliSecondOfTheDay(const Value: TDateTime): LongWord;
function DaysInMonth(const Value: TDateTime): Word;
{ How many days this month of this year has. }
function DaysInAMonth(const Year, Month: Word): Word;
function DaysInYear(const Value: TDateTime): Word;
function DaysInAYear(const Year: Word): Word;
function WeeksInYear(const Value: TDateTime): Word;
function WeeksInAYear(const Year: Word): Word;
function IsInLeapYear(const Value: TDateTime): Boolean;
function IsPM(const Value: TDateTime): Boolean;
function IsToday(const Value: TDateTime): Boolean;
function IsSameDay(const Value, Basis: TDateTime): Boolean;
{ Whether the calendar has such a day. }
function IsValidDate(const Year, Month, Day: Word): Boolean;
function IsValidTime(const Hour, Minute, Second, MilliSecond: Word): Boolean;
function IsValidDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): Boolean;

{ How many whole years lie between two moments. }
function YearsBetween(const A, B: TDateTime): Integer;
function YearSpan(const A, B: TDateTime): Double;
function IncYear(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function RecodeYear(const Value: TDateTime; const Year: Word): TDateTime;
{ How many whole months lie between two moments. }
function MonthsBetween(const A, B: TDateTime): Integer;
function MonthSpan(const A, B: TDateTime): Double;
function RecodeMonth(const Value: TDateTime; const Month: Word): TDateTime;
{ How many whole weeks lie between two moments. }
function WeeksBetween(const A, B: TDateTime): Integer;
function WeekSpan(const A, B: TDateTime): Double;
function IncWeek(const Value: TDateTime; const Count: Integer = 1): TDateTime;
{ How many whole days lie between two moments. }
function DaysBetween(const A, B: TDateTime): Integer;
function DaySpan(const A, B: TDateTime): Double;
function IncDay(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function RecodeDay(const Value: TDateTime; const Day: Word): TDateTime;
{ How many whole hours lie between two moments. }
function HoursBetween(const A, B: TDateTime): Int64;
function HourSpan(const A, B: TDateTime): Double;
function IncHour(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function RecodeHour(const Value: TDateTime; const Hour: Word): TDateTime;
{ How many whole minutes lie between two moments. }
function MinutesBetween(const A, B: TDateTime): Int64;
function MinuteSpan(const A, B: TDateTime): Double;
function IncMinute(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function RecodeMinute(const Value: TDateTime; const Minute: Word): TDateTime;
{ How many whole seconds lie between two moments. }
function SecondsBetween(const A, B: TDateTime): Int64;
function SecondSpan(const A, B: TDateTime): Double;
function IncSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function RecodeSecond(const Value: TDateTime; const Second: Word): TDateTime;
{ How many whole milliseconds lie between two moments. }
function MilliSecondsBetween(const A, B: TDateTime): Int64;
function MilliSecondSpan(const A, B: TDateTime): Double;
function IncMilliSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
function RecodeMilliSecond(const Value: TDateTime; const MilliSecond: Word): TDateTime;

function StartOfTheYear(const Value: TDateTime): TDateTime;
function EndOfTheYear(const Value: TDateTime): TDateTime;
function StartOfTheMonth(const Value: TDateTime): TDateTime;
function EndOfTheMonth(const Value: TDateTime): TDateTime;
function StartOfTheWeek(const Value: TDateTime): TDateTime;
function EndOfTheWeek(const Value: TDateTime): TDateTime;
function StartOfTheDay(const Value: TDateTime): TDateTime;
function EndOfTheDay(const Value: TDateTime): TDateTime;
function StartOfAYear(const Year: Word): TDateTime;
function StartOfAMonth(const Year, Month: Word): TDateTime;
function EndOfAYear(const Year: Word): TDateTime;
function EndOfAMonth(const Year, Month: Word): TDateTime;
function CompareDate(const A, B: TDateTime): TValueRelationship;
function SameDate(const A, B: TDateTime): Boolean;
function CompareTime(const A, B: TDateTime): TValueRelationship;
function SameTime(const A, B: TDateTime): Boolean;
function CompareDateTime(const A, B: TDateTime): TValueRelationship;
function SameDateTime(const A, B: TDateTime): Boolean;

function EncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryEncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Value: TDateTime): Boolean;
procedure DecodeDateTime(const Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
function EncodeDateDay(const Year, DayOfYear: Word): TDateTime;
procedure PeriodBetween(const A, B: TDateTime; out Years, Months, Days: Word);
function DateTimeToUnix(const Value: TDateTime; IsUTC: Boolean = True): Int64;
function UnixToDateTime(const Value: Int64; AsUTC: Boolean = True): TDateTime;
function DateTimeToJulianDate(const Value: TDateTime): Double;
function JulianDateToDateTime(const Value: Double): TDateTime;
function LocalTimeToUniversal(Value: TDateTime): TDateTime;
function UniversalTimeToLocal(Value: TDateTime): TDateTime;
function DateToISO8601(const Value: TDateTime; IsUTC: Boolean = True): string;
function ISO8601ToDate(const S: string; AsUTC: Boolean = True): TDateTime;
{ The date and time in a text laid out by a pattern such as 'yyyy-mm-dd'. }
function ScanDateTime(const Pattern, S: string; Start: Integer = 1): TDateTime;

implementation

end.
