{ Actions that menus and buttons share. }
unit Vcl.ActnList;

interface

uses System.Classes, System.UITypes, Vcl.ImgList;

type
  TCustomActionList = class;

  TContainedAction = class(TBasicAction)
    property ActionList: TCustomActionList;
    property Index: Integer;
    property GroupIndex: Integer;
    property Caption: string;
    property Category: string;
    property Hint: string;
    property AutoCheck: Boolean;
    property Checked: Boolean;
    property Enabled: Boolean;
    property Visible: Boolean;
    property ImageIndex: TImageIndex;
    property ShortCut: TShortCut;
  end;

  TCustomAction = class(TContainedAction);
  TAction = class(TCustomAction);

  TCustomActionList = class(TComponent)
    property ActionCount: Integer readonly;
    property Images: TCustomImageList;
    property Actions[Index: Integer]: TContainedAction; default;
  end;

  TActionList = class(TCustomActionList);

implementation

end.
