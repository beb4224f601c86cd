{ Regular expressions. }
unit System.RegularExpressions;

interface

type
  TRegExOption = (roNone, roIgnoreCase, roMultiLine, roExplicitCapture, roCompiled, roSingleLine,
    roIgnorePatternSpace, roNotEmpty); TRegExOptions = set of TRegExOption;

  TGroup = record
    property Index: Integer readonly;
    property Length: Integer readonly;
    property Success: Boolean readonly;
    property Value: string readonly;
  end;

  TGroupCollectionEnumerator = class function MoveNext: Boolean; property Current: TGroup readonly; end;

  TGroupCollection = record
    function GetEnumerator: TGroupCollectionEnumerator;
    property Count: Integer readonly;
    property Item[const Index: Variant]: TGroup readonly; default;
  end;

  TMatch = record
    function NextMatch: TMatch;
    function Result(const Pattern: string): string;
    property Groups: TGroupCollection readonly;
    property Index: Integer readonly;
    property Length: Integer readonly;
    property Success: Boolean readonly;
    property Value: string readonly;
  end;

  TMatchCollectionEnumerator = class function MoveNext: Boolean; property Current: TMatch readonly; end;

  TMatchCollection = record
    function GetEnumerator: TMatchCollectionEnumerator;
    property Count: Integer readonly;
    property Item[Index: Integer]: TMatch readonly; default;
  end;

  TMatchEvaluator = function(const Match: TMatch): string of object;

  TRegEx = record
    constructor Create(const Pattern: string; Options: TRegExOptions = [roNotEmpty]);
    function IsMatch(const Input: string): Boolean; overload;
    function IsMatch(const Input: string; Start: Integer): Boolean; overload;
    function Match(const Input: string): TMatch; overload;
    function Match(const Input: string; Start: Integer): TMatch; overload;
    function Match(const Input: string; Start: Integer; Count: Integer): TMatch; overload;
    function Matches(const Input: string): TMatchCollection; overload;
    function Matches(const Input: string; Start: Integer): TMatchCollection; overload;
    function Replace(const Input: string; const Replacement: string): string; overload;
    function Replace(const Input: string; const Replacement: string; Count: Integer): string; overload;
    function Replace(const Input: string; Evaluator: TMatchEvaluator): string; overload;
    function Replace(const Input: string; Evaluator: TMatchEvaluator; Count: Integer): string; overload;
    function Split(const Input: string): TArray<string>; overload;
    function Split(const Input: string; Count: Integer): TArray<string>; overload;
    class function IsMatch(const Input, Pattern: string): Boolean; overload; static;
    class function IsMatch(const Input, Pattern: string; Options: TRegExOptions): Boolean; overload; static;
    class function Match(const Input, Pattern: string): TMatch; overload; static;
    class function Match(const Input, Pattern: string; Options: TRegExOptions): TMatch; overload; static;
    class function Matches(const Input, Pattern: string): TMatchCollection; overload; static;
    class function Matches(const Input, Pattern: string; Options: TRegExOptions): TMatchCollection; overload; static;
    class function Replace(const Input, Pattern: string; const Replacement: string): string; overload; static;
    class function Replace(const Input, Pattern: string; const Replacement: string; Options: TRegExOptions): string;
      overload; static;
    class function Replace(const Input, Pattern: string; Evaluator: TMatchEvaluator): string; overload; static;
    class function Replace(const Input, Pattern: string; Evaluator: TMatchEvaluator; Options: TRegExOptions): string;
      overload; static;
    class function Split(const Input, Pattern: string): TArray<string>; overload; static;
    class function Split(const Input, Pattern: string; Options: TRegExOptions): TArray<string>; overload; static;
    class function Escape(const Text: string; UseWildcards: Boolean = False): string; static;
  end;

implementation

end.
