{ Settings kept in sections of a text file. }
unit System.IniFiles;

interface

uses System.SysUtils, System.Classes;

type
  TCustomIniFile = class
    constructor Create(const FileName: string);
    function SectionExists(const Section: string): Boolean; virtual;
    function ValueExists(const Section, Key: string): Boolean; virtual;
    function ReadString(const Section, Key, Default: string): string; virtual;
    procedure WriteString(const Section, Key, Value: string); virtual;
    function ReadInteger(const Section, Key: string; Default: Integer): Integer; virtual;
    procedure WriteInteger(const Section, Key: string; Value: Integer); virtual;
    function ReadBool(const Section, Key: string; Default: Boolean): Boolean; virtual;
    procedure WriteBool(const Section, Key: string; Value: Boolean); virtual;
    function ReadFloat(const Section, Key: string; Default: Double): Double; virtual;
    procedure WriteFloat(const Section, Key: string; Value: Double); virtual;
    function ReadDate(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    function ReadTime(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    function ReadDateTime(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    procedure WriteDate(const Section, Key: string; Value: TDateTime); virtual;
    procedure WriteTime(const Section, Key: string; Value: TDateTime); virtual;
    procedure WriteDateTime(const Section, Key: string; Value: TDateTime); virtual;
    procedure ReadSection(const Section: string; Strings: TStrings); virtual;
    procedure ReadSectionValues(const Section: string; Strings: TStrings); virtual;
    procedure ReadSections(Strings: TStrings); overload; virtual;
    procedure EraseSection(const Section: string); virtual;
    procedure DeleteKey(const Section, Key: string); virtual;
    procedure UpdateFile; virtual;
    property FileName: string readonly;
  end;

  TIniFile = class(TCustomIniFile);

  TMemIniFile = class(TCustomIniFile)
    constructor Create(const FileName: string); overload;
    constructor Create(const FileName: string; const Encoding: TEncoding); overload;
    constructor Create(Stream: TStream); overload;
    constructor Create(Stream: TStream; const Encoding: TEncoding); overload;
    procedure Clear;
    procedure GetStrings(const List: TStrings);
    procedure SetStrings(const List: TStrings);
    procedure Rename(const FileName: string; Reload: Boolean);
    property CaseSensitive: Boolean;
    property Modified: Boolean;
    property AutoSave: Boolean;
    property Encoding: TEncoding;
  end;

  THashedStringList = class(TStringList);

implementation

end.
