{ How generic collections compare their items. }
unit System.Generics.Defaults;

interface

type
  IComparer<T> = interface
    { Negative, zero or positive as Left comes before, equals or comes after Right. }
    function Compare(const Left, Right: T): Integer;
  end;

  IEqualityComparer<T> = interface
    function Equals(const Left, Right: T): Boolean;
    function GetHashCode(const Value: T): Integer;
  end;

  TComparison<T> = reference to function(const Left, Right: T): Integer;
  TEqualityComparison<T> = reference to function(const Left, Right: T): Boolean;
  THasher<T> = reference to function(const Value: T): Integer;

  TComparer<T> = class(TInterfacedObject, IComparer<T>)
    class function Default: IComparer<T>; static;
    class function Construct(const Comparison: TComparison<T>): IComparer<T>; static;
    function Compare(const Left, Right: T): Integer; virtual; abstract;
  end;

  TEqualityComparer<T> = class(TInterfacedObject, IEqualityComparer<T>)
    class function Default: IEqualityComparer<T>; static;
    class function Construct(const Comparison: TEqualityComparison<T>;
      const Hasher: THasher<T>): IEqualityComparer<T>; static;
    function Equals(const Left, Right: T): Boolean; reintroduce; overload; virtual; abstract;
    function GetHashCode(const Value: T): Integer; reintroduce; overload; virtual; abstract;
  end;

  TDelegatedComparer<T> = class(TComparer<T>)
    constructor Create(const Comparison: TComparison<T>);
    function Compare(const Left, Right: T): Integer; override;
  end;

  TDelegatedEqualityComparer<T> = class(TEqualityComparer<T>)
    constructor Create(const Comparison: TEqualityComparison<T>; const Hasher: THasher<T>);
    function Equals(const Left, Right: T): Boolean; overload; override;
    function GetHashCode(const Value: T): Integer; overload; override;
  end;

  TSingletonImplementation = TNoRefCountObject;

  TCustomComparer<T> = class(TSingletonImplementation, IComparer<T>, IEqualityComparer<T>)
    function Compare(const Left, Right: T): Integer; virtual;
    function Equals(const Left, Right: T): Boolean; reintroduce; overload; virtual;
    function GetHashCode(const Value: T): Integer; reintroduce; overload; virtual;
  end;

  TStringComparer = class(TCustomComparer<string>)
    class function Ordinal: TStringComparer;
  end;

  { Compares strings whatever their case. }
  TIStringComparer = class(TCustomComparer<string>)
    class function Ordinal: TStringComparer;
  end;

  TOrdinalIStringComparer = class(TStringComparer);

function BobJenkinsHash(const Data; Size, Seed: Integer): Integer;
function BinaryCompare(const Left, Right: Pointer; Size: Integer): Integer;

implementation

end.
