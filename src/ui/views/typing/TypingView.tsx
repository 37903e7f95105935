// The typing of the current term: its derivation, whether its first type still fits, or why it has none.

import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { LIMITS } from '../../../core/support/index.ts';
import { isExtended, isNumeral, isWithin, type Path } from '../../../core/syntax/index.ts';
import { assumptionsOf, EXCEPTIONS, type Judgement, judgementAt, type Typing } from '../../../core/typing/index.ts';
import { setWhatIf } from '../../../state/store/program.ts';
import { explainTypeError, TOO_LARGE_TO_TYPE } from '../../../teaching/index.ts';
import { TYPE_LIMIT_MESSAGE, typePrinter } from '../../../text/index.ts';
import { useOffering } from '../../shared/offers.ts';
import { Prose } from '../../shared/Prose.tsx';
import { type Scene, useScene } from '../../shared/scene.ts';
import { THREE_PANES } from '../../shared/type-sizes.ts';
import { type Typings, useTypings } from '../../shared/typings.ts';
import { contextText, Derivation, type DerivationStyle, entryText, termText } from './Derivation.tsx';
import { saveDerivation } from './save-derivation.ts';

/** What starts open is about this many characters wide. */
const readableWidth = ({ mode }: Scene): number =>
  Math.min(mode === 'present' ? 92 : 108, innerWidth / (mode === 'explore' && innerWidth >= THREE_PANES ? 14.5 : 6.5));
const MAX_OPENED = 12;
/** Of the way to a deeper subterm, only this many rules are drawn. */
const MAX_LEVELS = 14;

/** Opens judgements from the root up for as long as their leaves fit side by side. Names and numerals stay shut. */
function openAtFirst(root: Judgement, widthOf: (judgement: Judgement) => number, most: number): Set<Path> {
  const opened = new Set<Path>();
  let width = widthOf(root);
  const queue = [root];
  for (const judgement of queue) {
    if (opened.size >= MAX_OPENED || judgement.term.origin?.definition || isNumeral(judgement.term)) continue;
    const premises = judgement.premises();
    const wider =
      width -
      widthOf(judgement) +
      Math.max(
        widthOf(judgement),
        premises.reduce((sum, premise) => sum + widthOf(premise), 0),
      );
    if (wider > most && judgement !== root) continue;
    opened.add(judgement.path);
    width = wider;
    queue.push(...premises);
  }
  return opened;
}

function Summary({ typings, typing, style }: { typings: Typings; typing: Typing; style: DerivationStyle }): ReactNode {
  const { quoter, printType } = style;
  if (typing.failure) {
    const { message, detail, needsAnyCatch } = explainTypeError(quoter, typing.failure, printType);
    return (
      <p className="type-error">
        <strong>
          <Prose text={message} />
        </strong>{' '}
        <Prose text={detail} />{' '}
        {needsAnyCatch && (
          <button type="button" className="link" onClick={() => setWhatIf({ anyCatch: true })}>
            See what happens without the restriction (any-catch)
          </button>
        )}
      </p>
    );
  }
  const { type, context } = typing.derivation;
  if (type.size > LIMITS.typeNodes) return <p>{TYPE_LIMIT_MESSAGE}</p>;
  const [shown, principal] = [printType(type, 200), typePrinter()(typings.principal?.derivation.type ?? type, 200)];
  const entries = assumptionsOf(context, 12);
  const raised = isExtended(style.quoter.definitions) ? entries.find(({ name }) => name === EXCEPTIONS) : undefined;
  const assumed = entries.filter((entry) => entry !== raised).map((entry) => `\`${entryText(entry, style)}\``);
  const sentences = [
    typings.isChecked
      ? `✓ Subject reduction: the starting type \`${shown}\` still fits.`
      : `The principal type is \`${shown}\`.`,
    typings.isChecked && principal !== shown && `The principal type has become more general: \`${principal}\`.`,
    typings.start?.failure && 'The starting term had no type: a step can remove an error, but never add one.',
    raised && `What is raised has type \`${printType(raised.type, 200)}\`.`,
    assumed.length > 0 && `The term is open, so this assumes ${assumed.join(', ')}.`,
  ];
  return (
    <p>
      <Prose text={sentences.filter(Boolean).join(' ')} />
    </p>
  );
}

/** Sets the type so that the derivation just fits its frame, as far as it stays readable. */
function fitWidth(frame: HTMLElement): void {
  frame.style.fontSize = '1em';
  const ratio = (0.96 * frame.clientWidth) / (frame.firstElementChild as HTMLElement).offsetWidth;
  frame.style.fontSize = `${Math.max(0.72, Math.min(1.15, ratio))}em`;
}

function Typed({ typings, typing }: { typings: Typings; typing: Typing }): ReactNode {
  const scene = useScene();
  const { quoter, selected } = scene;
  const [toggles, setToggles] = useState({ typing, paths: new Map<Path, boolean>() });
  const printType = useMemo(() => {
    const print = typePrinter();
    // The root's variables get the first names, as in the line below the board.
    if (!typing.failure) print(typing.derivation.type, 200);
    return print;
  }, [typing]);
  const wanted = selected ?? typing.failure?.place.path ?? '';
  const rootPath = wanted.slice(0, Math.max(0, wanted.length - MAX_LEVELS));
  const root = useMemo(() => judgementAt(typing.derivation, rootPath) ?? typing.derivation, [typing, rootPath]);
  const most = readableWidth(scene);
  const style = useMemo((): DerivationStyle => {
    const chosen = toggles.typing === typing ? toggles.paths : new Map<Path, boolean>();
    const widthOf = (it: Judgement): number =>
      termText(it, quoter).length +
      typePrinter()(it.type, 48).length +
      contextText(it, { quoter, printType: typePrinter() }).length +
      13;
    const first = openAtFirst(root, widthOf, most);
    const isOpen = ({ path, status }: Judgement): boolean =>
      chosen.get(path) ?? (first.has(path) || status === 'failed' || (isWithin(wanted, path) && wanted !== path));
    return {
      quoter,
      printType,
      isOpen,
      toggle: (judgement) => setToggles({ typing, paths: new Map(chosen).set(judgement.path, !isOpen(judgement)) }),
    };
  }, [toggles, typing, quoter, printType, root, wanted, most]);
  useOffering(
    useMemo(
      () => [
        {
          label: 'Derivation as LaTeX, with the names opened here',
          run: () => saveDerivation(typing, scene, style.isOpen),
        },
      ],
      [typing, scene, style],
    ),
  );

  const scroller = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the style says what is open, and so how wide it all is
  useLayoutEffect(() => fitWidth(scroller.current as HTMLElement), [style]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new derivation or selection is what must be brought into sight
  useLayoutEffect(() => {
    const frame = scroller.current as HTMLElement;
    const sought = ['.selected', '.failed > .conclusion', ':scope > .inference > .conclusion']
      .map((selector) => frame.querySelector(selector))
      .find(Boolean);
    const [inner, outer] = [(sought as Element).getBoundingClientRect(), frame.getBoundingClientRect()];
    frame.scrollBy(
      inner.left + inner.width / 2 - outer.left - outer.width / 2,
      inner.top - outer.top - outer.height * 0.7,
    );
  }, [typing, wanted]);

  return (
    <>
      <div className="view-bar">
        <Summary typings={typings} typing={typing} style={style} />
      </div>
      <div className="derivation" ref={scroller} translate="no">
        <Derivation judgement={root} style={style} />
      </div>
      {rootPath !== '' && (
        <p className="view-foot">This is the part of the derivation nearest to the marked subterm.</p>
      )}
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
