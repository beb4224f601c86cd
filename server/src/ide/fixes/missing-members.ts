import { COMPLETE_CLASS, completeClass, structureAt } from '../editing/class-completion';
import type { QuickFix } from './quick-fix';

export const addMissingMembers: QuickFix = {
  mends: ['missing-body', 'undeclared-method', 'property-without-access', 'undeclared-name', 'unknown-member'],
  example: {
    before: `
      type
        TBox = class
        private
        public
          property Size: Byte read <|>FSize;
        end;
      begin end.`,
    after: `
      type
        TBox = class
        private
          FSize: Byte;
        public
          property Size: Byte read FSize;
        end;
      begin end.`,
  },

  fixes({ cursor, diagnostic }) {
    const { path, slot } = cursor;
    const isAccessor = path.at(-2)?.kind === 'directive' && path.at(-3)?.kind === 'property';
    const isOfName = ['undeclared-name', 'unknown-member'].includes(diagnostic.message.code);
    const owner = slot || (isOfName && !isAccessor) ? undefined : structureAt(cursor);
    return owner ? [{ title: COMPLETE_CLASS, args: [owner.name], edits: completeClass(owner) }] : [];
  },
};
