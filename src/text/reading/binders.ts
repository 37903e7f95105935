// The binders of one name space around a place in the source.

import { FREE } from '../../core/syntax/index.ts';

export class Binders {
  private readonly names: string[] = [];
  private readonly levels = new Map<string, number[]>();

  enter(name: string): void {
    const levels = this.levels.get(name) ?? [];
    this.levels.set(name, levels);
    levels.push(this.names.length);
    this.names.push(name);
  }

  leave(): void {
    this.levels.get(this.names.pop() as string)?.pop();
  }

  /** The de Bruijn index of a name, or `FREE`. */
  indexOf(name: string): number {
    const level = this.levels.get(name)?.at(-1);
    return level === undefined ? FREE : this.names.length - 1 - level;
  }
}
