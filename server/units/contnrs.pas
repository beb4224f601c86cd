{ Lists of objects, stacks, queues and hash tables. }
unit Contnrs;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

type
  { A list that frees its objects when they leave it. }
  TObjectList = class(TList)
    {$I object-list.inc}
  end;
  TFPObjectList = class(TFPList)
    {$I object-list.inc}
  end;

  TOrderedList = class(TObject)
    function Count: Integer;
    function AtLeast(ACount: Integer): Boolean;
    function Push(Item: Pointer): Pointer;
    function Pop: Pointer;
    function Peek: Pointer;
  end;
  { Last in, first out. }
  TStack = class(TOrderedList);
  { First in, first out. }
  TQueue = class(TOrderedList);
  TObjectStack = class(TStack)
    function Push(Item: TObject): TObject;
    function Pop: TObject;
    function Peek: TObject;
  end;
  TObjectQueue = class(TQueue)
    function Push(Item: TObject): TObject;
    function Pop: TObject;
    function Peek: TObject;
  end;

  { Pointers that are found quickly by a short name. }
  TFPHashList = class(TObject)
  private
    FCount, FCapacity: Integer;
  protected
    function Get(Index: Integer): Pointer;
    procedure Put(Index: Integer; Item: Pointer);
  public
    function Add(const Name: ShortString; Item: Pointer): Integer;
    function Find(const Name: ShortString): Pointer;
    function FindIndexOf(const Name: ShortString): Integer;
    function NameOfIndex(Index: Integer): ShortString;
    function IndexOf(Item: Pointer): Integer;
    function Remove(Item: Pointer): Integer;
    procedure Delete(Index: Integer);
    procedure Clear;
    property Count: Integer read FCount write FCount;
    property Capacity: Integer read FCapacity write FCapacity;
    property Items[Index: Integer]: Pointer read Get write Put; default;
  end;

  TFPHashObjectList = class(TFPHashList)
  protected
    function GetItem(Index: Integer): TObject;
    procedure SetItem(Index: Integer; Item: TObject);
  public
    constructor Create(FreeObjects: Boolean = True);
    function Find(const Name: ShortString): TObject;
    property Items[Index: Integer]: TObject read GetItem write SetItem; default;
  end;

  THashFunction = function(const S: string; const TableSize: LongWord): LongWord;
  THTCustomNode = class(TObject)
  private
    FKey: string;
  public
    property Key: string read FKey;
  end;
  THTDataNode = class(THTCustomNode)
    Data: Pointer;
  end;
  THTStringNode = class(THTCustomNode)
    Data: string;
  end;

  TFPCustomHashTable = class(TObject)
  private
    FCount: LongWord;
  public
    constructor CreateWith(TableSize: LongWord; Hash: THashFunction);
    function Find(const Key: string): THTCustomNode;
    function IsEmpty: Boolean;
    procedure Delete(const Key: string); virtual;
    procedure Clear; virtual;
    property Count: LongWord read FCount;
  end;

  TFPDataHashTable = class(TFPCustomHashTable)
  protected
    function GetData(const Key: string): Pointer; virtual;
    procedure SetData(const Key: string; const Value: Pointer); virtual;
  public
    procedure Add(const Key: string; Item: Pointer); virtual;
    property Items[const Key: string]: Pointer read GetData write SetData; default;
  end;

  TFPStringHashTable = class(TFPCustomHashTable)
  protected
    function GetData(const Key: string): string; virtual;
    procedure SetData(const Key, Value: string); virtual;
  public
    procedure Add(const Key, Item: string); virtual;
    property Items[const Key: string]: string read GetData write SetData; default;
  end;

  TFPObjectHashTable = class(TFPCustomHashTable)
  protected
    function GetData(const Key: string): TObject; virtual;
    procedure SetData(const Key: string; Value: TObject); virtual;
  public
    constructor Create(OwnsObjects: Boolean = True);
    procedure Add(const Key: string; Item: TObject); virtual;
    property Items[const Key: string]: TObject read GetData write SetData; default;
  end;

function RSHash(const S: string; const TableSize: LongWord): LongWord;

implementation

end.
