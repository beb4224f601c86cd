import assert from 'node:assert/strict';
import { TestClient } from '../support';
import { assertLeads } from './helpers';

const leads = async (method: string, source: string) => assertLeads(await TestClient.start(source), method);

describe('definition and declaration', () => {
  for (const method of ['textDocument/definition', 'textDocument/declaration']) {
    it(`${method} follows members, overloads, with and inherited`, () =>
      leads(
        method,
        `{$mode objfpc}
        type TBase = class
            [|#size FSize|]: Integer;
            procedure [|#draw Draw|]; virtual;
            procedure Put(I: Integer); virtual; abstract;
            procedure [|#put Put|](C: Char); virtual; abstract;
            property [|#prop Size|]: Integer read <|size1|>FSize;
          end;
          [|#child TChild|] = class(TBase) procedure Draw; override; end;
        procedure TBase.<|draw1|>Draw; begin end;
        procedure <|child1|>TChild.Draw; begin <|draw2|>inherited; inherited <|draw3|>Draw; <|child2|>Self.Put<|put|>('c') end;
        function [|#half Half|](C: TChild): Integer; begin with C do <|half|>Result := <|prop|>Size div FSize<|size2|>+1 end;
        begin end.`,
      ));
  }

  it('follows generics, operators and default properties', () =>
    leads(
      'textDocument/definition',
      `{$mode delphi}
      type TBox<[|#t T|]> = class
          function Get(I: Integer): <|t1|>T;
          property [|#items Items|][I: Integer]: T read Get; default;
        end;
        TVec = record class operator [|#add Add|](A, B: TVec): TVec; end;
      function TBox<<|t2|>T>.Get(I: Integer): T; begin end;
      class operator TVec.Add(A, B: TVec): TVec; begin end;
      var B: TBox<TVec>; V: TVec;
      begin V := B.<|items1|>Items[0] <|add|>+ (B)<|items2|>[1] end.`,
    ));

  it('crosses units and nested includes', () =>
    leads(
      'textDocument/definition',
      `uses <|unit1|>My.Tools; var [|#first First|]: Integer;
      {$I <|file|>outer.inc}
      var [|#last Last|]: Integer;
      begin My.<|unit2|>Tools.<|run|>Run; {$I statements.inc} <|inner1|>Inner := 1 end.
      //- outer.inc\n[|#file |]{$I inner.inc} procedure P; begin <|inner2|>Inner := <|first|>First end;
      //- inner.inc
      var [|#inner Inner|]: Integer;
      //- statements.inc
      <|last|>Last := 0;
      //- my.tools.pas
      unit [|#unit My.Tools|]; interface procedure [|#run Run|]; implementation procedure Run; begin end; end.`,
    ));

  it('has no answer for a built-in or an undeclared name', async () => {
    const client = await TestClient.start('begin <|a|>WriteLn(<|b|>Missing) end.');
    for (const name of ['a', 'b']) assert.equal(await client.request('textDocument/definition', client.at(name)), null);
  });
});

describe('type definition', () => {
  it('leads to the type that is named, or to what an anonymous one is made of', () =>
    leads(
      'textDocument/typeDefinition',
      `type [|#count TCount|] = Integer; [|#point TPoint|] = record end; [|#color TColor|] = (<|color|>Red);
      var <|count|>N: TCount; <|point1|>Points: array[1..2] of ^TPoint;
      function <|point2|>Origin: TPoint; begin end;
      begin end.`,
    ));
});

describe('counterpart', () => {
  it('switches between a declaration and its body', () =>
    leads(
      'pascal/counterpart',
      `unit Main; {$mode objfpc} interface
      type TA = class
        procedure Put(C: Char);
      <|body1|>  procedure [|#head Put|](I: <|body2|>Integer); <|body3|>
      end;
      implementation
      procedure TA.Put(C: Char); begin end;
      procedure TA.[|#body <|head1|>Put|](I: Integer);
        procedure <|late|>Later; forward;
        procedure Nested; begin <|head2|> end;
        procedure [|#late Later|]; begin end;
      begin <|head3|> end;
      end.`,
    ));

  it('has no answer for a routine with one header', async () => {
    const client = await TestClient.start('procedure <|>P; begin end; begin end.');
    assert.equal(await client.request('pascal/counterpart', client.at()), null);
  });
});

describe('implementation', () => {
  it('finds bodies, overrides and implementers in files that are not open', () =>
    leads(
      'textDocument/implementation',
      `unit Main; {$mode objfpc}{$interfaces corba} interface
      type <|types|>IShape = interface procedure <|area|>Area; end;
        TBase = class procedure <|draw|>Draw; virtual; procedure Area; end;
      implementation
      procedure TBase.[|#draw Draw|]; begin end;
      procedure TBase.[|#area Area|]; begin end;
      end.
      //- silent.pas
      unit Silent; {$mode objfpc} interface uses Main;
      type [|#types TSilent|] = class(TBase, IShape) end;
      implementation end.
      //- square.pas
      unit Square; {$mode objfpc} interface uses Silent; implementation
      type [|#types TSquare|] = class(TSilent) procedure Draw; override; end;
        TOther = class procedure Draw; virtual; end;
      procedure TSquare.[|#draw Draw|]; begin end;
      procedure TOther.Draw; begin end;
      end.`,
    ));
});
