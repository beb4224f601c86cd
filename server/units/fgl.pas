{ Free Pascal's generic lists and maps. }
unit fgl;

{$mode objfpc}{$H+}

interface

uses Types, SysUtils;

type
  EListError = class(Exception);

  TFPSList = class(TObject)
  protected
    FCount, FCapacity: Integer;
  public
    procedure Clear;
    procedure Delete(Index: Integer);
    procedure DeleteRange(IndexFrom, IndexTo: Integer);
    procedure Exchange(Index1, Index2: Integer);
    procedure Move(OldIndex, NewIndex: Integer);
    procedure Assign(Source: TFPSList);
    procedure AddList(Source: TFPSList);
    procedure Pack;
    property Count: Integer read FCount write FCount;
    property Capacity: Integer read FCapacity write FCapacity;
  end;

  generic TFPGListEnumerator<T> = class(TObject)
    function GetCurrent: T;
    function MoveNext: Boolean;
    property Current: T read GetCurrent;
  end;

  { A growing list of values, indexed from 0. }
  generic TFPGList<T> = class(TFPSList)
  public
    type
      TCompareFunc = function(const Item1, Item2: T): Integer;
      TFPGListEnumeratorSpec = specialize TFPGListEnumerator<T>;
  protected
    FFirst, FLast: T;
    function Get(Index: Integer): T;
    procedure Put(Index: Integer; const Item: T);
  public
    { Appends an item and gives its index. }
    function Add(const Item: T): Integer;
    procedure Insert(Index: Integer; const Item: T);
    function Remove(const Item: T): Integer;
    function Extract(const Item: T): T;
    function IndexOf(const Item: T): Integer;
    procedure Sort(Compare: TCompareFunc);
    function GetEnumerator: TFPGListEnumeratorSpec;
    property First: T read FFirst write FFirst;
    property Last: T read FLast write FLast;
    property Items[Index: Integer]: T read Get write Put; default;
  end;

  { A list that frees its objects when they leave it. }
  generic TFPGObjectList<T> = class(specialize TFPGList<T>)
  protected
    FFreeObjects: Boolean;
  public
    constructor Create(AFreeObjects: Boolean = True);
    property FreeObjects: Boolean read FFreeObjects write FFreeObjects;
  end;

  generic TFPGInterfacedObjectList<T> = class(specialize TFPGList<T>)
  end;

  { Values that are found by a key. Set Sorted to make the search fast. }
  generic TFPGMap<TKey, TData> = class(TFPSList)
  public
    type
      TKeyCompareFunc = function(const Key1, Key2: TKey): Integer;
      TDataCompareFunc = function(const Data1, Data2: TData): Integer;
  protected
    FSorted: Boolean;
    FDuplicates: TDuplicates;
    FOnKeyCompare: TKeyCompareFunc;
    FOnDataCompare: TDataCompareFunc;
    function GetKey(Index: Integer): TKey;
    procedure PutKey(Index: Integer; const NewKey: TKey);
    function GetData(Index: Integer): TData;
    procedure PutData(Index: Integer; const NewData: TData);
    function GetKeyData(const AKey: TKey): TData;
    procedure PutKeyData(const AKey: TKey; const NewData: TData);
  public
    function Add(const AKey: TKey; const AData: TData): Integer; overload;
    function Add(const AKey: TKey): Integer; overload;
    procedure AddOrSetData(const AKey: TKey; const AData: TData);
    procedure InsertKeyData(Index: Integer; const AKey: TKey; const AData: TData);
    function Find(const AKey: TKey; out Index: Integer): Boolean;
    function TryGetData(const AKey: TKey; out AData: TData): Boolean;
    function IndexOf(const AKey: TKey): Integer;
    function IndexOfData(const AData: TData): Integer;
    function Remove(const AKey: TKey): Integer;
    procedure Sort;
    property Keys[Index: Integer]: TKey read GetKey write PutKey;
    property Data[Index: Integer]: TData read GetData write PutData;
    property KeyData[const AKey: TKey]: TData read GetKeyData write PutKeyData; default;
    property Sorted: Boolean read FSorted write FSorted;
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
    property OnCompare: TKeyCompareFunc read FOnKeyCompare write FOnKeyCompare;
    property OnKeyCompare: TKeyCompareFunc read FOnKeyCompare write FOnKeyCompare;
    property OnDataCompare: TDataCompareFunc read FOnDataCompare write FOnDataCompare;
  end;

  generic TFPGMapObject<TKey, TData> = class(specialize TFPGMap<TKey, TData>)
    constructor Create(AFreeObjects: Boolean = True);
  end;

implementation

end.
