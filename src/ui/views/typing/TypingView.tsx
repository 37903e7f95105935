// The typing derivation of the current term, or the same as a proof, set into its room.

import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import type { Typing } from '../../../core/typing/index.ts';
import { showAsProof } from '../../../state/store/looking.ts';
import { TOO_LARGE_TO_TYPE, typingAsProof } from '../../../teaching/index.ts';
import { type TypePrinter, typePrinter } from '../../../text/index.ts';
import { CELL } from '../../shared/font.ts';
import { useOffering } from '../../shared/offers.ts';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTypeSizes } from '../../shared/type-sizes.ts';
import { type Typings, useTypings } from '../../shared/typings.ts';
import { type Size, useSize } from '../../shared/use-size.ts';
import { Derivation, type DerivationStyle } from './Derivation.tsx';
import { figureOf, type Row } from './figure.ts';
import { inReach, type Parts, partsOn } from './parts.ts';
import { Summary } from './Summary.tsx';
import { saveDerivation } from './save-derivation.ts';

/** The height of an inference in ems. */
const LINE = 1.85;

function Drawn({
  typing,
  printType,
  parts,
  size,
}: {
  typing: Typing;
  printType: TypePrinter;
  parts: Parts;
  size: Size;
}): ReactNode {
  const scene = useScene();
  const { quoter, selected, slide, mode } = scene;
  const isProof = slide.view === 'proof';
  const { text } = useTypeSizes(mode);
  const [least, most] = [mode === 'present' ? Math.max(16, 0.8 * text) : Math.max(13, 0.87 * text), 1.45 * text];
  const [toggles, setToggles] = useState({ typing, paths: new Map<Path, boolean>() });
  const toggled = useMemo(
    () => (toggles.typing === typing ? toggles.paths : new Map<Path, boolean>()),
    [toggles, typing],
  );
  const focus = inReach(selected ?? typing.failure?.place.path ?? parts.redex);
  const { root, legend, isTight } = useMemo(
    () =>
      figureOf(typing.derivation, {
        quoter,
        printType,
        isProof,
        focus,
        extras: parts.extras,
        toggled,
        columns: size.width / (CELL * least),
        lines: size.height / (LINE * least),
      }),
    [typing, quoter, printType, isProof, focus, parts, toggled, size, least],
  );
  const style: DerivationStyle = {
    isProof,
    partOf: (path) => (typing.failure ? '' : (parts.classes.get(path) ?? '')),
    hidesLeaf: (path) => [...parts.classes].some(([at, names]) => names.includes('leaf') && isWithin(at, path)),
    toggle: ({ judgement, premises }) =>
      setToggles({ typing, paths: new Map(toggled).set(judgement.path, premises === null) }),
  };
  useOffering(
    useMemo(() => {
      const pathsOpen = (row: Row): Path[] =>
        row.premises ? [row.judgement.path, ...row.premises.flatMap(pathsOpen)] : [];
      const run = (): void => saveDerivation(typing, scene, ({ path }) => pathsOpen(root).includes(path));
      return [{ label: 'Derivation as LaTeX, with the names opened here', run }];
    }, [typing, scene, root]),
  );

  const scroller = useRef<HTMLDivElement>(null);
  // The type is as large as fits, and what does not fit even at its least is scrolled to the marked part.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the figure says what is open, and so how large it all is
  useLayoutEffect(() => {
    const frame = scroller.current as HTMLElement;
    const content = frame.firstElementChild as HTMLElement;
    frame.style.fontSize = `${least}px`;
    const ratio = 0.97 * Math.min(frame.clientWidth / content.offsetWidth, frame.clientHeight / content.offsetHeight);
    frame.style.fontSize = `${Math.max(least, Math.min(most, Math.floor(least * ratio)))}px`;
    if (toggled.size > 0) return;
    const sought = ['.selected', '.failed > .conclusion', '.redex > .conclusion', '.figure > .inference > .conclusion']
      .map((selector) => frame.querySelector(selector))
      .find(Boolean);
    const [inner, outer] = [(sought as Element).getBoundingClientRect(), frame.getBoundingClientRect()];
    frame.scrollBy(
      inner.left + inner.width / 2 - outer.left - outer.width / 2,
      inner.top - outer.top - outer.height * 0.7,
    );
  }, [root, least, most]);

  return (
    <div className={isTight ? 'derivation tight' : 'derivation'} ref={scroller} translate="no">
      <div className="figure" key={scene.stage.steps}>
        <Derivation row={root} style={style} />
        {root.judgement.path !== '' && <p className="below">⋮ down to {printType(typing.derivation.type, 44)}</p>}
        {legend.length > 0 && (
          <p className="legend">
            {legend.map((equation) => (
              <span key={equation}>{equation}</span>
            ))}
          </p>
        )}
      </div>
    </div>
  );
}

function Typed({ typings, typing }: { typings: Typings; typing: Typing }): ReactNode {
  const scene = useScene();
  const isProof = scene.slide.view === 'proof';
  const shown = useMemo(() => (isProof ? typingAsProof(typing) : typing), [typing, isProof]);
  const printType = useMemo(() => {
    const print = typePrinter(isProof ? 'logic' : 'unicode');
    // The root's variables get the first names, as in the line below the board.
    if (!shown.failure) print(shown.derivation.type, 200);
    return print;
  }, [shown, isProof]);
  const parts = useMemo(() => partsOn(scene), [scene]);
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  return (
    <>
      <div className="view-bar typing-bar">
        <Summary typings={typings} typing={typing} printType={printType} isShownWhole={shown !== typing} />
        <label>
          <input type="checkbox" checked={isProof} onChange={() => showAsProof(!isProof)} /> As a proof
        </label>
      </div>
      <div className="derivation-room" ref={room}>
        {size && <Drawn typing={shown} {...{ printType, parts, size }} />}
      </div>
      <p className="view-foot sentence">
        {!typing.failure && (parts.sentence || scene.stage.arrival) && (
          <span>
            <Prose text={parts.sentence} /> <span className="of-reduct">Green is what the last step has put in.</span>
          </span>
        )}
      </p>
    </>
  );
}

export function TypingView(): ReactNode {
  const { stage } = useScene();
  const typings = useTypings();
  if (typings?.term !== stage.term) return <p className="empty appears-late">Finding the type…</p>;
  return typings.shown ? (
    <Typed typings={typings} typing={typings.shown} />
  ) : (
    <p className="empty">{TOO_LARGE_TO_TYPE}</p>
  );
}
