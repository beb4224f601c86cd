import { type Connection, ErrorCodes, ResponseError, type ServerCapabilities } from 'vscode-languageserver';
import { name, version } from '../../../package.json';
import { FEATURES } from './features';
import { type Environment, type Feature, Session } from './session';

function capabilitiesOf(session: Session, features: readonly Feature[]): ServerCapabilities {
  const capabilities: ServerCapabilities = { positionEncoding: 'utf-16' };
  for (const feature of features) {
    const brought = feature(session);
    Object.assign(capabilities, brought, { workspace: { ...capabilities.workspace, ...brought.workspace } });
  }
  return capabilities;
}

/** Answers the client at the other end of the connection. */
export function serve(connection: Connection, environment: Environment, features: readonly Feature[] = FEATURES): void {
  let session: Session | undefined;
  const running = (): Session => {
    if (!session) throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized yet');
    session.refuseAfterShutdown();
    return session;
  };

  connection.onInitialize((params) => {
    if (session) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already');
    const fresh = new Session(connection, environment, params);
    const capabilities = capabilitiesOf(fresh, features);
    session = fresh;
    return { capabilities, serverInfo: { name, version } };
  });
  connection.onInitialized(() => session?.announce({ kind: 'initialized' }));
  connection.onShutdown(() => running().shutDown());
  // All that no feature answers, which before `initialize` is everything.
  connection.onRequest((method: string) => {
    running();
    throw new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`);
  });
  connection.listen();
}
