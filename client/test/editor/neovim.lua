-- Opens the example with the server attached, makes a slip, and prints what Neovim then knows as JSON.
local PATIENCE_MS = 90000

local function ask(method, line, character)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE_MS)))
  return answer.result
end

local function wait_for(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 50), 'timed out waiting for ' .. what)
end

local function observe()
  local ready = false
  local client = vim.lsp.start_client({
    cmd = { 'node', 'dist/pascal-lsp.js', '--stdio' },
    on_init = function() ready = true end,
  })
  vim.lsp.buf_attach_client(0, client)
  wait_for('the server', function() return ready end)

  local seen = { hover = ask('textDocument/hover', 26, 38), definition = ask('textDocument/definition', 26, 38) }
  vim.api.nvim_buf_set_lines(0, 13, 14, true, { '  Total := Zero;' })
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.diagnostic.get(0)
  vim.api.nvim_buf_set_lines(0, 13, 14, true, { '  Total := 0;' })
  wait_for('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)
  return seen
end

local ok, result = pcall(observe)
io.stdout:write(ok and vim.fn.json_encode(result) or result)
vim.cmd(ok and 'qa!' or 'cquit')
