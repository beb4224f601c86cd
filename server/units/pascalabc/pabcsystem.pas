{ The names that every PascalABC.NET program can use. }
unit PABCSystem;

interface

const
  { The greatest value of integer. ru: Наибольшее значение типа integer. }
  MaxInt = 2147483647;
  MaxShortInt = 127; MaxByte = 255; MaxSmallInt = 32767; MaxWord = 65535; MaxLongWord = 4294967295;
    MaxInt64 = 9223372036854775807; MaxUInt64 = 18446744073709551615; MaxReal = 1.7976931348623157e308;
    MinReal = 4.94065645841247e-324; MaxDouble = MaxReal; MinDouble = MinReal; MaxSingle = 3.402823e38;
    MinSingle = 1.401298e-45;
  { The ratio of a circle's length to its diameter. ru: Отношение длины окружности к её диаметру. }
  Pi = 3.141592653589793;
  { The base of natural logarithms. ru: Основание натурального логарифма. }
  E = 2.718281828459045;
  { The characters that end a line. ru: Символы конца строки. }
  NewLine = #13#10;

type
  &Object = class
    constructor Create; overload;
    function ToString: string; virtual;
    function Equals(Other: object): boolean; virtual;
    function GetHashCode: integer; virtual;
    function GetType: RuntimeType;
    static function ReferenceEquals(A, B: object): boolean;
  end;

  PBoolean = ^boolean; PByte = ^byte; PChar = ^char; PWord = ^word; PInteger = ^integer; PLongword = ^longword;
    PInt64 = ^int64; PReal = ^real; PSingle = ^single; PPointer = ^pointer; BinaryFile = file;
  TObject = &Object; ShortString = string[255];
  IEnumerable<T> = interface; IOrderedEnumerable<T> = interface; IGrouping<TKey, T> = interface; List<T> = class;
    LinkedList<T> = class; HashSet<T> = class; SortedSet<T> = class; Queue<T> = class; Stack<T> = class;
    Dictionary<TKey, TValue> = class; Array2D<T> = class;
  Action0 = () -> (); Action<T> = T -> (); Action2<T1, T2> = (T1, T2) -> (); Action3<T1, T2, T3> = (T1, T2, T3) -> ();
    Func0<R> = () -> R; Func<T, R> = T -> R; Func2<T1, T2, R> = (T1, T2) -> R; Func3<T1, T2, T3, R> = (T1, T2,
    T3) -> R; IntFunc = integer -> integer; RealFunc = real -> real; StringFunc = string -> string;
    Predicate<T> = T -> boolean; Predicate2<T1, T2> = (T1, T2) -> boolean; Predicate3<T1, T2, T3> = (T1, T2,
    T3) -> boolean;
  Tuple<T1, T2, T3> = class;
  Tuple<T1, T2, T3, T4> = class;
  Tuple<T1, T2, T3, T4, T5> = class;
  Tuple<T1, T2, T3, T4, T5, T6> = class;
  Tuple<T1, T2, T3, T4, T5, T6, T7> = class;

  Tuple<T1, T2> = class
    constructor Create(Item1: T1; Item2: T2);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    function Add<U>(Item: U): (T1, T2, U);
  end;

  Tuple<T1, T2, T3> = class
    constructor Create(Item1: T1; Item2: T2; Item3: T3);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    property Item3: T3 readonly;
    function Add<U>(Item: U): (T1, T2, T3, U);
  end;

  Tuple<T1, T2, T3, T4> = class
    constructor Create(Item1: T1; Item2: T2; Item3: T3; Item4: T4);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    property Item3: T3 readonly;
    property Item4: T4 readonly;
    function Add<U>(Item: U): (T1, T2, T3, T4, U);
  end;

  Tuple<T1, T2, T3, T4, T5> = class
    constructor Create(Item1: T1; Item2: T2; Item3: T3; Item4: T4; Item5: T5);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    property Item3: T3 readonly;
    property Item4: T4 readonly;
    property Item5: T5 readonly;
    function Add<U>(Item: U): (T1, T2, T3, T4, T5, U);
  end;

  Tuple<T1, T2, T3, T4, T5, T6> = class
    constructor Create(Item1: T1; Item2: T2; Item3: T3; Item4: T4; Item5: T5; Item6: T6);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    property Item3: T3 readonly;
    property Item4: T4 readonly;
    property Item5: T5 readonly;
    property Item6: T6 readonly;
    function Add<U>(Item: U): (T1, T2, T3, T4, T5, T6, U);
  end;

  Tuple<T1, T2, T3, T4, T5, T6, T7> = class
    constructor Create(Item1: T1; Item2: T2; Item3: T3; Item4: T4; Item5: T5; Item6: T6; Item7: T7);
    property Item1: T1 readonly;
    property Item2: T2 readonly;
    property Item3: T3 readonly;
    property Item4: T4 readonly;
    property Item5: T5 readonly;
    property Item6: T6 readonly;
    property Item7: T7 readonly;
  end;

  KeyValuePair<TKey, TValue> = record
    constructor Create(Key: TKey; Value: TValue);
    property Key: TKey readonly;
    property Value: TValue readonly;
  end;

  IComparable<T> = interface
    function CompareTo(Other: T): integer;
  end;

  IEquatable<T> = interface
    function Equals(Other: T): boolean;
  end;

  IComparer<T> = interface
    function Compare(A, B: T): integer;
  end;

  IEqualityComparer<T> = interface
    function Equals(A, B: T): boolean;
    function GetHashCode(Value: T): integer;
  end;

  IEnumerator<T> = interface
    function MoveNext: boolean;
    procedure Reset;
    procedure Dispose;
    property Current: T readonly;
  end;

  { A whole number of any size. ru: Целое число любой величины. }
  BigInteger = record
    constructor Create(Value: int64);
    constructor Create(Value: real);
    static function Parse(S: string): BigInteger;
    static function TryParse(S: string; var Value: BigInteger): boolean;
    static function Pow(Base: BigInteger; Exponent: integer): BigInteger;
    static function ModPow(Base, Exponent, Modulus: BigInteger): BigInteger;
    static function Abs(X: BigInteger): BigInteger;
    static function Negate(X: BigInteger): BigInteger;
    static function Add(A, B: BigInteger): BigInteger;
    static function Subtract(A, B: BigInteger): BigInteger;
    static function Multiply(A, B: BigInteger): BigInteger;
    static function Divide(A, B: BigInteger): BigInteger;
    static function Remainder(A, B: BigInteger): BigInteger;
    static function Min(A, B: BigInteger): BigInteger;
    static function Max(A, B: BigInteger): BigInteger;
    static function GreatestCommonDivisor(A, B: BigInteger): BigInteger;
    static function DivRem(A, B: BigInteger; var Remainder: BigInteger): BigInteger;
    static function Compare(A, B: BigInteger): integer;
    static function Log(X: BigInteger): real;
    static function Log(X: BigInteger; Base: real): real;
    static function Log10(X: BigInteger): real;
    static property Zero: BigInteger readonly;
    static property One: BigInteger readonly;
    static property MinusOne: BigInteger readonly;
    function ToString: string;
    function ToString(Format: string): string;
    function CompareTo(Other: BigInteger): integer;
    function Sqrt: BigInteger;
    function ToByteArray: array of byte;
    function Divs(Divisor: BigInteger): boolean;
    function NotDivs(Divisor: BigInteger): boolean;
    property IsEven: boolean readonly;
    property IsZero: boolean readonly;
    property IsOne: boolean readonly;
    property IsPowerOfTwo: boolean readonly;
    property Sign: integer readonly;
  end;

  { Values that come one after another, computed when they are asked for. ru: Значения, которые идут одно за другим и
    вычисляются по запросу. }
  IEnumerable<T> = interface
    function GetEnumerator: IEnumerator<T>;
    { Writes the items, and gives the same sequence. ru: Выводит элементы и возвращает ту же последовательность. }
    function Print: sequence of T;
    function Print(Delimiter: string): sequence of T;
    function Println: sequence of T;
    function Println(Delimiter: string): sequence of T;
    function Write: sequence of T;
    function Write(Delimiter: string): sequence of T;
    function Writeln: sequence of T;
    function Writeln(Delimiter: string): sequence of T;
    function PrintLines: sequence of T;
    function PrintLines<R>(Map: T -> R): sequence of T;
    function WriteLines(FileName: string): sequence of T;
    { The items that meet the condition. ru: Элементы, для которых выполнено условие. }
    function &Where(Condition: T -> boolean): sequence of T;
    function &Where(Condition: (T, integer) -> boolean): sequence of T;
    function TakeWhile(Condition: T -> boolean): sequence of T;
    function TakeWhile(Condition: (T, integer) -> boolean): sequence of T;
    function SkipWhile(Condition: T -> boolean): sequence of T;
    function SkipWhile(Condition: (T, integer) -> boolean): sequence of T;
    { What the function makes of each item. ru: Результаты функции для каждого элемента. }
    function Select<R>(Map: T -> R): sequence of R;
    function Select<R>(Map: (T, integer) -> R): sequence of R;
    function SelectMany<R>(Map: T -> sequence of R): sequence of R;
    function SelectMany<R>(Map: (T, integer) -> sequence of R): sequence of R;
    function SelectMany<U, R>(Map: T -> sequence of U; Combine: (T, U) -> R): sequence of R;
    procedure ForEach(Action: T -> ());
    procedure ForEach(Action: (T, integer) -> ());
    { How many items there are, or how many meet the condition. ru: Число элементов: всех или тех, для которых
      выполнено условие. }
    function Count: integer;
    function Count(Condition: T -> boolean): integer;
    function LongCount: int64;
    function LongCount(Condition: T -> boolean): int64;
    function CountOf(Item: T): integer;
    { Whether some item meets the condition. ru: Выполнено ли условие хотя бы для одного элемента. }
    function Any: boolean;
    function Any(Condition: T -> boolean): boolean;
    { Whether every item meets the condition. ru: Выполнено ли условие для всех элементов. }
    function All(Condition: T -> boolean): boolean;
    function Contains(Item: T): boolean;
    function First: T;
    function First(Condition: T -> boolean): T;
    function Last: T;
    function Last(Condition: T -> boolean): T;
    function Single: T;
    function Single(Condition: T -> boolean): T;
    function FirstOrDefault: T;
    function FirstOrDefault(Condition: T -> boolean): T;
    function LastOrDefault: T;
    function LastOrDefault(Condition: T -> boolean): T;
    function SingleOrDefault: T;
    function SingleOrDefault(Condition: T -> boolean): T;
    function ElementAt(Index: integer): T;
    function ElementAtOrDefault(Index: integer): T;
    function Take(Count: integer): sequence of T;
    function Skip(Count: integer): sequence of T;
    function TakeLast(Count: integer): sequence of T;
    function SkipLast(Count: integer): sequence of T;
    function Slice(From, Step: integer): sequence of T;
    function Slice(From, Step, Count: integer): sequence of T;
    { The least item. ru: Наименьший элемент. }
    function Min: T;
    { The greatest item. ru: Наибольший элемент. }
    function Max: T;
    function Min<R>(Map: T -> R): R;
    function Max<R>(Map: T -> R): R;
    function MinBy<R>(Key: T -> R): T;
    function MaxBy<R>(Key: T -> R): T;
    function LastMinBy<R>(Key: T -> R): T;
    function LastMaxBy<R>(Key: T -> R): T;
    function Sum(Map: T -> integer): integer;
    function Sum(Map: T -> int64): int64;
    function Sum(Map: T -> real): real;
    function Sum(Map: T -> BigInteger): BigInteger;
    function Product(Map: T -> integer): int64;
    function Product(Map: T -> real): real;
    function Product(Map: T -> BigInteger): BigInteger;
    function Average(Map: T -> real): real;
    function Aggregate(Combine: (T, T) -> T): T;
    function Aggregate<R>(Start: R; Combine: (R, T) -> R): R;
    function Aggregate<U, R>(Start: U; Combine: (U, T) -> U; Map: U -> R): R;
    function Scan(Combine: (T, T) -> T): sequence of T;
    function Scan<R>(Start: R; Combine: (R, T) -> R): sequence of R;
    { The items in rising order. ru: Элементы по возрастанию. }
    function Sorted: sequence of T;
    function Order: sequence of T;
    function SortedDescending: sequence of T;
    function OrderDescending: sequence of T;
    function Reverse: sequence of T;
    function Distinct: sequence of T;
    function Cycle: sequence of T;
    function AsEnumerable: sequence of T;
    function AsParallel: sequence of T;
    function DefaultIfEmpty: sequence of T;
    function DefaultIfEmpty(Item: T): sequence of T;
    function DistinctBy<R>(Key: T -> R): sequence of T;
    { The items in the order of a key. ru: Элементы в порядке ключа. }
    function OrderBy<R>(Key: T -> R): IOrderedEnumerable<T>;
    function OrderByDescending<R>(Key: T -> R): IOrderedEnumerable<T>;
    function GroupBy<K>(Key: T -> K): sequence of IGrouping<K, T>;
    function GroupBy<K, R>(Key: T -> K; Map: T -> R): sequence of IGrouping<K, R>;
    function GroupBy<K, R>(Key: T -> K; Map: (K, sequence of T) -> R): sequence of R;
    function AdjacentGroup: sequence of array of T;
    function EachCount: Dictionary<T, integer>;
    function EachCount<K>(Key: T -> K): Dictionary<K, integer>;
    function CountBy<K>(Key: T -> K): Dictionary<K, integer>;
    function Each<R>(Map: T -> R): Dictionary<T, R>;
    function Concat(Other: sequence of T): sequence of T;
    function Union(Other: sequence of T): sequence of T;
    function Intersect(Other: sequence of T): sequence of T;
    function &Except(Other: sequence of T): sequence of T;
    function Interleave(params Others: array of sequence of T): sequence of T;
    function Append(Item: T): sequence of T;
    function Prepend(Item: T): sequence of T;
    function SequenceEqual(Other: sequence of T): boolean;
    function Zip<U, R>(Other: sequence of U; Combine: (T, U) -> R): sequence of R;
    function Zip<U>(Other: sequence of U): sequence of (T, U);
    function ZipTuple<U>(Other: sequence of U): sequence of (T, U);
    function Cartesian<U>(Other: sequence of U): sequence of (T, U);
    function ZipTuple<U, V>(Second: sequence of U; Third: sequence of V): sequence of (T, U, V);
    function Cartesian<U, R>(Other: sequence of U; Combine: (T, U) -> R): sequence of R;
    function Cartesian(Count: integer): sequence of array of T;
    function CartesianPower(Count: integer): sequence of array of T;
    function Combinations(Count: integer): sequence of array of T;
    function Permutations(Count: integer): sequence of array of T;
    function Permutations: sequence of array of T;
    function Join<U, K, R>(Other: sequence of U; Key: T -> K; OtherKey: U -> K; Combine: (T, U) -> R): sequence of R;
    function GroupJoin<U, K, R>(Other: sequence of U; Key: T -> K; OtherKey: U -> K; Combine: (T,
      sequence of U) -> R): sequence of R;
    { Each item with the next. ru: Пары соседних элементов. }
    function Pairwise: sequence of (T, T);
    function Pairwise<R>(Combine: (T, T) -> R): sequence of R;
    function Nwise(Size: integer): sequence of array of T;
    function Batch(Size: integer): sequence of array of T;
    function Chunk(Size: integer): sequence of array of T;
    function Batch<R>(Size: integer; Map: (sequence of T) -> R): sequence of R;
    function Numerate: sequence of (integer, T);
    function Numerate(From: integer): sequence of (integer, T);
    function Tabulate<R>(Map: T -> R): sequence of (T, R);
    function SplitAt(Index: integer): (sequence of T, sequence of T);
    function Partition(Condition: T -> boolean): (sequence of T, sequence of T);
    function Partition(Condition: (T, integer) -> boolean): (sequence of T, sequence of T);
    function Cast<R>: sequence of R;
    function OfType<R>: sequence of R;
    function IsOrdered: boolean;
    function IsOrderedDescending: boolean;
    function Flatten: sequence of DotNetValue;
    function UnZipTuple: DotNetValue;
    function ToLookup<K>(Key: T -> K): DotNetValue;
    { A new array of the items. ru: Новый массив из этих элементов. }
    function ToArray: array of T;
    function ToList: List<T>;
    function ToHashSet: HashSet<T>;
    function ToSortedSet: SortedSet<T>;
    function ToLinkedList: LinkedList<T>;
    function ToSet: set of T;
    function ToDictionary<K>(Key: T -> K): Dictionary<K, T>;
    function ToDictionary<K, R>(Key: T -> K; Map: T -> R): Dictionary<K, R>;
    { The items as one string. ru: Элементы, соединённые в одну строку. }
    function JoinToString: string;
    function JoinToString(Delimiter: string): string;
    function JoinIntoString: string;
    function JoinIntoString(Delimiter: string): string;
  end;

  IOrderedEnumerable<T> = interface(IEnumerable<T>)
    function ThenBy<R>(Key: T -> R): IOrderedEnumerable<T>;
    function ThenByDescending<R>(Key: T -> R): IOrderedEnumerable<T>;
  end;

  IGrouping<TKey, T> = interface(IEnumerable<T>)
    property Key: TKey readonly;
  end;

  ICollection<T> = interface(IEnumerable<T>)
    procedure Add(Item: T);
    procedure Clear;
    function Remove(Item: T): boolean;
    procedure CopyTo(Target: array of T);
    procedure CopyTo(Target: array of T; Index: integer);
  end;

  IList<T> = interface(ICollection<T>)
    function IndexOf(Item: T): integer;
    procedure Insert(Index: integer; Item: T);
    procedure RemoveAt(Index: integer);
    property Item[Index: integer]: T; default;
  end;

  { The values from Low to High. ru: Значения от Low до High. }
  Range<T> = class(IEnumerable<T>)
    constructor Create(Low, High: T);
    function Step(Size: real): sequence of T;
    function IsEmpty: boolean;
    function Size: T;
    property Low: T readonly;
    property High: T readonly;
  end;

  IntRange = Range<integer>; CharRange = Range<char>; RealRange = Range<real>;

  { A list that grows, indexed from 0. ru: Список, который может расти; индексы идут от 0. }
  List<T> = class(IList<T>)
    constructor Create;
    constructor Create(Capacity: integer);
    constructor Create;
    constructor Create(Items: sequence of T);
    { Puts the item at the end. ru: Добавляет элемент в конец. }
    procedure Add(Item: T);
    procedure AddRange(Items: sequence of T);
    procedure InsertRange(Index: integer; Items: sequence of T);
    procedure RemoveRange(Index, Count: integer);
    function RemoveAll(Condition: T -> boolean): integer;
    function RemoveLast: List<T>;
    function GetRange(Index, Count: integer): List<T>;
    function ConvertAll<R>(Map: T -> R): List<R>;
    function FindAll(Condition: T -> boolean): List<T>;
    procedure Reverse;
    procedure Reverse(Index, Count: integer);
    function Shuffle: List<T>;
    function Exists(Condition: T -> boolean): boolean;
    function TrueForAll(Condition: T -> boolean): boolean;
    procedure TrimExcess;
{$I indexed.inc}
    property Capacity: integer;
  end;

  LinkedListNode<T> = class
    constructor Create(Value: T);
    property Next: LinkedListNode<T> readonly;
    property Previous: LinkedListNode<T> readonly;
    property List: LinkedList<T> readonly;
    property Value: T;
  end;

  LinkedList<T> = class(ICollection<T>)
    constructor Create;
    constructor Create(Items: sequence of T);
    function AddFirst(Item: T): LinkedListNode<T>;
    function AddFirst(Node: LinkedListNode<T>): LinkedListNode<T>;
    function AddLast(Item: T): LinkedListNode<T>;
    function AddLast(Node: LinkedListNode<T>): LinkedListNode<T>;
    function AddAfter(Place: LinkedListNode<T>; Item: T): LinkedListNode<T>;
    function AddAfter(Place: LinkedListNode<T>; Node: LinkedListNode<T>): LinkedListNode<T>;
    function AddBefore(Place: LinkedListNode<T>; Item: T): LinkedListNode<T>;
    function AddBefore(Place: LinkedListNode<T>; Node: LinkedListNode<T>): LinkedListNode<T>;
    function Find(Item: T): LinkedListNode<T>;
    function FindLast(Item: T): LinkedListNode<T>;
    procedure Remove(Node: LinkedListNode<T>);
    procedure RemoveFirst;
    procedure RemoveLast;
    property First: LinkedListNode<T> readonly;
    property Last: LinkedListNode<T> readonly;
  end;

  ISet<T> = interface(ICollection<T>)
    { Adds the item, and tells whether it was new. ru: Добавляет элемент и сообщает, был ли он новым. }
    function Add(Item: T): boolean;
    procedure UnionWith(Other: sequence of T);
    procedure IntersectWith(Other: sequence of T);
    procedure ExceptWith(Other: sequence of T);
    procedure SymmetricExceptWith(Other: sequence of T);
    function IsSubsetOf(Other: sequence of T): boolean;
    function IsSupersetOf(Other: sequence of T): boolean;
    function IsProperSubsetOf(Other: sequence of T): boolean;
    function IsProperSupersetOf(Other: sequence of T): boolean;
    function Overlaps(Other: sequence of T): boolean;
    function SetEquals(Other: sequence of T): boolean;
    function RemoveWhere(Condition: T -> boolean): integer;
  end;

  { Values without repeats. ru: Значения без повторов. }
  HashSet<T> = class(ISet<T>)
    constructor Create;
    constructor Create(Items: sequence of T);
    constructor Create;
    constructor Create(Comparer: IEqualityComparer<T>);
    constructor Create;
    constructor Create(Capacity: integer);
  end;

  { Values without repeats, in rising order. ru: Значения без повторов, по возрастанию. }
  SortedSet<T> = class(ISet<T>)
    constructor Create;
    constructor Create(Items: sequence of T);
    constructor Create;
    constructor Create(Comparer: IComparer<T>);
    function GetViewBetween(Low, High: T): SortedSet<T>;
  end;

  { First in, first out. ru: Очередь: первым пришёл, первым вышел. }
  Queue<T> = class(IEnumerable<T>)
    constructor Create;
    constructor Create(Capacity: integer);
    constructor Create;
    constructor Create(Items: sequence of T);
    procedure Enqueue(Item: T);
    function Dequeue: T;
    function Peek: T;
    procedure Clear;
    procedure TrimExcess;
  end;

  { Last in, first out. ru: Стек: последним пришёл, первым вышел. }
  Stack<T> = class(IEnumerable<T>)
    constructor Create;
    constructor Create(Capacity: integer);
    constructor Create;
    constructor Create(Items: sequence of T);
    procedure Push(Item: T);
    function Pop: T;
    function Peek: T;
    procedure Clear;
    procedure TrimExcess;
  end;

  IDictionary<TKey, TValue> = interface(IEnumerable<KeyValuePair<TKey, TValue>>)
    procedure Add(Key: TKey; Value: TValue);
    procedure Clear;
    function ContainsKey(Key: TKey): boolean;
    function Remove(Key: TKey): boolean;
    function ContainsValue(Value: TValue): boolean;
    function TryGetValue(Key: TKey; var Value: TValue): boolean;
    procedure Update(Other: IDictionary<TKey, TValue>);
    { The value of the key, or zero where there is none. ru: Значение по ключу или нуль, если ключа нет. }
    function Get(Key: TKey): TValue;
    function Get(Key: TKey; Otherwise: TValue): TValue;
    property Keys: ICollection<TKey> readonly;
    property Values: ICollection<TValue> readonly;
    property Item[Key: TKey]: TValue; default;
  end;

  { Values that are found quickly by a key. ru: Словарь: значения, которые быстро находятся по ключу. }
  Dictionary<TKey, TValue> = class(IDictionary<TKey, TValue>)
    constructor Create;
    constructor Create(Capacity: integer);
    constructor Create;
    constructor Create(Other: IDictionary<TKey, TValue>);
    constructor Create;
    constructor Create(Comparer: IEqualityComparer<TKey>);
  end;

  SortedDictionary<TKey, TValue> = class(IDictionary<TKey, TValue>)
    constructor Create;
    constructor Create(Other: IDictionary<TKey, TValue>);
    constructor Create;
    constructor Create(Comparer: IComparer<TKey>);
  end;

  SortedList<TKey, TValue> = class(IDictionary<TKey, TValue>)
    function IndexOfKey(Key: TKey): integer;
    function IndexOfValue(Value: TValue): integer;
    procedure RemoveAt(Index: integer);
    property Keys: IList<TKey> readonly;
    property Values: IList<TValue> readonly;
  end;

  { What array[,] of T is. ru: Это тип array[,] of T. }
  Array2D<T> = class
    { The number of rows. ru: Число строк. }
    function RowCount: integer;
    { The number of columns. ru: Число столбцов. }
    function ColCount: integer;
    function Size: (integer, integer);
    function GetLength(Dimension: integer): integer;
    function GetUpperBound(Dimension: integer): integer;
    function GetLowerBound(Dimension: integer): integer;
    function Row(Index: integer): array of T;
    function Col(Index: integer): array of T;
    function RowSeq(Index: integer): sequence of T;
    function ColSeq(Index: integer): sequence of T;
    function Rows: array of array of T;
    function Cols: array of array of T;
    function RowsSeq: sequence of sequence of T;
    function ColsSeq: sequence of sequence of T;
    procedure SwapRows(First, Second: integer);
    procedure SwapCols(First, Second: integer);
    procedure SetRow(Index: integer; Items: sequence of T);
    procedure SetCol(Index: integer; Items: sequence of T);
    function ElementsByRow: sequence of T;
    function ElementsByCol: sequence of T;
    function ElementsWithIndices: sequence of (T, integer, integer);
    function ElementsWithIndexes: sequence of (T, integer, integer);
    function Indices: sequence of (integer, integer);
    function Indices(Condition: T -> boolean): sequence of (integer, integer);
    function ConvertAll<R>(Map: T -> R): array[,] of R;
    function ConvertAll<R>(Map: (T, integer, integer) -> R): array[,] of R;
    procedure Transform(Map: T -> T);
    procedure Transform(Map: (T, integer, integer) -> T);
    procedure Fill(Map: (integer, integer) -> T);
    procedure FillRandom(A, B: T);
    procedure ForEach(Action: T -> ());
    procedure ForEach(Action: (T, integer, integer) -> ());
    function MatrSlice(Rows, Cols: array of integer): array[,] of T;
    function MatrSlice(FromRow, ToRow, FromCol, ToCol: integer): array[,] of T;
    function MatrEqual(Other: array[,] of T): boolean;
    function Cast<R>: sequence of R;
    function Clone: object;
    { Writes the matrix row by row. ru: Выводит матрицу по строкам. }
    function Print(Width: integer := 4; Decimals: integer := 2): array[,] of T;
    function Println(Width: integer := 4; Decimals: integer := 2): array[,] of T;
    property Length: integer readonly;
    property Rank: integer readonly;
  end;

  Array3D<T> = class
    function GetLength(Dimension: integer): integer;
    function GetUpperBound(Dimension: integer): integer;
    function GetLowerBound(Dimension: integer): integer;
    function Cast<R>: sequence of R;
    function Clone: object;
    property Length: integer readonly;
    property Rank: integer readonly;
  end;

  { A text file. ru: Текстовый файл. }
  Text = class
    procedure Reset;
    procedure Reset(Code: Encoding);
    procedure Rewrite;
    procedure Rewrite(Code: Encoding);
    procedure Append;
    procedure Append(Code: Encoding);
    procedure Close;
    procedure Erase;
    procedure Flush;
    procedure Rename(NewName: string);
    function Eof: boolean;
    function Eoln: boolean;
    function SeekEof: boolean;
    function SeekEoln: boolean;
    function Name: string;
    function FullName: string;
    function ReadToEnd: string;
    function Lines: sequence of string;
    procedure Readln;
    procedure Write(params Printed: array of object);
    procedure Writeln(params Printed: array of object);
    procedure Print(params Values: array of object);
    procedure Println(params Values: array of object);
    function ReadInteger: integer;
    function ReadlnInteger: integer;
    function ReadReal: real;
    function ReadlnReal: real;
    function ReadString: string;
    function ReadlnString: string;
    function ReadChar: char;
    function ReadlnChar: char;
    function ReadBoolean: boolean;
    function ReadlnBoolean: boolean;
    function ReadInt64: int64;
    function ReadlnInt64: int64;
    function ReadBigInteger: BigInteger;
    function ReadlnBigInteger: BigInteger;
    function ReadWord: string;
    function ReadlnWord: string;
    function ReadLexem: string;
  end;

  TextFile = Text;

  { What a program raises when something goes wrong. ru: Исключение: так программа сообщает об ошибке. }
  Exception = class
    constructor Create;
    constructor Create(Message: string);
    constructor Create(Message: string; Inner: Exception);
    property Message: string readonly;
    property StackTrace: string readonly;
    property Source: string readonly;
    property InnerException: Exception readonly;
  end;

  BadGenericInstanceParameterException = class(Exception); CanNotUseTypeForPointersException = class(Exception);
    RangeException = class(Exception); TypedFileException = class(Exception);

var
  { The standard input and output. ru: Стандартные ввод и вывод. }
  Input, Output: Text;
  ErrOutput: Text;
  PrintDelimDefault, AllDelimiters: string;
  PrintMatrixWithFormat, IsConsoleApplication: boolean;
  DefaultEncoding: Encoding;
  ExitCode: integer;
  CommandLineArgs: array of string;

{ Writes the values with nothing between them. ru: Выводит значения без разделителей. }
procedure Write(params Printed: array of object);
{ Writes the values and ends the line. ru: Выводит значения и переходит на новую строку. }
procedure Writeln(params Printed: array of object);
{ Writes the values with a space after each. ru: Выводит значения через пробел. }
procedure Print(params Values: array of object);
{ Writes the values with spaces between them, and ends the line. ru: Выводит значения через пробел и переходит на
  новую строку. }
procedure Println(params Values: array of object);
procedure WriteFormat(Pattern: string; params Values: array of object);
procedure WriteFormat(F: Text; Pattern: string; params Values: array of object);
procedure WritelnFormat(Pattern: string; params Values: array of object);
procedure WritelnFormat(F: Text; Pattern: string; params Values: array of object);
{ Reads a value into each variable. ru: Вводит значения переменных. }
procedure Read(params var Targets);
{ Reads a value into each variable, and skips the rest of the line. ru: Вводит значения переменных и пропускает
  остаток строки. }
procedure Readln(params var Targets);
function TryRead<T>(var Target: T): boolean;
function TryRead<T>(var Target: T; Prompt: string): boolean;
{ Reads a whole number, and gives it. ru: Вводит целое число и возвращает введённое. }
function ReadInteger: integer;
function ReadInteger(Prompt: string): integer;
function ReadInteger: integer;
function ReadInteger(F: Text): integer;
function ReadlnInteger: integer;
function ReadlnInteger(Prompt: string): integer;
function ReadlnInteger: integer;
function ReadlnInteger(F: Text): integer;
function ReadInteger2: (integer, integer);
function ReadInteger2(Prompt: string): (integer, integer);
function ReadlnInteger2: (integer, integer);
function ReadlnInteger2(Prompt: string): (integer, integer);
function ReadInteger3: (integer, integer, integer);
function ReadInteger3(Prompt: string): (integer, integer, integer);
function ReadlnInteger3: (integer, integer, integer);
function ReadlnInteger3(Prompt: string): (integer, integer, integer);
function ReadInteger4: (integer, integer, integer, integer);
function ReadInteger4(Prompt: string): (integer, integer, integer, integer);
function ReadlnInteger4: (integer, integer, integer, integer);
function ReadlnInteger4(Prompt: string): (integer, integer, integer, integer);
{ Reads a real number, and gives it. ru: Вводит вещественное число и возвращает введённое. }
function ReadReal: real;
function ReadReal(Prompt: string): real;
function ReadReal: real;
function ReadReal(F: Text): real;
function ReadlnReal: real;
function ReadlnReal(Prompt: string): real;
function ReadlnReal: real;
function ReadlnReal(F: Text): real;
function ReadReal2: (real, real);
function ReadReal2(Prompt: string): (real, real);
function ReadlnReal2: (real, real);
function ReadlnReal2(Prompt: string): (real, real);
function ReadReal3: (real, real, real);
function ReadReal3(Prompt: string): (real, real, real);
function ReadlnReal3: (real, real, real);
function ReadlnReal3(Prompt: string): (real, real, real);
function ReadReal4: (real, real, real, real);
function ReadReal4(Prompt: string): (real, real, real, real);
function ReadlnReal4: (real, real, real, real);
function ReadlnReal4(Prompt: string): (real, real, real, real);
{ Reads a line, and gives it. ru: Вводит строку и возвращает введённое. }
function ReadString: string;
function ReadString(Prompt: string): string;
function ReadString: string;
function ReadString(F: Text): string;
function ReadlnString: string;
function ReadlnString(Prompt: string): string;
function ReadlnString: string;
function ReadlnString(F: Text): string;
function ReadString2: (string, string);
function ReadString2(Prompt: string): (string, string);
function ReadlnString2: (string, string);
function ReadlnString2(Prompt: string): (string, string);
function ReadString3: (string, string, string);
function ReadString3(Prompt: string): (string, string, string);
function ReadlnString3: (string, string, string);
function ReadlnString3(Prompt: string): (string, string, string);
function ReadString4: (string, string, string, string);
function ReadString4(Prompt: string): (string, string, string, string);
function ReadlnString4: (string, string, string, string);
function ReadlnString4(Prompt: string): (string, string, string, string);
{ Reads a character, and gives it. ru: Вводит символ и возвращает введённое. }
function ReadChar: char;
function ReadChar(Prompt: string): char;
function ReadChar: char;
function ReadChar(F: Text): char;
function ReadlnChar: char;
function ReadlnChar(Prompt: string): char;
function ReadlnChar: char;
function ReadlnChar(F: Text): char;
function ReadChar2: (char, char);
function ReadChar2(Prompt: string): (char, char);
function ReadlnChar2: (char, char);
function ReadlnChar2(Prompt: string): (char, char);
function ReadChar3: (char, char, char);
function ReadChar3(Prompt: string): (char, char, char);
function ReadlnChar3: (char, char, char);
function ReadlnChar3(Prompt: string): (char, char, char);
function ReadChar4: (char, char, char, char);
function ReadChar4(Prompt: string): (char, char, char, char);
function ReadlnChar4: (char, char, char, char);
function ReadlnChar4(Prompt: string): (char, char, char, char);
function ReadBoolean: boolean;
function ReadBoolean(Prompt: string): boolean;
function ReadBoolean: boolean;
function ReadBoolean(F: Text): boolean;
function ReadlnBoolean: boolean;
function ReadlnBoolean(Prompt: string): boolean;
function ReadlnBoolean: boolean;
function ReadlnBoolean(F: Text): boolean;
function ReadInt64: int64;
function ReadInt64(Prompt: string): int64;
function ReadInt64: int64;
function ReadInt64(F: Text): int64;
function ReadlnInt64: int64;
function ReadlnInt64(Prompt: string): int64;
function ReadlnInt64: int64;
function ReadlnInt64(F: Text): int64;
function ReadBigInteger: BigInteger;
function ReadBigInteger(Prompt: string): BigInteger;
function ReadBigInteger: BigInteger;
function ReadBigInteger(F: Text): BigInteger;
function ReadlnBigInteger: BigInteger;
function ReadlnBigInteger(Prompt: string): BigInteger;
function ReadlnBigInteger: BigInteger;
function ReadlnBigInteger(F: Text): BigInteger;
function ReadLexem: string;
function ReadLexem(F: Text): string;
{ Reads Count numbers into a new array. ru: Вводит Count чисел в новый массив. }
function ReadArrInteger(Count: integer): array of integer;
function ReadArrInteger(Prompt: string; Count: integer): array of integer;
function ReadArrInt64(Count: integer): array of int64;
function ReadArrInt64(Prompt: string; Count: integer): array of int64;
function ReadArrReal(Count: integer): array of real;
function ReadArrReal(Prompt: string; Count: integer): array of real;
function ReadArrString(Count: integer): array of string;
function ReadArrString(Prompt: string; Count: integer): array of string;
function ReadSeqInteger(Count: integer): sequence of integer;
function ReadSeqInteger(Prompt: string; Count: integer): sequence of integer;
function ReadSeqReal(Count: integer): sequence of real;
function ReadSeqReal(Prompt: string; Count: integer): sequence of real;
function ReadSeqString(Count: integer): sequence of string;
function ReadSeqString(Prompt: string; Count: integer): sequence of string;
function ReadSeqIntegerWhile(Condition: integer -> boolean): sequence of integer;
function ReadSeqIntegerWhile(Prompt: string; Condition: integer -> boolean): sequence of integer;
function ReadSeqRealWhile(Condition: real -> boolean): sequence of real;
function ReadSeqRealWhile(Prompt: string; Condition: real -> boolean): sequence of real;
function ReadSeqStringWhile(Condition: string -> boolean): sequence of string;
function ReadSeqStringWhile(Prompt: string; Condition: string -> boolean): sequence of string;
function ReadMatrInteger(Rows, Cols: integer): array[,] of integer;
function ReadMatrReal(Rows, Cols: integer): array[,] of real;
{ Ties a file variable to the name of a file on disk. ru: Связывает файловую переменную с файлом на диске. }
procedure Assign(F: Text; FileName: string);
procedure Assign(F: file; FileName: string);
procedure AssignFile(F: Text; FileName: string);
procedure AssignFile(F: file; FileName: string);
{ Opens the file for reading. ru: Открывает файл для чтения. }
procedure Reset(F: Text);
procedure Reset(F: Text; Code: Encoding);
procedure Reset(F: Text; FileName: string);
procedure Reset(F: Text; FileName: string; Code: Encoding);
procedure Reset(F: file);
procedure Reset(F: file; Code: Encoding);
procedure Reset(F: file; FileName: string);
procedure Reset(F: file; FileName: string; Code: Encoding);
{ Creates the file, or empties it, and opens it for writing. ru: Создаёт или очищает файл и открывает его для записи. }
procedure Rewrite(F: Text);
procedure Rewrite(F: Text; Code: Encoding);
procedure Rewrite(F: Text; FileName: string);
procedure Rewrite(F: Text; FileName: string; Code: Encoding);
procedure Rewrite(F: file);
procedure Rewrite(F: file; Code: Encoding);
procedure Rewrite(F: file; FileName: string);
procedure Rewrite(F: file; FileName: string; Code: Encoding);
procedure Append(F: Text);
procedure Append(F: Text; Code: Encoding);
procedure Append(F: Text; FileName: string);
procedure Append(F: Text; FileName: string; Code: Encoding);
{ Closes the file. ru: Закрывает файл. }
procedure Close(F: Text);
procedure Close(F: file);
procedure CloseFile(F: Text);
procedure CloseFile(F: file);
procedure Erase(F: Text);
procedure Erase(F: file);
procedure Flush(F: Text);
procedure Flush(F: file);
procedure Truncate(F: Text);
procedure Truncate(F: file);
{ Whether nothing is left to read. ru: Закончились ли данные. }
function Eof: boolean;
function Eof(F: Text): boolean;
function Eof: boolean;
function Eof(F: file): boolean;
function Eoln: boolean;
function Eoln(F: Text): boolean;
function SeekEof: boolean;
function SeekEof(F: Text): boolean;
function SeekEoln: boolean;
function SeekEoln(F: Text): boolean;
procedure Rename(F: Text; NewName: string);
procedure Rename(F: file; NewName: string);
function FilePos(F: file): int64;
function FileSize(F: file): int64;
procedure Seek(F: file; Position: int64);
procedure WriteBytes(F: file; Bytes: array of byte);
function ReadBytes(F: file; Count: integer): array of byte;
{ Opens a text file for reading. ru: Открывает текстовый файл для чтения. }
function OpenRead(FileName: string): Text;
function OpenRead(FileName: string; Code: Encoding): Text;
function OpenWrite(FileName: string): Text;
function OpenWrite(FileName: string; Code: Encoding): Text;
function OpenAppend(FileName: string): Text;
function OpenAppend(FileName: string; Code: Encoding): Text;
function OpenBinary(FileName: string): file;
function CreateBinary(FileName: string): file;
function OpenFile<T>(FileName: string): file of T;
function CreateFile<T>(FileName: string): file of T;
function OpenFileInteger(FileName: string): file of integer;
function CreateFileInteger(FileName: string): file of integer;
function OpenFileReal(FileName: string): file of real;
function CreateFileReal(FileName: string): file of real;
function ReadElements<T>(FileName: string): sequence of T;
procedure WriteElements<T>(FileName: string; Items: sequence of T);
{ The lines of a text file. ru: Строки текстового файла. }
function ReadLines(FileName: string): sequence of string;
function ReadLines(FileName: string; Code: Encoding): sequence of string;
function ReadAllLines(FileName: string): array of string;
function ReadAllLines(FileName: string; Code: Encoding): array of string;
function ReadAllText(FileName: string): string;
function ReadAllText(FileName: string; Code: Encoding): string;
procedure WriteLines(FileName: string; Lines: sequence of string);
procedure WriteLines(FileName: string; Lines: sequence of string; Code: Encoding);
procedure WriteAllLines(FileName: string; Lines: sequence of string);
procedure WriteAllLines(FileName: string; Lines: sequence of string; Code: Encoding);
procedure WriteAllText(FileName, Contents: string);
procedure WriteAllText(FileName, Contents: string; Code: Encoding);
function FileExists(Path: string): boolean;
function DirectoryExists(Path: string): boolean;
function DeleteFile(Path: string): boolean;
function CreateDir(Path: string): boolean;
function RemoveDir(Path: string): boolean;
function SetCurrentDir(Path: string): boolean;
function RenameFile(OldName, NewName: string): boolean;
function RenameDirectory(OldName, NewName: string): boolean;
procedure ChDir(Path: string);
procedure MkDir(Path: string);
procedure RmDir(Path: string);
function GetDir: string;
function GetCurrentDir: string;
function GetEXEFileName: string;
function PascalABCVersion: string;
function ObjectToString(Value: object): string;
function ChangeFileNameExtension(Path, Extension: string): string;
function ExtractFileName(Path: string): string;
function ExtractFileExt(Path: string): string;
function ExtractFilePath(Path: string): string;
function ExtractFileDir(Path: string): string;
function ExtractFileDrive(Path: string): string;
function ExpandFileName(Path: string): string;
function EnumerateFiles(Path: string; Pattern: string := '*.*'): sequence of string;
function EnumerateAllFiles(Path: string; Pattern: string := '*.*'): sequence of string;
function EnumerateDirectories(Path: string): sequence of string;
function EnumerateAllDirectories(Path: string): sequence of string;
function DiskFree(Disk: string): int64;
function DiskFree(Disk: integer): int64;
function DiskSize(Disk: string): int64;
function DiskSize(Disk: integer): int64;
procedure Exec(FileName: string);
procedure Exec(FileName, Arguments: string);
procedure Execute(FileName: string);
procedure Execute(FileName, Arguments: string);
function ParamCount: integer;
function ParamStr(Index: integer): string;
function PointerToString(P: pointer): string;
function TypeName(Value: object): string;
function TypeToTypeName(Kind: RuntimeType): string;
procedure Serialize(FileName: string; Value: object);
function Deserialize(FileName: string): object;
{ Ends the program at once. ru: Сразу завершает программу. }
procedure Halt;
procedure Halt(Code: integer);
{ Waits for this many milliseconds. ru: Делает паузу на заданное число миллисекунд. }
procedure Sleep(Milliseconds: integer);
{ The milliseconds since the program started. ru: Число миллисекунд с начала работы программы. }
function Milliseconds: integer;
function MillisecondsDelta: integer;
{ Stops the program when the condition is false. ru: Останавливает программу, если условие ложно. }
procedure Assert(Condition: boolean);
procedure Assert(Condition: boolean; Message: string);
{ The number without its sign. ru: Модуль числа. }
function Abs(X: integer): integer;
function Abs(X: int64): int64;
function Abs(X: uint64): uint64;
function Abs(X: real): real;
function Abs(X: BigInteger): BigInteger;
function Sign(X: int64): integer;
function Sign(X: real): integer;
function Sign(X: BigInteger): integer;
{ The number times itself. ru: Квадрат числа. }
function Sqr(X: integer): int64;
function Sqr(X: int64): int64;
function Sqr(X: uint64): uint64;
function Sqr(X: real): real;
function Sqr(X: BigInteger): BigInteger;
{ The square root. ru: Квадратный корень. }
function Sqrt(X: real): real;
{ The angle is in radians. ru: Угол задаётся в радианах. }
function Sin(X: real): real;
function Cos(X: real): real;
function Tan(X: real): real;
function ArcSin(X: real): real;
function ArcCos(X: real): real;
function ArcTan(X: real): real;
function Sinh(X: real): real;
function Cosh(X: real): real;
function Tanh(X: real): real;
function Exp(X: real): real;
function Ln(X: real): real;
function Log(X: real): real;
function Log2(X: real): real;
function Log10(X: real): real;
function Int(X: real): real;
function Frac(X: real): real;
function RadToDeg(X: real): real;
function DegToRad(X: real): real;
function LogN(Base, X: real): real;
function Sqrt(X: Complex): Complex;
function Sin(X: Complex): Complex;
function Cos(X: Complex): Complex;
function Exp(X: Complex): Complex;
function Ln(X: Complex): Complex;
function Log(X: Complex): Complex;
function Log10(X: Complex): Complex;
function Conjugate(X: Complex): Complex;
function Abs(X: Complex): real;
function Cplx(A, B: real): Complex;
function CplxFromPolar(A, B: real): Complex;
{ Base raised to the power. ru: Base в заданной степени. }
function Power(Base, Exponent: real): real;
function Power(Base: BigInteger; Exponent: integer): BigInteger;
function Power(Base: Complex; Exponent: real): Complex;
{ The nearest whole number. ru: Ближайшее целое число. }
function Round(X: real): integer;
function Round(X: real; Digits: integer): real;
{ The whole number left when the fraction is cut off. ru: Целая часть числа. }
function Trunc(X: real): integer;
function Floor(X: real): integer;
function Ceil(X: real): integer;
function RoundBigInteger(X: real): BigInteger;
function TruncBigInteger(X: real): BigInteger;
{ Whether the number is odd. ru: Нечётно ли число. }
function Odd(X: int64): boolean;
function Odd(X: uint64): boolean;
function Odd(X: BigInteger): boolean;
{ The least of the values. ru: Наименьшее из значений. }
function Min(A, B: integer): integer;
function Min(A, B: int64): int64;
function Min(A, B: real): real;
{ The greatest of the values. ru: Наибольшее из значений. }
function Max(A, B: integer): integer;
function Max(A, B: int64): int64;
function Max(A, B: real): real;
function Min<T>(params Values: array of T): T;
function Max<T>(params Values: array of T): T;
{ Makes Random give other numbers. ru: Задаёт начало ряда случайных чисел. }
procedure Randomize;
procedure Randomize(Seed: integer);
{ A random real number, at least 0 and less than 1. ru: Случайное вещественное число от 0 до 1, не считая 1. }
function Random: real;
{ A random whole number from 0 to Limit - 1. ru: Случайное целое число от 0 до Limit - 1. }
function Random(Limit: integer): integer;
function Random(Limit: real): real;
{ A random value from A to B. ru: Случайное значение от A до B. }
function Random(A, B: integer): integer;
function Random(A, B: real): real;
function Random(A, B: char): char;
function Random<T>(Values: Range<T>): T;
function RandomReal(A, B: real; Digits: integer := 1): real;
function Random2: (integer, integer);
function Random2(Limit: integer): (integer, integer);
function Random2: (integer, integer);
function Random2(A, B: integer): (integer, integer);
function Random2: (integer, integer);
function Random2(Values: IntRange): (integer, integer);
function Random2(Limit: real): (real, real);
function Random2(A, B: real): (real, real);
function Random3: (integer, integer, integer);
function Random3(Limit: integer): (integer, integer, integer);
function Random3: (integer, integer, integer);
function Random3(A, B: integer): (integer, integer, integer);
function Random3: (integer, integer, integer);
function Random3(Values: IntRange): (integer, integer, integer);
function Random3(Limit: real): (real, real, real);
function Random3(A, B: real): (real, real, real);
{ Exchanges the values of two variables. ru: Меняет местами значения двух переменных. }
procedure Swap<T>(var A, B: T);
procedure Include<T, U>(var Items: set of T; Item: U);
procedure Exclude<T, U>(var Items: set of T; Item: U);
{ The character that has this code. ru: Символ с этим кодом. }
function Chr(Code: integer): char;
function ChrUnicode(Code: integer): char;
function ChrAnsi(Code: integer): char;
function ChrWindows(Code: integer): char;
function OrdUnicode(C: char): integer;
function OrdAnsi(C: char): integer;
function OrdWindows(C: char): integer;
function UpCase(C: char): char;
function LowCase(C: char): char;
function UpperCase(S: char): char;
function UpperCase(S: string): string;
function LowerCase(S: char): char;
function LowerCase(S: string): string;
{ The number of characters or of elements. ru: Число символов или элементов. }
function Length(S: string): integer;
function Length<T>(Items: array of T): integer;
function Length<T>(Items: array of T; Dimension: integer): integer;
function Length<T>(Items: array[,] of T): integer;
function Length<T>(Items: array[,] of T; Dimension: integer): integer;
function Length<T>(Items: array[,,] of T): integer;
function Length<T>(Items: array[,,] of T; Dimension: integer): integer;
{ Gives the string or the array a new length. ru: Задаёт новую длину строки или массива. }
procedure SetLength(var S: string; Count: integer);
procedure SetLength<T>(var Items: array of T; params Counts: array of integer);
procedure SetLength<T>(var Items: array[,] of T; Rows, Cols: integer);
procedure SetLength<T>(var Items: array[,,] of T; Layers, Rows, Cols: integer);
{ Count characters of S, from the one at Index, counting from 1. ru: Count символов строки S, начиная с позиции Index;
  счёт идёт с 1. }
function Copy(S: string; Index, Count: integer): string;
function Copy<T>(Items: array of T): array of T;
function Copy<T>(Items: array[,] of T): array[,] of T;
{ Where Part first occurs in S, counting from 1; 0 when it does not occur. ru: Позиция первого вхождения Part в S,
  считая с 1; 0, если его нет. }
function Pos(Part, S: string): integer;
function Pos(Part, S: string; From: integer): integer;
function PosEx(Part, S: string): integer;
function PosEx(Part, S: string; From: integer): integer;
function LastPos(Part, S: string): integer;
function LastPos(Part, S: string; From: integer): integer;
{ Takes Count characters out of S, from the one at Index. ru: Удаляет из S Count символов, начиная с позиции Index. }
procedure Delete(var S: string; Index, Count: integer);
{ Puts Part into S before the character at Index. ru: Вставляет Part в S перед позицией Index. }
procedure Insert(Part: string; var S: string; Index: integer);
function Concat(params Parts: array of string): string;
function StringOfChar(C: char; Count: integer): string;
function ReverseString(S: string): string;
function ReverseString(S: string; Index, Count: integer): string;
function CompareStr(A, B: string): integer;
function LeftStr(S: string; Count: integer): string;
function RightStr(S: string; Count: integer): string;
function Trim(S: string): string;
function TrimLeft(S: string): string;
function TrimRight(S: string): string;
function Format(Pattern: string; params Values: array of object): string;
{ The number as text. ru: Число, записанное строкой. }
function IntToStr(Value: integer): string;
function IntToStr(Value: int64): string;
function FloatToStr(Value: real): string;
{ The number that the text holds. ru: Число, которое записано в строке. }
function StrToInt(S: string): integer;
function StrToInt64(S: string): int64;
function StrToFloat(S: string): real;
function StrToReal(S: string): real;
function TryStrToInt(S: string; var Value: integer): boolean;
function TryStrToInt64(S: string; var Value: int64): boolean;
function TryStrToFloat(S: string; var Value: real): boolean;
function TryStrToFloat(S: string; var Value: single): boolean;
function TryStrToReal(S: string; var Value: real): boolean;
function TryStrToReal(S: string; var Value: single): boolean;
function TryStrToSingle(S: string; var Value: real): boolean;
function TryStrToSingle(S: string; var Value: single): boolean;
function ReadIntegerFromString(S: string; var From: integer): integer;
function ReadRealFromString(S: string; var From: integer): real;
function ReadWordFromString(S: string; var From: integer): string;
function TryReadIntegerFromString(S: string; var From, Value: integer): boolean;
function TryReadRealFromString(S: string; var From: integer; var Value: real): boolean;
{ Reads a number from the text. Error is 0 when that works. ru: Читает число из строки. При успехе Error равно 0. }
procedure Val<T>(S: string; var Value: T; var Error: integer);
{ Writes the number into a string. ru: Записывает число в строку. }
procedure Str(Printed: object; var S: string);
{ An array of these values. ru: Массив из этих значений. }
function Arr<T>(Items: sequence of T): array of T;
function Arr<T>(params Items: array of T): array of T;
function Seq<T>(params Items: array of T): sequence of T;
function Lst<T>(Items: sequence of T): List<T>;
function Lst<T>(params Items: array of T): List<T>;
function LLst<T>(Items: sequence of T): LinkedList<T>;
function LLst<T>(params Items: array of T): LinkedList<T>;
function HSet<T>(Items: sequence of T): HashSet<T>;
function HSet<T>(params Items: array of T): HashSet<T>;
function SSet<T>(Items: sequence of T): SortedSet<T>;
function SSet<T>(params Items: array of T): SortedSet<T>;
function LstInt: List<integer>;
function LstInt(Items: sequence of integer): List<integer>;
function LstStr: List<string>;
function LstStr(Items: sequence of string): List<string>;
function HSetInt: HashSet<integer>;
function HSetInt(Items: sequence of integer): HashSet<integer>;
function HSetStr: HashSet<string>;
function HSetStr(Items: sequence of string): HashSet<string>;
function SSetInt(params Items: array of integer): SortedSet<integer>;
function SSetStr(params Items: array of string): SortedSet<string>;
function DictInt(params Pairs: array of (integer, integer)): Dictionary<integer, integer>;
function DictStr(params Pairs: array of (string, string)): Dictionary<string, string>;
function DictStrInt(params Pairs: array of (string, integer)): Dictionary<string, integer>;
function SetOf<T>(params Items: array of T): set of T;
function KV<K, V>(Key: K; Value: V): KeyValuePair<K, V>;
function Pair<K, V>(Key: K; Value: V): KeyValuePair<K, V>;
function Dict<K, V>(params Pairs: array of KeyValuePair<K, V>): Dictionary<K, V>;
function Dict<K, V>(params Pairs: array of (K, V)): Dictionary<K, V>;
function Dict<K, V>(Pairs: sequence of KeyValuePair<K, V>): Dictionary<K, V>;
function Dict<K, V>(Pairs: sequence of (K, V)): Dictionary<K, V>;
function Dict<K, V>(Keys: sequence of K; Values: sequence of V): Dictionary<K, V>;
function Rec<T1, T2>(A: T1; B: T2): (T1, T2);
function Rec<T1, T2, T3>(A: T1; B: T2; C: T3): (T1, T2, T3);
function Rec<T1, T2, T3, T4>(A: T1; B: T2; C: T3; D: T4): (T1, T2, T3, T4);
{ An array of Count random whole numbers from A to B. ru: Массив из Count случайных целых чисел от A до B. }
function ArrRandom(Count: integer := 10; A: integer := 0; B: integer := 100): array of integer;
function ArrRandomInteger(Count: integer := 10; A: integer := 0; B: integer := 100): array of integer;
function ArrRandomReal(Count: integer := 10; A: real := 0; B: real := 10; Digits: integer := 2): array of real;
function SeqRandom(Count: integer := 10; A: integer := 0; B: integer := 100): sequence of integer;
function SeqRandomInteger(Count: integer := 10; A: integer := 0; B: integer := 100): sequence of integer;
function SeqRandomReal(Count: integer := 10; A: real := 0; B: real := 10; Digits: integer := 2): sequence of real;
{ A matrix of random whole numbers from A to B. ru: Матрица случайных целых чисел от A до B. }
function MatrRandom(Rows: integer := 5; Cols: integer := 5; A: integer := 0; B: integer := 100): array[,] of integer;
function MatrRandomInteger(Rows: integer := 5; Cols: integer := 5; A: integer := 0;
  B: integer := 100): array[,] of integer;
function MatrRandomReal(Rows: integer := 5; Cols: integer := 5; A: real := 0; B: real := 10;
  Digits: integer := 2): array[,] of real;
{ An array of what the function gives for each index. ru: Массив значений функции от каждого индекса. }
function ArrGen<T>(Count: integer; Make: integer -> T): array of T;
function ArrGen<T>(Count: integer; Make: integer -> T; From: integer): array of T;
function ArrGen<T>(Count: integer; First: T; Next: T -> T): array of T;
function ArrGen<T>(Count: integer; First, Second: T; Next: (T, T) -> T): array of T;
function SeqGen<T>(Count: integer; Make: integer -> T): sequence of T;
function SeqGen<T>(Count: integer; Make: integer -> T; From: integer): sequence of T;
function SeqGen<T>(Count: integer; First: T; Next: T -> T): sequence of T;
function SeqGen<T>(Count: integer; First, Second: T; Next: (T, T) -> T): sequence of T;
function SeqWhile<T>(First: T; Next: T -> T; Condition: T -> boolean): sequence of T;
function SeqWhile<T>(First, Second: T; Next: (T, T) -> T; Condition: T -> boolean): sequence of T;
function ArrFill<T>(Count: integer; Item: T): array of T;
function SeqFill<T>(Count: integer; Item: T): sequence of T;
function MatrGen<T>(Rows, Cols: integer; Make: (integer, integer) -> T): array[,] of T;
function MatrFill<T>(Rows, Cols: integer; Item: T): array[,] of T;
function Matr<T>(Rows, Cols: integer; params Items: array of T): array[,] of T;
function Matr<T>(params Rows: array of array of T): array[,] of T;
function MatrByRow<T>(Lines: sequence of array of T): array[,] of T;
function MatrByRow<T>(Lines: sequence of sequence of T): array[,] of T;
function MatrByCol<T>(Lines: sequence of array of T): array[,] of T;
function MatrByCol<T>(Lines: sequence of sequence of T): array[,] of T;
function MatrByRow<T>(Rows, Cols: integer; Items: sequence of T): array[,] of T;
function MatrByCol<T>(Rows, Cols: integer; Items: sequence of T): array[,] of T;
function Transpose<T>(Items: array[,] of T): array[,] of T;
function ArrEqual<T>(A, B: array of T): boolean;
function MatrEqual<T>(A, B: array[,] of T): boolean;
{ The values from A to B. ru: Значения от A до B. }
function Range(A, B: integer): sequence of integer;
function Range(A, B: integer; Step: integer): sequence of integer;
function Range(A, B: char): sequence of char;
function Range(A, B: char; Step: integer): sequence of char;
function Range(A, B: BigInteger): sequence of BigInteger;
function Range(A, B: BigInteger; Step: BigInteger): sequence of BigInteger;
function Range(A, B: real): sequence of real;
function Range(A, B: real; Step: real): sequence of real;
function PartitionPoints(A, B: real; Count: integer): sequence of real;
function Cartesian<T, U>(A: sequence of T; B: sequence of U): sequence of (T, U);
function Zip<T, U>(A: sequence of T; B: sequence of U): sequence of (T, U);
function Cartesian<T, U, V>(A: sequence of T; B: sequence of U; C: sequence of V): sequence of (T, U, V);
function Zip<T, U, V>(A: sequence of T; B: sequence of U; C: sequence of V): sequence of (T, U, V);
function Cartesian<T, U, R>(A: sequence of T; B: sequence of U; Combine: (T, U) -> R): sequence of R;
function Zip<T, U, R>(A: sequence of T; B: sequence of U; Combine: (T, U) -> R): sequence of R;
{ Puts the items in rising order. ru: Сортирует элементы по возрастанию. }
procedure Sort<T>(Items: array of T);
procedure Sort<T>(Items: List<T>);
procedure SortDescending<T>(Items: array of T);
procedure SortDescending<T>(Items: List<T>);
procedure Shuffle<T>(Items: array of T);
procedure Shuffle<T>(Items: List<T>);
procedure Sort<T>(Items: array of T; Compare: (T, T) -> integer);
procedure Sort<T>(Items: List<T>; Compare: (T, T) -> integer);
procedure Sort<T>(Items: array of T; IsLess: (T, T) -> boolean);
procedure Sort<T>(Items: List<T>; IsLess: (T, T) -> boolean);
procedure Sort<T, K>(Items: array of T; Key: T -> K);
procedure Sort<T, K>(Items: List<T>; Key: T -> K);
procedure SortDescending<T, K>(Items: array of T; Key: T -> K);
procedure SortDescending<T, K>(Items: List<T>; Key: T -> K);
procedure Reverse<T>(Items: array of T);
procedure Reverse<T>(Items: array of T; Index, Count: integer);
procedure Reverse<T>(Items: List<T>);
procedure Reverse<T>(Items: List<T>; Index, Count: integer);
procedure Reverse(var S: string);
procedure Reverse(var S: string; Index, Count: integer);
function NextPermutation(Items: array of integer): boolean;

implementation

end.
