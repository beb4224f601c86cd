{ The types of Classes that load and store the published properties of components. }
TValueType = (vaNull, vaList, vaInt8, vaInt16, vaInt32, vaExtended, vaString, vaIdent, vaFalse, vaTrue, vaBinary,
  vaSet, vaLString, vaNil, vaCollection, vaSingle, vaCurrency, vaDate, vaWString, vaInt64, vaUTF8String, vaUString,
  vaQWord);
TFilerFlag = (ffInherited, ffChildPos, ffInline);
TFilerFlags = set of TFilerFlag;
TObjectTextEncoding = (oteDFM, oteLFM);
TReaderProc = procedure(Reader: TReader) of object;
TWriterProc = procedure(Writer: TWriter) of object;
TStreamProc = procedure(Stream: TStream) of object;
TReaderError = procedure(Reader: TReader; const Message: string; var Handled: Boolean) of object;
TFindComponentClassEvent = procedure(Reader: TReader; const Name: string; var Found: TComponentClass) of object;
TIdentToInt = function(const Name: string; var Value: LongInt): Boolean;
TIntToIdent = function(Value: LongInt; var Name: string): Boolean;
TIdentMapEntry = record
  Value: Integer;
  Name: string;
end;

TFiler = class
private
  FRoot, FLookupRoot: TComponent;
  FAncestor: TPersistent;
  FIgnoreChildren: Boolean;
public
  { Stores a value that is no published property. Call it from DefineProperties. }
  procedure DefineProperty(const Name: string; Load: TReaderProc; Store: TWriterProc; HasData: Boolean); virtual;
  procedure DefineBinaryProperty(const Name: string; Load, Store: TStreamProc; HasData: Boolean); virtual;
  procedure FlushBuffer; virtual;
  property Root: TComponent read FRoot write FRoot;
  property LookupRoot: TComponent read FLookupRoot;
  property Ancestor: TPersistent read FAncestor write FAncestor;
  property IgnoreChildren: Boolean read FIgnoreChildren write FIgnoreChildren;
end;

TReader = class(TFiler)
private
  FOwner, FParent: TComponent;
  FOnError: TReaderError;
  FOnFindComponentClass: TFindComponentClassEvent;
public
  constructor Create(Stream: TStream; BufferSize: Integer);
  procedure Read(var Buffer; Count: LongInt); virtual;
  function ReadInteger: LongInt;
  function ReadInt64: Int64;
  function ReadBoolean: Boolean;
  function ReadChar: Char;
  function ReadWideChar: WideChar;
  function ReadFloat: Extended;
  function ReadSingle: Single;
  function ReadCurrency: Currency;
  function ReadDate: TDateTime;
  function ReadIdent: string;
  function ReadString: string;
  function ReadWideString: WideString;
  function ReadUnicodeString: UnicodeString;
  function ReadVariant: Variant;
  procedure ReadListBegin;
  procedure ReadListEnd;
  function EndOfList: Boolean;
  function NextValue: TValueType;
  function ReadValue: TValueType;
  procedure CheckValue(Expected: TValueType);
  procedure ReadSignature;
  procedure ReadCollection(Collection: TCollection);
  function ReadComponent(Component: TComponent): TComponent;
  function ReadRootComponent(Component: TComponent): TComponent;
  procedure BeginReferences;
  procedure FixupReferences;
  procedure EndReferences;
  property Owner: TComponent read FOwner write FOwner;
  property Parent: TComponent read FParent write FParent;
  property OnError: TReaderError read FOnError write FOnError;
  property OnFindComponentClass: TFindComponentClassEvent read FOnFindComponentClass write FOnFindComponentClass;
end;

TWriter = class(TFiler)
  constructor Create(Stream: TStream; BufferSize: Integer);
  procedure Write(const Buffer; Count: LongInt); virtual;
  procedure WriteInteger(Value: Int64);
  procedure WriteBoolean(const Value: Boolean);
  procedure WriteChar(const Value: Char);
  procedure WriteWideChar(const Value: WideChar);
  procedure WriteFloat(const Value: Extended);
  procedure WriteSingle(const Value: Single);
  procedure WriteCurrency(const Value: Currency);
  procedure WriteDate(const Value: TDateTime);
  procedure WriteIdent(const Value: string);
  procedure WriteString(const Value: string);
  procedure WriteWideString(const Value: WideString);
  procedure WriteUnicodeString(const Value: UnicodeString);
  procedure WriteVariant(const Value: Variant);
  procedure WriteListBegin;
  procedure WriteListEnd;
  procedure WriteSignature;
  procedure WriteCollection(Collection: TCollection);
  procedure WriteComponent(Component: TComponent);
  procedure WriteRootComponent(Component: TComponent);
  procedure WriteDescendent(Component, Original: TComponent);
end;

{ Splits the text of a form file into tokens. }
TParser = class
  constructor Create(Stream: TStream);
  function NextToken: Char;
  function Token: Char;
  function TokenString: string;
  function TokenInt: Int64;
  function TokenFloat: Extended;
  function TokenComponentIdent: string;
  function TokenSymbolIs(const S: string): Boolean;
  procedure CheckToken(Expected: Char);
  procedure CheckTokenSymbol(const S: string);
  procedure Error(const Message: string);
  procedure ErrorStr(const Message: string);
  procedure ErrorFmt(const Pattern: string; const Args: array of const);
  function SourceLine: Integer;
  function SourcePos: LongInt;
end;
