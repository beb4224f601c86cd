{ Colours, the cursor and keys in a console window. }
unit Crt;

interface

const
  Black = 0; Blue = 1; Green = 2; Cyan = 3; Red = 4; Magenta = 5; Brown = 6; LightGray = 7; DarkGray = 8;
    LightBlue = 9; LightGreen = 10; LightCyan = 11; LightRed = 12; LightMagenta = 13; Yellow = 14; White = 15;

{ Clears the window. ru: Очищает окно. }
procedure ClrScr;
{ Moves the cursor; the top left corner is (1, 1). ru: Перемещает курсор; левый верхний угол — (1, 1). }
procedure GotoXY(X, Y: integer);
{ Sets the colour of what is written next. ru: Задаёт цвет текста. }
procedure TextColor(Color: integer);
procedure TextBackground(Color: integer);
{ Waits for a key, and gives its character. ru: Ждёт нажатия клавиши и возвращает её символ. }
function ReadKey: char;
{ Whether a key is waiting to be read. ru: Нажата ли клавиша. }
function KeyPressed: boolean;
{ Waits for this many milliseconds. ru: Делает паузу на заданное число миллисекунд. }
procedure Delay(Milliseconds: integer);
function WhereX: integer;
function WhereY: integer;
function WindowWidth: integer;
function WindowHeight: integer;
procedure ClearLine;
procedure HideCursor;
procedure ShowCursor;
procedure SetWindowSize(Width, Height: integer);
procedure SetBufferSize(Width, Height: integer);
procedure SetWindowTitle(Title: string);
procedure SetWindowCaption(Title: string);

implementation

end.
