{ Colours, fonts, pens, brushes, canvases and pictures. }
unit Vcl.Graphics;

interface

uses Winapi.Windows, System.SysUtils, System.Classes, System.UITypes;

type
  TColor = System.UITypes.TColor; PColor = System.UITypes.PColor; TFontName = System.UITypes.TFontName;
    TFontCharset = System.UITypes.TFontCharset; TFontStyle = System.UITypes.TFontStyle;
    TFontStyles = System.UITypes.TFontStyles; TFontPitch = System.UITypes.TFontPitch;
    TFontQuality = System.UITypes.TFontQuality;

const
  fsBold = TFontStyle.fsBold; fsItalic = TFontStyle.fsItalic; fsUnderline = TFontStyle.fsUnderline;
    fsStrikeOut = TFontStyle.fsStrikeOut;
  fpDefault = TFontPitch.fpDefault; fpVariable = TFontPitch.fpVariable; fpFixed = TFontPitch.fpFixed;
  clBlack = TColor($000000); clMaroon = TColor($000080); clGreen = TColor($008000); clOlive = TColor($008080);
    clNavy = TColor($800000); clPurple = TColor($800080); clTeal = TColor($808000); clGray = TColor($808080);
    clSilver = TColor($C0C0C0); clRed = TColor($0000FF); clLime = TColor($00FF00); clYellow = TColor($00FFFF);
    clBlue = TColor($FF0000); clFuchsia = TColor($FF00FF); clAqua = TColor($FFFF00); clLtGray = TColor($C0C0C0);
    clDkGray = TColor($808080); clWhite = TColor($FFFFFF); clMoneyGreen = TColor($C0DCC0);
    clSkyBlue = TColor($F0CAA6); clCream = TColor($F0FBFF); clMedGray = TColor($A4A0A0); clNone = TColor($1FFFFFFF);
    clDefault = TColor($20000000);
  clScrollBar = TColor($FF000000); clBackground = TColor($FF000001); clActiveCaption = TColor($FF000002);
    clInactiveCaption = TColor($FF000003); clMenu = TColor($FF000004); clWindow = TColor($FF000005);
    clWindowFrame = TColor($FF000006); clMenuText = TColor($FF000007); clWindowText = TColor($FF000008);
    clCaptionText = TColor($FF000009); clAppWorkSpace = TColor($FF00000C); clHighlight = TColor($FF00000D);
    clHighlightText = TColor($FF00000E); clBtnFace = TColor($FF00000F); clBtnShadow = TColor($FF000010);
    clGrayText = TColor($FF000011); clBtnText = TColor($FF000012); clBtnHighlight = TColor($FF000014);
    cl3DDkShadow = TColor($FF000015); cl3DLight = TColor($FF000016); clInfoText = TColor($FF000017);
    clInfoBk = TColor($FF000018); clHotLight = TColor($FF00001A);

