{ The lists of strings of Classes. }

TStringsOption = (soStrictDelimiter, soWriteBOM, soTrailingLineBreak, soUseLocale, soPreserveBOM);
TStringsOptions = set of TStringsOption;
TStringsSortStyle = (sslNone, sslUser, sslAuto);
TStringsSortStyles = set of TStringsSortStyle;
TMissingNameValueSeparatorAction = (mnvaValue, mnvaName, mnvaEmpty, mnvaError);
TStringsFilterMethod = function(const S: string): Boolean of object;
TStringsMapMethod = function(const S: string): string of object;
TStringsReduceMethod = function(const SoFar, S: string): string of object;
TStringsForEachMethod = procedure(const S: string) of object;
TStringsForEachMethodEx = procedure(const S: string; const Index: Integer) of object;
TStringsForEachMethodExObj = procedure(const S: string; const Index: Integer; AObject: TObject) of object;

TStringsEnumerator = class
  function GetCurrent: string;
  function MoveNext: Boolean;
  property Current: string read GetCurrent;
end;

{ The ancestor of lists of strings, indexed from 0. Create a TStringList. }
TStrings = class(TPersistent)
private
  FCommaText, FDelimitedText, FLineBreak: string;
  FDelimiter, FQuoteChar, FNameValueSeparator: Char;
  FStrictDelimiter, FSkipLastLineBreak, FTrailingLineBreak, FWriteBOM: Boolean;
  FTextLineBreakStyle: TTextLineBreakStyle;
  FAlwaysQuote, FUseLocale: Boolean;
  FEncoding, FDefaultEncoding: TEncoding;
  FOptions: TStringsOptions;
  FMissingSeparator: TMissingNameValueSeparatorAction;
  FUpdateCount: Integer;
  function GetName(Index: Integer): string;
  function GetValue(const Name: string): string;
  procedure SetValue(const Name, Value: string);
protected
  function Get(Index: Integer): string; virtual;
  procedure Put(Index: Integer; const S: string); virtual;
  function GetCount: Integer; virtual;
  function GetCapacity: Integer; virtual;
  procedure SetCapacity(NewCapacity: Integer); virtual;
  function GetObject(Index: Integer): TObject; virtual;
  procedure PutObject(Index: Integer; AObject: TObject); virtual;
  function GetTextStr: string; virtual;
  procedure SetTextStr(const Value: string); virtual;
  procedure SetUpdateState(Updating: Boolean); virtual;
  function DoCompareText(const A, B: string): PtrInt; virtual;
  function CompareStrings(const A, B: string): Integer; virtual;
  procedure Error(const Msg: string; Data: Integer);
  property UpdateCount: Integer read FUpdateCount;
