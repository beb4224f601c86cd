//- main.pas
{$mode delphi}
program demo;
uses GeoMetry, DOSTOOLS, Extra in 'lib/extra.pas';
{$I Consts.INC}
begin
  WriteLn(geometry.SIDES + Drives + Bonus + Base)
end.
//- DOSTOOLS.PAS
unit DosTools;
interface
const Drives = 2;
implementation
end.
//- consts.inc
const Base = 10;
//- geometry.pas
unit Geometry;
interface
const Sides = 4;
implementation
end.
//- lib/extra.pas
unit Extra;
interface
const Bonus = 1;
implementation
end.
