import { CATALOGUE } from '../diagnostics/catalogue';
import type { Message } from '../diagnostics/diagnostic';

/** Every message, under its heading in docs/diagnostics.md. Run `npm run docs` after a change. */
export const MESSAGES_BY_TOPIC: Readonly<Record<string, readonly Message[]>> = Object.fromEntries(
  Object.entries(CATALOGUE).map(([topic, messages]) => [topic, Object.values(messages)]),
);

export const ALL_MESSAGES: readonly Message[] = Object.values(MESSAGES_BY_TOPIC).flat();
