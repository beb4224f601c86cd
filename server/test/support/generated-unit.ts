const TYPE = (n: number) => `  TShape${n} = class
  private
    FSides: array of Integer;
    FName: string;
  public
    constructor Create(const AName: string);
    function Perimeter(Scale: Integer): Integer;
    procedure Grow(var Total: Double);
    property Name: string read FName write FName;
  end;
`;

const METHODS = (n: number) => `constructor TShape${n}.Create(const AName: string);
begin
  inherited Create;
  FName := AName + ' #${n}';
  SetLength(FSides, ${3 + (n % 5)});
end;

{ The sum of the sides. }
function TShape${n}.Perimeter(Scale: Integer): Integer;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to High(FSides) do
    if FSides[I] > Limit then
      Result := Result + Limit * Scale
    else
      Inc(Result, FSides[I]);
end;

procedure TShape${n}.Grow(var Total: Double);
var
  Kind: TKind;
  Other: TShape${Math.max(0, n - 1)};
begin
  Other := TShape${Math.max(0, n - 1)}.Create(Name);
  try
    Kind := TKind(Length(FSides) mod 3);
    case Kind of
      Flat: Total := Total + Other.Perimeter(2) / 3;
      Round, Sharp:
        while (Total < Limit) and (Other.Name <> '') do
          Total := Total * 1.5 + 1;
    end;
    {$ifdef TRACE}
    WriteLn(Name, Total:8:2);
    {$endif}
  finally
    Other.Free;
  end;
end;

`;

const LINES_PER_CLASS = (TYPE(0) + METHODS(0)).split('\n').length - 1;

/** A correct unit named `Shapes` of about that many lines, for property tests and the benchmark. */
export function generatedUnit(lines: number) {
  const each = (part: (n: number) => string) =>
    Array.from({ length: Math.ceil(lines / LINES_PER_CLASS) }, (_, n) => part(n)).join('');
  return `unit Shapes;
{$mode objfpc}{$H+}

interface

const
  Limit = 100;

type
  TKind = (Flat, Round, Sharp);
${each(TYPE)}
implementation

${each(METHODS)}end.
`;
}
