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
  scNone = 0; scShift = $2000; scCtrl = $4000; scAlt = $8000;
  toEOF = #0; toSymbol = #1; toString = #2; toInteger = #3; toFloat = #4; toWString = #5;
  FilerSignature: array[1..4] of Char = 'TPF0';
  SGUIDObserved = '{663C603C-3F3C-4CC5-823C-AC8079F979E5}';
  SGUIDObserver = '{BC7376EA-199C-4C2A-8684-F4805F0691CA}';

type
  TPoint = Types.TPoint;
  TRect = Types.TRect;
  THandle = System.THandle;
  TSmallPoint = Types.TSmallPoint;
  HRSRC = TFPResourceHandle;
  TDuplicates = Types.TDuplicates;
  TNotifyEvent = procedure(Sender: TObject) of object;
  TThreadMethod = procedure of object;
  TAlignment = (taLeftJustify, taRightJustify, taCenter);
  TLeftRight = taLeftJustify..taRightJustify;
  TVerticalAlignment = (taAlignTop, taAlignBottom, taVerticalCenter);
  TTopBottom = taAlignTop..taAlignBottom;
  TBiDiMode = (bdLeftToRight, bdRightToLeft, bdRightToLeftNoAlign, bdRightToLeftReadingOnly);
  THelpContext = -MaxLongint..MaxLongint;
  THelpType = (htKeyword, htContext);
  THelpEvent = function(Command: Word; Data: LongInt; var CallHelp: Boolean): Boolean of object;
  TShortCut = Low(Word)..High(Word);
  TGetStrProc = procedure(const S: string) of object;
  TShiftStateEnum = (ssShift, ssAlt, ssCtrl, ssLeft, ssRight, ssMiddle, ssDouble, ssMeta, ssSuper, ssHyper, ssAltGr,
    ssCaps, ssNum, ssScroll, ssTriple, ssQuad, ssExtra1, ssExtra2);
  TShiftState = set of TShiftStateEnum;
  TSeekOrigin = (soBeginning, soCurrent, soEnd);
  TOperation = (opInsert, opRemove);
  TListNotification = (lnAdded, lnExtracted, lnDeleted);
  TThreadPriority = (tpIdle, tpLowest, tpLower, tpNormal, tpHigher, tpHighest, tpTimeCritical);
  TComponentState = set of (csLoading, csReading, csWriting, csDestroying, csDesigning, csAncestor, csUpdating,
    csFixups, csFreeNotification, csInline, csDesignInstance);
  TComponentStyle = set of (csInheritable, csCheckPropAvail, csSubComponent, csTransient);
  TCollectionNotification = (cnAdded, cnExtracting, cnDeleting);
  TListAssignOp = (laCopy, laAnd, laOr, laXor, laSrcUnique, laDestUnique);
  TStreamOwnership = (soReference, soOwned);
  TFPObservedOperation = (ooChange, ooFree, ooAddItem, ooDeleteItem, ooCustom);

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
  EThreadExternalException = class(EThread);
  EThreadDestroyCalled = class(EThread);
  EClassNotFound = class(EFilerError);
  EMethodNotFound = class(EFilerError);
  EInvalidImage = class(EFilerError);
  EResNotFound = class(Exception);
  EParserError = class(Exception);
  EObserver = class(Exception);
  EOutOfResources = class(EOutOfMemory);
  TExceptionClass = class of Exception;

  TComponent = class;
  TFiler = class;
  TReader = class;
  TWriter = class;

