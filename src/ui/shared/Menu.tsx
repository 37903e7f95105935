import {
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
  type ToggleEvent,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';

const MARGIN = 8;

interface Props {
  label: ReactNode;
  /** What is heard, where the label is only a sign. */
  name?: string;
  className?: string;
  children: ReactNode;
}

const itemsOf = (menu: HTMLElement): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

/** Arrows, Home, End and a first letter move the focus. Tab leaves the menu, and so closes it. */
function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: menu } = event;
  const items = itemsOf(menu);
  const at = items.indexOf(document.activeElement as HTMLElement);
  const onwards = [...items.slice(at + 1), ...items];
  const wanted =
    { ArrowDown: onwards[0], ArrowUp: items.at(Math.max(at, 0) - 1), Home: items[0], End: items.at(-1) }[key] ??
    (/^\S$/u.test(key) ? onwards.find((item) => item.textContent?.toLowerCase().startsWith(key.toLowerCase())) : null);
  if (key === 'Tab') menu.hidePopover();
  if (!wanted) return;
  event.preventDefault();
  wanted.focus();
}

function onBlur({ currentTarget: menu, relatedTarget }: FocusEvent<HTMLElement>): void {
  const isElsewhere = relatedTarget && !menu.contains(relatedTarget) && relatedTarget !== menu.previousElementSibling;
  if (isElsewhere) menu.hidePopover();
}

/** A button with a list of actions under it. The browser's popover gives it Escape and light dismissal. */
export function Menu({ label, name, className = 'quiet', children }: Props): ReactNode {
  const id = useId();
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [isOpen, setOpen] = useState(false);
  const place = ({ newState, currentTarget: { style } }: ToggleEvent<HTMLDivElement>): void => {
    setOpen(newState === 'open');
    if (newState !== 'open' || button.current === null) return;
    const { left, top, bottom } = button.current.getBoundingClientRect();
    const opensDown = top < innerHeight / 2;
    style.left = `max(${MARGIN}px, min(${left}px, 100vw - var(--menu-width) - ${MARGIN}px))`;
    style.top = opensDown ? `${bottom + 4}px` : 'auto';
    style.bottom = opensDown ? 'auto' : `${innerHeight - top + 4}px`;
    style.maxHeight = `${(opensDown ? innerHeight - bottom : top) - 2 * MARGIN}px`;
  };
  useEffect(() => {
    const list = menu.current;
    if (!isOpen || !list) return;
    (itemsOf(list)[0] ?? list).focus();
    // Before iOS 18.3 a tap outside does not close a popover.
    const dismiss = ({ target }: PointerEvent): void => {
      if (![list, button.current].some((it) => it?.contains(target as Node))) list.hidePopover();
    };
    document.addEventListener('pointerdown', dismiss);
    return () => document.removeEventListener('pointerdown', dismiss);
  }, [isOpen, menu, button]);
  return (
    <>
      <button
        type="button"
        className={`menu-button ${className}`}
        ref={button}
        popoverTarget={id}
        aria-label={name}
        aria-haspopup="menu"
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' || isOpen) return;
          event.preventDefault();
          event.currentTarget.click();
        }}
      >
        {label}
      </button>
      <div
        id={id}
        ref={menu}
        className="menu"
        popover="auto"
        role="menu"
        tabIndex={-1}
        {...{ onBeforeToggle: place, onKeyDown, onBlur }}
      >
        {isOpen && children}
      </div>
    </>
  );
}

interface ItemProps {
  onChoose(): void;
  disabled?: boolean;
  /** What is heard, where the label is only a sign. */
  name?: string;
  /** For one of several choices, or for a switch. */
  isChosen?: boolean;
  isOn?: boolean;
  /** A second line, in smaller type. */
  note?: ReactNode;
  children: ReactNode;
}

export function MenuItem({ onChoose, disabled, name, isChosen, isOn, note, children }: ItemProps): ReactNode {
  const role = isChosen !== undefined ? 'menuitemradio' : isOn !== undefined ? 'menuitemcheckbox' : 'menuitem';
  return (
    <button
      type="button"
      {...{ role, 'aria-checked': isChosen ?? isOn }}
      aria-label={name}
      disabled={disabled}
      onClick={({ currentTarget, detail }) => {
        currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        // After a click, the keys belong to the page again and not to the menu's button.
        if (detail > 0) (document.activeElement as HTMLElement | null)?.blur();
        onChoose();
      }}
    >
      {children}
      {note && <small>{note}</small>}
    </button>
  );
}

export const MenuHeading = ({ isNote, children }: { isNote?: boolean; children: ReactNode }): ReactNode => (
  <div className={`menu-heading${isNote ? ' note' : ''}`} role="presentation">
    {children}
  </div>
);
