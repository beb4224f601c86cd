{ The core of COM. }
unit Winapi.ActiveX;

interface

uses Winapi.Windows;

const
  COINIT_MULTITHREADED = 0; COINIT_APARTMENTTHREADED = 2; CLSCTX_INPROC_SERVER = 1; CLSCTX_LOCAL_SERVER = 4;
    DROPEFFECT_NONE = 0; DROPEFFECT_COPY = 1; DROPEFFECT_MOVE = 2; DROPEFFECT_LINK = 4;

type
  TIID = TGUID; TCLSID = TGUID; PIID = PGUID; PCLSID = PGUID; POleStr = PWideChar; TBStr = PWideChar;

function CoInitialize(Reserved: Pointer): HRESULT; stdcall;
function OleInitialize(Reserved: Pointer): HRESULT; stdcall;
function CoInitializeEx(Reserved: Pointer; Model: LongInt): HRESULT; stdcall;
procedure CoUninitialize; stdcall;
procedure OleUninitialize; stdcall;
function CoCreateGuid(out Guid: TGUID): HRESULT; stdcall;
function CoCreateInstance(const ClassID: TCLSID; Outer: IUnknown; Context: LongInt; const IID: TIID;
  out Obj): HRESULT; stdcall;
function CoTaskMemAlloc(Size: SIZE_T): Pointer; stdcall;
procedure CoTaskMemFree(P: Pointer); stdcall;
function SysAllocString(S: POleStr): TBStr; stdcall;
procedure SysFreeString(S: TBStr); stdcall;

implementation

end.
