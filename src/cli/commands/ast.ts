import { parse } from "../../api/parse.js";
import type { Invocation } from "../arguments/commands.js";
import { type ExitCode, SUCCESS } from "../exit.js";
import { formulaOf } from "../formula.js";
import { indentedJson } from "../json.js";

import { print } from "../reporter.js";

export async function perform(invocation: Invocation): Promise<ExitCode> {
  const source = await formulaOf(invocation);
  invocation.reporter.remember(source);
  await print(indentedJson(parse(source.text, { ...invocation.options, filename: source.name })));
  return SUCCESS;
}
