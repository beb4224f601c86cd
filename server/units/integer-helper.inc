{ What the helpers of all whole-number types have. }
class function Size: Integer; static;
class function ToString(const Value: Int64): string; overload; static;
{ The number as text. }
function ToString: string; overload;
function ToHexString: string; overload;
function ToHexString(const Digits: Integer): string; overload;
function ToBinString: string;
function ToBoolean: Boolean;
function ToSingle: Single;
function ToDouble: Double;
function ToExtended: Extended;
function TestBit(const Index: Byte): Boolean;
