import type { Diagnostic } from "../diagnostic.js";
import type { CodeEntry } from "./entry.js";
import { MATCH_CODES } from "./match-codes.js";
import { NAME_CODES } from "./name-codes.js";
import { RUN_CODES } from "./run-codes.js";
import { SYNTAX_CODES } from "./syntax-codes.js";
import { TYPE_CODES } from "./type-codes.js";

/** Every code that each phase can report. The manual's page on errors is made from it. */
export const CATALOGUE: Readonly<Record<Diagnostic["phase"], Readonly<Record<string, CodeEntry>>>> =
  {
    syntax: SYNTAX_CODES,
    name: NAME_CODES,
    type: { ...TYPE_CODES, ...MATCH_CODES },
    run: RUN_CODES,
  };
