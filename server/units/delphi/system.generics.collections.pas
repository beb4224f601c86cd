{ Generic lists, dictionaries, sets, stacks and queues. }
unit System.Generics.Collections;

interface

uses System.Types, System.SysUtils, System.Generics.Defaults;

type
  TCollectionNotification = (cnAdding, cnAdded, cnExtracting, cnExtracted, cnDeleting, cnRemoved);
    TDictionaryOwnerships = set of (doOwnsKeys, doOwnsValues);
  TCollectionNotifyEvent<T> = procedure(Sender: TObject; const Item: T; Action: TCollectionNotification) of object;

  TArray = class
    class procedure Sort<T>(var Values: array of T); overload; static;
    class procedure Sort<T>(var Values: array of T; const Comparer: IComparer<T>); overload; static;
    class procedure Sort<T>(var Values: array of T; const Comparer: IComparer<T>; Index, Count: NativeInt); overload;
      static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Integer): Boolean; overload;
      static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Integer;
      const Comparer: IComparer<T>): Boolean; overload; static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Integer;
      const Comparer: IComparer<T>; Index, Count: NativeInt): Boolean; overload; static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Int64): Boolean; overload;
      static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Int64;
      const Comparer: IComparer<T>): Boolean; overload; static;
    class function BinarySearch<T>(const Values: array of T; const Item: T; out Found: Int64;
      const Comparer: IComparer<T>; Index, Count: NativeInt): Boolean; overload; static;
    class procedure Copy<T>(const Source: array of T; var Target: array of T; Count: NativeInt); overload; static;
    class procedure Copy<T>(const Source: array of T; var Target: array of T; SourceIndex, TargetIndex,
      Count: NativeInt); overload; static;
    class function Concat<T>(const Arrays: array of TArray<T>): TArray<T>; static;
    class procedure FreeValues<T>(const Values: array of T); overload; static;
    class function Contains<T>(const Values: array of T; const Item: T): Boolean; overload; static;
    class function IndexOf<T>(const Values: array of T; const Item: T): NativeInt; overload; static;
  end;

  TEnumerator<T> = class abstract
  protected
    function DoGetCurrent: T; virtual;
    function DoMoveNext: Boolean; virtual;
  public
    function MoveNext: Boolean;
    property Current: T readonly;
  end;

  TEnumerable<T> = class abstract
  protected
    function DoGetEnumerator: TEnumerator<T>; virtual;
  public
    function GetEnumerator: TEnumerator<T>;
    function ToArray: TArray<T>; virtual;
  end;

  { A growing list of values, indexed from 0. }
  TList<T> = class(TEnumerable<T>)
    type TEnumerator = class(TEnumerator<T>) constructor Create(const AList: TList<T>); end;
  protected
    procedure Notify(const Item: T; Action: TCollectionNotification); virtual;
  public
    constructor Create; overload;
    constructor Create(const AComparer: IComparer<T>); overload;
    constructor Create(const Collection: TEnumerable<T>); overload;
    constructor Create(const Values: array of T); overload;
    { Appends an item and gives its index. }
    function Add(const Value: T): NativeInt;
    procedure AddRange(const Values: array of T); overload;
    procedure AddRange(const Values: IEnumerable<T>); overload;
    procedure AddRange(const Values: TEnumerable<T>); overload;
    procedure Insert(Index: NativeInt; const Value: T);
    procedure InsertRange(Index: NativeInt; const Values: array of T); overload;
    procedure InsertRange(Index: NativeInt; const Values: TEnumerable<T>); overload;
    procedure Pack; overload;
    function Remove(const Value: T): NativeInt;
    function IndexOf(const Value: T): NativeInt;
    function LastIndexOf(const Value: T): NativeInt;
    function RemoveItem(const Value: T; Direction: TDirection): NativeInt;
    function IndexOfItem(const Value: T; Direction: TDirection): NativeInt;
    procedure Delete(Index: NativeInt);
    procedure DeleteRange(AIndex, ACount: NativeInt);
    function Extract(const Value: T): T;
    function ExtractAt(Index: NativeInt): T;
    procedure Exchange(Index1, Index2: NativeInt);
    procedure Move(Index1, Index2: NativeInt);
    function First: T;
    function Last: T;
    procedure Clear;
    procedure Reverse;
    procedure TrimExcess;
    function Contains(const Value: T): Boolean;
    procedure Sort; overload;
    procedure Sort(const AComparer: IComparer<T>); overload;
    function BinarySearch(const Item: T; out Found: Integer): Boolean; overload;
    function BinarySearch(const Item: T; out Found: Integer; const AComparer: IComparer<T>): Boolean; overload;
    function BinarySearch(const Item: T; out Found: Int64): Boolean; overload;
    function BinarySearch(const Item: T; out Found: Int64; const AComparer: IComparer<T>): Boolean; overload;
    function GetEnumerator: TEnumerator; reintroduce;
    property Capacity: NativeInt;
    property Count: NativeInt;
    property OnNotify: TCollectionNotifyEvent<T>;
    property Items[Index: NativeInt]: T; default;
    property IsEmpty: Boolean readonly;
    property List: TArray<T> readonly;
    property Comparer: IComparer<T> readonly;
  end;

  { A list that frees its objects when they leave it. }
  TObjectList<T: class> = class(TList<T>)
    constructor Create; overload;
    constructor Create(AOwnsObjects: Boolean); overload;
    constructor Create(const AComparer: IComparer<T>; AOwnsObjects: Boolean = True); overload;
    constructor Create(const Collection: TEnumerable<T>; AOwnsObjects: Boolean = True); overload;
    property OwnsObjects: Boolean;
  end;

  { A list behind a lock. }
  TThreadList<T> = class
    procedure Add(const Item: T);
    procedure Remove(const Item: T);
    procedure Clear;
    procedure UnlockList;
    function LockList: TList<T>;
    property Duplicates: TDuplicates;
  end;

  { First in, first out. }
  TQueue<T> = class(TEnumerable<T>)
    constructor Create; overload;
    constructor Create(const Collection: TEnumerable<T>); overload;
    procedure Enqueue(const Value: T);
    function Dequeue: T;
    function Extract: T;
    function Peek: T;
    procedure Clear;
    procedure TrimExcess;
    property Count: NativeInt readonly;
    property IsEmpty: Boolean readonly;
    property List: TArray<T> readonly;
    property Capacity: NativeInt;
    property OnNotify: TCollectionNotifyEvent<T>;
  end;

  { Last in, first out. }
  TStack<T> = class(TEnumerable<T>)
    constructor Create; overload;
    constructor Create(const Collection: TEnumerable<T>); overload;
    procedure Push(const Value: T);
    function Pop: T;
    function Extract: T;
    function Peek: T;
    procedure Clear;
    procedure TrimExcess;
    property Count: NativeInt readonly;
    property IsEmpty: Boolean readonly;
    property List: TArray<T> readonly;
    property Capacity: NativeInt;
    property OnNotify: TCollectionNotifyEvent<T>;
  end;

  TObjectQueue<T: class> = class(TQueue<T>)
    constructor Create(AOwnsObjects: Boolean); overload;
    property OwnsObjects: Boolean;
  end;

  TObjectStack<T: class> = class(TStack<T>)
    constructor Create(AOwnsObjects: Boolean); overload;
    property OwnsObjects: Boolean;
  end;

  { A queue whose readers wait for its writers. }
  TThreadedQueue<T> = class
    constructor Create(Depth: NativeInt = 10; PushTimeout: Cardinal = INFINITE; PopTimeout: Cardinal = INFINITE);
    function PushItem(const Item: T): TWaitResult; overload;
    function PushItem(const Item: T; var Size: NativeInt): TWaitResult; overload;
    function PopItem: T; overload;
    function PopItem(var Item: T): TWaitResult; overload;
    function PopItem(var Size: NativeInt; var Item: T): TWaitResult; overload;
    procedure Grow(Delta: NativeInt);
    procedure DoShutDown;
    property QueueSize: NativeInt readonly;
    property ShutDown: Boolean readonly;
    property TotalItemsPushed: UInt64 readonly;
    property TotalItemsPopped: UInt64 readonly;
  end;

  TPair<TKey, TValue> = record
    Key: TKey;
    Value: TValue;
    constructor Create(const AKey: TKey; const AValue: TValue);
  end;

  { Values that are found quickly by a key. }
  TDictionary<K, V> = class(TEnumerable<TPair<K, V>>)
    type
    TPairEnumerator = class(TEnumerator<TPair<K, V>>); TKeyEnumerator = class(TEnumerator<K>);
      TValueEnumerator = class(TEnumerator<V>);
    TKeyCollection = class(TEnumerable<K>) function GetEnumerator: TKeyEnumerator; reintroduce;
      property Count: NativeInt readonly; end;
    TValueCollection = class(TEnumerable<V>) function GetEnumerator: TValueEnumerator; reintroduce;
      property Count: NativeInt readonly; end;
  protected
    procedure KeyNotify(const Key: K; Action: TCollectionNotification); virtual;
    procedure ValueNotify(const Value: V; Action: TCollectionNotification); virtual;
  public
    constructor Create; overload;
    constructor Create(ACapacity: NativeInt); overload;
    constructor Create(const AComparer: IEqualityComparer<K>); overload;
    constructor Create(ACapacity: NativeInt; const AComparer: IEqualityComparer<K>); overload;
    constructor Create(const Pairs: TEnumerable<TPair<K, V>>); overload;
    constructor Create(const Pairs: TEnumerable<TPair<K, V>>; const AComparer: IEqualityComparer<K>); overload;
    constructor Create(const Pairs: array of TPair<K, V>); overload;
    constructor Create(const Pairs: array of TPair<K, V>; const AComparer: IEqualityComparer<K>); overload;
    procedure Add(const Key: K; const Value: V);
    procedure AddOrSetValue(const Key: K; const Value: V);
    function TryAdd(const Key: K; const Value: V): Boolean;
    { Whether the key is there; its value then goes to Value. }
    function TryGetValue(const Key: K; var Value: V): Boolean;
    procedure Remove(const Key: K);
    function ExtractPair(const Key: K): TPair<K, V>;
    procedure Clear;
    procedure TrimExcess;
    function ContainsKey(const Key: K): Boolean;
    function ContainsValue(const Value: V): Boolean;
    function GetEnumerator: TPairEnumerator; reintroduce;
    property Capacity: NativeInt;
    property OnKeyNotify: TCollectionNotifyEvent<K>;
    property OnValueNotify: TCollectionNotifyEvent<V>;
    property Items[const Key: K]: V; default;
    property Count: NativeInt readonly;
    property IsEmpty: Boolean readonly;
    property Keys: TKeyCollection readonly;
    property Values: TValueCollection readonly;
    property Comparer: IEqualityComparer<K> readonly;
  end;

  TObjectDictionary<K, V> = class(TDictionary<K, V>)
    constructor Create(Ownerships: TDictionaryOwnerships; ACapacity: NativeInt = 0); overload;
    constructor Create(Ownerships: TDictionaryOwnerships; const AComparer: IEqualityComparer<K>); overload;
    constructor Create(Ownerships: TDictionaryOwnerships; ACapacity: NativeInt;
      const AComparer: IEqualityComparer<K>); overload;
  end;

  { Values without repeats. }
  THashSet<T> = class(TEnumerable<T>)
    constructor Create; overload;
    constructor Create(ACapacity: NativeInt); overload;
    constructor Create(const AComparer: IEqualityComparer<T>); overload;
    constructor Create(const Values: array of T); overload;
    function Add(const Value: T): Boolean;
    function Remove(const Value: T): Boolean;
    function Contains(const Value: T): Boolean;
    function AddRange(const Values: array of T): Boolean; overload;
    procedure Clear;
    procedure TrimExcess;
    property Count: NativeInt readonly;
    property IsEmpty: Boolean readonly;
  end;

function InCircularRange(Bottom, Item, Top: NativeInt): Boolean;

implementation

end.
