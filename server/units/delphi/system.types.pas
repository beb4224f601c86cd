{ Points, sizes, rectangles and common arrays. }
unit System.Types;

interface

const
  LessThanValue = -1; EqualsValue = 0; GreaterThanValue = 1;

type
  DWORD = Cardinal; PDWORD = ^DWORD; PLongint = System.PLongInt; PInteger = System.PInteger;
    PSmallInt = System.PSmallInt; PDouble = System.PDouble; PByte = System.PByte; LargeInt = Int64;
    LargeUInt = UInt64; TValueRelationship = -1..1;
  TIntegerDynArray = TArray<Integer>; TCardinalDynArray = TArray<Cardinal>; TWordDynArray = TArray<Word>;
    TSmallIntDynArray = TArray<SmallInt>; TByteDynArray = TArray<Byte>; TShortIntDynArray = TArray<ShortInt>;
    TInt64DynArray = TArray<Int64>; TLongWordDynArray = TArray<LongWord>; TSingleDynArray = TArray<Single>;
    TDoubleDynArray = TArray<Double>; TBooleanDynArray = TArray<Boolean>; TStringDynArray = TArray<string>;
    TWideStringDynArray = TArray<WideString>;
  TDuplicates = (dupIgnore, dupAccept, dupError); TDirection = (FromBeginning, FromEnd); TWaitResult = (wrSignaled,
    wrTimeout, wrAbandoned, wrError, wrIOCompletion);

  TSize = record
    cx, cy: Integer;
    constructor Create(P: TSize); overload;
    constructor Create(const X, Y: Integer); overload;
    class operator Equal(const Left, Right: TSize): Boolean;
    class operator NotEqual(const Left, Right: TSize): Boolean;
    class operator Add(const Left, Right: TSize): TSize;
    class operator Subtract(const Left, Right: TSize): TSize;
    function IsZero: Boolean;
    property Width: Integer;
    property Height: Integer;
  end;

  TSmallPoint = record
    x, y: SmallInt;
    constructor Create(const AX, AY: SmallInt); overload;
    class operator Equal(const Left, Right: TSmallPoint): Boolean;
    class operator NotEqual(const Left, Right: TSmallPoint): Boolean;
    class operator Add(const Left, Right: TSmallPoint): TSmallPoint;
    class operator Subtract(const Left, Right: TSmallPoint): TSmallPoint;
  end;

  TPoint = record
    X, Y: Integer;
    constructor Create(P: TPoint); overload;
    constructor Create(const AX, AY: Integer); overload;
    class operator Equal(const Left, Right: TPoint): Boolean;
    class operator NotEqual(const Left, Right: TPoint): Boolean;
    class operator Add(const Left, Right: TPoint): TPoint;
    class operator Subtract(const Left, Right: TPoint): TPoint;
    class operator Implicit(Value: TSmallPoint): TPoint;
    class operator Explicit(Value: TPoint): TSmallPoint;
    class function Zero: TPoint; static;
    function Distance(const P: TPoint): Double;
    procedure SetLocation(const AX, AY: Integer); overload;
    procedure SetLocation(const P: TPoint); overload;
    procedure Offset(const AX, AY: Integer); overload;
    procedure Offset(const P: TPoint); overload;
    function Add(const P: TPoint): TPoint; overload;
    function Subtract(const P: TPoint): TPoint; overload;
    function IsZero: Boolean;
  end;

  TRect = record
    constructor Create(const Origin: TPoint); overload;
    constructor Create(const Origin: TPoint; AWidth, AHeight: Integer); overload;
    constructor Create(const ALeft, ATop, ARight, ABottom: Integer); overload;
    constructor Create(const P1, P2: TPoint; Normalize: Boolean = False); overload;
    constructor Create(const R: TRect; Normalize: Boolean = False); overload;
    class operator Equal(const Left, Right: TRect): Boolean;
    class operator NotEqual(const Left, Right: TRect): Boolean;
    class operator Add(const Left, Right: TRect): TRect;
    class operator Multiply(const Left, Right: TRect): TRect;
    class function Empty: TRect; static;
    class function Intersect(const A, B: TRect): TRect; overload; static;
    class function Union(const A, B: TRect): TRect; overload; static;
    procedure NormalizeRect;
    function IsEmpty: Boolean;
    function Contains(const P: TPoint): Boolean; overload;
    function Contains(const R: TRect): Boolean; overload;
    function IntersectsWith(const R: TRect): Boolean;
    procedure Intersect(const R: TRect); overload;
    procedure Union(const R: TRect); overload;
    procedure Offset(const X, Y: Integer); overload;
    procedure Offset(const P: TPoint); overload;
    procedure SetLocation(const X, Y: Integer); overload;
    procedure SetLocation(const P: TPoint); overload;
    procedure Inflate(const DX, DY: Integer); overload;
    procedure Inflate(const DL, DT, DR, DB: Integer); overload;
    function CenterPoint: TPoint;
    property Width: Integer;
    property Height: Integer;
    property Size: TSize;
    property Location: TPoint;
    case Integer of 0: (Left, Top, Right, Bottom: Integer); 1: (TopLeft, BottomRight: TPoint);
  end;

  TPointF = record
    X, Y: Single;
    class function Create(const AX, AY: Single): TPointF; overload; static;
    class function Create(const P: TPoint): TPointF; overload; static;
    class function Zero: TPointF; static;
    class operator Equal(const Left, Right: TPointF): Boolean;
    class operator NotEqual(const Left, Right: TPointF): Boolean;
    class operator Add(const Left, Right: TPointF): TPointF;
    class operator Subtract(const Left, Right: TPointF): TPointF;
    class operator Multiply(const Left, Right: TPointF): TPointF;
    class operator Implicit(const P: TPoint): TPointF;
    class operator Negative(const P: TPointF): TPointF;
    class operator Multiply(const P: TPointF; const Factor: Single): TPointF;
    class operator Divide(const P: TPointF; const Factor: Single): TPointF;
    class operator Multiply(const Factor: Single; const P: TPointF): TPointF;
    function Distance(const P: TPointF): Single;
    function CrossProduct(const P: TPointF): Single;
    function DotProduct(const P: TPointF): Single;
    function Angle(const P: TPointF): Single;
    procedure Offset(const AX, AY: Single); overload;
    procedure Offset(const P: TPointF); overload;
    procedure SetLocation(const AX, AY: Single); overload;
    procedure SetLocation(const P: TPointF); overload;
    function IsZero: Boolean;
    function Ceiling: TPoint;
    function Truncate: TPoint;
    function Round: TPoint;
    function Normalize: TPointF;
    function Length: Single;
    function Rotate(const Angle: Single): TPointF;
    function MidPoint(const P: TPointF): TPointF;
  end;

  TSizeF = record
    cx, cy: Single;
    constructor Create(P: TSizeF); overload;
    constructor Create(const X, Y: Single); overload;
    class operator Equal(const Left, Right: TSizeF): Boolean;
    class operator NotEqual(const Left, Right: TSizeF): Boolean;
    class operator Add(const Left, Right: TSizeF): TSizeF;
    class operator Subtract(const Left, Right: TSizeF): TSizeF;
    class operator Implicit(const Size: TSizeF): TPointF;
    class operator Implicit(const Value: TPointF): TSizeF;
    class operator Implicit(const Value: TSize): TSizeF;
    function Ceiling: TSize;
    function Truncate: TSize;
    function Round: TSize;
    function IsZero: Boolean;
    property Width: Single;
    property Height: Single;
  end;

  TRectF = record
    constructor Create(const Origin: TPointF); overload;
    constructor Create(const Origin: TPointF; const AWidth, AHeight: Single); overload;
    constructor Create(const ALeft, ATop, ARight, ABottom: Single); overload;
    constructor Create(const P1, P2: TPointF; Normalize: Boolean = False); overload;
    constructor Create(const R: TRectF; Normalize: Boolean = False); overload;
    constructor Create(const R: TRect; Normalize: Boolean = False); overload;
    class operator Equal(const Left, Right: TRectF): Boolean;
    class operator NotEqual(const Left, Right: TRectF): Boolean;
    class operator Add(const Left, Right: TRectF): TRectF;
    class operator Multiply(const Left, Right: TRectF): TRectF;
    class operator Implicit(const Source: TRect): TRectF;
    class function Empty: TRectF; static;
    class function Intersect(const A, B: TRectF): TRectF; overload; static;
    class function Union(const A, B: TRectF): TRectF; overload; static;
    procedure NormalizeRect;
    function IsEmpty: Boolean;
    function Contains(const P: TPointF): Boolean; overload;
    function Contains(const R: TRectF): Boolean; overload;
    function IntersectsWith(const R: TRectF): Boolean;
    procedure Intersect(const R: TRectF); overload;
    procedure Union(const R: TRectF); overload;
    procedure Offset(const X, Y: Single); overload;
    procedure Offset(const P: TPointF); overload;
    procedure SetLocation(const X, Y: Single); overload;
    procedure SetLocation(const P: TPointF); overload;
    procedure Inflate(const DX, DY: Single); overload;
    procedure Inflate(const DL, DT, DR, DB: Single); overload;
    function CenterPoint: TPointF;
    function Ceiling: TRect;
    function Truncate: TRect;
    function Round: TRect;
    property Width: Single;
    property Height: Single;
    property Size: TSizeF;
    property Location: TPointF;
    case Integer of 0: (Left, Top, Right, Bottom: Single); 1: (TopLeft, BottomRight: TPointF);
  end;

  PSize = ^TSize; PSmallPoint = ^TSmallPoint; PPoint = ^TPoint; PRect = ^TRect; PPointF = ^TPointF; PSizeF = ^TSizeF;
    PRectF = ^TRectF;

