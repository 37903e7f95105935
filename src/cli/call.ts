// From the arguments to a checked call.

import { parseArgs } from 'node:util';
import { STRATEGIES, SWITCHES, type SwitchName, whatIfFrom } from '../core/reduction/index.ts';
import { formatCount, LIMITS } from '../core/support/index.ts';
import type { Settings } from '../text/index.ts';
import { DEFAULT_PORT, localAddress } from './address.ts';
import { badCall } from './refusal.ts';

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  trace: { type: 'boolean' },
  port: { type: 'string' },
  'what-if': { type: 'string' },
  strategy: { type: 'string' },
  'max-steps': { type: 'string' },
  'max-terms': { type: 'string' },
  format: { type: 'string' },
  base: { type: 'string' },
  answers: { type: 'string' },
} as const;
type Option = keyof typeof OPTIONS;

type Format = 'text' | 'latex' | 'dot' | 'lc' | 'csv' | 'excel' | 'table';

/** What each command takes besides `--json` and `--what-if`. */
const COMMANDS = {
  run: { options: ['strategy', 'max-steps', 'trace', 'format'], formats: ['text', 'latex', 'lc'] },
  reducts: { options: [], formats: [] },
  type: { options: ['format'], formats: ['latex'] },
  develop: { options: [], formats: [] },
  graph: { options: ['max-terms', 'format'], formats: ['dot'] },
  check: { options: ['answers', 'format'], formats: ['table', 'csv', 'excel'] },
  link: { options: ['base', 'strategy'], formats: [] },
} satisfies Record<string, { options: Option[]; formats: Format[] }>;
export type CommandName = keyof typeof COMMANDS;

export interface CommandCall {
  readonly kind: 'command';
  readonly command: CommandName;
  readonly file: string;
  readonly output: 'people' | 'json' | Format;
  /** The flags that override the settings in the program. */
  readonly settings: Settings;
  readonly maxSteps: number;
  readonly trace: boolean;
  readonly maxTerms: number;
  readonly base: string;
  /** The files and links that students have handed in. */
  readonly answers: readonly string[];
}

export type Call =
  CommandCall | { readonly kind: 'help' | 'version' } | { readonly kind: 'serve'; readonly port: number };

function oneOf<T extends string>(what: string, given: string, allowed: readonly T[]): T {
  if (allowed.includes(given as T)) return given as T;
  const choices = allowed.length === 1 ? allowed[0] : `${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}`;
  throw badCall(`${what} must be ${choices}, not \`${given}\`.`);
}

/** The options that were given, each with all of its values. */
class Given {
  private readonly values = new Map<string, string[]>();

  add(name: string, rawName: string, value: string | undefined): void {
    if (!Object.hasOwn(OPTIONS, name)) throw badCall(`There is no option ${rawName}.`);
    const takesValue = OPTIONS[name as Option].type === 'string';
    if (takesValue && (value === undefined || value.startsWith('--'))) throw badCall(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw badCall(`${rawName} takes no value.`);
    this.values.set(name, [...this.all(name as Option), value ?? '']);
  }

  all(name: Option): string[] {
    return this.values.get(name) ?? [];
  }

  has(name: Option): boolean {
    return this.values.has(name);
  }

  last(name: Option): string | undefined {
    return this.all(name).at(-1);
  }

  count(name: Option, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.last(name);
    if (text === undefined) return undefined;
    const count = /^\d+(e\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (count >= least && count <= most) return count;
    const range = count > most ? `up to ${formatCount(most)}` : `from ${least} up`;
    throw badCall(`--${name} must be a whole number ${range}, not \`${text}\`.`);
  }

  allowOnly(allowed: readonly string[], where: string): void {
    const stray = [...this.values.keys()].find((name) => !allowed.includes(name));
    if (stray) throw badCall(`--${stray} does not apply ${where}.`);
  }
}

function outputOf(given: Given, command: CommandName): CommandCall['output'] {
  const format = given.last('format');
  if (format === undefined) return given.has('json') ? 'json' : 'people';
  if (given.has('json')) throw badCall('Choose one of --json and --format.');
  return oneOf<Format>(`--format for \`${command}\``, format, COMMANDS[command].formats);
}

function baseOf(given: Given): string {
  const base = given.last('base') ?? localAddress(DEFAULT_PORT);
  if (!URL.canParse(base))
    throw badCall(`--base must be a whole URL, such as https://example.org/lc/, not \`${base}\`.`);
  return new URL(base).href.replace(/#.*/, '');
}

function settingsOf(given: Given): Settings {
  const words = given.all('what-if').flatMap((list) => list.split(',').map((word) => word.trim()));
  const switches = words
    .filter((word) => word !== 'none')
    .map((word) => oneOf('--what-if', word, Object.keys(SWITCHES) as SwitchName[]));
  const strategy = given.last('strategy');
  return {
    ...(words.length > 0 && { whatIf: whatIfFrom(switches) }),
    ...(strategy !== undefined && { strategy: oneOf('--strategy', strategy, STRATEGIES) }),
  };
}

function commandCall([name, file, ...more]: readonly string[], given: Given): CommandCall {
  const command = oneOf('The command', name, Object.keys(COMMANDS) as CommandName[]);
  given.allowOnly(['json', 'what-if', ...COMMANDS[command].options], `to \`${command}\``);
  if (file === undefined) throw badCall(`\`${command}\` needs a file, or - for standard input.`);
  if (more.length > 0 && !given.has('answers'))
    throw badCall(`\`${command}\` takes one file, but \`${more[0]}\` is a second.`);
  if (command === 'check' && given.has('format') && !given.has('answers'))
    throw badCall('--format is for the marks of --answers.');
  return {
    kind: 'command',
    command,
    file,
    output: outputOf(given, command),
    settings: settingsOf(given),
    maxSteps: given.count('max-steps', 0) ?? LIMITS.steps,
    trace: given.has('trace'),
    maxTerms: given.count('max-terms', 1) ?? LIMITS.graphTerms,
    base: baseOf(given),
    answers: [...given.all('answers'), ...more],
  };
}

/** Throws a Refusal if the arguments make no call. */
export function readCall(args: string[]): Call {
  // Not strict, so that the messages are ours.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help || positionals[0] === 'help') return { kind: 'help' };
  if (values.version) return { kind: 'version' };
  const given = new Given();
  for (const token of tokens) if (token.kind === 'option') given.add(token.name, token.rawName, token.value);
  if (positionals.length > 0) return commandCall(positionals, given);
  given.allowOnly(['port'], 'without a command');
  return { kind: 'serve', port: given.count('port', 0, 65_535) ?? DEFAULT_PORT };
}
