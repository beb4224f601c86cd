{ More routines for strings: parts, words, searching, padding and number systems. }
unit StrUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils, Types;

const
  StdWordDelims = [#0..' ', ',', '.', ';', '/', '\', ':', '''', '"', '`', '(', ')', '[', ']', '{', '}'];
  WordDelimiters: set of Char = [#0..#255] - ['a'..'z', 'A'..'Z', '0'..'9'];
  DigitChars = ['0'..'9'];
  Brackets = ['(', ')', '[', ']', '{', '}'];
  StdSwitchChars = ['-', '/'];

resourcestring
  SErrAmountStrings = 'Each string to look for needs one replacement';
  SInvalidRomanNumeral = 'Not a Roman numeral: %s';

type
  TStringSearchOption = (soDown, soMatchCase, soWholeWord);
  TStringSearchOptions = set of TStringSearchOption;
  TStringSeachOption = TStringSearchOption;
  TSoundexLength = 1..MaxInt;
  TSoundexIntLength = 1..8;
  TCompareTextProc = function(const A, B: string): Boolean;
  TRomanConversionStrictness = (rcsStrict, rcsRelaxed, rcsDontCare);
  TStringReplaceAlgorithm = (sraDefault, sraManySmall, sraBoyerMoore);
  SizeIntArray = array of SizeInt;
  TRawByteStringArray = array of RawByteString;
  TUnicodeStringArray = array of UnicodeString;

var
  AnsiResemblesProc, ResemblesProc: TCompareTextProc;

{ The first Count characters. }
function LeftStr(const S: string; const Count: SizeInt): string;
function AnsiLeftStr(const S: string; const Count: SizeInt): string;
{ The last Count characters. }
function RightStr(const S: string; const Count: SizeInt): string;
function AnsiRightStr(const S: string; const Count: SizeInt): string;
{ Count characters from position Start. }
function MidStr(const S: string; const Start, Count: SizeInt): string;
function AnsiMidStr(const S: string; const Start, Count: SizeInt): string;
function LeftBStr(const S: string; const Bytes: SizeInt): string;
function RightBStr(const S: string; const Bytes: SizeInt): string;
function MidBStr(const S: string; const Start, Bytes: SizeInt): string;
{ The string backwards. }
function ReverseString(const S: string): string;
function AnsiReverseString(const S: string): string;
{ Whether Part occurs in S. }
function ContainsStr(const S, Part: string): Boolean;
function AnsiContainsStr(const S, Part: string): Boolean;
{ Whether Part occurs in S, whatever the case of the letters. }
function ContainsText(const S, Part: string): Boolean;
function AnsiContainsText(const S, Part: string): Boolean;
{ Whether S starts with Part. }
function StartsStr(const Part, S: string): Boolean;
function AnsiStartsStr(const Part, S: string): Boolean;
function StartsText(const Part, S: string): Boolean;
function AnsiStartsText(const Part, S: string): Boolean;
{ Whether S ends with Part. }
function EndsStr(const Part, S: string): Boolean;
function AnsiEndsStr(const Part, S: string): Boolean;
function EndsText(const Part, S: string): Boolean;
function AnsiEndsText(const Part, S: string): Boolean;
{ The string with every OldPart replaced. }
function ReplaceStr(const S, OldPart, NewPart: string): string;
function AnsiReplaceStr(const S, OldPart, NewPart: string): string;
function ReplaceText(const S, OldPart, NewPart: string): string;
function AnsiReplaceText(const S, OldPart, NewPart: string): string;
{ The string with OldPart replaced: once, or everywhere with [rfReplaceAll]. }
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags;
  Algorithm: TStringReplaceAlgorithm = sraDefault): string; overload;
function StringReplace(const S, OldPart, NewPart: string; Flags: TReplaceFlags; out Count: Integer;
  Algorithm: TStringReplaceAlgorithm = sraDefault): string; overload;
{ Whether S is one of the values. }
function MatchStr(const S: string; const Values: array of string): Boolean;
function AnsiMatchStr(const S: string; const Values: array of string): Boolean;
function MatchText(const S: string; const Values: array of string): Boolean;
function AnsiMatchText(const S: string; const Values: array of string): Boolean;
operator in(const S: string; const Values: array of string): Boolean;
{ Which of the values S is, counting from 0; -1 when it is none. }
function IndexStr(const S: string; const Values: array of string): Integer;
function AnsiIndexStr(const S: string; const Values: array of string): Integer;
function IndexText(const S: string; const Values: array of string): Integer;
function AnsiIndexText(const S: string; const Values: array of string): Integer;
{ The string repeated Count times. }
function DupeString(const S: string; Count: Integer): string;
function StuffString(const S: string; Start, Count: Cardinal; const NewPart: string): string;
{ One of two strings, by a condition. }
function IfThen(Condition: Boolean; const IfTrue: string; const IfFalse: string = ''): string; overload;
function RandomFrom(const Values: array of string): string; overload;
function StringsReplace(const S: string; OldParts, NewParts: array of string; Flags: TReplaceFlags): string;
function AnsiProperCase(const S: string; const Delimiters: TSysCharSet): string;
function NaturalCompareText(const A, B: string): Integer; overload;
function NaturalCompareText(const A, B: string; const DecimalMark, ThousandMark: Char): Integer; overload;

{ Whether two English words sound alike. }
function ResemblesText(const A, B: string): Boolean;
function AnsiResemblesText(const A, B: string): Boolean;
function Soundex(const S: string; Len: Integer = 4): string;
function SoundexInt(const S: string; Len: TSoundexIntLength = 4): Integer;
function SoundexWord(const S: string): Word;
function DecodeSoundexInt(Code: Integer): string;
function DecodeSoundexWord(Code: Word): string;
function SoundexSimilar(const A, B: string; Len: TSoundexLength = 4): Boolean;
function SoundexCompare(const A, B: string; Len: TSoundexLength = 4): Integer;
function SoundexProc(const A, B: string): Boolean;

{ Where Part first occurs in S at or after Offset; 0 when it does not. }
function PosEx(const Part, S: string; Offset: SizeUInt = 1): SizeInt;
{ Where Part last occurs in S; 0 when it does not. }
function RPos(const Part, S: string): SizeInt;
function RPosEx(const Part, S: string; Offset: Cardinal): SizeInt;
function NPos(const Part, S: string; N: Integer): SizeInt;
function PosSet(const Chars: TSysCharSet; const S: string): SizeInt; overload;
function PosSet(const Chars, S: string): SizeInt; overload;
function PosSetEx(const Chars: TSysCharSet; const S: string; Offset: Integer): SizeInt; overload;
function PosSetEx(const Chars, S: string; Offset: Integer): SizeInt; overload;
function FindPart(const Pattern, S: string): SizeInt;
function SearchBuf(Buffer: PChar; Size, SelectionStart, SelectionLength: SizeInt; Part: string;
  Options: TStringSearchOptions = [soDown]): PChar;
function FindMatchesBoyerMooreCaseSensitive(const S, Part: string; out Positions: SizeIntArray;
  const All: Boolean): Boolean; overload;
function FindMatchesBoyerMooreCaseSensitive(const S, Part: PChar; const Size, PartSize: SizeInt;
  out Positions: SizeIntArray; const All: Boolean): Boolean; overload;
function FindMatchesBoyerMooreCaseInsensitive(const S, Part: string; out Positions: SizeIntArray;
  const All: Boolean): Boolean; overload;
function FindMatchesBoyerMooreCaseInsensitive(const S, Part: PChar; const Size, PartSize: SizeInt;
  out Positions: SizeIntArray; const All: Boolean): Boolean; overload;
function IsWild(S, Pattern: string; IgnoreCase: Boolean): Boolean;
function IsEmptyStr(const S: string; const Blanks: TSysCharSet): Boolean;

{ The pieces between the delimiters. }
function SplitString(const S, Delimiters: string): TStringDynArray;
{ How many words the string has. }
function WordCount(const S: string; const Delimiters: TSysCharSet): SizeInt;
function WordPosition(const N: Integer; const S: string; const Delimiters: TSysCharSet): SizeInt;
{ The Nth word, counting from 1. }
function ExtractWord(N: Integer; const S: string; const Delimiters: TSysCharSet): string;
function ExtractWordPos(N: Integer; const S: string; const Delimiters: TSysCharSet; out Position: Integer): string;
function ExtractSubstr(const S: string; var Position: Integer; const Delimiters: TSysCharSet): string;
{$ifdef CPU64}
function ExtractWordPos(N: Integer; const S: string; const Delimiters: TSysCharSet; out Position: SizeInt): string;
function ExtractSubstr(const S: string; var Position: SizeInt; const Delimiters: TSysCharSet): string;
{$endif}
function ExtractDelimited(N: Integer; const S: string; const Delimiters: TSysCharSet): string;
function IsWordPresent(const AWord, S: string; const Delimiters: TSysCharSet): Boolean;
function Copy2Symb(const S: string; Symbol: Char): string;
function Copy2SymbDel(var S: string; Symbol: Char): string;
function Copy2Space(const S: string): string;
function Copy2SpaceDel(var S: string): string;
function SplitCommandLine(S: RawByteString): TRawByteStringArray; overload;
function SplitCommandLine(S: UnicodeString): TUnicodeStringArray; overload;
function GetCmdLineArg(const Switch: string; Prefixes: TSysCharSet): string;

{ The string without its spaces. }
function DelSpace(const S: string): string;
{ The string with each run of spaces made one space. }
function DelSpace1(const S: string): string;
function DelChars(const S: string; C: Char): string;
function Tab2Space(const S: string; Count: Byte): string;
{ The string with spaces before it, up to this width. }
function PadLeft(const S: string; Width: Integer): string;
{ The string with spaces after it, up to this width. }
function PadRight(const S: string; Width: Integer): string;
function PadCenter(const S: string; Width: SizeInt): string;
function AddChar(C: Char; const S: string; Width: Integer): string;
function AddCharR(C: Char; const S: string; Width: Integer): string;
function TrimSet(const S: string; const Chars: TSysCharSet): string;
function TrimLeftSet(const S: string; const Chars: TSysCharSet): string;
function TrimRightSet(const S: string; const Chars: TSysCharSet): string;
procedure RemoveLeadingChars(var S: string; const Chars: TSysCharSet);
procedure RemoveTrailingChars(var S: string; const Chars: TSysCharSet);
procedure RemovePadChars(var S: string; const Chars: TSysCharSet);

{ The number in base 2, with this many digits. }
function IntToBin(Value: LongInt; Digits: Integer): string; overload;
function IntToBin(Value: Int64; Digits: Integer): string; overload;
function IntToBin(Value: LongInt; Digits, GroupSize: Integer): string; overload;
{ The number in any base up to 36. }
function Dec2Numb(Value: LongInt; Width, Base: Byte): string;
{ The number that the text spells in this base. }
function Numb2Dec(S: string; Base: Byte): LongInt;
function Hex2Dec(const S: string): LongInt;
function Hex2Dec64(const S: string): Int64;
procedure BinToHex(Bytes: PChar; Digits: PChar; Count: Integer); overload;
procedure BinToHex(Bytes: PChar; Digits: PWideChar; Count: Integer); overload;
procedure BinToHex(Bytes: Pointer; Digits: PChar; Count: Integer); overload;
procedure BinToHex(Bytes: Pointer; Digits: PWideChar; Count: Integer); overload;
procedure BinToHex(const Bytes; Digits: PChar; Count: Integer); overload;
procedure BinToHex(const Bytes; Digits: PWideChar; Count: Integer); overload;
procedure BinToHex(const Bytes: TBytes; From: Integer; var Digits: TBytes; Offset, Count: Integer); overload;
function HexToBin(Digits, Bytes: PChar; Count: Integer): Integer;
function Numb2USA(const S: string): string;
{ The number in Roman numerals. }
function IntToRoman(Value: LongInt): string;
function RomanToInt(const S: string; Strictness: TRomanConversionStrictness = rcsRelaxed): LongInt;
function RomanToIntDef(const S: string; const Default: LongInt = 0;
  Strictness: TRomanConversionStrictness = rcsRelaxed): LongInt;
function TryRomanToInt(S: string; out Value: LongInt; Strictness: TRomanConversionStrictness = rcsRelaxed): Boolean;
function XorEncode(const Key, Source: string): string;
function XorDecode(const Key, Source: string): string;
function XorString(const Key, Source: ShortString): ShortString;

implementation

end.
