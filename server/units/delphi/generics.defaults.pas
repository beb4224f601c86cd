{ How generic collections compare their items. }
unit Generics.Defaults;

{$mode delphi}

interface

{$I generic-defaults.inc}

  TDelegatedComparer<T> = class(TComparer<T>)
    constructor Create(const Comparison: TComparison<T>);
    function Compare(const Left, Right: T): Integer; override;
  end;

  TDelegatedEqualityComparer<T> = class(TEqualityComparer<T>)
    constructor Create(const Comparison: TEqualityComparison<T>; const Hasher: THasher<T>);
    function Equals(const Left, Right: T): Boolean; override;
    function GetHashCode(const Value: T): Integer; override;
  end;

  { Implements interfaces without counting references. }
  TSingletonImplementation = class(TInterfacedObject);

  TCustomComparer<T> = class(TSingletonImplementation, IComparer<T>, IEqualityComparer<T>)
    function Compare(const Left, Right: T): Integer; virtual; abstract;
    function Equals(const Left, Right: T): Boolean; reintroduce; overload; virtual; abstract;
    function GetHashCode(const Value: T): Integer; reintroduce; overload; virtual; abstract;
  end;

  TStringComparer = class(TCustomComparer<string>)
    class function Ordinal: TStringComparer;
  end;

  { Compares strings whatever their case. }
  TIStringComparer = class(TCustomComparer<string>)
    class function Ordinal: TStringComparer;
  end;

function BobJenkinsHash(const Data; Size, Seed: Integer): Integer;

implementation

end.
