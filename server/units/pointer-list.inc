{ What TList and TFPList share. }
private
  FCount, FCapacity: Integer;
  FList: PPointerList;
protected
  function Get(Index: Integer): Pointer;
  procedure Put(Index: Integer; Item: Pointer);
  procedure SetCount(NewCount: Integer);
  procedure SetCapacity(NewCapacity: Integer);
public
  { Appends an item and gives its index. }
  function Add(Item: Pointer): Integer;
  procedure Insert(Index: Integer; Item: Pointer);
  procedure Delete(Index: Integer);
  function Remove(Item: Pointer): Integer;
  function Extract(Item: Pointer): Pointer;
  procedure Clear; virtual;
  procedure Exchange(Index1, Index2: Integer);
  procedure Move(OldIndex, NewIndex: Integer);
  function IndexOf(Item: Pointer): Integer;
  function First: Pointer;
  function Last: Pointer;
  procedure Pack;
  class procedure Error(const Msg: string; Data: PtrInt); virtual;
  procedure Sort(Compare: TListSortCompare);
  function GetEnumerator: TListEnumerator;
  property Count: Integer read FCount write FCount;
  property Capacity: Integer read FCapacity write FCapacity;
  property List: PPointerList read FList;
  property Items[Index: Integer]: Pointer read Get write Put; default;
