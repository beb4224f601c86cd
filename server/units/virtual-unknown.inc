{ The methods of IUnknown in a class whose descendants may override QueryInterface. }
function QueryInterface(constref IID: TGuid; out Obj): HResult; virtual; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
function _AddRef: LongInt; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
function _Release: LongInt; {$ifdef WINDOWS}stdcall{$else}cdecl{$endif};
