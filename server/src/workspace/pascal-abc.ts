import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile } from '../text/source-file';

/** PascalABC.NET is checked now, so there is no notice to give in place of its errors. */
export const pascalAbcNotice: (file: SourceFile) => Diagnostic | undefined = () => undefined;
