{ Lists, stacks and queues of objects, from before generics. }
unit System.Contnrs;

interface

uses System.Classes;

type
  TObjectList = class(TList)
    constructor Create; overload;
    constructor Create(AOwnsObjects: Boolean); overload;
    function Add(AObject: TObject): Integer;
    function IndexOf(AObject: TObject): Integer;
    function Remove(AObject: TObject): Integer; overload;
    function Extract(Item: TObject): TObject;
    procedure Insert(Index: Integer; AObject: TObject);
    function First: TObject;
    function Last: TObject;
    property OwnsObjects: Boolean;
    property Items[Index: Integer]: TObject; default;
  end;

  TOrderedList = class
    function Count: Integer;
    function AtLeast(ACount: Integer): Boolean;
    function Push(Item: Pointer): Pointer;
    function Pop: Pointer;
    function Peek: Pointer;
  end;

  TStack = class(TOrderedList); TQueue = class(TOrderedList);

  TObjectStack = class(TStack)
    function Push(AObject: TObject): TObject;
    function Pop: TObject;
    function Peek: TObject;
  end;

  TObjectQueue = class(TQueue)
    function Push(AObject: TObject): TObject;
    function Pop: TObject;
    function Peek: TObject;
  end;

implementation

end.
