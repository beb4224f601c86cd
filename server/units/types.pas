{ Points, rectangles and dynamic arrays of the basic types. }
unit Types;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

type
  TBooleanDynArray = array of Boolean;
  TByteDynArray = array of Byte;
  TShortIntDynArray = array of ShortInt;
  TWordDynArray = array of Word;
  TSmallIntDynArray = array of SmallInt;
  TIntegerDynArray = array of Integer;
  TCardinalDynArray = array of Cardinal;
  TLongWordDynArray = array of LongWord;
  TInt64DynArray = array of Int64;
  TQWordDynArray = array of QWord;
  TSingleDynArray = array of Single;
  TDoubleDynArray = array of Double;
  TExtendedDynArray = array of Extended;
  TStringDynArray = array of string;
  TWideStringDynArray = array of WideString;
  TPointerDynArray = array of Pointer;
  TObjectDynArray = array of TObject;
  DWord = LongWord;
  TDirection = (FromBeginning, FromEnd);
  TDuplicates = (dupIgnore, dupAccept, dupError);
  TValueRelationship = -1..1;

  PSmallPoint = ^TSmallPoint;
  TSmallPoint = record
    X, Y: SmallInt;
  end;

  PSize = ^TSize;
  TSize = record
    cx, cy: LongInt;
    constructor Create(AWidth, AHeight: LongInt); overload;
    constructor Create(Other: TSize); overload;
    function Add(const Other: TSize): TSize;
    function Subtract(const Other: TSize): TSize;
    function Distance(const Other: TSize): Double;
    function IsZero: Boolean;
    class operator =(const A, B: TSize): Boolean;
    class operator <>(const A, B: TSize): Boolean;
    class operator +(const A, B: TSize): TSize;
    class operator -(const A, B: TSize): TSize;
    property Width: LongInt read cx write cx;
    property Height: LongInt read cy write cy;
  end;

  PPoint = ^TPoint;
  TPoint = record
    X, Y: LongInt;
    constructor Create(AX, AY: LongInt); overload;
    constructor Create(Other: TPoint); overload;
    class function Zero: TPoint; static;
    class function PointInCircle(const Point, Center: TPoint; const Radius: Integer): Boolean; static;
    function Add(const Other: TPoint): TPoint;
    function Subtract(const Other: TPoint): TPoint;
    function Distance(const Other: TPoint): ValReal;
    function IsZero: Boolean;
    procedure SetLocation(AX, AY: LongInt);
    procedure SetLocation(const Other: TPoint);
    procedure Offset(DX, DY: LongInt);
    procedure Offset(const Shift: TPoint);
    class operator =(const A, B: TPoint): Boolean;
    class operator <>(const A, B: TPoint): Boolean;
    class operator +(const A, B: TPoint): TPoint;
    class operator -(const A, B: TPoint): TPoint;
    class operator :=(const Small: TSmallPoint): TPoint;
    class operator Explicit(const Point: TPoint): TSmallPoint;
  end;

  TPointF = record
    X, Y: Single;
    class function Create(const AX, AY: Single): TPointF; overload; static;
    class function Create(const Point: TPoint): TPointF; overload; static;
    function Add(const Other: TPointF): TPointF;
    function Add(const Other: TPoint): TPointF;
    function Subtract(const Other: TPointF): TPointF;
    function Subtract(const Other: TPoint): TPointF;
    function Scale(Factor: Single): TPointF;
    function Distance(const Other: TPointF): Single;
    function DotProduct(const Other: TPointF): Single;
    function Length: Single;
    function IsZero: Boolean;
    function Ceiling: TPoint;
    function Floor: TPoint;
    function Round: TPoint;
    function Truncate: TPoint;
    procedure SetLocation(AX, AY: LongInt);
    procedure SetLocation(const Other: TPointF);
    procedure SetLocation(const Other: TPoint);
    procedure Offset(DX, DY: LongInt);
    procedure Offset(const Shift: TPointF);
    procedure Offset(const Shift: TPoint);
    class operator =(const A, B: TPointF): Boolean;
    class operator <>(const A, B: TPointF): Boolean;
    class operator +(const A, B: TPointF): TPointF;
    class operator -(const A, B: TPointF): TPointF;
    class operator -(const A: TPointF): TPointF;
    { The scalar product. }
    class operator *(const A, B: TPointF): Single;
    class operator *(const A: TPointF; Factor: Single): TPointF;
    class operator *(Factor: Single; const A: TPointF): TPointF;
  end;

  TSplitRectType = (srLeft, srRight, srTop, srBottom);

  PRect = ^TRect;
  TRect = record
  private
    function GetExtent(Axis: Integer): LongInt;
    procedure SetExtent(Axis: Integer; Value: LongInt);
    function GetSize: TSize;
    procedure SetSize(Value: TSize);
    function GetLocation: TPoint;
  public
    constructor Create(ALeft, ATop, ARight, ABottom: LongInt);
    constructor Create(Origin: TPoint);
    constructor Create(Origin: TPoint; AWidth, AHeight: LongInt);
    constructor Create(Corner, Opposite: TPoint; Normalize: Boolean = False);
    constructor Create(Other: TRect; Normalize: Boolean = False);
    class function Empty: TRect; static;
    class function Intersect(A, B: TRect): TRect; static;
    class function Union(A, B: TRect): TRect; static;
    class function Union(const Points: array of TPoint): TRect; static;
    function Contains(Point: TPoint): Boolean;
    function Contains(Other: TRect): Boolean;
    function IntersectsWith(Other: TRect): Boolean;
    function IsEmpty: Boolean;
    function CenterPoint: TPoint;
    function SplitRect(Side: TSplitRectType; Extent: LongInt): TRect;
    function SplitRect(Side: TSplitRectType; Share: Double): TRect;
    procedure Intersect(Other: TRect);
    procedure Union(Other: TRect);
    procedure NormalizeRect;
    procedure SetLocation(X, Y: LongInt);
    procedure SetLocation(Origin: TPoint);
    procedure Offset(DX, DY: LongInt);
    procedure Offset(Shift: TPoint);
    procedure Inflate(DX, DY: LongInt);
    procedure Inflate(DLeft, DTop, DRight, DBottom: LongInt);
    class operator =(A, B: TRect): Boolean;
    class operator <>(A, B: TRect): Boolean;
    { The least rectangle that holds both. }
    class operator +(A, B: TRect): TRect;
    { The part that both cover. }
    class operator *(A, B: TRect): TRect;
    property Width: LongInt index 0 read GetExtent write SetExtent;
    property Height: LongInt index 1 read GetExtent write SetExtent;
    property Size: TSize read GetSize write SetSize;
    property Location: TPoint read GetLocation write SetLocation;
    case LongInt of
      0: (Left, Top, Right, Bottom: LongInt);
      1: (TopLeft, BottomRight: TPoint);
      2: (Vector: array[0..3] of LongInt);
  end;

  TRectF = record
  private
    function GetExtent(Axis: Integer): Single;
    procedure SetExtent(Axis: Integer; Value: Single);
  public
    function Union(const Other: TRectF): TRectF;
    procedure Offset(const DX, DY: Single);
    property Width: Single index 0 read GetExtent write SetExtent;
    property Height: Single index 1 read GetExtent write SetExtent;
    case LongInt of
      0: (Left, Top, Right, Bottom: Single);
      1: (TopLeft, BottomRight: TPointF);
  end;

function Point(X, Y: Integer): TPoint;
function Rect(Left, Top, Right, Bottom: Integer): TRect;
function Bounds(Left, Top, Width, Height: Integer): TRect;
{ Whether the point lies in the rectangle. }
function PtInRect(const R: TRect; const P: TPoint): Boolean;
function EqualRect(const A, B: TRect): Boolean;
function IsRectEmpty(const R: TRect): Boolean;
function IntersectRect(var R: TRect; const A, B: TRect): Boolean;
function UnionRect(var R: TRect; const A, B: TRect): Boolean;
function OffsetRect(var R: TRect; DX, DY: Integer): Boolean;
function InflateRect(var R: TRect; DX, DY: Integer): Boolean;
function CenterPoint(const R: TRect): TPoint;
function Size(Width, Height: Integer): TSize;
function Size(const R: TRect): TSize;

implementation

end.
