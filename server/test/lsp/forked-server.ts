// The server as an editor starts it, but from its sources.
import { start } from '../../src/node/server-entry';
import { REPOSITORY } from '../support/memory-host';

start(REPOSITORY);
