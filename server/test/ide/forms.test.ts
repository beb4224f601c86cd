import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formLanguage } from '../../src/ide/forms/language';
import { finish } from '../../src/ide/language';
import { applyEdits } from '../../src/text/edits';
import { textOf } from '../../src/text/span';
import { runs, TestProject } from '../support';

const WIDGETS = `unit Widgets; {$mode objfpc} interface uses Classes, Keys;
type
  TAlign = (alNone, alClient);
  TKeyEvent = procedure(Sender: TObject; var Key: TKey) of object;
  TPaint = class(TPersistent) private FShade: Integer; published property Shade: Integer read FShade; end;
  TColumn = class(TPersistent) private FOnPick: TNotifyEvent; published property OnPick: TNotifyEvent read FOnPick; end;
  TColumns = class(TPersistent) private FItems: array[0..1] of TColumn; function Get(I: Integer): TColumn; virtual; abstract;
    public property Items[I: Integer]: TColumn read Get; default; end;
  TWidget = class(TComponent)
  private
    FAlign: TAlign; FOnClick: TNotifyEvent; FOnKey: TKeyEvent; FPaint: TPaint; FBuddy: TWidget; FColumns: TColumns;
  published
    property Align: TAlign read FAlign;
    property Paint: TPaint read FPaint;
    property Buddy: TWidget read FBuddy;
    property Columns: TColumns read FColumns;
    // Runs on a click.
    property OnClick: TNotifyEvent read FOnClick;
    property OnKey: TKeyEvent read FOnKey;
  end;
  TButton = class(TWidget); TEdit = class(TWidget); TFrame = class(TWidget); TForm = class(TWidget);
implementation end.`;

const unitWith = (members = '', ancestor = 'TForm', uses = '') => `unit Main; {$mode objfpc}
interface
uses Classes, Widgets${uses};
type
  TMain = class(${ancestor})
    Ok: TButton;${members}
    procedure OkClick(Sender: TObject);
  private
    procedure Hidden(Sender: TObject);
  end;
implementation
procedure TMain.OkClick(Sender: TObject);
begin
end;

procedure TMain.Hidden(Sender: TObject);
begin
end;
end.
`;

function form(text: string, unit = unitWith(), files = {}) {
  const all = {
    'main.pas': unit,
    'widgets.pas': WIDGETS,
    'keys.pas': 'unit Keys; interface type TKey = Word; implementation end.',
  };
  const project = new TestProject(text, { name: 'main.lfm', files: { ...all, ...files }, warnings: true });
  const language = formLanguage(project.workspace);
  return { project, language, diagnostics: () => finish(language.diagnostics(project.file())) };
}

function checkForm(...args: Parameters<typeof form>) {
  const { project, diagnostics } = form(...args);
  project.assertMatchesMarks(project.within('main.lfm', diagnostics()));
}

const inOk = (lines: string) => `object Main: TMain\n  object Ok: TButton\n    ${lines}\n  end\nend\n`;

describe('the text of a form', () => {
  it('may hold every kind of value', () => {
    checkForm(`object Main: main/TMain [2]
      Left = -8
      Ratio = 1.5E-3
      Hint =
        'it''s'#13#10 +
        'end'
      Inline = True
      Lines.Strings = (
        'a'
        12)
      Glyph = {
        0A1B}
      Anchors = []
      Columns = <
        item
          Inner = <>
        end
        item [1]
        end>
      object TButton
      end
    end`);
  });

  it('gets one error for each slip', () => {
    checkForm(inOk("Hint = <!form-syntax '!>open\n    Align = alClient"));
    checkForm(inOk('Left <!form-syntax 5!>\n    OnClick <!form-syntax =!>\n    Align = alClient'));
    checkForm(inOk('Anchors = <!form-syntax [!>akTop\n    Align = alClient'));
    checkForm('<!form-syntax object Main: TMain!>\n  object Ok: TButton\nend\n');
  });

  it('gets one notice when it is binary', () => {
    assert.deepEqual(
      form('TPF0\x05TMain\x04Main\0\0')
        .diagnostics()
        .map(({ message }) => [message.code, message.severity]),
      [['binary-form', 'information']],
    );
  });

  it('has an outline of its components', () => {
    const { project, language } = form(inOk('object TEdit\n end'));
    const shape = ({ name, detail, children }) => [name, detail, ...children.map(shape)];
    assert.deepEqual(language.outline!(project.file()).map(shape), [
      ['Main', 'TMain', ['Ok', 'TButton', ['TEdit', '']]],
    ]);
  });

  it('is answered for wherever it is cut (property)', () => {
    const text = inOk(
      "OnClick = OkClick\n Paint.Shade = 1\n Columns = <\n item\n OnPick = Gone\n end>\n Align = [a, b]\n Hint = ('x')",
    );
    const { project, language, diagnostics } = form(text);
    const file = project.open();
    const cut = fc.property(fc.nat(text.length), fc.nat(12), (start, length) => {
      project.workspace.setText(file, text.slice(0, start) + text.slice(start + length));
      assert.ok(diagnostics().length <= 6);
      language.complete(file, start);
      language.hover!(file, start, 'en');
    });
    fc.assert(cut, runs(100));
  });
});

