# The totals that may end the two mailbox files on opt-outs.
layouts:
  - nest/mailbox-opt-outs
  - nest/mailbox-opt-outs-expected
for:
  nest/mailbox-opt-outs: {file: nest/mailbox-opt-outs.csv}
  nest/mailbox-opt-outs-expected: {file: nest/mailbox-opt-outs-expected.csv}

bases:
  with totals: {}

cases:
  no totals: {delete: 3}
  totals elsewhere in the row:
    line: {3: ["Totals,53.10,54.80,107.90", ",,,,,,,53.10,54.80,107.90", "Total,,,,,,,£53.10,£54.80,£107.90", "53.10,54.80,107.90,,,,,,,,"]}
  unreadable total: {cell: {3/1: lots}, expect: error field.number 3 employerTotal}
  lost row: {delete: 2, expect: error field.computed 2 employerTotal}
  wrong employer total: {cell: {3/1: 53.11}, expect: error field.computed 3 employerTotal}
  wrong member total carried into the grand total: {cell: {3/2: 54.81, 3/3: 107.91}, expect: error field.computed 3 memberTotal}
  wrong grand total: {cell: {3/3: 107.89}, expect: error field.computed 3 grandTotal}
