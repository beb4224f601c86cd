{ The methods that SysUtils gives to strings and numbers. Their positions count from 0. }
TStringHelper = type helper for AnsiString
private
  function GetChar(Index: SizeInt): Char;
  function GetLength: SizeInt;
public
  const Empty = '';
  class function Compare(const A, B: string): Integer; overload; static;
  class function Compare(const A, B: string; IgnoreCase: Boolean): Integer; overload; static;
  class function Compare(const A, B: string; Options: TCompareOptions): Integer; overload; static;
  class function Compare(const A: string; StartA: SizeInt; const B: string; StartB, Count: SizeInt;
    IgnoreCase: Boolean = False): Integer; overload; static;
  class function Compare(const A: string; StartA: SizeInt; const B: string; StartB, Count: SizeInt;
    Options: TCompareOptions): Integer; overload; static;
  class function CompareOrdinal(const A, B: string): Integer; overload; static;
  class function CompareOrdinal(const A: string; StartA: SizeInt; const B: string;
    StartB, Count: SizeInt): Integer; overload; static;
  class function CompareText(const A, B: string): Integer; static;
  class function Create(C: Char; Count: SizeInt): string; overload; static;
  class function Create(const Source: array of Char): string; overload; static;
  class function Create(const Source: array of Char; Start, Count: SizeInt): string; overload; static;
  class function Copy(const S: string): string; static;
  class function EndsText(const Part, S: string): Boolean; static;
  class function Equals(const A, B: string): Boolean; overload; static;
  class function Parse(const Value: Boolean): string; overload; static;
  class function Parse(const Value: Integer): string; overload; static;
  class function Parse(const Value: Int64): string; overload; static;
  class function Parse(const Value: Extended): string; overload; static;
  class function IsNullOrEmpty(const S: string): Boolean; static;
  class function IsNullOrWhiteSpace(const S: string): Boolean; static;
  class function Join(const Separator: string; const Values: array of string): string; overload; static;
  class function Join(const Separator: string; const Values: array of const): string; overload; static;
  class function Join(const Separator: string; const Values: array of string;
    Start, Count: SizeInt): string; overload; static;
  class function LowerCase(const S: string): string; static;
  class function UpperCase(const S: string): string; static;
  class function Format(const Pattern: string; const Args: array of const): string; overload; static;
  function Format(const Args: array of const): string; overload;
  function CompareTo(const Other: string): Integer;
  { Whether Part occurs in the string. }
  function Contains(const Part: string): Boolean;
  function CountChar(const C: Char): SizeInt;
  function StartsWith(const Part: string; IgnoreCase: Boolean = False): Boolean;
  function EndsWith(const Part: string; IgnoreCase: Boolean = False): Boolean;
  function Equals(const Other: string): Boolean; overload;
  function GetHashCode: Integer;
  { Where Part first occurs, counting from 0; -1 when it does not occur. }
  function IndexOf(const Part: string; Start: SizeInt = 0): SizeInt; overload;
  function IndexOf(const Part: string; Start, Count: SizeInt): SizeInt; overload;
  function IndexOfAny(const Parts: array of Char; Start: SizeInt = 0): SizeInt; overload;
  function IndexOfAny(const Parts: array of Char; Start, Count: SizeInt): SizeInt; overload;
  function IndexOfAny(const Parts: array of string; Start: SizeInt = 0): SizeInt; overload;
  function IndexOfAny(const Parts: array of string; Start, Count: SizeInt): SizeInt; overload;
  function IndexOfUnQuoted(const Part: string; Opening, Closing: Char; Start: SizeInt = 0): SizeInt;
  function IndexOfAnyUnquoted(const Parts: array of Char; Opening, Closing: Char; Start: SizeInt = 0;
    Count: SizeInt = MaxInt): SizeInt;
  function LastIndexOfAny(const Parts: array of Char; Start: SizeInt = MaxInt; Count: SizeInt = MaxInt): SizeInt;
  function LastIndexOf(const Part: string): SizeInt; overload;
  function LastIndexOf(const Part: string; Start: SizeInt): SizeInt; overload;
  function LastIndexOf(const Part: string; Start, Count: SizeInt): SizeInt; overload;
  function IsDelimiter(const Delimiters: string; Index: SizeInt): Boolean;
  procedure CopyTo(Start: SizeInt; var Dest: array of Char; DestStart, Count: SizeInt);
  function LastDelimiter(const Delimiters: string): SizeInt;
  function Insert(Start: SizeInt; const Part: string): string;
  function IsEmpty: Boolean;
  function PadLeft(Width: SizeInt; Padding: Char = ' '): string;
  function PadRight(Width: SizeInt; Padding: Char = ' '): string;
  function QuotedString(const Quote: Char = ''''): string;
  function DeQuotedString(const Quote: Char = ''''): string;
  function Remove(Start: SizeInt): string; overload;
  function Remove(Start, Count: SizeInt): string; overload;
  function Replace(const OldPart, NewPart: string): string; overload;
  function Replace(const OldPart, NewPart: string; Flags: TReplaceFlags): string; overload;
  { The pieces between the separators. }
  function Split(const Separators: array of Char): TStringArray; overload;
  function Split(const Separators: array of Char; Options: TStringSplitOptions): TStringArray; overload;
  function Split(const Separators: array of Char; Count: SizeInt): TStringArray; overload;
  function Split(const Separators: array of Char; Count: SizeInt; Options: TStringSplitOptions): TStringArray; overload;
  function Split(const Separators: array of Char; Quote: Char): TStringArray; overload;
  function Split(const Separators: array of Char; Opening, Closing: Char;
    Options: TStringSplitOptions = None): TStringArray; overload;
  function Split(const Separators: array of Char; Opening, Closing: Char; Count: SizeInt;
    Options: TStringSplitOptions = None): TStringArray; overload;
  function Split(const Separators: array of string): TStringArray; overload;
  function Split(const Separators: array of string; Options: TStringSplitOptions): TStringArray; overload;
  function Split(const Separators: array of string; Count: SizeInt): TStringArray; overload;
  function Split(const Separators: array of string; Count: SizeInt;
    Options: TStringSplitOptions): TStringArray; overload;
  function Split(const Separators: array of string; Quote: Char): TStringArray; overload;
  function Split(const Separators: array of string; Opening, Closing: Char;
    Options: TStringSplitOptions = None): TStringArray; overload;
  function Split(const Separators: array of string; Opening, Closing: Char; Count: SizeInt;
    Options: TStringSplitOptions = None): TStringArray; overload;
  { The part from position Start, counting from 0. }
  function Substring(Start: SizeInt): string; overload;
  function Substring(Start, Count: SizeInt): string; overload;
  function ToBoolean: Boolean; overload;
  class function ToBoolean(const S: string): Boolean; overload; static;
  function ToInteger: Integer; overload;
  class function ToInteger(const S: string): Integer; overload; static;
  function ToInt64: Int64; overload;
  class function ToInt64(const S: string): Int64; overload; static;
  function ToSingle: Single; overload;
  class function ToSingle(const S: string): Single; overload; static;
  function ToDouble: Double; overload;
  class function ToDouble(const S: string): Double; overload; static;
  function ToExtended: Extended; overload;
  class function ToExtended(const S: string): Extended; overload; static;
  function ToCharArray: TCharArray; overload;
  function ToCharArray(Start, Count: SizeInt): TCharArray; overload;
  function ToLower: string;
  function ToLowerInvariant: string;
  function ToUpper: string;
  function ToUpperInvariant: string;
  function Trim: string; overload;
  function Trim(const Chars: array of Char): string; overload;
  function TrimLeft: string; overload;
  function TrimLeft(const Chars: array of Char): string; overload;
  function TrimRight: string; overload;
  function TrimRight(const Chars: array of Char): string; overload;
  function TrimStart(const Chars: array of Char): string;
  function TrimEnd(const Chars: array of Char): string;
  property Chars[Index: SizeInt]: Char read GetChar;
  property Length: SizeInt read GetLength;
end;

TBooleanHelper = type helper for Boolean
  class function Parse(const S: string): Boolean; static;
  class function TryToParse(const S: string; out Value: Boolean): Boolean; static;
  class function Size: Integer; static;
  function ToInteger: Integer;
  function ToString(UseWords: TUseBoolStrs = TUseBoolStrs.False): string;
end;

TByteBoolHelper = type helper for ByteBool
  function ToInteger: Integer;
  function ToString(UseWords: TUseBoolStrs = TUseBoolStrs.False): string;
end;

TWordBoolHelper = type helper for WordBool
  function ToInteger: Integer;
  function ToString(UseWords: TUseBoolStrs = TUseBoolStrs.False): string;
end;

TLongBoolHelper = type helper for LongBool
  function ToInteger: Integer;
  function ToString(UseWords: TUseBoolStrs = TUseBoolStrs.False): string;
end;

TGuidHelper = record helper for TGuid
  class function Empty: TGuid; static;
  class function NewGuid: TGuid; static;
  function ToString(SkipBrackets: Boolean = False): string;
end;

TByteHelper = type helper for Byte
  const MinValue = Low(Byte); MaxValue = High(Byte);
  class function Parse(const S: string): Byte; static;
  class function TryParse(const S: string; out Value: Byte): Boolean; static;
  {$I integer-helper.inc}
end;

TShortIntHelper = type helper for ShortInt
  const MinValue = Low(ShortInt); MaxValue = High(ShortInt);
  class function Parse(const S: string): ShortInt; static;
  class function TryParse(const S: string; out Value: ShortInt): Boolean; static;
  {$I integer-helper.inc}
end;

TWordHelper = type helper for Word
  const MinValue = Low(Word); MaxValue = High(Word);
  class function Parse(const S: string): Word; static;
  class function TryParse(const S: string; out Value: Word): Boolean; static;
  {$I integer-helper.inc}
end;

TSmallIntHelper = type helper for SmallInt
  const MinValue = Low(SmallInt); MaxValue = High(SmallInt);
  class function Parse(const S: string): SmallInt; static;
  class function TryParse(const S: string; out Value: SmallInt): Boolean; static;
  {$I integer-helper.inc}
end;

TCardinalHelper = type helper for Cardinal
  const MinValue = Low(Cardinal); MaxValue = High(Cardinal);
  class function Parse(const S: string): Cardinal; static;
  class function TryParse(const S: string; out Value: Cardinal): Boolean; static;
  {$I integer-helper.inc}
end;

TIntegerHelper = type helper for Integer
  const MinValue = Low(Integer); MaxValue = High(Integer);
  class function Parse(const S: string): Integer; static;
  class function TryParse(const S: string; out Value: Integer): Boolean; static;
  {$I integer-helper.inc}
end;

TInt64Helper = type helper for Int64
  const MinValue = Low(Int64); MaxValue = High(Int64);
  class function Parse(const S: string): Int64; static;
  class function TryParse(const S: string; out Value: Int64): Boolean; static;
  {$I integer-helper.inc}
end;

TQWordHelper = type helper for QWord
  const MinValue = Low(QWord); MaxValue = High(QWord);
  class function Parse(const S: string): QWord; static;
  class function TryParse(const S: string; out Value: QWord): Boolean; static;
  {$I integer-helper.inc}
end;

TSingleHelper = type helper for Single
  const MaxValue = 3.4028234664e+38; MinValue = -MaxValue;
  class function Parse(const S: string): Single; static;
  class function TryParse(const S: string; out Value: Single): Boolean; static;
  {$I real-helper.inc}
end;

TDoubleHelper = type helper for Double
  const MaxValue = 1.7976931348623157e+308; MinValue = -MaxValue;
  class function Parse(const S: string): Double; static;
  class function TryParse(const S: string; out Value: Double): Boolean; static;
  {$I real-helper.inc}
end;

TExtendedHelper = type helper for Extended
  const MaxValue = 1.18973149535723176502e+4932; MinValue = -MaxValue;
  class function Parse(const S: string): Extended; static;
  class function TryParse(const S: string; out Value: Extended): Boolean; static;
  {$I real-helper.inc}
end;
