{ Opening files and programs as the shell does. }
unit Winapi.ShellAPI;

interface

uses Winapi.Windows;

function ShellExecute(Window: HWND; Operation, FileName, Parameters, Directory: PChar; ShowCommand: Integer): HINST;
  stdcall;
procedure DragAcceptFiles(Window: HWND; Accept: BOOL); stdcall;
function DragQueryFile(Drop: THandle; Index: UINT; FileName: PChar; Size: UINT): UINT; stdcall;
procedure DragFinish(Drop: THandle); stdcall;

implementation

end.
