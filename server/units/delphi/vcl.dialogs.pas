{ Message boxes, and the dialogs for files, colours and fonts. }
unit Vcl.Dialogs;

interface

uses System.Classes, System.UITypes, Vcl.Graphics;

type
  TMsgDlgType = System.UITypes.TMsgDlgType; TMsgDlgBtn = System.UITypes.TMsgDlgBtn;
    TMsgDlgButtons = System.UITypes.TMsgDlgButtons; TOpenOption = System.UITypes.TOpenOption;
    TOpenOptions = System.UITypes.TOpenOptions;

const
  mtWarning = TMsgDlgType.mtWarning; mtError = TMsgDlgType.mtError; mtInformation = TMsgDlgType.mtInformation;
    mtConfirmation = TMsgDlgType.mtConfirmation; mtCustom = TMsgDlgType.mtCustom;
  mbYes = TMsgDlgBtn.mbYes; mbNo = TMsgDlgBtn.mbNo; mbOK = TMsgDlgBtn.mbOK; mbCancel = TMsgDlgBtn.mbCancel;
    mbAbort = TMsgDlgBtn.mbAbort; mbRetry = TMsgDlgBtn.mbRetry; mbIgnore = TMsgDlgBtn.mbIgnore;
    mbAll = TMsgDlgBtn.mbAll; mbNoToAll = TMsgDlgBtn.mbNoToAll; mbYesToAll = TMsgDlgBtn.mbYesToAll;
    mbHelp = TMsgDlgBtn.mbHelp; mbClose = TMsgDlgBtn.mbClose;
  ofReadOnly = TOpenOption.ofReadOnly; ofOverwritePrompt = TOpenOption.ofOverwritePrompt;
    ofHideReadOnly = TOpenOption.ofHideReadOnly; ofNoChangeDir = TOpenOption.ofNoChangeDir;
    ofAllowMultiSelect = TOpenOption.ofAllowMultiSelect; ofPathMustExist = TOpenOption.ofPathMustExist;
    ofFileMustExist = TOpenOption.ofFileMustExist; ofEnableSizing = TOpenOption.ofEnableSizing;
  mbYesNo = [mbYes, mbNo]; mbYesNoCancel = [mbYes, mbNo, mbCancel]; mbOKCancel = [mbOK, mbCancel];
    mbAbortRetryIgnore = [mbAbort, mbRetry, mbIgnore];

type
  TCommonDialog = class(TComponent)
    { Shows the dialog, and tells whether the user agreed. }
    function Execute: Boolean; overload; virtual;
    function Execute(ParentWindow: THandle): Boolean; overload; virtual;
    property OnClose: TNotifyEvent;
    property OnShow: TNotifyEvent;
  end;

  TOpenDialog = class(TCommonDialog)
    property Files: TStrings readonly;
    property DefaultExt: string;
    property FileName: string;
    property Filter: string;
    property InitialDir: string;
    property Title: string;
    property FilterIndex: Integer;
    property Options: TOpenOptions;
  end;

  TSaveDialog = class(TOpenDialog);

  TColorDialog = class(TCommonDialog)
    property Color: TColor;
    property CustomColors: TStrings;
  end;

  TFontDialog = class(TCommonDialog)
    property Font: TFont;
  end;

  TFindDialog = class(TCommonDialog)
    procedure CloseDialog;
    property FindText: string;
    property OnFind: TNotifyEvent;
  end;

  TReplaceDialog = class(TFindDialog)
    property ReplaceText: string;
    property OnReplace: TNotifyEvent;
  end;

{ Shows the text in a box with an OK button. }
procedure ShowMessage(const Msg: string);
procedure ShowMessageFmt(const Msg: string; Args: array of const);
function MessageDlg(const Msg: string; Kind: TMsgDlgType; Buttons: TMsgDlgButtons; HelpContext: LongInt): Integer;
  overload;
function MessageDlg(const Msg: string; Kind: TMsgDlgType; Buttons: TMsgDlgButtons; HelpContext: LongInt;
  Default: TMsgDlgBtn): Integer; overload;
function InputBox(const Caption, Prompt, Default: string): string;
function InputQuery(const Caption, Prompt: string; var Value: string): Boolean; overload;

implementation

end.
