{ Generics.Defaults, as Free Pascal has it and, where FPC is not defined, as Delphi has it. }
type
  IComparer<T> = interface
    { Negative, zero or positive as Left comes before, equals or comes after Right. }
    function Compare({$I item-parameter.inc} Left, Right: T): Integer;
  end;

  IEqualityComparer<T> = interface
    function Equals({$I item-parameter.inc} Left, Right: T): Boolean;
    function GetHashCode({$I item-parameter.inc} Value: T): {$ifdef FPC}UInt32{$else}Integer{$endif};
  end;

{$ifdef FPC}
  TOnComparison<T> = function(constref Left, Right: T): Integer of object;
  TComparisonFunc<T> = function(constref Left, Right: T): Integer;
  TEqualityComparisonFunc<T> = function(constref Left, Right: T): Boolean;
  THasherFunc<T> = function(constref Value: T): UInt32;
{$else}
  TComparison<T> = reference to function(const Left, Right: T): Integer;
  TEqualityComparison<T> = reference to function(const Left, Right: T): Boolean;
  THasher<T> = reference to function(const Value: T): Integer;
{$endif}

  TComparer<T> = class(TInterfacedObject, IComparer<T>)
  public
    { The natural order of the type. }
    class function Default: IComparer<T>; static;
{$ifdef FPC}
    class function Construct(const Comparison: TOnComparison<T>): IComparer<T>; overload;
    class function Construct(const Comparison: TComparisonFunc<T>): IComparer<T>; overload;
{$else}
    class function Construct(const Comparison: TComparison<T>): IComparer<T>;
{$endif}
    function Compare({$I item-parameter.inc} Left, Right: T): Integer; virtual; abstract;
  end;

  TEqualityComparer<T> = class(TInterfacedObject, IEqualityComparer<T>)
  public
    class function Default: IEqualityComparer<T>; static;
{$ifdef FPC}
    class function Construct(const Comparison: TEqualityComparisonFunc<T>;
      const Hasher: THasherFunc<T>): IEqualityComparer<T>;
{$else}
    class function Construct(const Comparison: TEqualityComparison<T>; const Hasher: THasher<T>): IEqualityComparer<T>;
{$endif}
    function Equals({$I item-parameter.inc} Left, Right: T): Boolean; reintroduce; virtual; abstract;
    function GetHashCode({$I item-parameter.inc} Value: T): {$ifdef FPC}UInt32{$else}Integer{$endif};
      reintroduce; virtual; abstract;
  end;
