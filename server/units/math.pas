{ Powers, logarithms, trigonometry, rounding, and the least and greatest of numbers. }
unit Math;

{$mode objfpc}{$H+}

interface

uses SysUtils;

const
  MinSingle = 1.1754943508e-38;
  MaxSingle = 3.4028234664e+38;
  MinDouble = 2.2250738585072014e-308;
  MaxDouble = 1.7976931348623157e+308;
  MinExtended = 3.36210314311209350626e-4932;
  MaxExtended = 1.18973149535723176502e+4932;
  MinFloat = MinExtended;
  MaxFloat = MaxExtended;
  NaN = 0.0 / 0.0;
  Infinity = 1.0 / 0.0;
  NegInfinity = -1.0 / 0.0;
  NegativeValue = -1; ZeroValue = 0; PositiveValue = 1;
  LessThanValue = -1; EqualsValue = 0; GreaterThanValue = 1;

type
  { The most precise real type. }
  Float = Extended;
  PFloat = ^Float;
  PInteger = ObjPas.PInteger;
  TValueSign = -1..1;
  TValueRelationship = -1..1;
  TRoundToRange = -37..37;
  TPaymentTime = (ptEndOfPeriod, ptStartOfPeriod);
  TFPURoundingMode = System.TFPURoundingMode;
  TFPUPrecisionMode = System.TFPUPrecisionMode;
  TFPUException = System.TFPUException;
  TFPUExceptionMask = System.TFPUExceptionMask;
  EInvalidArgument = class(EMathError);

{ The smaller of two numbers. }
function Min(A, B: Integer): Integer; overload;
function Min(A, B: Int64): Int64; overload;
function Min(A, B: QWord): QWord; overload;
function Min(A, B: Single): Single; overload;
function Min(A, B: Double): Double; overload;
function Min(A, B: Extended): Extended; overload;
{ The greater of two numbers. }
function Max(A, B: Integer): Integer; overload;
function Max(A, B: Int64): Int64; overload;
function Max(A, B: QWord): QWord; overload;
function Max(A, B: Single): Single; overload;
function Max(A, B: Double): Double; overload;
function Max(A, B: Extended): Extended; overload;
{ The smallest number of an array. }
function MinValue(const Data: array of Integer): Integer; overload;
function MinValue(const Data: array of Single): Single; overload;
function MinValue(const Data: array of Double): Double; overload;
function MinValue(const Data: array of Extended): Extended; overload;
{ The greatest number of an array. }
function MaxValue(const Data: array of Integer): Integer; overload;
function MaxValue(const Data: array of Single): Single; overload;
function MaxValue(const Data: array of Double): Double; overload;
function MaxValue(const Data: array of Extended): Extended; overload;
function MinIntValue(const Data: array of Integer): Integer;
function MaxIntValue(const Data: array of Integer): Integer;
{ Whether the value lies between the bounds, which count as inside. }
function InRange(const Value, Least, Greatest: Integer): Boolean; overload;
function InRange(const Value, Least, Greatest: Int64): Boolean; overload;
function InRange(const Value, Least, Greatest: Double): Boolean; overload;
{ The value, or the nearer bound when it lies outside them. }
function EnsureRange(const Value, Least, Greatest: Integer): Integer; overload;
function EnsureRange(const Value, Least, Greatest: Int64): Int64; overload;
function EnsureRange(const Value, Least, Greatest: Double): Double; overload;
{ One of two values, by a condition. Both are computed first. }
function IfThen(Condition: Boolean; const IfTrue: Integer; const IfFalse: Integer = 0): Integer; overload;
function IfThen(Condition: Boolean; const IfTrue: Int64; const IfFalse: Int64 = 0): Int64; overload;
function IfThen(Condition: Boolean; const IfTrue: Double; const IfFalse: Double = 0): Double; overload;
{ -1, 0 or 1 as the number is negative, zero or positive. }
function Sign(const X: Integer): TValueSign; overload;
function Sign(const X: Int64): TValueSign; overload;
function Sign(const X: QWord): TValueSign; overload;
function Sign(const X: Single): TValueSign; overload;
function Sign(const X: Double): TValueSign; overload;
function Sign(const X: Extended): TValueSign; overload;
{ Divides, and gives both the quotient and the remainder. }
procedure DivMod(Dividend: LongInt; Divisor: Word; var Quotient, Remainder: Word); overload;
procedure DivMod(Dividend: LongInt; Divisor: Word; var Quotient, Remainder: SmallInt); overload;
procedure DivMod(Dividend, Divisor: DWord; var Quotient, Remainder: DWord); overload;
procedure DivMod(Dividend, Divisor: LongInt; var Quotient, Remainder: LongInt); overload;
function FMod(const A, B: Single): Single; overload;
function FMod(const A, B: Double): Double; overload;
function FMod(const A, B: Extended): Extended; overload;
{ Whether the number is too close to zero to tell apart. }
function IsZero(const X: Single; Epsilon: Single = 0): Boolean; overload;
function IsZero(const X: Double; Epsilon: Double = 0): Boolean; overload;
function IsZero(const X: Extended; Epsilon: Extended = 0): Boolean; overload;
{ Whether two real numbers differ by no more than Epsilon. }
function SameValue(const A, B: Single; Epsilon: Single = 0): Boolean; overload;
function SameValue(const A, B: Double; Epsilon: Double = 0): Boolean; overload;
function SameValue(const A, B: Extended; Epsilon: Extended = 0): Boolean; overload;
function CompareValue(const A, B: Integer): TValueRelationship; overload;
function CompareValue(const A, B: Int64): TValueRelationship; overload;
function CompareValue(const A, B: QWord): TValueRelationship; overload;
function CompareValue(const A, B: Single; Epsilon: Single = 0): TValueRelationship; overload;
function CompareValue(const A, B: Double; Epsilon: Double = 0): TValueRelationship; overload;
function CompareValue(const A, B: Extended; Epsilon: Extended = 0): TValueRelationship; overload;
function IsNan(const X: Single): Boolean; overload;
function IsNan(const X: Double): Boolean; overload;
function IsNan(const X: Extended): Boolean; overload;
function IsInfinite(const X: Single): Boolean; overload;
function IsInfinite(const X: Double): Boolean; overload;
function IsInfinite(const X: Extended): Boolean; overload;

