{ Routines for school problems and examinations. }
unit School;

interface

{ The number in base 2. ru: Число в двоичной записи. }
function Bin(X: int64): string; overload;
function Bin(X: BigInteger): string; overload;
function Oct(X: int64): string; overload;
function Oct(X: BigInteger): string; overload;
function Hex(X: int64): string; overload;
function Hex(X: BigInteger): string; overload;
{ The number in another base. ru: Число в другой системе счисления. }
function ToBase(X: string; Base: integer): string; overload;
function ToBase(X: BigInteger; Base: integer): string; overload;
{ The number that the text holds in this base. ru: Число, записанное в строке в этой системе счисления. }
function Dec(S: string; Base: integer): int64; overload;
function DecBig(S: string; Base: integer): BigInteger;
function MinMax(Items: sequence of integer): (integer, integer); overload;
function MinMax(Items: sequence of int64): (int64, int64); overload;
function MinMax(Items: sequence of real): (real, real); overload;
{ The greatest common divisor. ru: Наибольший общий делитель. }
function НОД(A, B: integer): integer; overload;
function НОД(A, B: int64): int64; overload;
function GCD(A, B: integer): integer; overload;
function GCD(A, B: int64): int64; overload;
{ The least common multiple. ru: Наименьшее общее кратное. }
function НОК(A, B: integer): int64; overload;
function НОК(A, B: int64): int64; overload;
function LCM(A, B: integer): int64; overload;
function LCM(A, B: int64): int64; overload;
{ The prime numbers up to Limit. ru: Простые числа, не большие Limit. }
function Primes(Limit: integer): List<integer>; overload;
function FirstPrimes(Limit: integer): List<integer>; overload;
{ The prime factors. ru: Простые множители. }
function Factorize(Self: integer): List<integer>; overload; extensionmethod;
function Factorize(Self: int64): List<int64>; overload; extensionmethod;
function PrimeFactors(Self: integer): List<integer>; overload; extensionmethod;
function PrimeFactors(Self: int64): List<int64>; overload; extensionmethod;
{ The divisors, in rising order. ru: Делители по возрастанию. }
function Divisors(Self: integer): List<integer>; overload; extensionmethod;
function Divisors(Self: int64): List<int64>; overload; extensionmethod;
function Divizors(Self: integer): List<integer>; overload; extensionmethod;
function Divizors(Self: int64): List<int64>; overload; extensionmethod;
{ The digits of the number. ru: Цифры числа. }
function Digits(Self: int64): List<integer>; overload; extensionmethod;
function Digits(Self: int64; Base: integer): List<integer>; overload; extensionmethod;
{ Whether the number is prime. ru: Простое ли число. }
function IsPrime(Self: int64): boolean; overload; extensionmethod;
function DigitsToInt64(Self: sequence of integer; Base: integer := 10): int64; extensionmethod;
function DivisorsCount(Self: int64): integer; overload; extensionmethod;
function ToBase(Self: int64; Base: integer): string; overload; extensionmethod;
function ToBase(Self: string; Base: integer): string; overload; extensionmethod;
function Imp(Self, Other: boolean): boolean; extensionmethod;
function TrueTable(F: (boolean, boolean) -> boolean): array[,] of boolean; overload;
function TrueTable(F: (boolean, boolean, boolean) -> boolean): array[,] of boolean; overload;
function TrueTable(F: (boolean, boolean, boolean, boolean) -> boolean): array[,] of boolean; overload;
procedure TrueTablePrint(Table: array[,] of boolean; Filter: integer := -1; Names: string := 'abcde');

implementation

end.