function Point(X, Y: Integer): TPoint;
function PointF(X, Y: Single): TPointF; overload;
function SmallPoint(X, Y: Integer): TSmallPoint; overload;
function Rect(Left, Top, Right, Bottom: Integer): TRect; overload;
function RectF(Left, Top, Right, Bottom: Single): TRectF; overload;
function Bounds(Left, Top, Width, Height: Integer): TRect;
function CenterPoint(const R: TRect): TPoint;
function EqualRect(const A, B: TRect): Boolean; overload;
function EqualRect(const A, B: TRectF): Boolean; overload;
function PtInRect(const R: TRect; const P: TPoint): Boolean; overload;
function PtInRect(const R: TRectF; const P: TPointF): Boolean; overload;
function IsRectEmpty(const R: TRect): Boolean; overload;
function IsRectEmpty(const R: TRectF): Boolean; overload;
function IntersectRect(out R: TRect; const A, B: TRect): Boolean; overload;
function IntersectRect(out R: TRectF; const A, B: TRectF): Boolean; overload;
function UnionRect(out R: TRect; const A, B: TRect): Boolean; overload;
function UnionRect(out R: TRectF; const A, B: TRectF): Boolean; overload;
function IntersectRect(const A, B: TRect): Boolean; overload;
function IntersectRect(const A, B: TRectF): Boolean; overload;
function OffsetRect(var R: TRect; DX, DY: Integer): Boolean; overload;
function OffsetRect(var R: TRectF; DX, DY: Single): Boolean; overload;
procedure InflateRect(var R: TRect; const DX, DY: Integer); overload;
procedure InflateRect(var R: TRectF; const DX, DY: Single); overload;
function RectWidth(const R: TRect): Integer; overload;
function RectWidth(const R: TRectF): Single; overload;
function RectHeight(const R: TRect): Integer; overload;
function RectHeight(const R: TRectF): Single; overload;

implementation

end.
