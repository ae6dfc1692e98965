// The one place where tests reach behind the package's exports: the IR is no part of its interface.
import { settingsOf } from "../../dist/src/api/options.js";
import { accept, analyse } from "../../dist/src/driver/analyse.js";
import { generate } from "../../dist/src/driver/generate.js";
import { isGathering } from "../../dist/src/ir/groups.js";
import { Printer } from "../../dist/src/ir/print.js";
import { verify } from "../../dist/src/ir/verify.js";
import { someStatement } from "../../dist/src/ir/walk.js";

export { verify };

export const buildsGroups = (body) => someStatement(body, isGathering);

export const printed = (body) => new Printer(body).print();

/** The IR after lowering and after each pass that changed it, as `{ pass, body }`. All are verified. */
export function verifiedPasses(source, options = {}, entries = ["default"]) {
  const passes = [];
  const afterPass = (pass, body) => {
    try {
      verify(body);
    } catch (cause) {
      throw new Error(`after ${pass}, in ${source}\n${cause.message}`, { cause });
    }
    passes.push({ pass, body });
  };
  const accepted = accept(analyse(source, settingsOf(options)));
  generate(accepted, { format: "function", entries, hoist: true, afterPass });
  return passes;
}
