import assert from 'node:assert/strict';
import { checkMarks } from '../support';
import { inModernDelphi, inObjfpc } from './modes';

const COUNTER = `
  type generic TBox<T> = class procedure Keep(Item: T); end;
  procedure TBox.Keep(Item: T); var N: Integer; begin N := Item end;`;

describe('a specialisation', () => {
  it('is refused when a body does not hold for its arguments, and the line is shown too', () => {
    inObjfpc(`${COUNTER.replace('N := Item', 'N := <!specialization-fails Item!>')}
      type TOfBytes = specialize TBox<Byte>; TOfWords = <!specialization-fails specialize TBox<string>!>;
      begin end.`);
  });

  it('is refused when the declaration does not hold', () => {
    inObjfpc(`
      type
        generic TBag<T> = record Items: set of <!specialization-fails T!> end;
        TOfChars = specialize TBag<Char>;
        TOfWords = <!specialization-fails specialize TBag<string>!>;
      begin end.`);
  });

  it('of a routine is checked too', () => {
    inObjfpc(`
      generic function Sum<T>(A, B: T): T; begin Result := A <!specialization-fails!>+ B end;
      begin specialize Sum<string>('a', 'b'); <!specialization-fails!>specialize Sum<TObject>(nil, nil) end.`);
  });

  it('does not repeat what is wrong for any argument', () => {
    inObjfpc(`${COUNTER.replace('N := Item', "N := <!incompatible-types 'a'!>")}
      type TOfBytes = specialize TBox<Byte>;
      begin end.`);
  });

  it("follows an edit in the body of another unit's generic", () => {
    const project = checkMarks(`
      {$mode objfpc} uses boxes; type TOfWords = <!specialization-fails specialize TBox<string>!>; begin end.
      //- boxes.pas
      unit boxes; {$mode objfpc} interface ${COUNTER.replace('procedure TBox', 'implementation procedure TBox')} end.`);
    project.open('boxes.pas');
    project.replace('N := Item', 'N := 1', 'boxes.pas');
    assert.deepEqual(project.errorCodes(), []);
  });
});

describe('a constraint', () => {
  it('may name an earlier parameter', () => {
    inModernDelphi(`
      type
        TPet = class end;
        TCat = class(TPet) end;
        TPair<TWide: class; TNarrow: TWide> = class end;
      var Right: TPair<TPet, TCat>; Wrong: <!constraint-not-met TPair<TCat, TPet>!>;
      begin end.`);
  });

  it('takes an overload out of the running', () => {
    inModernDelphi(`
      type TPost = class
        procedure Send(const Item: TObject; Urgent: Boolean = False); overload; virtual; abstract;
        procedure Send<T: record>(var Item: T); overload;
      end;
      procedure TPost.Send<T>(var Item: T); begin end;
      begin TPost(nil).Send(TPost(nil).ClassType.Create) end.`);
  });

  it('knows nothing of a class that is still forward', () => {
    inObjfpc(`
      type
        TBase = class end;
        generic TAny<T: class> = class end;
        generic TSome<T: TBase> = class end;
        TLater = class;
        TFine = specialize TAny<TLater>;
        TEarly = <!constraint-not-met specialize TSome<TLater>!>;
        TLater = class(TBase) end;
      begin end.`);
  });
});

describe('an interface that descends from a reference type', () => {
  it('is called as that type, or through Invoke', () => {
    inModernDelphi(`
      type
        TTest = reference to function(N: Integer): Boolean;
        IFilter = interface(TTest) end;
      var Filter: IFilter; Passes: Boolean;
      begin Passes := Filter(1) and Filter.Invoke(2); Filter(<!argument-type 'one'!>) end.`);
  });
});

describe('a generic that delegates an interface', () => {
  it('still implements it when specialised', () => {
    inObjfpc(`
      type
        generic ISource<T> = interface function Next: T; end;
        generic TRelay<T> = class(TInterfacedObject, specialize ISource<T>)
          type TSource = specialize ISource<T>;
          var FInner: TSource;
          property Inner: TSource read FInner implements TSource;
        end;
        TOfBytes = specialize TRelay<Byte>;
      begin end.`);
  });
});
