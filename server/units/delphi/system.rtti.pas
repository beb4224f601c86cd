{ Types, members and values examined at run time. }
unit System.Rtti;

interface

uses System.SysUtils, System.TypInfo;

type
  EInsufficientRtti = class(Exception); EInvocationError = class(Exception); ENonPublicType = class(Exception);

  { A value of any type, with that type. }
  TValue = record
    class operator Implicit(const Value: string): TValue;
    class operator Implicit(const Value: Integer): TValue;
    class operator Implicit(const Value: Cardinal): TValue;
    class operator Implicit(const Value: Int64): TValue;
    class operator Implicit(const Value: UInt64): TValue;
    class operator Implicit(const Value: Single): TValue;
    class operator Implicit(const Value: Double): TValue;
    class operator Implicit(const Value: Extended): TValue;
    class operator Implicit(const Value: Currency): TValue;
    class operator Implicit(const Value: Boolean): TValue;
    class operator Implicit(const Value: TObject): TValue;
    class operator Implicit(const Value: TClass): TValue;
    class operator Implicit(const Value: TVarRec): TValue;
    class function From<T>(const Value: T): TValue; overload; static;
    class function FromVariant(const Value: Variant): TValue; static;
    class function FromOrdinal(Info: PTypeInfo; Value: Int64): TValue; static;
    class function FromArray(Info: PTypeInfo; const Values: array of TValue): TValue; static;
    class function FromVarRec(const Value: TVarRec): TValue; static;
    class procedure Make(Buffer: Pointer; Info: PTypeInfo; out Made: TValue); overload; static;
    class procedure Make(Value: NativeInt; Info: PTypeInfo; out Made: TValue); overload; static;
    function IsObject: Boolean;
    function IsObjectInstance: Boolean;
    function IsClass: Boolean;
    function IsOrdinal: Boolean;
    function IsArray: Boolean;
    function IsInstanceOf(AClass: TClass): Boolean;
    function AsObject: TObject;
    function AsClass: TClass;
    function AsOrdinal: Int64;
    function AsInt64: Int64;
    function TryAsOrdinal(out Value: Int64): Boolean;
    function IsType<T>(const EmptyAsAny: Boolean = True): Boolean; overload;
    function IsType(Info: PTypeInfo; const EmptyAsAny: Boolean = True): Boolean; overload;
    function AsType<T>(const EmptyAsAny: Boolean = True): T;
    function TryAsType<T>(out Value: T; const EmptyAsAny: Boolean = True): Boolean;
    function Cast<T>(const EmptyAsAny: Boolean = True): TValue; overload;
    function Cast(Info: PTypeInfo; const EmptyAsAny: Boolean = True): TValue; overload;
    function TryCast(Info: PTypeInfo; out Value: TValue; const EmptyAsAny: Boolean = True): Boolean;
    function AsInteger: Integer;
    function AsBoolean: Boolean;
    function AsExtended: Extended;
    function AsUInt64: UInt64;
    function AsInterface: IInterface;
    function AsString: string; overload;
    function ToString: string; overload;
    function AsVariant: Variant;
    function AsCurrency: Currency;
    function AsVarRec: TVarRec;
    function GetArrayLength: Integer;
    function GetArrayElement(Index: Integer): TValue;
    procedure SetArrayElement(Index: Integer; const Value: TValue);
    procedure ExtractRawData(Buffer: Pointer);
    procedure ExtractRawDataNoCopy(Buffer: Pointer);
    function GetReferenceToRawData: Pointer;
    function GetReferenceToRawArrayElement(Index: Integer): Pointer;
    property Kind: TTypeKind readonly;
    property TypeInfo: PTypeInfo readonly;
    property TypeData: PTypeData readonly;
    property IsEmpty: Boolean readonly;
    property DataSize: Integer readonly;
    class property Empty: TValue readonly;
  end;

  PValue = ^TValue; TRttiType = class; TRttiInstanceType = class; TRttiOrdinalType = class; TRttiRecordType = class;
    TRttiSetType = class;

  TRttiObject = class abstract
    function GetAttributes: TArray<TCustomAttribute>; virtual;
    function GetAttribute(AClass: TCustomAttributeClass): TCustomAttribute; overload;
    function GetAttribute<T: TCustomAttribute>: T; overload;
    function HasAttribute(AClass: TCustomAttributeClass): Boolean; overload;
    function HasAttribute<T: TCustomAttribute>: Boolean; overload;
    property Handle: Pointer readonly;
    property Parent: TRttiObject readonly;
  end;

  TRttiNamedObject = class(TRttiObject)
    function HasName(const AName: string): Boolean;
    property Name: string readonly;
  end;

  TRttiMember = class(TRttiNamedObject)
    property Parent: TRttiType readonly;
    property Visibility: TMemberVisibility readonly;
  end;

  TRttiDataMember = class(TRttiMember)
    function GetValue(Instance: Pointer): TValue;
    procedure SetValue(Instance: Pointer; const Value: TValue);
    property DataType: TRttiType readonly;
    property IsReadable: Boolean readonly;
    property IsWritable: Boolean readonly;
  end;

  TRttiField = class(TRttiDataMember)
    property FieldType: TRttiType readonly;
    property Offset: Integer readonly;
  end;

  TRttiProperty = class(TRttiDataMember)
    property PropertyType: TRttiType readonly;
  end;

  TRttiInstanceProperty = class(TRttiProperty)
    property Index: Integer readonly;
    property Default: Integer readonly;
    property NameIndex: SmallInt readonly;
    property PropInfo: PPropInfo readonly;
  end;

  TRttiParameter = class(TRttiNamedObject)
    property Flags: TParamFlags readonly;
    property ParamType: TRttiType readonly;
  end;

  TDispatchKind = (dkStatic, dkVtable, dkDynamic, dkMessage, dkInterface);

  TRttiMethod = class(TRttiMember)
    function Invoke(Instance: TObject; const Args: array of TValue): TValue; overload;
    function Invoke(Instance: TClass; const Args: array of TValue): TValue; overload;
    function Invoke(Instance: TValue; const Args: array of TValue): TValue; overload;
    function GetParameters: TArray<TRttiParameter>;
    property ReturnType: TRttiType readonly;
    property HasExtendedInfo: Boolean readonly;
    property IsConstructor: Boolean readonly;
    property IsDestructor: Boolean readonly;
    property IsClassMethod: Boolean readonly;
    property IsStatic: Boolean readonly;
    property MethodKind: TMethodKind readonly;
    property DispatchKind: TDispatchKind readonly;
    property CodeAddress: Pointer readonly;
    property VirtualIndex: SmallInt readonly;
    property CallingConvention: TCallConv readonly;
  end;

  TRttiIndexedProperty = class(TRttiMember)
    function GetValue(Instance: Pointer; const Args: array of TValue): TValue;
    procedure SetValue(Instance: Pointer; const Args: array of TValue; const Value: TValue);
    property PropertyType: TRttiType readonly;
    property ReadMethod: TRttiMethod readonly;
    property WriteMethod: TRttiMethod readonly;
    property IsReadable: Boolean readonly;
    property IsWritable: Boolean readonly;
    property IsDefault: Boolean readonly;
  end;

  TRttiType = class(TRttiNamedObject)
    function GetMethods: TArray<TRttiMethod>; overload;
    function GetMethods(const AName: string): TArray<TRttiMethod>; overload;
    function GetDeclaredMethods: TArray<TRttiMethod>;
    function GetFields: TArray<TRttiField>;
    function GetDeclaredFields: TArray<TRttiField>;
    function GetProperties: TArray<TRttiProperty>;
    function GetDeclaredProperties: TArray<TRttiProperty>;
    function GetIndexedProperties: TArray<TRttiIndexedProperty>;
    function GetMethod(const AName: string): TRttiMethod;
    function GetField(const AName: string): TRttiField;
    function GetProperty(const AName: string): TRttiProperty;
    function GetIndexedProperty(const AName: string): TRttiIndexedProperty;
    property Handle: PTypeInfo readonly;
    property QualifiedName: string readonly;
    property TypeKind: TTypeKind readonly;
    property TypeSize: Integer readonly;
    property BaseType: TRttiType readonly;
    property IsPublicType: Boolean readonly;
    property IsManaged: Boolean readonly;
    property IsInstance: Boolean readonly;
    property IsOrdinal: Boolean readonly;
    property IsRecord: Boolean readonly;
    property IsSet: Boolean readonly;
    property AsInstance: TRttiInstanceType readonly;
    property AsOrdinal: TRttiOrdinalType readonly;
    property AsRecord: TRttiRecordType readonly;
    property AsSet: TRttiSetType readonly;
  end;

  TRttiStructuredType = class(TRttiType); TRttiStringType = class(TRttiType); TRttiInt64Type = class(TRttiType);

  TRttiRecordType = class(TRttiStructuredType)
  end;

  TRttiInterfaceType = class(TRttiStructuredType)
    property BaseType: TRttiInterfaceType readonly;
    property GUID: TGUID readonly;
    property IntfFlags: TIntfFlags readonly;
    property DeclaringUnitName: string readonly;
  end;

  TRttiInstanceType = class(TRttiStructuredType)
    function GetImplementedInterfaces: TArray<TRttiInterfaceType>;
    function GetDeclaredImplementedInterfaces: TArray<TRttiInterfaceType>;
    property BaseType: TRttiInstanceType readonly;
    property DeclaringUnitName: string readonly;
    property MetaclassType: TClass readonly;
  end;

  TRttiOrdinalType = class(TRttiType)
    property OrdType: TOrdType readonly;
    property MinValue: Integer readonly;
    property MaxValue: Integer readonly;
  end;

  TRttiEnumerationType = class(TRttiOrdinalType)
    function GetNames: TArray<string>;
    class function GetName<T>(Value: T): string; static;
    class function GetValue<T>(const AName: string): T; static;
    property UnderlyingType: TRttiType readonly;
  end;

  TRttiFloatType = class(TRttiType)
    property FloatType: TFloatType readonly;
  end;

  TRttiSetType = class(TRttiType)
    property ElementType: TRttiType readonly;
  end;

  TRttiArrayType = class(TRttiType)
    property ElementType: TRttiType readonly;
    property TotalElementCount: Integer readonly;
    property DimensionCount: Integer readonly;
  end;

  TRttiDynamicArrayType = class(TRttiType)
    property ElementType: TRttiType readonly;
    property ElementSize: Integer readonly;
  end;

  TRttiPointerType = class(TRttiType)
    property ReferredType: TRttiType readonly;
  end;

  TRttiContext = record
    class function Create: TRttiContext; static;
    class procedure KeepContext; static;
    class procedure DropContext; static;
    procedure Free;
    function GetType(Info: Pointer): TRttiType; overload;
    function GetType(AClass: TClass): TRttiType; overload;
    function GetTypes: TArray<TRttiType>;
    function FindType(const QualifiedName: string): TRttiType;
  end;

  TVirtualInterfaceInvokeEvent = reference to procedure(Method: TRttiMethod; const Args: TArray<TValue>;
    out Result: TValue);

  TVirtualInterface = class(TInterfacedObject, IInterface)
  protected
    function _AddRef: Integer; virtual; stdcall;
    function _Release: Integer; virtual; stdcall;
  public
    constructor Create(Info: PTypeInfo); overload;
    constructor Create(Info: PTypeInfo; InvokeEvent: TVirtualInterfaceInvokeEvent); overload;
    function QueryInterface(const IID: TGUID; out Obj): HRESULT; virtual; stdcall;
    property OnInvoke: TVirtualInterfaceInvokeEvent;
  end;

implementation

end.
