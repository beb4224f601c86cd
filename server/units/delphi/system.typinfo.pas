{ Type information at run time. }
unit System.TypInfo;

interface

uses System.SysUtils;

type
  TTypeKind = System.TTypeKind;
  TTypeKinds = set of TTypeKind;
  TOrdType = (otSByte, otUByte, otSWord, otUWord, otSLong, otULong);
  TFloatType = (ftSingle, ftDouble, ftExtended, ftComp, ftCurr);
  TMemberVisibility = (mvPrivate, mvProtected, mvPublic, mvPublished);
  TMethodKind = (mkProcedure, mkFunction, mkConstructor, mkDestructor, mkClassProcedure, mkClassFunction,
    mkClassConstructor, mkClassDestructor, mkOperatorOverload, mkSafeProcedure, mkSafeFunction);
  TParamFlag = (pfVar, pfConst, pfArray, pfAddress, pfReference, pfOut, pfResult);
  TParamFlags = set of TParamFlag;
  TIntfFlag = (ifHasGuid, ifDispInterface, ifDispatch);
  TIntfFlags = set of TIntfFlag;
  TIntfFlagsBase = TIntfFlags;
  TCallConv = (ccReg, ccCdecl, ccPascal, ccStdCall, ccSafeCall);
  TIntegerSet = set of 0..31;
  TSymbolName = ShortString;
  EPropertyError = class(Exception);
  EPropertyConvertError = class(Exception);

  PTypeInfo = ^TTypeInfo;
  PPTypeInfo = ^PTypeInfo;
  PTypeData = ^TTypeData;
  PPropInfo = ^TPropInfo;
  PPropList = ^TPropList;
  PPropData = ^TPropData;
  PArrayTypeData = ^TArrayTypeData;

  TTypeInfoFieldAccessor = record
    procedure SetData(const Data: PByte);
    function UTF8Length: Integer;
    function ToString: string;
    function ToShortUTF8String: ShortString;
    function Tail: PByte;
  end;

  TTypeInfo = record
    Kind: TTypeKind;
    Name: TSymbolName;
    function NameFld: TTypeInfoFieldAccessor;
    function TypeData: PTypeData;
  end;

  TArrayTypeData = record
    Size, ElCount: Integer;
    ElType: PPTypeInfo;
    DimCount: Byte;
    Dims: array[0..255] of PPTypeInfo;
  end;

  TPropData = record
    PropCount: Word;
    PropList: record end;
  end;

  { Which fields hold anything depends on the kind of the type. }
  TTypeData = record
    CodePage: Word;
    OrdType: TOrdType;
    MinValue, MaxValue: Integer;
    MinInt64Value, MaxInt64Value: Int64;
    BaseType, CompType, ParentInfo, IntfParent, elType, elType2, InstanceType, RefType: PPTypeInfo;
    NameList, UnitName, IntfUnit, DynUnitName: TSymbolName;
    FloatType: TFloatType;
    MaxLength, ParamCount, SetTypeOrSize: Byte;
    ClassType: TClass;
    PropCount: SmallInt;
    MethodKind: TMethodKind;
    ParamList: array[0..1023] of AnsiChar;
    IntfFlags: TIntfFlags;
    Guid: TGUID;
    elSize, varType, RecSize, ManagedFldCount: Integer;
    ArrayData: TArrayTypeData;
    function DynArrElType: PPTypeInfo;
    function PropData: PPropData;
    function NameListFld: TTypeInfoFieldAccessor;
    function UnitNameFld: TTypeInfoFieldAccessor;
    function IntfUnitFld: TTypeInfoFieldAccessor;
  end;

  TPropInfo = record
    PropType: PPTypeInfo;
    GetProc, SetProc, StoredProc: Pointer;
    Index, Default: Integer;
    NameIndex: SmallInt;
    Name: TSymbolName;
    function NameFld: TTypeInfoFieldAccessor;
  end;
  TPropList = array[0..16379] of PPropInfo;

const
  tkAny = [Low(TTypeKind)..High(TTypeKind)];
  tkMethods = [tkMethod];
  tkProperties = tkAny - tkMethods - [tkUnknown];

var
  BooleanIdents: array[Boolean] of string;
  DotSep: string;

