// Plays the film of a move over the finished tree, which stays in place to be clicked and shows once the film is over.

import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { rectangle, xy } from '../../shared/diagram/geometry.ts';
import { type Film, linkOpacityAt, opacityAt, placeAt } from './film.ts';
import { Label } from './Labels.tsx';
import { edge } from './layout.ts';

const DURATION = 720;

/** For so much of the end, the finished tree fades in over the film's last picture. */
const HANDOVER = 0.1;
/** Edges are drawn as one path for each of so many strengths. */
const STRENGTHS = [1, 0.75, 0.5, 0.25];

/** Most of a tree rests for most of a film, and a browser restyles whatever is set. */
function update(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function draw(stage: SVGGElement, { actors, links }: Film, time: number): void {
  const [edges, trails, labels] = stage.children;
  const lines = STRENGTHS.map(() => '');
  for (const link of links) {
    const strength = Math.round((1 - linkOpacityAt(link, time)) * STRENGTHS.length);
    if (strength < STRENGTHS.length) lines[strength] += edge(placeAt(link.upper, time), placeAt(link.lower, time));
  }
  for (const [at, line] of lines.entries()) update(edges.children[at], 'd', line);
  update(
    trails,
    'd',
    actors.map((actor) => (actor.leads ? `M${xy(actor.from)}L${xy(placeAt(actor, time))}` : '')).join(''),
  );
  update(trails, 'stroke-opacity', Math.min(1, 4 * (1 - time)).toFixed(1));
  for (const [at, actor] of actors.entries()) {
    update(labels.children[at], 'transform', `translate(${xy(placeAt(actor, time))})`);
    update(labels.children[at], 'opacity', opacityAt(actor, time).toFixed(1));
  }
}

export function Playing({ film, children }: { film: Film | null; children: ReactNode }): ReactNode {
  const [still, stage] = [useRef<SVGGElement>(null), useRef<SVGGElement>(null)];
  const [ended, setEnded] = useState<Film | null>(null);
  const playing = film === ended ? null : film;
  useLayoutEffect(() => {
    const [finished, moving] = [still.current, stage.current];
    if (!playing || !finished || !moving) return;
    // An animation of nothing is the film's clock, so that it can be paused or ended like any other.
    const clock = moving.animate([], DURATION);
    let frame = 0;
    const tick = (): void => {
      const share = Number(clock.currentTime) / DURATION;
      const time = Math.min(1, share / (1 - HANDOVER));
      draw(moving, playing, playing.isBack ? 1 - time : time);
      update(finished, 'opacity', Math.max(0, 1 - (1 - share) / HANDOVER).toFixed(1));
      frame = requestAnimationFrame(tick);
    };
    tick();
    clock.onfinish = () => setEnded(playing);
    return () => {
      cancelAnimationFrame(frame);
      clock.cancel();
      finished.removeAttribute('opacity');
    };
  }, [playing, still, stage]);
  return (
    <>
      {playing && (
        // biome-ignore lint/a11y/noAriaHiddenOnFocusable: nothing in it takes the focus
        <g ref={stage} className="film inert screen-only" aria-hidden="true">
          {/* biome-ignore-start lint/suspicious/noArrayIndexKey: the film is drawn by place */}
          <g className="tree-edges">
            {STRENGTHS.map((strength) => (
              <path key={strength} strokeOpacity={strength} />
            ))}
          </g>
          <path className="trails" />
          <g>
            {playing.actors.map(({ node, cue }, at) => (
              <g key={at} className={`it-${cue}`}>
                {['travels', 'waits', 'falls'].includes(cue) && (
                  <rect
                    {...rectangle({ ...node, x: 0, y: 0 })}
                    rx={6}
                    fill={cue === 'falls' ? 'url(#tree-hatching)' : undefined}
                  />
                )}
                <Label node={node} x={0} y={0} />
              </g>
            ))}
          </g>
          {/* biome-ignore-end lint/suspicious/noArrayIndexKey: as above */}
        </g>
      )}
      <g ref={still} className="finished">
        {children}
      </g>
    </>
  );
}
