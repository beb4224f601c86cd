{ The methods of IUnknown, whose calling convention depends on the system. }
function QueryInterface(constref IID: TGuid; out Obj): LongInt; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
function _AddRef: LongInt; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
function _Release: LongInt; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
