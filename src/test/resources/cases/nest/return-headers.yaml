# The headers that say which schedule a return file is about.
layouts:
  - nest/payment-submission
  - nest/payment-outcome
  - nest/contribution-rejects
  - nest/contribution-error-log
  - nest/payment-rejection
for:
  nest/payment-submission: {file: nest/payment-submission.csv}
  nest/payment-outcome: {file: nest/payment-outcome.csv}
  nest/contribution-rejects: {file: nest/contribution-rejects.csv}
  nest/contribution-error-log: {file: nest/contribution-error-log.csv}
  nest/payment-rejection: {file: nest/payment-rejection.csv}

define:
  payments: &payments [nest/payment-submission, nest/payment-outcome]
  faults: &faults [nest/contribution-rejects, nest/contribution-error-log, nest/payment-rejection]

bases:
  contribution schedule: {}
  exception schedule:
    cell: {1/4: "", 1/6: "", 1/7: "", 1/8: 18, 1/9: 2026-11-03, 1/10: ""}
    for:
      nest/payment-submission: &ep {cell2: {1/3: EP}}
      nest/payment-outcome: *ep
      nest/payment-rejection: *ep
      nest/contribution-rejects: &es {cell2: {1/3: ES}}
      nest/contribution-error-log: *es

cases:
  no start date: {cell: {1/10: ""}, passes: [nest.contributions.schedule-fields, nest.returns.other-schedule, nest.returns.due-date]}
  payment without end date or frequency: {only: *payments, cell: {1/4: "", 1/7: ""}, expect: [error nest.contributions.schedule-fields 1 earningsPeriodEndDate, error nest.contributions.schedule-fields 1 frequency]}
  fault without frequency: {only: *faults, cell: {1/7: ""}, expect: warning nest.contributions.schedule-fields 1 frequency}
  payment without due date: {only: *payments, cell: {1/6: ""}, expect: error nest.returns.due-date 1 paymentDueDate}
  fault without due date: {only: *faults, cell: {1/6: ""}}
  first exception reason: {base: exception schedule, cell: {1/8: 1}, passes: nest.contributions.exception-fields}
  exception reason 19: {base: exception schedule, cell: {1/8: 19}, expect: error field.code 1 exceptionReason}
  payment without exception reason: {base: exception schedule, only: *payments, cell: {1/8: ""}, expect: error nest.contributions.exception-fields 1 exceptionReason}
  fault without generation date: {base: exception schedule, only: *faults, cell: {1/9: ""}, expect: warning nest.contributions.exception-fields 1 generationDate}
  exception reason in a contribution schedule: {cell: {1/8: 3}, expect: warning nest.returns.other-schedule 1}
  frequency in an exception schedule: {base: exception schedule, cell: {1/7: Weekly}, expect: warning nest.returns.other-schedule 1}
  impossible earningsPeriodEndDate: {cell: {1/4: 2026-02-30}, expect: error field.date 1 earningsPeriodEndDate}
  no paymentSource: {cell: {1/5: ""}, expect: error field.required 1 paymentSource}
  paymentSource of 40: {cell: {1/5: (a*40)}}
  paymentSource of 41: {cell: {1/5: (a*41)}, expect: error field.length 1 paymentSource}
  impossible paymentDueDate: {cell: {1/6: 2026-02-30}, expect: error field.date 1 paymentDueDate}
  unknown frequency: {cell: {1/7: ZZ}, expect: error field.code 1 frequency}
  impossible earningsPeriodStartDate: {cell: {1/10: 2026-02-30}, expect: error field.date 1 earningsPeriodStartDate}
