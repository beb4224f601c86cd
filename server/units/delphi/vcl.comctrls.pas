{ Pages, trees, lists, bars and other common controls of Windows. }
unit Vcl.ComCtrls;

interface

uses System.Types, System.Classes, System.UITypes, Vcl.Graphics, Vcl.ImgList, Vcl.Menus, Vcl.Controls, Vcl.StdCtrls;

type
  TPageControl = class; TCustomTreeView = class;

  TCustomTabControl = class(TWinControl)
{$I window-control.inc}
    function IndexOfTabAt(X, Y: Integer): Integer;
    function TabRect(Index: Integer): TRect;
    property Canvas: TCanvas readonly;
    property TabIndex: Integer;
    property Images: TCustomImageList;
    property MultiLine: Boolean;
    property OnChange: TNotifyEvent;
  end;

  TTabControl = class(TCustomTabControl)
    property Tabs: TStrings;
  end;

  TTabSheet = class(TWinControl)
{$I window-control.inc}
    property Caption;
    property TabIndex: Integer readonly;
    property PageControl: TPageControl;
    property PageIndex: Integer;
    property ImageIndex: TImageIndex;
    property TabVisible: Boolean;
    property OnShow: TNotifyEvent;
    property OnHide: TNotifyEvent;
  end;

  TPageControl = class(TCustomTabControl)
    procedure SelectNextPage(GoForward: Boolean; CheckTabVisible: Boolean = True);
    property PageCount: Integer readonly;
    property Pages[Index: Integer]: TTabSheet readonly;
    property ActivePage: TTabSheet;
    property ActivePageIndex: Integer;
  end;

  TStatusPanel = class(TCollectionItem)
    property Alignment: TAlignment;
    property Text: string;
    property Width: Integer;
  end;

  TStatusPanels = class(TCollection)
    function Add: TStatusPanel;
    property Items[Index: Integer]: TStatusPanel; default;
  end;

  TStatusBar = class(TWinControl)
{$I control.inc}
    property Canvas: TCanvas readonly;
    property Panels: TStatusPanels;
    property SimplePanel: Boolean;
    property SizeGrip: Boolean;
    property SimpleText: string;
  end;

  TProgressBar = class(TWinControl)
    procedure StepIt;
    procedure StepBy(Delta: Integer);
    property Min: Integer;
    property Max: Integer;
    property Position: Integer;
    property Step: Integer;
    property Smooth: Boolean;
  end;

  TTrackBar = class(TWinControl)
{$I window-control.inc}
    property Min: Integer;
    property Max: Integer;
    property Position: Integer;
    property Frequency: Integer;
    property PageSize: Integer;
    property OnChange: TNotifyEvent;
  end;

  TUDBtnType = (btNext, btPrev);
  TUDClickEvent = procedure(Sender: TObject; Button: TUDBtnType) of object;

  TUpDown = class(TWinControl)
    property OnClick: TUDClickEvent;
    property Min: Integer;
    property Max: Integer;
    property Position: Integer;
    property Increment: Integer;
    property Associate: TWinControl;
  end;

  TDateTimePicker = class(TWinControl)
    property Date: TDate;
    property Time: TTime;
    property DateTime: TDateTime;
    property Format: string;
    property Checked: Boolean;
    property OnChange: TNotifyEvent;
  end;

  TTreeNode = class(TPersistent)
    procedure Collapse(Recurse: Boolean);
    procedure Expand(Recurse: Boolean);
    procedure Delete;
    procedure DeleteChildren;
    procedure MakeVisible;
    function GetFirstChild: TTreeNode;
    function GetLastChild: TTreeNode;
    function GetNext: TTreeNode;
    function GetNextSibling: TTreeNode;
    function GetPrev: TTreeNode;
    function GetPrevSibling: TTreeNode;
    property AbsoluteIndex: Integer readonly;
    property Count: Integer readonly;
    property Index: Integer readonly;
    property Level: Integer readonly;
    property Parent: TTreeNode readonly;
    property TreeView: TCustomTreeView readonly;
    property Data: Pointer;
    property Text: string;
    property Expanded: Boolean;
    property Focused: Boolean;
    property HasChildren: Boolean;
    property Selected: Boolean;
    property ImageIndex: TImageIndex;
    property SelectedIndex: TImageIndex;
    property StateIndex: Integer;
    property Item[Index: Integer]: TTreeNode; default;
  end;

  TTreeNodes = class(TPersistent)
    function Add(Node: TTreeNode; const S: string): TTreeNode;
    function AddChild(Node: TTreeNode; const S: string): TTreeNode;
    function AddFirst(Node: TTreeNode; const S: string): TTreeNode;
    function AddChildFirst(Node: TTreeNode; const S: string): TTreeNode;
    function Insert(Node: TTreeNode; const S: string): TTreeNode;
    function AddObject(Node: TTreeNode; const S: string; Data: Pointer): TTreeNode;
    function AddChildObject(Node: TTreeNode; const S: string; Data: Pointer): TTreeNode;
    procedure BeginUpdate;
    procedure EndUpdate;
    procedure Clear;
    procedure Delete(Node: TTreeNode);
    function GetFirstNode: TTreeNode;
    property Count: Integer readonly;
    property Item[Index: Integer]: TTreeNode readonly; default;
  end;

  TCustomTreeView = class(TWinControl)
{$I window-control.inc}
    procedure FullCollapse;
    procedure FullExpand;
    function GetNodeAt(X, Y: Integer): TTreeNode;
    property Canvas: TCanvas readonly;
    property Items: TTreeNodes;
    property Selected: TTreeNode;
    property TopItem: TTreeNode;
    property Images: TCustomImageList;
    property ReadOnly: Boolean;
  end;

  TTreeView = class(TCustomTreeView);

  TListColumn = class(TCollectionItem)
    property Alignment: TAlignment;
    property AutoSize: Boolean;
    property Caption: string;
    property Width: Integer;
    property Tag: Integer;
  end;

  TListColumns = class(TCollection)
    function Add: TListColumn;
    property Items[Index: Integer]: TListColumn; default;
  end;

  TListItem = class(TPersistent)
    procedure Delete;
    procedure MakeVisible(PartialOK: Boolean);
    property Index: Integer readonly;
    property Caption: string;
    property Checked: Boolean;
    property Focused: Boolean;
    property Selected: Boolean;
    property Data: Pointer;
    property ImageIndex: TImageIndex;
    property SubItems: TStrings;
  end;

  TListItems = class(TPersistent)
    function Add: TListItem;
    function Insert(Index: Integer): TListItem;
    procedure BeginUpdate;
    procedure EndUpdate;
    procedure Clear;
    procedure Delete(Index: Integer);
    function IndexOf(Value: TListItem): Integer;
    property Count: Integer;
    property Item[Index: Integer]: TListItem; default;
  end;

  TViewStyle = (vsIcon, vsSmallIcon, vsList, vsReport);

  TCustomListView = class(TWinControl)
{$I window-control.inc}
    procedure Clear; virtual;
    procedure ClearSelection; virtual;
    procedure DeleteSelected; virtual;
    procedure SelectAll; virtual;
    function GetItemAt(X, Y: Integer): TListItem;
    property Canvas: TCanvas readonly;
    property SelCount: Integer readonly;
    property Column[Index: Integer]: TListColumn readonly;
    property Columns: TListColumns;
    property Items: TListItems;
    property ItemIndex: Integer;
    property Selected: TListItem;
    property ItemFocused: TListItem;
    property Checkboxes: Boolean;
    property GridLines: Boolean;
    property MultiSelect: Boolean;
    property ReadOnly: Boolean;
    property RowSelect: Boolean;
    property SmallImages: TCustomImageList;
    property LargeImages: TCustomImageList;
    property ViewStyle: TViewStyle;
  end;

  TListView = class(TCustomListView);
  TCustomRichEdit = class(TCustomMemo);
  TRichEdit = class(TCustomRichEdit);

  TToolButton = class(TGraphicControl)
    procedure Click; override;
{$I control.inc}
    property Caption;
    property Down: Boolean;
    property Grouped: Boolean;
    property DropdownMenu: TPopupMenu;
    property ImageIndex: TImageIndex;
  end;

  TToolBar = class(TWinControl)
{$I window-control.inc}
    property ButtonCount: Integer readonly;
    property Buttons[Index: Integer]: TToolButton readonly;
    property ButtonWidth: Integer;
    property ButtonHeight: Integer;
    property Images: TCustomImageList;
    property ShowCaptions: Boolean;
  end;

implementation

end.
