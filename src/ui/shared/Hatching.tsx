import type { ReactNode } from 'react';

/** The pattern that means "about to be discarded", for an SVG. The style sheet has its twin, `--hatching`. */
export const Hatching = ({ id }: { id: string }): ReactNode => (
  <pattern
    id={id}
    className="hatching"
    width={7}
    height={7}
    patternUnits="userSpaceOnUse"
    patternTransform="rotate(45)"
  >
    <rect width={7} height={7} />
    <path d="M1 0V7" />
  </pattern>
);
