{ What the helpers of all real types have. TValue is the type that is helped. }
const Epsilon = 4.9406564584124654e-324; MaxValue = 1.7976931348623157e+308; MinValue = -MaxValue; NaN = 0.0 / 0.0;
  PositiveInfinity = 1.0 / 0.0; NegativeInfinity = -1.0 / 0.0;

{ The number as text. }
function ToString: string; overload;
function ToString(const Settings: TFormatSettings): string; overload;
function ToString(const Format: TFloatFormat; const Precision, Digits: Integer): string; overload;
function ToString(const Format: TFloatFormat; const Precision, Digits: Integer;
  const Settings: TFormatSettings): string; overload;
function IsNan: Boolean; overload;
function IsInfinity: Boolean; overload;
function IsNegativeInfinity: Boolean; overload;
function IsPositiveInfinity: Boolean; overload;
function Exponent: Integer;
function Fraction: Extended;
function Mantissa: UInt64;
function SpecialType: TFloatSpecial;
class function Size: Integer; static;
class function ToString(const Value: TValue): string; overload; static;
class function ToString(const Value: TValue; const Settings: TFormatSettings): string; overload; static;
class function Parse(const S: string): TValue; overload; static;
class function Parse(const S: string; const Settings: TFormatSettings): TValue; overload; static;
class function TryParse(const S: string; out Value: TValue): Boolean; overload; static;
class function TryParse(const S: string; out Value: TValue; const Settings: TFormatSettings): Boolean; overload; static;
class function IsNan(const Value: TValue): Boolean; overload; static;
class function IsInfinity(const Value: TValue): Boolean; overload; static;
class function IsNegativeInfinity(const Value: TValue): Boolean; overload; static;
class function IsPositiveInfinity(const Value: TValue): Boolean; overload; static;
property Sign: Boolean;
property Exp: UInt64;
property Frac: UInt64;
property Bytes[Index: Cardinal]: Byte;
property Words[Index: Cardinal]: Word;
