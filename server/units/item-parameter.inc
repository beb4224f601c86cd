{$ifdef FPC}constref{$else}const{$endif}
