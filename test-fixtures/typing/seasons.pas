PROGRAM Seasons;
CONST
  Days: ARRAY[1..4] OF Integer = (
    90, 92,
    92, 91
  );
VAR
  I, EndDay: Integer;

{ Names a season,
for people }
PROCEDURE Show(N: Integer);

  FUNCTION IsWarm: Boolean;
  BEGIN
    IsWarm := N IN [2, 3]
  END;

BEGIN
  CASE N OF
    1: Write('winter');
    2, 3:
      BEGIN
        IF IsWarm THEN
          Write('warm')
      END;
  ELSE
    Write('autumn')
  END
END;

BEGIN
  EndDay := 0;
  FOR I := 1 TO 4 DO
    IF (Days[I] > 90) AND
      (I < 4) THEN
    BEGIN
      Show(I);
      EndDay := EndDay + Days[I]
    END
    ELSE IF I = 1 THEN
      WHILE EndDay < 3 DO
        Inc(EndDay);
  WriteLn('Day ',
    EndDay)
END.
