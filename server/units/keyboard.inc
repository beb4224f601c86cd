{ Whether a key is waiting to be read; it does not wait. }
function KeyPressed: Boolean;
{ Waits for a key and gives its character without showing it. An arrow or function key gives #0 and then its code. }
function ReadKey: Char;
{ Waits for this many milliseconds. }
procedure Delay(Milliseconds: Word);
{ Starts a tone of this frequency, which lasts until NoSound. }
procedure Sound(Hertz: Word);
{ Stops the tone. }
procedure NoSound;
{ Switches to a text mode, such as CO80. }
procedure TextMode(Mode: Word);
{ Clears the window and puts the cursor in its top left corner. }
procedure ClrScr;
{ Clears from the cursor to the end of its line. }
procedure ClrEol;
{ Moves the cursor to column X of line Y; the top left corner is 1, 1. }
procedure GotoXY(X, Y: Byte);
{ The cursor's column. }
function WhereX: Byte;
{ The cursor's line. }
function WhereY: Byte;
{ Makes a text file write to the screen and read from the keyboard. }
procedure AssignCrt(var F: Text);