public
  { Appends a string and gives its index. }
  function Add(const S: string): Integer; virtual; overload;
  function Add(const Pattern: string; const Args: array of const): Integer; overload;
  function AddObject(const S: string; AObject: TObject): Integer; virtual; overload;
  function AddObject(const Pattern: string; Args: array of const; AObject: TObject): Integer; overload;
  function AddPair(const Name, Value: string; AObject: TObject = nil): TStrings;
  procedure AddStrings(Source: TStrings); virtual; overload;
  procedure AddStrings(Source: TStrings; ClearFirst: Boolean); overload;
  procedure AddStrings(const Source: array of string); virtual; overload;
  procedure AddStrings(const Source: array of string; ClearFirst: Boolean); overload;
  procedure SetStrings(Source: TStrings); virtual; overload;
  procedure SetStrings(Source: array of string); virtual; overload;
  procedure AddText(const S: string); virtual;
  procedure AddCommaText(const S: string);
  procedure AddDelimitedText(const S: string); overload;
  procedure AddDelimitedText(const S: string; ADelimiter: Char; Strict: Boolean); overload;
  procedure Append(const S: string);
  procedure Insert(Index: Integer; const S: string); virtual;
  procedure InsertObject(Index: Integer; const S: string; AObject: TObject);
  procedure Delete(Index: Integer); virtual;
  procedure Clear; virtual;
  procedure Exchange(Index1, Index2: Integer); virtual;
  procedure Move(OldIndex, NewIndex: Integer); virtual;
  function Pop: string;
  function Shift: string;
  { The index of the first equal string, or -1. }
  function IndexOf(const S: string): Integer; virtual; overload;
  function IndexOf(const S: string; Start: Integer): Integer; virtual; overload;
  function LastIndexOf(const S: string): Integer; overload;
  function LastIndexOf(const S: string; Start: Integer): Integer; virtual; overload;
  function IndexOfName(const Name: string): Integer; virtual;
  function IndexOfObject(AObject: TObject): Integer; virtual;
  procedure GetNameValue(Index: Integer; out Name, Value: string);
  procedure BeginUpdate;
  procedure EndUpdate;
  function GetText: PChar; virtual;
  procedure SetText(Source: PChar); virtual;
  function Equals(Other: TStrings): Boolean; overload;
  function ExtractName(const S: string): string;
  procedure Fill(const S: string; First, Last: Integer);
  function ToStringArray: TStringDynArray; overload;
  function ToStringArray(First, Last: Integer): TStringDynArray; overload;
  function ToObjectArray: TObjectDynArray; overload;
  function ToObjectArray(First, Last: Integer): TObjectDynArray; overload;
  function Filter(Keep: TStringsFilterMethod): TStrings; overload;
  procedure Filter(Keep: TStringsFilterMethod; Dest: TStrings); overload;
  function Map(Change: TStringsMapMethod): TStrings; overload;
  procedure Map(Change: TStringsMapMethod; Dest: TStrings); overload;
  function Slice(First: Integer): TStrings; overload;
  procedure Slice(First: Integer; Dest: TStrings); overload;
  function Reverse: TStrings; overload;
  procedure Reverse(Dest: TStrings); overload;
  function Reduce(Combine: TStringsReduceMethod; const Initial: string): string;
  procedure ForEach(Visit: TStringsForEachMethod); overload;
  procedure ForEach(Visit: TStringsForEachMethodEx); overload;
  procedure ForEach(Visit: TStringsForEachMethodExObj); overload;
  { Replaces the strings by the lines of a file. }
  procedure LoadFromFile(const FileName: string); virtual; overload;
  procedure LoadFromFile(const FileName: string; AEncoding: TEncoding); virtual; overload;
  procedure LoadFromFile(const FileName: string; IgnoreEncoding: Boolean); overload;
  procedure LoadFromStream(Stream: TStream); virtual; overload;
  procedure LoadFromStream(Stream: TStream; AEncoding: TEncoding); virtual; overload;
  procedure LoadFromStream(Stream: TStream; IgnoreEncoding: Boolean); overload;
  { Writes the strings to a file, one on each line. }
  procedure SaveToFile(const FileName: string); virtual; overload;
  procedure SaveToFile(const FileName: string; AEncoding: TEncoding); virtual; overload;
  procedure SaveToFile(const FileName: string; IgnoreEncoding: Boolean); overload;
  procedure SaveToStream(Stream: TStream); virtual; overload;
  procedure SaveToStream(Stream: TStream; AEncoding: TEncoding); virtual; overload;
  procedure SaveToStream(Stream: TStream; IgnoreEncoding: Boolean); overload;
  function GetEnumerator: TStringsEnumerator;
  property Count: Integer read GetCount;
  property Capacity: Integer read GetCapacity write SetCapacity;
  property Strings[Index: Integer]: string read Get write Put; default;
  property Objects[Index: Integer]: TObject read GetObject write PutObject;
  property Names[Index: Integer]: string read GetName;
  { The value in the string of the form name=value. }
  property Values[const Name: string]: string read GetValue write SetValue;
  property ValueFromIndex[Index: Integer]: string read Get write Put;
  { All the strings as the lines of one text. }
  property Text: string read GetTextStr write SetTextStr;
  property CommaText: string read FCommaText write FCommaText;
  { All the strings with Delimiter between them. Setting it splits a text. }
  property DelimitedText: string read FDelimitedText write FDelimitedText;
  property Delimiter: Char read FDelimiter write FDelimiter;
  property StrictDelimiter: Boolean read FStrictDelimiter write FStrictDelimiter;
  property QuoteChar: Char read FQuoteChar write FQuoteChar;
  property NameValueSeparator: Char read FNameValueSeparator write FNameValueSeparator;
  property LineBreak: string read FLineBreak write FLineBreak;
  property TextLineBreakStyle: TTextLineBreakStyle read FTextLineBreakStyle write FTextLineBreakStyle;
  property SkipLastLineBreak: Boolean read FSkipLastLineBreak write FSkipLastLineBreak;
  property TrailingLineBreak: Boolean read FTrailingLineBreak write FTrailingLineBreak;
  property WriteBOM: Boolean read FWriteBOM write FWriteBOM;
  property AlwaysQuote: Boolean read FAlwaysQuote write FAlwaysQuote;
  property UseLocale: Boolean read FUseLocale write FUseLocale;
  property Options: TStringsOptions read FOptions write FOptions;
  property Encoding: TEncoding read FEncoding;
  property DefaultEncoding: TEncoding read FDefaultEncoding write FDefaultEncoding;
  property MissingNameValueSeparatorAction: TMissingNameValueSeparatorAction
    read FMissingSeparator write FMissingSeparator;
end;
TStringsClass = class of TStrings;

TStringList = class;
PStringItem = ^TStringItem;
TStringItem = record
  FString: string;
  FObject: TObject;
end;
TStringItemList = array[0..MaxListSize] of TStringItem;
PStringItemList = ^TStringItemList;
TStringListSortCompare = function(List: TStringList; Index1, Index2: Integer): Integer;

{ A growing list of strings that can sort and search itself. }
TStringList = class(TStrings)
private
  FSorted, FCaseSensitive, FOwnsObjects: Boolean;
  FSortStyle: TStringsSortStyle;
  FDuplicates: TDuplicates;
  FOnChange, FOnChanging: TNotifyEvent;
protected
  procedure Changed; virtual;
  procedure Changing; virtual;
  procedure ExchangeItems(Index1, Index2: Integer); virtual;
  procedure InsertItem(Index: Integer; const S: string); virtual; overload;
  procedure InsertItem(Index: Integer; const S: string; AObject: TObject); virtual; overload;
public
  { Searches a sorted list by halves. }
  function Find(const S: string; out Index: Integer): Boolean; virtual;
  procedure Sort; virtual;
  procedure CustomSort(Compare: TStringListSortCompare); virtual;
  { Whether the list keeps itself in order. }
  property Sorted: Boolean read FSorted write FSorted;
  property Duplicates: TDuplicates read FDuplicates write FDuplicates;
  property CaseSensitive: Boolean read FCaseSensitive write FCaseSensitive;
  property SortStyle: TStringsSortStyle read FSortStyle write FSortStyle;
  property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
  property OnChange: TNotifyEvent read FOnChange write FOnChange;
  property OnChanging: TNotifyEvent read FOnChanging write FOnChanging;
end;
