// settings: { "dialect": "delphi" }
{$mode delphi}
program demo;
const
  Verse = '''
    it's raining
    { not a comment }
    ''';
  Quoted = '''''
    three marks ''' stay inside
    ''''';
begin
  WriteLn(Verse, Quoted)
end.