type
  TPenStyle = (psSolid, psDash, psDot, psDashDot, psDashDotDot, psClear, psInsideFrame, psUserStyle, psAlternate);
    TPenMode = (pmBlack, pmWhite, pmNop, pmNot, pmCopy, pmNotCopy, pmMergePenNot, pmMaskPenNot, pmMergeNotPen,
    pmMaskNotPen, pmMerge, pmNotMerge, pmMask, pmNotMask, pmXor, pmNotXor); TBrushStyle = (bsSolid, bsClear,
    bsHorizontal, bsVertical, bsFDiagonal, bsBDiagonal, bsCross, bsDiagCross); TFillStyle = (fsSurface, fsBorder);
    TPixelFormat = (pfDevice, pf1bit, pf4bit, pf8bit, pf15bit, pf16bit, pf24bit, pf32bit, pfCustom);
    TAlphaFormat = (afIgnored, afDefined, afPremultiplied); TTransparentMode = (tmAuto, tmFixed); TCopyMode = LongInt;
  EInvalidGraphic = class(Exception); EInvalidGraphicOperation = class(Exception);
  TGraphic = class; TBitmap = class;

  TGraphicsObject = class(TPersistent)
    property OnChange: TNotifyEvent;
  end;

  TFont = class(TGraphicsObject)
    property Handle: HFONT;
    property PixelsPerInch: Integer;
    property Height: Integer;
    property Size: Integer;
    property Orientation: Integer;
    property Charset: TFontCharset;
    property Color: TColor;
    property Name: TFontName;
    property Pitch: TFontPitch;
    property Style: TFontStyles;
    property Quality: TFontQuality;
  end;

  TPen = class(TGraphicsObject)
    property Handle: HPEN;
    property Color: TColor;
    property Mode: TPenMode;
    property Style: TPenStyle;
    property Width: Integer;
  end;

  TBrush = class(TGraphicsObject)
    property Bitmap: TBitmap;
    property Handle: HBRUSH;
    property Color: TColor;
    property Style: TBrushStyle;
  end;

  { A surface to draw on. }
  TCanvas = class(TPersistent)
  protected
    procedure Changed; virtual;
    procedure Changing; virtual;
    procedure CreateHandle; virtual;
  public
    procedure Arc(X1, Y1, X2, Y2, X3, Y3, X4, Y4: Integer);
    procedure Chord(X1, Y1, X2, Y2, X3, Y3, X4, Y4: Integer);
    procedure Pie(X1, Y1, X2, Y2, X3, Y3, X4, Y4: Integer);
    procedure CopyRect(const Dest: TRect; Canvas: TCanvas; const Source: TRect);
    procedure Draw(X, Y: Integer; Graphic: TGraphic); overload;
    procedure Draw(X, Y: Integer; Graphic: TGraphic; Opacity: Byte); overload;
    procedure DrawFocusRect(const Rect: TRect);
    procedure FillRect(const Rect: TRect);
    procedure FrameRect(const Rect: TRect);
    procedure Ellipse(X1, Y1, X2, Y2: Integer); overload;
    procedure Ellipse(const Rect: TRect); overload;
    procedure Rectangle(X1, Y1, X2, Y2: Integer); overload;
    procedure Rectangle(const Rect: TRect); overload;
    procedure FloodFill(X, Y: Integer; Color: TColor; Style: TFillStyle);
    function HandleAllocated: Boolean;
    function TryLock: Boolean;
    procedure LineTo(X, Y: Integer);
    procedure MoveTo(X, Y: Integer);
    procedure Lock;
    procedure Unlock;
    procedure Refresh;
    procedure Polygon(const Points: array of TPoint);
    procedure Polyline(const Points: array of TPoint);
    procedure PolyBezier(const Points: array of TPoint);
    procedure RoundRect(X1, Y1, X2, Y2: Integer; CX, CY: Integer); overload;
    procedure RoundRect(const Rect: TRect; CX, CY: Integer); overload;
    procedure StretchDraw(const Rect: TRect; Graphic: TGraphic);
    function TextExtent(const Text: string): TSize;
    function TextHeight(const Text: string): Integer;
    function TextWidth(const Text: string): Integer;
    procedure TextOut(X, Y: Integer; const Text: string);
    procedure TextRect(Rect: TRect; X, Y: Integer; const Text: string); overload;
    property ClipRect: TRect readonly;
    property Handle: HDC;
    property PenPos: TPoint;
    property Pixels[X, Y: Integer]: TColor;
    property Brush: TBrush;
    property CopyMode: TCopyMode;
    property Font: TFont;
    property Pen: TPen;
    property TextFlags: LongInt;
    property OnChange: TNotifyEvent;
    property OnChanging: TNotifyEvent;
  end;

  TGraphic = class(TInterfacedPersistent, IStreamPersist)
    constructor Create; virtual;
    procedure LoadFromFile(const FileName: string); virtual;
    procedure SaveToFile(const FileName: string); virtual;
    procedure LoadFromStream(Stream: TStream); virtual;
    procedure SaveToStream(Stream: TStream); virtual;
    procedure SetSize(AWidth, AHeight: Integer); virtual;
    property Empty: Boolean readonly;
    property Width: Integer;
    property Height: Integer;
    property Modified: Boolean;
    property Transparent: Boolean;
    property Palette: HPALETTE;
    property OnChange: TNotifyEvent;
  end;

  TGraphicClass = class of TGraphic;

  TBitmap = class(TGraphic)
    constructor Create; overload; override;
    constructor Create(AWidth, AHeight: Integer); reintroduce; overload;
    procedure FreeImage;
    procedure Dormant;
    function HandleAllocated: Boolean;
    procedure LoadFromResourceName(Instance: THandle; const Name: string);
    function ReleaseHandle: HBITMAP;
    property Canvas: TCanvas readonly;
    property ScanLine[Row: Integer]: Pointer readonly;
    property Handle: HBITMAP;
    property MaskHandle: HBITMAP;
    property Monochrome: Boolean;
    property PixelFormat: TPixelFormat;
    property AlphaFormat: TAlphaFormat;
    property TransparentColor: TColor;
    property TransparentMode: TTransparentMode;
  end;

  TIcon = class(TGraphic)
    property Handle: HICON;
  end;

  TPicture = class(TInterfacedPersistent)
    procedure LoadFromFile(const FileName: string);
    procedure SaveToFile(const FileName: string);
    procedure LoadFromStream(Stream: TStream);
    procedure SaveToStream(Stream: TStream);
    class procedure RegisterFileFormat(const Extension, Description: string; AClass: TGraphicClass);
    class procedure UnregisterGraphicClass(AClass: TGraphicClass);
    property Width: Integer readonly;
    property Height: Integer readonly;
    property Bitmap: TBitmap;
    property Graphic: TGraphic;
    property Icon: TIcon;
    property OnChange: TNotifyEvent;
  end;

function ColorToRGB(Color: TColor): LongInt;
function ColorToString(Color: TColor): string;
function StringToColor(const S: string): TColor;
function GraphicFilter(AClass: TGraphicClass): string;
function GraphicExtension(AClass: TGraphicClass): string;

implementation

end.
