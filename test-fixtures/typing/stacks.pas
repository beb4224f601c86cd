Unit Stacks;
{$mode objfpc}

Interface

Uses
  SysUtils;

Type
  EEmpty = Class(Exception);
  TCell = Record
    Value: Integer;
  End;
  TStack = Class(TObject)
  Private
    FCells: Array Of TCell;
  Public
    Function Pop: Integer;
  End;

// Never fails
Function PopOrZero(Stack: TStack): Integer;

Implementation

Function TStack.Pop: Integer;
Begin
  If FCells = Nil Then
    Raise EEmpty.Create('Empty');
  Result := FCells[High(FCells)].Value;
End;

Function PopOrZero(Stack: TStack): Integer;
Begin
  Try
    Result := Stack.Pop;
  Except
    On E: EEmpty Do
      Result := 0;
  End;
End;

End.
