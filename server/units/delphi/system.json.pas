{ JSON values, and their text. }
unit System.JSON;

interface

uses System.SysUtils, System.Generics.Collections;

type
  EJSONException = class(Exception);
  EJSONParseException = class(EJSONException);

  TJSONAncestor = class abstract
    function Value: string; virtual;
    function ToJSON: string; overload;
    function Format(Indentation: Integer = 4): string; overload;
    function Clone: TJSONAncestor; virtual;
    function EstimatedByteSize: Integer; virtual;
    property Null: Boolean readonly;
    property Owned: Boolean;
  end;

  TJSONValue = class abstract(TJSONAncestor)
    class function ParseJSONValue(const Data: string; UseBool: Boolean = False; Raises: Boolean = False): TJSONValue;
      overload; static;
    class function ParseJSONValue(const Data: TArray<Byte>; const Offset: Integer;
      IsUTF8: Boolean = True): TJSONValue; overload; static;
    function FindValue(const Path: string): TJSONValue;
    function TryGetValue<T>(out AValue: T): Boolean; overload;
    function TryGetValue<T>(const Path: string; out AValue: T): Boolean; overload;
    function GetValue<T>(const Path: string = ''): T; overload;
    function GetValue<T>(const Path: string; Default: T): T; overload;
    function AsType<T>: T;
    property P[const Path: string]: TJSONValue readonly;
    property A[const Index: Integer]: TJSONValue readonly;
  end;

  TJSONString = class(TJSONValue)
    constructor Create; overload;
    constructor Create(const Value: string); overload;
  end;

  TJSONNumber = class(TJSONString)
    constructor Create(const Value: Double); overload;
    constructor Create(const Value: Integer); overload;
    constructor Create(const Value: Int64); overload;
    property AsDouble: Double readonly;
    property AsInt: Integer readonly;
    property AsInt64: Int64 readonly;
  end;

  TJSONBool = class(TJSONValue)
    constructor Create(AValue: Boolean); overload;
    property AsBoolean: Boolean readonly;
  end;

  TJSONTrue = class(TJSONBool)
    constructor Create;
  end;

  TJSONFalse = class(TJSONBool)
    constructor Create;
  end;

  TJSONNull = class(TJSONValue);

  TJSONPair = class(TJSONAncestor)
    constructor Create(const Name: TJSONString; const Value: TJSONValue); overload;
    constructor Create(const Name: string; const Value: TJSONValue); overload;
    constructor Create(const Name: string; const Value: string); overload;
    constructor Create(const Name: string; const Value: Int64); overload;
    constructor Create(const Name: string; const Value: Double); overload;
    constructor Create(const Name: string; const Value: Boolean); overload;
    property JsonString: TJSONString;
    property JsonValue: TJSONValue;
  end;

  TJSONObject = class(TJSONValue)
    type TEnumerator = class function MoveNext: Boolean; property Current: TJSONPair readonly; end;
  public
    constructor Create; overload;
    constructor Create(const Pair: TJSONPair); overload;
    function AddPair(const Pair: TJSONPair): TJSONObject; overload;
    function AddPair(const Name: TJSONString; const Value: TJSONValue): TJSONObject; overload;
    function AddPair(const Name: string; const Value: TJSONValue): TJSONObject; overload;
    function AddPair(const Name: string; const Value: string): TJSONObject; overload;
    function AddPair(const Name: string; const Value: Integer): TJSONObject; overload;
    function AddPair(const Name: string; const Value: Int64): TJSONObject; overload;
    function AddPair(const Name: string; const Value: Double): TJSONObject; overload;
    function AddPair(const Name: string; const Value: Boolean): TJSONObject; overload;
    function RemovePair(const Name: string): TJSONPair;
    function Get(const Name: string): TJSONPair; overload;
    function Get(const Index: Integer): TJSONPair; overload;
    function GetValue(const Name: string): TJSONValue; overload;
    function GetEnumerator: TEnumerator;
    property Count: Integer readonly;
    property Size: Integer readonly;
    property Pairs[const Index: Integer]: TJSONPair readonly;
    property Values[const Name: string]: TJSONValue readonly;
  end;

  TJSONArray = class(TJSONValue)
    type TEnumerator = class function MoveNext: Boolean; property Current: TJSONValue readonly; end;
  public
    constructor Create; overload;
    constructor Create(const First: TJSONValue); overload;
    procedure AddElement(const Element: TJSONValue);
    function Add(const Element: string): TJSONArray; overload;
    function Add(const Element: Integer): TJSONArray; overload;
    function Add(const Element: Int64): TJSONArray; overload;
    function Add(const Element: Double): TJSONArray; overload;
    function Add(const Element: Boolean): TJSONArray; overload;
    function Add(const Element: TJSONObject): TJSONArray; overload;
    function Add(const Element: TJSONArray): TJSONArray; overload;
    function Remove(Index: Integer): TJSONValue;
    function Get(Index: Integer): TJSONValue;
    function GetEnumerator: TEnumerator;
    property Count: Integer readonly;
    property Size: Integer readonly;
    property Items[const Index: Integer]: TJSONValue readonly; default;
  end;

implementation

end.
