{ Lists, lists of strings, streams, components and threads. }
unit Classes;

{$mode objfpc}{$H+}

interface

uses SysUtils, Types;

const
  MaxListSize = MaxInt div 16;
  soFromBeginning = 0; soFromCurrent = 1; soFromEnd = 2;
  fmCreate = $FF00; fmOpenRead = 0; fmOpenWrite = 1; fmOpenReadWrite = 2;
  dupIgnore = Types.dupIgnore; dupAccept = Types.dupAccept; dupError = Types.dupError;

type
  TPoint = Types.TPoint;
  TRect = Types.TRect;
  TDuplicates = Types.TDuplicates;
  TNotifyEvent = procedure(Sender: TObject) of object;
  TThreadMethod = procedure of object;
  TAlignment = (taLeftJustify, taRightJustify, taCenter);
  TShiftStateEnum = (ssShift, ssAlt, ssCtrl, ssLeft, ssRight, ssMiddle, ssDouble);
  TShiftState = set of TShiftStateEnum;
  TSeekOrigin = (soBeginning, soCurrent, soEnd);
  TOperation = (opInsert, opRemove);
  TListNotification = (lnAdded, lnExtracted, lnDeleted);
  TThreadPriority = (tpIdle, tpLowest, tpLower, tpNormal, tpHigher, tpHighest, tpTimeCritical);
  TComponentState = set of (csLoading, csReading, csWriting, csDestroying, csDesigning, csAncestor, csUpdating);

  EStreamError = class(Exception);
  EFCreateError = class(EStreamError);
  EFOpenError = class(EStreamError);
  EFilerError = class(EStreamError);
  EReadError = class(EFilerError);
  EWriteError = class(EFilerError);
  EListError = class(Exception);
  EStringListError = class(Exception);
  EBitsError = class(Exception);
  EComponentError = class(Exception);
  EInvalidOperation = class(Exception);
  EThread = class(Exception);

  TListSortCompare = function(Item1, Item2: Pointer): Integer;
  TListEnumerator = class
    function GetCurrent: Pointer;
    function MoveNext: Boolean;
    property Current: Pointer read GetCurrent;
  end;

  { A growing list of pointers, indexed from 0, that tells nobody of its changes. }
  TFPList = class(TObject)
    {$I pointer-list.inc}
    procedure Assign(Source: TFPList);
    procedure AddList(Source: TFPList);
  end;

  { A growing list of pointers, indexed from 0. }
  TList = class(TObject)
    {$I pointer-list.inc}
    procedure Assign(Source: TList);
    procedure AddList(Source: TList);
  protected
    procedure Notify(Item: Pointer; Action: TListNotification); virtual;
  end;

  TThreadList = class
    procedure Add(Item: Pointer);
    procedure Remove(Item: Pointer);
    procedure Clear;
    function LockList: TList;
    procedure UnlockList;
  end;

  TInterfaceList = class(TInterfacedObject)
  private
    FCount: Integer;
  protected
    function Get(Index: Integer): IUnknown;
    procedure Put(Index: Integer; Item: IUnknown);
  public
    function Add(Item: IUnknown): Integer;
    function Remove(Item: IUnknown): Integer;
    function IndexOf(Item: IUnknown): Integer;
    procedure Delete(Index: Integer);
    procedure Clear;
    property Count: Integer read FCount write FCount;
    property Items[Index: Integer]: IUnknown read Get write Put; default;
  end;

  { An array of Booleans that takes one bit for each. }
  TBits = class(TObject)
  private
    FSize: LongInt;
    procedure SetBit(Index: LongInt; Value: Boolean);
  public
    constructor Create(ASize: LongInt = 0); virtual;
    function Get(Index: LongInt): Boolean;
    procedure SetOn(Index: LongInt);
    procedure Clear(Index: LongInt);
    procedure ClearAll;
    function OpenBit: LongInt;
    property Bits[Index: LongInt]: Boolean read Get write SetBit; default;
    property Size: LongInt read FSize write FSize;
  end;

  { A sequence of bytes that is read and written at a moving position. }
  TStream = class(TObject)
  protected
    function GetPosition: Int64; virtual;
    procedure SetPosition(const Value: Int64); virtual;
    function GetSize: Int64; virtual;
    procedure SetSize(NewSize: LongInt); virtual; overload;
    procedure SetSize(const NewSize: Int64); virtual; overload;
    procedure SetSize64(const NewSize: Int64); virtual;
  public
    { Reads up to Count bytes, and tells how many there were. }
    function Read(var Buffer; Count: LongInt): LongInt; virtual; overload;
    function Write(const Buffer; Count: LongInt): LongInt; virtual; overload;
    function Seek(Offset: LongInt; Origin: Word): LongInt; virtual; overload;
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; virtual; overload;
    { Reads exactly Count bytes, or raises EReadError. }
    procedure ReadBuffer(var Buffer; Count: LongInt);
    procedure WriteBuffer(const Buffer; Count: LongInt);
    function CopyFrom(Source: TStream; Count: Int64): Int64;
    function ReadByte: Byte;
    function ReadWord: Word;
    function ReadDWord: Cardinal;
    function ReadQWord: QWord;
    function ReadAnsiString: string;
    procedure WriteByte(Value: Byte);
    procedure WriteWord(Value: Word);
    procedure WriteDWord(Value: Cardinal);
    procedure WriteQWord(Value: QWord);
    procedure WriteAnsiString(const Value: string); virtual;
    property Position: Int64 read GetPosition write SetPosition;
    property Size: Int64 read GetSize write SetSize64;
  end;

  THandleStream = class(TStream)
  private
    FHandle: THandle;
  public
    constructor Create(AHandle: THandle);
    property Handle: THandle read FHandle;
  end;

  { A file as a stream. }
  TFileStream = class(THandleStream)
  private
    FFileName: string;
  public
    { Mode is fmCreate, fmOpenRead, fmOpenWrite or fmOpenReadWrite. }
    constructor Create(const AFileName: string; Mode: Word; Rights: Cardinal = 438);
    property FileName: string read FFileName;
  end;

  TCustomMemoryStream = class(TStream)
  private
    FMemory: Pointer;
  public
    procedure SaveToStream(Stream: TStream);
    procedure SaveToFile(const FileName: string);
    property Memory: Pointer read FMemory;
  end;

  { A stream that keeps its bytes in memory. }
  TMemoryStream = class(TCustomMemoryStream)
  public
    procedure Clear;
    procedure LoadFromStream(Stream: TStream);
    procedure LoadFromFile(const FileName: string);
    procedure SetSize(const NewSize: Int64); override;
  end;

  TBytesStream = class(TMemoryStream)
  private
    FBytes: TBytes;
  public
    constructor Create(const ABytes: TBytes); virtual; overload;
    property Bytes: TBytes read FBytes;
  end;

  { A stream over a string. }
  TStringStream = class(TBytesStream)
  private
    FDataString: string;
  public
    constructor Create(const S: string = ''); overload;
    constructor Create(const S: string; Encoding: TEncoding; OwnsEncoding: Boolean = True); overload;
    function ReadString(Count: LongInt): string;
    procedure WriteString(const S: string);
    property DataString: string read FDataString;
  end;

