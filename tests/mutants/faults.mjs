// The one-line faults that can be planted in the types of a source file.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const { SyntaxKind: Kind } = ts;

const replaced = (node, text) => ({ start: node.getStart(), end: node.end, text });
const isNever = (node) => node.kind === Kind.NeverKeyword;
const infers = (node) => ts.isInferTypeNode(node) || Boolean(ts.forEachChild(node, infers));

/** Takes one item out of a list, with the separator next to it. */
const eachLeftOut = (items) =>
  items.length < 2 ?
    []
  : items.map((item, index) =>
      index === 0 ?
        { start: item.getStart(), end: items[1].getStart(), text: '' }
      : { start: items[index - 1].end, end: item.end, text: '' },
    );

// A test against `unknown` only distributes or waits, and one that leads to `never` mostly narrows a
// type for the compiler. To make those always hold would be no fault.
const decides = (node) =>
  ts.isConditionalTypeNode(node) &&
  node.extendsType.kind !== Kind.UnknownKeyword &&
  !infers(node.extendsType);

// In `Result<T> extends unknown ? … : never`, the compiler waits for `Result<T>` and ignores its value.
const onlyWaits = (node) =>
  ts.findAncestor(
    node,
    (each) =>
      each.parent?.checkType === each && each.parent.extendsType.kind === Kind.UnknownKeyword,
  ) !== undefined;

// `Hit` is the search's name for `any`, so to write `any` for it would change nothing.
const isAny = (node) => node.kind === Kind.AnyKeyword || node.getText() === 'Hit';

/** For each kind of fault, its edits at one node. */
const operators = {
  'a test always holds': (node) =>
    decides(node) && !isNever(node.falseType) ? [replaced(node.extendsType, 'unknown')] : [],
  'a test never holds': (node) => (decides(node) ? [replaced(node.extendsType, '7777n')] : []),
  'a result is any': (node) =>
    (
      ts.isConditionalTypeNode(node) &&
      !ts.isConditionalTypeNode(node.trueType) &&
      !isAny(node.trueType)
    ) ?
      [replaced(node.trueType, 'any')]
    : [],
  'true and false change places': (node) =>
    ({
      [Kind.TrueKeyword]: [replaced(node, 'false')],
      [Kind.FalseKeyword]: [replaced(node, 'true')],
    })[node.kind] ?? [],
  'a member is left out': (node) =>
    ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node) ? eachLeftOut(node.types) : [],
  'an element is left out': (node) =>
    ts.isTupleTypeNode(node) && node.elements.some(ts.isRestTypeNode) ?
      eachLeftOut(node.elements)
    : [],
  'a list is not readonly': (node) =>
    ts.isTypeOperatorNode(node) && node.operator === Kind.ReadonlyKeyword ?
      [replaced(node, node.type.getText())]
    : [],
  'a mapped type loses a modifier': (node) =>
    ts.isMappedTypeNode(node) ?
      [
        node.readonlyToken && {
          start: node.readonlyToken.getStart(),
          end: node.getSourceFile().text.indexOf('[', node.readonlyToken.end),
          text: '',
        },
        node.questionToken && {
          start: node.questionToken.getStart(),
          end: node.type.pos - 1,
          text: '',
        },
      ].filter(Boolean)
    : [],
};

function faultsIn(source, file) {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const declarations = tree.statements.filter(
    (each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each),
  );
  return declarations.flatMap((declaration) => {
    const found = [];
    const visit = (node) => {
      for (const [kind, edits] of Object.entries(operators)) {
        found.push(...edits(node).map((edit) => ({ kind, ...edit, idle: onlyWaits(node) })));
      }
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(declaration, visit);
    return found.map((fault) => {
      const earlier = found.filter(({ kind }) => kind === fault.kind).indexOf(fault);
      return {
        ...fault,
        file,
        // It has no line number in it, so a fault keeps its name while the code around it changes.
        name: `${file} ${declaration.name.text}: ${fault.kind} (${earlier + 1})`,
        line: tree.getLineAndCharacterOfPosition(fault.start).line + 1,
        was: source.slice(fault.start, fault.end).replaceAll(/\s+/g, ' '),
      };
    });
  });
}

/** The files of the folder `source`, but for the command's, which no type test imports. */
export const sourceFiles = (source) =>
  readdirSync(source, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && !file.startsWith('cli/'));

/** Every fault of the folder `source`, in an order that the seed decides. */
export function shuffledFaults(source, seed) {
  const rank = ({ name }) => createHash('sha256').update(`${seed} ${name}`).digest('hex');
  return sourceFiles(source)
    .flatMap((file) => faultsIn(readFileSync(join(source, file), 'utf8'), file))
    .filter(({ idle }) => !idle)
    .map((fault) => ({ ...fault, folder: fault.file.split('/')[0], rank: rank(fault) }))
    .toSorted((a, b) => (a.rank < b.rank ? -1 : 1));
}

export const planted = (source, { start, end, text }) =>
  source.slice(0, start) + text + source.slice(end);
