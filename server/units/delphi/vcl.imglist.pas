{ Lists of pictures of one size. }
unit Vcl.ImgList;

interface

uses System.Classes, System.UITypes, Vcl.Graphics;

type
  TImageIndex = System.UITypes.TImageIndex;

  TCustomImageList = class(TComponent)
    function Add(Image, Mask: TBitmap): Integer;
    function AddIcon(Image: TIcon): Integer;
    function AddMasked(Image: TBitmap; MaskColor: TColor): Integer;
    procedure Clear;
    procedure BeginUpdate;
    procedure EndUpdate;
    procedure Delete(Index: Integer);
    procedure Draw(Canvas: TCanvas; X, Y, Index: Integer; Enabled: Boolean = True); overload;
    function GetBitmap(Index: Integer; Image: TBitmap): Boolean;
    procedure GetIcon(Index: Integer; Image: TIcon); overload;
    procedure SetSize(AWidth, AHeight: Integer);
    property Count: Integer readonly;
    property Width: Integer;
    property Height: Integer;
    property Handle: THandle;
    property Masked: Boolean;
    property BkColor: TColor;
    property OnChange: TNotifyEvent;
  end;

implementation

end.
