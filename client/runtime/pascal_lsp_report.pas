{ Run links this unit into a program, so that the editor learns where a run-time error happened without standing
  between the program and its terminal. It does nothing unless PASCAL_LSP_REPORT names the file to write. }
{$mode objfpc}
unit pascal_lsp_report;
{$H-}{$I-}{$R-}{$Q-}{$S-}{$warnings off}{$notes off}{$hints off}

interface

{$if defined(linux) and defined(cpux86_64)}{$define WatchesStack}{$endif}

implementation

{$ifdef WatchesStack}
uses
  BaseUnix, Syscall;
{$endif}

const
  Variable = 'PASCAL_LSP_REPORT';
  MostFrames = 32;
  UnhandledException = 217;

var
  Report: Text;
  FrameCount: LongInt;
  NextExitProc: CodePointer;
  Describe: TBackTraceStrFunc;

{$ifdef mswindows}
function GetEnvironmentVariableW(Name, Value: PWideChar; Size: DWord): DWord; stdcall; external 'kernel32';

function ReportPath: UnicodeString;
var
  Value: array[0..1023] of WideChar;
begin
  Value[0] := #0;
  GetEnvironmentVariableW(Variable, @Value[0], Length(Value));
  Result := PWideChar(@Value[0]);
end;
{$else}
function ReportPath: AnsiString;
var
  Entry: PPChar;
begin
  Result := '';
  Entry := envp;
  while (Entry <> nil) and (Entry^ <> nil) do
  begin
    if Pos(Variable + '=', AnsiString(Entry^)) = 1 then
      Result := AnsiString(Entry^ + Length(Variable) + 1);
    Inc(Entry);
  end;
end;
{$endif}

{ Using SysUtils would turn the program's run-time errors into exceptions. The message is an Exception's first field. }
function MessageOf(Raised: TObject): AnsiString;
var
  Ancestor: TClass;
begin
  Result := '';
  Ancestor := Raised.ClassType;
  while (Ancestor <> nil) and (Ancestor.ClassName <> 'Exception') do
    Ancestor := Ancestor.ClassParent;
  if Ancestor <> nil then
    Result := PAnsiString(Pointer(Raised) + SizeOf(Pointer))^;
end;

procedure WriteException(const Raised: TExceptObject);
var
  I: LongInt;
begin
  WriteLn(Report, 'at ', Describe(Raised.Addr));
  for I := 0 to Raised.FrameCount - 1 do
    WriteLn(Report, 'at ', Describe(Raised.Frames[I]));
  WriteLn(Report, 'class ', Raised.FObject.ClassName);
  Write(Report, 'message ', MessageOf(Raised.FObject));
end;

{ The library describes each frame as it prints a run-time error, which is after the exit procedures. }
function DescribeAndRecord(Address: CodePointer): ShortString;
begin
  Result := Describe(Address);
  Inc(FrameCount);
  if FrameCount > MostFrames then
    Exit;
  WriteLn(Report, 'at ', Result);
  Flush(Report);
  InOutRes := 0;
end;

procedure OpenReport(Code: LongInt);
begin
  InOutRes := 0;
  Assign(Report, ReportPath);
  Rewrite(Report);
  WriteLn(Report, 'error ', Code);
  Describe := BackTraceStrFunc;
end;

procedure WriteReport;
var
  IsException: Boolean;
begin
  ExitProc := NextExitProc;
  IsException := (ExitCode = UnhandledException) and (RaiseList <> nil) and (RaiseList^.FObject <> nil);
  if (ErrorAddr = nil) and not IsException then
    Exit;
  OpenReport(ExitCode);
  if IsException then
    WriteException(RaiseList^)
  else
    BackTraceStrFunc := @DescribeAndRecord;
  Flush(Report);
  InOutRes := 0;
end;

{$ifdef WatchesStack}
{ With no stack left, the library's own handler cannot run, and Linux kills the program without a word. }
var
  SpareStack: array[0..262143] of Byte;
  LibraryAction: SigActionRec;

procedure OnFault(Signal: LongInt; Info: PSigInfo; Context: PSigContext); cdecl;
const
  StackOverflow = 202;
  Margin = 65536;
var
  Address: PtrUInt;
begin
  Address := PtrUInt(Info^._sifields._sigfault._addr);
  if (Address + Margin < Context^.rsp) or (Address > PtrUInt(StackTop)) then
  begin
    LibraryAction.sa_handler(Signal, Info, Context);
    Exit;
  end;
  OpenReport(StackOverflow);
  DescribeAndRecord(CodePointer(Context^.rip));
  if (Context^.rbp > Address) and (Context^.rbp < PtrUInt(StackTop)) then
    DescribeAndRecord(get_caller_addr(Pointer(Context^.rbp)));
  { The fault comes again, and ends the program as it would have. }
  FpSignal(SIGSEGV, SignalHandler(SIG_DFL));
end;

procedure WatchStack;
var
  Spare: record Start: Pointer; Flags: LongInt; Size: PtrUInt end;
  Action: SigActionRec;
begin
  Spare.Start := @SpareStack;
  Spare.Flags := 0;
  Spare.Size := SizeOf(SpareStack);
  if Do_SysCall(syscall_nr_sigaltstack, TSysParam(@Spare), 0) <> 0 then
    Exit;
  FpSigAction(SIGSEGV, nil, @LibraryAction);
  Action := LibraryAction;
  Action.sa_handler := @OnFault;
  Action.sa_flags := Action.sa_flags or SA_ONSTACK;
  FpSigAction(SIGSEGV, @Action, nil);
end;
{$endif}

initialization
  if ReportPath <> '' then
  begin
    NextExitProc := ExitProc;
    ExitProc := @WriteReport;
    {$ifdef WatchesStack}WatchStack;{$endif}
  end;
end.
