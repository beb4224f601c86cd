import assert from 'node:assert/strict';
import type { CallHierarchyIncomingCall, CallHierarchyOutgoingCall, TypeHierarchyItem } from 'vscode-languageserver';
import { TestClient } from '../support';
import { assertAt } from './helpers';

describe('call hierarchy', () => {
  const SOURCE = `program Main; uses Sums; begin WriteLn([|#site <|>Sum|](3)); Log end.
    //- sums.pas
    unit Sums; interface function Sum(N: Integer): Integer; procedure Log; implementation
    procedure Log; begin end;
    function [|#body Sum|](N: Integer): Integer;
      procedure Trace; begin Log; Log end;
    begin Trace; Sum := [|#site Sum|](N - 1); Sum := Sum + N end;
    end.`;

  it('lists callers, and does not take a function’s result for a call', async () => {
    const client = await TestClient.start(SOURCE);
    const [item] = await client.request('textDocument/prepareCallHierarchy', client.at());
    assertAt(client, { uri: item.uri, range: item.selectionRange }, 'body');
    const calls: CallHierarchyIncomingCall[] = await client.request('callHierarchy/incomingCalls', { item });
    assert.deepEqual(calls.map(({ from }) => from.name).sort(), ['Main', 'Sum']);
    assertAt(
      client,
      calls.flatMap(({ from, fromRanges }) => fromRanges.map((range) => ({ uri: from.uri, range }))),
      'site',
    );
  });

  it('lists the callees of a main block, a routine and a nested routine', async () => {
    const client = await TestClient.start(SOURCE);
    const callees = (item: object): Promise<CallHierarchyOutgoingCall[]> =>
      client.request('callHierarchy/outgoingCalls', { item });
    const counts = (calls: CallHierarchyOutgoingCall[]) =>
      calls.map(({ to, fromRanges }) => `${to.name} ${fromRanges.length}`);
    const [item] = await client.request('textDocument/prepareCallHierarchy', client.at());
    const callers: CallHierarchyIncomingCall[] = await client.request('callHierarchy/incomingCalls', { item });
    assert.deepEqual(counts(await callees(callers.find(({ from }) => from.name === 'Main')!.from)), ['Sum 1', 'Log 1']);
    const ofSum = await callees(item);
    assert.deepEqual(counts(ofSum), ['Trace 1', 'Sum 1']);
    assert.deepEqual(counts(await callees(ofSum[0].to)), ['Log 2']);
  });
});

describe('type hierarchy', () => {
  it('goes up and down through interfaces, aliases and generics', async () => {
    const client = await TestClient.start(`unit Main; {$mode delphi}{$interfaces corba} interface
      type IShape = interface end; <|>TShape = class(IShape) end; TAlias = TShape;
      implementation end.
      //- kinds.pas
      unit Kinds; {$mode delphi} interface uses Main;
      type TRound = class(TAlias) end; TBox<T> = class(TAlias) end; TChars = class(TBox<Char>) end;
      implementation end.`);
    const step = (way: string, item: object): Promise<TypeHierarchyItem[]> =>
      client.request(`typeHierarchy/${way}`, { item });
    const names = (items: TypeHierarchyItem[]) => items.map(({ name }) => name);
    const [shape] = await client.request('textDocument/prepareTypeHierarchy', client.at());
    const [above, below] = [await step('supertypes', shape), await step('subtypes', shape)];
    assert.deepEqual(
      [names(above), names(below)],
      [
        ['TObject', 'IShape'],
        ['TRound', 'TBox'],
      ],
    );
    assert.deepEqual(names(await step('subtypes', below[1])), ['TChars']);
    assert.deepEqual(names(await step('subtypes', above[1])), ['TShape']);
    assert.ok(names(await step('subtypes', above[0])).includes('TShape'));
  });
});
