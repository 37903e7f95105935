// Types (Definition 2.1):  σ, τ ::= ⊤ | [τ] | σ → τ,  and the variables that inference needs.

export interface TypeVariable {
  readonly kind: 'variable';
  /** Equal ids are one variable. */
  readonly id: string;
  /** Stands only for types ψ, with no arrow anywhere. Written with two ticks. */
  readonly arrowFree: boolean;
  readonly size: number;
}

/** `size` counts the nodes as a tree; parts are shared, so it can be far more than are in memory. */
export type Type =
  | { readonly kind: 'unit'; readonly size: number }
  | { readonly kind: 'list'; readonly element: Type; readonly size: number }
  | { readonly kind: 'arrow'; readonly from: Type; readonly to: Type; readonly size: number }
  /** Only in the extended language: `bool`, `*`, `+` or the name in a `data` line, with its arguments. */
  | {
      readonly kind: 'data';
      readonly name: string;
      readonly args: readonly Type[];
      readonly declared: DataType;
      readonly size: number;
    }
  | TypeVariable;

export interface DataType {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Filled in after all types are known, since they may refer to each other. */
  readonly constructors: Constructor[];
  /** A constructor with an arrow among its fields, in this declaration or in one that it reaches. */
  hidesArrowIn: Constructor | null;
}

export interface Constructor {
  readonly name: string;
  readonly fields: readonly Type[];
  readonly of: DataType;
}

export const unitType: Type = { kind: 'unit', size: 1 };

export const listType = (element: Type): Type => ({ kind: 'list', element, size: element.size + 1 });

export const arrowType = (from: Type, to: Type): Type => ({ kind: 'arrow', from, to, size: from.size + to.size + 1 });

export const typeVariable = (id: string, arrowFree = false): Type => ({ kind: 'variable', id, arrowFree, size: 1 });

/** ℕ is [⊤] (Definition 2.8). */
export const natType: Type = listType(unitType);

/** Whether it is no ψ (Definition 2.2), whatever its variables stand for. */
export function holdsArrow(type: Type): boolean {
  const seen = new Set([type]);
  for (const part of seen) {
    if (part.kind === 'arrow' || (part.kind === 'data' && part.declared.hidesArrowIn)) return true;
    for (const inner of part.kind === 'list' ? [part.element] : part.kind === 'data' ? part.args : []) seen.add(inner);
  }
  return false;
}
