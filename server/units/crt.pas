{ The text screen and the keyboard: colours, the cursor, single keys and pauses. }
unit Crt;

{$mode fpc}

interface

{$I colors.inc}

const
  { Add it to a text colour to make the text blink. }
  Blink = 128;
  BW40 = 0; CO40 = 1; BW80 = 2; CO80 = 3; Mono = 7; Font8x8 = 256; C40 = CO40; C80 = CO80;
  ConsoleMaxX = 1024;
  ConsoleMaxY = 1024;
  Flushing = False;

type
  TCrtCoord = 1..255;
  TCharAttr = packed record
    Ch: Char;
    Attr: Byte;
  end;
  TConsoleBuf = array[0..ConsoleMaxX * ConsoleMaxY - 1] of TCharAttr;
  PConsoleBuf = ^TConsoleBuf;

var
  { The colours of new text: the text's in the low four bits, the background's above them. }
  TextAttr: Byte;
  CheckBreak, CheckEOF, CheckSnow, DirectVideo: Boolean;
  LastMode, WindMin, WindMax: Word;
  WindMinX, WindMinY, WindMaxX, WindMaxY: DWord;
  ScreenWidth, ScreenHeight: LongInt;
  ConsoleBuf: PConsoleBuf;

{$I turbo.inc}
{$I keyboard.inc}

{ Sets the colour of the text written from now on. }
procedure TextColor(Color: Byte);
{ Sets the colour behind the text written from now on. }
procedure TextBackground(Color: Byte);
{ Confines output to a rectangle of the screen, given by its corners. }
procedure Window(X1, Y1, X2, Y2: Byte);
{ Inserts an empty line at the cursor. }
procedure InsLine;
{ Deletes the cursor's line. }
procedure DelLine;
{ Makes new text bright. }
procedure HighVideo;
{ Makes new text dim. }
procedure LowVideo;
{ Goes back to the colours that the program started with. }
procedure NormVideo;
{ Shows the cursor. }
procedure CursorOn;
{ Hides the cursor. }
procedure CursorOff;
procedure CursorBig;
{$ifdef WINDOWS}
procedure GotoXY32(X, Y: DWord);
procedure Window32(X1, Y1, X2, Y2: DWord);
function WhereX32: DWord;
function WhereY32: DWord;
{$endif}

implementation

end.
