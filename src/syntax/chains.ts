/**
 * Makes a recursive tree visitor safe on long chains.
 *
 * `a + b + c + …` and `xs.f().g()…` lean left without limit, while all other nesting is capped. The
 * returned visitor walks such a chain from its innermost link outwards, so when `visit` asks for
 * the result of a link's subject, it is already there and the stack stays flat.
 *
 * `subjectOf` gives the operand that a link evaluates first, and nothing for other nodes.
 */
export function chainSafe<Node, Result>(
  subjectOf: (node: Node) => Node | undefined,
  visit: (node: Node) => Result,
): (node: Node) => Result {
  const ready = new Map<Node, Result>();
  return (node) => {
    if (ready.has(node)) {
      const result = ready.get(node) as Result;
      ready.delete(node);
      return result;
    }
    const links: Node[] = [];
    for (let link = subjectOf(node); link && subjectOf(link); link = subjectOf(link)) {
      links.push(link);
    }
    for (const link of links.reverse()) ready.set(link, visit(link));
    return visit(node);
  };
}
