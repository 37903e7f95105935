// Why a call or its input cannot be used. It ends the command with status 2.

export class Refusal extends Error {}

/** A file or link that cannot be read. */
export class BadInput extends Refusal {
  constructor(
    name: string,
    readonly reason: string,
    place: { readonly line: number; readonly column: number } = { line: 1, column: 1 },
  ) {
    super(`${name}:${place.line}:${place.column}: ${reason}`);
  }
}

export const badCall = (message: string): Refusal =>
  new Refusal(`lambda-catch: ${message}\nSee \`lambda-catch --help\`.`);

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