describe('a form and its class', () => {
  it('must agree on handlers', () => {
    checkForm(inOk('OnClick = okclick\n OnKey = nil'));
    checkForm(inOk('OnClick = <!missing-handler Gone!>\n OnKey = <!missing-handler Hidden!>'));
    checkForm(inOk('Columns = <\n item\n OnPick = <!missing-handler Gone!>\n end>'));
    checkForm(
      inOk('OnClick = <!handler-parameters Wide!>'),
      unitWith(' procedure Wide(A, B: TObject); virtual; abstract;'),
    );
  });

  it('must agree on components, and it is an error only when loading cannot find the class', () => {
    const severities = (className) =>
      form(inOk(`object Other: ${className}\n end`))
        .diagnostics()
        .map(({ message }) => `${message.code} ${message.severity}`);
    assert.deepEqual(severities('TEdit'), ['missing-component error']);
    assert.deepEqual(severities('TButton'), ['missing-component warning']);
    checkForm('object Main: TMain\n object Ok: <!component-class TEdit!>\n end\nend');
    checkForm('object Main: <!missing-form-class TOld!>\nend');
  });

  it('may differ on properties, short of a slip', () => {
    checkForm(
      inOk(
        'DesignSize = 1\n <!misspelt-in-form Aling!> = 1\n Align = <!misspelt-in-form alClinet!>\n Align = alFuture',
      ),
    );
  });

  it('take what an ancestor or a frame has', () => {
    const base = `unit Base; {$mode objfpc} interface uses Widgets; type
      TBase = class(TForm) Old: TEdit; procedure OldClick(Sender: TObject); virtual; abstract; end;
      TBar = class(TFrame) Go: TButton; end; implementation end.`;
    const text = `inherited Main: TMain
      inherited Old: TEdit
        OnClick = OldClick
      end
      inline Bar: TBar
        inherited Go: TButton
          OnClick = OkClick
          OnKey = <!missing-handler Gone!>
        end
      end
    end`;
    checkForm(text, unitWith(' Bar: TBar;', 'TBase', ', Base'), { 'base.pas': base });
  });

  it('give no errors when the class is in doubt, or the name is in another branch', () => {
    const text = inOk('OnClick = Gone\n object Other: TEdit\n end');
    checkForm(text, unitWith('', 'TUnseenForm', ', Unseen'));
    checkForm(text, unitWith(' {$ifdef other} Other: TEdit; procedure Gone(Sender: TObject); {$endif}'));
    checkForm(text, unitWith().replace('implementation', 'implementation {$R *.dfm}'));
  });

  it("tell an event from a colour when a component's class is out of sight", () => {
    const text =
      'object Main: TMain\n object Led: TLed\n OnColor = clLime\n OnClick = <!missing-handler Gone!>\n end\nend';
    checkForm(text, unitWith(' Led: TLed;', 'TForm', ', Unseen'));
  });
});

describe('fixes in a form', () => {
  function fixedUnit(text: string) {
    const { project, diagnostics } = form(text);
    const unit = project.open('main.pas', unitWith());
    project.workspace.setText(unit, applyEdits(unit.text, diagnostics()[0].fix!.edits));
    assert.deepEqual([diagnostics(), project.errorCodes('main.pas')], [[], []]);
    return unit.text;
  }

  it("create a handler with its event's header, and use the units that it needs", () => {
    const text = fixedUnit(inOk('OnKey = OkKey'));
    assert.match(text, /uses Classes, Widgets, Keys;/);
    assert.match(
      text,
      /OkClick\(Sender: TObject\);\n {4}procedure OkKey\(Sender: TObject; var Key: TKey\);\n {2}private/,
    );
    assert.match(text, /\nprocedure TMain\.OkKey\(Sender: TObject; var Key: TKey\);\nbegin\n/);
  });

  it("declare a component's field", () => {
    assert.match(fixedUnit(inOk('object Name1: TEdit\n end')), /Ok: TButton;\n {4}Name1: TEdit;\n {4}procedure/);
  });
});

describe('from a form to the code', () => {
  it('definition leads to a field, a property, a value and the body of a handler', () => {
    const { project, language } = form(
      'object Main: TMain\n object <|a|>Ok: TButton\n Paint.<|b|>Shade = 1\n Align = <|c|>alClient\n OnClick = <|d|>OkClick\n end\nend',
    );
    const lineOf = (cursor) => {
      const { file, start } = project.placeOf(language.definition!(...project.at(cursor))!);
      return `${file}:${project.file(file).positionAt(start).line + 1}`;
    };
    assert.deepEqual([...'abcd'].map(lineOf), ['main.pas:6', 'widgets.pas:5', 'widgets.pas:3', 'main.pas:12']);
  });

  it('hover shows the declaration and its comment', () => {
    const { project, language } = form(inOk('On<|>Click = OkClick'));
    const { span, code, documentation } = language.hover!(...project.at(), 'en')!;
    assert.deepEqual([textOf(span), documentation], ['OnClick', 'Runs on a click.']);
    assert.match(code, /OnClick: TNotifyEvent/);
  });

  it('completion offers what fits the place', () => {
    const offered = (lines: string, unit?: string) => {
      const { project, language } = form(inOk(lines), unit);
      return language.complete(...project.at())!.items.map(({ label, text }) => text ?? label);
    };
    assert.deepEqual(offered('OnClick = OkClick\n On<|>').slice(0, 1), ['OnKey']);
    assert.ok(!offered('Align = alNone\n <|>').includes('Align'));
    assert.deepEqual(offered('Paint.<|>'), ['Shade']);
    assert.deepEqual(offered('Align = <|>'), ['alNone', 'alClient']);
    assert.deepEqual(offered('OnClick = <|>'), ['OkClick']);
    assert.deepEqual(offered('OnKey = <|>'), ['OkKey']);
    assert.deepEqual(offered('Buddy = <|>'), ['Ok']);
    assert.deepEqual(offered('object <|>\n end', unitWith(' Spare: TEdit;')), ['Spare: TEdit']);
  });
});