{$M+}
  { An object that can be copied from another with Assign. }
  TPersistent = class(TObject)
  protected
    procedure AssignTo(Dest: TPersistent); virtual;
    function GetOwner: TPersistent; dynamic;
  public
    procedure Assign(Source: TPersistent); virtual;
    function GetNamePath: string; virtual;
  end;
{$M-}
  TPersistentClass = class of TPersistent;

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
  public
    { Appends a string and gives its index. }
    function Add(const S: string): Integer; virtual; overload;
    function Add(const Pattern: string; const Args: array of const): Integer; overload;
    function AddObject(const S: string; AObject: TObject): Integer; virtual;
    function AddPair(const Name, Value: string): TStrings;
    procedure AddStrings(Source: TStrings; ClearFirst: Boolean = False); overload;
    procedure AddStrings(const Source: array of string; ClearFirst: Boolean = False); overload;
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
    function IndexOf(const S: string): Integer; virtual;
    function IndexOfName(const Name: string): Integer; virtual;
    function IndexOfObject(AObject: TObject): Integer; virtual;
    procedure GetNameValue(Index: Integer; out Name, Value: string);
    procedure BeginUpdate;
    procedure EndUpdate;
    function GetText: PChar; virtual;
    procedure SetText(Source: PChar); virtual;
    function ToStringArray: TStringDynArray;
    { Replaces the strings by the lines of a file. }
    procedure LoadFromFile(const FileName: string); virtual; overload;
    procedure LoadFromFile(const FileName: string; Encoding: TEncoding); virtual; overload;
    procedure LoadFromStream(Stream: TStream); virtual; overload;
    procedure LoadFromStream(Stream: TStream; Encoding: TEncoding); virtual; overload;
    { Writes the strings to a file, one on each line. }
    procedure SaveToFile(const FileName: string); virtual; overload;
    procedure SaveToFile(const FileName: string; Encoding: TEncoding); virtual; overload;
    procedure SaveToStream(Stream: TStream); virtual; overload;
    procedure SaveToStream(Stream: TStream; Encoding: TEncoding); virtual; overload;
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
  end;

  TStringList = class;
  TStringListSortCompare = function(List: TStringList; Index1, Index2: Integer): Integer;

  { A growing list of strings that can sort and search itself. }
  TStringList = class(TStrings)
  private
    FSorted, FCaseSensitive, FOwnsObjects, FUseLocale: Boolean;
    FDuplicates: TDuplicates;
    FOnChange, FOnChanging: TNotifyEvent;
  protected
    procedure Changed; virtual;
    procedure Changing; virtual;
    function DoCompareText(const A, B: string): PtrInt; virtual;
    function CompareStrings(const A, B: string): Integer; virtual;
  public
    { Searches a sorted list by halves. }
    function Find(const S: string; out Index: Integer): Boolean; virtual;
    procedure Sort; virtual;
    procedure CustomSort(Compare: TStringListSortCompare); virtual;
    { Whether the list keeps itself in order. }
    property Sorted: Boolean read FSorted write FSorted;
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
    property CaseSensitive: Boolean read FCaseSensitive write FCaseSensitive;
    property UseLocale: Boolean read FUseLocale write FUseLocale;
    property OwnsObjects: Boolean read FOwnsObjects write FOwnsObjects;
    property OnChange: TNotifyEvent read FOnChange write FOnChange;
    property OnChanging: TNotifyEvent read FOnChanging write FOnChanging;
  end;

  TCollection = class;
  TCollectionItem = class(TPersistent)
  private
    FCollection: TCollection;
    FID, FIndex: Integer;
  protected
    procedure Changed(AllItems: Boolean);
    function GetDisplayName: string; virtual;
  public
    constructor Create(ACollection: TCollection); virtual;
    property Collection: TCollection read FCollection write FCollection;
    property DisplayName: string read GetDisplayName;
    property ID: Integer read FID;
    property Index: Integer read FIndex write FIndex;
  end;
  TCollectionItemClass = class of TCollectionItem;

  TCollection = class(TPersistent)
  private
    FCount: Integer;
  protected
    function GetItem(Index: Integer): TCollectionItem;
    procedure SetItem(Index: Integer; Value: TCollectionItem);
    procedure Update(Item: TCollectionItem); virtual;
  public
    constructor Create(AItemClass: TCollectionItemClass);
    function Add: TCollectionItem;
    function Insert(Index: Integer): TCollectionItem;
    procedure Delete(Index: Integer);
    procedure Clear;
    procedure BeginUpdate; virtual;
    procedure EndUpdate; virtual;
    property Count: Integer read FCount;
    property Items[Index: Integer]: TCollectionItem read GetItem write SetItem;
  end;

  TComponentName = type string;
  { An object with a name and an owner, which frees it. }
  TComponent = class(TPersistent, IUnknown)
  private
    FOwner: TComponent;
    FName: TComponentName;
    FTag: PtrInt;
    FComponentCount: Integer;
    FComponentState: TComponentState;
    function GetComponent(Index: Integer): TComponent;
  protected
    {$I unknown.inc}
    procedure Loaded; virtual;
    procedure Notification(AComponent: TComponent; Operation: TOperation); virtual;
    procedure SetName(const NewName: TComponentName); virtual;
  public
    constructor Create(AOwner: TComponent); virtual;
    function FindComponent(const AName: string): TComponent;
    procedure FreeNotification(AComponent: TComponent);
    procedure InsertComponent(AComponent: TComponent);
    procedure RemoveComponent(AComponent: TComponent);
    property Components[Index: Integer]: TComponent read GetComponent;
    property ComponentCount: Integer read FComponentCount;
    property ComponentState: TComponentState read FComponentState;
    property Owner: TComponent read FOwner;
    property Name: TComponentName read FName write SetName;
    property Tag: PtrInt read FTag write FTag;
  end;
  TComponentClass = class of TComponent;
  TDataModule = class(TComponent);

  { Code that runs beside the rest of the program. Override Execute. }
  TThread = class
  private
    FTerminated, FFinished, FSuspended, FFreeOnTerminate: Boolean;
    FReturnValue: Integer;
    FPriority: TThreadPriority;
    FHandle, FThreadID: TThreadID;
    FFatalException: TObject;
    FOnTerminate: TNotifyEvent;
  protected
    procedure Execute; virtual; abstract;
    procedure DoTerminate; virtual;
    procedure Synchronize(Method: TThreadMethod); overload;
    procedure Queue(Method: TThreadMethod); overload;
    property ReturnValue: Integer read FReturnValue write FReturnValue;
    property Terminated: Boolean read FTerminated;
  public
    constructor Create(CreateSuspended: Boolean; const StackSize: SizeUInt = 4194304);
    class function CreateAnonymousThread(Routine: TProcedure): TThread; static;
    class function CurrentThread: TThread; static;
    class function ProcessorCount: LongWord; static;
    class function GetTickCount64: QWord; static;
    class procedure Synchronize(Thread: TThread; Method: TThreadMethod); overload;
    class procedure Queue(Thread: TThread; Method: TThreadMethod); overload;
    class procedure Sleep(Milliseconds: Cardinal); static;
    class procedure Yield; static;
    procedure Start;
    procedure Resume;
    procedure Suspend;
    procedure Terminate;
    function WaitFor: Integer;
    property Finished: Boolean read FFinished;
    property Suspended: Boolean read FSuspended write FSuspended;
    property FreeOnTerminate: Boolean read FFreeOnTerminate write FFreeOnTerminate;
    property Priority: TThreadPriority read FPriority write FPriority;
    property Handle: TThreadID read FHandle;
    property ThreadID: TThreadID read FThreadID;
    property FatalException: TObject read FFatalException;
    property OnTerminate: TNotifyEvent read FOnTerminate write FOnTerminate;
  end;

function Point(X, Y: Integer): TPoint;
function Rect(Left, Top, Right, Bottom: Integer): TRect;
function Bounds(Left, Top, Width, Height: Integer): TRect;
{ Splits a text at the separators and adds the pieces to a list. }
function ExtractStrings(Separators, WhiteSpace: TSysCharSet; Content: PChar; Strings: TStrings;
  AddEmptyStrings: Boolean = False): Integer;
function CheckSynchronize(Timeout: LongInt = 0): Boolean;
procedure RegisterClass(AClass: TPersistentClass);
procedure RegisterComponents(const Page: string; ComponentClasses: array of TComponentClass);
function FindClass(const AClassName: string): TPersistentClass;
function GetClass(const AClassName: string): TPersistentClass;
procedure BinToHex(Bytes, Digits: PChar; Count: Integer);
function HexToBin(Digits, Bytes: PChar; Count: Integer): Integer;

implementation

end.
