import type { Entity, Occurrence } from '../front-end/bindings';
import type { Token } from '../front-end/scanner';
import { canonical } from './lexicon';

interface Name extends Entity {
  isAssigned: boolean;
}

/** KISS declares nothing. A name's definition is its first assignment or, when it has none, its first use. */
export class Names {
  private readonly entities = new Map<string, Name>();
  private readonly uses: Occurrence[] = [];

  note({ text, span }: Token, use: 'assigned' | 'read' | 'called'): string {
    const key = canonical(text);
    let entity = this.entities.get(key);
    if (!entity) {
      const kind = use === 'called' ? 'routine' : 'variable';
      const description = `${text}${use === 'called' ? '()' : ''}: integer`;
      this.entities.set(key, (entity = { name: text, kind, description, declaration: span, isAssigned: false }));
    }
    if (use === 'assigned' && !entity.isAssigned) {
      entity.isAssigned = true;
      entity.declaration = span;
    }
    this.uses.push({ span, entity, role: use === 'assigned' ? 'write' : 'read' });
    return key;
  }

  occurrences(): Occurrence[] {
    return this.uses.map((use) => (use.span === use.entity.declaration ? { ...use, role: 'declaration' } : use));
  }

  assigned(): Entity[] {
    return [...this.entities.values()].filter((entity) => entity.isAssigned);
  }
}