{$interfaces corba}
  IFPObserved = interface
    [SGUIDObserved]
    procedure FPOAttachObserver(Observer: TObject);
    procedure FPODetachObserver(Observer: TObject);
    procedure FPONotifyObservers(Sender: TObject; Operation: TFPObservedOperation; Data: Pointer);
  end;
  IFPObserver = interface
    [SGUIDObserver]
    procedure FPOObservedChanged(Sender: TObject; Operation: TFPObservedOperation; Data: Pointer);
  end;
{$interfaces com}

  TListSortCompare = function(Item1, Item2: Pointer): Integer;
  TListCallback = procedure(Item, Data: Pointer) of object;
  TListStaticCallback = procedure(Item, Data: Pointer);
  TPointerList = array[0..MaxListSize - 1] of Pointer;
  PPointerList = ^TPointerList;
  TListEnumerator = class
    function GetCurrent: Pointer;
    function MoveNext: Boolean;
    property Current: Pointer read GetCurrent;
  end;

  TFPListEnumerator = TListEnumerator;

  { A growing list of pointers, indexed from 0, that tells nobody of its changes. }
  TFPList = class(TObject)
    {$I pointer-list.inc}
    procedure Assign(Source: TFPList; Operation: TListAssignOp = laCopy; Second: TFPList = nil);
    function Expand: TFPList;
    procedure AddList(Source: TFPList);
    procedure ForEachCall(Routine: TListCallback; Data: Pointer);
    procedure ForEachCall(Routine: TListStaticCallback; Data: Pointer);
  type
    TDirection = (FromBeginning, FromEnd);
  public
    function IndexOfItem(Item: Pointer; Direction: TDirection): Integer;
  end;

  { A growing list of pointers, indexed from 0. }
  TList = class(TObject, IFPObserved)
    {$I pointer-list.inc}
    procedure Assign(Source: TList; Operation: TListAssignOp = laCopy; Second: TList = nil);
    function Expand: TList;
    procedure AddList(Source: TList);
    procedure FPOAttachObserver(Observer: TObject);
    procedure FPODetachObserver(Observer: TObject);
    procedure FPONotifyObservers(Sender: TObject; Operation: TFPObservedOperation; Data: Pointer);
  protected
    procedure Notify(Item: Pointer; Action: TListNotification); virtual;
    procedure Grow; virtual;
  end;

  TThreadList = class
  private
    FDuplicates: TDuplicates;
  public
    procedure Add(Item: Pointer);
    procedure Remove(Item: Pointer);
    procedure Clear;
    function LockList: TList;
    procedure UnlockList;
    property Duplicates: TDuplicates read FDuplicates write FDuplicates;
  end;

  IInterfaceList = interface
    ['{285DEA8A-B865-11D1-AAA7-00C04FB17A72}']
    {$I interface-list.inc}
  end;
  TInterfaceListEnumerator = class
    function GetCurrent: IUnknown;
    function MoveNext: Boolean;
    property Current: IUnknown read GetCurrent;
  end;
  TInterfaceList = class(TInterfacedObject, IInterfaceList)
    {$I interface-list.inc}
    function GetEnumerator: TInterfaceListEnumerator;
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
    procedure Grow(NewSize: LongInt);
    procedure AndBits(Other: TBits);
    procedure OrBits(Other: TBits);
    procedure XorBits(Other: TBits);
    procedure NotBits(Other: TBits);
    function FindFirstBit(State: Boolean): LongInt;
    function FindNextBit: LongInt;
    function FindPrevBit: LongInt;
    property Bits[Index: LongInt]: Boolean read Get write SetBit; default;
    property Size: LongInt read FSize write FSize;
  end;

  {$I classes-streams.inc}

