{ Forms, frames, the application and the screen. }
unit Vcl.Forms;

interface

uses Winapi.Windows, Winapi.Messages, System.SysUtils, System.Classes, System.UITypes, Vcl.Graphics, Vcl.Menus,
  Vcl.Controls;

type
  TCloseAction = System.UITypes.TCloseAction; TWindowState = System.UITypes.TWindowState;
    TBorderIcon = System.UITypes.TBorderIcon; TBorderIcons = System.UITypes.TBorderIcons;

const
  caNone = TCloseAction.caNone; caHide = TCloseAction.caHide; caFree = TCloseAction.caFree;
    caMinimize = TCloseAction.caMinimize;
  wsNormal = TWindowState.wsNormal; wsMinimized = TWindowState.wsMinimized; wsMaximized = TWindowState.wsMaximized;
  biSystemMenu = TBorderIcon.biSystemMenu; biMinimize = TBorderIcon.biMinimize; biMaximize = TBorderIcon.biMaximize;
    biHelp = TBorderIcon.biHelp;

type
  TFormBorderStyle = (bsNone, bsSingle, bsSizeable, bsDialog, bsToolWindow, bsSizeToolWin);
    TBorderStyle = bsNone..bsSingle; TFormStyle = (fsNormal, fsMDIChild, fsMDIForm, fsStayOnTop);
    TPosition = (poDesigned, poDefault, poDefaultPosOnly, poDefaultSizeOnly, poScreenCenter, poDesktopCenter,
    poMainFormCenter, poOwnerFormCenter); TScrollBarKind = (sbHorizontal, sbVertical);
  TCloseEvent = procedure(Sender: TObject; var Action: TCloseAction) of object;
  TCloseQueryEvent = procedure(Sender: TObject; var CanClose: Boolean) of object;
  TExceptionEvent = procedure(Sender: TObject; E: Exception) of object;
  TIdleEvent = procedure(Sender: TObject; var Done: Boolean) of object;
  TMessageEvent = procedure(var Msg: TMsg; var Handled: Boolean) of object;

  TControlScrollBar = class(TPersistent)
    property Position: Integer;
    property Range: Integer;
    property Increment: Integer;
    property Tracking: Boolean;
    property Visible: Boolean;
  end;

  TScrollingWinControl = class(TWinControl)
    procedure ScrollInView(AControl: TControl);
    property HorzScrollBar: TControlScrollBar;
    property VertScrollBar: TControlScrollBar;
  end;

  TScrollBox = class(TScrollingWinControl)
{$I window-control.inc}
    property BorderStyle: TBorderStyle;
  end;

  TCustomFrame = class(TScrollingWinControl);

  TFrame = class(TCustomFrame)
{$I window-control.inc}
  end;

  TMonitor = class
    property Left: Integer readonly;
    property Top: Integer readonly;
    property Width: Integer readonly;
    property Height: Integer readonly;
    property MonitorNum: Integer readonly;
    property PixelsPerInch: Integer readonly;
    property BoundsRect: TRect readonly;
    property WorkareaRect: TRect readonly;
    property Primary: Boolean readonly;
    property Handle: THandle readonly;
  end;

  TCustomForm = class(TScrollingWinControl)
  protected
    procedure Activate; dynamic;
    procedure Deactivate; dynamic;
    procedure DoHide; dynamic;
    procedure DoShow; dynamic;
    procedure Paint; dynamic;
    procedure DoCreate; virtual;
    procedure DoDestroy; virtual;
    procedure UpdateActions; virtual;
    procedure DoClose(var Action: TCloseAction); dynamic;
  public
    constructor CreateNew(AOwner: TComponent; Dummy: Integer = 0); virtual;
    procedure Close;
    procedure Hide;
    procedure Show;
    procedure Release;
    procedure Print;
    function CloseQuery: Boolean; virtual;
    procedure FocusControl(Control: TWinControl);
    { Shows the form, waits until it is closed, and gives its ModalResult. }
    function ShowModal: Integer; virtual;
{$I window-control.inc}
    property Caption; property OnResize; property OnMouseWheel;
    property Active: Boolean readonly;
    property Canvas: TCanvas readonly;
    property Monitor: TMonitor readonly;
    property ActiveControl: TWinControl;
    property BorderIcons: TBorderIcons;
    property BorderStyle: TFormBorderStyle;
    property FormStyle: TFormStyle;
    property Icon: TIcon;
    property AlphaBlend: Boolean;
    property KeyPreview: Boolean;
    property Scaled: Boolean;
    property AlphaBlendValue: Byte;
    property Menu: TMainMenu;
    property ModalResult: TModalResult;
    property PixelsPerInch: Integer;
    property PopupParent: TCustomForm;
    property Position: TPosition;
    property WindowState: TWindowState;
    property OnActivate: TNotifyEvent;
    property OnCreate: TNotifyEvent;
    property OnDeactivate: TNotifyEvent;
    property OnDestroy: TNotifyEvent;
    property OnHide: TNotifyEvent;
    property OnPaint: TNotifyEvent;
    property OnShow: TNotifyEvent;
    property OnClose: TCloseEvent;
    property OnCloseQuery: TCloseQueryEvent;
  end;

  { A window that is laid out in the form designer. }
  TForm = class(TCustomForm)
  end;

  TCustomFormClass = class of TCustomForm; TFormClass = class of TForm;

  TScreen = class(TComponent)
    property ActiveControl: TWinControl readonly;
    property ActiveForm: TForm readonly;
    property ActiveCustomForm: TCustomForm readonly;
    property Fonts: TStrings readonly;
    property Forms[Index: Integer]: TForm readonly;
    property Monitors[Index: Integer]: TMonitor readonly;
    property PrimaryMonitor: TMonitor readonly;
    property FormCount: Integer readonly;
    property MonitorCount: Integer readonly;
    property Width: Integer readonly;
    property Height: Integer readonly;
    property PixelsPerInch: Integer readonly;
    property DesktopWidth: Integer readonly;
    property DesktopHeight: Integer readonly;
    property WorkAreaWidth: Integer readonly;
    property WorkAreaHeight: Integer readonly;
    property DesktopRect: TRect readonly;
    property WorkAreaRect: TRect readonly;
    property Cursor: TCursor;
    property Cursors[Index: Integer]: HCURSOR;
    property HintFont: TFont;
    property IconFont: TFont;
    property MenuFont: TFont;
    property MessageFont: TFont;
  end;

  TApplication = class(TComponent)
    procedure Initialize;
    procedure Run;
    procedure Terminate;
    procedure ProcessMessages;
    procedure HandleMessage;
    procedure Minimize;
    procedure Restore;
    procedure BringToFront;
    procedure CancelHint;
    procedure HideHint;
    procedure CreateForm(InstanceClass: TComponentClass; var Reference);
    procedure HandleException(Sender: TObject);
    procedure ShowException(E: Exception);
    function MessageBox(const Text, Caption: PChar; Flags: LongInt = MB_OK): Integer;
    property Active: Boolean readonly;
    property Terminated: Boolean readonly;
    property ExeName: string readonly;
    property MainForm: TForm readonly;
    property MainFormHandle: HWND readonly;
    property ActiveFormHandle: HWND readonly;
    property Handle: HWND;
    property Hint: string;
    property HelpFile: string;
    property Title: string;
    property HintPause: Integer;
    property HintHidePause: Integer;
    property Icon: TIcon;
    property MainFormOnTaskBar: Boolean;
    property ShowHint: Boolean;
    property ShowMainForm: Boolean;
    property DefaultFont: TFont;
    property OnActivate: TNotifyEvent;
    property OnDeactivate: TNotifyEvent;
    property OnHint: TNotifyEvent;
    property OnMinimize: TNotifyEvent;
    property OnRestore: TNotifyEvent;
    property OnException: TExceptionEvent;
    property OnIdle: TIdleEvent;
    property OnMessage: TMessageEvent;
  end;

var
  Application: TApplication;
  Screen: TScreen;

function GetParentForm(Control: TControl; TopForm: Boolean = True): TCustomForm;
function KeyDataToShiftState(KeyData: LongInt): TShiftState;
function KeysToShiftState(Keys: Word): TShiftState;

implementation

end.
