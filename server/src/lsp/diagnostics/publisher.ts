import { ResponseError } from 'vscode-languageserver';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { UnfinishedLine } from '../../ide/unfinished-line';
import { Anchor } from '../../text/anchor';
import { startOf } from '../../text/span';
import { lazy } from '../../workspace/projects/lazy';
import { convertDiagnostic, publish } from '../convert-diagnostic';
import type { OpenDocument } from '../documents';
import type { Session } from '../session';
import { after, type CallOff, nextTurn } from '../timers';
import type { ClosedFiles } from './closed-files';
import { checkFile } from './file-check';

/** Typing has paused when no key has come for this long. */
const PAUSE_MS = 1000;

interface Shown {
  readonly code: string;
  readonly start: Anchor;
}

interface Typing {
  readonly document: OpenDocument;
  readonly line: UnfinishedLine;
  readonly callOffPause: CallOff;
}

/** Pushes the diagnostics of the open documents, holding back those that the line being typed explains. */
export class Publisher {
  /** The documents to publish, the most urgent first. */
  private queue: OpenDocument[] = [];
  private isPublishing = false;
  /** Grows when the check under way should start again from another place. */
  private turns = 0;
  private typing: Typing | undefined;
  private readonly shown = new WeakMap<OpenDocument, readonly Shown[]>();
  private readonly withholding = new WeakSet<OpenDocument>();

  constructor(
    private readonly session: Session,
    private readonly closedFiles: ClosedFiles,
  ) {}

  /** `urgent` goes first, if it is among them. */
  add(documents: readonly OpenDocument[], urgent?: OpenDocument): void {
    this.queue = [...new Set([...documents.filter((each) => each === urgent), ...this.queue, ...documents])];
    if (!this.isPublishing && this.queue.length > 0) void this.session.foreground(() => this.publishQueue());
  }

  noteClosed(document: OpenDocument): void {
    this.withholding.delete(document);
    this.dequeue(document);
  }

  noteEdit(document: OpenDocument): void {
    const { file } = document;
    const line = UnfinishedLine.after(file, file.revision, this.typing?.line);
    this.stopWaiting();
    if (line) this.typing = { document, line, callOffPause: after(PAUSE_MS, () => this.stopWaiting()) };
  }

  noteCursor(document: OpenDocument | undefined, line: number): void {
    if (this.typing?.document !== document || this.typing?.line.line !== line) this.stopWaiting();
  }

  /** The first check of a document starts with the routines on the screen. */
  noteVisible(document: OpenDocument, offset: number): void {
    if (this.shown.has(document) || !this.queue.includes(document)) return;
    this.session.workspace.focus = { file: document.file, offset };
    this.turns++;
    this.add([document], document);
  }

  private stopWaiting(): void {
    const { typing } = this;
    this.typing = undefined;
    typing?.callOffPause();
    if (typing && this.withholding.has(typing.document)) this.add([typing.document], typing.document);
  }

  private dequeue(document: OpenDocument): void {
    this.queue = this.queue.filter((queued) => queued !== document);
  }

  private async publishQueue(): Promise<void> {
    this.isPublishing = true;
    // Changes that have already arrived are applied first.
    for (await nextTurn(); this.queue.length > 0 && !this.session.isShutDown; await nextTurn()) {
      const [document] = this.queue;
      try {
        await this.check(document);
      } catch (fault) {
        if (fault instanceof ResponseError) continue;
        this.dequeue(document);
        this.session.logFault(`checking ${document.uri}`, fault);
      }
    }
    this.isPublishing = false;
  }

  private check(document: OpenDocument): Promise<void> {
    const { turns } = this;
    let errorCount = 0;
    const deliverInterim = (errors: readonly Diagnostic[]): void => {
      if (errors.length > errorCount) this.show(document, errors);
      errorCount = errors.length;
    };
    return checkFile(this.session, this.closedFiles, document.file, {
      isUnwanted: () => this.queue[0] !== document || this.turns !== turns,
      // An incomplete list would make those that are shown blink.
      deliverInterim: this.shown.get(document)?.length ? undefined : deliverInterim,
      deliver: (own) => {
        this.dequeue(document);
        if (this.session.documents.of(document.file) === document) this.show(document, own);
      },
    });
  }

  private show(document: OpenDocument, all: readonly Diagnostic[]): void {
    if (this.session.environment.isIncomplete?.()) return;
    const due = this.typing?.document === document ? this.unexplained(all, this.typing) : all;
    if (due.length < all.length) this.withholding.add(document);
    else this.withholding.delete(document);
    this.shown.set(
      document,
      due.map(({ message, span }) => ({ code: message.code, start: new Anchor(document.file, startOf(span)) })),
    );
    const items = due.map((diagnostic) => convertDiagnostic(diagnostic, this.session));
    publish(this.session, document.uri, items, document.version);
  }

  private unexplained(all: readonly Diagnostic[], { document, line }: Typing): Diagnostic[] {
    const shown = lazy(() => new Set(this.shown.get(document)?.map(({ code, start }) => `${code}:${start.base}`)));
    return all.filter((each) => !line.explains(each, () => !shown().has(`${each.message.code}:${startOf(each.span)}`)));
  }
}
