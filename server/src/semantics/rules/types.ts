import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import type { TypeNode } from '../../syntax/tree';
import type { Context } from '../model/context';
import type { Type } from '../model/types';
import { checkSignature } from './declarations';
import { checkStructure } from './structures';
import { isManaged } from '../model/type-queries';
import { typeName } from '../model/type-names';

/** The rules for a type that is written out, run once the declarations around it can all be resolved. */
export function checkWrittenType(context: Context, node: TypeNode, type: Type): void {
  if (node.kind === 'structureType' && type.kind === 'structure') checkStructure(type, node);
  else if (node.kind === 'procedureType' && type.kind === 'procedure')
    checkSignature(context, node.signature, type.signature());
  else if (type.kind === 'pointer' || type.kind === 'classReference') type.target();
  else if (
    node.kind === 'fileType' &&
    type.kind === 'file' &&
    (type.element.kind === 'file' || isManaged(type.element))
  ) {
    context.report(declarations.fileElement, node.element!, typeName(type.element));
  }
}
