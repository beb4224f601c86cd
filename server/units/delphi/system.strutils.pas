{ More routines for strings. }
unit System.StrUtils;

interface

uses System.Types;

function ContainsText(const Text, Part: string): Boolean; overload;
function ContainsStr(const Text, Part: string): Boolean; overload;
function AnsiContainsText(const Text, Part: string): Boolean; overload;
function AnsiContainsStr(const Text, Part: string): Boolean; overload;
function StartsText(const Part, Text: string): Boolean; overload;
function EndsText(const Part, Text: string): Boolean; overload;
function StartsStr(const Part, Text: string): Boolean; overload;
function EndsStr(const Part, Text: string): Boolean; overload;
function AnsiStartsText(const Part, Text: string): Boolean; overload;
function AnsiEndsText(const Part, Text: string): Boolean; overload;
function AnsiStartsStr(const Part, Text: string): Boolean; overload;
function AnsiEndsStr(const Part, Text: string): Boolean; overload;
function ReplaceText(const Text, Old, New: string): string; overload;
function ReplaceStr(const Text, Old, New: string): string; overload;
function AnsiReplaceText(const Text, Old, New: string): string; overload;
function AnsiReplaceStr(const Text, Old, New: string): string; overload;
function MatchText(const Text: string; const Values: array of string): Boolean; overload;
function MatchStr(const Text: string; const Values: array of string): Boolean; overload;
function AnsiMatchText(const Text: string; const Values: array of string): Boolean; overload;
function AnsiMatchStr(const Text: string; const Values: array of string): Boolean; overload;
function IndexText(const Text: string; const Values: array of string): Integer; overload;
function IndexStr(const Text: string; const Values: array of string): Integer; overload;
function AnsiIndexText(const Text: string; const Values: array of string): Integer; overload;
function AnsiIndexStr(const Text: string; const Values: array of string): Integer; overload;
function LeftStr(const Text: string; const Count: Integer): string; overload;
function RightStr(const Text: string; const Count: Integer): string; overload;
function AnsiLeftStr(const Text: string; const Count: Integer): string; overload;
function AnsiRightStr(const Text: string; const Count: Integer): string; overload;
function DupeString(const Text: string; const Count: Integer): string; overload;
function MidStr(const Text: string; const Start, Count: Integer): string; overload;
function AnsiMidStr(const Text: string; const Start, Count: Integer): string; overload;
function ReverseString(const Text: string): string;
function AnsiReverseString(const Text: string): string;
function StuffString(const Text: string; Start, Count: Cardinal; const Part: string): string;
function IfThen(Condition: Boolean; const WhenTrue: string; WhenFalse: string = ''): string; overload;
function PosEx(const Part, S: string; Offset: Integer = 1): Integer; overload;
function SplitString(const S, Delimiters: string): TStringDynArray;
function RandomFrom(const Values: array of string): string; overload;

implementation

end.
