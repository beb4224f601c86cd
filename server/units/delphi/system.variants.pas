{ Routines for values whose type is known only at run time. }
unit System.Variants;

interface

uses System.SysUtils;

type
  EVariantInvalidOpError = class(EVariantError); EVariantTypeCastError = class(EVariantError);
    EVariantOverflowError = class(EVariantError); EVariantInvalidArgError = class(EVariantError);
    EVariantBadVarTypeError = class(EVariantError); EVariantBadIndexError = class(EVariantError);
  TVariantRelationship = (vrEqual, vrLessThan, vrGreaterThan, vrNotEqual);

var
  NullStrictConvert: Boolean;
  NullAsStringValue: string;

function Null: Variant;
function Unassigned: Variant;
function EmptyParam: OleVariant;
function VarType(const V: Variant): TVarType;
function VarAsType(const V: Variant; Kind: TVarType): Variant;
function VarIsType(const V: Variant; Kind: TVarType): Boolean; overload;
function VarIsType(const V: Variant; const Kinds: array of TVarType): Boolean; overload;
function VarIsByRef(const V: Variant): Boolean;
function VarIsEmpty(const V: Variant): Boolean;
function VarIsNull(const V: Variant): Boolean;
function VarIsClear(const V: Variant): Boolean;
function VarIsCustom(const V: Variant): Boolean;
function VarIsOrdinal(const V: Variant): Boolean;
function VarIsFloat(const V: Variant): Boolean;
function VarIsNumeric(const V: Variant): Boolean;
function VarIsStr(const V: Variant): Boolean;
function VarIsEmptyParam(const V: Variant): Boolean;
function VarIsError(const V: Variant): Boolean; overload;
function VarIsArray(const V: Variant): Boolean; overload;
function VarIsArray(const V: Variant; ResolveByRef: Boolean): Boolean; overload;
function VarToStr(const V: Variant): string;
function VarToWideStr(const V: Variant): string;
function VarToStrDef(const V: Variant; const Default: string): string;
function VarToWideStrDef(const V: Variant; const Default: string): string;
function VarToDateTime(const V: Variant): TDateTime;
function VarFromDateTime(const Value: TDateTime): Variant;
function VarSameValue(const A, B: Variant): Boolean;
function VarCompareValue(const A, B: Variant): TVariantRelationship;
function VarTypeAsText(const Kind: TVarType): string;
function FindVarData(const V: Variant): PVarData;
procedure VarCopyNoInd(var Dest: Variant; const Source: Variant);
function VarArrayCreate(const Bounds: array of Integer; Kind: TVarType): Variant;
function VarArrayOf(const Values: array of Variant): Variant;
function VarArrayDimCount(const A: Variant): Integer;
function VarArrayLowBound(const A: Variant; Dimension: Integer): Integer;
function VarArrayHighBound(const A: Variant; Dimension: Integer): Integer;
function VarArrayLock(const A: Variant): Pointer;
procedure VarArrayUnlock(const A: Variant);
function VarArrayGet(const A: Variant; const Indices: array of Integer): Variant;
procedure VarArrayPut(var A: Variant; const Value: Variant; const Indices: array of Integer);

implementation

end.
