// The parts of the manual that are made from the compiler. `npm run docs` writes them, and a test
// fails when they are out of date.
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { transpile } from "arithc";
import { arithmeticNamed } from "../../dist/src/arithmetics/named.js";
import { CORE, LIBRARY } from "../../dist/src/builtins/prelude.js";
import { CATALOGUE } from "../../dist/src/diagnostics/codes/catalogue.js";

const GENERATED = /(<!-- generated: (.+?) -->\n)[^]*?(<!-- end -->)/g;

const PHASES = { syntax: "Syntax", name: "Names", type: "Types", run: "Running" };

function errorEntry([code, { explanation, example, options, inputs, call }]) {
  const context = [
    options && `options \`${options}\``,
    inputs && `inputs \`${inputs}\``,
    call && `call \`${call}\``,
  ].filter(Boolean);
  const shown = example.length > 200 ? `${example.slice(0, 60)}…` : example;
  const note = context.length ? `\nWith the ${context.join(" and the ")}.\n` : "";
  return `### ${code}\n\n${explanation}\n\n\`\`\`text\n${shown}\n\`\`\`\n${note}`;
}

const FAMILIES = {
  f64: "floats",
  i64: "integers",
  bigint: "`bigint`",
  "mod/7": "modular",
  c64: "complex",
  decimal: "decimal",
};

/** Where a built-in exists, if that is not everywhere. */
function availability({ lower }) {
  const names = Object.keys(FAMILIES).filter((name) => lower(arithmeticNamed(name)));
  const families = names.map((name) => FAMILIES[name]);
  return names.length === Object.keys(FAMILIES).length ? "" : ` (${families.join(", ")})`;
}

function builtinTable(builtins) {
  const cell = (text) => text.replaceAll("|", "\\|");
  const rows = builtins.map((builtin) => {
    const { name, type, doc, variants = [] } = builtin;
    const calls = [builtin, ...variants].map(({ parameters }) =>
      parameters ? `\`${name}(${parameters.join(", ")})\`` : `\`${name}\``,
    );
    return `| ${calls.join(", ")} | \`${cell(type)}\` | ${cell(doc)}${availability(builtin)} |`;
  });
  return `| Name | Type | Meaning |\n|-|-|-|\n${rows.join("\n")}\n`;
}

const SECTIONS = {
  "core built-ins": () => builtinTable(CORE),

  "library functions": () =>
    [...new Set(LIBRARY.map(({ namespace }) => namespace))]
      .map(
        (name) =>
          `### ${name}\n\n${builtinTable(LIBRARY.filter(({ namespace }) => namespace === name))}`,
      )
      .join("\n"),

  "error codes": () =>
    Object.entries(CATALOGUE)
      .map(
        ([phase, codes]) =>
          `## ${PHASES[phase]}\n\n${Object.entries(codes).map(errorEntry).join("\n")}`,
      )
      .join("\n"),

  "the formula above, compiled"(before) {
    const source = [...before.matchAll(/```arith\n([^]*?)```/g)].at(-1)[1];
    const [run] = transpile(source).code.match(/^export default function[^]*?^}$/m);
    return `<!-- prettier-ignore -->\n\`\`\`js fragment\n${run}\n\`\`\`\n`;
  },
};

export const PAGES = ["README.md", "docs/errors.md", "docs/library.md"].map(
  (page) => new URL(`../../${page}`, import.meta.url),
);

export async function refreshed(page) {
  const text = readFileSync(page, "utf8").replace(
    GENERATED,
    (_, start, name, end, offset, all) =>
      `${start}\n${SECTIONS[name](all.slice(0, offset))}\n${end}`,
  );
  return format(text, { ...(await resolveConfig(page)), parser: "markdown" });
}
