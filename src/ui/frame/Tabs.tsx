import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Name> {
  label: string;
  tabs: readonly (readonly [Name, string])[];
  chosen: Name;
  choose(name: Name): void;
}

/** A row of tabs: one stop for Tab, with the arrows, Home and End inside it. */
export function Tabs<Name extends string>({ label, tabs, chosen, choose }: Props<Name>): ReactNode {
  const at = tabs.findIndex(([name]) => name === chosen);
  const moveAlong = (event: KeyboardEvent): void => {
    const place = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    const [name] = tabs.at(place) as (typeof tabs)[number];
    choose(name);
    document.getElementById(`tab-${name}`)?.focus();
  };
  return (
    <div role="tablist" className="tabs" aria-label={label} onKeyDown={moveAlong}>
      {tabs.map(([name, text]) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === chosen ? 0 : -1}
          onClick={({ currentTarget, detail }) => {
            // After a click the arrows should go on stepping.
            if (detail > 0) currentTarget.blur();
            choose(name);
          }}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
