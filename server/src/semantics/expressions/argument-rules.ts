import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Candidate } from '../conversions/overloads';
import { shareSourceCodePage } from '../conversions/strings';
import { LONGINT, LONGWORD } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isInstance, isText } from '../model/type-queries';
import type { Value } from '../model/value';
import { checkRange, contrast, describeValue } from './coerce';

/** A string variable that suits its parameter must also be stored alike. */
export function checkStringByReference(
  context: Context,
  value: Value,
  parameter: VariableSymbol,
  candidate: Candidate,
  name: string,
): void {
  if (differsInLength(value, parameter))
    context.report(expressions.stringLengthDiffers, value.node, typeName(parameter.type));
  else if (differsInCodePage(value, parameter, candidate))
    context.report(
      expressions.referenceTypeDiffers,
      value.node,
      ...contrast(value, parameter.type),
      parameter.text,
      name,
    );
}

/** Under `{$V+}` a short string variable must have its parameter's length, unless that is open. */
function differsInLength({ type: from, node }: Value, { type: to, name }: VariableSymbol): boolean {
  const { strictVarStrings, dialect } = switchesAt(node);
  if (!strictVarStrings || dialect.isUnion || from.kind !== 'string' || to.kind !== 'string' || to.form !== 'short')
    return false;
  const isOpen =
    to.capacity === 0 ||
    (to.capacity === 255 && (!name || switchesAt(name).openStrings || switchesAt(name).dialect !== dialect));
  return !isOpen && from.capacity !== 0 && from.capacity !== to.capacity;
}

/** Only the library's own routines take a long string of any code page by reference. */
function differsInCodePage({ type: from, node }: Value, { type: to }: VariableSymbol, { routine }: Candidate): boolean {
  if (from.kind !== 'string' || to.kind !== 'string' || from.form !== 'ansi' || to.form !== 'ansi') return false;
  const switches = switchesAt(node);
  const isOfLibrary =
    !routine || routine.module!.options.interfaceOnly || routine.has('rtlproc') || routine.has('compilerproc');
  return (
    from.codePage !== to.codePage &&
    !isOfLibrary &&
    !switches.dialect.passesAnyCodePage &&
    !shareSourceCodePage(from, to, switches)
  );
}

export function checkVariadic(context: Context, value: Value, { signature }: Candidate): void {
  // C takes the elements one by one, so they must be written out.
  const items =
    value.elements ??
    (signature.convention === 'cdecl' && !dialectAt(value.node).takesVarargsInAnyConvention ? [value] : []);
  const unpassable = items.find(isNotVariadic);
  if (unpassable) context.report(expressions.notVariadic, unpassable.node, describeValue(unpassable));
  if (dialectAt(value.node).passesCardinalsAsVarRecs) return;
  for (const item of items) if (item.type === LONGWORD) checkRange(context, item, LONGINT);
}

/** What a `TVarRec` cannot hold. */
const isNotVariadic = ({ type }: Value): boolean =>
  ['void', 'set', 'brackets', 'file', 'untyped'].includes(type.kind) ||
  (type.kind === 'array' && !isText(type)) ||
  (type.kind === 'structure' && !isInstance(type));
