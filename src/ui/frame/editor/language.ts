// Colours and completion for the editor, from the core's own tokens and definitions.

import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { isExtended } from '../../../core/syntax/index.ts';
import { getState } from '../../../state/store/store.ts';
import {
  EXTENDED_KEYWORDS,
  GREEK_LETTERS,
  isConstructor,
  KEYWORDS,
  PRELUDE,
  SETTING_VALUES,
  type SettingName,
  type Token,
  tokenize,
} from '../../../text/index.ts';

const RESERVED: readonly string[] = [...KEYWORDS, 'data', ...EXTENDED_KEYWORDS];
/** A browser is slow to edit a line of very many spans. */
const LONGEST_COLOURED = 1500;
const definitions = () => getState().program?.definitions ?? PRELUDE;

function roleOf({ kind, text }: Token, before: Token | undefined): string | null {
  if (kind === 'comment' || kind === 'setting') return kind;
  if (kind === 'number' || kind === 'lrec') return 'constant';
  if (kind === 'λ' || RESERVED.includes(kind)) return 'keyword';
  if (kind === '→' || kind === '↠') return 'unbroken';
  if (kind !== 'name') return null;
  if (before?.kind === 'catch' || before?.kind === 'throw') return 'continuation';
  return isConstructor(definitions().get(text)) ? 'constant' : definitions().has(text) ? 'name' : null;
}

function colour(view: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from, to } of view.viewportLineBlocks) {
    const tokens =
      to - from > LONGEST_COLOURED ? [] : tokenize(view.state.sliceDoc(from, to), isExtended(definitions()));
    for (const [at, token] of tokens.entries()) {
      const role = roleOf(token, tokens[at - 1]);
      if (role && token.to > token.from)
        builder.add(from + token.from, from + token.to, Decoration.mark({ class: role }));
    }
  }
  return builder.finish();
}

const colours = ViewPlugin.define(
  (view) => ({
    decorations: colour(view),
    names: definitions(),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged || this.names !== definitions())
        this.decorations = colour(update.view);
      this.names = definitions();
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const GREEK = [['lambda', 'λ'], ...GREEK_LETTERS].map(([command, letter]) => ({
  label: `\\${command}`,
  detail: letter,
  apply: letter,
}));

function complete(context: CompletionContext): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = context.state.sliceDoc(Math.max(line.from, context.pos - 200), context.pos);
  if (tokenize(before).some(({ kind }) => kind === 'comment')) return null;
  const [, setting, typed] = /^\s*@(?:(\S+)\s+(?:\S+\s+)*)?(\S*)$/.exec(before) ?? [];
  if (typed !== undefined) {
    const values = Object.hasOwn(SETTING_VALUES, setting)
      ? (SETTING_VALUES[setting as SettingName] ?? [...definitions().keys()])
      : [];
    const words = setting === undefined ? Object.keys(SETTING_VALUES) : values;
    return {
      from: context.pos - typed.length,
      options: words.filter((it) => it !== typed).map((label) => ({ label })),
    };
  }
  const word = /\\?(?:(?!λ)[\p{L}\p{N}_'])*$/u.exec(before)?.[0] ?? '';
  if (word.length < (word.startsWith('\\') ? 3 : 2) && !context.explicit) return null;
  const keywords = [...KEYWORDS, ...(isExtended(definitions()) ? EXTENDED_KEYWORDS : [])].filter(
    ({ length }) => length > 2,
  );
  const names = [...definitions().keys(), ...keywords].map((label) => ({ label }));
  const options = (word.startsWith('\\') ? GREEK : names).filter(
    ({ label }) => label.startsWith(word) && label !== word,
  );
  return { from: context.pos - word.length, options };
}

/** Nothing is selected when the list opens, so Enter never takes a completion that the user did not choose. */
export const language: Extension = [
  colours,
  autocompletion({ override: [complete], selectOnOpen: false, icons: false }),
];
