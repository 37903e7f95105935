// Why a link cannot be written or opened, in words for the user.

export class LinkError extends Error {
  override readonly name = 'LinkError';
}

export const damagedLink = (): LinkError =>
  new LinkError('This link is cut short or damaged, so it cannot be opened. Copy the whole link, or ask for it again.');

export const linkTooLarge = (): LinkError =>
  new LinkError('Once unpacked, this link is larger than the limit of 1 MB.');

/** For `catch`: a LinkError becomes the result, and any other error goes on. */
export function asLinkError(error: unknown): LinkError {
  if (error instanceof LinkError) return error;
  throw error;
}
