import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { ArrayTypeNode, TypeNode } from '../../syntax/tree';
import { typeOf } from '../annotations';
import { hasGaps } from '../declarations/enumerations';
import type { Context } from '../model/context';
import { isDelphi, mayBeDelphi, switchesAt } from '../model/modes';
import { sizeOf } from '../model/sizes';
import { typeName } from '../model/type-names';
import { isInstance, isManaged, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { checkSignature } from './declarations';
import { checkStructure } from './structures';

const LARGEST_SIZE = 2n ** 63n - 1n;

/** The rules for a type that is written out, run once the declarations around it can all be resolved. */
export function checkWrittenType(context: Context, node: TypeNode, type: Type): void {
  if (node.kind === 'structureType' && type.kind === 'structure') {
    if (isInstance(type) && !type.declaration) context.report(rules.unnamedClass, node);
    else if (isInstance(type) && context.scope.frame && !switchesAt(node).modernDelphi)
      context.report(rules.localClass, node);
    else checkStructure(type, node);
  } else if (node.kind === 'procedureType' && type.kind === 'procedure')
    checkSignature(context, node.signature, type.signature());
  else if (
    node.kind === 'classReferenceType' &&
    !type.declaration &&
    !switchesAt(node).modernDelphi &&
    isDelphi(switchesAt(node))
  )
    context.report(rules.unnamedClass, node);
  else if (type.kind === 'pointer' || type.kind === 'classReference') type.target();
  else if (node.kind === 'arrayType') checkArray(context, node, type);
  else if (
    node.kind === 'fileType' &&
    type.kind === 'file' &&
    (type.element.kind === 'file' || isManaged(type.element))
  ) {
    context.report(declarations.fileElement, node.element!, typeName(type.element));
  } else if (node.kind === 'setType' && type.kind === 'set' && isOrdinal(type.element) && type.element.high > 255n) {
    const switches = switchesAt(node);
    if (!switches.modernDelphi && !(isDelphi(switches) && switches.features.unicodestrings))
      context.report(declarations.setTooLarge, node.element, typeName(type.element));
  }
}

function checkArray(context: Context, node: ArrayTypeNode, type: Type): void {
  for (const index of node.indices) {
    const indexType = typeOf(index);
    if (indexType && isOrdinal(indexType) && hasGaps(indexType) && !mayBeDelphi(switchesAt(node)))
      context.report(rules.indexHasGaps, index, typeName(indexType));
  }
  if ((sizeOf(type, context.stage.module.options.pointerSize) ?? 0n) > LARGEST_SIZE)
    context.report(rules.typeTooLarge, node);
}
