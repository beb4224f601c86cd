import { DebugSession, Event } from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type Locale, render } from '../diagnostics/diagnostic';
import { capabilities, exceptionInfo, RAISED_FILTER, stoppedEvent, threadsOf } from './answers';
import { BreakpointRequests } from './breakpoint-requests';
import type { Runner } from './control/runner';
import type { StepKind } from './control/stepping';
import type { Exit, Stop } from './control/stops';
import { Debuggee } from './debuggee';
import { type MiTuple, textIn } from './gdb/mi';
import { Inspection } from './inspection';
import { attachmentIn, type Attributes, type Launch, launchIn } from './launch/arguments';
import { DebugError, reasonOf, running, starting } from './messages';

type Handler = (args: never) => unknown;

const TERMINAL_PATIENCE_MS = 60_000;
/** These do not wait for the requests before them, which may be the very thing that they are to end. */
const URGENT = new Set(['disconnect', 'terminate']);

const localeIn = (name: unknown): Locale => (String(name).startsWith('ru') ? 'ru' : 'en');

/** The Debug Adapter Protocol, for one program. */
export class PascalDebugSession extends DebugSession {
  private locale: Locale = 'en';
  private hasTerminal = false;
  private debuggee: Debuggee | undefined;
  /** Present while the program is stopped. */
  private inspection: Inspection | undefined;
  private isConfigured = false;
  private ending: Promise<void> | undefined;
  private readonly breakpoints = new BreakpointRequests();
  private queue: Promise<unknown> = Promise.resolve();
  /** What is to happen once the answer to the present request has been sent. */
  private afterwards: (() => void) | undefined;

  private readonly handlers: Readonly<Record<string, Handler>> = {
    launch: (given: Attributes) => this.prepare(given, (debuggee) => debuggee.launch(launchIn(given))),
    attach: (given: Attributes) => this.prepare(given, (debuggee) => debuggee.attach(attachmentIn(given))),
    configurationDone: () => {
      this.isConfigured = true;
      this.startWhenReady();
    },
    setBreakpoints: async (args: Dap.SetBreakpointsArguments) => ({ breakpoints: await this.breakpoints.set(args) }),
    setExceptionBreakpoints: ({ filters }: Dap.SetExceptionBreakpointsArguments) =>
      this.breakpoints.setStopOnRaise(filters.includes(RAISED_FILTER)),
    continue: () => this.resume((runner) => runner.continue(), { allThreadsContinued: true }),
    next: (args: Dap.NextArguments) => this.step('over', args),
    stepIn: (args: Dap.StepInArguments) => this.step('in', args),
    stepOut: (args: Dap.StepOutArguments) => this.step('out', args),
    pause: () => void this.debuggee?.runner?.pause(),
    threads: async () => ({ threads: await threadsOf(this.debuggee?.target?.gdb, this.locale) }),
    stackTrace: (args: Dap.StackTraceArguments) => this.stackTrace(args),
    scopes: async ({ frameId }: Dap.ScopesArguments) => ({ scopes: await this.stopped.scopes(frameId) }),
    variables: async (args: Dap.VariablesArguments) => ({ variables: await this.stopped.variables(args) }),
    evaluate: (args: Dap.EvaluateArguments) => this.stopped.evaluate(args),
    setVariable: (args: Dap.SetVariableArguments) => this.stopped.setVariable(args),
    exceptionInfo: () => exceptionInfo(this.stopped.stop, this.locale),
    terminate: () => this.end('kill'),
    disconnect: async ({ terminateDebuggee }: Dap.DisconnectArguments) => {
      await this.end((terminateDebuggee ?? !this.debuggee?.isAttached) ? 'kill' : 'detach');
      this.shutdown();
    },
  };

  constructor(private readonly shippedUnits: string) {
    super();
    this.setDebuggerLinesStartAt1(true);
    this.setDebuggerColumnsStartAt1(true);
  }

  /** Also called when the client has gone without a word. */
  override shutdown(): void {
    void this.end(this.usualFate).then(() => super.shutdown());
  }

  protected override dispatchRequest(request: Dap.Request): void {
    const { command, seq } = request;
    if (command === 'initialize') {
      // The library refuses a client that leaves the format of paths to the protocol's default.
      return super.dispatchRequest({ ...request, arguments: { pathFormat: 'path', ...request.arguments } });
    }
    const answer = async (): Promise<void> => {
      const response: Dap.Response = { type: 'response', seq: 0, request_seq: seq, command, success: true };
      try {
        if (!Object.hasOwn(this.handlers, command)) throw new DebugError(starting.unsupported, command);
        this.sendResponse({ ...response, body: await this.handlers[command]((request.arguments ?? {}) as never) });
      } catch (fault) {
        const error = { id: 1, format: '{_reason}', variables: { _reason: reasonOf(fault, this.locale) } };
        this.sendErrorResponse(response, { ...error, showUser: command === 'launch' || command === 'attach' });
      }
      const { afterwards } = this;
      this.afterwards = undefined;
      afterwards?.();
    };
    if (URGENT.has(command)) void answer();
    else this.queue = this.queue.then(answer);
  }

