import { COMPLETE_CLASS, completeClass as complete, structureAt } from '../editing/class-completion';
import type { Refactoring } from './refactoring';

export const completeClass: Refactoring = {
  kind: 'refactor.rewrite.completeClass',
  example: {
    before: `
      type
        TPen = class
          procedure Draw;
        <|>end;

      begin end.`,
    after: `
      type
        TPen = class
          procedure Draw;
        end;

      procedure TPen.Draw;
      begin
        <|>
      end;

      begin end.`,
  },

  offers({ cursor, isAsked }) {
    // Finding what a class lacks takes too long for each move within a body.
    const owner = cursor.slot && !isAsked ? undefined : structureAt(cursor);
    const edits = owner ? complete(owner) : [];
    return owner && edits.length > 0 ? [{ title: COMPLETE_CLASS, args: [owner.name], edits: () => edits }] : [];
  },
};
