{ Reports, when the program ends, the memory that it never freed. }
unit HeapTrc;

{$mode objfpc}{$H+}

interface

var
  UseHeapTrace, GlobalSkipIfNoLeaks, HaltOnError, HaltOnNotReleased, KeepReleased: Boolean;

procedure DumpHeap;
{ Sends the report to a file. }
procedure SetHeapTraceOutput(const Name: string);

implementation

end.
