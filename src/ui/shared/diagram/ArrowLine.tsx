// An arrow with its label.

import type { ReactNode } from 'react';
import { CELL } from '../font.ts';
import type { Arrow, Point } from './geometry.ts';

export function ArrowLabel({ at, text }: { at: Point; text: string }): ReactNode {
  const half = (text.length * CELL) / 2 + 0.2;
  return (
    <g className="label" transform={`translate(${at.x} ${at.y})`}>
      <rect x={`${-half}em`} y="-0.6em" width={`${2 * half}em`} height="1.2em" rx="0.3em" />
      <text>{text}</text>
    </g>
  );
}

export function ArrowLine({
  arrow,
  label,
  className = '',
}: {
  arrow: Arrow;
  label?: string;
  className?: string;
}): ReactNode {
  return (
    <g className={`arrow ${className}`}>
      <path className="line" d={arrow.line} />
      <path className="head" d={arrow.head} />
      {label && <ArrowLabel at={arrow.middle} text={label} />}
    </g>
  );
}
