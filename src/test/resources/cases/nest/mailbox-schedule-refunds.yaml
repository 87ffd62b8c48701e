# The two mailbox files that list refunds by schedule.
layouts:
  - nest/mailbox-in-transit-refund
  - nest/mailbox-ineligible-refund
for:
  nest/mailbox-in-transit-refund: {file: nest/mailbox-in-transit-refund.csv}
  nest/mailbox-ineligible-refund: {file: nest/mailbox-ineligible-refund.csv}

bases:
  as issued: {}

cases:
  reason in other words:
    passes: nest.mailbox.refund-reason
    for:
      nest/mailbox-in-transit-refund: {cell: {1/7: Overpayments by Direct Debit/debit card for cancelled enrolments.}}
      nest/mailbox-ineligible-refund: {cell: {1/7: No longer eligible for contributions}}
  unknown reason: {cell: {1/7: Goodwill}, expect: warning nest.mailbox.refund-reason 1 reason}
  first exception reason: {cell: {2/16: 1}, passes: nest.mailbox.schedule-kind}
  both kinds of schedule: {cell: {1/11: ES0009}, expect: warning nest.mailbox.schedule-kind 1}
  each enrolment type: {cell: {1/6: [Without qualifying earnings, Voluntary, Others, Auto Enrolment, AE, OPTIN, WWQE, OTHERS]}}
  no enrolmentType: {cell: {1/6: ""}, expect: error field.required 1 enrolmentType}
  unknown enrolmentType: {cell: {1/6: ZZ}, expect: error field.code 1 enrolmentType}
  no reason: {cell: {1/7: ""}, expect: error field.required 1 reason}
  no paymentSource: {cell: {1/8: ""}, expect: error field.required 1 paymentSource}
  no group: {cell: {1/9: ""}, expect: error field.required 1 group}
  impossible earningsPeriodStartDate: {cell: {1/12: 2026-02-30}, expect: error field.date 1 earningsPeriodStartDate}
  impossible paymentDueDate: {cell: {1/14: 2026-02-30}, expect: error field.date 1 paymentDueDate}
  no employerRefund: {cell: {1/17: ""}, expect: error field.required 1 employerRefund}
  employerRefund with three places: {cell: {1/17: 1.005}, expect: error field.scale 1 employerRefund}
  negative employerRefund: {cell: {1/17: "-1.00"}, expect: error field.range 1 employerRefund}
  no memberRefund: {cell: {1/18: ""}, expect: error field.required 1 memberRefund}
  memberRefund with three places: {cell: {1/18: 1.005}, expect: error field.scale 1 memberRefund}
  negative memberRefund: {cell: {1/18: "-1.00"}, expect: error field.range 1 memberRefund}
  impossible generationDate: {cell: {2/15: 2026-02-30}, expect: error field.date 2 generationDate}
  unknown exceptionReason: {cell: {2/16: ZZ}, expect: error field.code 2 exceptionReason}
