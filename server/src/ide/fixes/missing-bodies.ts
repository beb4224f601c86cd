import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { startOf } from '../../text/span';
import { enclosingRoutine } from '../definition';
import { qualifiedName } from '../describe-symbol';
import { addBodies, bodiesBefore, bodyOf, routinesLackingBodies, withCaret } from '../editing/bodies';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';

const ONE = phrase('Add a body for `{0}`', 'Добавить тело для `{0}`');
const ALL = phrase('Add all {0} missing bodies', 'Добавить все недостающие тела: {0}');

/** For the name of a routine that has no body: that body, and all that the module lacks. */
export const addMissingBodies: QuickFix = {
  mends: ['missing-body'],
  example: {
    before: `
      procedure <|>Go; forward;
      begin end.`,
    after: `
      procedure Go; forward;

      procedure Go;
      begin
        <|>
      end;
      begin end.`,
  },

  fixes({ cursor }) {
    const { module } = cursor;
    const routine = enclosingRoutine(cursor);
    if (!routine) return [];
    const { declaration, scope } = routine;
    const block = scope?.frame?.body.block;
    const body = withCaret([bodyOf(routine)]);
    const indent = Layout.at(declaration).indentAt(startOf(declaration));
    const edits = block ? [bodiesBefore(block, body, indent)] : addBodies(module, body);
    const one: Fix = { title: ONE, args: [qualifiedName(routine)], edits };
    const all = block ? [] : routinesLackingBodies(module);
    if (all.every(({ owner }) => owner === routine.owner) && (routine.owner || all.length < 2)) return [one];
    return [one, { title: ALL, args: [all.length], edits: addBodies(module, withCaret(all.map(bodyOf))) }];
  },
};
