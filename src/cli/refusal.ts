// Why a call or its input cannot be used. It ends the command with status 2.

export class Refusal extends Error {}

export const badCall = (message: string): Refusal =>
  new Refusal(`lambda-catch: ${message}\nSee \`lambda-catch --help\`.`);

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
