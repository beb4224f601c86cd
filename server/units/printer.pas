{ The printer as a text file. }
unit Printer;

{$mode fpc}

interface

var
  { What is written to this file is printed. }
  Lst: Text;

function IsLstAvailable: Boolean;
procedure InitPrinter(const PrinterName: string);
procedure AssignLst(var F: Text; ToFile: string);

implementation

end.
