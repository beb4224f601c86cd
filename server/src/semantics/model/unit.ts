import type { Switches } from '../../syntax/dialect';
import type { ParsedModule } from '../../syntax/parsed-module';
import type { Extension } from './extension';
import type { Resolver, Rules } from './resolver';
// What the model itself needs of these two. `Module` and `UsedUnits` add the rest of their members for the layers above.

/** The unit or program that a symbol is declared in. */
export interface Unit {
  readonly syntax: ParsedModule;
  readonly resolver: Resolver;
  readonly rules: Rules;
  readonly extension: Extension | undefined;
}

/** The units that a part of a module sees. */
export interface VisibleUnits {
  /** As the module's heading leaves them. */
  readonly switches: Switches;
}
