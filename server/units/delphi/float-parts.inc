{ What the records that take a real number apart have in common. }
function Exponent: Integer;
function Fraction: Extended;
function Mantissa: UInt64;
function SpecialType: TFloatSpecial;
procedure BuildUp(Negative: Boolean; Mantissa: UInt64; Exponent: Integer);
property Sign: Boolean;
property Exp: UInt64;
property Frac: UInt64;
property Bytes[Index: Cardinal]: Byte;
property Words[Index: Cardinal]: Word;
