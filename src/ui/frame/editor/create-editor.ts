// The CodeMirror editor, and how it keeps in step with the store. It never changes what the user types.

import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  type KeyBinding,
  keymap,
  placeholder,
} from '@codemirror/view';
import type { Span } from '../../../core/syntax/index.ts';
import { getState, store } from '../../../state/store/store.ts';
import { desk } from '../browser/desk.ts';
import { editor } from './edits.ts';
import { language } from './language.ts';

export const showTermAt = StateEffect.define<number | null>();

const currentTerm = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, state }) {
    const effect = effects.findLast((it) => it.is(showTermAt));
    if (effect === undefined) return decorations.map(changes);
    if (effect.value === null) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'current-term' }).range(state.doc.lineAt(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Gives the arrows of the claims that hold. */
export const markHolding = StateEffect.define<readonly Span[]>();

const holdingClaims = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes }) {
    const spans = effects.findLast((it) => it.is(markHolding))?.value as readonly Span[] | undefined;
    const mark = Decoration.mark({ class: 'holds', attributes: { title: 'This line follows' } });
    return spans
      ? Decoration.set(spans.flatMap(({ from, to }) => (from < to ? mark.range(from, to) : [])))
      : decorations.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** A span of the source in the editor's offsets, where a line break is always one character. */
export function inEditor(view: EditorView, { from, to }: Span): Span {
  const { source } = getState();
  const pairsBefore = (offset: number): number =>
    source.length === view.state.doc.length ? 0 : (source.slice(0, offset).match(/\r\n/g)?.length ?? 0);
  const convert = (offset: number): number => Math.min(view.state.doc.length, offset - pairsBefore(offset));
  return { from: convert(from), to: convert(to) };
}

/** AltGr arrives as Ctrl+Alt or as Alt, and with a character it types another: `\\`, `@` and `[` on many keyboards. */
const typesNothing = ({ key, mac, linux, win }: KeyBinding): boolean =>
  ![key, mac, linux, win].some((keys) => keys !== undefined && /Alt-(?:.*-)?.$/.test(keys));

function leave(): boolean {
  document.querySelector<HTMLElement>('.term')?.focus();
  return true;
}

const EXTENSIONS = [
  history(),
  keymap.of([
    ...defaultKeymap.filter(typesNothing),
    ...historyKeymap.filter(typesNothing),
    { key: 'Escape', run: leave },
  ]),
  bracketMatching(),
  highlightSpecialChars(),
  language,
  currentTerm,
  holdingClaims,
  placeholder('Type a term, such as (\\x. x) ()'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
  // A dropped file is opened by the page, as a whole program and in its own encoding.
  EditorView.domEventHandlers({
    blur: () => desk.takeTyped(),
    drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
  }),
  EditorView.updateListener.of(({ docChanged, state: { doc, selection } }) => {
    if (docChanged) desk.type(() => ({ source: doc.toString(), caret: selection.main.head }), doc.length);
  }),
];

const stateOf = (doc: string): EditorState => EditorState.create({ doc, extensions: EXTENSIONS });

export function createEditor(parent: HTMLElement): { view: EditorView; destroy(): void } {
  const view = new EditorView({ parent, state: stateOf(getState().source) });
  // A new state, and with it a new undo history.
  const unsubscribe = store.subscribe(({ openings, source }, before) => {
    if (openings === before.openings) return;
    view.setState(stateOf(source));
    view.scrollDOM.scrollTop = 0;
  });
  editor.change = (edits, caret) => {
    const changes = view.state.changes(edits.map((edit) => ({ ...edit, ...inEditor(view, edit) })));
    const anchor = changes.mapPos(inEditor(view, { from: caret, to: caret }).from, 1);
    view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of('full') });
  };
  return {
    view,
    destroy() {
      editor.change = null;
      desk.takeTyped();
      unsubscribe();
      view.destroy();
    },
  };
}
