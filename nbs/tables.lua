-- Puts each table in a box that scrolls sideways, and tells figures from prose so that only prose wraps.

local function classify(row)
  for _, cell in ipairs(row.cells) do
    local length = utf8.len(pandoc.utils.stringify(cell.contents))
    if length <= 22 then
      cell.classes:insert("brief")
    elseif length > 40 then
      cell.classes:insert("prose")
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
