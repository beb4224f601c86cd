{ Colours, fonts, cursors, keys and dialog results, for every framework. }
unit System.UITypes;

interface

type
  TColor = -$7FFFFFFF - 1..$7FFFFFFF; PColor = ^TColor; TColorRef = Cardinal; TAlphaColor = type Cardinal;
    PAlphaColor = ^TAlphaColor; TCursor = -32768..32767; TModalResult = Low(Integer)..High(Integer);
    TImageIndex = type Integer; TImageName = type string; TTabOrder = -1..32767; TFontName = type string;
    TFontCharset = 0..255;
  TFontStyle = (fsBold, fsItalic, fsUnderline, fsStrikeOut); TFontStyles = set of TFontStyle; TFontPitch = (fpDefault,
    fpVariable, fpFixed); TFontQuality = (fqDefault, fqDraft, fqProof, fqNonAntialiased, fqAntialiased, fqClearType,
    fqClearTypeNatural);
  TMouseButton = (mbLeft, mbRight, mbMiddle); TCloseAction = (caNone, caHide, caFree, caMinimize);
    TWindowState = (wsNormal, wsMinimized, wsMaximized); TBorderIcon = (biSystemMenu, biMinimize, biMaximize, biHelp);
    TBorderIcons = set of TBorderIcon; TAnchorKind = (akLeft, akTop, akRight, akBottom);
    TAnchors = set of TAnchorKind; TDragMode = (dmManual, dmAutomatic); TDragState = (dsDragEnter, dsDragLeave,
    dsDragMove); TScrollStyle = (ssNone, ssHorizontal, ssVertical, ssBoth); TEditCharCase = (ecNormal, ecUpperCase,
    ecLowerCase); TScrollCode = (scLineUp, scLineDown, scPageUp, scPageDown, scPosition, scTrack, scTop, scBottom,
    scEndScroll);
  TMsgDlgType = (mtWarning, mtError, mtInformation, mtConfirmation, mtCustom); TMsgDlgBtn = (mbYes, mbNo, mbOK,
    mbCancel, mbAbort, mbRetry, mbIgnore, mbAll, mbNoToAll, mbYesToAll, mbHelp, mbClose);
    TMsgDlgButtons = set of TMsgDlgBtn;
  TOpenOption = (ofReadOnly, ofOverwritePrompt, ofHideReadOnly, ofNoChangeDir, ofShowHelp, ofNoValidate,
    ofAllowMultiSelect, ofExtensionDifferent, ofPathMustExist, ofFileMustExist, ofCreatePrompt, ofShareAware,
    ofNoReadOnlyReturn, ofNoTestFileCreate, ofNoNetworkButton, ofNoLongNames, ofOldStyleDialog, ofNoDereferenceLinks,
    ofEnableIncludeNotify, ofEnableSizing, ofDontAddToRecent, ofForceShowHidden); TOpenOptions = set of TOpenOption;

const
  mrNone = 0; mrOk = 1; mrCancel = 2; mrAbort = 3; mrRetry = 4; mrIgnore = 5; mrYes = 6; mrNo = 7; mrClose = 8;
    mrHelp = 9; mrTryAgain = 10; mrContinue = 11; mrAll = 12; mrNoToAll = 13; mrYesToAll = 14;
  crDefault = TCursor(0); crNone = TCursor(-1); crArrow = TCursor(-2); crCross = TCursor(-3); crIBeam = TCursor(-4);
    crSizeNESW = TCursor(-6); crSizeNS = TCursor(-7); crSizeNWSE = TCursor(-8); crSizeWE = TCursor(-9);
    crHourGlass = TCursor(-11); crDrag = TCursor(-12); crHSplit = TCursor(-14); crVSplit = TCursor(-15);
    crNo = TCursor(-18); crAppStart = TCursor(-19); crHelp = TCursor(-20); crHandPoint = TCursor(-21);
    crSizeAll = TCursor(-22);
  vkBack = 8; vkTab = 9; vkReturn = 13; vkShift = 16; vkControl = 17; vkMenu = 18; vkEscape = 27; vkSpace = 32;
    vkPrior = 33; vkNext = 34; vkEnd = 35; vkHome = 36; vkLeft = 37; vkUp = 38; vkRight = 39; vkDown = 40;
    vkInsert = 45; vkDelete = 46; vkF1 = 112; vkF2 = 113; vkF3 = 114; vkF4 = 115; vkF5 = 116; vkF6 = 117; vkF7 = 118;
    vkF8 = 119; vkF9 = 120; vkF10 = 121; vkF11 = 122; vkF12 = 123;

implementation

end.
