/** Correct sources that between them use most of the grammar. */
export const UNIT = `unit Stock.Shelf platform;
{$mode objfpc}{$H+}{$modeswitch advancedrecords}{$modeswitch typehelpers}{$goto on}
interface
uses SysUtils, Stock.Base;

const
  Limit = 3; { a { nested } note }
  Names: array[0..1] of string[8] = ('a''b', 'c'#13^J);
  Origin: TPoint = (X: 0; Y: -(1 + 2) * 3);
resourcestring
  Empty = 'nothing' deprecated 'say why';

type
  TKind = (Small, Large = 4);
  TRange = Low(TKind)..Large;
  PBox = ^TBox;
  TBox = packed record
    Kinds: set of TKind;
    function Weight: Double; inline;
    class operator +(const A, B: TBox): TBox;
    case Tag: Byte of
      0, 1..2: (Log: file of Byte);
      3: (case Boolean of True: (Call: procedure(N: Integer) of object; cdecl));
  end;
  IStore = interface(IUnknown)
    ['{11111111-2222-3333-4444-555555555555}']
    procedure Put(const Items: array of const; out Count: Integer);
  end;
  generic TShelf<T: class, constructor>=class abstract(TObject, IStore)
  strict private
    class var FCount: Integer;
  public
    type TItems = array of T;
    procedure IStore.Put = Take;
    procedure Take(N: Integer = 1); virtual; abstract;
    property Items[I: Integer]: T read Get write Put; default;
  end;
  TNested = specialize TShelf<specialize TShelf<TObject>>;
  TShelfClass = class of TNested;
  TText = type helper for string
  end;

var
  Hook: function: Integer; stdcall = nil;
  Errno: Integer; cvar; external;

function Count(var Data; constref Box: TBox): Integer; cdecl; external 'c' name 'count';
operator := (N: Integer) Box: TBox;

implementation

{$I part.inc}

function TBox.Weight: Double;
label Done;
var
  I: Integer;
  Raw: Byte absolute I;

  procedure Inner;
  begin
    repeat
      I += $1F shl %10;
    until I in [1, 3..5];
  end;

begin
  {$ifdef TRACE} WriteLn(I:4, 2.5e-1:8:2); {$else} Inner; {$endif}
  for I := Limit downto 0 do
    if not Odd(I) then
    begin
      goto Done; // early
    end
    else if @Self <> nil then
      with Origin do X := PBox(P)^.Tag
    else
      Result := 1;
Done:
  {$if declared(Limit) and (Limit > 2)} Inner {$ifend}
end;

procedure Guard;
begin
  {$push}{$R+}
  try
    case Names[0][1] of
      'a'..'z': raise Exception.Create(Empty) at Here;
      #0: ;
    else
      while Item is TNested do (Item as TNested).Take;
    end;
  except
    on E: Exception do inherited;
  end;
  {$pop}
end;

initialization
  for Kind in Kinds do Guard;
finalization
  (* none *)
end.
`;

export const INCLUDE = `procedure Fast; assembler;
asm
  jmp @@end
  .ascii "it's"
@@end:
end ['rax'];

procedure Slow;
begin
  try
    Fast;
  finally
    Hook := nil;
  end;
end;
`;

export const DELPHI = `program Modern(input, output);
type
  [Entity('x'), Cached]
  TPair<K; V: record> = class
    [Weak] FKey: K;
    class function Make<U>(const [Ref] A: U): TPair<K, V>; static;
  end;
  TMaker = reference to function(N: Integer): Integer;
const
  Verse = '''
    it's { plain }
    ''';

class function TPair<K, V>.Make<U>(const [Ref] A: U): TPair<K, V>;
begin
  Result := TPair<K, V>.Create;
  if A is not TObject then Exit;
end;

begin
  const Big = 1_000;
  var Maker: TMaker := function(N: Integer): Integer
    var Twice: Integer;
    begin
      Result := if N not in [1] then N else Big;
    end;
  for var I := 1 to 3 do
  begin
    Show(I < Big, Big > 0, TPair<Byte, Byte>.Make<string>('a').FKey);
  end;
end.
`;
