{ Drawing in a window. The origin is at the top left, and y grows downward. }
unit GraphABC;

interface

type
  Color = record
{$I colors.inc}
    static function FromArgb(Red, Green, Blue: integer): Color; overload;
    static function FromArgb(Alpha, Red, Green, Blue: integer): Color; overload;
    property A: byte readonly;
    property R: byte readonly;
    property G: byte readonly;
    property B: byte readonly;
  end;

  Point = record
    constructor Create(X, Y: integer); overload;
    property X: integer;
    property Y: integer;
    static function operator implicit(Pair: (integer, integer)): Point;
    static function operator implicit(P: Point): (integer, integer);
  end;

  DashStyle = record end; HatchStyle = record end; BrushStyleType = (bsSolid, bsClear, bsHatch, bsGradient, bsNone);
    FontStyleType = (fsNormal, fsBold, fsItalic, fsBoldItalic, fsUnderline, fsBoldUnderline, fsItalicUnderline,
    fsBoldItalicUnderline);

  GraphABCPen = class
    property Color: Color;
    property Width: integer;
    property Mode: integer;
    property Style: DashStyle;
    property RoundCap: boolean;
    property X: integer readonly;
    property Y: integer readonly;
  end;

  GraphABCBrush = class
    property Color: Color;
    property HatchBackgroundColor: Color;
    property GradientSecondColor: Color;
    property Style: BrushStyleType;
    property Hatch: HatchStyle;
  end;

  GraphABCFont = class
    property Color: Color;
    property Style: FontStyleType;
    property Size: integer;
    property Name: string;
  end;

  GraphABCCoordinate = class
    procedure SetMathematic;
    procedure SetStandard;
    procedure SetOrigin(X, Y: integer);
    procedure SetScale(X, Y: real); overload;
    property OriginX: integer;
    property OriginY: integer;
    property Origin: Point;
    property Angle: real;
    property Scale: real;
    property ScaleX: real;
    property ScaleY: real;
  end;

  GraphABCWindow = class
    procedure Clear;
    procedure Clear(Fill: Color);
    procedure SetSize(Width, Height: integer);
    procedure SetPos(Left, Top: integer);
    procedure Init(Left, Top, Width, Height: integer; Fill: Color); overload;
    procedure Save(FileName: string);
    procedure Load(FileName: string);
    procedure Fill(FileName: string);
    procedure Close;
    procedure Minimize;
    procedure Maximize;
    procedure Normalize;
    procedure CenterOnScreen;
    property Left: integer;
    property Top: integer;
    property Width: integer;
    property Height: integer;
    property Title: string;
    property Caption: string;
    property IsFixedSize: boolean;
    property Center: Point readonly;
  end;

  { A picture in memory. ru: Рисунок в памяти. }
  Picture = class
    constructor Create(Width, Height: integer); overload;
    constructor Create(FileName: string); overload;
    procedure Load(FileName: string);
    procedure Save(FileName: string);
    procedure Draw(X, Y: integer); overload;
    procedure Draw(X, Y, Width, Height: integer); overload;
    procedure SetSize(Width, Height: integer);
    procedure FlipHorizontal;
    procedure FlipVertical;
    procedure SetPixel(X, Y: integer; C: Color);
    procedure PutPixel(X, Y: integer; C: Color);
    function GetPixel(X, Y: integer): Color;
    procedure Clear;
    procedure Clear(Fill: Color);
    property Width: integer;
    property Height: integer;
    property Transparent: boolean;
    property TransparentColor: Color;
  end;

