{ Panels, images, shapes, splitters and timers. }
unit Vcl.ExtCtrls;

interface

uses System.Classes, Vcl.Graphics, Vcl.Controls, Vcl.Forms, Vcl.StdCtrls;

type
  TShapeType = (stRectangle, stSquare, stRoundRect, stRoundSquare, stEllipse, stCircle); TPanelBevel = TBevelCut;

  TShape = class(TGraphicControl)
    property Brush: TBrush;
    property Pen: TPen;
    property Shape: TShapeType;
  end;

  TPaintBox = class(TGraphicControl)
{$I control.inc}
    property Canvas;
    property OnPaint: TNotifyEvent;
  end;

  TImage = class(TGraphicControl)
{$I control.inc}
    property AutoSize; property Canvas;
    property Picture: TPicture;
    property Center: Boolean;
    property Proportional: Boolean;
    property Stretch: Boolean;
    property Transparent: Boolean;
  end;

  TBevel = class(TGraphicControl);

  TSplitter = class(TGraphicControl)
    property Color;
    property MinSize: Integer;
    property OnMoved: TNotifyEvent;
  end;

  TTimer = class(TComponent)
    property Enabled: Boolean;
    property Interval: Cardinal;
    property OnTimer: TNotifyEvent;
  end;

  TCustomPanel = class(TCustomControl)
{$I window-control.inc}
    property Caption; property AutoSize; property BorderWidth; property ParentBackground; property OnResize;
    property Alignment: TAlignment;
    property BevelInner: TPanelBevel;
    property BevelOuter: TPanelBevel;
    property BorderStyle: TBorderStyle;
    property ShowCaption: Boolean;
  end;

  TPanel = class(TCustomPanel);

  TRadioGroup = class(TCustomGroupBox)
    property Items: TStrings;
    property Columns: Integer;
    property ItemIndex: Integer;
  end;

  TLabeledEdit = class(TCustomEdit)
    property EditLabel: TCustomLabel readonly;
  end;

  TColorBox = class(TCustomComboBox)
    property Selected: TColor;
  end;

implementation

end.
