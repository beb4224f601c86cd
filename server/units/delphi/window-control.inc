{ What nearly every control with a window publishes of TWinControl. }
{$I control.inc}
property OnEnter; property OnExit; property OnKeyDown; property OnKeyPress; property OnKeyUp;
