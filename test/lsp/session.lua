-- Edits main.arith as a user would, and writes what Neovim then holds to report.json.
local report = {}

local function wait_for(condition)
  assert(vim.wait(60000, condition, 20), "the server did not answer")
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, response = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)))
  return assert(response.result, vim.inspect(response))
end

local function session()
  vim.cmd("edit main.arith")
  local main = vim.api.nvim_get_current_buf()
  wait_for(function() return #vim.diagnostic.get(main) > 0 end)
  local found = vim.diagnostic.get(main)[1]
  report.marked = lines(main)[found.lnum + 1]:sub(found.col + 1, found.end_col)

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  local range = vim.lsp.util.make_range_params(0, "utf-16").range
  local fix = ask("codeAction", { range = range, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
  wait_for(function() return #vim.diagnostic.get(main) == 0 end)

  report.hover = ask("hover").contents.value
  report.completion = ask("completion")[1].label
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "vat" }), "utf-16")
  vim.lsp.util.apply_text_edits(ask("formatting", { options = { tabSize = 2, insertSpaces = true } }), main, "utf-16")
  vim.cmd("wall")
end

local ok, problem = pcall(session)
report.problem = not ok and tostring(problem) or nil
vim.fn.writefile({ vim.fn.json_encode(report) }, "report.json")
vim.cmd("qall!")
