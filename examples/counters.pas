unit Counters;

{$mode objfpc}{$H+}

interface

type
  { Counts upwards from zero. }
  TCounter = class
  private
    FValue: Integer;
  public
    procedure Advance(Step: Integer = 1);
    property Value: Integer read FValue;
  end;

implementation

procedure TCounter.Advance(Step: Integer);
begin
  Inc(FValue, Step);
end;

end.