  protected override initializeRequest(response: Dap.InitializeResponse, args: Dap.InitializeRequestArguments): void {
    this.locale = localeIn(args.locale);
    this.hasTerminal = args.supportsRunInTerminalRequest === true;
    this.breakpoints.lineShift = this.convertClientLineToDebugger(0);
    response.body = capabilities(this.locale);
    this.sendResponse(response);
    this.tell('initialized');
  }

  private get usualFate(): 'kill' | 'detach' {
    return this.debuggee?.isAttached ? 'detach' : 'kill';
  }

  private get stopped(): Inspection {
    if (!this.inspection) throw new DebugError(running.notStopped);
    return this.inspection;
  }

  private tell(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }

  private note(line: string): void {
    this.tell('output', { category: 'console', output: `${line}\n` });
  }

  private runInTerminal({ console: where, cwd }: Launch, args: string[]): Promise<void> {
    const kind = where === 'externalTerminal' ? 'external' : 'integrated';
    return new Promise((resolve, reject) => {
      this.runInTerminalRequest(
        { kind, title: 'Pascal', cwd, args },
        TERMINAL_PATIENCE_MS,
        ({ success, message = '' }) => (success ? resolve() : reject(new DebugError(starting.noTerminal, message))),
      );
    });
  }

  private async prepare(given: Attributes, begin: (debuggee: Debuggee) => Promise<void>): Promise<void> {
    if (this.debuggee) throw new DebugError(starting.alreadyStarted);
    if (given.locale) this.locale = localeIn(given.locale);
    const debuggee = new Debuggee({
      shippedUnits: this.shippedUnits,
      locale: this.locale,
      runInTerminal: this.hasTerminal ? (launch, args) => this.runInTerminal(launch, args) : undefined,
      print: (output) => this.tell('output', { category: 'stdout', output }),
      note: (line) => this.note(line),
      onTerminalClosed: () => void this.end('kill'),
    });
    this.debuggee = debuggee;
    try {
      await begin(debuggee);
    } catch (fault) {
      this.debuggee = undefined;
      await debuggee.end('detach');
      throw fault;
    }
    for (const [event, reason] of [
      ['thread-created', 'started'],
      ['thread-exited', 'exited'],
    ]) {
      debuggee.target?.gdb.on(event, (fields: MiTuple) =>
        this.tell('thread', { reason, threadId: Number(textIn(fields, 'id')) }),
      );
    }
    const placed = debuggee.runner ? await this.breakpoints.applyTo(debuggee.runner) : [];
    for (const breakpoint of placed) this.tell('breakpoint', { reason: 'changed', breakpoint });
    this.startWhenReady();
  }

  private startWhenReady(): void {
    const { debuggee } = this;
    const start = debuggee?.start;
    if (!start || !this.isConfigured) return;
    debuggee.start = undefined;
    this.afterwards = () => void this.follow(start());
  }

  private step(kind: StepKind, { threadId }: { threadId?: number }): unknown {
    const thread = threadId ?? this.stopped.stop.thread;
    return this.resume((runner) => runner.step(kind, thread));
  }

  private resume(move: (runner: Runner) => Promise<Stop | Exit>, body?: object): unknown {
    const runner = this.debuggee?.runner;
    if (!runner || !this.inspection) throw new DebugError(running.notStopped);
    this.inspection = undefined;
    this.afterwards = () => void this.follow(move(runner));
    return body;
  }

  private async follow(movement: Promise<Stop | Exit>): Promise<void> {
    const target = this.debuggee?.target;
    const outcome = await movement.catch((fault: unknown): Stop | undefined => {
      if (this.ending) return undefined;
      this.note(reasonOf(fault, this.locale));
      return target?.gdb.processId && !target.gdb.hasEnded ? { reason: 'pause', thread: 1 } : undefined;
    });
    if (this.ending) return;
    if (!outcome || outcome.reason === 'exit' || !target) return this.end(this.usualFate, outcome as Exit | undefined);
    this.inspection = new Inspection(target, outcome);
    this.tell('stopped', stoppedEvent(outcome, this.locale));
  }

  private end(fate: 'kill' | 'detach', exit?: Exit): Promise<void> {
    const finish = async (): Promise<void> => {
      this.inspection = undefined;
      await this.debuggee?.end(fate);
      if (exit?.signal) this.note(render(running.killed, [exit.signal], this.locale));
      if (exit) this.tell('exited', { exitCode: exit.code });
      this.tell('terminated');
    };
    return (this.ending ??= finish());
  }

  private async stackTrace({ threadId, startFrame = 0, levels }: Dap.StackTraceArguments): Promise<object> {
    const frames = await this.stopped.stackOf(threadId);
    const stackFrames = frames.slice(startFrame, levels ? startFrame + levels : undefined).map((frame) =>
      frame.source
        ? {
            ...frame,
            line: this.convertDebuggerLineToClient(frame.line),
            column: this.convertDebuggerColumnToClient(frame.column),
          }
        : frame,
    );
    return { stackFrames, totalFrames: frames.length };
  }
}
