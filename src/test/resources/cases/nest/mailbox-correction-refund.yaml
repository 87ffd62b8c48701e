bases:
  as issued: {file: nest/mailbox-correction-refund.csv}

cases:
  reason in other words: {cell: {1/6: Contribution correction}, passes: nest.mailbox.refund-reason}
  unknown reason: {cell: {1/6: Goodwill}, expect: warning nest.mailbox.refund-reason 1 reason}
  no reason: {cell: {1/6: ""}, expect: error field.required 1 reason}
  no paymentSource: {cell: {1/7: ""}, expect: error field.required 1 paymentSource}
  no refund: {cell: {1/8: ""}, expect: error field.required 1 refund}
  refund with three places: {cell: {1/8: 1.005}, expect: error field.scale 1 refund}
  negative refund: {cell: {1/8: "-1.00"}, expect: error field.range 1 refund}
