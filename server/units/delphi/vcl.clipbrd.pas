{ The clipboard. }
unit Vcl.Clipbrd;

interface

uses System.Classes;

type
  TClipboard = class(TPersistent)
    procedure Clear; virtual;
    procedure Close; virtual;
    procedure Open; virtual;
    function GetAsHandle(Format: Word): THandle;
    function HasFormat(Format: Word): Boolean;
    procedure SetAsHandle(Format: Word; Value: THandle);
    property AsText: string;
  end;

function Clipboard: TClipboard;

implementation

end.
