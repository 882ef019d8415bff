import { history, historyKeymap, isolateHistory, standardKeymap, undo } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { colours } from './colours.ts';
import { blanks, errorLine, setErrorAt } from './marks.ts';

export interface Editor {
  readonly code: string;
  /** Starts afresh, with nothing to undo. */
  open(code: string): void;
  /** One change, which can be undone. */
  replace(code: string): void;
  undo(): void;
  markError(line: number | undefined): void;
  goTo(line: number): void;
}

export function createEditor(parent: HTMLElement, onEdit: () => void, onRun: () => void): Editor {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const extensions = [
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    colours,
    blanks,
    errorLine,
    EditorView.lineWrapping,
    // Tab is left unbound, so that it moves on as it does everywhere else.
    keymap.of([{ key: 'Mod-Enter', run }, ...standardKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  const view = new EditorView({ parent });
  const startOf = (line: number): number => view.state.doc.line(Math.min(line, view.state.doc.lines)).from;

  return {
    get code() {
      return view.state.doc.toString();
    },
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.scrollDOM.scrollTop = 0;
    },
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of('full'),
      }),
    undo: () => void undo(view),
    markError: (line) => view.dispatch({ effects: setErrorAt.of(line ? startOf(line) : null) }),
    goTo(line) {
      view.dispatch({ selection: { anchor: startOf(line) }, scrollIntoView: true });
      view.focus();
    },
  };
}
