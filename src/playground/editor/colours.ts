// Code on this site stays nearly plain: only comments and keywords differ. One pattern does that for all three
// languages, at a small part of the weight of their grammars.
import type { Text } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

const QUIET = /\/\/.*|\/\*[^]*?(?:\*\/|$)|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"/;
const WORDS = [
  'break case class const continue default do else export extends for function if import in let new of return static',
  'switch throw typeof var while interface type number string boolean',
  'bool float highp inout u?int lowp mediump out precision struct uniform void [biu]?vec[234] mat[234]',
];
const TOKEN = new RegExp(`(${QUIET.source})|\\b(?:${WORDS.join(' ').replaceAll(' ', '|')})\\b`, 'g');

const [quiet, keyword] = ['quiet', 'keyword'].map((look) => Decoration.mark({ class: look }));

const marksOf = (doc: Text): DecorationSet =>
  Decoration.set(
    Array.from(doc.toString().matchAll(TOKEN), ({ 0: text, 1: isQuiet, index }) =>
      (isQuiet ? quiet : keyword).range(index, index + text.length),
    ),
  );

export const colours = EditorView.decorations.compute(['doc'], ({ doc }) => marksOf(doc));
