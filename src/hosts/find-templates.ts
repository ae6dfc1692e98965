// Finds the templates that are tagged with `arith` in a JavaScript or TypeScript file.
import type { AnyNode, ImportDeclaration, TaggedTemplateExpression } from "acorn";
import type { Script } from "./parse-script.js";

export type Specifier = ImportDeclaration["specifiers"][number];

export interface Templates {
  readonly templates: readonly TaggedTemplateExpression[];
  /** The imports of `arithc`, with the specifiers that nothing needs once the templates are gone. */
  readonly imports: readonly { declaration: ImportDeclaration; unused: readonly Specifier[] }[];
  /** The places that name `arithc` and let the tag out, to be used at run time. */
  readonly escapes: readonly AnyNode[];
}

export function findTemplates({ program, markup }: Script): Templates {
  const { body } = program;
  const inMarkup = new Set(markup.match(/(?<![.$\p{ID_Continue}])[$\p{ID_Continue}]+/gu));
  const templates: TaggedTemplateExpression[] = [];
  const isUnused = (specifier: Specifier): boolean => {
    const uses = usesOf(
      specifier,
      body.filter(({ type }) => type !== "ImportDeclaration"),
    );
    templates.push(...uses.templates);
    return uses.templates.length > 0 && uses.others === 0 && !inMarkup.has(specifier.local.name);
  };
  const imports = body
    .filter(
      (node): node is ImportDeclaration =>
        node.type === "ImportDeclaration" && node.source.value === "arithc",
    )
    .map((declaration) => ({
      declaration,
      unused: declaration.specifiers.filter(mayBeTag).filter(isUnused),
    }));
  const escapes = imports
    .filter(
      ({ declaration, unused }) => declaration.specifiers.filter(mayBeTag).length > unused.length,
    )
    .map(({ declaration }) => declaration.source);
  return { templates, imports, escapes: [...escapes, ...otherWaysToTag(program)] };
}

function mayBeTag(specifier: Specifier): boolean {
  if (specifier.type !== "ImportSpecifier") return specifier.type === "ImportNamespaceSpecifier";
  return namesTag(specifier.imported);
}

function namesTag(name: AnyNode): boolean {
  return (name.type === "Identifier" ? name.name : textOf(name)) === "arith";
}

/** The value of a string, in any of its three kinds of quotes. */
function textOf(node: AnyNode | null | undefined): unknown {
  if (node?.type === "Literal") return node.value;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? node.quasis[0]?.value.cooked : undefined;
}

/** The specifiers in re-exports, and in calls of `import`. */
function otherWaysToTag(program: AnyNode): AnyNode[] {
  return nodesIn(program).flatMap((node) => {
    const mayGiveTag =
      node.type === "ImportExpression" ||
      node.type === "ExportAllDeclaration" ||
      (node.type === "ExportNamedDeclaration" &&
        node.specifiers.some(({ local }) => namesTag(local)));
    return mayGiveTag && node.source && textOf(node.source) === "arithc" ? [node.source] : [];
  });
}

/** Whether a script requires the package, and takes a member that has the tag's name. */
export function requiresTag({ program }: Script): boolean {
  const requiresPackage = (node: AnyNode): boolean =>
    node.type === "CallExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name === "require" &&
    textOf(node.arguments[0]) === "arithc";
  const takesTag = (node: AnyNode): boolean =>
    node.type === "ObjectPattern"
      ? node.properties.some((one) => one.type === "Property" && namesTag(one.key))
      : node.type === "MemberExpression" && namesTag(node.property);
  const nodes = nodesIn(program);
  return nodes.some(requiresPackage) && nodes.some(takesTag);
}

function nodesIn(root: AnyNode): AnyNode[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

function usesOf(
  { type, local: { name } }: Specifier,
  roots: readonly AnyNode[],
): { templates: TaggedTemplateExpression[]; others: number } {
  const isName = (node: AnyNode, wanted: string): boolean =>
    node.type === "Identifier" && node.name === wanted;
  const isTag = (tag: AnyNode): boolean =>
    type === "ImportSpecifier"
      ? isName(tag, name)
      : tag.type === "MemberExpression" &&
        !tag.computed &&
        isName(tag.object, name) &&
        isName(tag.property, "arith");
  const templates: TaggedTemplateExpression[] = [];
  let others = 0;
  const pending = [...roots];
  for (const node of pending) {
    if (node.type === "TaggedTemplateExpression" && isTag(node.tag)) templates.push(node);
    else if (isName(node, name)) others++;
    else if (!namesBoundIn(node).includes(name))
      for (const child of childrenOf(node)) pending.push(child);
  }
  return { templates, others };
}

/** Without the names of properties, which refer to no variable. */
function childrenOf(node: AnyNode): AnyNode[] {
  const isLabel = (key: string): boolean =>
    (key === "key" || key === "property") && "computed" in node && !node.computed;
  return Object.entries(node)
    .flatMap(([key, part]: [string, unknown]) => (isLabel(key) ? [] : part))
    .filter((part): part is AnyNode => typeof (Object(part) as Partial<AnyNode>).type === "string");
}

/** The names that mean something of the node's own inside it. */
function namesBoundIn(node: AnyNode): string[] {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return [...[node.id, ...node.params].flatMap(namesIn), ...hoistedIn(node.body)];
    case "CatchClause":
      return namesIn(node.param);
    case "ClassExpression":
      return namesIn(node.id);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
    default:
      return /^(Block|For|StaticBlock|TSModuleBlock)/.test(node.type)
        ? childrenOf(node).flatMap(declaredBy)
        : [];
  }
}

function declaredBy(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration")
    return node.declarations.flatMap(({ id }) => namesIn(id));
  return node.type === "FunctionDeclaration" || node.type === "ClassDeclaration"
    ? namesIn(node.id)
    : [];
}

function hoistedIn(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration") return node.kind === "var" ? declaredBy(node) : [];
  return /Statement|Clause|Case/.test(node.type) ? childrenOf(node).flatMap(hoistedIn) : [];
}

function namesIn(pattern: AnyNode | null | undefined): string[] {
  if (!pattern || pattern.type.startsWith("TSType")) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "Property") return namesIn(pattern.value);
  return pattern.type === "AssignmentPattern"
    ? namesIn(pattern.left)
    : childrenOf(pattern).flatMap(namesIn);
}
