{ System's routines for shared libraries and for resources linked into the program. }
type
  TLibHandle = {$ifdef WINDOWS}THandle{$else}PtrInt{$endif};
  TOrdinalEntry = SizeUInt;
  HGlobal = PtrUInt;
  TResourceHandle = PtrUInt;
  TFPResourceHandle = PtrUInt; TFPResourceHModule = PtrUInt; TFPResourceHGlobal = PtrUInt;
  EnumResTypeProc = function(Module: HModule; Kind: PChar; Data: PtrInt): LongBool; stdcall;
  EnumResNameProc = function(Module: HModule; Kind, Name: PChar; Data: PtrInt): LongBool; stdcall;
  EnumResLangProc = function(Module: HModule; Kind, Name: PChar; Language: Word; Data: PtrInt): LongBool; stdcall;

const
  NilHandle = TLibHandle(0);
{$ifndef WINDOWS}
  RT_CURSOR = PChar(1); RT_BITMAP = PChar(2); RT_ICON = PChar(3); RT_MENU = PChar(4); RT_DIALOG = PChar(5);
  RT_STRING = PChar(6); RT_FONT = PChar(8); RT_RCDATA = PChar(10); RT_GROUP_CURSOR = PChar(12);
  RT_GROUP_ICON = PChar(14); RT_VERSION = PChar(16); RT_HTML = PChar(23); RT_MANIFEST = PChar(24);
{$endif}

{ Loads a shared library; NilHandle when it cannot. }
function LoadLibrary(const Path: RawByteString): TLibHandle;
function SafeLoadLibrary(const Path: RawByteString): TLibHandle;
{ The address of a routine in a loaded library, or nil. }
function GetProcedureAddress(Module: TLibHandle; const Name: AnsiString): Pointer;
function GetProcedureAddress(Module: TLibHandle; Number: TOrdinalEntry): Pointer;
function GetProcAddress(Module: TLibHandle; const Name: AnsiString): Pointer;
function UnloadLibrary(Module: TLibHandle): Boolean;
function FreeLibrary(Module: TLibHandle): Boolean;
function GetLoadErrorStr: ShortString;

{ The handle of the running program or library. }
function HInstance: HModule;
function FindResource(Module: HModule; Name: PChar; Kind: PChar): TResourceHandle;
function FindResource(Module: HModule; Name: PChar; Kind: AnsiString): TResourceHandle;
function FindResource(Module: HModule; Name: AnsiString; Kind: PChar): TResourceHandle;
function FindResource(Module: HModule; Name: AnsiString; Kind: AnsiString): TResourceHandle;
function FindResourceEx(Module: HModule; Kind, Name: PChar; Language: Word = 0): TResourceHandle;
function LoadResource(Module: HModule; Resource: TResourceHandle): HGlobal;
function SizeOfResource(Module: HModule; Resource: TResourceHandle): LongWord;
function LockResource(Loaded: HGlobal): Pointer;
function UnlockResource(Loaded: HGlobal): LongBool;
function FreeResource(Loaded: HGlobal): LongBool;
function EnumResourceTypes(Module: HModule; Visit: EnumResTypeProc; Data: PtrInt): LongBool;
function EnumResourceNames(Module: HModule; Kind: PChar; Visit: EnumResNameProc; Data: PtrInt): LongBool;
function EnumResourceLanguages(Module: HModule; Kind, Name: PChar; Visit: EnumResLangProc; Data: PtrInt): LongBool;
function Is_IntResource(Name: PChar): Boolean;
function MakeLangID(Language, Variety: Word): Word;
