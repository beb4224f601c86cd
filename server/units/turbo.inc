{ What Turbo Pascal's System unit has for DOS. Crt and Dos repeat it, for when Free Pascal's own System is in use. }
var
  { The bytes of DOS memory. }
  Mem: array[0..$FFFFF] of Byte;
  MemW: array[0..$FFFFF] of Word;
  MemL: array[0..$FFFFF] of LongInt;
  { The processor's input and output ports. }
  Port: array[Word] of Byte;
  PortW: array[Word] of Word;
  PrefixSeg, Seg0040, SegA000, SegB000, SegB800: Word;
  HeapOrg, HeapPtr, HeapEnd, HeapError: Pointer;

{ How many bytes of the heap are free. }
function MemAvail: LongInt;
{ The size of the largest free block of the heap. }
function MaxAvail: LongInt;
{ Notes the state of the heap, for Release. }
procedure Mark(var P);
{ Frees all that was allocated since Mark. }
procedure Release(var P);
