id: papdis/csv
title: PAPDIS pension contribution file (CSV)
include: ./_papdis
status: specified
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF], innerQuotes: bare, charset: hmrc}
detect:
  content: '(?i)^(PAPDIS ?Version|PAP[0-9]{2}),'

assumptions:
  - The standard names no encoding or line ending. UTF-8 with CRLF or LF is assumed.
  - Columns are identified by position. A misspelt heading or an added column is a warning; a heading that names another
    column is an error, and the data is then read by heading.
  - A row must have as many cells as the heading row. A row with more, or with fewer than 43, is one error.
  - A quote inside a quoted value needs no escape and ends the value only before a comma or the end of the line. Doubled
    quotes are read too, and are written only where a bare one would be misread.

records:
  - headings: detail
  - {include: ./_papdis#detail}