{$M+}
  { An object that can be copied from another with Assign. }
  TPersistent = class(TObject, IFPObserved)
  protected
    procedure AssignTo(Dest: TPersistent); virtual;
    procedure DefineProperties(Filer: TFiler); virtual;
    function GetOwner: TPersistent; dynamic;
  public
    procedure Assign(Source: TPersistent); virtual;
    function GetNamePath: string; virtual;
    procedure FPOAttachObserver(Observer: TObject);
    procedure FPODetachObserver(Observer: TObject);
    procedure FPONotifyObservers(Sender: TObject; Operation: TFPObservedOperation; Data: Pointer);
  end;
{$M-}
  TPersistentClass = class of TPersistent;
  { A TPersistent that can implement interfaces; references do not free it. }
  TInterfacedPersistent = class(TPersistent, IInterface)
  protected
    {$I virtual-unknown.inc}
  end;
  TRecall = class
    constructor Create(Storage, Original: TPersistent);
    procedure Store;
    procedure Forget;
    function Reference: TPersistent;
  end;

  {$I classes-strings.inc}

  TCollection = class;
  TCollectionItem = class(TPersistent)
  private
    FCollection: TCollection;
    FID, FIndex: Integer;
  protected
    procedure Changed(AllItems: Boolean);
    function GetDisplayName: string; virtual;
    procedure SetDisplayName(const Value: string); virtual;
    procedure SetCollection(Value: TCollection); virtual;
    procedure SetIndex(Value: Integer); virtual;
  public
    constructor Create(ACollection: TCollection); virtual;
    property Collection: TCollection read FCollection write FCollection;
    property DisplayName: string read GetDisplayName write SetDisplayName;
    property ID: Integer read FID;
    property Index: Integer read FIndex write FIndex;
  end;
  TCollectionItemClass = class of TCollectionItem;
  TCollectionSortCompare = function(A, B: TCollectionItem): Integer;
  TCollectionEnumerator = class
    function GetCurrent: TCollectionItem;
    function MoveNext: Boolean;
    property Current: TCollectionItem read GetCurrent;
  end;

  TCollection = class(TPersistent)
  private
    FItemClass: TCollectionItemClass;
    FUpdateCount: Integer;
    FCount: Integer;
  protected
    function GetItem(Index: Integer): TCollectionItem;
    procedure SetItem(Index: Integer; Value: TCollectionItem);
    procedure Update(Item: TCollectionItem); virtual;
    procedure Notify(Item: TCollectionItem; Action: TCollectionNotification); virtual;
    procedure SetItemName(Item: TCollectionItem); virtual;
    procedure Changed;
    property UpdateCount: Integer read FUpdateCount;
  public
    constructor Create(AItemClass: TCollectionItemClass);
    function Add: TCollectionItem;
    function Insert(Index: Integer): TCollectionItem;
    procedure Delete(Index: Integer);
    procedure Clear;
    procedure BeginUpdate; virtual;
    procedure EndUpdate; virtual;
    procedure Exchange(const Index1, Index2: Integer);
    procedure Move(const OldIndex, NewIndex: Integer);
    procedure Sort(const Compare: TCollectionSortCompare);
    function FindItemID(ID: Integer): TCollectionItem;
    function Owner: TPersistent;
    function GetEnumerator: TCollectionEnumerator;
    property ItemClass: TCollectionItemClass read FItemClass;
    property Count: Integer read FCount;
    property Items[Index: Integer]: TCollectionItem read GetItem write SetItem;
  end;

  TOwnedCollection = class(TCollection)
    constructor Create(AOwner: TPersistent; AItemClass: TCollectionItemClass);
  end;

  TBasicAction = class;
  TComponentName = type string;
  TGetChildProc = procedure(Child: TComponent) of object;
  TComponentEnumerator = class
    function GetCurrent: TComponent;
    function MoveNext: Boolean;
    property Current: TComponent read GetCurrent;
  end;

  { An object with a name and an owner, which frees it. }
  TComponent = class(TPersistent, IUnknown)
  private
    FOwner: TComponent;
    FName: TComponentName;
    FTag: PtrInt;
    FComponentCount, FComponentIndex, FDesignInfo: Integer;
    FComponentState: TComponentState;
    function GetComponent(Index: Integer): TComponent;
  protected
    FComponentStyle: TComponentStyle;
    {$I virtual-unknown.inc}
    procedure Loaded; virtual;
    procedure Notification(AComponent: TComponent; Operation: TOperation); virtual;
    procedure SetName(const NewName: TComponentName); virtual;
    procedure ChangeName(const NewName: TComponentName);
    procedure Loading; virtual;
    procedure Updating; dynamic;
    procedure Updated; dynamic;
    procedure ReadState(Reader: TReader); virtual;
    procedure GetChildren(Visit: TGetChildProc; Root: TComponent); dynamic;
    function GetChildOwner: TComponent; dynamic;
    function GetChildParent: TComponent; dynamic;
    procedure SetChildOrder(Child: TComponent; Order: Integer); dynamic;
    procedure SetParentComponent(Value: TComponent); dynamic;
    procedure SetDesigning(Value: Boolean; AlsoChildren: Boolean = True);
    procedure ValidateRename(AComponent: TComponent; const OldName, NewName: string); virtual;
    procedure ValidateContainer(AComponent: TComponent); dynamic;
    procedure ValidateInsert(AComponent: TComponent); dynamic;
  public
    constructor Create(AOwner: TComponent); virtual;
    function FindComponent(const AName: string): TComponent;
    procedure FreeNotification(AComponent: TComponent);
    procedure InsertComponent(AComponent: TComponent);
    procedure RemoveComponent(AComponent: TComponent);
    procedure RemoveFreeNotification(AComponent: TComponent);
    procedure DestroyComponents;
    procedure Destroying;
    procedure FreeOnRelease;
    procedure SetSubComponent(Value: Boolean);
    procedure WriteState(Writer: TWriter); virtual;
    function GetParentComponent: TComponent; dynamic;
    function HasParent: Boolean; dynamic;
    function ExecuteAction(Action: TBasicAction): Boolean; dynamic;
    function UpdateAction(Action: TBasicAction): Boolean; dynamic;
    function IsImplementorOf(const Intf: IInterface): Boolean;
    procedure ReferenceInterface(const Intf: IInterface; Operation: TOperation);
    function GetEnumerator: TComponentEnumerator;
    property ComponentIndex: Integer read FComponentIndex write FComponentIndex;
    property ComponentStyle: TComponentStyle read FComponentStyle;
    property DesignInfo: LongInt read FDesignInfo write FDesignInfo;
    property Components[Index: Integer]: TComponent read GetComponent;
    property ComponentCount: Integer read FComponentCount;
    property ComponentState: TComponentState read FComponentState;
    property Owner: TComponent read FOwner;
    property Name: TComponentName read FName write SetName;
    property Tag: PtrInt read FTag write FTag;
  end;
  TComponentClass = class of TComponent;
  IInterfaceComponentReference = interface
    ['{3FEEC8E1-E400-4A24-BCAC-1F01476439B1}']
    function GetComponent: TComponent;
  end;

  TDataModule = class(TComponent)
  private
    FOnCreate, FOnDestroy: TNotifyEvent;
  protected
    procedure DoCreate; virtual;
    procedure DoDestroy; virtual;
  public
    constructor CreateNew(AOwner: TComponent; Mode: Integer = 0); virtual;
    property OnCreate: TNotifyEvent read FOnCreate write FOnCreate;
    property OnDestroy: TNotifyEvent read FOnDestroy write FOnDestroy;
  end;
  TDataModuleClass = class of TDataModule;

  TBasicAction = class(TComponent)
  private
    FActionComponent: TComponent;
    FOnExecute, FOnUpdate: TNotifyEvent;
  public
    function Execute: Boolean; dynamic;
    function Update: Boolean; virtual;
    function HandlesTarget(Target: TObject): Boolean; virtual;
    procedure ExecuteTarget(Target: TObject); virtual;
    procedure UpdateTarget(Target: TObject); virtual;
    property ActionComponent: TComponent read FActionComponent write FActionComponent;
    property OnExecute: TNotifyEvent read FOnExecute write FOnExecute;
    property OnUpdate: TNotifyEvent read FOnUpdate write FOnUpdate;
  end;
  TBasicActionClass = class of TBasicAction;

  {$I classes-filers.inc}

  TThread = class;
  TThreadExecuteHandler = TThreadMethod;
  TThreadReportStatus = procedure(const Status: string) of object;
  TThreadStatusNotifyEvent = procedure(Sender: TThread; const Status: string) of object;
  TThreadExecuteStatusHandler = procedure(Report: TThreadReportStatus) of object;
  TNotifyCallBack = procedure(Sender: TObject; Data: Pointer);
  TThreadStatusNotifyCallBack = procedure(Sender: TThread; Data: Pointer; const Status: string);
  TThreadExecuteCallBack = procedure(Data: Pointer);
  TThreadExecuteStatusCallBack = procedure(Data: Pointer; Report: TThreadReportStatus);

  { Code that runs beside the rest of the program. Override Execute. }
  TThread = class
  private
    FTerminated, FFinished, FSuspended, FFreeOnTerminate, FExternalThread: Boolean;
    FReturnValue: Integer;
    FPriority: TThreadPriority;
    FHandle, FThreadID: TThreadID;
    FFatalException: TObject;
    FOnTerminate: TNotifyEvent;
  protected
    procedure Execute; virtual; abstract;
    procedure DoTerminate; virtual;
    procedure TerminatedSet; virtual;
    procedure Synchronize(Method: TThreadMethod); overload;
    procedure Queue(Method: TThreadMethod); overload;
    procedure ForceQueue(Method: TThreadMethod); overload;
    property ReturnValue: Integer read FReturnValue write FReturnValue;
    property Terminated: Boolean read FTerminated;
  public
    constructor Create(CreateSuspended: Boolean; const StackSize: SizeUInt = DefaultStackSize);
    class function CreateAnonymousThread(Routine: TProcedure): TThread; static;
    class function CurrentThread: TThread; static;
    class function ProcessorCount: LongWord; static;
    class function GetTickCount64: QWord; static;
    class procedure Synchronize(Thread: TThread; Method: TThreadMethod); overload;
    class procedure Queue(Thread: TThread; Method: TThreadMethod); overload;
    class procedure Sleep(Milliseconds: Cardinal); static;
    class procedure Yield; static;
    class procedure ForceQueue(Thread: TThread; Method: TThreadMethod); overload; static;
    class procedure RemoveQueuedEvents(Thread: TThread; Method: TThreadMethod); overload; static;
    class procedure RemoveQueuedEvents(Thread: TThread); overload; static;
    class procedure RemoveQueuedEvents(Method: TThreadMethod); overload; static;
    class procedure NameThreadForDebugging(Name: string; Thread: TThreadID = TThreadID(-1)); static;
    class procedure SetReturnValue(Value: Integer); static;
    class procedure SpinWait(Count: LongWord); static;
    class function CheckTerminated: Boolean; static;
    class function IsSingleProcessor: Boolean; static;
    class function GetTickCount: LongWord; static;
    class function ExecuteInThread(Work: TThreadExecuteHandler; Done: TNotifyEvent = nil): TThread; overload; static;
    class function ExecuteInThread(Work: TThreadExecuteStatusHandler; Progress: TThreadStatusNotifyEvent;
      Done: TNotifyEvent = nil): TThread; overload; static;
    class function ExecuteInThread(Work: TThreadExecuteCallBack; Data: Pointer = nil;
      Done: TNotifyCallBack = nil): TThread; overload; static;
    class function ExecuteInThread(Work: TThreadExecuteStatusCallBack; Progress: TThreadStatusNotifyCallBack;
      Data: Pointer = nil; Done: TNotifyCallBack = nil): TThread; overload; static;
    procedure Start;
    procedure Resume;
    procedure Suspend;
    procedure Terminate;
    function WaitFor: Integer;
    property Finished: Boolean read FFinished;
    property ExternalThread: Boolean read FExternalThread;
    property Suspended: Boolean read FSuspended write FSuspended;
    property FreeOnTerminate: Boolean read FFreeOnTerminate write FFreeOnTerminate;
    property Priority: TThreadPriority read FPriority write FPriority;
    property Handle: TThreadID read FHandle;
    property ThreadID: TThreadID read FThreadID;
    property FatalException: TObject read FFatalException;
    property OnTerminate: TNotifyEvent read FOnTerminate write FOnTerminate;
  end;

