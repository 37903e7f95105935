// Which calculus is in use: the paper's, our extension of it, or either with a what-if switch.

import { type ReactNode, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { rulesOf, type Strategy, switchesOn, type WhatIf } from '../../../core/reduction/index.ts';
import { holdsKind, isExtended, type Term } from '../../../core/syntax/index.ts';
import { setWhatIf } from '../../../state/store/program.ts';
import { getState, isAsked, slideOf } from '../../../state/store/store.ts';
import { TURN_EXTENDED_ON, turnExtendedOff } from '../../../text/index.ts';
import { Menu, MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { applyEdits } from '../editor/edits.ts';
import { useApp } from '../use-app.ts';

const useRules = (): WhatIf => useApp(useShallow((state) => rulesOf(slideOf(state))));

/** The strategy, unless it needs `any-beta`. */
const inPapersRules = ({ strategy } = slideOf()): Strategy => (rulesOf({ strategy }).anyBeta ? 'value' : strategy);

const useIsExtended = (): boolean => useApp(({ program }) => program !== null && isExtended(program.definitions));

/** For where the editor, and so the menu, is out of sight. */
export const ExtendedTag = (): ReactNode =>
  useIsExtended() && (
    <small className="extended-tag" title="This program uses our extension of the paper’s calculus.">
      extended calculus
    </small>
  );

export function CalculusMenu(): ReactNode {
  const hasOurs = useIsExtended();
  const whatIf = useRules();
  const isFixed = useApp(isAsked);
  const { anyBeta = false, anyCatch = false } = whatIf;
  return (
    <Menu
      label={`Calculus: ${[...(hasOurs ? ['extended (ours)'] : []), ...switchesOn(whatIf)].join(', ') || 'the paper’s'}`}
      className="quiet calculus"
    >
      <MenuItem
        isOn={hasOurs}
        note="Ours: if, match, data, recursion and try."
        onChoose={() => applyEdits((hasOurs ? turnExtendedOff(getState().source) : TURN_EXTENDED_ON).edits)}
      >
        Extended language
      </MenuItem>
      <MenuHeading>What if…</MenuHeading>
      <MenuItem
        disabled={isFixed}
        isOn={anyBeta}
        note="any-beta: confluence is lost."
        onChoose={() => setWhatIf({ anyBeta: !anyBeta }, anyBeta ? inPapersRules() : undefined)}
      >
        β took any argument
      </MenuItem>
      <MenuItem
        disabled={isFixed}
        isOn={anyCatch}
        note="any-catch: progress is lost."
        onChoose={() => setWhatIf({ anyCatch: !anyCatch })}
      >
        catch worked at any type
      </MenuItem>
    </Menu>
  );
}

/** A pure λ-term loses nothing by either switch. These take a variable for a value, or jump. */
const AT_RISK: readonly Term['kind'][] = ['throw', 'raise', 'catch', 'try', 'lrec', 'match'];

export function WhatIfBanner(): ReactNode {
  const { anyBeta, anyCatch } = useRules();
  const canSwitch = useApp((state) => state.mode === 'explore' && !isAsked(state));
  const term = useApp(({ program, termIndex }) => program?.terms[termIndex]?.term);
  // An order that needs `any-beta` is no mistake to warn of.
  const isSwitched = useApp((state) => switchesOn(slideOf(state).whatIf).length > 0);
  const isAtRisk = useMemo(() => Boolean(isSwitched && term && holdsKind(term, AT_RISK)), [isSwitched, term]);
  if (!anyBeta && !anyCatch) return null;
  const losses = [
    anyBeta && `β takes any argument${isAtRisk ? ', so confluence is lost' : ''}.`,
    anyCatch && `catch works at any type${isAtRisk ? ', so progress is lost' : ''}.`,
  ];
  return (
    <p className={isAtRisk ? 'banner' : 'banner calm'}>
      <span>
        <strong>Not the paper’s calculus.</strong> <Prose text={losses.filter(Boolean).join(' ')} />
      </span>
      {canSwitch && (
        <button
          type="button"
          className="quiet"
          onClick={() => setWhatIf({ anyBeta: false, anyCatch: false }, inPapersRules())}
        >
          Switch off
        </button>
      )}
    </p>
  );
}
