// Decides from the first rows what the rule's types leave open.
import { isObject, isTuple } from "../../../runtime/values.js";
import { unpacked } from "./convert.js";
import { type DateOrder, orderShownBy } from "./dates.js";
import { fieldFinder } from "./fields.js";
import type { Shape } from "./shape.js";

export class Decider {
  /** The texts met where a number is wanted. A file has one decimal mark for all its columns. */
  readonly numberCells: string[] = [];

  constructor(readonly dates: DateOrder | undefined) {}

  /** The shape, with the order of each date in it. `cells` are texts or JSON values. */
  settle(shape: Shape, cells: readonly unknown[]): Shape {
    const texts = cells.filter((cell) => typeof cell === "string");
    const values = (): unknown[] => cells.map(unpacked);
    switch (shape.kind) {
      case "number":
        for (const text of texts) this.numberCells.push(text);
        return shape;
      case "date":
        return { ...shape, order: this.dates ?? orderShownBy(texts) };
      case "optional":
        return { ...shape, value: this.settle(shape.value, cells) };
      case "list":
        return { ...shape, element: this.settle(shape.element, values().filter(isTuple).flat()) };
      case "dictionary": {
        const elements = values().filter(isObject).flatMap(Object.values);
        return { ...shape, element: this.settle(shape.element, elements) };
      }
      case "tuple": {
        const lists = values().filter(isTuple);
        const elements = shape.elements.map((element, position) =>
          this.settle(
            element,
            lists.map((list) => list[position]),
          ),
        );
        return { ...shape, elements };
      }
      case "record": {
        const objects = values();
        const fields = Array.from(
          shape.fields,
          ([name, field]) => [name, this.settle(field, objects.map(fieldFinder(name)))] as const,
        );
        return { ...shape, fields: new Map(fields) };
      }
      default:
        return shape;
    }
  }
}
