Program Demo(input,output);{$mode delphi}
Uses SysUtils,Classes;
LABEL 10,20;
Const Max=10; Neg=-1;
  Short    = 1; // one
  VeryLong = 2; // two
  Tab:array[0..1,0..2]of integer=(
     ( 1, 2, 3),
     (10,20,30)
  );
Type PNode=^TNode; TNode=packed record next:PNode; case kind:(a,b) of a:(x,y:integer;z:real); b:(s:string[10]) end;
 TColor=(red,
 green,blue);
 [Attr(1)]
 TBox<T:class>=class(TObject) strict PRIVATE FV:T; class var N:Integer; public type TI=Integer; public constructor Create;OVERLOAD;virtual;
 property V [i:integer]:T read FV write FV;default; end;
 IFoo=interface(IUnknown)['{00000000-0000-0000-0000-000000000000}'] procedure P(const [ref] a:array of const;out b); end;
 E=class(Exception);
 TP=procedure(a:integer)of object;
 TV=record class operator Add(a,b:TV):TV; end;
Var i,j:Integer; l:TList<TList<Integer>>; p:^Integer; f:file of byte;
function Foo(AVeryLongParameterName:Integer;AnotherVeryLongParameterName:String;YetAnotherOne:Boolean=True):Integer;inline;
procedure Inner;begin end;
begin
// comment
if(a>b)and not(c<-d)then begin x:=@y;p^.q[1]^:=-1 end else if z then exit else begin inherited Create(1);end;
for i:=1 to 10 do for j:=10 downto 1 do write(i:3,x:5:2,'a'#13^M);
case i of 1,2:x:=1;3..4:begin y end; 5:if a then b; else z;w end;
try try a finally b end except on E:Exception do raise; else c end;
repeat until x in[1,2];
10:while x do;
if SomeVeryLongConditionNumberOne(Alpha,Beta) and SomeVeryLongConditionNumberTwo(Gamma,Delta) or Third(Epsilon) then DoIt(Now);
Result:=Format('%s and a long format string that goes on %d',[SomeFunction(Argument1,Argument2),Another+1,Third*2]);
{$ifdef X}
      odd  :=  1;
{$else}
even:=2;
{$endif}
Run(procedure(x:integer) begin writeln(x) end, 2);
asm
   MOV  eax , 1
end;
 // last
end;
BEGIN l:=TList<Integer>.Create; writeln(5 .ToString) END.
