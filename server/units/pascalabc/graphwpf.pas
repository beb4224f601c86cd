{ Drawing in a window, with real coordinates. The origin is at the top left. }
unit GraphWPF;

interface

type
  Color = record
    static function FromRgb(Red, Green, Blue: byte): Color;
    static function FromArgb(Alpha, Red, Green, Blue: byte): Color;
    property A: byte;
    property R: byte;
    property G: byte;
    property B: byte;
  end;

  Colors = class
{$I colors.inc}
  end;

  Point = record
    constructor Create(X, Y: real);
    property X: real;
    property Y: real;
  end;

  GColor = Color; GPoint = Point; Key = DotNetValue; FontStyle = (Normal, Bold, Italic, BoldItalic);
    Alignment = (LeftTop, CenterTop, RightTop, LeftCenter, Center, RightCenter, LeftBottom, CenterBottom, RightBottom);

  PenType = class
    property Color: GColor;
    property Width: real;
    property RoundCap: boolean;
    property X: real readonly;
    property Y: real readonly;
  end;

  BrushType = class
    property Color: GColor;
  end;

  FontOptions = class
    property Color: GColor;
    property Name: string;
    property Size: real;
    property Style: FontStyle;
  end;

  WindowType = class
    procedure Clear;
    procedure Clear(Fill: Color);
    procedure SetSize(A, B: real);
    procedure SetPos(A, B: real);
    procedure Save(FileName: string);
    procedure Load(FileName: string);
    procedure Close;
    procedure Minimize;
    procedure Maximize;
    procedure Normalize;
    procedure CenterOnScreen;
    function RandomPoint(Margin: real := 0): Point;
    property Left: real;
    property Top: real;
    property Width: real;
    property Height: real;
    property Title: string;
    property Caption: string;
    property IsFixedSize: boolean;
    property Center: Point readonly;
  end;

var
  Pen: PenType;
  Brush: BrushType;
  Font: FontOptions;
  Window: WindowType;
  OnMouseDown, OnMouseUp, OnMouseMove: procedure(X, Y: real; Button: integer);
  OnKeyDown, OnKeyUp: procedure(Pressed: Key);
  OnKeyPress: procedure(C: char);
  OnResize, OnClose: procedure;
  OnDrawFrame: procedure(Seconds: real);

function RGB(Red, Green, Blue: byte): Color;
function ARGB(Alpha, Red, Green, Blue: byte): Color;
function GrayColor(Level: byte): Color;
function RandomColor: Color;
function EmptyColor: Color;
function clRandom: Color;
function Pnt(X, Y: real): Point;
function RandomPoint(Margin: real := 0): Point;
procedure SetPixel(X, Y: real; C: Color);
{ Draws a line between two points. ru: Рисует отрезок между двумя точками. }
procedure Line(X1, Y1, X2, Y2: real); overload;
procedure Line(X1, Y1, X2, Y2: real; C: Color); overload;
procedure Line(From, Till: Point); overload;
procedure Line(From, Till: Point; C: Color); overload;
procedure MoveTo(X, Y: real);
procedure LineTo(X, Y: real);
procedure MoveBy(X, Y: real);
procedure LineBy(X, Y: real);
procedure MoveRel(X, Y: real);
procedure LineRel(X, Y: real);
{ Draws a circle with its centre at (X, Y). ru: Рисует круг с центром (X, Y). }
procedure Circle(X, Y: real; Radius: real); overload;
procedure Circle(X, Y: real; Radius: real; C: Color); overload;
procedure Circle(Centre: Point; Radius: real); overload;
procedure Circle(Centre: Point; Radius: real; C: Color); overload;
procedure DrawCircle(X, Y: real; Radius: real); overload;
procedure DrawCircle(X, Y: real; Radius: real; C: Color); overload;
procedure DrawCircle(Centre: Point; Radius: real); overload;
procedure DrawCircle(Centre: Point; Radius: real; C: Color); overload;
procedure FillCircle(X, Y: real; Radius: real); overload;
procedure FillCircle(X, Y: real; Radius: real; C: Color); overload;
procedure FillCircle(Centre: Point; Radius: real); overload;
procedure FillCircle(Centre: Point; Radius: real; C: Color); overload;
procedure Ellipse(X, Y, RadiusX, RadiusY: real); overload;
procedure Ellipse(X, Y, RadiusX, RadiusY: real; C: Color); overload;
procedure DrawEllipse(X, Y, RadiusX, RadiusY: real); overload;
procedure DrawEllipse(X, Y, RadiusX, RadiusY: real; C: Color); overload;
procedure FillEllipse(X, Y, RadiusX, RadiusY: real); overload;
procedure FillEllipse(X, Y, RadiusX, RadiusY: real; C: Color); overload;
{ Draws a rectangle with its top left corner at (X, Y). ru: Рисует прямоугольник с левым верхним углом (X, Y). }
procedure Rectangle(X, Y, Width, Height: real); overload;
procedure Rectangle(X, Y, Width, Height: real; C: Color); overload;
procedure DrawRectangle(X, Y, Width, Height: real); overload;
procedure DrawRectangle(X, Y, Width, Height: real; C: Color); overload;
procedure FillRectangle(X, Y, Width, Height: real); overload;
procedure FillRectangle(X, Y, Width, Height: real; C: Color); overload;
procedure Arc(X, Y, Radius, FromAngle, ToAngle: real); overload;
procedure Arc(X, Y, Radius, FromAngle, ToAngle: real; C: Color); overload;
procedure Sector(X, Y, Radius, FromAngle, ToAngle: real); overload;
procedure Sector(X, Y, Radius, FromAngle, ToAngle: real; C: Color); overload;
procedure DrawSector(X, Y, Radius, FromAngle, ToAngle: real); overload;
procedure DrawSector(X, Y, Radius, FromAngle, ToAngle: real; C: Color); overload;
procedure FillSector(X, Y, Radius, FromAngle, ToAngle: real); overload;
procedure FillSector(X, Y, Radius, FromAngle, ToAngle: real; C: Color); overload;
procedure PolyLine(Points: array of Point); overload;
procedure PolyLine(Points: array of Point; C: Color); overload;
procedure Polygon(Points: array of Point); overload;
procedure Polygon(Points: array of Point; C: Color); overload;
procedure DrawPolygon(Points: array of Point); overload;
procedure DrawPolygon(Points: array of Point; C: Color); overload;
procedure FillPolygon(Points: array of Point); overload;
procedure FillPolygon(Points: array of Point; C: Color); overload;
{ Writes the text at (X, Y). ru: Выводит текст в точке (X, Y). }
procedure TextOut(X, Y: real; Value: object); overload;
procedure TextOut(X, Y: real; Value: object; C: Color); overload;
procedure DrawText(X, Y, Width, Height: real; Value: object); overload;
procedure DrawText(X, Y, Width, Height: real; Value: object; C: Color); overload;
function TextWidth(S: string): real; overload;
function TextHeight(S: string): real; overload;
procedure DrawImage(X, Y: real; FileName: string); overload;
procedure DrawImage(X, Y, Width, Height: real; FileName: string); overload;
procedure DrawGraph(F: real -> real); overload;
procedure DrawGraph(F: real -> real; From, Till: real); overload;
procedure BeginFrameBasedAnimation(Draw: () -> (); FramesPerSecond: integer := 61); overload;
procedure BeginFrameBasedAnimation(Draw: integer -> (); FramesPerSecond: integer := 61); overload;
procedure EndFrameBasedAnimation;
procedure Redraw(Draw: () -> ());

implementation

end.
