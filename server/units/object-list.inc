{ What TObjectList and TFPObjectList share. }
private
  FOwnsObjects: Boolean;
protected
  function GetItem(Index: Integer): TObject;
  procedure SetItem(Index: Integer; Item: TObject);
public
  constructor Create(FreeObjects: Boolean = True);
  function Add(Item: TObject): Integer;
  procedure Insert(Index: Integer; Item: TObject);
  function Remove(Item: TObject): Integer;
  function Extract(Item: TObject): TObject;
  function IndexOf(Item: TObject): Integer;
  function First: TObject;
  function Last: TObject;
  property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  property Items[Index: Integer]: TObject read GetItem write SetItem; default;
