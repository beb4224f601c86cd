{ Main menus and pop-up menus. }
unit Vcl.Menus;

interface

uses Winapi.Windows, System.Classes, System.UITypes, Vcl.Graphics, Vcl.ImgList;

type
  TMenu = class; TMenuItem = class;
  TMenuItemEnumerator = class function MoveNext: Boolean; property Current: TMenuItem readonly; end;

  TMenuItem = class(TComponent)
    procedure Add(Item: TMenuItem); overload;
    procedure Add(const Items: array of TMenuItem); overload;
    procedure Insert(Index: Integer; Item: TMenuItem);
    procedure Delete(Index: Integer);
    procedure Remove(Item: TMenuItem);
    procedure Clear;
    procedure Click; virtual;
    function Find(ACaption: string): TMenuItem;
    function IndexOf(Item: TMenuItem): Integer;
    function IsLine: Boolean;
    function GetParentMenu: TMenu;
    function GetEnumerator: TMenuItemEnumerator;
    property Count: Integer readonly;
    property Handle: HMENU readonly;
    property Parent: TMenuItem readonly;
    property Items[Index: Integer]: TMenuItem readonly; default;
    property Action: TBasicAction;
    property AutoCheck: Boolean;
    property Checked: Boolean;
    property Default: Boolean;
    property Enabled: Boolean;
    property RadioItem: Boolean;
    property Visible: Boolean;
    property Bitmap: TBitmap;
    property Caption: string;
    property Hint: string;
    property GroupIndex: Byte;
    property ImageIndex: TImageIndex;
    property ImageName: TImageName;
    property MenuIndex: Integer;
    property ShortCut: TShortCut;
    property OnClick: TNotifyEvent;
  end;

  TMenu = class(TComponent)
    property Handle: HMENU readonly;
    property Items: TMenuItem readonly;
    property Images: TCustomImageList;
    property OwnerDraw: Boolean;
  end;

  TMainMenu = class(TMenu);

  TPopupMenu = class(TMenu)
    procedure Popup(X, Y: Integer); virtual;
    property PopupPoint: TPoint readonly;
    property PopupComponent: TComponent;
    property AutoPopup: Boolean;
    property OnPopup: TNotifyEvent;
  end;

const
  cLineCaption = '-';

function ShortCut(Key: Word; Shift: TShiftState): TShortCut;
procedure ShortCutToKey(Value: TShortCut; var Key: Word; var Shift: TShiftState);
function ShortCutToText(Value: TShortCut): string;
function TextToShortCut(Text: string): TShortCut;
function StripHotkey(const Text: string): string;

implementation

end.
