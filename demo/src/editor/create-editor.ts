import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { TextError } from '../text/text-error.js';

export interface EditorOptions {
  parent: HTMLElement;
  text: string;
  label: string;
  hint: string;
  onType(text: string): void;
}

export interface Editor {
  /** Replaces the text as one step of the undo history. */
  setText(text: string): void;
  mark(problem: Error | undefined): void;
  goTo(offset: number): void;
}

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--code-name)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.string, color: 'var(--code-text)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-constant)' },
]);

/** CodeMirror for JSON. Tab is left to the browser, so that the keyboard can always leave. */
export function createEditor({ parent, text, label, hint, onType }: EditorOptions): Editor {
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      [lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets(), placeholder(hint)],
      [json(), syntaxHighlighting(colours), EditorView.lineWrapping],
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ transactions, state }) => {
        const isTyped = transactions.some((step) => step.docChanged && !step.annotation(Transaction.remote));
        if (isTyped) onType(state.doc.toString());
      }),
    ],
  });
  const within = (offset: number): number => Math.min(offset, view.state.doc.length);
  return {
    setText(next) {
      const now = view.state.doc.toString();
      if (next === now) return;
      const changes = difference(now, next);
      view.dispatch({
        changes,
        annotations: [Transaction.remote.of(true), isolateHistory.of('full')],
      });
      // Another document is read from its start.
      if (changes.to - changes.from > now.length / 2) view.scrollDOM.scrollTop = 0;
    },
    mark(problem) {
      const marks = (problem instanceof TextError ? [problem] : []).map(({ offset, message }) => ({
        from: within(offset),
        to: within(offset + 1),
        severity: 'error' as const,
        message,
      }));
      // The message takes room from the editor, which could hide the caret.
      view.dispatch(setDiagnostics(view.state, marks), { scrollIntoView: view.hasFocus });
    },
    goTo(offset) {
      view.dispatch({ selection: { anchor: within(offset) }, scrollIntoView: true });
      view.focus();
    },
  };
}

/** The smallest single change between two texts, so that the scroll position and the caret stay. */
function difference(now: string, next: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(now.length, next.length);
  let [start, end] = [0, 0];
  while (start < shorter && now[start] === next[start]) start++;
  while (end < shorter - start && now.at(-1 - end) === next.at(-1 - end)) end++;
  return { from: start, to: now.length - end, insert: next.slice(start, next.length - end) };
}
