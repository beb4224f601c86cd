{ Labels, edits, buttons, boxes and lists. }
unit Vcl.StdCtrls;

interface

uses System.Types, System.Classes, System.UITypes, Vcl.Graphics, Vcl.ImgList, Vcl.Controls, Vcl.Forms;

type
  TScrollStyle = System.UITypes.TScrollStyle; TEditCharCase = System.UITypes.TEditCharCase;
    TScrollCode = System.UITypes.TScrollCode;

const
  ssNone = TScrollStyle.ssNone; ssHorizontal = TScrollStyle.ssHorizontal; ssVertical = TScrollStyle.ssVertical;
    ssBoth = TScrollStyle.ssBoth;
  ecNormal = TEditCharCase.ecNormal; ecUpperCase = TEditCharCase.ecUpperCase; ecLowerCase = TEditCharCase.ecLowerCase;

type
  TTextLayout = (tlTop, tlCenter, tlBottom); TCheckBoxState = (cbUnchecked, cbChecked, cbGrayed);
    TComboBoxStyle = (csDropDown, csSimple, csDropDownList, csOwnerDrawFixed, csOwnerDrawVariable);
    TListBoxStyle = (lbStandard, lbOwnerDrawFixed, lbOwnerDrawVariable, lbVirtual, lbVirtualOwnerDraw);

  TCustomLabel = class(TGraphicControl)
{$I control.inc}
    property Caption; property AutoSize; property Canvas;
    property Alignment: TAlignment;
    property FocusControl: TWinControl;
    property Layout: TTextLayout;
    property ShowAccelChar: Boolean;
    property Transparent: Boolean;
    property WordWrap: Boolean;
  end;

  TLabel = class(TCustomLabel);

  TCustomStaticText = class(TWinControl)
{$I control.inc}
    property Caption; property AutoSize;
    property Alignment: TAlignment;
  end;

  TStaticText = class(TCustomStaticText);

  TCustomGroupBox = class(TCustomControl)
{$I window-control.inc}
    property Caption;
  end;

  TGroupBox = class(TCustomGroupBox);

  TCustomEdit = class(TWinControl)
  protected
    procedure Change; dynamic;
  public
    procedure Clear; virtual;
    procedure ClearSelection;
    procedure CopyToClipboard;
    procedure CutToClipboard;
    procedure PasteFromClipboard;
    procedure Undo;
    procedure ClearUndo;
    procedure SelectAll;
{$I window-control.inc}
    property Text;
    property CanUndo: Boolean readonly;
    property Alignment: TAlignment;
    property BorderStyle: TBorderStyle;
    property CharCase: TEditCharCase;
    property AutoSelect: Boolean;
    property HideSelection: Boolean;
    property Modified: Boolean;
    property NumbersOnly: Boolean;
    property ReadOnly: Boolean;
    property MaxLength: Integer;
    property SelLength: Integer;
    property SelStart: Integer;
    property PasswordChar: Char;
    property SelText: string;
    property TextHint: string;
    property OnChange: TNotifyEvent;
  end;

  TEdit = class(TCustomEdit);

  TCustomMemo = class(TCustomEdit)
    property CaretPos: TPoint;
    property Lines: TStrings;
    property ScrollBars: TScrollStyle;
    property WantReturns: Boolean;
    property WantTabs: Boolean;
    property WordWrap: Boolean;
  end;

  TMemo = class(TCustomMemo);

  TButtonControl = class(TWinControl)
{$I window-control.inc}
    property Caption;
    property WordWrap: Boolean;
  end;

  TCustomButton = class(TButtonControl)
    procedure Click; override;
    property Cancel: Boolean;
    property Default: Boolean;
    property ElevationRequired: Boolean;
    property ModalResult: TModalResult;
    property Images: TCustomImageList;
    property ImageIndex: TImageIndex;
  end;

  TButton = class(TCustomButton);

  TCustomCheckBox = class(TButtonControl)
    property AllowGrayed: Boolean;
    property Checked: Boolean;
    property State: TCheckBoxState;
  end;

  TCheckBox = class(TCustomCheckBox);

  TRadioButton = class(TButtonControl)
    property Checked: Boolean;
  end;

  TCustomComboBox = class(TWinControl)
  protected
    procedure Change; dynamic;
    procedure Select; dynamic;
    procedure DropDown; dynamic;
    procedure CloseUp; dynamic;
  public
    procedure AddItem(Item: string; AObject: TObject); virtual;
    procedure Clear; virtual;
    procedure SelectAll;
{$I window-control.inc}
    property Text;
    property Canvas: TCanvas readonly;
    property Items: TStrings;
    property ItemIndex: Integer;
    property ItemHeight: Integer;
    property DropDownCount: Integer;
    property MaxLength: Integer;
    property SelLength: Integer;
    property SelStart: Integer;
    property AutoComplete: Boolean;
    property DroppedDown: Boolean;
    property Sorted: Boolean;
    property SelText: string;
    property TextHint: string;
    property Style: TComboBoxStyle;
    property OnChange: TNotifyEvent;
    property OnSelect: TNotifyEvent;
    property OnDropDown: TNotifyEvent;
    property OnCloseUp: TNotifyEvent;
  end;

  TComboBox = class(TCustomComboBox);

  TCustomListBox = class(TWinControl)
    procedure AddItem(Item: string; AObject: TObject); virtual;
    procedure Clear; virtual;
    procedure ClearSelection; virtual;
    procedure DeleteSelected; virtual;
    procedure SelectAll; virtual;
    function ItemAtPos(Position: TPoint; Existing: Boolean): Integer;
    function ItemRect(Index: Integer): TRect;
{$I window-control.inc}
    property Canvas: TCanvas readonly;
    property SelCount: Integer readonly;
    property Items: TStrings;
    property Count: Integer;
    property Columns: Integer;
    property ItemIndex: Integer;
    property ItemHeight: Integer;
    property TopIndex: Integer;
    property MultiSelect: Boolean;
    property Sorted: Boolean;
    property Selected[Index: Integer]: Boolean;
    property Style: TListBoxStyle;
  end;

  TListBox = class(TCustomListBox);

  TScrollBar = class(TWinControl)
    procedure SetParams(APosition, AMin, AMax: Integer);
    property Kind: TScrollBarKind;
    property Min: Integer;
    property Max: Integer;
    property Position: Integer;
    property PageSize: Integer;
    property SmallChange: Integer;
    property LargeChange: Integer;
    property OnChange: TNotifyEvent;
  end;

implementation

end.
