import { type NameKey } from '../../syntax/names';
import type { Body } from '../../syntax/tree';
import type { Structure } from './structure';
import type { LabelSymbol, PascalSymbol, RoutineSymbol, VariableSymbol } from './symbols';
import type { Name } from '../../syntax/tree';
import type { RoutineSignature } from './types';

/** A place that a label or a `goto` stands at. */
export interface LabelSite {
  readonly name: Name;
  readonly frame: Frame;
  /** The innermost part of a `try` around it. */
  readonly guard: object | undefined;
}

interface Labels {
  readonly placed: Map<LabelSymbol, LabelSite>;
  readonly jumps: [LabelSymbol, LabelSite][];
  readonly addressed: [LabelSymbol, Name][];
  readonly inAssembler: Set<LabelSymbol>;
  readonly undeclared: Set<NameKey>;
}

/** One body while it is checked: a routine's, an anonymous routine's or a main block's. */
export class Frame {
  result: VariableSymbol | undefined = undefined;
  self: VariableSymbol | undefined = undefined;
  /** What a method is a member of. */
  owner: Structure | undefined = undefined;
  /** False in a class method. */
  hasInstance = true;
  /** The name that the current statement starts with: there a function's name is its result in every mode. */
  statementStart: Name | undefined = undefined;
  loopDepth = 0;
  inHandler = false;
  guard: object | undefined = undefined;
  /** The counters of the `for` loops now open. */
  readonly counters: PascalSymbol[] = [];
  private knownLabels: Labels | undefined = undefined;

  constructor(
    readonly body: Body,
    readonly routine: RoutineSymbol | undefined,
    readonly signature: RoutineSignature | undefined,
    readonly outer: Frame | undefined,
  ) {
    if (outer) {
      this.self = outer.self;
      this.owner = outer.owner;
      this.hasInstance = outer.hasInstance;
    }
  }

  get hasLabels(): boolean {
    return this.outer?.hasLabels ?? this.knownLabels !== undefined;
  }

  /** Shared with the frames nested in this one. */
  get labels(): Labels {
    if (this.outer) return this.outer.labels;
    return (this.knownLabels ??= {
      placed: new Map(),
      jumps: [],
      addressed: [],
      inAssembler: new Set(),
      undeclared: new Set(),
    });
  }
}
