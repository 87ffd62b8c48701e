bases:
  as issued: {file: nest/mailbox-opt-outs.csv}

cases:
  enrolment type without opt-out rights: {cell: {1/6: WWQE}, expect: error field.code 1 enrolmentType}
  no enrolmentType: {cell: {1/6: ""}, expect: error field.required 1 enrolmentType}
  no notificationDate: {cell: {1/7: ""}, expect: error field.required 1 notificationDate}
  impossible notificationDate: {cell: {1/7: 2026-02-30}, expect: error field.date 1 notificationDate}
  no employerRefund: {cell: {1/8: ""}, expect: error field.required 1 employerRefund}
  employerRefund with three places: {cell: {1/8: 1.005}, expect: error field.scale 1 employerRefund}
  negative employerRefund: {cell: {1/8: "-1.00"}, expect: error field.range 1 employerRefund}
  no memberRefund: {cell: {1/9: ""}, expect: error field.required 1 memberRefund}
  memberRefund with three places: {cell: {1/9: 1.005}, expect: error field.scale 1 memberRefund}
  negative memberRefund: {cell: {1/9: "-1.00"}, expect: error field.range 1 memberRefund}
  no paymentSource: {cell: {1/10: ""}, expect: error field.required 1 paymentSource}
  no group: {cell: {1/11: ""}, expect: error field.required 1 group}
