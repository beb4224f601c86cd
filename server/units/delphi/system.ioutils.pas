{ Files, folders and paths. }
unit System.IOUtils;

interface

uses System.Types, System.SysUtils, System.Classes;

{$scopedenums on}

type
  TSearchOption = (soTopDirectoryOnly, soAllDirectories); TFileMode = (fmCreateNew, fmCreate, fmOpen, fmOpenOrCreate,
    fmTruncate, fmAppend); TFileAccess = (faRead, faWrite, faReadWrite); TFileShare = (fsNone, fsRead, fsWrite,
    fsReadWrite);
{$scopedenums off}

  TDirectory = record
    type TFilterPredicate = reference to function(const Path: string; const SearchRec: TSearchRec): Boolean;
  public
    class procedure Copy(const Source, Dest: string); overload; static;
    class procedure Move(const Source, Dest: string); overload; static;
    class procedure CreateDirectory(const Path: string); static;
    class procedure SetCurrentDirectory(const Path: string); static;
    class procedure Delete(const Path: string); overload; static;
    class procedure Delete(const Path: string; const Recursive: Boolean); overload; static;
    class function Exists(const Path: string; FollowLink: Boolean = True): Boolean; static;
    class function IsEmpty(const Path: string): Boolean; static;
    class function IsRelativePath(const Path: string): Boolean; static;
    class function GetCurrentDirectory: string; static;
    class function GetParent(const Path: string): string; static;
    class function GetDirectoryRoot(const Path: string): string; static;
    class function GetCreationTime(const Path: string): TDateTime; static;
    class function GetLastWriteTime(const Path: string): TDateTime; static;
    class function GetLastAccessTime(const Path: string): TDateTime; static;
    class function GetLogicalDrives: TStringDynArray; static;
    class function GetFiles(const Path: string): TStringDynArray; overload; static;
    class function GetFiles(const Path: string; const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetFiles(const Path: string; const Option: TSearchOption): TStringDynArray; overload; static;
    class function GetFiles(const Path: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetFiles(const Path, Pattern: string): TStringDynArray; overload; static;
    class function GetFiles(const Path, Pattern: string; const Predicate: TFilterPredicate): TStringDynArray;
      overload; static;
    class function GetFiles(const Path, Pattern: string; const Option: TSearchOption): TStringDynArray; overload;
      static;
    class function GetFiles(const Path, Pattern: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetDirectories(const Path: string): TStringDynArray; overload; static;
    class function GetDirectories(const Path: string; const Predicate: TFilterPredicate): TStringDynArray; overload;
      static;
    class function GetDirectories(const Path: string; const Option: TSearchOption): TStringDynArray; overload; static;
    class function GetDirectories(const Path: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetDirectories(const Path, Pattern: string): TStringDynArray; overload; static;
    class function GetDirectories(const Path, Pattern: string; const Predicate: TFilterPredicate): TStringDynArray;
      overload; static;
    class function GetDirectories(const Path, Pattern: string; const Option: TSearchOption): TStringDynArray;
      overload; static;
    class function GetDirectories(const Path, Pattern: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetFileSystemEntries(const Path: string): TStringDynArray; overload; static;
    class function GetFileSystemEntries(const Path: string; const Predicate: TFilterPredicate): TStringDynArray;
      overload; static;
    class function GetFileSystemEntries(const Path: string; const Option: TSearchOption): TStringDynArray; overload;
      static;
    class function GetFileSystemEntries(const Path: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetFileSystemEntries(const Path, Pattern: string): TStringDynArray; overload; static;
    class function GetFileSystemEntries(const Path, Pattern: string;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
    class function GetFileSystemEntries(const Path, Pattern: string; const Option: TSearchOption): TStringDynArray;
      overload; static;
    class function GetFileSystemEntries(const Path, Pattern: string; const Option: TSearchOption;
      const Predicate: TFilterPredicate): TStringDynArray; overload; static;
  end;

  TPath = record
    class function Combine(const Path1, Path2: string): string; overload; static;
    class function Combine(const Path1, Path2: string; const Validate: Boolean): string; overload; static;
    class function Combine(const Path1, Path2, Path3: string): string; overload; static;
    class function Combine(const Path1, Path2, Path3: string; const Validate: Boolean): string; overload; static;
    class function Combine(const Path1, Path2, Path3, Path4: string): string; overload; static;
    class function Combine(const Path1, Path2, Path3, Path4: string; const Validate: Boolean): string; overload; static;
    class function ChangeExtension(const Path, Extension: string): string; static;
    class function GetDirectoryName(const Path: string): string; static;
    class function GetExtension(const Path: string): string; static;
    class function GetFileName(const Path: string): string; static;
    class function GetFileNameWithoutExtension(const Path: string): string; static;
    class function GetFullPath(const Path: string): string; static;
    class function GetPathRoot(const Path: string): string; static;
    class function GetRandomFileName: string; static;
    class function GetTempFileName: string; static;
    class function GetTempPath: string; static;
    class function GetHomePath: string; static;
    class function GetDocumentsPath: string; static;
    class function GetSharedDocumentsPath: string; static;
    class function GetLibraryPath: string; static;
    class function GetCachePath: string; static;
    class function GetPublicPath: string; static;
    class function GetDownloadsPath: string; static;
    class function GetAppPath: string; static;
    class function GetGUIDFileName(const UseSeparator: Boolean = False): string; static;
    class function HasExtension(const Path: string): Boolean; static;
    class function IsPathRooted(const Path: string): Boolean; static;
    class function IsRelativePath(const Path: string): Boolean; static;
    class function IsUNCPath(const Path: string): Boolean; static;
    class function IsDriveRooted(const Path: string): Boolean; static;
    class function DriveExists(const Path: string): Boolean; static;
    class function HasValidPathChars(const Path: string; const UseWildcards: Boolean = False): Boolean; static;
    class function HasValidFileNameChars(const Path: string; const UseWildcards: Boolean = False): Boolean; static;
    class function IsValidPathChar(const C: Char): Boolean; static;
    class function IsValidFileNameChar(const C: Char): Boolean; static;
    class function GetInvalidFileNameChars: TCharArray; static;
    class function GetInvalidPathChars: TCharArray; static;
    class function MatchesPattern(const FileName, Pattern: string; const CaseSensitive: Boolean): Boolean; overload;
      static;
    class property ExtensionSeparatorChar: Char readonly;
    class property AltDirectorySeparatorChar: Char readonly;
    class property DirectorySeparatorChar: Char readonly;
    class property PathSeparator: Char readonly;
    class property VolumeSeparatorChar: Char readonly;
  end;

  TFile = record
    class function Create(const Path: string): TFileStream; overload; static;
    class function Create(const Path: string; const BufferSize: Integer): TFileStream; overload; static;
    class procedure AppendAllText(const Path, Contents: string); overload; static;
    class procedure AppendAllText(const Path, Contents: string; const Encoding: TEncoding); overload; static;
    class procedure WriteAllText(const Path, Contents: string); overload; static;
    class procedure WriteAllText(const Path, Contents: string; const Encoding: TEncoding); overload; static;
    class function AppendText(const Path: string): TStreamWriter; static;
    class function CreateText(const Path: string): TStreamWriter; static;
    class procedure Copy(const Source, Dest: string); overload; static;
    class procedure Copy(const Source, Dest: string; const Overwrite: Boolean); overload; static;
    class procedure Move(const Source, Dest: string); static;
    class procedure Delete(const Path: string); static;
    class function Exists(const Path: string; FollowLink: Boolean = True): Boolean; static;
    class function GetSize(const Path: string): Int64; static;
    class function GetCreationTime(const Path: string): TDateTime; static;
    class function GetLastWriteTime(const Path: string): TDateTime; static;
    class function GetLastAccessTime(const Path: string): TDateTime; static;
    class function GetCreationTimeUtc(const Path: string): TDateTime; static;
    class function GetLastWriteTimeUtc(const Path: string): TDateTime; static;
    class procedure SetCreationTime(const Path: string; const Time: TDateTime); static;
    class procedure SetLastWriteTime(const Path: string; const Time: TDateTime); static;
    class function Open(const Path: string; const Mode: TFileMode): TFileStream; overload; static;
    class function Open(const Path: string; const Mode: TFileMode; const Access: TFileAccess): TFileStream; overload;
      static;
    class function Open(const Path: string; const Mode: TFileMode; const Access: TFileAccess;
      const Share: TFileShare): TFileStream; overload; static;
    class function OpenRead(const Path: string): TFileStream; static;
    class function OpenWrite(const Path: string): TFileStream; static;
    class function OpenText(const Path: string): TStreamReader; static;
    class function ReadAllBytes(const Path: string): TBytes; static;
    class function ReadAllLines(const Path: string): TStringDynArray; overload; static;
    class function ReadAllLines(const Path: string; const Encoding: TEncoding): TStringDynArray; overload; static;
    class function ReadAllText(const Path: string): string; overload; static;
    class function ReadAllText(const Path: string; const Encoding: TEncoding): string; overload; static;
    class procedure WriteAllBytes(const Path: string; const Bytes: TBytes); static;
    class procedure WriteAllLines(const Path: string; const Contents: TStringDynArray); overload; static;
    class procedure WriteAllLines(const Path: string; const Contents: TStringDynArray; const Encoding: TEncoding);
      overload; static;
  end;

implementation

end.
