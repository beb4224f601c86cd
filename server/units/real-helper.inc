{ What the helpers of all real types have. }
const Epsilon = 4.9406564584124654e-324; NaN = 0.0 / 0.0; PositiveInfinity = 1.0 / 0.0; NegativeInfinity = -1.0 / 0.0;
{ The number as text. }
function ToString: string; overload;
function ToString(const Settings: TFormatSettings): string; overload;
function ToString(const Format: TFloatFormat; const Precision, Digits: Integer): string; overload;
function ToString(const Format: TFloatFormat; const Precision, Digits: Integer;
  const Settings: TFormatSettings): string; overload;
function IsNan: Boolean;
function IsInfinity: Boolean;
