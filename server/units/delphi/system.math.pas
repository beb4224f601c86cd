{ Powers, logarithms, angles, ranges and statistics. }
unit System.Math;

interface

uses System.Types, System.SysUtils;

const
  MinSingle = 1.1754943508222875e-38; MaxSingle = 3.4028234663852886e+38; MinDouble = 2.2250738585072014e-308;
    MaxDouble = 1.7976931348623157e+308; MinExtended = MinDouble; MaxExtended = MaxDouble; NaN = 0.0 / 0.0;
    Infinity = 1.0 / 0.0; NegInfinity = -1.0 / 0.0; NegativeValue = -1; ZeroValue = 0; PositiveValue = 1;
  exAllArithmeticExceptions = [Low(TArithmeticException)..High(TArithmeticException)];

type
  TValueSign = -1..1; TRoundToRange = -37..37; TFPURoundingMode = TRoundingMode; TFPUException = TArithmeticException;
    TFPUExceptionMask = TArithmeticExceptionMask;
  EInvalidArgument = class(EMathError);

{ The smaller of two numbers. }
function Min(const A, B: Integer): Integer; overload;
function Min(const A, B: Int64): Int64; overload;
function Min(const A, B: UInt64): UInt64; overload;
function Min(const A, B: Single): Single; overload;
function Min(const A, B: Double): Double; overload;
function Min(const A, B: Extended): Extended; overload;
{ The greater of two numbers. }
function Max(const A, B: Integer): Integer; overload;
function Max(const A, B: Int64): Int64; overload;
function Max(const A, B: UInt64): UInt64; overload;
function Max(const A, B: Single): Single; overload;
function Max(const A, B: Double): Double; overload;
function Max(const A, B: Extended): Extended; overload;
function IfThen(Condition: Boolean; const WhenTrue: Integer; const WhenFalse: Integer = 0): Integer; overload;
function IfThen(Condition: Boolean; const WhenTrue: Int64; const WhenFalse: Int64 = 0): Int64; overload;
function IfThen(Condition: Boolean; const WhenTrue: UInt64; const WhenFalse: UInt64 = 0): UInt64; overload;
function IfThen(Condition: Boolean; const WhenTrue: Single; const WhenFalse: Single = 0): Single; overload;
function IfThen(Condition: Boolean; const WhenTrue: Double; const WhenFalse: Double = 0): Double; overload;
function IfThen(Condition: Boolean; const WhenTrue: Extended; const WhenFalse: Extended = 0): Extended; overload;
function InRange(const Value, Least, Most: Integer): Boolean; overload;
function InRange(const Value, Least, Most: Int64): Boolean; overload;
function InRange(const Value, Least, Most: Double): Boolean; overload;
function EnsureRange(const Value, Least, Most: Integer): Integer; overload;
function EnsureRange(const Value, Least, Most: Int64): Int64; overload;
function EnsureRange(const Value, Least, Most: Double): Double; overload;
function Sign(const Value: Integer): TValueSign; overload;
function Sign(const Value: Int64): TValueSign; overload;
function Sign(const Value: Double): TValueSign; overload;
function CompareValue(const A, B: Integer): TValueRelationship; overload;
function CompareValue(const A, B: Int64): TValueRelationship; overload;
function CompareValue(const A, B: UInt64): TValueRelationship; overload;
function CompareValue(const A, B: Extended; Epsilon: Extended = 0): TValueRelationship; overload;
function SameValue(const A, B: Extended; Epsilon: Extended = 0): Boolean; overload;
function IsZero(const A: Extended; Epsilon: Extended = 0): Boolean; overload;
function IsNan(const Value: Extended): Boolean; overload;
function IsInfinite(const Value: Extended): Boolean; overload;
function Ceil(const X: Extended): Integer; overload;
function Floor(const X: Extended): Integer; overload;
function RandomRange(const Least, Limit: Integer): Integer;
function RandG(Mean, Deviation: Extended): Extended;
procedure DivMod(Dividend: Cardinal; Divisor: Word; var Quotient, Remainder: Word); overload;
procedure DivMod(Dividend: UInt64; Divisor: UInt64; var Quotient, Remainder: UInt64); overload;
function ArcCos(const X: Extended): Extended; overload;
function ArcSin(const X: Extended): Extended; overload;
function Tan(const X: Extended): Extended; overload;
function Cotan(const X: Extended): Extended; overload;
function Cot(const X: Extended): Extended; overload;
function Secant(const X: Extended): Extended; overload;
function Sec(const X: Extended): Extended; overload;
function Cosecant(const X: Extended): Extended; overload;
function Csc(const X: Extended): Extended; overload;
function Cosh(const X: Extended): Extended; overload;
function Sinh(const X: Extended): Extended; overload;
function Tanh(const X: Extended): Extended; overload;
function ArcCosh(const X: Extended): Extended; overload;
function ArcSinh(const X: Extended): Extended; overload;
function ArcTanh(const X: Extended): Extended; overload;
function Log10(const X: Extended): Extended; overload;
function Log2(const X: Extended): Extended; overload;
function LnXP1(const X: Extended): Extended; overload;
function DegToRad(const X: Extended): Extended; overload;
function RadToDeg(const X: Extended): Extended; overload;
function GradToRad(const X: Extended): Extended; overload;
function RadToGrad(const X: Extended): Extended; overload;
function DegNormalize(const X: Extended): Extended; overload;
function ArcTan2(const Y, X: Extended): Extended; overload;
function Hypot(const X, Y: Extended): Extended; overload;
function FMod(const X, Y: Extended): Extended; overload;
function LogN(const Base, X: Extended): Extended; overload;
function Power(const Base, Exponent: Extended): Extended; overload;
function IntPower(const Base: Extended; const Exponent: Integer): Extended; overload;
function Ldexp(const Base: Extended; const Exponent: Integer): Extended; overload;
procedure SinCos(const Angle: Single; var Sine, Cosine: Single); overload;
procedure SinCos(const Angle: Double; var Sine, Cosine: Double); overload;
procedure SinCos(const Angle: Extended; var Sine, Cosine: Extended); overload;
function RoundTo(const Value: Extended; const Digit: TRoundToRange): Extended; overload;
function SimpleRoundTo(const Value: Extended; const Digit: TRoundToRange = -2): Extended; overload;
function Mean(const Data: array of Single): Single; overload;
function Mean(const Data: array of Double): Double; overload;
function Mean(const Data: array of Extended): Extended; overload;
function Sum(const Data: array of Single): Single; overload;
function Sum(const Data: array of Double): Double; overload;
function Sum(const Data: array of Extended): Extended; overload;
function SumOfSquares(const Data: array of Single): Single; overload;
function SumOfSquares(const Data: array of Double): Double; overload;
function SumOfSquares(const Data: array of Extended): Extended; overload;
function MinValue(const Data: array of Single): Single; overload;
function MinValue(const Data: array of Double): Double; overload;
function MinValue(const Data: array of Extended): Extended; overload;
function MaxValue(const Data: array of Single): Single; overload;
function MaxValue(const Data: array of Double): Double; overload;
function MaxValue(const Data: array of Extended): Extended; overload;
function StdDev(const Data: array of Single): Single; overload;
function StdDev(const Data: array of Double): Double; overload;
function StdDev(const Data: array of Extended): Extended; overload;
function Variance(const Data: array of Single): Single; overload;
function Variance(const Data: array of Double): Double; overload;
function Variance(const Data: array of Extended): Extended; overload;
function Norm(const Data: array of Single): Single; overload;
function Norm(const Data: array of Double): Double; overload;
function Norm(const Data: array of Extended): Extended; overload;
function SumInt(const Data: array of Integer): Integer;
function MinIntValue(const Data: array of Integer): Integer;
function MaxIntValue(const Data: array of Integer): Integer;
function GetRoundMode: TRoundingMode;
function SetRoundMode(const Mode: TRoundingMode): TRoundingMode;
function GetExceptionMask: TArithmeticExceptionMask;
function SetExceptionMask(const Mask: TArithmeticExceptionMask): TArithmeticExceptionMask;

implementation

end.
