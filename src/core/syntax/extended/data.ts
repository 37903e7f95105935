// Data types and their constructors: those that are built in, and what the arrow-free restriction asks of any.

import { type DataType, type Type, typeVariable } from '../type.ts';

export const dataType = (declared: DataType, args: readonly Type[] = []): Type => ({
  kind: 'data',
  name: declared.name,
  args,
  declared,
  size: args.reduce((sum, { size }) => sum + size, 1),
});

export const declareType = (name: string, parameters: readonly string[]): DataType => ({
  name,
  parameters,
  constructors: [],
  hidesArrowIn: null,
});

function builtIn(name: string, parameters: string[], constructors: Record<string, string[]>): DataType {
  const of = declareType(name, parameters);
  for (const [label, fields] of Object.entries(constructors))
    of.constructors.push({ name: label, fields: fields.map((id) => typeVariable(id)), of });
  return of;
}

export const BOOL = builtIn('bool', [], { true: [], false: [] });
export const PRODUCT = builtIn('*', ["'a", "'b"], { '(,)': ["'a", "'b"] });
export const SUM = builtIn('+', ["'a", "'b"], { inl: ["'a"], inr: ["'b"] });

export const [TRUE, FALSE] = BOOL.constructors;
export const [PAIR] = PRODUCT.constructors;
export const BUILT_IN_CONSTRUCTORS = [BOOL, PRODUCT, SUM].flatMap(({ constructors }) => constructors);

/** Sets `hidesArrowIn` on types whose constructors are all known. */
export function findHiddenArrows(types: readonly DataType[]): void {
  const users = new Map<DataType, DataType[]>();
  for (const user of types) {
    for (const made of user.constructors) {
      const pending = [...made.fields];
      for (let type = pending.pop(); type; type = pending.pop()) {
        if (type.kind === 'arrow') user.hidesArrowIn ??= made;
        if (type.kind === 'list') pending.push(type.element);
        if (type.kind !== 'data') continue;
        for (const argument of type.args) pending.push(argument);
        user.hidesArrowIn ??= type.declared.hidesArrowIn;
        (users.get(type.declared) ?? (users.set(type.declared, []).get(type.declared) as DataType[])).push(user);
      }
    }
  }
  const hiding = new Set(types.filter(({ hidesArrowIn }) => hidesArrowIn));
  for (const used of hiding) {
    for (const user of users.get(used) ?? []) {
      user.hidesArrowIn ??= used.hidesArrowIn;
      hiding.add(user);
    }
  }
}
