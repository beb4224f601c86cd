// settings: { "dialect": "delphi" }
{$mode delphi}
program demo;
type
  TReading = record
    [Volatile] Ticks: Integer;
    case Boolean of
      False: ([Volatile] Whole: Integer);
      True: (Part: Single);
  end;
procedure Show(const [Ref] R: TReading);
begin
end;
begin
end.
