// The address bar always holds a link to what is on screen, and a link put there is opened.

import { formatCount } from '../../../core/limits.ts';
import { FIRST_EXAMPLE } from '../../../examples/index.ts';
import { LinkError } from '../../../state/link/link-error.ts';
import { readFragment } from '../../../state/link/read.ts';
import { restoreSession } from '../../../state/link/restore.ts';
import { LONG_LINK, writeFragment } from '../../../state/link/write.ts';
import { type Session, sessionOf } from '../../../state/session.ts';
import { openSession } from '../../../state/store/program.ts';
import { type AppState, getState, notify, store } from '../../../state/store/store.ts';
import { drafts } from './drafts.ts';
import { savedFragment } from './saved-copy.ts';

/** Safari refuses more than 100 changes of the address in 10 seconds. */
const MIN_INTERVAL_MS = 130;
const TOO_LARGE =
  'This program and its steps pass the limit of 1 MB for a link, so the address is not kept up. Save the program as a file.';

const pageAddress = (): string => location.href.split('#')[0];

export const linkTo = async (session: Session): Promise<string> => pageAddress() + (await writeFragment(session));

function show(session: Session): void {
  drafts.switchTo(session.source);
  openSession(session);
}

/** Opens another program. What was on screen, with all its steps, stays one Back away in the browser. */
export function load(session: Session): void {
  try {
    history.pushState(null, '', location.href);
  } catch {
    // A sandboxed frame has no history of its own.
  }
  show(session);
}

/** The fragment that belongs to the session on screen. Any other is a link about to be opened, and is left alone. */
let ownFragment: string | null = null;
let isWriting = false;
let isStale = false;

function replaceAddress(fragment: string): void {
  try {
    history.replaceState(null, '', pageAddress() + fragment);
  } catch {
    // A sandboxed frame has no address of its own to change.
  }
  ownFragment = location.hash;
}

async function writeAddress(): Promise<void> {
  isStale = true;
  if (isWriting) return;
  isWriting = true;
  while (isStale) {
    isStale = false;
    const before = ownFragment;
    const fragment = await writeFragment(getState()).catch(() => '');
    if (before === ownFragment && location.hash === ownFragment && fragment !== ownFragment) {
      replaceAddress(fragment);
      if (fragment === '' && !getState().readError) notify(TOO_LARGE, true);
    }
    await new Promise((resolve) => setTimeout(resolve, MIN_INTERVAL_MS));
  }
  isWriting = false;
}

/** Set while a link is being opened: it is in the address already, and a damaged one should stay to be looked at. */
let isQuiet = false;

async function openAddress(isFirst: boolean): Promise<void> {
  const { hash } = location;
  ownFragment = null;
  const result = await readFragment(hash || (isFirst ? savedFragment() : '')).catch((error: unknown) => {
    if (error instanceof LinkError) return error;
    throw error;
  });
  if (hash !== location.hash) return;
  ownFragment = hash;
  isQuiet = hash !== '';
  if (result && !(result instanceof LinkError)) show(result);
  else if (isFirst) {
    const [draft] = drafts.list();
    show(draft ? sessionOf(draft.source) : restoreSession(FIRST_EXAMPLE.session));
  } else if (result === null) void writeAddress();
  isQuiet = false;
  if (result instanceof LinkError) notify(result.message, true);
}

const LINKED: readonly (keyof AppState)[] = ['source', 'termIndex', 'slides', 'mode', 'exercise', 'over'];

export async function followAddress(): Promise<void> {
  store.subscribe((state, before) => {
    // Later, so that a step is painted first and several changes make one write.
    if (!isQuiet && LINKED.some((key) => state[key] !== before[key])) setTimeout(writeAddress);
  });
  addEventListener('hashchange', () => openAddress(false));
  await openAddress(true);
}

/** Copies text that holds a link to a session, and says how that went. */
export async function copyLink(what: string, session: Session, wrap = (link: string): string => link): Promise<void> {
  const link = await linkTo(session).catch(() => null);
  if (link === null) return notify(TOO_LARGE, true);
  const warnings = [
    link.length > LONG_LINK &&
      `It has ${formatCount(link.length)} characters, and some chat and mail programs cut a link after ${formatCount(LONG_LINK)}.`,
    /^(file:|https?:\/\/(localhost|127\.0\.0\.1)\b)/.test(link) &&
      'It points at this computer: for others, host the page or send a saved copy.',
  ].filter(Boolean);
  try {
    await navigator.clipboard.writeText(wrap(link));
    notify([`${what} copied.`, ...warnings].join(' '));
  } catch {
    notify([`Copy this: \`${wrap(link)}\``, ...warnings].join(' '), true);
  }
}
