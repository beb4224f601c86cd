import { routinesLackingBodies } from '../editing/bodies';
import type { QuickFix } from './quick-fix';
import { respell } from './spelling';

/** For the body of a method that its class does not declare. */
export const respellMethod: QuickFix = {
  mends: ['undeclared-method'],
  example: {
    before: 'type TPen = object procedure Draw; end; procedure TPen.<|>Drwa; begin end; begin end.',
    after: 'type TPen = object procedure Draw; end; procedure TPen.Draw; begin end; begin end.',
  },

  fixes({ cursor: { module, path } }) {
    const [header] = path;
    if (header?.kind !== 'routine' || !header.body) return [];
    const owner = module.tail().bodies.get(header.body)?.owner;
    const waiting = routinesLackingBodies(module).filter((routine) => routine.owner === owner);
    const names = waiting.map(({ text }) => text);
    return respell(header.name.text, [header.name], names);
  },
};
