program Grades;

type
  TStudent = record
    Name: string;
    Marks: array[1..3] of Integer;
  end;

{ The mean of a student's marks. }
function Average(const Student: TStudent): Real;
var
  I, Total: Integer;
begin
  Total := 0;
  for I := 1 to 3 do
    Total := Total + Student.Marks[I];
  Average := Total / 3;
end;

var
  Pupil: TStudent;
begin
  Write('Name: ');
  ReadLn(Pupil.Name);
  Write('Three marks: ');
  ReadLn(Pupil.Marks[1], Pupil.Marks[2], Pupil.Marks[3]);
  WriteLn(Pupil.Name, ' averages ', Average(Pupil):0:2);
end.
