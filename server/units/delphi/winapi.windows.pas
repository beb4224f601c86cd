{ The most used types, constants and routines of Windows. }
unit Winapi.Windows;

interface

uses System.Types;

type
  DWORD = System.Types.DWORD; PDWORD = System.Types.PDWORD; LPDWORD = PDWORD; BOOL = LongBool; PBOOL = ^BOOL;
    UINT = Cardinal; PUINT = ^UINT; ULONG = Cardinal; PULONG = ^ULONG; LONG = Integer; SHORT = SmallInt;
    USHORT = Word; UCHAR = Byte; WCHAR = WideChar; LONGLONG = Int64; ULONGLONG = UInt64; TLargeInteger = Int64;
    INT_PTR = NativeInt; UINT_PTR = NativeUInt; LONG_PTR = NativeInt; ULONG_PTR = NativeUInt; DWORD_PTR = NativeUInt;
    SIZE_T = NativeUInt; PVOID = Pointer; LPVOID = Pointer; FARPROC = Pointer; LPSTR = PAnsiChar; LPCSTR = PAnsiChar;
    LPWSTR = PWideChar; LPCWSTR = PWideChar; LPTSTR = PChar; LPCTSTR = PChar; WPARAM = UINT_PTR; LPARAM = INT_PTR;
    LRESULT = INT_PTR; COLORREF = DWORD; TColorRef = DWORD; LCID = DWORD; LANGID = Word; ATOM = Word;
    THandle = System.THandle; PHandle = ^THandle; HINST = System.HINST; HMODULE = System.HMODULE; HGLOBAL = THandle;
    PByte = System.PByte; PInteger = System.PInteger; PWord = System.PWord;
  HWND = type UINT_PTR; HDC = type UINT_PTR; HKEY = type UINT_PTR; HMENU = type UINT_PTR; HGDIOBJ = type UINT_PTR;
    HBITMAP = type UINT_PTR; HBRUSH = type UINT_PTR; HFONT = type UINT_PTR; HPEN = type UINT_PTR;
    HPALETTE = type UINT_PTR; HRGN = type UINT_PTR; HICON = type UINT_PTR; HCURSOR = HICON;
  TPoint = System.Types.TPoint; PPoint = System.Types.PPoint; TRect = System.Types.TRect; PRect = System.Types.PRect;
    TSize = System.Types.TSize; PSize = System.Types.PSize; TSmallPoint = System.Types.TSmallPoint;
  TFileTime = record dwLowDateTime, dwHighDateTime: DWORD end; PFileTime = ^TFileTime;
  TSystemTime = record wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds: Word end;
    PSystemTime = ^TSystemTime;
  TMsg = record hwnd: HWND; message: UINT; wParam: WPARAM; lParam: LPARAM; time: DWORD; pt: TPoint end; PMsg = ^TMsg;
  TSecurityAttributes = record nLength: DWORD; lpSecurityDescriptor: Pointer; bInheritHandle: BOOL end;
    PSecurityAttributes = ^TSecurityAttributes;
  TRGBQuad = packed record rgbBlue, rgbGreen, rgbRed, rgbReserved: Byte end; PRGBQuad = ^TRGBQuad;
    TRGBTriple = packed record rgbtBlue, rgbtGreen, rgbtRed: Byte end; PRGBTriple = ^TRGBTriple;
  TProcessInformation = record hProcess, hThread: THandle; dwProcessId, dwThreadId: DWORD end;

  TStartupInfo = record
    cb, dwX, dwY, dwXSize, dwYSize, dwXCountChars, dwYCountChars, dwFillAttribute, dwFlags: DWORD;
    lpReserved, lpDesktop, lpTitle: PChar;
    wShowWindow, cbReserved2: Word;
    lpReserved2: PByte;
    hStdInput, hStdOutput, hStdError: THandle;
  end;

  TWndClass = record
    style: UINT;
    lpfnWndProc: Pointer;
    cbClsExtra, cbWndExtra: Integer;
    hInstance: HINST;
    hIcon: HICON;
    hCursor: HCURSOR;
    hbrBackground: HBRUSH;
    lpszMenuName, lpszClassName: PChar;
  end;

  _FILETIME = TFileTime; FILETIME = TFileTime; _SYSTEMTIME = TSystemTime; SYSTEMTIME = TSystemTime; tagMSG = TMsg;

