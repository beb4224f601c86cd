import { checkMarksInAnyLanguage } from '../support';

const check = (source: string) => checkMarksInAnyLanguage(source, { name: 'main.ob0' });
const body = (statements: string) =>
  check(`MODULE M;
    CONST Last = 2 * 3 - 1;
    TYPE Cell = RECORD key: INTEGER; used: BOOLEAN END; Table = ARRAY Last + 1 OF Cell;
    VAR i: INTEGER; b: BOOLEAN; t, u: Table;
    PROCEDURE Put(VAR c: Cell; key: INTEGER); BEGIN c.key := key END Put;
    BEGIN
      ${statements}
    END M.`);

describe('Oberon-0', () => {
  it('accepts every statement and operator', () =>
    body(`(* nested (* comments *) end here *)
      REPEAT Put(t[i], -i * 2 DIV 3 MOD 4); i := i + 1; UNTIL (i > Last) OR ~b & (i # 0);
      WHILE i >= 0 DO IF t[i].used = FALSE THEN u := t ELSIF i <= 1 THEN ELSE b := i < 3 END END`));

  it('knows the input and output of both editions', () =>
    body(`Read(i); Write(i); WriteHex(i); WriteLn; OpenInput;
      WHILE ~eot() DO ReadInt(t[0].key); WriteInt(ORD(TRUE), 4); WriteChar(32) END`));

  it('nests procedures, which see themselves and what is around them', () =>
    check(`MODULE M; VAR n: BOOLEAN;
      PROCEDURE Outer(n: INTEGER);
        PROCEDURE Inner; BEGIN Outer(n - 1); Inner() END Inner;
      BEGIN Inner END Outer;
      BEGIN n := TRUE; <!undeclared-name Inner!> END M.`));

  it('minds case', () =>
    body('<!undeclared-name I!> := 1; <!misspelt-keyword while!> b DO i := 1 <!misspelt-keyword end!>'));

  it('wants the name after END to match', () =>
    check('MODULE M; PROCEDURE P; END <!end-name-mismatch Q!>; END <!end-name-mismatch m!>.'));

  it('checks types', () =>
    body(`i := <!incompatible-types b!>; b := i + <!incompatible-types TRUE!>; WHILE <!incompatible-types i!> DO END;
      t[<!incompatible-types b!>].key := <!not-indexable i!>[0]; t[0].<!unknown-member size!> := 1;
      t[<!constant-out-of-range Last + 1!>].key := i DIV <!division-by-zero 0!>;
      <!variable-expected Last!> := <!value-expected Cell!>; i := <!value-expected WriteLn!>;
      b := <!incompatible-types t!> = u; i := <!constant-overflow 2147483647 + 1!>`));

  it('checks calls', () =>
    body(`<!argument-count Put!>(t[0]); Read(<!variable-expected i + 1!>); Read(<!variable-expected (i)!>);
      Put(<!incompatible-types i!>, 1); <!not-callable i!>(1); <!not-callable ORD!>(b)`));

  it('checks declarations, and gives a faulty one no type', () =>
    check(`MODULE M;
      VAR a: <!undeclared-name Row!>; c: INTEGER; <!duplicate-name c!>: BOOLEAN;
        d: ARRAY <!invalid-range 0!> OF INTEGER; e: ARRAY 2 OF INTEGER; f: ARRAY 2 OF INTEGER;
        g: ARRAY <!constant-expected e[0]!> OF <!type-expected e!>; own: <!type-expected own!>;
      <!section-order CONST!> k = <!integer-too-large 2147483648!>;
      BEGIN a[1].x := c; c := TRUE; c := k; own := 1; e := <!incompatible-types f!> END M.`));

  it('synchronises at factors, statements, types and declarations', () =>
    check(`MODULE M;
      <!unexpected-token 12!> 34;
      VAR a: <!unexpected-token 5!>; <!missing-token i!> INTEGER;
      PROCEDURE P(x: <!missing-token INTEGER!>; BEGIN END P;
      BEGIN
        i := 1 + <!unexpected-token *!> 2;
        i <!unexpected-token =!> 3;
        <!extra-token )!> 4 5;
        i := <!missing-token 6!>
        IF i > <!missing-token 0!> i := <!illegal-character @!>1 END;
        P(1)
      END M.`));

  it('makes no more of a slip on the rest of its line', () =>
    body(`t[<!unexpected-token i!> := 1;
      IF t[i].used <!unexpected-token t!>[0].used THEN i := 1 END;
      i := <!incompatible-types b!>`));

  it('reads on when the keyword of a section is lost', () =>
    check(`MODULE M; <!unexpected-token n!> = 2;
      Row = <!unexpected-token ARRAY!> n OF INTEGER;
      <!unexpected-token r!>: Row; i: INTEGER;
      BEGIN r[i] := n END M.`));

  it('makes one error of each habit from Pascal', async () => {
    await body(`<!illegal-character { a note }!> i := 1; <!illegal-character // and another!>
      Write(<!illegal-character 'two words'!>);
      IF <!undeclared-name NOT!> b THEN Put(t[0]<!unexpected-token ;!> 1) END;
      <!extra-token FOR!> i := 0 TO Last DO t[i].key := <!incompatible-types b!> END`);
    await check('<!unexpected-token PROGRAM!> M; END M.');
  });

  it('knows a short keyword with two letters swapped, but not in a name', () =>
    check(`MODULE M; CONST a = 1<!unexpected-token ,!> b = 2;
      <!misspelt-keyword VRA!> den, fi: INTEGER;
      PROCEDURE Edn; BEGIN den := a <!misspelt-keyword EDN!> Edn;
      BEGIN <!misspelt-keyword FI!> den > b THEN fi := 1; Edn END END M.`));

  it('says nothing of the text after an END too many', () =>
    check('MODULE M; BEGIN WriteLn END<!unexpected-token ;!> WriteLn END M.'));

  it('finds by the indentation which statement lost its END', () =>
    body(`WHILE b DO
        <!missing-token IF!> i > 0 THEN
          i := 0;
        IF b THEN i := 1 END
      END;
      i := <!incompatible-types b!>`));

  it('keeps a lost END within its procedure', () =>
    check(`MODULE M;
      PROCEDURE P(n: INTEGER);
      BEGIN WHILE n > 0 DO n := n - <!missing-token 1!>
      END P;
      BEGIN P(<!incompatible-types TRUE!>) END M.`));

  it('makes one error of a comment left open', () => check('MODULE M; BEGIN <!open-comment (*!> (* *) END M.'));
});
