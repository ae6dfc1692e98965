// A real client, set up by the lines in the manual. It needs `nvim` on the `PATH`.
import { readFileSync } from "node:fs";
import { project, ROOT } from "../support/project.js";

test("Neovim marks, fixes, explains, completes, renames and formats", () => {
  const { shell, read } = project({
    "init.lua": /^```lua\n([^]*?)^```/m.exec(readFileSync(`${ROOT}/docs/editors.md`, "utf8"))[1],
    "session.lua": readFileSync(`${ROOT}/test/lsp/session.lua`),
    "tax.arith": "/// VAT.\nrate = 0.2;\n",
    "main.arith": '{ rate } = import("./tax.arith");\r\nnet: Num;\r\n("😀",net*rat, rate)\r\n',
  });
  const run = shell(
    'HOME="$PWD" nvim --headless -n -i NONE -u init.lua -c "luafile session.lua" </dev/null',
  );
  expect(run).toMatchObject({ status: 0 });
  expect(JSON.parse(read("report.json"))).toEqual({
    marked: "rat",
    hover: "```arith\nrate: Num\n```\n\nVAT.",
    completion: "rate",
  });
  expect(read("tax.arith")).toBe("/// VAT.\nvat = 0.2;\n");
  expect(read("main.arith")).toBe(
    '{ vat } = import("./tax.arith");\r\nnet: Num;\r\n("😀", net * vat, vat)\r\n',
  );
});
