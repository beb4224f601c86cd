{ How generic collections compare their items. }
unit Generics.Defaults;

{$mode delphi}

interface

{$I generic-defaults.inc}

implementation

end.
