import { exportsOf } from "../names/exports.js";
import type { Import } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { generalizeAll } from "./generics.js";
import { ANY, resolve, tupleOf, type Type } from "./type.js";
import type { Typing } from "./typing.js";

export function inferImport(checker: Checker, { program, withDefault }: Import): Type {
  const typing = checker.imports.get(program);
  const fields = new Map<string, Type>();
  for (const { local } of exportsOf(program))
    fields.set(local.name, typing?.bindings.get(local) ?? ANY);
  if (withDefault) fields.set("default", typing ? asFunction(checker, typing) : ANY);
  return { kind: "object", fields };
}

/** Like a host, a caller may give more than the inputs, and leave out those that are optional. */
function asFunction({ variables }: Checker, { inputs, result }: Typing): Type {
  const fields = new Map([...inputs].map(([{ name }, type]) => [name, type]));
  const mayLack = new Set(
    [...fields].flatMap(([name, type]) => (resolve(type).kind === "optional" ? name : [])),
  );
  const parameters = tupleOf([{ kind: "dyn", bounds: { arithmetic: undefined, fields }, mayLack }]);
  return generalizeAll(variables, { kind: "function", parameters, result, generics: [] });
}