const
  MAX_PATH = 260; INVALID_HANDLE_VALUE = THandle(-1); INFINITE = DWORD($FFFFFFFF); WAIT_FAILED = DWORD($FFFFFFFF);
    GENERIC_READ = DWORD($80000000); E_FAIL = HRESULT($80004005); E_INVALIDARG = HRESULT($80070057);
    STD_INPUT_HANDLE = DWORD(-10); STD_OUTPUT_HANDLE = DWORD(-11); STD_ERROR_HANDLE = DWORD(-12);
    RT_RCDATA = PChar(10); HWND_TOP = 0; HWND_TOPMOST = HWND(-1); HWND_NOTOPMOST = HWND(-2); GWL_WNDPROC = -4;
    GWL_STYLE = -16; GWL_EXSTYLE = -20;
  HKEY_CLASSES_ROOT = HKEY($80000000); HKEY_CURRENT_USER = HKEY($80000001); HKEY_LOCAL_MACHINE = HKEY($80000002);
    HKEY_USERS = HKEY($80000003);
  ERROR_SUCCESS = 0; ERROR_FILE_NOT_FOUND = 2; ERROR_PATH_NOT_FOUND = 3; ERROR_ACCESS_DENIED = 5;
    ERROR_INVALID_HANDLE = 6; ERROR_INVALID_PARAMETER = 87; ERROR_ALREADY_EXISTS = 183; WAIT_OBJECT_0 = 0;
    WAIT_TIMEOUT = 258; KEY_READ = $20019; KEY_WRITE = $20006; KEY_ALL_ACCESS = $F003F; GENERIC_WRITE = $40000000;
    FILE_SHARE_READ = 1; FILE_SHARE_WRITE = 2; CREATE_NEW = 1; CREATE_ALWAYS = 2; OPEN_EXISTING = 3; OPEN_ALWAYS = 4;
    FILE_ATTRIBUTE_READONLY = $1; FILE_ATTRIBUTE_HIDDEN = $2; FILE_ATTRIBUTE_DIRECTORY = $10;
    FILE_ATTRIBUTE_NORMAL = $80; SRCCOPY = $CC0020; CF_TEXT = 1; CF_BITMAP = 2; CF_UNICODETEXT = 13;
  MB_OK = 0; MB_OKCANCEL = 1; MB_ABORTRETRYIGNORE = 2; MB_YESNOCANCEL = 3; MB_YESNO = 4; MB_RETRYCANCEL = 5;
    MB_ICONERROR = $10; MB_ICONQUESTION = $20; MB_ICONWARNING = $30; MB_ICONEXCLAMATION = $30;
    MB_ICONINFORMATION = $40; MB_DEFBUTTON2 = $100; IDOK = 1; IDCANCEL = 2; IDABORT = 3; IDRETRY = 4; IDIGNORE = 5;
    IDYES = 6; IDNO = 7; SW_HIDE = 0; SW_SHOWNORMAL = 1; SW_SHOWMINIMIZED = 2; SW_SHOWMAXIMIZED = 3; SW_SHOW = 5;
    SW_MINIMIZE = 6; SW_RESTORE = 9; SWP_NOSIZE = 1; SWP_NOMOVE = 2; SWP_NOZORDER = 4; SWP_NOACTIVATE = $10;
    SM_CXSCREEN = 0; SM_CYSCREEN = 1; SM_CXVSCROLL = 2; SM_CYHSCROLL = 3; PM_NOREMOVE = 0; PM_REMOVE = 1; DT_LEFT = 0;
    DT_CENTER = 1; DT_RIGHT = 2; DT_VCENTER = 4; DT_WORDBREAK = $10; DT_SINGLELINE = $20; DT_CALCRECT = $400;
    DT_NOPREFIX = $800;
  VK_LBUTTON = 1; VK_RBUTTON = 2; VK_BACK = 8; VK_TAB = 9; VK_RETURN = 13; VK_SHIFT = 16; VK_CONTROL = 17;
    VK_MENU = 18; VK_PAUSE = 19; VK_CAPITAL = 20; VK_ESCAPE = 27; VK_SPACE = 32; VK_PRIOR = 33; VK_NEXT = 34;
    VK_END = 35; VK_HOME = 36; VK_LEFT = 37; VK_UP = 38; VK_RIGHT = 39; VK_DOWN = 40; VK_INSERT = 45; VK_DELETE = 46;
    VK_MULTIPLY = 106; VK_ADD = 107; VK_SUBTRACT = 109; VK_DECIMAL = 110; VK_DIVIDE = 111; VK_F1 = 112; VK_F2 = 113;
    VK_F3 = 114; VK_F4 = 115; VK_F5 = 116; VK_F6 = 117; VK_F7 = 118; VK_F8 = 119; VK_F9 = 120; VK_F10 = 121;
    VK_F11 = 122; VK_F12 = 123;

