{ Data sets, their fields and parameters. }
unit Data.DB;

interface

uses System.SysUtils, System.Classes;

type
  EDatabaseError = class(Exception);
  TFieldType = (ftUnknown, ftString, ftSmallint, ftInteger, ftWord, ftBoolean, ftFloat, ftCurrency, ftBCD, ftDate,
    ftTime, ftDateTime, ftBytes, ftVarBytes, ftAutoInc, ftBlob, ftMemo, ftGraphic, ftFmtMemo, ftParadoxOle,
    ftDBaseOle, ftTypedBinary, ftCursor, ftFixedChar, ftWideString, ftLargeint, ftADT, ftArray, ftReference,
    ftDataSet, ftOraBlob, ftOraClob, ftVariant, ftInterface, ftIDispatch, ftGuid, ftTimeStamp, ftFMTBcd,
    ftFixedWideChar, ftWideMemo, ftOraTimeStamp, ftOraInterval, ftLongWord, ftShortint, ftByte, ftExtended,
    ftConnection, ftParams, ftStream, ftTimeStampOffset, ftObject, ftSingle, ftLargeUint);
  TDataSetState = (dsInactive, dsBrowse, dsEdit, dsInsert, dsSetKey, dsCalcFields, dsFilter, dsNewValue, dsOldValue,
    dsCurValue, dsBlockRead, dsInternalCalc, dsOpening);
  TLocateOption = (loCaseInsensitive, loPartialKey);
  TLocateOptions = set of TLocateOption;
  TBookmark = TArray<Byte>;

const
  dsEditModes = [dsEdit, dsInsert, dsSetKey];

type
  TDataSet = class;

  TField = class(TComponent)
    procedure Clear; virtual;
{$I field-values.inc}
    property DataType: TFieldType readonly;
    property DisplayText: string readonly;
    property DisplayName: string readonly;
    property FieldNo: Integer readonly;
    property OldValue: Variant readonly;
    property DataSet: TDataSet;
    property DisplayLabel: string;
    property FieldName: string;
    property Origin: string;
    property Text: string;
    property DisplayWidth: Integer;
    property Index: Integer;
    property Size: Integer;
    property ReadOnly: Boolean;
    property Required: Boolean;
    property Visible: Boolean;
    property Alignment: TAlignment;
  end;

  TStringField = class(TField); TNumericField = class(TField); TBooleanField = class(TField);
    TDateTimeField = class(TField);
  TIntegerField = class(TNumericField); TLargeintField = class(TNumericField); TFloatField = class(TNumericField);

  TBlobField = class(TField)
    procedure LoadFromFile(const FileName: string);
    procedure SaveToFile(const FileName: string);
    procedure LoadFromStream(Stream: TStream);
    procedure SaveToStream(Stream: TStream);
  end;

  TFieldsEnumerator = class function MoveNext: Boolean; property Current: TField readonly; end;

  TFields = class
    procedure Clear;
    function FieldByName(const Name: string): TField;
    function FindField(const Name: string): TField;
    function GetEnumerator: TFieldsEnumerator;
    property Count: Integer readonly;
    property Fields[Index: Integer]: TField; default;
  end;

  TParam = class(TCollectionItem)
    procedure Clear;
{$I field-values.inc}
    property DataType: TFieldType;
    property Name: string;
  end;

  TParams = class(TCollection)
    function ParamByName(const Name: string): TParam;
    function FindParam(const Name: string): TParam;
    property Items[Index: Integer]: TParam; default;
  end;

  { Rows that are read and changed one at a time. }
  TDataSet = class(TComponent)
    procedure Open;
    procedure Close;
    procedure First;
    procedure Last;
    procedure Next;
    procedure Prior;
    procedure Append;
    procedure Insert;
    procedure Edit;
    procedure Delete;
    procedure Refresh;
    procedure DisableControls;
    procedure EnableControls;
    procedure Post; virtual;
    procedure Cancel; virtual;
    function FieldByName(const Name: string): TField;
    function FindField(const Name: string): TField;
    function IsEmpty: Boolean;
    function ControlsDisabled: Boolean;
    function GetBookmark: TBookmark; virtual;
    procedure GotoBookmark(ABookmark: TBookmark);
    procedure FreeBookmark(ABookmark: TBookmark); virtual;
    function BookmarkValid(ABookmark: TBookmark): Boolean; virtual;
    function Locate(const KeyFields: string; const KeyValues: Variant; Options: TLocateOptions): Boolean; virtual;
    function Lookup(const KeyFields: string; const KeyValues: Variant; const ResultFields: string): Variant; virtual;
    property Bof: Boolean readonly;
    property Eof: Boolean readonly;
    property Modified: Boolean readonly;
    property FieldCount: Integer readonly;
    property RecordCount: Integer readonly;
    property Fields: TFields readonly;
    property State: TDataSetState readonly;
    property Active: Boolean;
    property Filtered: Boolean;
    property Bookmark: TBookmark;
    property Filter: string;
    property RecNo: Integer;
    property FieldValues[const Name: string]: Variant; default;
  end;

  TDataSource = class(TComponent)
    property DataSet: TDataSet;
    property Enabled: Boolean;
    property AutoEdit: Boolean;
  end;

implementation

end.
