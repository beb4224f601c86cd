{ What all visible components have in common. }
unit Vcl.Controls;

interface

uses Winapi.Windows, Winapi.Messages, System.Types, System.Classes, System.UITypes, Vcl.Graphics, Vcl.ImgList,
  Vcl.Menus;

type
  TCursor = System.UITypes.TCursor; TModalResult = System.UITypes.TModalResult; TTabOrder = System.UITypes.TTabOrder;
    TMouseButton = System.UITypes.TMouseButton; TAnchorKind = System.UITypes.TAnchorKind;
    TAnchors = System.UITypes.TAnchors; TDragMode = System.UITypes.TDragMode; TDragState = System.UITypes.TDragState;
    TCaption = type string; TBorderWidth = 0..MaxInt;

const
  mbLeft = TMouseButton.mbLeft; mbRight = TMouseButton.mbRight; mbMiddle = TMouseButton.mbMiddle;
  akLeft = TAnchorKind.akLeft; akTop = TAnchorKind.akTop; akRight = TAnchorKind.akRight;
    akBottom = TAnchorKind.akBottom;
  dmManual = TDragMode.dmManual; dmAutomatic = TDragMode.dmAutomatic;
  dsDragEnter = TDragState.dsDragEnter; dsDragLeave = TDragState.dsDragLeave; dsDragMove = TDragState.dsDragMove;
  mrNone = System.UITypes.mrNone; mrOk = System.UITypes.mrOk; mrCancel = System.UITypes.mrCancel;
    mrAbort = System.UITypes.mrAbort; mrRetry = System.UITypes.mrRetry; mrIgnore = System.UITypes.mrIgnore;
    mrYes = System.UITypes.mrYes; mrNo = System.UITypes.mrNo; mrClose = System.UITypes.mrClose;
    mrAll = System.UITypes.mrAll; mrNoToAll = System.UITypes.mrNoToAll; mrYesToAll = System.UITypes.mrYesToAll;
    crDefault = System.UITypes.crDefault; crNone = System.UITypes.crNone; crArrow = System.UITypes.crArrow;
    crCross = System.UITypes.crCross; crIBeam = System.UITypes.crIBeam; crSizeNESW = System.UITypes.crSizeNESW;
    crSizeNS = System.UITypes.crSizeNS; crSizeNWSE = System.UITypes.crSizeNWSE; crSizeWE = System.UITypes.crSizeWE;
    crHourGlass = System.UITypes.crHourGlass; crDrag = System.UITypes.crDrag; crHSplit = System.UITypes.crHSplit;
    crVSplit = System.UITypes.crVSplit; crNo = System.UITypes.crNo; crAppStart = System.UITypes.crAppStart;
    crHelp = System.UITypes.crHelp; crHandPoint = System.UITypes.crHandPoint; crSizeAll = System.UITypes.crSizeAll;

