{ The registry of Windows. }
unit System.Win.Registry;

interface

uses Winapi.Windows, System.SysUtils, System.Classes, System.IniFiles;

type
  ERegistryException = class(Exception);
  TRegDataType = (rdUnknown, rdString, rdExpandString, rdInteger, rdBinary, rdInt64, rdMultiString);

  TRegistry = class
    constructor Create; overload;
    constructor Create(AAccess: Cardinal); overload;
    procedure CloseKey;
    function CreateKey(const Name: string): Boolean;
    function DeleteKey(const Name: string): Boolean;
    function DeleteValue(const Name: string): Boolean;
    function KeyExists(const Name: string): Boolean;
    function ValueExists(const Name: string): Boolean;
    function OpenKeyReadOnly(const Name: string): Boolean;
    function OpenKey(const Key: string; CanCreate: Boolean): Boolean;
    function GetDataSize(const Name: string): Integer;
    function ReadInteger(const Name: string): Integer;
    function GetDataType(const Name: string): TRegDataType;
    procedure GetKeyNames(Strings: TStrings);
    procedure GetValueNames(Strings: TStrings);
    function HasSubKeys: Boolean;
    procedure MoveKey(const OldName, NewName: string; Delete: Boolean);
    procedure RenameValue(const OldName, NewName: string);
    function ReadBinaryData(const Name: string; var Buffer; Size: Integer): Integer;
    function ReadBool(const Name: string): Boolean;
    function ReadDate(const Name: string): TDateTime;
    function ReadTime(const Name: string): TDateTime;
    function ReadDateTime(const Name: string): TDateTime;
    function ReadFloat(const Name: string): Double;
    function ReadString(const Name: string): string; overload;
    function GetDataAsString(const Name: string): string; overload;
    procedure WriteBinaryData(const Name: string; const Buffer; Size: Integer);
    procedure WriteBool(const Name: string; Value: Boolean);
    procedure WriteDate(const Name: string; Value: TDateTime);
    procedure WriteTime(const Name: string; Value: TDateTime);
    procedure WriteDateTime(const Name: string; Value: TDateTime);
    procedure WriteFloat(const Name: string; Value: Double);
    procedure WriteInteger(const Name: string; Value: Integer);
    procedure WriteString(const Name, Value: string);
    procedure WriteExpandString(const Name, Value: string);
    property CurrentKey: HKEY readonly;
    property CurrentPath: string readonly;
    property LastErrorMsg: string readonly;
    property LastError: Integer readonly;
    property LazyWrite: Boolean;
    property RootKey: HKEY;
    property Access: Cardinal;
  end;

  TRegistryIniFile = class(TCustomIniFile)
    constructor Create(const FileName: string); overload;
    constructor Create(const FileName: string; AAccess: Cardinal); overload;
  end;

implementation

end.
