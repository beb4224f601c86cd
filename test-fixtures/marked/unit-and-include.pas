program Report;

uses Totals;

{$I <!error-in-include!>layout.inc}

begin
  WriteLn(Sum(2, 3):Width);
  WriteLn(<!undeclared-name Hidden!>);
end.
//- totals.pas
unit Totals;

interface

function Sum(A, B: Integer): Integer;

implementation

const
  Hidden = 0;

function Sum(A, B: Integer): Integer;
begin
  Sum := A + B + Hidden;
end;

end.
//- layout.inc
const
  Width = 8;
  Height = <!undeclared-name Depth!> * 2;