type
  TAlign = (alNone, alTop, alBottom, alLeft, alRight, alClient, alCustom); TBevelCut = (bvNone, bvLowered, bvRaised,
    bvSpace);
  TControlState = set of (csLButtonDown, csClicked, csPalette, csReadingState, csAlignmentNeeded, csFocusing,
    csCreating, csPaintCopy, csCustomPaint, csDestroyingHandle, csDocking, csDesignerHide, csPanning, csRecreating,
    csAligning, csGlassPaint, csPrintClient);
  TControlStyle = set of (csAcceptsControls, csCaptureMouse, csDesignInteractive, csClickEvents, csFramed,
    csSetCaption, csOpaque, csDoubleClicks, csFixedWidth, csFixedHeight, csNoDesignVisible, csReplicatable,
    csNoStdEvents, csDisplayDragImage, csReflector, csActionClient, csMenuEvents, csNeedsBorderPaint,
    csParentBackground, csPannable, csAlignWithMargins, csGestures, csPaintBlackOpaqueOnGlass, csOverrideStylePaint,
    csNeedsDesignDisabledState);
  TStyleElements = set of (seFont, seClient, seBorder);
  TWndMethod = procedure(var Message: TMessage) of object;
  TMouseEvent = procedure(Sender: TObject; Button: TMouseButton; Shift: TShiftState; X, Y: Integer) of object;
  TMouseMoveEvent = procedure(Sender: TObject; Shift: TShiftState; X, Y: Integer) of object;
  TMouseWheelEvent = procedure(Sender: TObject; Shift: TShiftState; WheelDelta: Integer; MousePos: TPoint;
    var Handled: Boolean) of object;
  TKeyEvent = procedure(Sender: TObject; var Key: Word; Shift: TShiftState) of object;
  TKeyPressEvent = procedure(Sender: TObject; var Key: Char) of object;
  TContextPopupEvent = procedure(Sender: TObject; MousePos: TPoint; var Handled: Boolean) of object;
  TDragOverEvent = procedure(Sender, Source: TObject; X, Y: Integer; State: TDragState; var Accept: Boolean) of object;
  TDragDropEvent = procedure(Sender, Source: TObject; X, Y: Integer) of object;

  TCreateParams = record
    Caption: PChar;
    Style, ExStyle: DWORD;
    X, Y, Width, Height: Integer;
    WndParent: HWND;
    Param: Pointer;
    WindowClass: TWndClass;
    WinClassName: array[0..255] of Char;
  end;

  TWinControl = class;

  THintInfo = record
    HintPos, CursorPos: TPoint;
    HintMaxWidth, ReshowTimeout, HideTimeout: Integer;
    HintColor: TColor;
    CursorRect: TRect;
    HintStr: string;
    HintData: Pointer;
  end;

  PHintInfo = ^THintInfo;

  TCMHintShow = record
    Msg: Cardinal;
    Reserved: WPARAM;
    HintInfo: PHintInfo;
    Result: LRESULT;
  end;

  TSizeConstraints = class(TPersistent)
    property MinWidth: Integer;
    property MinHeight: Integer;
    property MaxWidth: Integer;
    property MaxHeight: Integer;
  end;

  TMargins = class(TPersistent)
    procedure SetBounds(ALeft, ATop, ARight, ABottom: Integer);
    property Left: Integer;
    property Top: Integer;
    property Right: Integer;
    property Bottom: Integer;
  end;

  TPadding = class(TMargins);

  { Anything that can be seen on a form. }
  TControl = class(TComponent)
  protected
    procedure AdjustSize; dynamic;
    procedure Click; dynamic;
    procedure DblClick; dynamic;
    procedure Resize; dynamic;
    procedure ChangeScale(M, D: Integer); overload; dynamic;
    procedure ChangeScale(M, D: Integer; isDpiChange: Boolean); overload; dynamic;
    procedure MouseDown(Button: TMouseButton; Shift: TShiftState; X, Y: Integer); dynamic;
    procedure MouseUp(Button: TMouseButton; Shift: TShiftState; X, Y: Integer); dynamic;
    procedure MouseMove(Shift: TShiftState; X, Y: Integer); dynamic;
    function DoMouseWheel(Shift: TShiftState; WheelDelta: Integer; MousePos: TPoint): Boolean; dynamic;
    function GetClientRect: TRect; virtual;
    procedure SetEnabled(Value: Boolean); virtual;
    procedure SetParent(AParent: TWinControl); virtual;
    procedure WndProc(var Message: TMessage); virtual;
    property Caption: TCaption;
    property Text: TCaption;
    property AutoSize: Boolean;
    property MouseCapture: Boolean;
    property ParentColor: Boolean;
    property ParentFont: Boolean;
    property ParentShowHint: Boolean;
    property Color: TColor;
    property Font: TFont;
    property DragMode: TDragMode;
    property PopupMenu: TPopupMenu;
    property OnClick: TNotifyEvent;
    property OnDblClick: TNotifyEvent;
    property OnResize: TNotifyEvent;
    property OnMouseEnter: TNotifyEvent;
    property OnMouseLeave: TNotifyEvent;
    property OnMouseDown: TMouseEvent;
    property OnMouseUp: TMouseEvent;
    property OnMouseMove: TMouseMoveEvent;
    property OnMouseWheel: TMouseWheelEvent;
    property OnContextPopup: TContextPopupEvent;
    property OnDragOver: TDragOverEvent;
    property OnDragDrop: TDragDropEvent;
  public
    procedure BringToFront;
    procedure SendToBack;
    procedure Hide;
    procedure Show;
    procedure Refresh;
    procedure Invalidate; virtual;
    procedure Repaint; virtual;
    procedure Update; virtual;
    function ClientToScreen(const Point: TPoint): TPoint; overload;
    function ScreenToClient(const Point: TPoint): TPoint; overload;
    procedure BeginDrag(Immediate: Boolean; Threshold: Integer = -1);
    function Dragging: Boolean;
    function UseRightToLeftAlignment: Boolean;
    function IsRightToLeft: Boolean;
    function Perform(Msg: Cardinal; W: WPARAM; L: LPARAM): LRESULT; overload;
    function ScaleValue(const Value: Integer): Integer; overload;
    procedure SetBounds(ALeft, ATop, AWidth, AHeight: Integer); virtual;
    property ClientOrigin: TPoint readonly;
    property ClientRect: TRect readonly;
    property CurrentPPI: Integer readonly;
    property ScaleFactor: Single readonly;
    property Action: TBasicAction;
    property Align: TAlign;
    property Anchors: TAnchors;
    property BiDiMode: TBiDiMode;
    property BoundsRect: TRect;
    property ClientWidth: Integer;
    property ClientHeight: Integer;
    property Constraints: TSizeConstraints;
    property ControlState: TControlState;
    property ControlStyle: TControlStyle;
    property Enabled: Boolean;
    property ShowHint: Boolean;
    property Visible: Boolean;
    property Parent: TWinControl;
    property StyleElements: TStyleElements;
    property StyleName: string;
    property WindowProc: TWndMethod;
  published
    property Left: Integer;
    property Top: Integer;
    property Width: Integer;
    property Height: Integer;
    property AlignWithMargins: Boolean;
    property Cursor: TCursor;
    property Hint: string;
    property HelpContext: THelpContext;
    property Margins: TMargins;
  end;

  TControlClass = class of TControl;

  { A control that has a window of its own, and can hold others and take the focus. }
  TWinControl = class(TControl)
  protected
    procedure CreateHandle; virtual;
    procedure CreateWnd; virtual;
    procedure DestroyWnd; virtual;
    procedure CreateParams(var Params: TCreateParams); virtual;
    procedure DoEnter; dynamic;
    procedure DoExit; dynamic;
    procedure KeyDown(var Key: Word; Shift: TShiftState); dynamic;
    procedure KeyUp(var Key: Word; Shift: TShiftState); dynamic;
    procedure KeyPress(var Key: Char); dynamic;
    procedure PaintWindow(DC: HDC); virtual;
    procedure RecreateWnd;
    property BorderWidth: TBorderWidth;
    property Ctl3D: Boolean;
    property ParentBackground: Boolean;
    property WindowHandle: HWND;
    property OnEnter: TNotifyEvent;
    property OnExit: TNotifyEvent;
    property OnKeyDown: TKeyEvent;
    property OnKeyUp: TKeyEvent;
    property OnKeyPress: TKeyPressEvent;
  public
    function CanFocus: Boolean; dynamic;
    function Focused: Boolean; dynamic;
    function ContainsControl(Control: TControl): Boolean;
    procedure DisableAlign;
    procedure EnableAlign;
    procedure HandleNeeded;
    procedure Realign;
    procedure LockDrawing;
    procedure UnlockDrawing;
    function FindChildControl(const Name: string): TControl;
    function HandleAllocated: Boolean;
    procedure InsertControl(AControl: TControl);
    procedure RemoveControl(AControl: TControl);
    procedure ScaleBy(M, D: Integer);
    procedure SetFocus; virtual;
    property Brush: TBrush readonly;
    property Controls[Index: Integer]: TControl readonly;
    property ControlCount: Integer readonly;
    property Handle: HWND readonly;
    property Showing: Boolean readonly;
    property DoubleBuffered: Boolean;
    property TabStop: Boolean;
    property Padding: TPadding;
    property ParentWindow: HWND;
    property TabOrder: TTabOrder;
  end;

  TWinControlClass = class of TWinControl;

  TGraphicControl = class(TControl)
  protected
    procedure Paint; virtual;
    property Canvas: TCanvas readonly;
  end;

  TCustomControl = class(TWinControl)
  protected
    procedure Paint; virtual;
    property Canvas: TCanvas readonly;
  end;

  TControlCanvas = class(TCanvas)
    property Control: TControl;
  end;

  TDragImageList = class(TCustomImageList);
  TImageList = class(TDragImageList);

  TMouse = class
    property CursorPos: TPoint;
    property Capture: HWND;
    property WheelScrollLines: Integer readonly;
  end;

var
  Mouse: TMouse;

function FindControl(Handle: HWND): TWinControl;
function FindVCLWindow(const Position: TPoint): TWinControl;
function GetShortHint(const Hint: string): string;
function GetLongHint(const Hint: string): string;

implementation

end.
