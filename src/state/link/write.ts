// Writing the fragment of a link.

import type { Session } from '../session.ts';
import { pack } from './packing.ts';
import { saveSession } from './save.ts';

export const LINK_VERSION = 1;

/** Beyond this many characters, some chat and mail programs cut a link. */
export const LONG_LINK = 2000;

/** With its `#`. Rejects with a LinkError if the session is beyond the limit. */
export const writeFragment = async (session: Session): Promise<string> =>
  `#v${LINK_VERSION}=${await pack(JSON.stringify(saveSession(session)))}`;
