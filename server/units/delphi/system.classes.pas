{ Lists, strings, streams, threads and components. }
unit System.Classes;

interface

uses System.Types, System.SysUtils, System.TypInfo;

const
  soFromBeginning = 0; soFromCurrent = 1; soFromEnd = 2; fmCreate = $FF00; scShift = $2000; scCtrl = $4000;
    scAlt = $8000; scCommand = $1000; scNone = 0; MaxListSize = $7FFFFFF;
  pidWin32 = $1; pidWin64 = $2; pidOSX32 = $4; pidAndroidArm32 = $10; pidiOSDevice32 = $40; pidLinux64 = $80;
    pidiOSDevice64 = $400; pidOSX64 = $1000; pidAndroidArm64 = $8000; pidOSXArm64 = $20000; pidAllPlatforms = $FFFFFFFF;

type
  TSeekOrigin = (soBeginning, soCurrent, soEnd); TAlignment = (taLeftJustify, taRightJustify, taCenter);
    TLeftRight = taLeftJustify..taRightJustify; TVerticalAlignment = (taAlignTop, taAlignBottom, taVerticalCenter);
    TBiDiMode = (bdLeftToRight, bdRightToLeft, bdRightToLeftNoAlign, bdRightToLeftReadingOnly);
    TOperation = (opInsert, opRemove); THelpType = (htKeyword, htContext); THelpContext = -MaxInt..MaxInt;
    TShortCut = Low(Word)..High(Word); TComponentName = type string; TDuplicates = System.Types.TDuplicates;
  TShiftStateItem = (ssShift, ssAlt, ssCtrl, ssLeft, ssRight, ssMiddle, ssDouble, ssTouch, ssPen, ssCommand,
    ssHorizontal); TShiftState = set of TShiftStateItem;
  TComponentState = set of (csLoading, csReading, csWriting, csDestroying, csDesigning, csAncestor, csUpdating,
    csFixups, csFreeNotification, csInline, csDesignInstance); TComponentStyle = set of (csInheritable,
    csCheckPropAvail, csSubComponent, csTransient);
  TListNotification = (lnAdded, lnExtracted, lnDeleted); TListAssignOp = (laCopy, laAnd, laOr, laXor, laSrcUnique,
    laDestUnique); TStringsOption = (soStrictDelimiter, soWriteBOM, soTrailingLineBreak, soUseLocale);
    TStringsOptions = set of TStringsOption; TThreadPriority = (tpIdle, tpLowest, tpLower, tpNormal, tpHigher,
    tpHighest, tpTimeCritical); TStreamOwnership = (soReference, soOwned);
  TNotifyEvent = procedure(Sender: TObject) of object; TGetStrProc = procedure(const S: string) of object;
    TThreadMethod = procedure of object; TThreadProcedure = reference to procedure;
  EStreamError = class(Exception); EResNotFound = class(Exception); EBitsError = class(Exception);
    EStringListError = class(Exception); EComponentError = class(Exception); EParserError = class(Exception);
    EInvalidOperation = class(Exception); EThread = class(Exception);
  EOutOfResources = class(EOutOfMemory);
  EFilerError = class(EStreamError);

  EFileStreamError = class(EStreamError)
    constructor Create(Resource: PResStringRec; const FileName: string); overload;
  end;

  EFCreateError = class(EFileStreamError); EFOpenError = class(EFileStreamError);
  EReadError = class(EFilerError); EWriteError = class(EFilerError); EClassNotFound = class(EFilerError);
    EMethodNotFound = class(EFilerError); EInvalidImage = class(EFilerError);
  EListError = System.SysUtils.EListError;
  TStream = class; TFiler = class; TReader = class; TWriter = class; TComponent = class; TCollection = class;
    TStrings = class; TStringList = class; TBasicAction = class;
  TPointerList = array of Pointer; PPointerList = ^TPointerList; TListSortCompare = function(Item1,
    Item2: Pointer): Integer; TListSortCompareFunc = reference to function(Item1, Item2: Pointer): Integer;

  TListEnumerator = class
    function MoveNext: Boolean;
    property Current: Pointer readonly;
  end;

  { A growing list of pointers, indexed from 0. }
  TList = class
  protected
    function Get(Index: NativeInt): Pointer;
    procedure Put(Index: NativeInt; Item: Pointer);
    procedure Grow; virtual;
    procedure Notify(Ptr: Pointer; Action: TListNotification); virtual;
    procedure SetCapacity(Value: NativeInt);
    procedure SetCount(Value: NativeInt);
  public
    function Add(Item: Pointer): NativeInt;
    function IndexOf(Item: Pointer): NativeInt;
    function Remove(Item: Pointer): NativeInt;
    procedure Clear; virtual;
    procedure Delete(Index: NativeInt);
    procedure Exchange(Index1, Index2: NativeInt);
    procedure Move(Index1, Index2: NativeInt);
    function Expand: TList;
    function Extract(Item: Pointer): Pointer;
    function First: Pointer;
    function Last: Pointer;
    function GetEnumerator: TListEnumerator;
    procedure Insert(Index: NativeInt; Item: Pointer);
    procedure Pack;
    procedure Sort(Compare: TListSortCompare);
    procedure SortList(const Compare: TListSortCompareFunc);
    procedure Assign(A: TList; Operation: TListAssignOp = laCopy; B: TList = nil);
    property Capacity: NativeInt;
    property Count: NativeInt;
    property Items[Index: NativeInt]: Pointer; default;
    property List: TPointerList readonly;
  end;

  TThreadList = class
    procedure Add(Item: Pointer);
    procedure Remove(Item: Pointer);
    procedure Clear;
    procedure UnlockList;
    function LockList: TList;
    property Duplicates: TDuplicates;
  end;

  IInterfaceList = interface
    ['{285DEA8A-B865-11D1-AAA7-00C04FB17A72}']
{$I interface-list.inc}
  end;

  TInterfaceList = class(TInterfacedObject, IInterfaceList)
{$I interface-list.inc}
  end;

  TBits = class
    function OpenBit: Integer;
    property Size: Integer;
    property Bits[Index: Integer]: Boolean; default;
  end;

  { An object that can be copied with Assign and stored in a form. }
  TPersistent = class
  protected
    procedure AssignTo(Dest: TPersistent); virtual;
    procedure DefineProperties(Filer: TFiler); virtual;
    function GetOwner: TPersistent; dynamic;
  public
    procedure Assign(Source: TPersistent); virtual;
    function GetNamePath: string; dynamic;
  end;

  TPersistentClass = class of TPersistent;

  TInterfacedPersistent = class(TPersistent, IInterface)
  protected
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
  public
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; virtual; stdcall;
  end;

  TCollectionItem = class(TPersistent)
  protected
    procedure Changed(AllItems: Boolean);
    function GetDisplayName: string; virtual;
    procedure SetCollection(Value: TCollection); virtual;
    procedure SetIndex(Value: Integer); virtual;
    procedure SetDisplayName(const Value: string); virtual;
  public
    constructor Create(Collection: TCollection); virtual;
    property Collection: TCollection;
    property Index: Integer;
    property DisplayName: string;
    property ID: Integer readonly;
  end;

  TCollectionItemClass = class of TCollectionItem;

  TCollectionEnumerator = class
    function MoveNext: Boolean;
    property Current: TCollectionItem readonly;
  end;

  TCollection = class(TPersistent)
  protected
    procedure Changed;
    function GetItem(Index: Integer): TCollectionItem;
    procedure SetItem(Index: Integer; Value: TCollectionItem);
    procedure Update(Item: TCollectionItem); virtual;
    property UpdateCount: Integer readonly;
  public
    constructor Create(ItemClass: TCollectionItemClass);
    function Owner: TPersistent;
    function Add: TCollectionItem;
    procedure BeginUpdate; virtual;
    procedure EndUpdate; virtual;
    procedure Clear;
    procedure Delete(Index: Integer);
    function FindItemID(Index: Integer): TCollectionItem;
    function Insert(Index: Integer): TCollectionItem;
    function GetEnumerator: TCollectionEnumerator;
    property Count: Integer readonly;
    property ItemClass: TCollectionItemClass readonly;
    property Capacity: Integer;
    property Items[Index: Integer]: TCollectionItem;
  end;

  TOwnedCollection = class(TCollection)
    constructor Create(AOwner: TPersistent; ItemClass: TCollectionItemClass);
  end;

  TStringsEnumerator = class
    function MoveNext: Boolean;
    property Current: string readonly;
  end;

  { The lines of a text, each with an object if wanted. }
  TStrings = class(TPersistent)
  protected
    procedure Error(const Msg: string; Data: Integer); overload;
    procedure Error(const Msg: PResStringRec; Data: Integer); overload;
    function ExtractName(const S: string): string; overload;
    function Get(Index: Integer): string; virtual; abstract;
    function GetCapacity: Integer; virtual;
    function GetCount: Integer; virtual; abstract;
    function GetObject(Index: Integer): TObject; virtual;
    function GetTextStr: string; virtual;
    procedure Put(Index: Integer; const S: string); virtual;
    procedure PutObject(Index: Integer; AObject: TObject); virtual;
    procedure SetCapacity(NewCapacity: Integer); virtual;
    procedure SetEncoding(const Value: TEncoding); virtual;
    procedure SetTextStr(const Value: string); virtual;
    procedure SetUpdateState(Updating: Boolean); virtual;
    function CompareStrings(const S1, S2: string): Integer; virtual;
    property UpdateCount: Integer readonly;
  public
    { Appends a line and gives its index. }
    function Add(const S: string): Integer; virtual;
    function AddPair(const Name, Value: string): TStrings; overload;
    function AddPair(const Name, Value: string; AObject: TObject): TStrings; overload;
    function AddObject(const S: string; AObject: TObject): Integer; virtual;
    procedure Append(const S: string);
    procedure AddStrings(Strings: TStrings); overload; virtual;
    procedure AddStrings(const Strings: array of string); overload;
    procedure AddStrings(const Strings: array of string; const Objects: array of TObject); overload;
    procedure SetStrings(Source: TStrings);
    procedure BeginUpdate;
    procedure EndUpdate;
    procedure Clear; virtual; abstract;
    procedure Delete(Index: Integer); virtual; abstract;
    function Equals(Strings: TStrings): Boolean; reintroduce;
    procedure Exchange(Index1, Index2: Integer); virtual;
    procedure Move(Index1, Index2: Integer); virtual;
    function GetEnumerator: TStringsEnumerator;
    function GetText: PChar; virtual;
    procedure SetText(Text: PChar); virtual;
    function IndexOf(const S: string): Integer; virtual;
    function IndexOfName(const S: string): Integer; virtual;
    function IndexOfObject(AObject: TObject): Integer; virtual;
    function Contains(const S: string): Boolean;
    function ContainsName(const S: string): Boolean;
    procedure Insert(Index: Integer; const S: string); virtual; abstract;
    procedure InsertObject(Index: Integer; const S: string; AObject: TObject); virtual;
    procedure LoadFromFile(const FileName: string); overload; virtual;
    procedure LoadFromFile(const FileName: string; Encoding: TEncoding); overload; virtual;
    procedure SaveToFile(const FileName: string); overload; virtual;
    procedure SaveToFile(const FileName: string; Encoding: TEncoding); overload; virtual;
    procedure LoadFromStream(Stream: TStream); overload; virtual;
    procedure LoadFromStream(Stream: TStream; Encoding: TEncoding); overload; virtual;
    procedure SaveToStream(Stream: TStream); overload; virtual;
    procedure SaveToStream(Stream: TStream; Encoding: TEncoding); overload; virtual;
    function ToStringArray: TArray<string>;
    function ToObjectArray: TArray<TObject>;
    property Count: Integer readonly;
    property Updating: Boolean readonly;
    property IsEmpty: Boolean readonly;
    property Encoding: TEncoding readonly;
    property Names[Index: Integer]: string readonly;
    property KeyNames[Index: Integer]: string readonly;
    property Capacity: Integer;
    property Text: string;
    property CommaText: string;
    property DelimitedText: string;
    property LineBreak: string;
    property DefaultEncoding: TEncoding;
    property Delimiter: Char;
    property QuoteChar: Char;
    property NameValueSeparator: Char;
    property StrictDelimiter: Boolean;
    property WriteBOM: Boolean;
    property TrailingLineBreak: Boolean;
    property UseLocale: Boolean;
    property Options: TStringsOptions;
    property Objects[Index: Integer]: TObject;
    property Values[const Name: string]: string;
    property ValueFromIndex[Index: Integer]: string;
    property Strings[Index: Integer]: string; default;
  end;

  TStringListSortCompare = function(List: TStringList; Index1, Index2: Integer): Integer;

  { Lines kept in memory, which can be sorted and searched. }
  TStringList = class(TStrings)
  protected
    procedure Changed; virtual;
    procedure Changing; virtual;
    function Get(Index: Integer): string; override;
    function GetCount: Integer; override;
    procedure InsertItem(Index: Integer; const S: string; AObject: TObject); virtual;
  public
    constructor Create; overload;
    constructor Create(OwnsObjects: Boolean); overload;
    constructor Create(QuoteChar, Delimiter: Char); overload;
    constructor Create(QuoteChar, Delimiter: Char; Options: TStringsOptions); overload;
    constructor Create(Duplicates: TDuplicates; Sorted, CaseSensitive: Boolean); overload;
    procedure Clear; override;
    procedure Delete(Index: Integer); override;
    procedure Insert(Index: Integer; const S: string); override;
    function Find(const S: string; var Index: Integer): Boolean; virtual;
    procedure Sort; virtual;
    procedure CustomSort(Compare: TStringListSortCompare); virtual;
    property Duplicates: TDuplicates;
    property Sorted: Boolean;
    property CaseSensitive: Boolean;
    property OwnsObjects: Boolean;
    property OnChange: TNotifyEvent;
    property OnChanging: TNotifyEvent;
  end;

  { Bytes that are read and written in order. }
  TStream = class
  protected
    function GetSize: Int64; virtual;
    procedure SetSize(NewSize: Integer); overload; virtual;
    procedure SetSize(const NewSize: Int64); overload; virtual;
  public
    function Read(var Buffer; Count: LongInt): LongInt; overload; virtual;
    function Write(const Buffer; Count: LongInt): LongInt; overload; virtual;
    function Read(Buffer: TBytes; Offset, Count: LongInt): LongInt; overload; virtual;
    function Write(const Buffer: TBytes; Offset, Count: LongInt): LongInt; overload; virtual;
    function ReadData(var Buffer): NativeInt; overload;
    function ReadData(var Buffer; Count: NativeInt): NativeInt; overload;
    function WriteData(const Buffer): NativeInt; overload;
    function WriteData(const Buffer; Count: NativeInt): NativeInt; overload;
    function ReadData(Buffer: Pointer; Count: NativeInt): NativeInt; overload;
    function WriteData(const Value: Int64): NativeInt; overload;
    function WriteData(const Value: Int64; Count: NativeInt): NativeInt; overload;
    function WriteData(const Value: Extended): NativeInt; overload;
    function WriteData(const Value: Extended; Count: NativeInt): NativeInt; overload;
    function Seek(Offset: Integer; Origin: Word): Integer; overload; virtual;
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; overload; virtual;
    procedure ReadBuffer(var Buffer; Count: NativeInt); overload;
    procedure WriteBuffer(const Buffer; Count: NativeInt); overload;
    procedure ReadBuffer(var Buffer: TBytes; Offset, Count: NativeInt); overload;
    procedure WriteBuffer(const Buffer: TBytes; Offset, Count: NativeInt); overload;
    function CopyFrom(const Source: TStream; Count: Int64 = 0; BufferSize: Integer = $100000): Int64; virtual;
    function ReadComponent(const Instance: TComponent): TComponent;
    function ReadComponentRes(const Instance: TComponent): TComponent;
    procedure WriteComponent(const Instance: TComponent);
    property Position: Int64;
    property Size: Int64;
  end;

  IStreamPersist = interface
    ['{B8CD12A3-267A-11D4-83DA-00C04F60B2DD}']
    procedure LoadFromStream(Stream: TStream);
    procedure SaveToStream(Stream: TStream);
  end;

  THandleStream = class(TStream)
  protected
    FHandle: THandle;
  public
    constructor Create(AHandle: THandle);
    property Handle: THandle readonly;
  end;

  TFileStream = class(THandleStream)
    constructor Create(const AFileName: string; Mode: Word); overload;
    constructor Create(const AFileName: string; Mode: Word; Rights: Cardinal); overload;
    property FileName: string readonly;
  end;

  TBufferedFileStream = class(TFileStream)
    constructor Create(const AFileName: string; Mode: Word; BufferSize: Integer = 32768); overload;
    constructor Create(const AFileName: string; Mode: Word; Rights: Cardinal; BufferSize: Integer = 32768); overload;
    procedure FlushBuffer;
  end;

  TCustomMemoryStream = class(TStream)
  protected
    procedure SetPointer(Ptr: Pointer; const Size: NativeInt);
  public
    procedure SaveToStream(Stream: TStream); virtual;
    procedure SaveToFile(const FileName: string);
    property Memory: Pointer readonly;
  end;

  TMemoryStream = class(TCustomMemoryStream)
  protected
    function Realloc(var NewCapacity: NativeInt): Pointer; virtual;
    property Capacity: NativeInt;
  public
    procedure Clear;
    procedure LoadFromStream(Stream: TStream);
    procedure LoadFromFile(const FileName: string);
    procedure SetSize(NewSize: Integer); overload; override;
    procedure SetSize(const NewSize: Int64); overload; override;
  end;

  TBytesStream = class(TMemoryStream)
    constructor Create(const ABytes: TBytes); overload;
    property Bytes: TBytes readonly;
  end;

  TStringStream = class(TBytesStream)
    constructor Create; overload;
    constructor Create(const AString: string); overload;
    constructor Create(const AString: string; AEncoding: TEncoding; OwnsEncoding: Boolean = True); overload;
    constructor Create(const AString: string; CodePage: Integer); overload;
    function ReadString(Count: Integer): string;
    procedure WriteString(const AString: string);
    property DataString: string readonly;
    property Encoding: TEncoding readonly;
  end;

  TResourceStream = class(TCustomMemoryStream)
    constructor Create(Instance: THandle; const ResName: string; ResType: PChar);
    constructor CreateFromID(Instance: THandle; ResID: Integer; ResType: PChar);
  end;

  TTextReader = class
    procedure Close; virtual; abstract;
    function Peek: Integer; virtual; abstract;
    function Read: Integer; overload; virtual; abstract;
    function ReadLine: string; virtual; abstract;
    function ReadToEnd: string; virtual; abstract;
  end;

  TStringReader = class(TTextReader)
    constructor Create(S: string);
    procedure Close; override;
    function Peek: Integer; override;
    function Read: Integer; overload; override;
    function ReadLine: string; override;
    function ReadToEnd: string; override;
  end;

  { Reads a file or a stream line by line. }
  TStreamReader = class(TTextReader)
  protected
    procedure FillBuffer(var Encoding: TEncoding); overload;
  public
    constructor Create(Stream: TStream); overload;
    constructor Create(Stream: TStream; DetectBOM: Boolean); overload;
    constructor Create(const FileName: string); overload;
    constructor Create(const FileName: string; DetectBOM: Boolean); overload;
    constructor Create(Stream: TStream; Encoding: TEncoding; DetectBOM: Boolean = False; BufferSize: Integer = 4096);
      overload;
    constructor Create(const FileName: string; Encoding: TEncoding; DetectBOM: Boolean = False;
      BufferSize: Integer = 4096); overload;
    procedure Close; override;
    function Peek: Integer; override;
    function Read: Integer; overload; override;
    function ReadLine: string; override;
    function ReadToEnd: string; override;
    procedure OwnStream;
    procedure DiscardBufferedData;
    procedure Rewind;
    property BaseStream: TStream readonly;
    property CurrentEncoding: TEncoding readonly;
    property EndOfStream: Boolean readonly;
  end;

  TTextWriter = class
    procedure Close; virtual;
    procedure Flush; virtual;
    procedure Write(const Value: string); overload; virtual;
    procedure Write(Value: Char); overload; virtual;
    procedure Write(Value: Boolean); overload; virtual;
    procedure Write(Value: Integer); overload; virtual;
    procedure Write(Value: Int64); overload; virtual;
    procedure Write(Value: Double); overload; virtual;
    procedure Write(Value: TObject); overload; virtual;
    procedure WriteLine(const Value: string); overload; virtual;
    procedure WriteLine(Value: Char); overload; virtual;
    procedure WriteLine(Value: Boolean); overload; virtual;
    procedure WriteLine(Value: Integer); overload; virtual;
    procedure WriteLine(Value: Int64); overload; virtual;
    procedure WriteLine(Value: Double); overload; virtual;
    procedure WriteLine(Value: TObject); overload; virtual;
    procedure Write(const Format: string; Args: array of const); overload; virtual;
    procedure WriteLine(const Format: string; Args: array of const); overload; virtual;
    procedure WriteLine; overload; virtual;
  end;

  TStringWriter = class(TTextWriter)
    constructor Create; overload;
    constructor Create(Builder: TStringBuilder); overload;
  end;

  { Writes a file or a stream line by line. }
  TStreamWriter = class(TTextWriter)
    constructor Create(Stream: TStream); overload;
    constructor Create(Stream: TStream; Encoding: TEncoding; BufferSize: Integer = 4096); overload;
    constructor Create(const FileName: string; Append: Boolean = False); overload;
    constructor Create(const FileName: string; Append: Boolean; Encoding: TEncoding; BufferSize: Integer = 4096);
      overload;
    procedure OwnStream;
    property AutoFlush: Boolean;
    property NewLine: string;
    property BaseStream: TStream readonly;
    property Encoding: TEncoding readonly;
  end;

  TBinaryReader = class
    constructor Create(Stream: TStream; Encoding: TEncoding = nil; OwnsStream: Boolean = False); overload;
    procedure Close; virtual;
    function ReadBoolean: Boolean; virtual;
    function ReadByte: Byte; virtual;
    function ReadBytes(Count: Integer): TBytes; virtual;
    function ReadChar: Char; virtual;
    function ReadDouble: Double; virtual;
    function ReadSingle: Single; virtual;
    function ReadInteger: Integer; virtual;
    function ReadInt32: Integer;
    function ReadInt64: Int64; virtual;
    function ReadWord: Word; virtual;
    function ReadCardinal: Cardinal; virtual;
    function ReadString: string; virtual;
    property BaseStream: TStream readonly;
  end;

  TBinaryWriter = class
    constructor Create(Stream: TStream); overload;
    constructor Create(Stream: TStream; Encoding: TEncoding); overload;
    constructor Create(Stream: TStream; Encoding: TEncoding; OwnsStream: Boolean); overload;
    procedure Close; virtual;
    procedure Write(Value: Byte); overload; virtual;
    procedure Write(Value: Boolean); overload; virtual;
    procedure Write(Value: Char); overload; virtual;
    procedure Write(Value: Integer); overload; virtual;
    procedure Write(Value: Int64); overload; virtual;
    procedure Write(Value: Double); overload; virtual;
    procedure Write(const Value: string); overload; virtual;
    procedure Write(const Value: TBytes); overload; virtual;
    property BaseStream: TStream readonly;
  end;

  TReaderProc = procedure(Reader: TReader) of object; TWriterProc = procedure(Writer: TWriter) of object;
    TStreamProc = procedure(Stream: TStream) of object;

  TFiler = class
    constructor Create(Stream: TStream; BufferSize: Integer);
    procedure DefineProperty(const Name: string; ReadData: TReaderProc; WriteData: TWriterProc; HasData: Boolean);
      virtual;
    procedure DefineBinaryProperty(const Name: string; ReadData, WriteData: TStreamProc; HasData: Boolean); virtual;
    procedure FlushBuffer; virtual;
    property Root: TComponent;
    property Ancestor: TPersistent;
  end;

  TReader = class(TFiler)
    function EndOfList: Boolean;
    function ReadBoolean: Boolean;
    function ReadChar: Char;
    function ReadFloat: Extended;
    function ReadSingle: Single;
    function ReadIdent: string;
    function ReadStr: string;
    function ReadString: string;
    function ReadInteger: Integer;
    function ReadInt64: Int64;
    procedure ReadListBegin;
    procedure ReadListEnd;
    procedure SkipValue;
    procedure ReadCollection(const Collection: TCollection);
  end;

  TWriter = class(TFiler)
    procedure WriteBoolean(Value: Boolean);
    procedure WriteChar(Value: Char);
    procedure WriteFloat(const Value: Extended);
    procedure WriteSingle(const Value: Single);
    procedure WriteIdent(const Value: string);
    procedure WriteString(const Value: string);
    procedure WriteInteger(Value: Integer); overload;
    procedure WriteInteger(Value: Int64); overload;
    procedure WriteListBegin;
    procedure WriteListEnd;
    procedure WriteCollection(const Value: TCollection);
  end;

  { Runs Execute beside the rest of the program. }
  TThread = class
  protected
    procedure Execute; virtual; abstract;
    procedure DoTerminate; virtual;
    procedure TerminatedSet; virtual;
    procedure Queue(Routine: TThreadMethod); overload;
    procedure Queue(Routine: TThreadProcedure); overload;
    procedure Synchronize(Routine: TThreadMethod); overload;
    procedure Synchronize(Routine: TThreadProcedure); overload;
    property ReturnValue: Integer;
    property Terminated: Boolean readonly;
  public
    constructor Create; overload;
    constructor Create(CreateSuspended: Boolean); overload;
    procedure Start;
    procedure Resume;
    procedure Suspend;
    procedure Terminate;
    function WaitFor: LongWord;
    class function CreateAnonymousThread(const Routine: TProc): TThread; static;
    class function CheckTerminated: Boolean; static;
    class procedure Queue(const AThread: TThread; Routine: TThreadMethod); overload; static;
    class procedure Queue(const AThread: TThread; Routine: TThreadProcedure); overload; static;
    class procedure Synchronize(const AThread: TThread; Routine: TThreadMethod); overload; static;
    class procedure Synchronize(const AThread: TThread; Routine: TThreadProcedure); overload; static;
    class procedure ForceQueue(const AThread: TThread; const Routine: TThreadMethod; Delay: Integer = 0); overload;
      static;
    class procedure ForceQueue(const AThread: TThread; const Routine: TThreadProcedure; Delay: Integer = 0); overload;
      static;
    class procedure RemoveQueuedEvents(AThread: TThread); overload; static;
    class procedure NameThreadForDebugging(Name: string; Thread: TThreadID = TThreadID(-1)); overload; static;
    class procedure Sleep(Count: Integer); static;
    class procedure SpinWait(Count: Integer); static;
    class procedure Yield; static;
    class function GetTickCount: Cardinal; static;
    class function GetTickCount64: UInt64; static;
    property ExternalThread: Boolean readonly;
    property Finished: Boolean readonly;
    property Started: Boolean readonly;
    property FatalException: TObject readonly;
    property Handle: THandle readonly;
    property ThreadID: TThreadID readonly;
    property FreeOnTerminate: Boolean;
    property Suspended: Boolean;
    property Priority: TThreadPriority;
    property OnTerminate: TNotifyEvent;
    class property Current: TThread readonly;
    class property CurrentThread: TThread readonly;
    class property ProcessorCount: Integer readonly;
    class property IsSingleProcessor: Boolean readonly;
  end;

  TComponentEnumerator = class
    function MoveNext: Boolean;
    property Current: TComponent readonly;
  end;

  TGetChildProc = procedure(Child: TComponent) of object;

  { An object that has a name and an owner, and can be put on a form. }
  TComponent = class(TPersistent, IInterface)
  protected
    FComponentStyle: TComponentStyle;
    procedure GetChildren(Proc: TGetChildProc; Root: TComponent); dynamic;
    procedure Loaded; virtual;
    procedure Notification(AComponent: TComponent; Operation: TOperation); virtual;
    procedure ReadState(Reader: TReader); virtual;
    procedure SetName(const NewName: TComponentName); virtual;
    procedure SetParentComponent(Value: TComponent); dynamic;
    procedure Updating; dynamic;
    procedure Updated; dynamic;
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; virtual; stdcall;
    function _AddRef: Integer; stdcall;
    function _Release: Integer; stdcall;
  public
    constructor Create(AOwner: TComponent); virtual;
    procedure DestroyComponents;
    procedure Destroying;
    function ExecuteAction(Action: TBasicAction): Boolean; dynamic;
    function UpdateAction(Action: TBasicAction): Boolean; virtual;
    function FindComponent(const AName: string): TComponent;
    procedure FreeNotification(AComponent: TComponent);
    procedure RemoveFreeNotification(AComponent: TComponent);
    procedure InsertComponent(AComponent: TComponent);
    procedure RemoveComponent(AComponent: TComponent);
    function GetEnumerator: TComponentEnumerator;
    function GetParentComponent: TComponent; dynamic;
    function HasParent: Boolean; dynamic;
    procedure SetSubComponent(IsSubComponent: Boolean);
    property Components[Index: Integer]: TComponent readonly;
    property Owner: TComponent readonly;
    property ComponentCount: Integer readonly;
    property ComponentState: TComponentState readonly;
    property ComponentStyle: TComponentStyle readonly;
    property ComponentIndex: Integer;
    property DesignInfo: Integer;
  published
    property Name: TComponentName;
    property Tag: NativeInt;
  end;

  TComponentClass = class of TComponent;

  TBasicAction = class(TComponent)
    function HandlesTarget(Target: TObject): Boolean; virtual;
    procedure UpdateTarget(Target: TObject); virtual;
    procedure ExecuteTarget(Target: TObject); virtual;
    function Execute: Boolean; dynamic;
    function Update: Boolean; virtual;
    property ActionComponent: TComponent;
    property OnExecute: TNotifyEvent;
    property OnUpdate: TNotifyEvent;
  end;

  TDataModule = class(TComponent)
    constructor CreateNew(AOwner: TComponent; Dummy: Integer = 0); virtual;
  published
    property OnCreate: TNotifyEvent;
    property OnDestroy: TNotifyEvent;
  end;

  TIdentMapEntry = record Value: Integer; Name: string end;

