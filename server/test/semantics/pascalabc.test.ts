import { checkMarks } from '../support';

const inAbc = (source: string) => checkMarks(source, { settings: { dialect: 'pascalabc' } });

describe('PascalABC.NET', () => {
  it('gives a variable the type of its first value, and its block as its scope', () => {
    inAbc(`
      var total := 0;
      begin
        var letter := 'a';
        letter := <!incompatible-types 'ab'!>;
        for var i := 1 to 9 step 2 do begin var twice := 2 * i; total += twice end;
        total := <!undeclared-name twice!>;
        total /= <!incompatible-types 2!>;
        var <!duplicate-name total!> := 1;
        var max := Max(1, 2);
        var nothing := <!incompatible-types Println(1)!>;
      end.`);
  });

  it('reads a program that has no `begin`', () => {
    inAbc(`##
      function Half(x: real) := x / 2;
      procedure Show(x: real; times: integer := 1) := loop times do Print(x);
      Show(Half(3), times := 2);
      var whole: integer := <!incompatible-types Half(3)!>`);
  });

  it('has tuples', () => {
    inAbc(`
      function Split(n: integer): (integer, string) := (n div 10, n.ToString);
      begin
        var (tens, text) := Split(42);
        (tens, text) := (text.Length, text[::-1]);
        var (a, b, c) := <!incompatible-types Split(1)!>;
        Print(Split(1)[1].ToUpper, Split(1)[<!not-indexable 2!>]);
        foreach var (place, word) in text.ToWords.Numerate index row do Print(place + row, word.Length);
      end.`);
  });

  it('types a lambda from its target, and a call from the lambda', () => {
    inAbc(`
      begin
        var names := |'Ann', 'Boris'|;
        var longest: integer := names.Select(name -> name.Length).Max;
        longest := <!incompatible-types names.Select(name -> name.Length / 2).Sum!>;
        names.Where(name -> name.<!unknown-member Lenght!> > 3).Println;
        names.<!unknown-member Incremental!>;
        var add: (integer, integer) -> integer := <!incompatible-types x!> -> x;
        var twice := <!type-not-inferred x!> -> 2 * x;
        longest := <!incompatible-types x!> -> x;
        Print(names.GroupBy(name -> name[1]).ToDictionary(group -> group.Key, group -> group.Count)['A'] + 1);
      end.`);
  });

  it('keeps elements from widening', () => {
    inAbc(`
      procedure Plot(values: sequence of real) := values.Println;
      begin
        Plot(Arr(1, 2.5));
        Plot(<!argument-type Arr(1, 2)!>);
        var grid := new integer[2, 3];
        Swap(grid[0, 0], grid[1, 2]);
        Print(<!not-indexable grid[0]!>, grid.Row(0)[^1]);
        foreach var digit in <!not-enumerable 123!> do Print(digit);
        var three: array[1..3] of integer := <!incompatible-types (1, 2)!>;
      end.`);
  });

  it('has its own rules for numbers and strings', () => {
    inAbc(`
      begin
        var s := 'ab' * 3 + 1;
        var big := 2bi ** 100 + 1;
        var n: integer := <!incompatible-types big mod 7!>;
        n := <!incompatible-types 2 ** 3!>;
        n := integer(2.5) + Random(1, 6) + ('ab' in s ? 1 : 0);
        if s <!invalid-operands =!> 1 then Writeln(n:4, Sqrt(n):6:2);
        Print(<!invalid-expression n:4!>, n in 1..5, $'{n,3} of {<!undeclared-name m!>:f2} {{plain}}');
      end.`);
  });

  it('has classes with bodies in place', () => {
    inAbc(`
      type
        Shape = abstract class
          function Area: real; virtual := 0;
        end;
        Square = auto class(Shape)
          Side: real;
          function Area: real; override := Side * Side;
        end;
        Tally = class
          static Made := 0;
          private marks := new List<integer>;
          public
          auto property Name: string;
          property Count: integer read marks.Count;
          constructor(name: string);
          begin
            Self.Name := name;
            Made += <!incompatible-types 0.5!>;
          end;
        end;
      begin
        var figure: Shape := new Square(2);
        var tally := new Tally(<!argument-type 1!>);
        <!variable-expected tally.Count!> := 1;
        match figure with
          Square(side) when side > 1: Print(side.Sqrt);
        end;
        if figure is Square(var edge) then Print(edge.<!unknown-member Side!>);
        var count := new <!invalid-expression integer!>(1);
      end.`);
  });

  it('has extension methods and `yield`', () => {
    inAbc(`
      function Evens(Self: sequence of integer): sequence of integer; extensionmethod;
      begin
        foreach var item in Self do if item.IsEven then yield item;
        yield <!incompatible-types 'end'!>;
      end;
      begin
        (1..9).Evens.Println;
        <!invalid-exit yield 1!>;
      end.`);
  });

  it('has units without an interface', () => {
    inAbc(`
      uses Marks;
      begin Print(Best(<!argument-type 'five'!>)) end.
      //- marks.pas
      unit Marks;
      function Best(params marks: array of integer) := marks.Max;
      end.`);
  });

  it('holds nothing against the rest of .NET, or what a drawing unit may also have', () => {
    inAbc(`
      uses GraphABC;
      begin
        System.Console.Beep(440, DateTime.Now.Kind);
        SetPenColor(clRed);
        Circle(1, <!argument-type 2.5!>, 3);
        OnKeyDown := key -> if key = VK_Left then Window.Close;
        GraphWindowGraphics.ResetClip;
      end.`);
  });

  it('shows a slip once', () => {
    inAbc(`##
      var squares := (1..5).Select(x -> x * x<!unexpected-token ;!>
      squares.Println;`);
    inAbc(`##
      foreach var square in 1..5 <!unexpected-token Print!>(square);`);
  });
});
