// The CodeMirror editor, and how it keeps in step with the store. It never changes what the user types.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Annotation, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  placeholder,
} from '@codemirror/view';
import type { Span } from '../../../core/syntax/origin.ts';
import { edit } from '../../../state/store/program.ts';
import { getState, store } from '../../../state/store/store.ts';
import { saveDraft } from '../browser/drafts.ts';
import { language } from './language.ts';

/** A longer program is read only when typing pauses. */
const READ_AT_ONCE = 2000;
const PAUSE_MS = 400;

const fromStore = Annotation.define<true>();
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

/** A span of the source in the editor's offsets, where a line break is always one character. */
export function inEditor(view: EditorView, { from, to }: Span): Span {
  const { source } = getState();
  const convert = (offset: number): number =>
    Math.min(view.state.doc.length, offset - (source.slice(0, offset).match(/\r\n/g)?.length ?? 0));
  return { from: convert(from), to: convert(to) };
}

export function createEditor(parent: HTMLElement): { view: EditorView; destroy(): void } {
  let agreed = getState().source;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const commit = (): void => {
    clearTimeout(timer);
    timer = undefined;
    agreed = view.state.doc.toString();
    saveDraft(agreed);
    edit(agreed, view.state.selection.main.head);
  };
  const flush = (): void => {
    if (timer !== undefined) commit();
  };
  const leave = (): boolean => {
    document.querySelector<HTMLElement>('.term')?.focus();
    return true;
  };

  const view = new EditorView({
    parent,
    doc: agreed,
    extensions: [
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, { key: 'Escape', run: leave }]),
      bracketMatching(),
      highlightSpecialChars(),
      language,
      currentTerm,
      placeholder('Type a term, such as (\\x. x) ()'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
      // A dropped file is opened by the page, as a whole program and in its own encoding.
      EditorView.domEventHandlers({ blur: flush, drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((transaction) => transaction.annotation(fromStore))) return;
        clearTimeout(timer);
        timer = setTimeout(commit, state.doc.length > READ_AT_ONCE ? PAUSE_MS : 0);
      }),
    ],
  });

  const unsubscribe = store.subscribe(({ source }) => {
    if (source === agreed) return;
    agreed = source;
    clearTimeout(timer);
    timer = undefined;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: source },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: fromStore.of(true),
    });
  });
  addEventListener('pagehide', flush);
  return {
    view,
    destroy() {
      flush();
      unsubscribe();
      removeEventListener('pagehide', flush);
      view.destroy();
    },
  };
}