{ The least whole number that is not below X. }
function Ceil(X: Float): Integer;
function Ceil64(X: Float): Int64;
{ The greatest whole number that is not above X. }
function Floor(X: Float): Integer;
function Floor64(X: Float): Int64;
{ Rounds to a power of ten: -2 keeps two decimals. }
function RoundTo(const X: Single; const Digits: TRoundToRange): Single; overload;
function RoundTo(const X: Double; const Digits: TRoundToRange): Double; overload;
function RoundTo(const X: Extended; const Digits: TRoundToRange): Extended; overload;
function SimpleRoundTo(const X: Single; const Digits: TRoundToRange = -2): Single; overload;
function SimpleRoundTo(const X: Double; const Digits: TRoundToRange = -2): Double; overload;
function SimpleRoundTo(const X: Extended; const Digits: TRoundToRange = -2): Extended; overload;
{ Base raised to the power Exponent. }
function Power(Base, Exponent: Float): Float;
{ Base raised to a whole power. }
function IntPower(Base: Float; const Exponent: Integer): Float;
operator **(Base, Exponent: Float): Float;
operator **(Base, Exponent: Int64): Int64;
operator mod(const A, B: Float): Float;
{ The logarithm to base 10. }
function Log10(X: Float): Float;
{ The logarithm to base 2. }
function Log2(X: Float): Float;
{ The logarithm to any base. }
function LogN(Base, X: Float): Float;
function LnXP1(X: Float): Float;
function Ldexp(X: Float; const Exponent: Integer): Float;
procedure Frexp(X: Float; var Mantissa: Float; var Exponent: Integer);
{ The length of the hypotenuse of a right triangle with these legs. }
function Hypot(X, Y: Float): Float;

{ The tangent of an angle in radians. }
function Tan(X: Float): Float;
{ The cotangent of an angle in radians. }
function Cot(X: Float): Float;
function Cotan(X: Float): Float;
function Sec(X: Float): Float;
function Secant(X: Float): Float;
function Csc(X: Float): Float;
function Cosecant(X: Float): Float;
{ The angle, in radians, whose sine is X. }
function ArcSin(X: Float): Float;
{ The angle, in radians, whose cosine is X. }
function ArcCos(X: Float): Float;
function Sinh(X: Float): Float;
function Cosh(X: Float): Float;
function Tanh(X: Float): Float;
function ArcSinh(X: Float): Float;
function ArcCosh(X: Float): Float;
function ArcTanh(X: Float): Float;
function ArSinh(X: Float): Float;
function ArCosh(X: Float): Float;
function ArTanh(X: Float): Float;
{ Degrees as radians. }
function DegToRad(X: Float): Float;
{ Radians as degrees. }
function RadToDeg(X: Float): Float;
function GradToRad(X: Float): Float;
function RadToGrad(X: Float): Float;
function DegToGrad(X: Float): Float;
function GradToDeg(X: Float): Float;
function CycleToRad(X: Float): Float;
function RadToCycle(X: Float): Float;
{ The angle of the point X, Y, from -Pi to Pi. }
function ArcTan2(Y, X: Float): Float;
procedure SinCos(Angle: Single; out Sine, Cosine: Single); overload;
procedure SinCos(Angle: Double; out Sine, Cosine: Double); overload;
procedure SinCos(Angle: Extended; out Sine, Cosine: Extended); overload;
function DegNormalize(Degrees: Single): Single; overload;
function DegNormalize(Degrees: Double): Double; overload;
function DegNormalize(Degrees: Extended): Extended; overload;

