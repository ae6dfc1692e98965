import type { Expander } from "../../ir/expander.js";
import { type Atom, at } from "../../ir/ir.js";

/** An update whose spreads have no fields but those of their shapes is a plain object. */
export function spellOutUpdate(
  { compute }: Expander,
  names: readonly (string | null)[],
  operands: readonly Atom[],
): Atom | undefined {
  const fields = new Map<string, () => Atom>();
  for (const [position, name] of names.entries()) {
    const part = at(operands, position);
    if (name !== null) fields.set(name, () => part);
    else if (part.shape.kind !== "object" || part.shape.open) return undefined;
    else {
      for (const own of part.shape.fields.keys())
        fields.set(own, () => compute({ kind: "field", name: own }, part));
    }
  }
  const values = Array.from(fields.values(), (read) => read());
  return compute({ kind: "object", names: [...fields.keys()] }, ...values);
}
