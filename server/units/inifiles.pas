{ Settings kept in a file of [sections] and key=value lines. }
unit IniFiles;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  TIniFileOption = (ifoStripComments, ifoStripInvalid, ifoEscapeLineFeeds, ifoCaseSensitive, ifoStripQuotes,
    ifoFormatSettingsActive, ifoWriteStringBoolean);
  TIniFileOptions = set of TIniFileOption;
  TSectionValuesOption = (svoIncludeComments, svoIncludeInvalid, svoIncludeQuotes);
  TSectionValuesOptions = set of TSectionValuesOption;
  THashedStringList = class(TStringList);

  TCustomIniFile = class
  private
    FFileName: string;
    FOptions: TIniFileOptions;
  public
    FormatSettings: TFormatSettings;
    constructor Create(const AFileName: string; AOptions: TIniFileOptions = []); virtual; overload;
    constructor Create(const AFileName: string; Encoding: TEncoding; AOptions: TIniFileOptions = []); overload;
    constructor Create(Stream: TStream; AOptions: TIniFileOptions = []); overload;
    function ReadString(const Section, Key, Default: string): string; virtual;
    procedure WriteString(const Section, Key, Value: string); virtual;
    function ReadInteger(const Section, Key: string; Default: LongInt): LongInt; virtual;
    procedure WriteInteger(const Section, Key: string; Value: LongInt); virtual;
    function ReadInt64(const Section, Key: string; Default: Int64): Int64; virtual;
    procedure WriteInt64(const Section, Key: string; Value: Int64); virtual;
    function ReadBool(const Section, Key: string; Default: Boolean): Boolean; virtual;
    procedure WriteBool(const Section, Key: string; Value: Boolean); virtual;
    function ReadFloat(const Section, Key: string; Default: Double): Double; virtual;
    procedure WriteFloat(const Section, Key: string; Value: Double); virtual;
    function ReadDate(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    procedure WriteDate(const Section, Key: string; Value: TDateTime); virtual;
    function ReadTime(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    procedure WriteTime(const Section, Key: string; Value: TDateTime); virtual;
    function ReadDateTime(const Section, Key: string; Default: TDateTime): TDateTime; virtual;
    procedure WriteDateTime(const Section, Key: string; Value: TDateTime); virtual;
    procedure ReadSections(Names: TStrings); virtual;
    procedure ReadSection(const Section: string; Keys: TStrings); virtual;
    procedure ReadSectionValues(const Section: string; Lines: TStrings); virtual; overload;
    procedure ReadSectionValues(const Section: string; Lines: TStrings; Kept: TSectionValuesOptions); virtual; overload;
    function ReadBinaryStream(const Section, Key: string; Value: TStream): Integer; virtual;
    procedure WriteBinaryStream(const Section, Key: string; Value: TStream); virtual;
    function SectionExists(const Section: string): Boolean; virtual;
    function ValueExists(const Section, Key: string): Boolean; virtual;
    procedure EraseSection(const Section: string); virtual;
    procedure DeleteKey(const Section, Key: string); virtual;
    procedure UpdateFile; virtual;
    property FileName: string read FFileName;
    property Options: TIniFileOptions read FOptions write FOptions;
  end;

  TIniFile = class(TCustomIniFile)
  private
    FCacheUpdates: Boolean;
  public
    property CacheUpdates: Boolean read FCacheUpdates write FCacheUpdates;
  end;

  { Keeps its changes in memory until UpdateFile. }
  TMemIniFile = class(TIniFile)
    procedure Clear;
    procedure GetStrings(Lines: TStrings);
    procedure SetStrings(Lines: TStrings);
  end;

implementation

end.
