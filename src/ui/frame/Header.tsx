import type { ReactNode } from 'react';
import { setScreen } from '../../state/store/looking.ts';
import { getState, type Screen } from '../../state/store/store.ts';
import { Menu, MenuHeading, MenuItem } from '../shared/Menu.tsx';
import { copyLink } from './browser/sharing.ts';
import { CommandButton, CommandItem } from './controls/CommandButton.tsx';
import { COMMANDS } from './controls/commands.ts';
import { ExampleItems, ExerciseItems, ExportItems, FileItems } from './menus/Menus.tsx';
import { Tabs } from './Tabs.tsx';

const MENUS = [
  ['File', FileItems],
  ['Export', ExportItems],
  ['Exercise', ExerciseItems],
] as const;

const SCREENS = [
  ['program', 'Program'],
  ['steps', 'Steps'],
  ['views', 'Views'],
] as const;

const copy = (): Promise<void> => copyLink('Link', getState().mode);

function AllInOne(): ReactNode {
  return (
    <Menu label="☰" name="Menu" className="quiet symbol plain">
      <MenuItem onChoose={copy}>Copy link</MenuItem>
      <CommandItem command={COMMANDS.present} />
      <CommandItem command={COMMANDS.help} />
      {MENUS.toReversed().flatMap(([label, Items]) => [
        <MenuHeading key={label}>{label}</MenuHeading>,
        <Items key={`${label} items`} />,
      ])}
    </Menu>
  );
}

/** With a `screen`, the window is narrow and the header chooses what it shows. */
export function Header({ screen }: { screen: Screen | null }): ReactNode {
  return (
    <>
      <h1 translate="no">
        λ<span>::catch</span>
      </h1>
      {screen && <Tabs label="Screens" tabs={SCREENS} chosen={screen} choose={setScreen} />}
      <nav aria-label="Menus">
        <Menu label="Examples">
          <ExampleItems />
        </Menu>
        {screen ? (
          <AllInOne />
        ) : (
          MENUS.map(([label, Items]) => (
            <Menu key={label} label={label}>
              <Items />
            </Menu>
          ))
        )}
      </nav>
      {!screen && (
        <div className="header-actions">
          <CommandButton command={COMMANDS.present} className="quiet" />
          <CommandButton command={COMMANDS.help} className="quiet" />
          <button type="button" onClick={copy}>
            Copy link
          </button>
        </div>
      )}
    </>
  );
}
