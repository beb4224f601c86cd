{ Buttons with pictures. }
unit Vcl.Buttons;

interface

uses System.UITypes, Vcl.Graphics, Vcl.Controls, Vcl.StdCtrls;

type
  TSpeedButton = class(TGraphicControl)
    procedure Click; override;
{$I control.inc}
    property Caption;
    property AllowAllUp: Boolean;
    property Down: Boolean;
    property Flat: Boolean;
    property Glyph: TBitmap;
    property GroupIndex: Integer;
    property ImageIndex: TImageIndex;
  end;

  TBitBtn = class(TCustomButton)
    property Glyph: TBitmap;
  end;

implementation

end.
