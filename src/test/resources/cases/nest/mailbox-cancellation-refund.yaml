bases:
  as issued: {file: nest/mailbox-cancellation-refund.csv}

cases:
  reason in other words: {cell: {1/7: [Member opted out, Enrolment cancelled]}, passes: nest.mailbox.refund-reason}
  unknown reason: {cell: {1/7: Goodwill}, expect: warning nest.mailbox.refund-reason 1 reason}
  each enrolment type: {cell: {1/6: [Without qualifying earnings, Voluntary, Others, Auto Enrolment, AE, OPTIN, WWQE, OTHERS]}}
  no enrolmentType: {cell: {1/6: ""}, expect: error field.required 1 enrolmentType}
  unknown enrolmentType: {cell: {1/6: ZZ}, expect: error field.code 1 enrolmentType}
  no reason: {cell: {1/7: ""}, expect: error field.required 1 reason}
  no refund: {cell: {1/8: ""}, expect: error field.required 1 refund}
  refund with three places: {cell: {1/8: 1.005}, expect: error field.scale 1 refund}
  negative refund: {cell: {1/8: "-1.00"}, expect: error field.range 1 refund}
  no paymentSource: {cell: {1/9: ""}, expect: error field.required 1 paymentSource}
