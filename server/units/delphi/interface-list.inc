{ What IInterfaceList and TInterfaceList have in common. }
procedure Clear;
procedure Lock;
procedure Unlock;
procedure Delete(Index: Integer);
procedure Exchange(Index1, Index2: Integer);
function First: IInterface;
function Last: IInterface;
function IndexOf(const Item: IInterface): Integer;
function Add(const Item: IInterface): Integer;
function Remove(const Item: IInterface): Integer;
procedure Insert(Index: Integer; const Item: IInterface);
property Capacity: Integer;
property Count: Integer;
property Items[Index: Integer]: IInterface; default;
