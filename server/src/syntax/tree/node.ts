import type { Origin, Span } from '../../text/span';
import type { Switches } from '../dialect';

/** A run of one file's text under one set of switches. Every body starts one, and so does the text after it. */
export interface Region extends Origin {
  readonly switches: Switches;
  /** The directive that brought this file in; undefined in the main file. */
  readonly includedAt: Span | undefined;
  /** The tokens come from a macro, and all have the span of its use. */
  readonly fromMacro: boolean;
}

/** A node lies in the region of its first token. No node spans a `BodySlot`. */
export interface NodeBase extends Span {
  readonly origin: Region;
}

/** The only parts of a tree that change. The parser leaves them undefined; semantics/annotations.ts owns them. */
export interface Typed extends NodeBase {
  typeSlot: unknown;
}

export interface Bound extends Typed {
  symbolSlot: unknown;
}
