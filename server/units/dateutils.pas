{ Arithmetic on dates and times. }
unit DateUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils, Math;

const
  DayMonday = 1; DayTuesday = 2; DayWednesday = 3; DayThursday = 4; DayFriday = 5; DaySaturday = 6; DaySunday = 7;
  MonthJanuary = 1; MonthFebruary = 2; MonthMarch = 3; MonthApril = 4; MonthMay = 5; MonthJune = 6; MonthJuly = 7;
  MonthAugust = 8; MonthSeptember = 9; MonthOctober = 10; MonthNovember = 11; MonthDecember = 12;
  DaysPerWeek = 7; WeeksPerFortnight = 2; MonthsPerYear = 12;
  YearsPerDecade = 10; YearsPerCentury = 100; YearsPerMillennium = 1000;
  DaysPerYear: array[Boolean] of Word = (365, 366);
  ApproxDaysPerMonth: Double = 30.4375;
  ApproxDaysPerYear: Double = 365.25;
  { Pass it to RecodeDateTime for a part that is to stay. }
  RecodeLeaveFieldAsIs = High(Word);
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
function WeekOfTheYear(const Value: TDateTime): Word; overload;
function WeekOfTheYear(const Value: TDateTime; out Year: Word): Word; overload;
function WeekOfTheMonth(const Value: TDateTime): Word; overload;
function WeekOfTheMonth(const Value: TDateTime; out Year, Month: Word): Word; overload;
function MonthOfTheYear(const Value: TDateTime): Word;
function HourOfTheDay(const Value: TDateTime): Word;
function MinuteOfTheDay(const Value: TDateTime): Word;
function SecondOfTheDay(const Value: TDateTime): LongWord;
function MilliSecondOfTheDay(const Value: TDateTime): LongWord;
function HourOfTheYear(const Value: TDateTime): Word;
function MinuteOfTheYear(const Value: TDateTime): LongWord;
function SecondOfTheYear(const Value: TDateTime): LongWord;
function MilliSecondOfTheYear(const Value: TDateTime): Int64;
function HourOfTheMonth(const Value: TDateTime): Word;
function MinuteOfTheMonth(const Value: TDateTime): Word;
function SecondOfTheMonth(const Value: TDateTime): LongWord;
function MilliSecondOfTheMonth(const Value: TDateTime): LongWord;
function HourOfTheWeek(const Value: TDateTime): Word;
function MinuteOfTheWeek(const Value: TDateTime): Word;
function SecondOfTheWeek(const Value: TDateTime): LongWord;
function MilliSecondOfTheWeek(const Value: TDateTime): LongWord;
function MinuteOfTheHour(const Value: TDateTime): Word;
function SecondOfTheHour(const Value: TDateTime): Word;
function MilliSecondOfTheHour(const Value: TDateTime): LongWord;
function SecondOfTheMinute(const Value: TDateTime): Word;
function MilliSecondOfTheMinute(const Value: TDateTime): LongWord;
function MilliSecondOfTheSecond(const Value: TDateTime): Word;
function NthDayOfWeek(const Value: TDateTime): Word;
function PreviousDayOfWeek(WeekDay: Word): Word;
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
function IsSameMonth(const Value, Basis: TDateTime): Boolean;
{ Whether the calendar has such a day. }
function IsValidDate(const Year, Month, Day: Word): Boolean;
function IsValidTime(const Hour, Minute, Second, MilliSecond: Word): Boolean;
function IsValidDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): Boolean;
function IsValidDateDay(const Year, DayOfYear: Word): Boolean;
function IsValidDateWeek(const Year, Week, WeekDay: Word): Boolean;
function IsValidDateMonthWeek(const Year, Month, Week, WeekDay: Word): Boolean;

