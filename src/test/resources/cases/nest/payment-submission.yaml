bases:
  as issued: {file: nest/payment-submission.csv}

cases:
  opt-out reference: {cell: {3/9: 9, 3/17: "001234", 3/18: Y}, passes: nest.comma}
  comma in an opt-out reference: {cell: {3/9: 9, 3/17: '"001,234"', 3/18: Y}, expect: error nest.comma 3 optOutReference}
  both identifiers: {cell: {2/4: W17}, passes: [nest.returns.identifier, uk.nino-shape]}
  no identifier: {cell: {2/3: ""}, expect: error nest.returns.identifier 2}
  misshapen NI number: {cell: {2/3: JC20481A}, expect: error uk.nino-shape 2 nino}
  approved: {cell: {1/11: A}}
  wrong total: {cell: {1/14: [95.90, 100.01]}, expect: error field.computed 1 totalAmount}
  members paid for earlier: {cell: {1/12: 0.00, 1/14: 4.10}}
  correction downwards: {cell: {1/13: "-4.10", 1/14: 91.80}}
  bulk update alone: {delete: 2-3, cell: {1/16: Y, 2/2: 0}}
  trailer without pending members: {cut: {4: 2}}
  byte-order mark: {prepend: "\uFEFF", expect: error file.bom 1 repairable}
  apostrophe and accent: {cell: {2/2: "d'Été"}, passes: nest.comma}
  comma in quotes: {cell: {2/2: '"Thackeray, Jr"'}, expect: error nest.comma 2 surname}
  no earnings: {cell: {2/5: ""}, expect: error nest.contributions.earnings 2}
  earnings given: {passes: nest.contributions.earnings}
  no earnings in an exception schedule: {file: nest/exception-payment.csv, exempt: nest.contributions.earnings}
  zero without a reason: {cell: {2/7: 0.00, 2/8: 0.00}, expect: error nest.contributions.zero-without-reason 2}
  zero with a reason: {cell: {2/7: 0.00, 2/8: 0.00, 2/9: [1, 2]}, exempt: nest.contributions.zero-without-reason}
  a penny without a reason: {cell: {2/7: 0.00, 2/8: 0.01}, passes: nest.contributions.zero-without-reason}
  new source and group: {cell: {2/9: 12, 2/10: 2026-11-01, 2/11: Office, 2/13: Depot}, passes: [nest.contributions.new-source, nest.contributions.new-group]}
  new source without a date: {cell: {2/9: 6, 2/13: Depot}, expect: error nest.contributions.new-source 2 effectiveDate}
  change of group: {cell: {2/9: 7, 2/11: Office, 2/12: 2026-11-01}, passes: nest.contributions.group-change-date}
  change without a group: {cell: {2/9: 7, 2/12: 2026-11-01}, expect: error nest.contributions.new-group 2}
  change without a date: {cell: {2/9: 7, 2/11: Office}, expect: error nest.contributions.group-change-date 2}
  opt-out: {cell: {3/9: 9, 3/17: "0042", 3/18: Y}, passes: nest.contributions.opt-out}
  opt-out without its reference: {cell: {3/9: 9, 3/18: Y}, expect: error nest.contributions.opt-out 3 optOutReference}
  second enrolment: {cell: {2/9: 10, 2/19: 100, 2/20: 3, 2/21: 4}, passes: nest.contributions.second-enrolment}
  second enrolment without earnings: {cell: {2/9: 10, 2/20: 3, 2/21: 4}, expect: error nest.contributions.second-enrolment 2 secondEnrolmentEarnings}
  no paymentFlag: {cell: {1/11: ""}, expect: error field.required 1 paymentFlag}
  unknown paymentFlag: {cell: {1/11: ZZ}, expect: error field.code 1 paymentFlag}
  no newMembersAmount: {cell: {1/12: ""}, expect: error field.required 1 newMembersAmount}
  newMembersAmount with three places: {cell: {1/12: 1.005}, expect: error field.scale 1 newMembersAmount}
  negative newMembersAmount: {cell: {1/12: "-1.00"}, expect: error field.range 1 newMembersAmount}
  no correctedMembersAmount: {cell: {1/13: ""}, expect: error field.required 1 correctedMembersAmount}
  no totalAmount: {cell: {1/14: ""}, expect: error field.required 1 totalAmount}
  no scheduleReference: {cell: {1/15: ""}, expect: error field.required 1 scheduleReference}
  scheduleReference of 30: {cell: {1/15: (a*30)}}
  scheduleReference of 31: {cell: {1/15: (a*31)}, expect: error field.length 1 scheduleReference}
  unknown bulkUpdate: {cell: {1/16: ZZ}, expect: error field.code 1 bulkUpdate}
  no surname: {cell: {2/2: ""}, expect: error field.required 2 surname}
  surname of 30: {cell: {2/2: (a*30)}}
  surname of 31: {cell: {2/2: (a*31)}, expect: error field.length 2 surname}
  alternativeId of 30: {cell: {2/4: (a*30)}}
  alternativeId of 31: {cell: {2/4: (a*31)}, expect: error field.length 2 alternativeId}
  employerContribution with three places: {cell: {2/7: 1.005}, expect: error field.scale 2 employerContribution}
  negative employerContribution: {cell: {2/7: "-1.00"}, expect: error field.range 2 employerContribution}
  unknown reason: {cell: {2/9: ZZ}, expect: error field.code 2 reason}
  pendingCount in words: {cell: {4/3: two}, expect: error field.number 4 pendingCount}
