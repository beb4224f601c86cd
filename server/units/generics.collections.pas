{ Generic lists, dictionaries, sets, stacks and queues. }
unit Generics.Collections;

{$mode delphi}

interface

uses SysUtils, Classes, Generics.Defaults;

{$I generic-collections.inc}

implementation

end.
