{ Drawing in the manner of Turbo Pascal. The point 0, 0 is the top left corner, and Y grows downwards. }
unit Graph;

{$mode fpc}

interface

{$I colors.inc}

const
  grOk = 0; grNoInitGraph = -1; grNotDetected = -2; grFileNotFound = -3; grInvalidDriver = -4; grNoLoadMem = -5;
  grNoScanMem = -6; grNoFloodMem = -7; grFontNotFound = -8; grNoFontMem = -9; grInvalidMode = -10; grError = -11;
  grIOError = -12; grInvalidFont = -13; grInvalidFontNum = -14; grInvalidVersion = -18;

  CurrentDriver = -128;
  { Lets InitGraph choose the driver and the mode. }
  Detect = 0;
  CGA = 1; MCGA = 2; EGA = 3; EGA64 = 4; EGAMono = 5; IBM8514 = 6; LowRes = 6; HercMono = 7; ATT400 = 8; VGA = 9;
  PC3270 = 10; VESA = 10;
  D1bit = 11; D2bit = 12; D4bit = 13; D6bit = 14; D8bit = 15; D12bit = 16; D15bit = 17; D16bit = 18; D24bit = 19;
  D32bit = 20; D64bit = 21;

  CGAC0 = 0; CGAC1 = 1; CGAC2 = 2; CGAC3 = 3; CGAHi = 4;
  MCGAC0 = 0; MCGAC1 = 1; MCGAC2 = 2; MCGAC3 = 3; MCGAMed = 4; MCGAHi = 5;
  EGALo = 0; EGAHi = 1; EGA64Lo = 0; EGA64Hi = 1; EGAMonoHi = 3; HercMonoHi = 0;
  ATT400C0 = 0; ATT400C1 = 1; ATT400C2 = 2; ATT400C3 = 3; ATT400Med = 4; ATT400Hi = 5;
  VGALo = 0; VGAMed = 1; VGAHi = 2; PC3270Hi = 0; IBM8514Lo = 0; IBM8514Hi = 1;
  DetectMode = 30000; m320x200 = 30001; m320x256 = 30002; m320x400 = 30003; m512x384 = 30004; m640x200 = 30005;
  m640x256 = 30006; m640x350 = 30007; m640x400 = 30008; m640x480 = 30009; m800x600 = 30010; m832x624 = 30011;
  m1024x768 = 30012; m1280x1024 = 30013; m1600x1200 = 30014; m2048x1536 = 30015;
  m640x400x256 = $100; m640x480x256 = $101; m800x600x16 = $102; m800x600x256 = $103; m1024x768x16 = $104;
  m1024x768x256 = $105; m1280x1024x16 = $106; m1280x1024x256 = $107;

  EGABlack = 0; EGABlue = 1; EGAGreen = 2; EGACyan = 3; EGARed = 4; EGAMagenta = 5; EGABrown = 20; EGALightGray = 7;
  EGADarkGray = 56; EGALightBlue = 57; EGALightGreen = 58; EGALightCyan = 59; EGALightRed = 60;
  EGALightMagenta = 61; EGAYellow = 62; EGAWhite = 63;
  MaxColors = 255;

  SolidLn = 0; DottedLn = 1; CenterLn = 2; DashedLn = 3; UserBitLn = 4;
  NormWidth = 1; ThickWidth = 3;
  EmptyFill = 0; SolidFill = 1; LineFill = 2; LtSlashFill = 3; SlashFill = 4; BkSlashFill = 5; LtBkSlashFill = 6;
  HatchFill = 7; XHatchFill = 8; InterleaveFill = 9; WideDotFill = 10; CloseDotFill = 11; UserFill = 12;
  DefaultFont = 0; TriplexFont = 1; SmallFont = 2; SansSerifFont = 3; GothicFont = 4; ScriptFont = 5;
  SimpleFont = 6; TSCRFont = 7; LCOMFont = 8; EuroFont = 9; BoldFont = 10;
  HorizDir = 0; VertDir = 1; UserCharSize = 0;
  LeftText = 0; CenterText = 1; RightText = 2; BottomText = 0; TopText = 2;
  NormalPut = 0; CopyPut = 0; XorPut = 1; OrPut = 2; AndPut = 3; NotPut = 4;
  ClipOn = True; ClipOff = False; TopOn = True; TopOff = False;

