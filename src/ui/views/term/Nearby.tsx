// What a finger may have meant. A redex is smaller than a fingertip, so a tap among several offers them all.

import { type ReactNode, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { select } from '../../../state/store/looking.ts';
import type { Shown, Word } from '../../../text/index.ts';
import { type Scene, type Target, useScene } from '../../shared/scene.ts';
import { activate, isName, kindOf, targetAround } from '../../shared/targets.ts';

/** Half of the 44 px that a fingertip covers. */
export const FINGER = 22;
const [MAX_TARGETS, MAX_NAMES] = [4, 2];

export interface Choice {
  readonly node: Shown;
  /** Null for the definition of a name. */
  readonly target: Target | null;
}

export function choicesAmong(words: readonly Word[], { targets, tool }: Scene): Choice[] {
  const near = new Set(words.flatMap(({ node }) => targetAround(node, targets, tool) ?? []));
  const names = new Map(
    words
      .filter(({ node }) => isName(node))
      .reverse()
      .map(({ node }) => [node.text, node]),
  );
  return [
    ...[...near].slice(0, MAX_TARGETS).map((target) => ({ node: target.node, target })),
    ...[...names.values()]
      .reverse()
      .slice(0, MAX_NAMES)
      .map((node) => ({ node, target: null })),
  ];
}

export const choose = ({ node, target }: Choice, scene: Scene): void =>
  target ? activate(node, target, scene) : select(node.path);

export function Nearby({ choices, close }: { choices: readonly Choice[]; close(): void }): ReactNode {
  const scene = useScene();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape closes a dialog by itself
    <dialog ref={dialog} className="nearby" aria-label="Near your finger" onClose={close} onClick={close}>
      {choices.map((choice) => {
        const { node, target } = choice;
        return (
          <button key={target?.number ?? node.text} type="button" onClick={() => choose(choice, scene)}>
            <span className={`chip ${target?.kind ?? ''}`}>{target ? kindOf(target, scene) : 'definition'}</span>
            <code>{target ? scene.quoter.print(node.path, 56) : node.text}</code>
          </button>
        );
      })}
      <button type="button" className="cancel">
        Cancel
      </button>
    </dialog>,
    document.body,
  );
}
