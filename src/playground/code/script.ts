import type { AnyNode, Identifier, Literal } from 'acorn';
import { CodeError } from './code-error.ts';
import { parseScript } from './parse-script.ts';
import { blanked, lineAt } from './text.ts';

/** What a step of the guided path puts around the reader's part. */
export interface Surroundings {
  /** Code whose names the reader's may use, or declare afresh. */
  readonly before: string;
  /** A function of x and y to draw, which may use the names of both. */
  readonly picture: string;
}

export interface Script {
  /** An expression whose value holds everything that the code declares at its top level, by name. */
  readonly expression: string;
  /** Its first so many lines are the reader's. */
  readonly lines: number;
}

const NO_IMPORTS = 'Code here cannot import anything. Paste what it needs above it.';

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value));

/** Each name that a statement offers, with the variable that holds its value. */
function namesIn(node: AnyNode): [offered: string, variable: string][] {
  switch (node.type) {
    case 'Identifier':
      return [[node.name, node.name]];
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? namesIn(node.id) : [];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'ObjectPattern':
      return node.properties.flatMap((property) => (property.type === 'Property' ? namesIn(property.value) : []));
    case 'ExportNamedDeclaration':
      if (node.declaration) return namesIn(node.declaration);
      return node.specifiers.map(({ exported, local }) => [nameOf(exported), nameOf(local)]);
    case 'ExportDefaultDeclaration':
      return namesIn(node.declaration).flatMap(([name]) => [
        [name, name],
        ['default', name],
      ]);
    default:
      return [];
  }
}

/** `eval` takes no module, so the word `export` goes, and a nameless default becomes a CommonJS one. */
function withoutExport(text: string, node: AnyNode): string {
  if ('source' in node && node.source) throw new CodeError(NO_IMPORTS, node.loc?.start.line);
  if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportDefaultDeclaration') return text;
  const end = node.declaration?.start ?? node.end;
  const isNameless = node.type === 'ExportDefaultDeclaration' && namesIn(node).length === 0;
  const opening = isNameless ? ';exports.default =' : ';';
  const keywords = text.slice(node.start, end);
  const brackets = keywords.replace(/[^(\n]/g, '');
  return text.slice(0, node.start) + opening + (isNameless ? brackets : blanked(keywords)) + text.slice(end);
}

/** Turns what the reader wrote into an expression for the sandbox, with each of their lines still at its number. */
export async function prepareScript(code: string, around?: Surroundings): Promise<Script> {
  const { text, tree } = await parseScript(code);
  const body = tree.body.reduceRight<string>(withoutExport, text);
  const members = tree.body.flatMap(namesIn).map(([offered, variable]) => `${JSON.stringify(offered)}: ${variable}`);
  if (around) members.push(`picture: ${around.picture}`);
  return {
    expression: `(() => { const runReadersCode = () => { ${body}
      ;return { ${members.join(', ')} }; };
      ${around?.before ?? ''}
      ;return runReadersCode(); })()`,
    lines: lineAt(code),
  };
}
