{ The keyboard and screen of a program that runs in a window of its own. }
unit WinCrt;

{$mode fpc}

interface

var
  DirectVideo, AutoTracking, CheckBreak, CheckEOF: Boolean;
  LastMode: Word;
  WindowTitle: array[0..79] of Char;
  WindowOrg, WindowSize, ScreenSize, Cursor, Origin: record
    X, Y: SmallInt;
  end;

{$I keyboard.inc}

{ Opens the window. }
procedure InitWinCrt;
{ Closes the window. }
procedure DoneWinCrt;
{ Moves the cursor; the top left corner is 0, 0. }
procedure CursorTo(X, Y: SmallInt);

implementation

end.
