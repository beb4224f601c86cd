{ The robot that walks a field of cells and paints them. }
unit Robot;

interface

{ Sets the task of this name. ru: Ставит задание с этим именем. }
procedure Task(Name: string);
{ Moves the robot by one cell. ru: Перемещает Робота на одну клетку. }
procedure Left;
procedure Right;
procedure Up;
procedure Down;
{ Paints the robot's cell. ru: Закрашивает клетку под Роботом. }
procedure Paint;
{ Whether a wall is on that side. ru: Есть ли стена с этой стороны. }
function WallFromLeft: boolean;
function WallFromRight: boolean;
function WallFromUp: boolean;
function WallFromDown: boolean;
{ Whether that side is open. ru: Свободно ли с этой стороны. }
function FreeFromLeft: boolean;
function FreeFromRight: boolean;
function FreeFromUp: boolean;
function FreeFromDown: boolean;
function CellIsPainted: boolean;
function CellIsFree: boolean;
procedure Field(Width, Height: integer);
procedure StandardField;
procedure Start;
procedure Stop;
procedure Speed(Value: integer);

implementation

end.
