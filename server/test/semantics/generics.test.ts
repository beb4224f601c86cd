import { inDelphiMode, inModernDelphi, inObjfpc } from './modes';

describe('generics', () => {
  it('give the members of a specialisation their real types', () => {
    inObjfpc(`
      type generic TBox<T> = class Item: T; procedure Put(Value: T); end;
      procedure TBox.Put(Value: T); begin Item := Value end;
      var Box: specialize TBox<Integer>; N: Integer;
      begin
        Box.Put(1); N := Box.Item;
        Box.Put(<!argument-type 'one'!>);
        Box.Item := <!incompatible-types 'one'!>;
      end.`);
    inDelphiMode(`
      type TPair<K, V> = record Key: K; Value: V end;
      var Pair: TPair<Char, TPair<Byte, string>>;
      begin
        Pair.Key := 'k'; Pair.Value.Value := 'text';
        Pair.Value.Key := <!incompatible-types 'text'!>;
      end.`);
  });

  it('take as many type arguments as they declare', () => {
    inDelphiMode(`
      type TBox<T> = class end;
      var Good: TBox<Byte>;
      var Bare: <!type-arguments TBox!>;
      var Two: <!type-arguments TBox!><Byte, Char>;
      var Plain: <!type-arguments TObject!><Byte>;
      var Lost: TBox<<!undeclared-name TMissing!>>;
      begin end.`);
    inObjfpc(`
      type generic TBox<T> = class end;
      var Good: specialize TBox<Byte>;
      var Bare: <!type-arguments TBox!>;
      var Two: specialize <!type-arguments TBox!><Byte, Char>;
      var Plain: specialize <!type-arguments TObject!><Byte>;
      begin end.`);
  });

  it('are one type for the same arguments', () => {
    inDelphiMode(`
      type TBox<T> = class end; TBytes = TBox<Byte>;
      var A: TBytes; B: TBox<Byte>; C: TBox<Char>;
      begin
        A := B; B := TBox<Byte>.Create;
        A := <!incompatible-types C!>;
      end.`);
  });

  it('hold type arguments to their constraints', () => {
    inDelphiMode(`
      type TDog = class end;
        TOfClass<T: class> = class end; TOfRecord<T: record> = class end;
        TOfDog<T: TDog> = class end; TOfCounted<T: IUnknown> = class end;
      var A: TOfClass<TDog>; B: TOfRecord<TGUID>; C: TOfDog<TDog>; D: TOfCounted<TInterfacedObject>;
      var E: <!constraint-not-met TOfClass<Byte>!>;
      var F: <!constraint-not-met TOfRecord<TDog>!>;
      var G: <!constraint-not-met TOfDog<TObject>!>;
      var H: <!constraint-not-met TOfCounted<TDog>!>;
      begin end.`);
  });

  it('pass type arguments on to ancestors and nested types', () => {
    inDelphiMode(`
      type
        TList<T> = class type TItems = array of T; var Items: TItems; end;
        TNamed<V> = class(TList<V>) end;
      var Named: TNamed<Char>; Items: TList<Char>.TItems;
      begin
        Items := Named.Items; Named.Items[0] := 'c';
        Named.Items[0] := <!incompatible-types 1!>;
      end.`);
  });

  it('specialise routines', () => {
    inObjfpc(`
      generic function Same<T>(Value: T): T; begin Result := Value end;
      var N: Integer;
      begin
        N := specialize Same<Integer>(1);
        N := <!incompatible-types specialize Same<Char>('c')!>;
        N := specialize Same<Integer>(<!argument-type 'c'!>);
        N := <!type-arguments Same(1)!>;
      end.`);
    inDelphiMode(`
      type TTool = class class function Same<T>(Value: T): T; end;
      class function TTool.Same<T>(Value: T): T; begin Result := Value end;
      var N: Integer;
      begin
        N := TTool.Same<Integer>(1);
        N := <!incompatible-types TTool.Same<Char>('c')!>;
      end.`);
  });

  it('check in their bodies what does not depend on a type parameter', () => {
    inObjfpc(`
      generic function Sum<T>(A, B: T): T;
      var N: Integer;
      begin
        Result := A + B;
        N := <!incompatible-types 'one'!>;
        Result := <!undeclared-name Missing!>;
      end;
      begin end.`);
  });

  it('keep the names of their type parameters in a body', () => {
    inDelphiMode(`
      type TBox<T> = class procedure Fill; end; TCrate<T> = class
        procedure Fill;
      end;
      procedure TBox<T>.Fill; begin end;
      procedure TCrate<<!header-mismatch U!>>.Fill; begin end;
      begin end.`);
  });

  it('are not declared inside each other', () => {
    inObjfpc(`
      type generic TOuter<T> = class
        type TPlain = class Item: T end;
        type generic <!invalid-type TInner!><U> = class end;
      end;
      begin end.`);
  });

  it('shares a nested enumeration among all specialisations', () => {
    inObjfpc(`
      type
        generic TPatch<T> = class type TStep = (Keep, Drop); end;
        TBytes = specialize TPatch<Byte>;
        TWords = specialize TPatch<Word>;
      var A: TBytes.TStep; B: TWords.TStep; <!duplicate-name Drop!>: Byte;
      begin
        A := Keep;
        B := A;
      end.`);
  });

  it('names a type argument through a specialised record, and not through a class', () => {
    inDelphiMode(`
      type
        TCell<T> = record end;
        TNode<T> = class end;
        TWordCell = TCell<Word>;
        TWordNode = TNode<Word>;
      var A: TWordCell.T; B: TWordNode.<!unknown-member T!>;
      begin
        A := High(TWordCell.T);
      end.`);
  });

  it('takes the records nested in two specialisations for one type, unlike Delphi', () => {
    const source = (value: string) => `
      type
        TGraph<T> = class type TEdge = record Weight: T end; end;
        TSmall = TGraph<Byte>;
        TLarge = TGraph<Int64>;
      var A: TSmall.TEdge; B: TLarge.TEdge;
      begin A := ${value} end.`;
    inDelphiMode(source('B'));
    inModernDelphi(source('<!incompatible-types B!>'));
  });
});
