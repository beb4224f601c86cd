{ What kind of character a character is. }
unit System.Character;

interface

type
  TUnicodeCategory = (ucControl, ucFormat, ucUnassigned, ucPrivateUse, ucSurrogate, ucLowercaseLetter, ucModifierLetter,
    ucOtherLetter, ucTitlecaseLetter, ucUppercaseLetter, ucCombiningMark, ucEnclosingMark, ucNonSpacingMark,
    ucDecimalNumber, ucLetterNumber, ucOtherNumber, ucConnectPunctuation, ucDashPunctuation, ucClosePunctuation,
    ucFinalPunctuation, ucInitialPunctuation, ucOtherPunctuation, ucOpenPunctuation, ucCurrencySymbol, ucModifierSymbol,
    ucMathSymbol, ucOtherSymbol, ucLineSeparator, ucParagraphSeparator, ucSpaceSeparator);

  TCharHelper = record helper for Char
    function IsControl: Boolean;
    function IsDefined: Boolean;
    function IsDigit: Boolean;
    function IsHighSurrogate: Boolean;
    function IsLetter: Boolean;
    function IsLetterOrDigit: Boolean;
    function IsLower: Boolean;
    function IsLowSurrogate: Boolean;
    function IsNumber: Boolean;
    function IsPunctuation: Boolean;
    function IsSeparator: Boolean;
    function IsSurrogate: Boolean;
    function IsSymbol: Boolean;
    function IsUpper: Boolean;
    function IsWhiteSpace: Boolean;
    function IsInArray(const Characters: array of Char): Boolean;
    function GetNumericValue: Double;
    function GetUnicodeCategory: TUnicodeCategory;
    function ToLower: Char;
    function ToUpper: Char;
    function ToUCS4Char: UCS4Char;
    class function ConvertFromUtf32(Code: UCS4Char): string; static;
    class function ConvertToUtf32(const S: string; Index: Integer): UCS4Char; overload; static;
    class function ConvertToUtf32(High, Low: Char): UCS4Char; overload; static;
  end;

  TCharacter = record
    class function IsControl(C: Char): Boolean; overload; static;
    class function IsControl(const S: string; Index: Integer): Boolean; overload; static;
    class function IsDigit(C: Char): Boolean; overload; static;
    class function IsDigit(const S: string; Index: Integer): Boolean; overload; static;
    class function IsLetter(C: Char): Boolean; overload; static;
    class function IsLetter(const S: string; Index: Integer): Boolean; overload; static;
    class function IsLetterOrDigit(C: Char): Boolean; overload; static;
    class function IsLetterOrDigit(const S: string; Index: Integer): Boolean; overload; static;
    class function IsLower(C: Char): Boolean; overload; static;
    class function IsLower(const S: string; Index: Integer): Boolean; overload; static;
    class function IsNumber(C: Char): Boolean; overload; static;
    class function IsNumber(const S: string; Index: Integer): Boolean; overload; static;
    class function IsPunctuation(C: Char): Boolean; overload; static;
    class function IsPunctuation(const S: string; Index: Integer): Boolean; overload; static;
    class function IsUpper(C: Char): Boolean; overload; static;
    class function IsUpper(const S: string; Index: Integer): Boolean; overload; static;
    class function IsWhiteSpace(C: Char): Boolean; overload; static;
    class function IsWhiteSpace(const S: string; Index: Integer): Boolean; overload; static;
    class function ToLower(C: Char): Char; overload; static;
    class function ToLower(const S: string): string; overload; static;
    class function ToUpper(C: Char): Char; overload; static;
    class function ToUpper(const S: string): string; overload; static;
    class function ConvertFromUtf32(Code: UCS4Char): string; static;
  end;

function IsDigit(C: Char): Boolean;
function IsLetter(C: Char): Boolean;
function IsLetterOrDigit(C: Char): Boolean;
function IsLower(C: Char): Boolean;
function IsUpper(C: Char): Boolean;
function IsWhiteSpace(C: Char): Boolean;

implementation

end.