function GetTypeName(TypeInfo: PTypeInfo): string;
function GetTypeData(TypeInfo: PTypeInfo): PTypeData;
{ The name of a member of an enumeration. }
function GetEnumName(TypeInfo: PTypeInfo; Value: Integer): string;
{ The ordinal value of a member of an enumeration, or -1. }
function GetEnumValue(TypeInfo: PTypeInfo; const Name: string): Integer;
function GetSetElementName(TypeInfo: PTypeInfo; Value: Integer): string;
function GetSetElementValue(TypeInfo: PTypeInfo; const Name: string): Integer;
function GetPropName(PropInfo: PPropInfo): string;
function SizeOfSet(TypeInfo: PTypeInfo): Integer;
function IsManaged(TypeInfo: PTypeInfo): Boolean;
function HasWeakRef(TypeInfo: PTypeInfo): Boolean;
procedure GetPropInfos(TypeInfo: PTypeInfo; PropList: PPropList);
procedure SortPropList(PropList: PPropList; PropCount: Integer);
function GetPropList(TypeInfo: PTypeInfo; Kinds: TTypeKinds; PropList: PPropList;
  Sorted: Boolean = True): Integer; overload;
function GetPropList(TypeInfo: PTypeInfo; out PropList: PPropList): Integer; overload;
function GetPropList(Instance: TObject; out PropList: PPropList): Integer; overload;
function GetObjectPropClass(PropInfo: PPropInfo): TClass; overload;
function GetPropInfo(TypeInfo: PTypeInfo; const PropName: string; Kinds: TTypeKinds = []): PPropInfo; overload;
function GetPropInfo(Instance: TObject; const PropName: string; Kinds: TTypeKinds = []): PPropInfo; overload;
function IsPublishedProp(Instance: TObject; const PropName: string): Boolean; overload;
function PropType(Instance: TObject; const PropName: string): TTypeKind; overload;
function PropIsType(Instance: TObject; const PropName: string; Kind: TTypeKind): Boolean; overload;
function GetPropInfo(AClass: TClass; const PropName: string; Kinds: TTypeKinds = []): PPropInfo; overload;
function IsPublishedProp(AClass: TClass; const PropName: string): Boolean; overload;
function PropType(AClass: TClass; const PropName: string): TTypeKind; overload;
function PropIsType(AClass: TClass; const PropName: string; Kind: TTypeKind): Boolean; overload;
function SetToString(PropInfo: PPropInfo; Value: Integer; Brackets: Boolean = False): string; overload;
function SetToString(PropInfo: PPropInfo; Value: Pointer; Brackets: Boolean = False): string; overload;
function StringToSet(PropInfo: PPropInfo; const Value: string): Integer; overload;
procedure StringToSet(PropInfo: PPropInfo; const Value: string; Target: Pointer); overload;
function SetToString(TypeInfo: PTypeInfo; Value: Integer; Brackets: Boolean = False): string; overload;
function SetToString(TypeInfo: PTypeInfo; Value: Pointer; Brackets: Boolean = False): string; overload;
function StringToSet(TypeInfo: PTypeInfo; const Value: string): Integer; overload;
procedure StringToSet(TypeInfo: PTypeInfo; const Value: string; Target: Pointer); overload;
function GetOrdProp(Instance: TObject; const PropName: string): NativeInt; overload;
procedure SetOrdProp(Instance: TObject; const PropName: string; const Value: NativeInt); overload;
function GetOrdProp(Instance: TObject; PropInfo: PPropInfo): NativeInt; overload;
procedure SetOrdProp(Instance: TObject; PropInfo: PPropInfo; const Value: NativeInt); overload;
function GetEnumProp(Instance: TObject; const PropName: string): string; overload;
procedure SetEnumProp(Instance: TObject; const PropName: string; const Value: string); overload;
function GetEnumProp(Instance: TObject; PropInfo: PPropInfo): string; overload;
procedure SetEnumProp(Instance: TObject; PropInfo: PPropInfo; const Value: string); overload;
function GetSetProp(Instance: TObject; const PropName: string; Brackets: Boolean = False): string; overload;
procedure SetSetProp(Instance: TObject; const PropName: string; const Value: string); overload;
function GetSetProp(Instance: TObject; PropInfo: PPropInfo; Brackets: Boolean = False): string; overload;
procedure SetSetProp(Instance: TObject; PropInfo: PPropInfo; const Value: string); overload;
function GetStrProp(Instance: TObject; const PropName: string): string; overload;
procedure SetStrProp(Instance: TObject; const PropName: string; const Value: string); overload;
function GetStrProp(Instance: TObject; PropInfo: PPropInfo): string; overload;
procedure SetStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: string); overload;
function GetAnsiStrProp(Instance: TObject; const PropName: string): AnsiString; overload;
procedure SetAnsiStrProp(Instance: TObject; const PropName: string; const Value: AnsiString); overload;
function GetAnsiStrProp(Instance: TObject; PropInfo: PPropInfo): AnsiString; overload;
procedure SetAnsiStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: AnsiString); overload;
function GetWideStrProp(Instance: TObject; const PropName: string): WideString; overload;
procedure SetWideStrProp(Instance: TObject; const PropName: string; const Value: WideString); overload;
function GetWideStrProp(Instance: TObject; PropInfo: PPropInfo): WideString; overload;
procedure SetWideStrProp(Instance: TObject; PropInfo: PPropInfo; const Value: WideString); overload;
function GetFloatProp(Instance: TObject; const PropName: string): Extended; overload;
procedure SetFloatProp(Instance: TObject; const PropName: string; const Value: Extended); overload;
function GetFloatProp(Instance: TObject; PropInfo: PPropInfo): Extended; overload;
procedure SetFloatProp(Instance: TObject; PropInfo: PPropInfo; const Value: Extended); overload;
function GetVariantProp(Instance: TObject; const PropName: string): Variant; overload;
procedure SetVariantProp(Instance: TObject; const PropName: string; const Value: Variant); overload;
function GetVariantProp(Instance: TObject; PropInfo: PPropInfo): Variant; overload;
procedure SetVariantProp(Instance: TObject; PropInfo: PPropInfo; const Value: Variant); overload;
function GetMethodProp(Instance: TObject; const PropName: string): TMethod; overload;
procedure SetMethodProp(Instance: TObject; const PropName: string; const Value: TMethod); overload;
function GetMethodProp(Instance: TObject; PropInfo: PPropInfo): TMethod; overload;
procedure SetMethodProp(Instance: TObject; PropInfo: PPropInfo; const Value: TMethod); overload;
function GetInt64Prop(Instance: TObject; const PropName: string): Int64; overload;
procedure SetInt64Prop(Instance: TObject; const PropName: string; const Value: Int64); overload;
function GetInt64Prop(Instance: TObject; PropInfo: PPropInfo): Int64; overload;
procedure SetInt64Prop(Instance: TObject; PropInfo: PPropInfo; const Value: Int64); overload;
function GetInterfaceProp(Instance: TObject; const PropName: string): IInterface; overload;
procedure SetInterfaceProp(Instance: TObject; const PropName: string; const Value: IInterface); overload;
function GetInterfaceProp(Instance: TObject; PropInfo: PPropInfo): IInterface; overload;
procedure SetInterfaceProp(Instance: TObject; PropInfo: PPropInfo; const Value: IInterface); overload;
function GetDynArrayProp(Instance: TObject; const PropName: string): Pointer; overload;
procedure SetDynArrayProp(Instance: TObject; const PropName: string; const Value: Pointer); overload;
function GetDynArrayProp(Instance: TObject; PropInfo: PPropInfo): Pointer; overload;
procedure SetDynArrayProp(Instance: TObject; PropInfo: PPropInfo; const Value: Pointer); overload;
function GetObjectProp(Instance: TObject; const PropName: string; MinClass: TClass = nil): TObject; overload;
procedure SetObjectProp(Instance: TObject; const PropName: string; Value: TObject; Validate: Boolean = True); overload;
function GetObjectPropClass(Instance: TObject; const PropName: string): TClass; overload;
function GetPropValue(Instance: TObject; const PropName: string; PreferStrings: Boolean = True): Variant; overload;
procedure SetPropValue(Instance: TObject; const PropName: string; const Value: Variant); overload;
function IsStoredProp(Instance: TObject; const PropName: string): Boolean; overload;
function GetObjectProp(Instance: TObject; PropInfo: PPropInfo; MinClass: TClass = nil): TObject; overload;
procedure SetObjectProp(Instance: TObject; PropInfo: PPropInfo; Value: TObject; Validate: Boolean = True); overload;
function GetObjectPropClass(Instance: TObject; PropInfo: PPropInfo): TClass; overload;
function GetPropValue(Instance: TObject; PropInfo: PPropInfo; PreferStrings: Boolean = True): Variant; overload;
procedure SetPropValue(Instance: TObject; PropInfo: PPropInfo; const Value: Variant); overload;
function IsStoredProp(Instance: TObject; PropInfo: PPropInfo): Boolean; overload;

implementation

end.
