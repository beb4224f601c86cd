import {
  type DataCallback,
  type Disposable,
  LSPErrorCodes,
  Message,
  type MessageReader,
  type MessageWriter,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-languageserver';

/** No file has a bearing on their answers. */
const NEVER_HELD = new Set(['initialize', 'shutdown', 'pascal/indent', 'pascal/shippedText']);

interface Pending {
  readonly request: RequestMessage;
  isHeld: boolean;
  /** Why it may not be asked again. */
  refusal?: number;
}

interface Keeper {
  isIncomplete(): boolean;
  /** May take a notification over, and pass it on later. */
  intercept(notification: NotificationMessage, pass: DataCallback): void;
}

type Params = { id?: unknown; textDocument?: { uri?: unknown } } | undefined;

const uriIn = ({ params }: RequestMessage | NotificationMessage): unknown => (params as Params)?.textDocument?.uri;

/**
 * Stands between the client and the server. It keeps back each answer that was made while files were missing, and has
 * the server answer that request again once they are there. So no feature knows that files arrive late.
 */
export class Gate {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  private readonly pending = new Map<unknown, Pending>();
  private toServer: DataCallback = () => undefined;

  constructor(
    fromClient: MessageReader,
    private readonly toClient: MessageWriter,
    private readonly keeper: Keeper,
  ) {
    const listen = (callback: DataCallback): Disposable => {
      this.toServer = callback;
      return fromClient.listen((message) => this.receive(message));
    };
    this.reader = Object.assign(Object.create(fromClient) as MessageReader, { listen });
    this.writer = Object.assign(Object.create(toClient) as MessageWriter, {
      write: (message: Message) => this.send(message),
    });
  }

  askAgain(): void {
    for (const pending of this.pending.values()) {
      if (!pending.isHeld) continue;
      pending.isHeld = false;
      this.toServer(pending.request);
    }
  }

  private receive(message: Message): void {
    if (Message.isRequest(message) && !NEVER_HELD.has(message.method))
      this.pending.set(message.id, { request: message, isHeld: false });
    if (!Message.isNotification(message)) return this.toServer(message);
    for (const pending of this.pending.values()) {
      pending.refusal ??= refusalOf(pending.request, message);
      if (pending.isHeld && pending.refusal) void this.refuse(pending);
    }
    this.keeper.intercept(message, this.toServer);
  }

  private async send(message: Message): Promise<void> {
    const pending = Message.isResponse(message) ? this.pending.get(message.id) : undefined;
    if (!pending) return this.toClient.write(message);
    if (!this.keeper.isIncomplete()) {
      this.pending.delete(pending.request.id);
      return this.toClient.write(message);
    }
    pending.isHeld = true;
    if (pending.refusal) await this.refuse(pending);
  }

  private refuse({ request: { id }, refusal }: Pending): Promise<void> {
    this.pending.delete(id);
    const error = { code: refusal ?? LSPErrorCodes.RequestCancelled, message: 'Dropped while files were fetched' };
    const response: ResponseMessage = { jsonrpc: '2.0', id, error };
    return this.toClient.write(response);
  }
}

function refusalOf(request: RequestMessage, notification: NotificationMessage): number | undefined {
  if (notification.method === '$/cancelRequest' && (notification.params as Params)?.id === request.id)
    return LSPErrorCodes.RequestCancelled;
  // The request's position means nothing in a changed text.
  const isOutdated = notification.method === 'textDocument/didChange' && uriIn(notification) === uriIn(request);
  return isOutdated ? LSPErrorCodes.ContentModified : undefined;
}