function RGB(Red, Green, Blue: Byte): COLORREF;
function GetRValue(Color: DWORD): Byte;
function GetGValue(Color: DWORD): Byte;
function GetBValue(Color: DWORD): Byte;
function LoWord(Value: DWORD): Word;
function HiWord(Value: DWORD): Word;
function MakeLong(Low, High: Word): LongInt;
function MakeLParam(Low, High: Word): LPARAM;
function Succeeded(Status: HRESULT): BOOL;
function Failed(Status: HRESULT): BOOL;
procedure ZeroMemory(Dest: Pointer; Count: NativeUInt);
procedure FillMemory(Dest: Pointer; Count: NativeUInt; Value: Byte);
procedure CopyMemory(Dest, Source: Pointer; Count: NativeUInt);
procedure MoveMemory(Dest, Source: Pointer; Count: NativeUInt);
function GetLastError: DWORD; stdcall;
function GetTickCount: DWORD; stdcall;
function GetCurrentThreadId: DWORD; stdcall;
function GetCurrentProcessId: DWORD; stdcall;
function GetTickCount64: UInt64; stdcall;
function GetCurrentProcess: THandle; stdcall;
function GetCurrentThread: THandle; stdcall;
procedure SetLastError(Value: DWORD); stdcall;
procedure Sleep(Value: DWORD); stdcall;
procedure ExitProcess(Value: DWORD); stdcall;
function MulDiv(Number, Numerator, Denominator: Integer): Integer; stdcall;
function CloseHandle(Handle: THandle): BOOL; stdcall;
function SetEvent(Handle: THandle): BOOL; stdcall;
function ResetEvent(Handle: THandle): BOOL; stdcall;
function ReleaseMutex(Handle: THandle): BOOL; stdcall;
function FreeLibrary(Handle: THandle): BOOL; stdcall;
function WaitForSingleObject(Handle: THandle; Milliseconds: DWORD): DWORD; stdcall;
function CreateEvent(Attributes: PSecurityAttributes; ManualReset, InitialState: BOOL; Name: PChar): THandle; stdcall;
function CreateMutex(Attributes: PSecurityAttributes; InitialOwner: BOOL; Name: PChar): THandle; stdcall;
function LoadLibrary(Name: PChar): HMODULE; stdcall;
function GetModuleHandle(Name: PChar): HMODULE; stdcall;
function GetProcAddress(Module: HMODULE; Name: PAnsiChar): FARPROC; overload; stdcall;
function GetProcAddress(Module: HMODULE; Name: PChar): FARPROC; overload; stdcall;
function GetModuleFileName(Module: HINST; Buffer: PChar; Size: DWORD): DWORD; stdcall;
procedure OutputDebugString(Text: PChar); stdcall;
function QueryPerformanceCounter(var Value: TLargeInteger): BOOL; stdcall;
function QueryPerformanceFrequency(var Value: TLargeInteger): BOOL; stdcall;
procedure GetLocalTime(var Time: TSystemTime); stdcall;
procedure GetSystemTime(var Time: TSystemTime); stdcall;
function GetStdHandle(Which: DWORD): THandle; stdcall;
function AllocConsole: BOOL; stdcall;
function FreeConsole: BOOL; stdcall;
function SetConsoleOutputCP(CodePage: UINT): BOOL; stdcall;
function SetConsoleCP(CodePage: UINT): BOOL; stdcall;
function SetConsoleTextAttribute(Console: THandle; Attributes: Word): BOOL; stdcall;
function GetTempPath(Size: DWORD; Buffer: PChar): DWORD; stdcall;
function GetFileAttributes(FileName: PChar): DWORD; stdcall;
function CopyFile(Source, Dest: PChar; FailIfExists: BOOL): BOOL; stdcall;
function CreateFile(FileName: PChar; Access, ShareMode: DWORD; Attributes: PSecurityAttributes; Disposition,
  Flags: DWORD; Template: THandle): THandle; stdcall;
function CreateProcess(Application, CommandLine: PChar; ProcessAttributes, ThreadAttributes: PSecurityAttributes;
  InheritHandles: BOOL; Flags: DWORD; Environment: Pointer; Folder: PChar; const Startup: TStartupInfo;
  var Process: TProcessInformation): BOOL; stdcall;