const
  VK_Back = 8; VK_Tab = 9; VK_Enter = 13; VK_Return = 13; VK_ShiftKey = 16; VK_ControlKey = 17; VK_Menu = 18;
    VK_Pause = 19; VK_CapsLock = 20; VK_Escape = 27; VK_Space = 32; VK_PageUp = 33; VK_PageDown = 34; VK_End = 35;
    VK_Home = 36; VK_Left = 37; VK_Up = 38; VK_Right = 39; VK_Down = 40; VK_Insert = 45; VK_Delete = 46; VK_A = 65;
    VK_B = 66; VK_C = 67; VK_D = 68; VK_E = 69; VK_F = 70; VK_G = 71; VK_H = 72; VK_I = 73; VK_J = 74; VK_K = 75;
    VK_L = 76; VK_M = 77; VK_N = 78; VK_O = 79; VK_P = 80; VK_Q = 81; VK_R = 82; VK_S = 83; VK_T = 84; VK_U = 85;
    VK_V = 86; VK_W = 87; VK_X = 88; VK_Y = 89; VK_Z = 90; VK_NumPad0 = 96; VK_NumPad1 = 97; VK_NumPad2 = 98;
    VK_NumPad3 = 99; VK_NumPad4 = 100; VK_NumPad5 = 101; VK_NumPad6 = 102; VK_NumPad7 = 103; VK_NumPad8 = 104;
    VK_NumPad9 = 105; VK_Multiply = 106; VK_Add = 107; VK_Subtract = 109; VK_Decimal = 110; VK_Divide = 111;
    VK_F1 = 112; VK_F2 = 113; VK_F3 = 114; VK_F4 = 115; VK_F5 = 116; VK_F6 = 117; VK_F7 = 118; VK_F8 = 119;
    VK_F9 = 120; VK_F10 = 121; VK_F11 = 122; VK_F12 = 123;
  pmCopy = 0; pmNot = 1;

var
  clAliceBlue, clAntiqueWhite, clAqua, clAquamarine, clAzure, clBeige, clBisque, clBlack, clBlanchedAlmond, clBlue,
    clBlueViolet, clBrown, clBurlyWood, clCadetBlue, clChartreuse, clChocolate, clCoral, clCornflowerBlue, clCornsilk,
    clCrimson, clCyan, clDarkBlue, clDarkCyan, clDarkGoldenrod, clDarkGray, clDarkGreen, clDarkKhaki, clDarkMagenta,
    clDarkOliveGreen, clDarkOrange, clDarkOrchid, clDarkRed, clDarkSalmon, clDarkSeaGreen, clDarkSlateBlue,
    clDarkSlateGray, clDarkTurquoise, clDarkViolet, clDeepPink, clDeepSkyBlue, clDimGray, clDodgerBlue, clFirebrick,
    clFloralWhite, clForestGreen, clFuchsia, clGainsboro, clGhostWhite, clGold, clGoldenrod, clGray, clGreen,
    clGreenYellow, clHoneydew, clHotPink, clIndianRed, clIndigo, clIvory, clKhaki, clLavender, clLavenderBlush,
    clLawnGreen, clLemonChiffon, clLightBlue, clLightCoral, clLightCyan, clLightGoldenrodYellow, clLightGray,
    clLightGreen, clLightPink, clLightSalmon, clLightSeaGreen, clLightSkyBlue, clLightSlateGray, clLightSteelBlue,
    clLightYellow, clLime, clLimeGreen, clLinen, clMagenta, clMaroon, clMediumAquamarine, clMediumBlue,
    clMediumOrchid, clMediumPurple, clMediumSeaGreen, clMediumSlateBlue, clMediumSpringGreen, clMediumTurquoise,
    clMediumVioletRed, clMidnightBlue, clMintCream, clMistyRose, clMoccasin, clNavajoWhite, clNavy, clOldLace,
    clOlive, clOliveDrab, clOrange, clOrangeRed, clOrchid, clPaleGoldenrod, clPaleGreen, clPaleTurquoise,
    clPaleVioletRed, clPapayaWhip, clPeachPuff, clPeru, clPink, clPlum, clPowderBlue, clPurple, clRed, clRosyBrown,
    clRoyalBlue, clSaddleBrown, clSalmon, clSandyBrown, clSeaGreen, clSeaShell, clSienna, clSilver, clSkyBlue,
    clSlateBlue, clSlateGray, clSnow, clSpringGreen, clSteelBlue, clTan, clTeal, clThistle, clTomato, clTransparent,
    clTurquoise, clViolet, clWheat, clWhite, clWhiteSmoke, clYellow, clYellowGreen, clMoneyGreen: Color;

