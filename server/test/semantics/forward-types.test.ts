import { inDelphiMode, inObjfpc } from './modes';

describe('a type that is named before its declaration', () => {
  it("must be completed within its section in Delphi's mode", () => {
    const source = (name: string) => `type ${name} = class; const Most = 1; type TNode = class end; begin end.`;
    inObjfpc(source('TNode'));
    inDelphiMode(source('<!forward-not-completed TNode!>'));
  });

  it("cannot be the target of a field's own pointer there", () => {
    const source = (name: string) => `type TLink = record Next: ^${name}; Own: ^TLink end; TLater = Byte; begin end.`;
    inObjfpc(source('TLater'));
    inDelphiMode(source('<!undeclared-name TLater!>'));
  });
});