var
  WakeMainThread, ApplicationHandleException: TNotifyEvent;
  ApplicationShowException: procedure(E: Exception) of object;
  GlobalNameSpace: IReadWriteSync;

function SmallPoint(X, Y: SmallInt): TSmallPoint;
function PointsEqual(const A, B: TPoint): Boolean;
function InvalidPoint(X, Y: Integer): Boolean; overload;
function InvalidPoint(const P: TPoint): Boolean; overload;
function Point(X, Y: Integer): TPoint;
function Rect(Left, Top, Right, Bottom: Integer): TRect;
function Bounds(Left, Top, Width, Height: Integer): TRect;
{ Splits a text at the separators and adds the pieces to a list. }
function ExtractStrings(Separators, WhiteSpace: TSysCharSet; Content: PChar; Strings: TStrings;
  AddEmptyStrings: Boolean = False): Integer;
function CheckSynchronize(Timeout: LongInt = 0): Boolean;
procedure RegisterClass(AClass: TPersistentClass);
procedure RegisterClasses(AClasses: array of TPersistentClass);
procedure RegisterClassAlias(AClass: TPersistentClass; const Name: string);
procedure UnRegisterClass(AClass: TPersistentClass);
procedure UnRegisterClasses(AClasses: array of TPersistentClass);
procedure RegisterNoIcon(ComponentClasses: array of TComponentClass);
procedure RegisterComponents(const Page: string; ComponentClasses: array of TComponentClass);
function FindClass(const AClassName: string): TPersistentClass;
function GetClass(const AClassName: string): TPersistentClass;
procedure BinToHex(Bytes, Digits: PChar; Count: Integer);
function HexToBin(Digits, Bytes: PChar; Count: Integer): Integer;
function LineStart(Buffer, Position: PChar): PChar;
function CollectionsEqual(A, B: TCollection): Boolean;
procedure RegisterIntegerConsts(TypeInfo: Pointer; Parse: TIdentToInt; Spell: TIntToIdent);
function IdentToInt(const Name: string; out Value: LongInt; const Map: array of TIdentMapEntry): Boolean;
function IntToIdent(Value: LongInt; var Name: string; const Map: array of TIdentMapEntry): Boolean;
function FindGlobalComponent(const Name: string): TComponent;
function FindNestedComponent(Root: TComponent; Path: string; GlobalSearch: Boolean = True): TComponent;
function InitInheritedComponent(Instance: TComponent; RootAncestor: TClass): Boolean;
function InitComponentRes(const Name: string; Instance: TComponent): Boolean;
function ReadComponentRes(const Name: string; Instance: TComponent): TComponent;
function ReadComponentResFile(const FileName: string; Instance: TComponent): TComponent;
procedure WriteComponentResFile(const FileName: string; Instance: TComponent);
procedure ObjectBinaryToText(Source, Dest: TStream; Encoding: TObjectTextEncoding = oteDFM);
procedure ObjectTextToBinary(Source, Dest: TStream);
procedure ObjectResourceToText(Source, Dest: TStream);
procedure ObjectTextToResource(Source, Dest: TStream);

implementation

end.
