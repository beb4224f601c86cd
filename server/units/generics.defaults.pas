{ How generic collections compare their items. }
unit Generics.Defaults;

{$mode delphi}

interface

type
  IComparer<T> = interface
    { Negative, zero or positive as Left comes before, equals or comes after Right. }
    function Compare(constref Left, Right: T): Integer;
  end;

  IEqualityComparer<T> = interface
    function Equals(constref Left, Right: T): Boolean;
    function GetHashCode(constref Value: T): UInt32;
  end;

  TOnComparison<T> = function(constref Left, Right: T): Integer of object;
  TComparisonFunc<T> = function(constref Left, Right: T): Integer;
  TEqualityComparisonFunc<T> = function(constref Left, Right: T): Boolean;
  THasherFunc<T> = function(constref Value: T): UInt32;

  TComparer<T> = class(TInterfacedObject, IComparer<T>)
  public
    { The natural order of the type. }
    class function Default: IComparer<T>; static;
    class function Construct(const Comparison: TOnComparison<T>): IComparer<T>; overload;
    class function Construct(const Comparison: TComparisonFunc<T>): IComparer<T>; overload;
    function Compare(constref Left, Right: T): Integer; virtual; abstract;
  end;

  TEqualityComparer<T> = class(TInterfacedObject, IEqualityComparer<T>)
  public
    class function Default: IEqualityComparer<T>; static;
    class function Construct(const Comparison: TEqualityComparisonFunc<T>;
      const Hasher: THasherFunc<T>): IEqualityComparer<T>;
    function Equals(constref Left, Right: T): Boolean; reintroduce; virtual; abstract;
    function GetHashCode(constref Value: T): UInt32;
      reintroduce; virtual; abstract;
  end;

implementation

end.