type
  PointType = record
    X, Y: SmallInt;
  end;
  ArcCoordsType = record
    X, Y, XStart, YStart, XEnd, YEnd: SmallInt;
  end;
  ViewPortType = record
    X1, Y1, X2, Y2: SmallInt;
    Clip: Boolean;
  end;
  LineSettingsType = record
    LineStyle, Pattern, Thickness: Word;
  end;
  FillSettingsType = record
    Pattern, Color: Word;
  end;
  TextSettingsType = record
    Font, Direction, CharSize, Horiz, Vert: Word;
  end;
  FillPatternType = array[1..8] of Byte;
  RGBRec = packed record
    Red, Green, Blue: SmallInt;
  end;
  PaletteType = record
    Size: LongInt;
    Colors: array[0..MaxColors] of ShortInt;
  end;

var
  GraphGetMemPtr, GraphFreeMemPtr: Pointer;
  WindowTitle: PChar;

{ Switches to graphics. Set Driver to Detect first; Path is the folder of the driver files. }
procedure InitGraph(var Driver, Mode: SmallInt; const Path: string);
{ Leaves graphics and goes back to the text screen. }
procedure CloseGraph;
procedure DetectGraph(var Driver, Mode: SmallInt);
{ The error code of the last graphics operation; grOk when it succeeded. Asking clears it. }
function GraphResult: SmallInt;
{ What an error code means. }
function GraphErrorMsg(Code: SmallInt): string;
procedure GraphDefaults;
procedure RestoreCrtMode;
procedure SetGraphMode(Mode: SmallInt);
function GetGraphMode: SmallInt;
function GetMaxMode: SmallInt;
function GetModeName(Mode: SmallInt): string;
procedure GetModeRange(Driver: SmallInt; var LoMode, HiMode: SmallInt);
function GetDriverName: string;
function InstallUserDriver(Name: string; AutoDetect: Pointer): SmallInt;
function InstallUserFont(const FileName: string): SmallInt;
function RegisterBGIDriver(Driver: Pointer): SmallInt;
function RegisterBGIFont(Font: Pointer): SmallInt;
procedure SetGraphBufSize(Size: Word);
procedure SetActivePage(Page: Word);
procedure SetVisualPage(Page: Word);
procedure GetAspectRatio(var XAspect, YAspect: Word);
procedure SetAspectRatio(XAspect, YAspect: Word);

{ The rightmost column of the screen. }
function GetMaxX: SmallInt;
{ The lowest row of the screen. }
function GetMaxY: SmallInt;
{ Fills the screen with the background colour. }
procedure ClearDevice;
{ Makes a rectangle the area to draw in; coordinates then count from its corner. }
procedure SetViewPort(X1, Y1, X2, Y2: SmallInt; Clip: Boolean);
procedure GetViewSettings(var ViewPort: ViewPortType);
procedure ClearViewPort;

{ Sets the colour of lines and text. }
procedure SetColor(Color: Word);
function GetColor: Word;
{ Sets the background colour. }
procedure SetBkColor(Color: Word);
function GetBkColor: Word;
function GetMaxColor: Word;
procedure SetPalette(Index: Word; Color: ShortInt);
procedure SetRGBPalette(Index, RedValue, GreenValue, BlueValue: SmallInt);
procedure GetRGBPalette(Index: SmallInt; var RedValue, GreenValue, BlueValue: SmallInt);
procedure SetAllPalette(const Palette);
procedure GetPalette(var Palette: PaletteType);
procedure GetDefaultPalette(var Palette: PaletteType);
function GetPaletteSize: SmallInt;
{ Sets the dashes and the thickness of lines. }
procedure SetLineStyle(LineStyle, Pattern, Thickness: Word);
procedure GetLineSettings(var Settings: LineSettingsType);
procedure SetWriteMode(Mode: SmallInt);
{ Sets the pattern and the colour that shapes are filled with. }
procedure SetFillStyle(Pattern, Color: Word);
procedure SetFillPattern(Pattern: FillPatternType; Color: Word);
procedure GetFillSettings(var Settings: FillSettingsType);
procedure GetFillPattern(var Pattern: FillPatternType);

