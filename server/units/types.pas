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

  PPoint = ^TPoint;
  TPoint = record
    X, Y: LongInt;
    constructor Create(AX, AY: LongInt);
    class function Zero: TPoint; static;
    function Add(const Other: TPoint): TPoint;
    function Subtract(const Other: TPoint): TPoint;
    function Distance(const Other: TPoint): ValReal;
    function IsZero: Boolean;
    procedure SetLocation(AX, AY: LongInt);
    procedure Offset(DX, DY: LongInt);
    class operator =(const A, B: TPoint): Boolean;
    class operator <>(const A, B: TPoint): Boolean;
    class operator +(const A, B: TPoint): TPoint;
    class operator -(const A, B: TPoint): TPoint;
  end;
  TPointF = record
    X, Y: Single;
  end;
  TSmallPoint = record
    X, Y: SmallInt;
  end;
  TSize = record
    cx, cy: LongInt;
  end;

  PRect = ^TRect;
  TRect = record
  private
    function GetExtent(Axis: Integer): LongInt;
    procedure SetExtent(Axis: Integer; Value: LongInt);
  public
    constructor Create(ALeft, ATop, ARight, ABottom: LongInt);
    function Contains(Point: TPoint): Boolean;
    function IntersectsWith(Other: TRect): Boolean;
    function IsEmpty: Boolean;
    function CenterPoint: TPoint;
    procedure Offset(DX, DY: LongInt);
    procedure Inflate(DX, DY: LongInt);
    class operator =(A, B: TRect): Boolean;
    property Width: LongInt index 0 read GetExtent write SetExtent;
    property Height: LongInt index 1 read GetExtent write SetExtent;
    case LongInt of
      0: (Left, Top, Right, Bottom: LongInt);
      1: (TopLeft, BottomRight: TPoint);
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

implementation

end.