{ How many whole years lie between two moments. }
function YearsBetween(const A, B: TDateTime; Exact: Boolean = False): Integer;
function YearSpan(const A, B: TDateTime): Double;
function IncYear(const Value: TDateTime; const Count: Integer = 1): TDateTime;
function RecodeYear(const Value: TDateTime; const Year: Word): TDateTime;
{ How many whole months lie between two moments. }
function MonthsBetween(const A, B: TDateTime; Exact: Boolean = False): Integer;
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
function RecodeDate(const Value: TDateTime; const Year, Month, Day: Word): TDateTime;
function RecodeTime(const Value: TDateTime; const Hour, Minute, Second, MilliSecond: Word): TDateTime;
function RecodeDateTime(const Value: TDateTime;
  const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryRecodeDateTime(const Value: TDateTime; const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Changed: TDateTime): Boolean;
function WithinPastYears(const A, B: TDateTime; const Count: Integer): Boolean;
function WithinPastMonths(const A, B: TDateTime; const Count: Integer): Boolean;
function WithinPastWeeks(const A, B: TDateTime; const Count: Integer): Boolean;
function WithinPastDays(const A, B: TDateTime; const Count: Integer): Boolean;
function WithinPastHours(const A, B: TDateTime; const Count: Int64): Boolean;
function WithinPastMinutes(const A, B: TDateTime; const Count: Int64): Boolean;
function WithinPastSeconds(const A, B: TDateTime; const Count: Int64): Boolean;
function WithinPastMilliSeconds(const A, B: TDateTime; const Count: Int64): Boolean;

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
function StartOfAWeek(const Year, Week: Word; const WeekDay: Word = 1): TDateTime;
function StartOfADay(const Year, Month, Day: Word): TDateTime; overload;
function StartOfADay(const Year, DayOfYear: Word): TDateTime; overload;
function EndOfAWeek(const Year, Week: Word; const WeekDay: Word = 7): TDateTime;
function EndOfADay(const Year, Month, Day: Word): TDateTime; overload;
function EndOfADay(const Year, DayOfYear: Word): TDateTime; overload;
function CompareDate(const A, B: TDateTime): TValueRelationship;
function SameDate(const A, B: TDateTime): Boolean;
function CompareTime(const A, B: TDateTime): TValueRelationship;
function SameTime(const A, B: TDateTime): Boolean;
function CompareDateTime(const A, B: TDateTime): TValueRelationship;
function SameDateTime(const A, B: TDateTime): Boolean;
function DateInRange(Value, First, Last: TDate; Inclusive: Boolean = True): Boolean;
function TimeInRange(Value, First, Last: TTime; Inclusive: Boolean = True): Boolean;
function DateTimeInRange(Value, First, Last: TDateTime; Inclusive: Boolean = True): Boolean;

function EncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryEncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Value: TDateTime): Boolean;
procedure DecodeDateTime(const Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
function EncodeDateDay(const Year, DayOfYear: Word): TDateTime;
function TryEncodeDateDay(const Year, DayOfYear: Word; out Value: TDateTime): Boolean;
procedure DecodeDateDay(const Value: TDateTime; out Year, DayOfYear: Word);
function EncodeDateWeek(const Year, Week: Word; const WeekDay: Word = 1): TDateTime;
function TryEncodeDateWeek(const Year, Week: Word; out Value: TDateTime; const WeekDay: Word = 1): Boolean;
procedure DecodeDateWeek(const Value: TDateTime; out Year, Week, WeekDay: Word);
function EncodeDateMonthWeek(const Year, Month, Week, WeekDay: Word): TDateTime;
function TryEncodeDateMonthWeek(const Year, Month, Week, WeekDay: Word; out Value: TDateTime): Boolean;
procedure DecodeDateMonthWeek(const Value: TDateTime; out Year, Month, Week, WeekDay: Word);
function EncodeDayOfWeekInMonth(const Year, Month, Nth, WeekDay: Word): TDateTime;
function TryEncodeDayOfWeekInMonth(const Year, Month, Nth, WeekDay: Word; out Value: TDateTime): Boolean;
procedure DecodeDayOfWeekInMonth(const Value: TDateTime; out Year, Month, Nth, WeekDay: Word);
function EncodeTimeInterval(Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryEncodeTimeInterval(Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
procedure InvalidDateTimeError(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  const Base: TDateTime = 0);
procedure InvalidDateDayError(const Year, DayOfYear: Word);
procedure InvalidDateWeekError(const Year, Week, WeekDay: Word);
procedure InvalidDateMonthWeekError(const Year, Month, Week, WeekDay: Word);
procedure InvalidDayOfWeekInMonthError(const Year, Month, Nth, WeekDay: Word);
procedure PeriodBetween(const A, B: TDateTime; out Years, Months, Days: Word);
function DateTimeToUnix(const Value: TDateTime; IsUTC: Boolean = True): Int64;
function UnixToDateTime(const Value: Int64; AsUTC: Boolean = True): TDateTime;
function DateTimeToJulianDate(const Value: TDateTime): Double;
function JulianDateToDateTime(const Value: Double): TDateTime;
function TryJulianDateToDateTime(const Days: Double; out Value: TDateTime): Boolean;
function DateTimeToModifiedJulianDate(const Value: TDateTime): Double;
function ModifiedJulianDateToDateTime(const Days: Double): TDateTime;
function TryModifiedJulianDateToDateTime(const Days: Double; out Value: TDateTime): Boolean;
function DateTimeToMac(const Value: TDateTime): Int64;
function MacToDateTime(const Stamp: Int64): TDateTime;
function UnixTimeStampToMac(const Stamp: Int64): Int64;
function MacTimeStampToUnix(const Stamp: Int64): Int64;
function DateTimeToDosDateTime(const Value: TDateTime): LongInt;
function DosDateTimeToDateTime(Stamp: LongInt): TDateTime;
function LocalTimeToUniversal(Value: TDateTime): TDateTime; overload;
function LocalTimeToUniversal(Value: TDateTime; OffsetMinutes: Integer): TDateTime; overload;
function UniversalTimeToLocal(Value: TDateTime): TDateTime; overload;
function UniversalTimeToLocal(Value: TDateTime; OffsetMinutes: Integer): TDateTime; overload;
function DateToISO8601(const Value: TDateTime; IsUTC: Boolean = True): string;
function ISO8601ToDate(const S: string; AsUTC: Boolean = True): TDateTime;
function ISO8601ToDateDef(const S: string; Default: TDateTime; AsUTC: Boolean = True): TDateTime; overload;
function ISO8601ToDateDef(const S: string; AsUTC: Boolean; Default: TDateTime): TDateTime; overload;
function TryISO8601ToDate(const S: string; out Value: TDateTime; AsUTC: Boolean = True): Boolean;
function TryISOStrToDate(const S: string; out Value: TDateTime): Boolean;
function TryISOStrToTime(const S: string; out Value: TDateTime): Boolean;
function TryISOStrToDateTime(const S: string; out Value: TDateTime): Boolean;
function TryISOTZStrToTZOffset(const S: string; out OffsetMinutes: Integer): Boolean;
{ The date and time in a text laid out by a pattern such as 'yyyy-mm-dd'. }
function ScanDateTime(const Pattern, S: string; Start: Integer = 1): TDateTime; overload;
function ScanDateTime(const Pattern, S: string; const Settings: TFormatSettings;
  Start: Integer = 1): TDateTime; overload;

implementation

end.
