{ Generic lists, dictionaries, sets, stacks and queues. }
unit Generics.Collections;

{$mode delphi}

interface

uses SysUtils, Classes, Generics.Defaults;

type
  TCollectionNotification = (cnAdded, cnRemoved, cnExtracted);
  TCollectionNotifyEvent<T> = procedure(Sender: TObject; constref Item: T;
    Action: TCollectionNotification) of object;
  TDictionaryOwnerships = set of (doOwnsKeys, doOwnsValues);

  TArrayHelper<T> = class
    class procedure Sort(var Values: array of T); overload;
    class procedure Sort(var Values: array of T; const Comparer: IComparer<T>); overload;
    class procedure Sort(var Values: array of T; const Comparer: IComparer<T>; Index, Count: SizeInt); overload;
    class function BinarySearch(constref Values: array of T; constref Item: T; out Index: SizeInt): Boolean; overload;
    class function BinarySearch(constref Values: array of T; constref Item: T; out Index: SizeInt;
      const Comparer: IComparer<T>): Boolean; overload;
  end;

  TEnumerator<T> = class abstract
  protected
    function DoGetCurrent: T; virtual; abstract;
    function DoMoveNext: Boolean; virtual; abstract;
  public
    function MoveNext: Boolean;
    property Current: T read DoGetCurrent;
  end;

  TEnumerable<T> = class abstract
  protected
    function DoGetEnumerator: TEnumerator<T>; virtual;
  public
    function GetEnumerator: TEnumerator<T>;
    function ToArray: TArray<T>; virtual;
  end;

  TCustomList<T> = class(TEnumerable<T>)
  private
    FCount, FCapacity: SizeInt;
    FOnNotify: TCollectionNotifyEvent<T>;
  protected
    procedure Notify(constref Item: T; Action: TCollectionNotification); virtual;
  public
    constructor Create; overload;
    constructor Create(Source: TEnumerable<T>); overload;
    procedure Clear;
    procedure TrimExcess;
    property Count: SizeInt read FCount write FCount;
    property Capacity: SizeInt read FCapacity write FCapacity;
    property OnNotify: TCollectionNotifyEvent<T> read FOnNotify write FOnNotify;
  end;

  { A growing list of values, indexed from 0. }
  TList<T> = class(TCustomList<T>)
  public
    type
      TEnumerator = TEnumerator<T>;
  private
    FList: TArray<T>;
    function GetItem(Index: SizeInt): T;
    procedure SetItem(Index: SizeInt; const Value: T);
  public
    constructor Create(const Comparer: IComparer<T>); overload;
    { Appends an item and gives its index. }
    function Add(const Value: T): SizeInt;
    procedure AddRange(const Values: array of T); overload;
    procedure AddRange(Values: TEnumerable<T>); overload;
    procedure Insert(Index: SizeInt; const Value: T);
    procedure InsertRange(Index: SizeInt; const Values: array of T); overload;
    procedure InsertRange(Index: SizeInt; Values: TEnumerable<T>); overload;
    function Remove(const Value: T): SizeInt;
    procedure Delete(Index: SizeInt);
    procedure DeleteRange(Index, ACount: SizeInt);
    function Extract(const Value: T): T;
    function ExtractIndex(Index: SizeInt): T;
    procedure Exchange(Index1, Index2: SizeInt);
    procedure Move(OldIndex, NewIndex: SizeInt);
    function First: T;
    function Last: T;
    function Contains(const Value: T): Boolean;
    function IndexOf(const Value: T): SizeInt;
    function LastIndexOf(const Value: T): SizeInt;
    procedure Reverse;
    procedure Sort; overload;
    procedure Sort(const Comparer: IComparer<T>); overload;
    function BinarySearch(const Item: T; out Index: SizeInt): Boolean;
      overload;
    function BinarySearch(const Item: T; out Index: SizeInt;
      const Comparer: IComparer<T>): Boolean; overload;
    property Items[Index: SizeInt]: T read GetItem write SetItem; default;
    property List: TArray<T> read FList;
  end;

  { A list behind a lock. }
  TThreadList<T> = class
    procedure Add(const Item: T);
    procedure Remove(const Item: T);
    procedure Clear;
    function LockList: TList<T>;
    procedure UnlockList;
  public
    Duplicates: TDuplicates;
  end;

  TSortedList<T> = class(TList<T>)
  end;

  { A list that frees its objects when they leave it. }
  TObjectList<T: class> = class(TList<T>)
  private
    FOwnsObjects: Boolean;
  public
    constructor Create(AOwnsObjects: Boolean); overload;
    constructor Create(const Comparer: IComparer<T>; AOwnsObjects: Boolean); overload;
    constructor Create(Source: TEnumerable<T>; AOwnsObjects: Boolean); overload;
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  end;

  { Last in, first out. }
  TStack<T> = class(TCustomList<T>)
    procedure Push(const Value: T);
    function Pop: T;
    function Peek: T;
    function Extract: T;
  end;
  TObjectStack<T: class> = class(TStack<T>)
    constructor Create(AOwnsObjects: Boolean); overload;
  end;

  { First in, first out. }
  TQueue<T> = class(TCustomList<T>)
    procedure Enqueue(const Value: T);
    function Dequeue: T;
    function Peek: T;
    function Extract: T;
  end;

  TObjectQueue<T: class> = class(TQueue<T>)
    constructor Create(AOwnsObjects: Boolean); overload;
  end;

  { Values without repeats. }
  THashSet<T> = class(TCustomList<T>)
    function Add(const Value: T): Boolean;
    function AddRange(const Values: array of T): Boolean;
    function Remove(const Value: T): Boolean;
    function Contains(const Value: T): Boolean;
    procedure UnionWith(Other: THashSet<T>);
    procedure IntersectWith(Other: THashSet<T>);
    procedure ExceptWith(Other: THashSet<T>);
  end;
  TSortedSet<T> = class(THashSet<T>)
  end;
  TSortedHashSet<T> = class(THashSet<T>)
  end;

  TPair<TKey, TValue> = record
    Key: TKey;
    Value: TValue;
    class function Create(AKey: TKey; AValue: TValue): TPair<TKey, TValue>; static;
  end;

  { Values that are found quickly by a key. }
  TDictionary<TKey, TValue> = class(TCustomList<TPair<TKey, TValue>>)
  public
    type
      TDictionaryPair = TPair<TKey, TValue>;
      TKeyCollection = TCustomList<TKey>;
      TValueCollection = TCustomList<TValue>;
      TPairEnumerator = TEnumerator<TPair<TKey, TValue>>;
      TKeyEnumerator = TEnumerator<TKey>;
      TValueEnumerator = TEnumerator<TValue>;
  private
    FKeys: TKeyCollection;
    FValues: TValueCollection;
    FOnKeyNotify: TCollectionNotifyEvent<TKey>;
    FOnValueNotify: TCollectionNotifyEvent<TValue>;
    function GetItem(const Key: TKey): TValue;
    procedure SetItem(const Key: TKey; const Value: TValue);
  protected
    procedure KeyNotify(constref Key: TKey; Action: TCollectionNotification); virtual;
    procedure ValueNotify(constref Value: TValue; Action: TCollectionNotification); virtual;
  public
    constructor Create(const Pairs: array of TPair<TKey, TValue>); overload;
    constructor Create(Source: TEnumerable<TPair<TKey, TValue>>; const Comparer: IEqualityComparer<TKey>); overload;
    constructor Create(ACapacity: SizeInt); overload;
    constructor Create(const Comparer: IEqualityComparer<TKey>); overload;
    constructor Create(ACapacity: SizeInt; const Comparer: IEqualityComparer<TKey>); overload;
    { Adds a key that is not there yet. }
    procedure Add(const Key: TKey; const Value: TValue); overload;
    procedure Add(const Pair: TPair<TKey, TValue>); overload;
    procedure AddOrSetValue(const Key: TKey; const Value: TValue);
    function TryAdd(const Key: TKey; const Value: TValue): Boolean;
    { Whether the key is there; its value then goes to Value. }
    function TryGetValue(const Key: TKey; out Value: TValue): Boolean;
    function ContainsKey(const Key: TKey): Boolean;
    function ContainsValue(const Value: TValue): Boolean;
    procedure Remove(const Key: TKey);
    function ExtractPair(const Key: TKey): TPair<TKey, TValue>;
    property Items[const Key: TKey]: TValue read GetItem write SetItem; default;
    property Keys: TKeyCollection read FKeys;
    property Values: TValueCollection read FValues;
    property OnKeyNotify: TCollectionNotifyEvent<TKey> read FOnKeyNotify write FOnKeyNotify;
    property OnValueNotify: TCollectionNotifyEvent<TValue> read FOnValueNotify write FOnValueNotify;
  end;

  THashMap<TKey, TValue> = class(TDictionary<TKey, TValue>)
  end;
  TFastHashMap<TKey, TValue> = class(TDictionary<TKey, TValue>)
  end;

  TObjectDictionary<TKey, TValue> = class(TDictionary<TKey, TValue>)
    constructor Create(Ownerships: TDictionaryOwnerships; ACapacity: SizeInt = 0); overload;
    constructor Create(Ownerships: TDictionaryOwnerships; const Comparer: IEqualityComparer<TKey>); overload;
    constructor Create(Ownerships: TDictionaryOwnerships; ACapacity: SizeInt;
      const Comparer: IEqualityComparer<TKey>); overload;
  end;

implementation

end.
