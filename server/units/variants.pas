{ Routines for values whose type is known only when the program runs. }
unit Variants;

{$mode objfpc}{$H+}

interface

uses SysUtils;

type
  EVariantTypeCastError = class(EVariantError);
  EVariantInvalidOpError = class(EVariantError);

{ What the variant holds, such as varInteger. }
function VarType(const V: Variant): TVarType;
function VarAsType(const V: Variant; Kind: TVarType): Variant;
function VarIsType(const V: Variant; Kind: TVarType): Boolean;
function VarTypeAsText(const Kind: TVarType): string;
function VarIsEmpty(const V: Variant): Boolean;
function VarIsNull(const V: Variant): Boolean;
function VarIsClear(const V: Variant): Boolean;
function VarIsOrdinal(const V: Variant): Boolean;
function VarIsFloat(const V: Variant): Boolean;
function VarIsNumeric(const V: Variant): Boolean;
function VarIsStr(const V: Variant): Boolean;
function VarIsBool(const V: Variant): Boolean;
function VarIsArray(const V: Variant): Boolean;
{ The value as text; empty for Null. }
function VarToStr(const V: Variant): string;
function VarToStrDef(const V: Variant; const Default: string): string;
function VarToDateTime(const V: Variant): TDateTime;
function VarFromDateTime(const Value: TDateTime): Variant;
function VarSameValue(const A, B: Variant): Boolean;
function VarArrayCreate(const Bounds: array of SizeInt; Kind: TVarType): Variant;
function VarArrayOf(const Values: array of Variant): Variant;
function VarArrayDimCount(const V: Variant): LongInt;
function VarArrayLowBound(const V: Variant; Dimension: LongInt): LongInt;
function VarArrayHighBound(const V: Variant; Dimension: LongInt): LongInt;
procedure VarClear(var V: Variant);
function Null: Variant;
function Unassigned: Variant;

implementation

end.
