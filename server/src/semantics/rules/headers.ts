import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { RoutineDeclaration } from '../../syntax/tree';
import { equalTypes, mayBeEither, sameHeaderParameters } from '../conversions/equality';
import { CONVENTIONS } from '../declarations/signatures';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { describeSignature } from '../model/type-names';
import type { RoutineSignature } from '../model/types';

/** Holds a body's header against the declaration that it completes. */
export function checkHeader(
  context: Context,
  header: RoutineDeclaration,
  written: RoutineSignature,
  routine: RoutineSymbol,
): void {
  const declared = routine.signature;
  if (written.isDamaged || declared.isDamaged) return;
  if (!agrees(header, written, routine)) {
    context.reportAbout(
      routine,
      notes.declaredHere,
      declarations.headerDiffers,
      header.name,
      describeDeclaration(routine),
    );
    return;
  }
  const typeParameter = header.typeParameters.find(
    ({ name }, index) => name.key !== routine.declaration.typeParameters[index].name.key,
  );
  if (typeParameter)
    context.reportAbout(
      routine,
      notes.declaredHere,
      declarations.headerDiffers,
      typeParameter,
      describeDeclaration(routine),
    );
  const constrained = header.typeParameters.find(
    ({ keywords, constraints, isConstant }) => !isConstant && keywords.length + constraints.length > 0,
  );
  if (constrained && !dialectAt(header).repeatsConstraints)
    context.report(classes.constraintRepeated, constrained, constrained.name.text);
  const renamed = written.parameters.find((parameter, index) => parameter.key !== declared.parameters[index].key);
  if (renamed?.declaredAs)
    context.reportAbout(
      renamed.declaredAs,
      notes.declaredHere,
      declarations.parameterRenamed,
      renamed.name!,
      renamed.text,
      renamed.declaredAs.text,
    );
}

function describeDeclaration(routine: RoutineSymbol): string {
  const {
    isClass,
    signature: { keyword },
  } = routine.declaration;
  const text = describeSignature(routine.text, routine.signature).replace(/^\w+/, keyword);
  return `${isClass ? 'class ' : ''}${text}${routine.signature.convention && `; ${routine.signature.convention}`}`;
}

const namesConvention = ({ signature }: RoutineDeclaration): boolean =>
  signature.directives.some(({ word }) => CONVENTIONS.has(word));

function agrees(header: RoutineDeclaration, written: RoutineSignature, routine: RoutineSymbol): boolean {
  const declared = routine.signature;
  const { keyword, parameters, result } = header.signature;
  const { dialect, features } = switchesAt(header);
  const mayAbridge = !features.repeatforward;
  if (
    keyword !== routine.keyword ||
    (header.isClass !== routine.declaration.isClass && routine.owner?.flavor !== 'object')
  )
    return false;
  const mayAddConvention = dialect.addsConventionInBody && !namesConvention(routine.declaration);
  if (
    !mayAddConvention &&
    (namesConvention(header) || (!mayAbridge && !routine.owner && header.body)) &&
    written.convention !== declared.convention &&
    !routine.has('external')
  )
    return false;
  if (result && !parameters && declared.parameters.length && !dialect.repeatsResultWithoutParameters) return false;
  if (!(mayAbridge && !parameters?.length) && !sameHeaderParameters(declared, written)) return false;
  if (written.parameters.some((parameter, index) => parameter.defaultValue && !declared.parameters[index].defaultValue))
    return false;
  if (!result) return mayAbridge || declared.result.kind === 'void';
  return equalTypes(written.result, declared.result) || mayBeEither(written.result, declared.result);
}
