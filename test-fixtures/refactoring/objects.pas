{ Classes, interfaces and `with`, for the proof of the refactorings. }
program Objects1;
{$mode delphi}
uses SysUtils, Classes;

type
  TPoint2 = record
    X, Y: Integer;
    procedure Shift(By: Integer);
  end;

  IGuard = interface
    function Title: string;
  end;

  TGuard = class(TInterfacedObject, IGuard)
  private
    FTitle: string;
  public
    constructor Create(const Title1: string);
    destructor Destroy; override;
    function Title: string;
  end;

  TShape = class
  protected
    FOrigin: TPoint2;
    FName: string;
    class var Made: Integer;
  public
    constructor Create(const AName: string; X, Y: Integer);
    function Area(Scale: Integer; Unused: Boolean): Integer; virtual; abstract;
    procedure Report(const Prefix: string; Width: Integer); virtual;
    class function Count: Integer;
    property Name: string read FName write FName;
  end;

  TBox = class(TShape)
  private
    FSides: array[0..1] of Integer;
    function GetSide(Index: Integer): Integer;
  public
    function Area(Scale: Integer; Unused: Boolean): Integer; override;
    procedure Report(const Prefix: string; Width: Integer); override;
    property Sides[Index: Integer]: Integer read GetSide; default;
  end;

var
  Current: TShape;

procedure TPoint2.Shift(By: Integer);
var
  Twice: Integer;
begin
  Twice := By * 2;
  X := X + By;
  Y := Y + Twice;
end;

constructor TGuard.Create(const Title1: string);
begin
  inherited Create;
  FTitle := Title1;
  WriteLn('made ', FTitle);
end;

destructor TGuard.Destroy;
begin
  WriteLn('freed ', FTitle);
  inherited;
end;

function TGuard.Title: string;
begin
  Result := FTitle;
end;

constructor TShape.Create(const AName: string; X, Y: Integer);
begin
  FName := AName;
  FOrigin.X := X;
  FOrigin.Y := Y;
  with FOrigin do
    Shift(X);
  Inc(Made);
end;

procedure TShape.Report(const Prefix: string; Width: Integer);
var
  Line: string;
begin
  Line := Prefix + Name;
  if Width > 0 then
    Line := Line + StringOfChar('.', Width) // leaders
  else
    Line := Line + ' ';
  with FOrigin do
  begin
    WriteLn(Line, X, ',', Y, ' ', Area(2, False));
    X := X + 1
  end;
end;

class function TShape.Count: Integer;
begin
  Result := Made;
  if Result > 100 then
    Exit;
  Result := Result * 100;
end;

function TBox.GetSide(Index: Integer): Integer;
begin
  Write('<', Index, '>');
  Result := FSides[Index];
end;

function TBox.Area(Scale: Integer; Unused: Boolean): Integer;
var
  I: Integer;
begin
  Area := 0;
  Result := Scale;
  for I := 0 to 1 do
  begin
    if FSides[I] = 0 then
      Exit(-I);
    Result := Result * Self[I];
  end;
end;

procedure TBox.Report(const Prefix: string; Width: Integer);
begin
  FSides[0] := FSides[0] + Width;
  inherited Report(Prefix + 'box ', Width + 1);
  FSides[1] := 3;
end;

procedure Lifetimes;
var
  Guard, Second: IGuard;
  Text1: string;
begin
  Guard := TGuard.Create('first');
  Text1 := Guard.Title;
  WriteLn(Text1);
  Second := Guard;
  Guard := TGuard.Create('second');
  WriteLn('between');
  Second := nil;
  WriteLn('last');
end;

procedure Replace;
begin
  Current := TBox.Create('new', 0, 0);
end;

procedure Withs;
var
  Points: array[1..3] of TPoint2;
  Point: TPoint2;
  I, X: Integer;
  Box: TBox;
begin
  X := 100;
  for I := 1 to 3 do
    with Points[I] do
    begin
      X := I;
      Y := X * X;
    end;
  I := 1;
  with Points[I] do
  begin
    I := I + 1; { the subject stays the first }
    X := X + 10;
    Y := Y + I;
  end;
  Point := Points[1];
  Point.Shift(4);
  WriteLn(Point.X, ' ', Points[1].Y, ' ', Points[2].X, ' ', X);
  with TStringList.Create do
    try
      Add('b');
      Add('a');
      Sort;
      WriteLn(CommaText, Count);
    finally
      Free;
    end;
  Box := TBox.Create('old', 1, 2);
  Current := Box;
  with Current, FOrigin do
  begin
    Replace;
    WriteLn(Name, ' ', X);
    Report('with ', Y);
  end;
  with Current as TBox do
    if Name = 'new' then Report('', 0) else WriteLn('?');
  Box.Report('again ', 2);
end;

begin
  Lifetimes;
  Withs;
  WriteLn(TShape.Count);
end.
