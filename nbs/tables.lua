-- Puts each table in a box that scrolls sideways, and tells numbers from prose so that only prose wraps.

local function classify(row)
  for _, cell in ipairs(row.cells) do
    local text = pandoc.utils.stringify(cell.contents)
    local class = (utf8.len(text) <= 22 and text:find("^%A*%d") and "numbers") or (utf8.len(text) > 40 and "prose")
    if class then -- on the content, because Quarto drops the classes of some tables' cells
      cell.contents = { pandoc.Div(cell.contents, { class = class }) }
    end
  end
end

function Table(tbl)
  for _, body in ipairs(tbl.bodies) do
    body.body:map(classify)
  end
  -- Pandoc would take the widths of the columns from the dashes under the header.
  tbl.colspecs = tbl.colspecs:map(function(column) return { column[1] } end)
  return pandoc.Div(tbl, { class = "table-scroll" })
end
