import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUp, Debugging } from './support';

const LOOP = `var I, Sum: LongInt; Word: string;
begin
  for I := 1 to 3000 do
  begin {@begin}
    Str(I, Word);
    Inc(Sum, I); {@add}
  end;
  while Sum > 4501497 do {@while}
    Dec(Sum);
  {@blank}
  WriteLn(Sum) {@write}
end.`;

const CALLS = `{$mode objfpc}{$H+}
uses SysUtils, Classes, fgl;
type
  IJob = interface procedure Run; end;
  TJob = class(TInterfacedObject, IJob) procedure Run; destructor Destroy; override; end;
procedure TJob.Run;
begin
  WriteLn('run'); {@run}
end; {@ran}
destructor TJob.Destroy;
begin
  inherited; {@destroy}
end;
function Fact(N: Integer): Integer;
begin {@header}
  if N < 2 then {@test}
    Exit(1);
  Result := N * Fact(N - 1); {@recur}
end; {@return}
procedure Risky;
var S: string;
begin
  S := 'x';
  try
    StrToInt(S); {@convert}
  finally
    WriteLn('finally'); {@finally}
  end;
end;
var Job: IJob; List: specialize TFPGList<Integer>;
begin
  List := specialize TFPGList<Integer>.Create; {@create}
  List.Add(StrToInt('1')); {@library}
  WriteLn(Fact(3)); {@fact}
  Job := TJob.Create; {@job}
  Job.Run; {@call}
  Job := nil; {@free}
  try
    Risky; {@risky}
  except
    WriteLn('except'); {@except}
  end;
  WriteLn('done'); {@done}
end. {@last}`;

async function calls(mark: string) {
  const session = await new Debugging(CALLS).prepare();
  await session.ask('setExceptionBreakpoints', { filters: [] });
  await session.breakAt(mark);
  await session.go('configurationDone');
  return session;
}

describe('breakpoints', () => {
  afterEach(cleanUp);

  it('stop when their condition holds, on numbers or on anything else', async () => {
    const session = await new Debugging(LOOP).runTo({ at: 'add', condition: "word = '12'" });
    await session.shows({ I: '12' });
    await session.breakAt({ at: 'add', condition: '(i mod 1000 = 0) and (SUM > 600000)' });
    await session.go();
    await session.shows({ I: '2000' });
  });

  it('count hits, log, and stop at each test of a while', async () => {
    const session = await new Debugging(LOOP).runTo({ at: 'add', hitCondition: '3' });
    await session.shows({ I: '3' });
    await session.breakAt({ at: 'while', logMessage: '{Word}: {Sum mod 10}' });
    assert.equal(await session.go(), 'end');
    assert.match(session.output, /^3000: 0\n3000: 9\n3000: 8\n3000: 7\n4501497\n$/);
  });

  it('move to the next line with code, and say why they cannot be set', async () => {
    const session = await new Debugging({ 'main.pas': LOOP, 'other.pas': '{@other}' }).prepare();
    const [moved, wrong] = await session.breakAt('blank', { at: 'add', condition: 'I = ' });
    assert.deepEqual([moved.verified, moved.line, wrong.verified], [true, 11, false]);
    assert.match((await session.breakAt('other'))[0].message, /no code from this file/);
    assert.equal(await session.go('configurationDone'), 'write');
    assert.deepEqual(session.halt.hitBreakpointIds, [moved.id]);
  });

  it('stop, and say so, when a condition cannot be evaluated', async () => {
    const session = await new Debugging(LOOP).runTo({ at: 'add', condition: 'Nope > 1' });
    assert.match(session.output, /"Nope > 1" could not be evaluated: `Nope` is not known/);
  });

  it('work in an include and a unit in folders with odd names, and when set before the launch', async () => {
    const session = new Debugging(
      {
        'main.pas': "uses Tool;\nvar Total: Integer;\nbegin\n{$I 'my inc/часть.inc'}\nend.",
        'my inc/часть.inc': 'Total := 1;\nWork(Total); {@included}\n',
        'a b $c/tool.pas':
          'unit Tool; interface procedure Work(Count: Integer); implementation\nprocedure Work(Count: Integer);\nbegin {@unit}\n  WriteLn(Count) {@body}\nend; end.',
      },
      ['-gw2', '-Fu*'],
    );
    await session.ask('initialize');
    await session.breakAt('included');
    await session.breakAt('unit');
    await session.ask('launch', { program: session.program });
    assert.equal(await session.go('configurationDone'), 'included');
    assert.equal(await session.go(), 'body');
    await session.shows({ Count: '1' });
  });

  it('can be set while the program runs, which can also be paused', async () => {
    const session = await new Debugging(
      'var N: Int64;\nbegin\n  repeat\n    Inc(N) {@spin}\n  until False\nend.',
    ).prepare();
    await session.ask('configurationDone');
    await sleep(500);
    await session.go('pause');
    assert.equal(session.halt.reason, 'pause');
    await session.ask('continue');
    const stopped = session.waitForEvent('stopped', 60_000);
    await session.breakAt('spin');
    assert.equal((await stopped).body.reason, 'breakpoint');
  });
});

