import { phrase } from '../../diagnostics/diagnostic';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { wrapInBlock } from '../editing/blocks';
import { Layout } from '../editing/layout';
import { isCompound } from '../editing/statements';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Add `begin ... end`', 'Добавить `begin ... end`');

export const addBlock: Refactoring = {
  kind: 'refactor.rewrite.addBlock',
  example: {
    before: `
      begin
        <|>while not Eof do ReadLn;
      end.`,
    after: `
      begin
        while not Eof do
        begin
          ReadLn;
        end;
      end.`,
  },

  offers(selection) {
    const controlled = selection.controlled();
    if (!controlled || controlled.body.kind === 'empty' || isCompound(controlled.body)) return [];
    const { owner, body } = controlled;
    const edits = (): TextEdit[] => {
      const layout = Layout.at(body);
      const isAtDirective = [layout.previous(startOf(body)), layout.next(endOf(body))].some(
        (token) => token?.kind === 'directive',
      );
      if (isAtDirective || body.origin.fromMacro || layout.file !== selection.file) refuse(reasons.amongDirectives);
      return wrapInBlock(body, owner);
    };
    return [{ title: TITLE, edits }];
  },
};
