-- Uses only the keys and the command that the manual's set-up defines.
local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), '\n')
end

local function marks()
  local found = vim.tbl_map(function(mark)
    local covered = vim.api.nvim_buf_get_text(0, mark.lnum, mark.col, mark.end_lnum, mark.end_col, {})
    return table.concat(covered, '\n')
  end, vim.diagnostic.get(0))
  return table.concat(found, ' ')
end

local function expect(name, read, wanted)
  if not vim.wait(20000, function() return read() == wanted end, 10) then
    error(('%s: expected %s, got %s'):format(name, vim.inspect(wanted), vim.inspect(read())), 0)
  end
  io.stdout:write('ok ' .. name .. '\n')
end

local function press(keys, at)
  assert(vim.fn.search(at, 'cw') > 0, at)
  vim.api.nvim_feedkeys(keys, 'x', false)
end

local function fix(at, title)
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title) then return choose(item) end
    end
  end
  press('gra', at)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then return text(vim.api.nvim_win_get_buf(window)) end
  end
  return ''
end

local function steps()
  vim.o.hidden = true
  expect('marks', marks, 'onclick="go()" <i> </i> <script>two()</script>')

  press('K', 'onclick')
  expect('hover', function() return floating_text():match('policy%.xml') end, 'policy.xml')

  fix('onclick', '^Remove')
  local fixed = '<p>😀 <b>bold</b></p>\n<p><i>one</i><script>two()</script></p>'
  expect('a fix in the document', text, fixed)

  fix('<i>', '^Allow')
  expect('a fix in the policy, unsaved', marks, '<script>two()</script>')

  vim.cmd('let &undolevels = &undolevels | Sanitize')
  expect('Sanitize', function() return (text():gsub('\n', ' ')) end, '<p>😀 <b>bold</b></p> <p><i>one</i></p>')
  expect('no marks after Sanitize', marks, '')
  vim.cmd('silent undo')
  expect('one undo', text, fixed)
end

local passed, failure = pcall(steps)
if not passed then io.stderr:write('\nFAILED ' .. tostring(failure) .. '\n') end
vim.cmd(passed and 'qall!' or 'cquit!')