describe('stepping', () => {
  afterEach(cleanUp);

  it('stays out of the library, specialised generics included', async () => {
    assert.equal(await (await calls('create')).walk('stepIn', 3), 'library fact test');
  });

  it('goes over and out of recursion', async () => {
    const session = await calls('recur');
    await session.breakAt('done');
    assert.equal(await session.go('next'), 'return');
    await session.shows({ N: '3', Result: '6' });
    assert.equal(await session.go('stepOut'), 'fact');
  });

  it('enters what the library calls: a method of an interface, a destructor', async () => {
    assert.equal(await (await calls('call')).walk('stepIn', 4), 'run ran free destroy');
  });

  it('follows an exception to its handlers', async () => {
    assert.equal(await (await calls('risky')).walk('next', 2), 'except done');
    assert.equal(await (await calls('convert')).go('next'), 'finally');
  });

  it('runs off the end of the program', async () => {
    const session = await calls('done');
    assert.equal(await session.walk('next', 2), 'last end');
    assert.equal(session.exitCode, 0);
  });

  it('is not ended by a breakpoint whose condition is false', async () => {
    const session = await calls('fact');
    await session.breakAt({ at: 'test', condition: 'Odd(N) and (N > 5)' });
    assert.equal(await session.go('next'), 'job');
  });
});

describe('failures', () => {
  afterEach(cleanUp);
  const failing = (uses: string, statement: string) =>
    new Debugging(`{$mode objfpc}{$R+}${uses}
      var Zero: Integer; R: Real; P: ^Integer; A: array[1..2] of Byte; F: Text;
      procedure Work(Count: Integer); var S: AnsiString;
      begin S := 'x';
        ${statement} {@failure}
      end;
      begin
        Work(3)
      end.`);

  const cases: [string, string, string, RegExp][] = [
    ['', 'Zero := 1 div Zero', 'Run-time error 200', /right side of div/],
    ['', 'R := 1 / R', 'Run-time error 208', /right side of \//],
    ['', 'A[Count] := 1', 'Run-time error 201', /out of range/],
    ['', 'P^ := 1', 'Run-time error 216', /nil pointer/],
    ['', "Assign(F, 'absent'); Reset(F)", 'Run-time error 2', /not found/],
    ['', 'RunError(204)', 'Run-time error 204', /freed twice/],
    ['uses SysUtils;', 'Zero := 1 div Zero', 'EDivByZero', /^Division by zero/],
    ['uses SysUtils;', 'A[Count] := 1', 'ERangeError', /^Range check error/],
    ['uses SysUtils;', 'StrToInt(S)', 'EConvertError', /^"x" is an invalid integer/],
    ['uses Classes;', 'TStringList.Create.Delete(0)', 'EStringListError', /^List index \(0\)/],
    ['uses SysUtils; type EMine = class(Exception);', "raise EMine.Create('{a} беда')", 'EMine', /^\{a\} беда$/],
  ];
  for (const [uses, statement, id, description] of cases) {
    it(`stop once, on their line: ${uses} ${statement}`, async () => {
      const session = await failing(uses, statement).runTo();
      assert.deepEqual([session.place, session.halt.reason], ['failure', 'exception']);
      const info = await session.ask('exceptionInfo');
      assert.equal(info.exceptionId, id);
      assert.match(info.description, description);
      await session.shows({ Count: '3', S: "'x'" });
      assert.equal(await session.go(), 'end');
      assert.notEqual(session.exitCode, 0);
    });
  }

  it('stop at the end of the stack', async () => {
    const session = await failing('', 'Work(Count)').runTo();
    assert.match(session.halt.text, /202\. The stack is full/);
    assert.equal(await session.go(), 'end');
  });

  it('stop where an unhandled exception was raised, even when raised ones pass', async () => {
    const session = await failing('uses SysUtils;', 'try StrToInt(S) except end; P^ := 1').prepare(
      {},
      { locale: 'ru' },
    );
    await session.ask('setExceptionBreakpoints', { filters: [] });
    assert.equal(await session.go('configurationDone'), 'failure');
    assert.match(session.halt.text, /^Исключение EAccessViolation: Access violation\. Программа обратилась/);
    assert.equal(await session.go(), 'end');
  });
});

describe('threads', () => {
  afterEach(cleanUp);

  it('each have a stack and variables of their own', async () => {
    const session = await new Debugging(`{$mode objfpc} uses cthreads, Classes;
      type TWorker = class(TThread) procedure Execute; override; end;
      threadvar Mine: Integer;
      procedure TWorker.Execute;
      begin Mine := 2;
        WriteLn(Mine); {@work}
        WriteLn(Mine); {@more}
      end;
      begin Mine := 1;
        TWorker.Create(False).WaitFor;
      end.`).runTo('work');
    assert.deepEqual(
      (await session.ask('threads')).threads.map(({ id }) => id),
      [1, 2],
    );
    assert.deepEqual([session.halt.threadId, session.frames[0].name], [2, 'TWorker.Execute']);
    await session.shows({ Mine: '2' });
    const [main] = (await session.ask('stackTrace', { threadId: 1 })).stackFrames;
    assert.equal(main.line, 10);
    assert.equal(await session.go('next'), 'more');
    assert.equal(await session.go(), 'end');
  });
});
