// Links to what is on screen, for others.

import { formatCount } from '../../../core/support/index.ts';
import { TOO_LARGE_FOR_A_LINK } from '../../../state/desk.ts';
import { LONG_LINK, writeFragment } from '../../../state/link/write.ts';
import type { Mode } from '../../../state/session.ts';
import { getState, notify } from '../../../state/store/store.ts';
import { copyText } from '../../shared/clipboard.ts';
import { desk, pageAddress } from './desk.ts';

const NO_ADDRESS =
  'This copy of the page has no address of its own, so there is no link to it. File ▸ Save this page keeps it.';

/** Null, and the user is told why, if there can be none. */
export async function linkHere(mode: Mode): Promise<string | null> {
  void desk.flush();
  const hasAddress = !/^(about|blob|data):/.test(location.href);
  const fragment = hasAddress ? await writeFragment({ ...getState(), mode }).catch(() => null) : null;
  if (fragment === null) notify(hasAddress ? TOO_LARGE_FOR_A_LINK : NO_ADDRESS, true);
  return fragment && pageAddress() + fragment;
}

interface Options {
  readonly wrap?: (link: string) => string;
  readonly remark?: string;
}

/** Copies text that holds a link, and says how that went. */
export async function copyLink(
  what: string,
  mode: Mode,
  { wrap = (link) => link, remark = '' }: Options = {},
): Promise<void> {
  const pending = linkHere(mode);
  const isCopied = await copyText(pending.then((link) => link && wrap(link)));
  const link = await pending;
  if (link === null) return;
  const warnings = [
    remark,
    link.length > LONG_LINK &&
      `It has ${formatCount(link.length)} characters, and some chat and mail programs cut a link after ${formatCount(LONG_LINK)}.`,
    /^(file:|https?:\/\/(localhost|127\.0\.0\.1)\b)/.test(link) &&
      'It points at this computer: for others, host the page or send a saved copy.',
  ].filter(Boolean);
  notify([isCopied ? `${what} copied.` : `Copy this: \`${wrap(link)}\``, ...warnings].join(' '), !isCopied);
}
