# What all the files collected by secure file transfer have in common.
layouts:
  - nest/enrolment-success
  - nest/enrolment-rejects
  - nest/enrolment-error-log
  - nest/payment-submission
  - nest/contribution-rejects
  - nest/contribution-error-log
  - nest/payment-outcome
  - nest/payment-rejection
  - nest/opt-outs
  - nest/contributions-stopped
  - nest/opt-outs-expected
for:
  nest/enrolment-success: {file: nest/enrolment-success.csv}
  nest/enrolment-rejects: {file: nest/enrolment-rejects.csv}
  nest/enrolment-error-log: {file: nest/enrolment-error-log.csv}
  nest/payment-submission: {file: nest/payment-submission.csv}
  nest/contribution-rejects: {file: nest/contribution-rejects.csv}
  nest/contribution-error-log: {file: nest/contribution-error-log.csv}
  nest/payment-outcome: {file: nest/payment-outcome.csv}
  nest/payment-rejection: {file: nest/payment-rejection.csv}
  nest/opt-outs: {file: nest/opt-outs.csv}
  nest/contributions-stopped: {file: nest/contributions-stopped.csv}
  nest/opt-outs-expected: {file: nest/opt-outs-expected.csv}

define:
  withDetails: &withDetails [nest/enrolment-success, nest/enrolment-rejects, nest/enrolment-error-log, nest/payment-submission, nest/contribution-rejects, nest/contribution-error-log, nest/opt-outs, nest/contributions-stopped, nest/opt-outs-expected]
  withoutDetails: &withoutDetails [nest/payment-outcome, nest/payment-rejection]

bases:
  as issued: {}

cases:
  each line end: {replace: {"\r\n": ["\n", "\r"]}}
  fields added to every row: {replace: {"\r\n": ",new,7\r\n"}}
  employer reference: {cell: {1/2: EMP000000000}, passes: nest.employer-reference}
  misshapen employer reference: {cell: {1/2: [EMP12345678, emp123456789]}, expect: error nest.employer-reference 1}
  unknown process type: {cell: {1/3: [DE, "00"]}, expect: error field.code 1 processType}
  no header: {only: *withDetails, delete: 1, expect: error record.missing 1}
  no trailer: {only: *withDetails, delete: 4, expect: error record.missing 3}
  wrong count: {only: *withDetails, cell: {4/2: [1, 3]}, expect: error field.computed 4 recordCount}
  no count: {only: *withDetails, cell: {4/2: ""}, expect: error field.required 4 recordCount}
  count without details: {only: *withoutDetails, cell: {2/2: 1}, expect: error field.computed 2 recordCount}
  header alone: {only: *withoutDetails, delete: 2, expect: error record.missing 1}
  a detail where there are none: {only: *withoutDetails, insert: {2: "D,Thackeray"}, expect: error record.unknown 2}
