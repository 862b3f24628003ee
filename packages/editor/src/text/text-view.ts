import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { changeBetween, TextError } from '#text';
import { versionHint } from '../form/version-hint.js';
import type { Direction } from '../sync/history.js';
import type { TextSync } from '../sync/text-sync.js';
import { codeStyles } from './code-styles.js';
import { complete } from './complete.js';
import { LineBreaks } from './line-breaks.js';

/** More marks than this help nobody. */
const MOST_ERRORS = 200;

export interface TextSettings {
  readonly label: string;
  readonly isLocked: boolean;
}

/** The text in CodeMirror. Undo is the editor's, and Tab the browser's, so that the keyboard can always leave. */
export class TextView {
  readonly #view: EditorView;
  readonly #settings = new Compartment();
  #lines: LineBreaks;
  #configured = '';
  #marked = '';
  /** The stretch of typing that the next key may go on with, and where it has left the caret. */
  #run: { caret: number; isDeleting: boolean } | undefined;

  /** @param onCaret Hears where the user has put the caret, as an offset in the file. */
  constructor(
    parent: HTMLElement,
    private readonly sync: TextSync,
    private readonly onCaret: (offset: number) => void,
  ) {
    const step = (direction: Direction) => () => {
      if (!this.#view.state.readOnly) sync.step(direction);
      return true;
    };
    this.#lines = new LineBreaks(sync.text);
    this.#view = new EditorView({
      parent,
      root: parent.getRootNode() as ShadowRoot,
      doc: this.#lines.shown,
      extensions: [
        [lineNumbers(), highlightActiveLine(), indentOnInput(), bracketMatching(), search(), codeStyles],
        [EditorView.lineWrapping, this.#settings.of([])],
        autocompletion({ icons: false, override: [(context) => complete(sync, this.#lines, context)] }),
        keymap.of([
          { key: 'Mod-z', run: step('undo') },
          { key: 'Mod-Shift-z', run: step('redo') },
          { key: 'Mod-y', run: step('redo') },
          ...defaultKeymap,
          ...searchKeymap,
          ...lintKeymap,
        ]),
        EditorView.domEventHandlers({
          beforeinput: ({ inputType }) =>
            inputType.startsWith('history') && step(inputType === 'historyUndo' ? 'undo' : 'redo')(),
        }),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
      ],
    });
  }

  /** Follows the text, its errors and the settings. */
  update({ label, isLocked }: TextSettings): void {
    const { sync } = this;
    const view = this.#view;
    if (sync.text !== this.#lines.text) {
      const before = this.#lines.shown;
      const { shown } = (this.#lines = new LineBreaks(sync.text));
      const { from, to, growth } = changeBetween(before, shown);
      this.#run = undefined;
      view.dispatch({
        changes: { from, to, insert: shown.slice(from, to + growth) },
        annotations: Transaction.remote.of(true),
        // An undo shows where it has struck.
        ...(view.hasFocus && { selection: { anchor: to + growth }, scrollIntoView: true }),
      });
    }
    const format = sync.file?.format;
    const configured = JSON.stringify([label, isLocked, format]);
    if (configured !== this.#configured) {
      const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
      const settings = [format === 'json' ? json() : yaml(), EditorState.readOnly.of(isLocked), attributes];
      view.dispatch({ effects: this.#settings.reconfigure(settings) });
    }
    this.#configured = configured;
    if (sync.isUnread) return;
    const diagnostics = this.#errors().map((error) => ({ ...error, severity: 'error' as const }));
    const marked = JSON.stringify(diagnostics);
    if (marked !== this.#marked) view.dispatch(setDiagnostics(view.state, diagnostics));
    this.#marked = marked;
  }

  /** Puts the caret at a part, or else at the syntax error. */
  goTo(pointer: string | undefined, takesFocus: boolean): void {
    const { file, problem, isUnread } = this.sync;
    const view = this.#view;
    const line = !problem && !isUnread && pointer !== undefined && file?.lineOf(pointer);
    const anchor = line ? this.#lines.inView(line.end) : problem && this.#errors()[0]?.from;
    if (anchor !== undefined) {
      view.dispatch({ selection: { anchor }, scrollIntoView: takesFocus, annotations: Transaction.remote.of(true) });
      // CodeMirror would scroll the page too, away from the field that has the focus.
      const { scrollDOM } = view;
      const top = view.lineBlockAt(anchor).top - scrollDOM.scrollTop;
      if (top < 0 || top > scrollDOM.clientHeight * 0.9) scrollDOM.scrollTop += top - scrollDOM.clientHeight / 2;
    }
    if (takesFocus) view.focus();
  }

  #errors(): { from: number; to: number; message: string }[] {
    const { sync } = this;
    const { file, problem, link } = sync;
    const { doc } = this.#view.state;
    if (problem instanceof TextError) {
      const line = doc.line(Math.min(problem.line, doc.lines));
      return [
        {
          from: Math.min(line.from + problem.column - 1, Math.max(line.from, line.to - 1)),
          to: line.to,
          message: problem.reason,
        },
      ];
    }
    if (problem || !file) return [];
    return link.form.status.errors.slice(0, MOST_ERRORS).map(({ pointer, message }) => {
      const { start, end } = file.lineOf(pointer);
      const field = link.form.field(pointer);
      const error = [field?.texts.label?.text, message].filter(Boolean).join(': ');
      const text = [error, field && versionHint(sync, field)].filter(Boolean).join('. ');
      return { from: this.#lines.inView(start), to: this.#lines.inView(end), message: text };
    });
  }

  #onUpdate({ transactions, changes, docChanged, selectionSet, startState, state }: ViewUpdate): void {
    if (transactions.some((transaction) => transaction.annotation(Transaction.remote))) return;
    const caret = state.selection.main.head;
    if (docChanged) {
      const edits: [number, number, string][] = [];
      changes.iterChanges((from, to, _, __, inserted) => void edits.push([from, to, inserted.toString()]));
      const [isTyping, isDeleting] = ['input.type', 'delete'].map((name) =>
        transactions.every((one) => one.isUserEvent(name)),
      );
      const { empty, head } = startState.selection.main;
      const goesOn = empty && head === this.#run?.caret && isDeleting === this.#run.isDeleting;
      this.#run =
        isTyping || isDeleting
          ? Object.assign(goesOn ? this.#run! : {}, { caret, isDeleting: isDeleting! })
          : undefined;
      this.#lines = new LineBreaks(this.#lines.edited(edits));
      this.sync.type(this.#lines.text, this.#run);
    }
    if (docChanged || selectionSet) this.onCaret(this.#lines.inFile(caret));
  }
}