function GetExitCodeProcess(Process: THandle; var Code: DWORD): BOOL; stdcall;
function TerminateProcess(Process: THandle; Code: UINT): BOOL; stdcall;
function InterlockedIncrement(var Target: Integer): Integer; stdcall;
function InterlockedDecrement(var Target: Integer): Integer; stdcall;
function MessageBox(Window: HWND; Text, Caption: PChar; Flags: UINT): Integer; stdcall;
function MessageBeep(Kind: UINT): BOOL; stdcall;
function SendMessage(Window: HWND; Msg: UINT; W: WPARAM; L: LPARAM): LRESULT; overload; stdcall;
function DefWindowProc(Window: HWND; Msg: UINT; W: WPARAM; L: LPARAM): LRESULT; stdcall;
function PostMessage(Window: HWND; Msg: UINT; W: WPARAM; L: LPARAM): BOOL; stdcall;
function PeekMessage(var Msg: TMsg; Window: HWND; First, Last, Removal: UINT): BOOL; stdcall;
function TranslateMessage(const Msg: TMsg): BOOL; stdcall;
function DispatchMessage(const Msg: TMsg): LRESULT; stdcall;
procedure PostQuitMessage(Code: Integer); stdcall;
function FindWindow(ClassName, Title: PChar): HWND; stdcall;
function GetActiveWindow: HWND; stdcall;
function GetForegroundWindow: HWND; stdcall;
function GetDesktopWindow: HWND; stdcall;
function GetFocus: HWND; stdcall;
function GetCapture: HWND; stdcall;
function SetForegroundWindow(Window: HWND): BOOL; stdcall;
function IsWindow(Window: HWND): BOOL; stdcall;
function IsWindowVisible(Window: HWND): BOOL; stdcall;
function IsIconic(Window: HWND): BOOL; stdcall;
function UpdateWindow(Window: HWND): BOOL; stdcall;
function DestroyWindow(Window: HWND): BOOL; stdcall;
function LockWindowUpdate(Window: HWND): BOOL; stdcall;
function ShowWindow(Window: HWND; Command: Integer): BOOL; stdcall;
function SetWindowPos(Window, After: HWND; X, Y, Width, Height: Integer; Flags: UINT): BOOL; stdcall;
function GetWindowRect(Window: HWND; var Rect: TRect): BOOL; stdcall;
function GetWindowLong(Window: HWND; Index: Integer): NativeInt; stdcall;
function SetWindowLong(Window: HWND; Index: Integer; Value: NativeInt): NativeInt; stdcall;
function InvalidateRect(Window: HWND; Rect: PRect; Erase: BOOL): BOOL; overload; stdcall;
function InvalidateRect(Window: HWND; const Rect: TRect; Erase: BOOL): BOOL; overload; stdcall;
function GetCursorPos(var Point: TPoint): BOOL; stdcall;
function SetCursorPos(X, Y: Integer): BOOL; stdcall;
function GetKeyState(Key: Integer): SHORT; stdcall;
function GetAsyncKeyState(Key: Integer): SHORT; stdcall;
function GetSystemMetrics(Index: Integer): Integer; stdcall;
function GetSysColor(Index: Integer): DWORD; stdcall;
function ReleaseCapture: BOOL; stdcall;
function GetDC(Window: HWND): HDC; stdcall;
function ReleaseDC(Window: HWND; DC: HDC): Integer; stdcall;
function CreateCompatibleDC(DC: HDC): HDC; stdcall;
function DeleteDC(DC: HDC): BOOL; stdcall;
function SelectObject(DC: HDC; Obj: HGDIOBJ): HGDIOBJ; stdcall;
function DeleteObject(Obj: HGDIOBJ): BOOL; stdcall;
function GetDeviceCaps(DC: HDC; Index: Integer): Integer; stdcall;
function BitBlt(Dest: HDC; X, Y, Width, Height: Integer; Source: HDC; SourceX, SourceY: Integer;
  Operation: DWORD): BOOL; stdcall;
function DrawText(DC: HDC; Text: PChar; Count: Integer; var Rect: TRect; Format: UINT): Integer; overload; stdcall;
function DrawText(DC: HDC; const Text: string; Count: Integer; var Rect: TRect; Format: UINT): Integer; overload;
  stdcall;
function InflateRect(var Rect: TRect; DX, DY: Integer): BOOL; stdcall;
function OffsetRect(var Rect: TRect; DX, DY: Integer): BOOL; stdcall;
function PtInRect(const Rect: TRect; Point: TPoint): BOOL; stdcall;

implementation

end.
