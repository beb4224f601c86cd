{ What nearly every control publishes of TControl. }
property Color; property Font; property ParentColor; property ParentFont; property ParentShowHint; property PopupMenu;
  property OnClick; property OnDblClick; property OnMouseDown; property OnMouseMove; property OnMouseUp;
  property OnMouseEnter; property OnMouseLeave; property OnContextPopup; property OnDragOver; property OnDragDrop;
