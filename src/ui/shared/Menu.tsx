import { type ReactNode, type ToggleEvent, useId, useRef, useState } from 'react';

const MARGIN = 8;

/** A button with a list of actions under it. The browser's popover gives it Escape and light dismissal. */
export function Menu({
  label,
  disabled,
  children,
}: {
  label: string;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const place = ({ newState, currentTarget: { style } }: ToggleEvent<HTMLDivElement>): void => {
    setOpen(newState === 'open');
    const { left, top, bottom } = (button.current as HTMLButtonElement).getBoundingClientRect();
    const opensDown = top < innerHeight / 2;
    style.left = `max(${MARGIN}px, min(${left}px, 100vw - var(--menu-width) - ${MARGIN}px))`;
    style.top = opensDown ? `${bottom + 4}px` : 'auto';
    style.bottom = opensDown ? 'auto' : `${innerHeight - top + 4}px`;
    style.maxHeight = `${(opensDown ? innerHeight - bottom : top) - 2 * MARGIN}px`;
  };
  return (
    <>
      <button type="button" className="quiet menu-button" ref={button} popoverTarget={id} disabled={disabled}>
        {label}
      </button>
      <div id={id} className="menu" popover="auto" onBeforeToggle={place}>
        {isOpen && children}
      </div>
    </>
  );
}

export function MenuItem({
  onChoose,
  disabled,
  children,
}: {
  onChoose: () => void;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onChoose();
      }}
    >
      {children}
    </button>
  );
}
