{ SysUtils' routines for dates and times. }

{ The current date and time. }
function Now: TDateTime;
{ Today's date. }
function Date: TDateTime;
{ The time of day. }
function Time: TDateTime;
function CurrentYear: Word;
function GetTickCount: LongWord;
{ Milliseconds since some fixed moment, for measuring how long something takes. }
function GetTickCount64: QWord;
procedure GetLocalTime(var SystemTime: TSystemTime);
{ The date with these parts. }
function EncodeDate(Year, Month, Day: Word): TDateTime;
{ The time of day with these parts. }
function EncodeTime(Hour, Minute, Second, MilliSecond: Word): TDateTime;
function TryEncodeDate(Year, Month, Day: Word; out Value: TDateTime): Boolean;
function TryEncodeTime(Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
{ Splits a date into its parts. }
procedure DecodeDate(Value: TDateTime; out Year, Month, Day: Word);
{ Splits a time into its parts. }
procedure DecodeTime(Value: TDateTime; out Hour, Minute, Second, MilliSecond: Word);
function DecodeDateFully(const Value: TDateTime; out Year, Month, Day, WeekDay: Word): Boolean;
function ComposeDateTime(ADate, ATime: TDateTime): TDateTime;
procedure ReplaceDate(var Value: TDateTime; const NewDate: TDateTime);
procedure ReplaceTime(var Value: TDateTime; NewTime: TDateTime);
{ The day of the week, from 1 for Sunday to 7 for Saturday. }
function DayOfWeek(Value: TDateTime): Integer;
{ Whether the year has 366 days. }
function IsLeapYear(Year: Word): Boolean;
function GetLocalTimeOffset: Integer;
function IncMonth(const Value: TDateTime; Months: Integer = 1): TDateTime;
procedure IncAMonth(var Year, Month, Day: Word; Months: Integer = 1);
function FloatToDateTime(const Value: Extended): TDateTime;
{ The date and time laid out by a pattern such as 'dd.mm.yyyy hh:nn'. }
function FormatDateTime(const Pattern: string; Value: TDateTime;
  Options: TFormatDateTimeOptions = []): string; overload;
function FormatDateTime(const Pattern: string; Value: TDateTime; const Settings: TFormatSettings;
  Options: TFormatDateTimeOptions = []): string; overload;
procedure DateTimeToString(out Target: string; const Pattern: string; const Value: TDateTime); overload;
procedure DateTimeToString(out Target: string; const Pattern: string; const Value: TDateTime;
  const Settings: TFormatSettings); overload;
{ The date as text. }
function DateToStr(Value: TDateTime): string; overload;
function DateToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
{ The date that the text spells; raises EConvertError when it spells none. }
function StrToDate(const S: string): TDateTime; overload;
function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToDateDef(const S: string; const Default: TDateTime; Separator: Char): TDateTime; overload;
function TryStrToDate(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
{ The time as text. }
function TimeToStr(Value: TDateTime): string; overload;
function TimeToStr(Value: TDateTime; const Settings: TFormatSettings): string; overload;
{ The time that the text spells; raises EConvertError when it spells none. }
function StrToTime(const S: string): TDateTime; overload;
function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToTimeDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToTimeDef(const S: string; const Default: TDateTime; Separator: Char): TDateTime; overload;
function TryStrToTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
{ The date and time as text. }
function DateTimeToStr(Value: TDateTime; EvenMidnight: Boolean = False): string; overload;
function DateTimeToStr(Value: TDateTime; const Settings: TFormatSettings;
  EvenMidnight: Boolean = False): string; overload;
{ The date and time that the text spells; raises EConvertError when it spells none. }
function StrToDateTime(const S: string): TDateTime; overload;
function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime; overload;
function StrToDateTimeDef(const S: string; const Default: TDateTime): TDateTime; overload;
function StrToDateTimeDef(const S: string; const Default: TDateTime;
  const Settings: TFormatSettings): TDateTime; overload;
function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean; overload;
function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean; overload;
function StrToDate(const S: string; Separator: Char): TDateTime; overload;
function StrToDate(const S, Pattern: string; Separator: Char): TDateTime; overload;
function StrToTime(const S: string; Separator: Char): TDateTime; overload;
function TryStrToDate(const S: string; out Value: TDateTime; Separator: Char): Boolean; overload;
function TryStrToDate(const S: string; out Value: TDateTime; const Pattern: string;
  Separator: Char = #0): Boolean; overload;
function TryStrToTime(const S: string; out Value: TDateTime; Separator: Char): Boolean; overload;
function DateTimeToTimeStamp(Value: TDateTime): TTimeStamp;
function TimeStampToDateTime(const Stamp: TTimeStamp): TDateTime;
function TimeStampToMSecs(const Stamp: TTimeStamp): Comp;
function MSecsToTimeStamp(MSecs: Comp): TTimeStamp;
procedure DateTimeToSystemTime(Value: TDateTime; out SystemTime: TSystemTime);
function SystemTimeToDateTime(const SystemTime: TSystemTime): TDateTime;
function DateTimeToFileDate(Value: TDateTime): LongInt;
function FileDateToDateTime(FileDate: LongInt): TDateTime;
