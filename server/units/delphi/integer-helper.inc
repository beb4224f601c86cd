{ What the helpers of all whole-number types have. TValue is the type that is helped. }
const MinValue = Low(TValue); MaxValue = High(TValue);

{ The number as text. }
function ToString: string; overload;
function ToHexString: string; overload;
function ToHexString(const Digits: Integer): string; overload;
function ToBoolean: Boolean;
function ToSingle: Single;
function ToDouble: Double;
function ToExtended: Extended;
class function Size: Integer; static;
class function ToString(const Value: TValue): string; overload; static;
class function Parse(const S: string): TValue; static;
class function TryParse(const S: string; out Value: TValue): Boolean; static;
