bases:
  as issued: {file: nest/payment-outcome.csv}

cases:
  no payment reference: {cell: {1/12: ""}}
  no amount: {cell: {1/11: ""}, expect: error field.required 1 amount}
  amount with three places: {cell: {1/11: 1.005}, expect: error field.scale 1 amount}
  negative amount: {cell: {1/11: "-1.00"}, expect: error field.range 1 amount}
  paymentReference of 15: {cell: {1/12: (a*15)}}
  paymentReference of 16: {cell: {1/12: (a*16)}, expect: error field.length 1 paymentReference}
  no invalidCount: {cell: {1/13: ""}, expect: error field.required 1 invalidCount}
  invalidCount in words: {cell: {1/13: two}, expect: error field.number 1 invalidCount}
  no ineligibleCount: {cell: {1/14: ""}, expect: error field.required 1 ineligibleCount}
  ineligibleCount in words: {cell: {1/14: two}, expect: error field.number 1 ineligibleCount}
  no nothingDueCount: {cell: {1/15: ""}, expect: error field.required 1 nothingDueCount}
  nothingDueCount in words: {cell: {1/15: two}, expect: error field.number 1 nothingDueCount}
