{ Turbo Pascal's ready-made objects: streams, collections and rectangles. }
unit Objects;

{$mode fpc}

interface

const
  stOk = 0; stError = -1; stInitError = -2; stReadError = -3; stWriteError = -4; stGetError = -5; stPutError = -6;
  stSeekError = -7; stOpenError = -8;
  stCreate = $3C00; stOpenRead = $3D00; stOpenWrite = $3D01; stOpen = $3D02;
  coIndexError = -1; coOverflow = -2;
  MaxBytes = $200000;
  MaxWords = MaxBytes div SizeOf(Word);
  MaxPtrs = MaxBytes div SizeOf(Pointer);
  MaxCollectionSize = MaxPtrs;

type
  Sw_Word = Cardinal;
  Sw_Integer = LongInt;
  PString = PShortString;
  FNameStr = string;
  AsciiZ = array[0..255] of Char;
  TCharSet = set of Char; PCharSet = ^TCharSet;
  TByteArray = array[0..MaxBytes - 1] of Byte; PByteArray = ^TByteArray;
  TWordArray = array[0..MaxWords - 1] of Word; PWordArray = ^TWordArray;
  TPointerArray = array[0..MaxPtrs - 1] of Pointer; PPointerArray = ^TPointerArray;
  TItemList = array[0..MaxCollectionSize - 1] of Pointer; PItemList = ^TItemList;
  WordRec = packed record
    Lo, Hi: Byte;
  end;
  LongRec = packed record
    Lo, Hi: Word;
  end;
  PtrRec = packed record
    Ofs, Seg: Word;
  end;

  PStreamRec = ^TStreamRec;
  { Tells streams how to load and store one type of object. Pass it to RegisterType. }
  TStreamRec = packed record
    ObjType: Sw_Word;
    VmtLink: Pointer;
    Load, Store: CodePointer;
    Next: PStreamRec;
  end;

  PPoint = ^TPoint;
  TPoint = object
    X, Y: Sw_Integer;
  end;

  PRect = ^TRect;
  { A rectangle from its top left corner A to its bottom right corner B. }
  TRect = object
    A, B: TPoint;
    procedure Assign(Left, Top, Right, Bottom: Sw_Integer);
    procedure Copy(Other: TRect);
    procedure Move(DX, DY: Sw_Integer);
    procedure Grow(DX, DY: Sw_Integer);
    procedure Intersect(Other: TRect);
    procedure Union(Other: TRect);
    function Contains(Point: TPoint): Boolean;
    function Equals(Other: TRect): Boolean;
    function Empty: Boolean;
  end;

  PObject = ^TObject;
  { The ancestor of this unit's objects. }
  TObject = object
    constructor Init;
    destructor Done; virtual;
    { Calls Done and gives the object's memory back. }
    procedure Free;
    function Is_Object(Vmt: Pointer): Boolean;
  end;

  PStream = ^TStream;
  { Bytes that are read and written at a moving position. Status is stOk until something fails. }
  TStream = object(TObject)
    Status, ErrorInfo: Integer;
    StreamSize, Position: LongInt;
    TPCompatible: Boolean;
    procedure Open(Mode: Word); virtual;
    procedure Close; virtual;
    procedure Read(var Buffer; Count: LongInt); virtual;
    procedure Write(var Buffer; Count: LongInt); virtual;
    function Get: PObject;
    procedure Put(Item: PObject);
    function ReadStr: PString;
    procedure WriteStr(S: PString);
    function StrRead: PChar;
    procedure StrWrite(S: PChar);
    procedure CopyFrom(var Source: TStream; Count: LongInt);
    function GetPos: LongInt; virtual;
    function GetSize: LongInt; virtual;
    procedure Seek(Offset: LongInt); virtual;
    procedure Truncate; virtual;
    procedure Flush; virtual;
    procedure Error(Code, Info: Integer); virtual;
    { Forgets an error, so that the stream works again. }
    procedure Reset;
  end;

  PDosStream = ^TDosStream;
  { A file as a stream. }
  TDosStream = object(TStream)
    Handle: THandle;
    FName: AsciiZ;
    { Mode is stCreate, stOpenRead, stOpenWrite or stOpen. }
    constructor Init(Path: FNameStr; Mode: Word);
  end;

  PBufStream = ^TBufStream;
  { A file as a stream, with a buffer. }
  TBufStream = object(TDosStream)
    LastMode: Byte;
    BufSize, BufPtr, BufEnd: LongInt;
    Buffer: PByteArray;
    constructor Init(Path: FNameStr; Mode, BufferSize: Word);
  end;

  PMemoryStream = ^TMemoryStream;
  TMemoryStream = object(TStream)
    BlkCount, MemSize: LongInt;
    BlkSize: Word;
    BlkList: PPointerArray;
    constructor Init(InitialSize: LongInt; BlockSize: Word);
  end;

  PCollection = ^TCollection;
  { A growing list of pointers, indexed from 0. }
  TCollection = object(TObject)
    Items: PItemList;
    Count, Limit, Delta: Sw_Integer;
    constructor Init(Capacity, Growth: Sw_Integer);
    constructor Load(var Stream: TStream);
    procedure Store(var Stream: TStream);
    { The item with this index. }
    function At(Index: Sw_Integer): Pointer;
    procedure AtPut(Index: Sw_Integer; Item: Pointer);
    procedure AtInsert(Index: Sw_Integer; Item: Pointer);
    procedure AtDelete(Index: Sw_Integer);
    procedure AtFree(Index: Sw_Integer);
    function IndexOf(Item: Pointer): Sw_Integer; virtual;
    procedure Insert(Item: Pointer); virtual;
    { Takes the item out of the list. }
    procedure Delete(Item: Pointer);
    procedure DeleteAll;
    { Takes the item out of the list and disposes of it. }
    procedure Free(Item: Pointer);
    procedure FreeAll;
    procedure FreeItem(Item: Pointer); virtual;
    { Calls a local procedure, given by its address, with each item. }
    procedure ForEach(Routine: CodePointer);
    function FirstThat(Condition: CodePointer): Pointer;
    function LastThat(Condition: CodePointer): Pointer;
    procedure Pack;
    procedure SetLimit(Capacity: Sw_Integer); virtual;
    procedure Error(Code, Info: Integer); virtual;
    function GetItem(var Stream: TStream): Pointer; virtual;
    procedure PutItem(var Stream: TStream; Item: Pointer); virtual;
  end;

  PSortedCollection = ^TSortedCollection;
  { A collection that keeps itself in order. Override Compare. }
  TSortedCollection = object(TCollection)
    Duplicates: Boolean;
    function Compare(A, B: Pointer): Sw_Integer; virtual;
    function KeyOf(Item: Pointer): Pointer; virtual;
    function Search(Key: Pointer; var Index: Sw_Integer): Boolean; virtual;
  end;

  PStringCollection = ^TStringCollection;
  { A sorted collection of strings made by NewStr. }
  TStringCollection = object(TSortedCollection)
  end;
  PStrCollection = ^TStrCollection;
  TStrCollection = object(TSortedCollection)
  end;
  PUnSortedStrCollection = ^TUnSortedStrCollection;
  TUnSortedStrCollection = object(TStringCollection)
  end;
  PResourceCollection = ^TResourceCollection;
  TResourceCollection = object(TStringCollection)
  end;

  PResourceFile = ^TResourceFile;
  { Objects kept in a stream under names. }
  TResourceFile = object(TObject)
    Stream: PStream;
    Modified: Boolean;
    constructor Init(Source: PStream);
    function Count: Sw_Integer;
    function KeyAt(Index: Sw_Integer): string;
    function Get(Name: string): PObject;
    procedure Put(Item: PObject; Name: string);
    procedure Delete(Name: string);
    procedure Flush;
    function SwitchTo(Target: PStream; Compact: Boolean): PStream;
  end;

  PStringList = ^TStringList;
  TStringList = object(TObject)
    constructor Load(var Stream: TStream);
    function Get(Number: Sw_Word): string;
  end;
  PStrListMaker = ^TStrListMaker;
  TStrListMaker = object(TObject)
    constructor Init(TextSize, IndexSize: Sw_Word);
    procedure Put(Number: Sw_Word; S: string);
    procedure Store(var Stream: TStream);
  end;

var
  StreamError: CodePointer;
  RCollection, RStrCollection, RStringCollection, RStringList, RStrListMaker: TStreamRec;

{ A copy of the string on the heap; nil for an empty one. Give it back with DisposeStr. }
function NewStr(const S: string): PString;
procedure DisposeStr(S: PString);
procedure SetStr(var Target: PString; const S: string);
{ Stops the program with error 211. It is the body of a method that descendants must override. }
procedure Abstract;
procedure RegisterType(var Registration: TStreamRec);
procedure RegisterObjects;
function LongMul(A, B: Integer): LongInt;
function LongDiv(A: LongInt; B: Integer): Integer;

implementation

end.
