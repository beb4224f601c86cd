{ The streams of Classes. }

{ A sequence of bytes that is read and written at a moving position. }
TStream = class(TObject)
protected
  function GetPosition: Int64; virtual;
  procedure SetPosition(const Value: Int64); virtual;
  function GetSize: Int64; virtual;
  procedure SetSize(NewSize: LongInt); virtual; overload;
  procedure SetSize(const NewSize: Int64); virtual; overload;
  procedure SetSize64(const NewSize: Int64); virtual;
  procedure InvalidSeek; virtual;
  procedure FakeSeekForward(Offset: Int64; const Origin: TSeekOrigin; Position: Int64);
  procedure ReadNotImplemented;
  procedure WriteNotImplemented;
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
  function ReadComponent(Instance: TComponent): TComponent;
  function ReadComponentRes(Instance: TComponent): TComponent;
  procedure WriteComponent(Instance: TComponent);
  procedure WriteComponentRes(const Name: string; Instance: TComponent);
  procedure WriteDescendent(Instance, Ancestor: TComponent);
  procedure WriteDescendentRes(const Name: string; Instance, Ancestor: TComponent);
  procedure ReadResHeader;
  procedure WriteResourceHeader(const Name: string; var Fixup: LongInt);
  procedure FixupResourceHeader(Fixup: LongInt);
  property Position: Int64 read GetPosition write SetPosition;
  property Size: Int64 read GetSize write SetSize64;
end;

IStreamPersist = interface
  ['{B8CD12A3-267A-11D4-83DA-00C04F60B2DD}']
  procedure LoadFromStream(Stream: TStream);
  procedure SaveToStream(Stream: TStream);
end;

{ The ancestor of streams that pass their bytes through another. }
TOwnerStream = class(TStream)
protected
  FSource: TStream;
  FOwner: Boolean;
public
  constructor Create(ASource: TStream);
  property Source: TStream read FSource;
  property SourceOwner: Boolean read FOwner write FOwner;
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
protected
  procedure SetPointer(Start: Pointer; ASize: PtrInt);
public
  procedure SaveToStream(Stream: TStream);
  procedure SaveToFile(const FileName: string);
  property Memory: Pointer read FMemory;
end;

{ A resource of the program as a stream. }
TResourceStream = class(TCustomMemoryStream)
  constructor Create(Module: HModule; const Name: string; Kind: PChar);
  constructor CreateFromID(Module: HModule; Number: Integer; Kind: PChar);
end;

{ A stream that keeps its bytes in memory. }
TMemoryStream = class(TCustomMemoryStream)
private
  FCapacity: PtrInt;
protected
  function Realloc(var NewCapacity: PtrInt): Pointer; virtual;
  property Capacity: PtrInt read FCapacity write FCapacity;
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
  FUnicodeDataString: UnicodeString;
  FEncoding: TEncoding;
  FOwnsEncoding: Boolean;
public
  constructor Create(const S: string = ''); overload;
  constructor Create(const S: string; AEncoding: TEncoding; AOwnsEncoding: Boolean = True); overload;
  constructor Create(const S: string; CodePage: Integer); overload;
  constructor CreateRaw(const S: RawByteString);
  function ReadAnsiString(Count: LongInt): AnsiString; overload;
  function ReadUnicodeString(Count: LongInt): UnicodeString;
  procedure WriteUnicodeString(const S: UnicodeString);
  function ReadString(Count: LongInt): string;
  procedure WriteString(const S: string);
  property DataString: string read FDataString;
  property UnicodeDataString: UnicodeString read FUnicodeDataString;
  property Encoding: TEncoding read FEncoding;
  property OwnsEncoding: Boolean read FOwnsEncoding;
end;

TRawByteStringStream = class(TBytesStream)
  constructor Create(const S: RawByteString); overload;
  function DataString: RawByteString;
  function ReadString(Count: LongInt): RawByteString;
  procedure WriteString(const S: RawByteString);
end;
