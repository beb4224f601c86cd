import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import { name, version } from '../../../package.json';
import { FEATURES } from './features';
import { type Environment, type Feature, Session } from './session';

/** Answers the client at the other end of the connection. */
export function serve(connection: Connection, environment: Environment, features: readonly Feature[] = FEATURES): void {
  connection.onInitialize((params) => {
    const session = new Session(connection, environment, params);
    const capabilities: ServerCapabilities = { positionEncoding: 'utf-16' };
    for (const feature of features) {
      const brought = feature(session);
      Object.assign(capabilities, brought, { workspace: { ...capabilities.workspace, ...brought.workspace } });
    }
    connection.onInitialized(() => session.announce({ kind: 'initialized' }));
    return { capabilities, serverInfo: { name, version } };
  });
  connection.listen();
}
