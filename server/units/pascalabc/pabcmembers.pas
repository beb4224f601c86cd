{ The members that the language's own types have. }
unit PABCMembers;

interface

type
  ValueMembers<T> = class
    { Writes the value, and gives it back. ru: Выводит значение и возвращает его. }
    function Print: T;
    function Println: T;
    function CompareTo(Other: T): integer;
    function &Repeat: sequence of T;
  end;

  IntegerMembers<T> = class
    const MinValue = Low(T); MaxValue = High(T);
    static function Parse(S: string): T;
    static function TryParse(S: string; var Value: T): boolean;
    { The number as text. ru: Число, записанное строкой. }
    function ToString: string;
    function ToString(Format: string): string;
    { Whether the number is even. ru: Чётно ли число. }
    function IsEven: boolean;
    function IsOdd: boolean;
    { Whether the number divides by this one. ru: Делится ли число на данное. }
    function Divs(Divisor: int64): boolean;
    function NotDivs(Divisor: int64): boolean;
    function DivsAny(params Divisors: array of integer): boolean;
    function DivsAll(params Divisors: array of integer): boolean;
    function Between(A, B: int64): boolean;
    function InRange(A, B: int64): boolean;
    function Sqr: int64;
    function Sqrt: real;
    function Range: sequence of integer;
    function Times: sequence of integer;
    function &To(Last: integer): sequence of integer;
    function &Downto(Last: integer): sequence of integer;
    function Step: sequence of integer;
    function Step(Size: integer): sequence of integer;
    function Clamp(Bottom, Top: T): T;
    function ClampTop(Limit: T): T;
    function ClampBottom(Limit: T): T;
    function Iterate(Next: T -> T): sequence of T;
  end;

  RealMembers = class
    const MaxValue = MaxReal; MinValue = -MaxReal; Epsilon = MinReal;
    static property NaN: real readonly;
    static property PositiveInfinity: real readonly;
    static property NegativeInfinity: real readonly;
    static function Parse(S: string): real;
    static function TryParse(S: string; var Value: real): boolean;
    static function TryParse(S: string; var Value: single): boolean;
    static function TryParse(S: string; var Value: decimal): boolean;
    static function IsNaN(X: real): boolean;
    static function IsInfinity(X: real): boolean;
    static function IsPositiveInfinity(X: real): boolean;
    static function IsNegativeInfinity(X: real): boolean;
    function ToString: string;
    function ToString(Format: string): string;
    function ToString: string;
    function ToString(Digits: integer): string;
    function Between(A, B: real): boolean;
    function InRange(A, B: real): boolean;
    function Sqr: real;
    function Sqrt: real;
    function Round: integer;
    function Trunc: integer;
    function Floor: integer;
    function Ceil: integer;
    function Round(Digits: integer): real;
    function RoundBigInteger: BigInteger;
    function TruncBigInteger: BigInteger;
    function Step(Size: real): sequence of real;
    function Clamp(Bottom, Top: real): real;
    function ClampTop(Limit: real): real;
    function ClampBottom(Limit: real): real;
  end;

  BooleanMembers = class
    static function Parse(S: string): boolean;
    static function TryParse(S: string; var Value: boolean): boolean;
  end;

  CharMembers = class
    const MinValue = #0; MaxValue = #65535;
    static function IsDigit(C: char): boolean;
    static function IsDigit(S: string; Index: integer): boolean;
    static function IsLetter(C: char): boolean;
    static function IsLetter(S: string; Index: integer): boolean;
    static function IsLetterOrDigit(C: char): boolean;
    static function IsLetterOrDigit(S: string; Index: integer): boolean;
    static function IsLower(C: char): boolean;
    static function IsLower(S: string; Index: integer): boolean;
    static function IsUpper(C: char): boolean;
    static function IsUpper(S: string; Index: integer): boolean;
    static function IsNumber(C: char): boolean;
    static function IsNumber(S: string; Index: integer): boolean;
    static function IsPunctuation(C: char): boolean;
    static function IsPunctuation(S: string; Index: integer): boolean;
    static function IsSeparator(C: char): boolean;
    static function IsSeparator(S: string; Index: integer): boolean;
    static function IsSymbol(C: char): boolean;
    static function IsSymbol(S: string; Index: integer): boolean;
    static function IsWhiteSpace(C: char): boolean;
    static function IsWhiteSpace(S: string; Index: integer): boolean;
    static function IsControl(C: char): boolean;
    static function IsControl(S: string; Index: integer): boolean;
    static function ToLower(C: char): char;
    static function ToUpper(C: char): char;
    static function GetNumericValue(C: char): real;
    static function Parse(S: string): char;
    static function ConvertFromUtf32(Code: integer): string;
    function IsDigit: boolean;
    function IsLetter: boolean;
    function IsLower: boolean;
    function IsUpper: boolean;
    function ToLower: char;
    function ToUpper: char;
    function Pred: char;
    function Succ: char;
    function Code: integer;
    function ToDigit: integer;
    function Between(A, B: char): boolean;
    function InRange(A, B: char): boolean;
  end;

  { The methods of a string count its characters from 0. ru: Методы строки нумеруют её символы с 0. }
  StringMembers = class
    const Empty = '';
    constructor Create(C: char; Count: integer);
    constructor Create(Chars: array of char);
    static function Join<T>(Separator: string; Items: sequence of T): string;
    static function Join(Separator: string; params Items: array of object): string;
    static function Concat(params Items: array of object): string;
    static function Format(Pattern: string; params Values: array of object): string;
    static function Compare(A, B: string): integer;
    static function Compare(A, B: string; IgnoreCase: boolean): integer;
    static function CompareOrdinal(A, B: string): integer;
    static function CompareOrdinal(A, B: string; IgnoreCase: boolean): integer;
    static function IsNullOrEmpty(S: string): boolean;
    static function IsNullOrWhiteSpace(S: string): boolean;
    static function Copy(S: string): string;
    { The number of characters. ru: Число символов. }
    property Length: integer readonly;
    property Chars[Index: integer]: char readonly;
    function Print: string;
    function Println: string;
    function Contains(Part: string): boolean;
    function StartsWith(Part: string): boolean;
    function EndsWith(Part: string): boolean;
    function CountOf(Part: string; Overlaps: boolean := False): integer;
    function IndexOf(Part: string): integer;
    function IndexOf(Part: string; From: integer): integer;
    function IndexOf(Part: string; From: integer; Count: integer): integer;
    function LastIndexOf(Part: string): integer;
    function LastIndexOf(Part: string; From: integer): integer;
    function LastIndexOf(Part: string; From: integer; Count: integer): integer;
    function IndexOfAny(Chars: array of char): integer;
    function IndexOfAny(Chars: array of char; From: integer): integer;
    function LastIndexOfAny(Chars: array of char): integer;
    function LastIndexOfAny(Chars: array of char; From: integer): integer;
    function IndicesOf(Part: string; Overlaps: boolean := False): sequence of integer;
    function Substring(From: integer): string;
    function Substring(From: integer; Count: integer): string;
    function Remove(From: integer): string;
    function Remove(From: integer; Count: integer): string;
    function Remove(params Parts: array of string): string;
    function Insert(Index: integer; Part: string): string;
    function Left(Count: integer): string;
    function Right(Count: integer): string;
    function Slice(From, Step: integer): string;
    function Slice(From, Step, Count: integer): string;
    function PadLeft(Width: integer): string;
    function PadLeft(Width: integer; Padding: char): string;
    function PadRight(Width: integer): string;
    function PadRight(Width: integer; Padding: char): string;
    function Trim(params Chars: array of char): string;
    function TrimStart(params Chars: array of char): string;
    function TrimEnd(params Chars: array of char): string;
    function ToLower: string;
    function ToUpper: string;
    function ToLowerInvariant: string;
    function ToUpperInvariant: string;
    function Inverse: string;
    function Normalize: string;
    function Between(A, B: string): boolean;
    function InRange(A, B: string): boolean;
    function ToCharArray: array of char;
    function ToCharArray(From, Count: integer): array of char;
    function Cartesian(Count: integer): sequence of string;
    function CartesianPower(Count: integer): sequence of string;
    function Combinations(Count: integer): sequence of string;
    function Permutations(Count: integer): sequence of string;
    function Permutations: sequence of string;
    function Clone: object;
    { The text with Old replaced by New: everywhere, or the first Count times. ru: Строка, где Old заменено на New:
      всюду или первые Count раз. }
    function Replace(Old, New: string): string;
    function Replace(Old, New: string; Count: integer): string;
    { The parts between the separators. ru: Части строки между разделителями. }
    function Split(params Separators: array of char): array of string;
    function Split(Separators: array of char; Options: DotNetValue): array of string;
    function Split(Separators: array of char; Count: integer; Options: DotNetValue): array of string;
    function Split(Separators: array of string; Options: DotNetValue): array of string;
    function Split(Separators: array of string; Count: integer; Options: DotNetValue): array of string;
    { The words of the text. ru: Слова строки. }
    function ToWords(params Separators: array of char): array of string;
    function ToWords(Separators: sequence of char): array of string;
    function ToLines: array of string;
    { The number that the text holds. ru: Число, которое записано в строке. }
    function ToInteger: integer;
    function ToInteger(Otherwise: integer): integer;
    function ToReal: real;
    function ToReal(Otherwise: real): real;
    function ToBigInteger: BigInteger;
    function ToIntegers: array of integer;
    function ToIntegers(Count: integer): array of integer;
    function ToReals: array of real;
    function IsInteger: boolean;
    function IsReal: boolean;
    function TryToInteger(var Value: integer): boolean;
    function TryToReal(var Value: real): boolean;
    function ReadInteger(var From: integer): integer;
    function ReadReal(var From: integer): real;
    function ReadWord(var From: integer): string;
    function IsMatch(Pattern: string): boolean;
    function IsMatch(Pattern: string; Options: RegexOptions): boolean;
    function MatchValue(Pattern: string): string;
    function MatchValue(Pattern: string; Options: RegexOptions): string;
    function MatchValues(Pattern: string): sequence of string;
    function MatchValues(Pattern: string; Options: RegexOptions): sequence of string;
    function Matches(Pattern: string): sequence of &Match;
    function Matches(Pattern: string; Options: RegexOptions): sequence of &Match;
    function RegexReplace(Pattern: string; Replacement: string): string;
    function RegexReplace(Pattern: string; Replacement: string; Options: RegexOptions): string;
    function RegexReplace(Pattern: string; Replacement: &Match -> string): string;
    function RegexReplace(Pattern: string; Replacement: &Match -> string; Options: RegexOptions): string;
    function Replace(Pattern: string; Replacement: &Match -> string): string;
  end;

  ArrayMembers<T> = class
    { The number of elements. ru: Число элементов. }
    property Length: integer readonly;
    property Rank: integer readonly;
    property LongLength: int64 readonly;
    { The last index. ru: Последний индекс. }
    function High: integer;
    function Low: integer;
    function GetLength(Dimension: integer): integer;
    function GetUpperBound(Dimension: integer): integer;
    function GetLowerBound(Dimension: integer): integer;
    function ConvertAll<R>(Map: T -> R): array of R;
    function ConvertAll<R>(Map: (T, integer) -> R): array of R;
    function FindAll(Condition: T -> boolean): array of T;
    function Slice(From, Step: integer): array of T;
    function Slice(From, Step, Count: integer): array of T;
    function Shuffle: array of T;
    procedure FillRandom(A, B: T);
    function ArrEqual(Other: array of T): boolean;
    procedure CopyTo(Target: array of T; Index: integer);
    function Clone: object;
    function GetValue(Index: integer): object;
    procedure SetValue(Value: object; Index: integer);
    procedure Resize(Count: integer);
{$I indexed.inc}
  end;

  SetMembers<T> = class
    function Add(Item: T): boolean;
    function Remove(Item: T): boolean;
    function Clone: set of T;
  end;

  FileMembers<T> = class
    function Read: T;
    function Read2: (T, T);
    function Read3: (T, T, T);
    procedure Write(params Items: array of T);
    function ReadElements: sequence of T;
    function Elements: sequence of T;
    function Seek(Position: int64): file of T;
    procedure Reset;
    procedure Rewrite;
    procedure Close;
    procedure Erase;
    procedure Truncate;
    procedure Flush;
    procedure Rename(NewName: string);
    function Eof: boolean;
    function Name: string;
    function FullName: string;
    function Size: int64;
    function ReadInteger: integer;
    function ReadReal: real;
    function ReadByte: byte;
    function ReadChar: char;
    function ReadBoolean: boolean;
    function ReadString: string;
    function ReadBytes(Count: integer): array of byte;
    procedure WriteBytes(Bytes: array of byte);
    procedure Serialize(Value: object);
    function Deserialize: object;
    property Position: int64;
  end;

  RoutineMembers = class
    function Invoke(params Values: array of object): DotNetValue;
    function DynamicInvoke(params Values: array of object): DotNetValue;
    function Compose(params Values: array of object): DotNetValue;
  end;

  NumberSequenceMembers<T> = class
    { The sum of the items. ru: Сумма элементов. }
    function Sum: T;
    { The arithmetic mean of the items. ru: Среднее арифметическое элементов. }
    function Average: real;
    function Product: T;
    function Incremental: sequence of T;
    function PartialSum: sequence of T;
  end;

implementation

end.
