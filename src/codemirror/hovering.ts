import type { Extension } from "@codemirror/state";
import { hoverTooltip, type TooltipView } from "@codemirror/view";
import { hover } from "../service/index.js";
import type { DocumentOf } from "./documents.js";
import { block, code, prose } from "./elements.js";

export function hovering(documentOf: DocumentOf): Extension {
  return hoverTooltip(
    ({ state }, position, side) => {
      // The pointer is on the character before the position, or on the one after it.
      const found = hover(documentOf(state), side < 0 ? Math.max(position - 1, 0) : position);
      if (!found) return null;
      const { start, end, doc } = found;
      const create = (): TooltipView => ({
        dom: block("hover", [code(found.code), ...(doc ? [prose("about", doc)] : [])]),
      });
      return { pos: start, end, above: true, create };
    },
    { hideOnChange: true },
  );
}
