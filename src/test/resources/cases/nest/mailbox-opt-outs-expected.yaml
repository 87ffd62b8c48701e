bases:
  as issued: {file: nest/mailbox-opt-outs-expected.csv}

cases:
  period of one day: {cell: {1/9: 2026-10-31}, passes: [nest.returns.schedule-dates, nest.returns.schedule-kind]}
  no due date: {cell: {1/11: ""}, expect: error nest.returns.schedule-dates 1 paymentDueDate}
  neither kind of schedule: {cell: {2/12: "", 2/13: ""}, expect: warning nest.returns.schedule-kind 2}
  exception reason 19: {cell: {2/13: 19}, expect: error field.code 2 exceptionReason}
  first exception reason: {cell: {2/13: 1}, passes: nest.mailbox.exception-fields}
  exception schedule without its reason: {cell: {2/13: ""}, expect: error nest.mailbox.exception-fields 2 exceptionReason}
  no worker refund beside an NI number: {cell: {1/15: ""}, delete: 3, passes: nest.mailbox.worker-refund}
  no worker refund and no NI number: {cell: {2/15: ""}, expect: error nest.mailbox.worker-refund 2 memberRefund}
  no paymentSource: {cell: {1/6: ""}, expect: error field.required 1 paymentSource}
  no group: {cell: {1/7: ""}, expect: error field.required 1 group}
  no scheduleReference: {cell: {1/8: ""}, expect: error field.required 1 scheduleReference}
  no employerRefund: {cell: {1/14: ""}, expect: error field.required 1 employerRefund}
  employerRefund with three places: {cell: {1/14: 1.005}, expect: error field.scale 1 employerRefund}
  negative employerRefund: {cell: {1/14: "-1.00"}, expect: error field.range 1 employerRefund}
  memberRefund with three places: {cell: {1/15: 1.005}, expect: error field.scale 1 memberRefund}
  negative memberRefund: {cell: {1/15: "-1.00"}, expect: error field.range 1 memberRefund}