{ Colours one point. }
procedure PutPixel(X, Y: SmallInt; Color: Word);
{ The colour of one point. }
function GetPixel(X, Y: SmallInt): Word;
{ Moves the pen without drawing. }
procedure MoveTo(X, Y: SmallInt);
procedure MoveRel(DX, DY: SmallInt);
function GetX: SmallInt;
function GetY: SmallInt;
{ Draws a line between two points. }
procedure Line(X1, Y1, X2, Y2: SmallInt);
{ Draws a line from the pen to a point, and leaves the pen there. }
procedure LineTo(X, Y: SmallInt);
{ Draws a line from the pen by these distances. }
procedure LineRel(DX, DY: SmallInt);
{ Draws the outline of a rectangle, given by opposite corners. }
procedure Rectangle(X1, Y1, X2, Y2: SmallInt);
{ Draws a filled rectangle with no outline. }
procedure Bar(X1, Y1, X2, Y2: SmallInt);
{ Draws a filled box that has depth. }
procedure Bar3D(X1, Y1, X2, Y2: SmallInt; Depth: Word; Top: Boolean);
{ Draws the outline of a circle around X, Y. }
procedure Circle(X, Y: SmallInt; Radius: Word);
{ Draws a part of a circle; angles are in degrees, anticlockwise from the right. }
procedure Arc(X, Y: SmallInt; StartAngle, EndAngle, Radius: Word);
procedure GetArcCoords(var Coords: ArcCoordsType);
{ Draws a part of an ellipse's outline; 0 to 360 draws all of it. }
procedure Ellipse(X, Y: SmallInt; StartAngle, EndAngle, XRadius, YRadius: Word);
{ Draws a filled ellipse. }
procedure FillEllipse(X, Y: SmallInt; XRadius, YRadius: Word);
{ Draws a filled slice of a circle. }
procedure PieSlice(X, Y: SmallInt; StartAngle, EndAngle, Radius: Word);
{ Draws a filled slice of an ellipse. }
procedure Sector(X, Y: SmallInt; StartAngle, EndAngle, XRadius, YRadius: Word);
{ Draws lines through an array of PointType. }
procedure DrawPoly(Count: Word; var Points);
{ Draws a filled polygon through an array of PointType. }
procedure FillPoly(Count: Word; var Points);
{ Fills the area around a point, as far as lines of the colour Border. }
procedure FloodFill(X, Y: SmallInt; Border: Word);
{ How many bytes GetImage needs for a rectangle. }
function ImageSize(X1, Y1, X2, Y2: SmallInt): LongInt;
{ Copies a rectangle of the screen into memory. }
procedure GetImage(X1, Y1, X2, Y2: SmallInt; var Bitmap);
{ Draws what GetImage copied; Method is CopyPut, XorPut or the like. }
procedure PutImage(X, Y: SmallInt; var Bitmap; Method: Word);

{ Writes text at the pen. }
procedure OutText(const S: string);
{ Writes text at a point. }
procedure OutTextXY(X, Y: SmallInt; const S: string);
{ Sets the font, the direction and the size of text. }
procedure SetTextStyle(Font, Direction, CharSize: Word);
{ Sets how text is placed around its point. }
procedure SetTextJustify(Horiz, Vert: Word);
procedure SetUserCharSize(MultX, DivX, MultY, DivY: Word);
procedure GetTextSettings(var Settings: TextSettingsType);
function TextWidth(const S: string): Word;
function TextHeight(const S: string): Word;

implementation

end.
