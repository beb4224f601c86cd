import { TeachingLanguage } from './front-end/teaching-language';
import { kiss } from './kiss/parser';
import { model } from './model/parser';
import { oberon0 } from './oberon0/module';

const LANGUAGES = [
  new TeachingLanguage('model-pascal', model),
  new TeachingLanguage('oberon0', oberon0),
  new TeachingLanguage('kiss', kiss),
];

export function textbookLanguage(id: string): TeachingLanguage {
  const language = LANGUAGES.find((each) => each.id === id);
  if (!language) throw new Error(`There is no teaching language "${id}"`);
  return language;
}