function Point(X, Y: Integer): TPoint;
function SmallPoint(X, Y: SmallInt): TSmallPoint; overload;
function Rect(Left, Top, Right, Bottom: Integer): TRect; overload;
function Rect(const TopLeft, BottomRight: TPoint): TRect; overload;
function Bounds(Left, Top, Width, Height: Integer): TRect;
procedure RegisterClass(AClass: TPersistentClass);
procedure UnRegisterClass(AClass: TPersistentClass);
procedure RegisterClasses(const Classes: array of TPersistentClass);
procedure UnRegisterClasses(const Classes: array of TPersistentClass);
function FindClass(const Name: string): TPersistentClass;
function GetClass(const Name: string): TPersistentClass;
procedure RegisterComponents(const Page: string; const Classes: array of TComponentClass);
function CheckSynchronize(Timeout: Integer = 0): Boolean;
function ExtractStrings(Separators, WhiteSpace: TSysCharSet; Content: PChar; Strings: TStrings): Integer;
procedure ObjectBinaryToText(const Input, Output: TStream); overload;
procedure ObjectTextToBinary(const Input, Output: TStream); overload;
procedure ObjectResourceToText(const Input, Output: TStream); overload;
procedure ObjectTextToResource(const Input, Output: TStream); overload;
function IdentToInt(const Ident: string; var Value: Integer; const Map: array of TIdentMapEntry): Boolean;
function IntToIdent(Value: Integer; var Ident: string; const Map: array of TIdentMapEntry): Boolean;

implementation

end.