{ The sum of the numbers of an array. }
function Sum(const Data: array of Single): Float; overload;
function Sum(const Data: array of Double): Float; overload;
function Sum(const Data: array of Extended): Float; overload;
function SumInt(const Data: array of Integer): Int64; overload;
function SumInt(const Data: array of Int64): Int64; overload;
{ The average of the numbers of an array. }
function Mean(const Data: array of Integer): Float; overload;
function Mean(const Data: array of Int64): Float; overload;
function Mean(const Data: array of Single): Float; overload;
function Mean(const Data: array of Double): Float; overload;
function Mean(const Data: array of Extended): Float; overload;
function SumOfSquares(const Data: array of Single): Float; overload;
function SumOfSquares(const Data: array of Double): Float; overload;
function SumOfSquares(const Data: array of Extended): Float; overload;
function StdDev(const Data: array of Single): Float; overload;
function StdDev(const Data: array of Double): Float; overload;
function StdDev(const Data: array of Extended): Float; overload;
function PopnStdDev(const Data: array of Single): Float; overload;
function PopnStdDev(const Data: array of Double): Float; overload;
function PopnStdDev(const Data: array of Extended): Float; overload;
function Variance(const Data: array of Single): Float; overload;
function Variance(const Data: array of Double): Float; overload;
function Variance(const Data: array of Extended): Float; overload;
function PopnVariance(const Data: array of Single): Float; overload;
function PopnVariance(const Data: array of Double): Float; overload;
function PopnVariance(const Data: array of Extended): Float; overload;
function TotalVariance(const Data: array of Single): Float; overload;
function TotalVariance(const Data: array of Double): Float; overload;
function TotalVariance(const Data: array of Extended): Float; overload;
function Norm(const Data: array of Single): Float; overload;
function Norm(const Data: array of Double): Float; overload;
function Norm(const Data: array of Extended): Float; overload;
procedure MeanAndStdDev(const Data: array of Single; var Average, Deviation: Float); overload;
procedure MeanAndStdDev(const Data: array of Double; var Average, Deviation: Float); overload;
procedure MeanAndStdDev(const Data: array of Extended; var Average, Deviation: Float); overload;
procedure SumsAndSquares(const Data: array of Single; var Total, Squares: Float); overload;
procedure SumsAndSquares(const Data: array of Double; var Total, Squares: Float); overload;
procedure SumsAndSquares(const Data: array of Extended; var Total, Squares: Float); overload;
procedure MomentSkewKurtosis(const Data: array of Single; out M1, M2, M3, M4, Skew, Kurtosis: Float); overload;
procedure MomentSkewKurtosis(const Data: array of Double; out M1, M2, M3, M4, Skew, Kurtosis: Float); overload;
procedure MomentSkewKurtosis(const Data: array of Extended; out M1, M2, M3, M4, Skew, Kurtosis: Float); overload;
{$I statistics.inc}
{ A random whole number, at least From and less than Limit. }
function RandomRange(const From, Limit: Integer): Integer; overload;
function RandomRange(const From, Limit: Int64): Int64; overload;
{ A random element of an array. }
function RandomFrom(const Values: array of Integer): Integer; overload;
function RandomFrom(const Values: array of Int64): Int64; overload;
function RandomFrom(const Values: array of Double): Double; overload;
function RandG(Average, Deviation: Float): Float;
function FutureValue(Rate: Float; Periods: Integer; APayment, Present: Float; Due: TPaymentTime): Float;
function PresentValue(Rate: Float; Periods: Integer; APayment, Future: Float; Due: TPaymentTime): Float;
function Payment(Rate: Float; Periods: Integer; Present, Future: Float; Due: TPaymentTime): Float;
function InterestRate(Periods: Integer; APayment, Present, Future: Float; Due: TPaymentTime): Float;
function NumberOfPeriods(Rate, APayment, Present, Future: Float; Due: TPaymentTime): Float;
function GetRoundMode: TFPURoundingMode;
function SetRoundMode(const Value: TFPURoundingMode): TFPURoundingMode;
function GetPrecisionMode: TFPUPrecisionMode;
function SetPrecisionMode(const Value: TFPUPrecisionMode): TFPUPrecisionMode;
function GetExceptionMask: TFPUExceptionMask;
function SetExceptionMask(const Value: TFPUExceptionMask): TFPUExceptionMask;
procedure ClearExceptions(RaisePending: Boolean = True);

implementation

end.
