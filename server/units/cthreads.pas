{ Makes threads work on Unix, when it comes first in the uses of a program. }
unit CThreads;

{$mode objfpc}{$H+}

interface

implementation

end.