const
  psSolid = default(DashStyle); psClear = psSolid; psDash = psSolid; psDot = psSolid; psDashDot = psSolid;
    psDashDotDot = psSolid;

var
  OnMouseDown, OnMouseUp, OnMouseMove: procedure(X, Y, Button: integer);
  OnKeyDown, OnKeyUp: procedure(Key: integer);
  OnKeyPress: procedure(C: char);
  OnResize, OnClose, RedrawProc: procedure;
  DrawInBuffer: boolean;

{ The pen that draws lines and outlines. ru: Перо, которым рисуются линии и контуры. }
function Pen: GraphABCPen;
{ The brush that fills shapes. ru: Кисть, которой закрашиваются фигуры. }
function Brush: GraphABCBrush;
function Font: GraphABCFont;
function Coordinate: GraphABCCoordinate;
function Window: GraphABCWindow;
{ The colour of these parts of red, green and blue, each from 0 to 255. ru: Цвет из долей красного, зелёного и синего,
  от 0 до 255. }
function RGB(Red, Green, Blue: byte): Color;
function ARGB(Alpha, Red, Green, Blue: byte): Color;
function RedColor(Part: byte): Color;
function GreenColor(Part: byte): Color;
function BlueColor(Part: byte): Color;
function clRandom: Color;
function PenColor: Color;
function BrushColor: Color;
function FontColor: Color;
function GetRed(C: Color): integer;
function GetGreen(C: Color): integer;
function GetBlue(C: Color): integer;
function GetAlpha(C: Color): integer;
function Pnt(X, Y: integer): Point;
procedure SetPixel(X, Y: integer; C: Color);
procedure PutPixel(X, Y: integer; C: Color);
function GetPixel(X, Y: integer): Color;
{ Draws a line between two points. ru: Рисует отрезок между двумя точками. }
procedure Line(X1, Y1, X2, Y2: integer);
procedure Line(X1, Y1, X2, Y2: integer; C: Color);
procedure MoveTo(X, Y: integer);
procedure MoveRel(X, Y: integer);
procedure LineTo(X, Y: integer);
procedure LineTo(X, Y: integer; C: Color);
procedure LineRel(X, Y: integer);
procedure LineRel(X, Y: integer; C: Color);
{ Draws a circle with its centre at (X, Y). ru: Рисует круг с центром (X, Y). }
procedure Circle(X, Y, Radius: integer);
procedure DrawCircle(X, Y, Radius: integer);
procedure FillCircle(X, Y, Radius: integer);
{ The two points are opposite corners. ru: Две точки — противоположные углы. }
procedure Rectangle(X1, Y1, X2, Y2: integer);
procedure DrawRectangle(X1, Y1, X2, Y2: integer);
procedure FillRectangle(X1, Y1, X2, Y2: integer);
procedure FillRect(X1, Y1, X2, Y2: integer);
procedure Ellipse(X1, Y1, X2, Y2: integer);
procedure DrawEllipse(X1, Y1, X2, Y2: integer);
procedure FillEllipse(X1, Y1, X2, Y2: integer);
procedure RoundRect(X1, Y1, X2, Y2, Width, Height: integer);
procedure DrawRoundRect(X1, Y1, X2, Y2, Width, Height: integer);
procedure FillRoundRect(X1, Y1, X2, Y2, Width, Height: integer);
procedure Arc(X, Y, Radius, FromAngle, ToAngle: integer);
procedure Pie(X, Y, Radius, FromAngle, ToAngle: integer);
procedure DrawPie(X, Y, Radius, FromAngle, ToAngle: integer);
procedure FillPie(X, Y, Radius, FromAngle, ToAngle: integer);
procedure Polygon(Points: array of Point); overload;
procedure DrawPolygon(Points: array of Point); overload;
procedure FillPolygon(Points: array of Point); overload;
procedure Polyline(Points: array of Point); overload;
procedure Curve(Points: array of Point); overload;
procedure ClosedCurve(Points: array of Point); overload;
procedure DrawClosedCurve(Points: array of Point); overload;
procedure FillClosedCurve(Points: array of Point); overload;
{ Fills the area of one colour around the point. ru: Заливает одноцветную область вокруг точки. }
procedure FloodFill(X, Y: integer; C: Color);
{ Writes the text with its top left corner at (X, Y). ru: Выводит текст; (X, Y) — его левый верхний угол. }
procedure TextOut(X, Y: integer; Value: string);
procedure TextOut(X, Y: integer; Value: integer);
procedure TextOut(X, Y: integer; Value: real);
procedure DrawTextCentered(X, Y: integer; Value: string);
procedure DrawTextCentered(X, Y, X2, Y2: integer; Value: string);
procedure DrawTextCentered(X, Y: integer; Value: integer);
procedure DrawTextCentered(X, Y, X2, Y2: integer; Value: integer);
procedure DrawTextCentered(X, Y: integer; Value: real);
procedure DrawTextCentered(X, Y, X2, Y2: integer; Value: real);
function TextWidth(S: string): integer;
function TextHeight(S: string): integer;
{ Sets the colour of lines and outlines. ru: Задаёт цвет линий и контуров. }
procedure SetPenColor(C: Color);
{ Sets the colour that fills shapes. ru: Задаёт цвет заливки. }
procedure SetBrushColor(C: Color);
procedure SetFontColor(C: Color);
procedure SetHatchBrushBackgroundColor(C: Color);
procedure SetGradientBrushSecondColor(C: Color);
procedure SetPenWidth(Value: integer);
procedure SetPenMode(Value: integer);
procedure SetFontSize(Value: integer);
procedure SetWindowWidth(Value: integer);
procedure SetWindowHeight(Value: integer);
procedure SetWindowLeft(Value: integer);
procedure SetWindowTop(Value: integer);
procedure SetPenStyle(Style: DashStyle);
procedure SetBrushStyle(Style: BrushStyleType);
procedure SetBrushHatch(Style: HatchStyle);
procedure SetFontStyle(Style: FontStyleType);
procedure SetFontName(Value: string);
procedure SetWindowTitle(Value: string);
procedure SetWindowCaption(Value: string);
procedure SaveWindow(Value: string);
procedure LoadWindow(Value: string);
procedure FillWindow(Value: string);
procedure SetSmoothing(IsOn: boolean);
procedure SetWindowIsFixedSize(IsOn: boolean);
function PenWidth: integer;
function PenX: integer;
function PenY: integer;
function FontSize: integer;
function WindowWidth: integer;
function WindowHeight: integer;
function WindowLeft: integer;
function WindowTop: integer;
function ScreenWidth: integer;
function ScreenHeight: integer;
function WindowCenter: Point;
{ Sets the size of the area to draw on. ru: Задаёт размер области рисования. }
procedure SetWindowSize(A, B: integer);
procedure SetWindowPos(A, B: integer);
procedure SetCoordinateOrigin(A, B: integer);
{ Fills the whole window. ru: Закрашивает всё окно. }
procedure ClearWindow;
procedure ClearWindow(Fill: Color);
{ Until Redraw, what is drawn stays off the screen. ru: Нарисованное не появится на экране до вызова Redraw. }
procedure LockDrawing;
procedure UnlockDrawing;
procedure Redraw;
procedure CenterWindow;
procedure CloseWindow;
procedure MaximizeWindow;
procedure MinimizeWindow;
procedure NormalizeWindow;
procedure SetSmoothingOn;
procedure SetSmoothingOff;
procedure SetConsoleIO;

implementation

end.
