{ Locks and signals for threads. }
unit SyncObjs;

{$mode objfpc}{$H+}

interface

{$I synchronization.inc}

implementation

end.
