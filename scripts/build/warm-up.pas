{ Everyday Object Pascal. The build checks it, so that the code cache holds the parser and the rules for all of it. }
unit WarmUp;
{$mode objfpc}{$H+}{$inline on}
{$if FPC_FULLVERSION > 30000}{$define Recent}{$endif}
{$warn 5024 off}

interface

uses Classes, SysUtils, Math;

const
  Limit = 1 shl 10 - 1;
  Mask = High(Word) and not $FF;
  Ratio = -2.5e3 / 4;
  Blanks = [#9, ' ', 'a'..'z'];
  Title = 'Stock' + #10;

resourcestring
  NoSuchItem = 'No item %s at %d';

type
  TKind = (kTool, kPart, kScrap);
  TKinds = set of TKind;
  TShelf = 1..Limit;
  PSlot = ^TSlot;
  TSlot = packed record
    Next: PSlot;
    Code: string[8];
    case IsHeavy: Boolean of
      True: (Tons: Double);
      False: (Grams: Int64);
  end;
  TItem = class;
  TItemClass = class of TItem;
  TItems = array of TItem;
  TVisit = procedure(Item: TItem; var Stop: Boolean) of object;
  EStock = class(Exception);

  IPriced = interface
    ['{5B0C7A52-3F0D-4C53-9A71-0E2D6C41B8F3}']
    function Price: Currency;
  end;

  TItem = class(TInterfacedObject, IPriced)
  strict private
    FName: string;
  protected
    function Weight: Double; virtual; abstract;
  public
    Kinds: TKinds;
    constructor Create(const AName: string = ''); virtual;
    class function Plain: TItemClass;
    function Price: Currency; inline;
    property Name: string read FName write FName;
  end;

  TStock = class(TItem)
  private
    FList: TList;
    FOnVisit: TVisit;
    function GetItem(Index: Integer): TItem;
    procedure Note(Item: TItem; var Stop: Boolean);
  protected
    function Weight: Double; override;
  public
    destructor Destroy; override;
    function Find(const Wanted: string; out Found: TItem): Boolean; overload;
    function Find(Kind: TKind; const Shelves: array of TShelf): TItems; overload;
    property Items[Index: Integer]: TItem read GetItem; default;
  end;

const
  KindNames: array[TKind] of string = ('tool', 'part', 'scrap');
  Origin: TPoint = (X: 0; Y: 0);

implementation

constructor TItem.Create(const AName: string);
begin
  inherited Create;
  Name := Trim(AName);
  Include(Kinds, Low(TKind));
end;

class function TItem.Plain: TItemClass;
begin
  Result := TStock;
end;

function TItem.Price: Currency;
begin
  Exit(Max(Round(Weight * Ratio), Length(FName) div 2) + Ord(Succ(kTool)) mod 3);
end;

destructor TStock.Destroy;
begin
  FreeAndNil(FList);
  inherited;
end;

function TStock.GetItem(Index: Integer): TItem;
begin
  if (Index < 0) or not Assigned(FList) then
    raise EStock.CreateFmt(NoSuchItem, [ClassName, Index]);
  Result := TObject(FList[Index]) as TItem;
end;

procedure TStock.Note(Item: TItem; var Stop: Boolean);
begin
  {$ifdef Recent}
  WriteLn(Title, Item.Name: 20, Item.Price: 8: 2, KindNames[kPart]);
  {$else}
  Stop := True;
  {$endif}
end;

function TStock.Weight: Double;
var
  Slot: PSlot;
  Unused: Char;
begin
  New(Slot);
  try
    FillChar(Slot^, SizeOf(TSlot), 0);
    with Slot^ do
      while Next <> nil do Dec(Grams, PtrUInt(Next) shr 2);
    Result := Abs(Slot^.Tons);
  finally
    Dispose(Slot);
  end;
end;

function TStock.Find(const Wanted: string; out Found: TItem): Boolean;
var
  Index: Integer;
  Start: PChar;

  function Matches(const Text: UnicodeString): Boolean;
  begin
    Result := (Copy(Wanted, 1, Pos('.', Wanted)) = string(Text)) and (Start[0] in Blanks);
  end;

begin
  Start := PChar(Wanted);
  FOnVisit := @Note;
  for Index := FList.Count - 1 downto 0 do
  try
    Found := Self[Index];
    FOnVisit(Found, Result);
    if (Found is TStock) or (Found.ClassType = Plain) then Continue
    else if Matches(UnicodeString(Found.Name + IntToStr(Index))) then Break;
  except
    on Fault: EStock do raise;
  end;
end;

function TStock.Find(Kind: TKind; const Shelves: array of TShelf): TItems;
var
  Shelf: TShelf;
begin
  Result := nil;
  for Shelf in Shelves do
    case Kind of
      kTool..kPart: SetLength(Result, Shelf);
    else
      repeat
        Result[High(Result)] := Plain.Create;
        Inc(Kind);
      until Kinds * [Kind] <= [kScrap];
    end;
end;

initialization
  Randomize;
end.
