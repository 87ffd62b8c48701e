# NEST's payroll guide, sections 1, 3 and 6. The period is November 2026, and each reason is given on line 2.
# What all uploads share is in uploads.yaml.
bases:
  schedule: {file: nest/schedule.csv}
  exception: {file: nest/exception.csv}
  family leave: {file: nest/schedule.csv, cell: {2/6: "800.00", 2/9: 3}}
  new source: {file: nest/schedule.csv, cell: {2/9: 6, 2/10: 2026-11-16, 2/13: Second account}}
  new group: {file: nest/schedule.csv, cell: {2/9: 7, 2/11: Managers, 2/12: 2026-11-16}}
  opt-out: {file: nest/schedule.csv, cell: {2/5: "0.00", 2/7: "0.00", 2/8: "0.00", 2/9: 9, 2/17: "001234", 2/18: Y}}
  two enrolments: {file: nest/schedule.csv, cell: {2/9: 10, 2/19: "500.00", 2/20: "15.00", 2/21: "20.00"}}
  new source and group: {file: nest/schedule.csv, cell: {2/9: 12, 2/10: 2026-11-16, 2/11: Managers, 2/13: Second account}}

cases:
  # The file's name
  marks allowed in a name: {name: ["pay_(11) & bonus.csv"], passes: nest.file-name-characters}
  marks forbidden in a name:
    name: ['a\b.csv', "a:b.csv", a*b.csv, "a?b.csv", 'a"b.csv', a<b.csv, a>b.csv, a+b.csv, 2026-11.csv]
    expect: warning nest.file-name-characters 1

  # Header
  other process type: {cell: {1/3: ME}, expect: error field.code 1 processType}
  process type in lower case: {cell: {1/3: cs}, expect: error field.case 1 processType repairable}
  header of an older version: {cut: {1: 7}, passes: nest.contributions.schedule-fields}
  no earningsPeriodEndDate: {cell: {1/4: ""}, expect: error nest.contributions.schedule-fields 1 earningsPeriodEndDate}
  no frequency: {cell: {1/7: ""}, expect: error nest.contributions.schedule-fields 1 frequency}
  no exceptionReason: {base: exception, cell: {1/8: ""}, expect: error nest.contributions.exception-fields 1 exceptionReason}
  no generationDate: {base: exception, cell: {1/9: ""}, expect: error nest.contributions.exception-fields 1 generationDate}
  no such earningsPeriodEndDate: {cell: {1/4: 2026-11-31}, expect: error field.date 1 earningsPeriodEndDate}
  no such paymentDueDate: {cell: {1/6: 2026-11-31}, expect: error field.date 1 paymentDueDate}
  no such earningsPeriodStartDate: {cell: {1/10: 2026-11-31}, expect: error field.date 1 earningsPeriodStartDate}
  no payment source: {cell: {1/5: ""}, expect: error field.required 1 paymentSource}
  plain payment source: {cell: {1/5: [Bank 2, (a*40)]}, passes: nest.contributions.source-characters}
  payment source too long: {cell: {1/5: (a*41)}, expect: error field.length 1 paymentSource}
  marks in the payment source: {cell: {1/5: [R&D, "Bank  2"]}, expect: warning nest.contributions.source-characters 1 paymentSource}
  each frequency: {cell: {1/7: [Weekly, Tax Weekly, Fortnightly, Four Weekly, Monthly, Tax Monthly]}}
  unknown frequency: {cell: {1/7: Quarterly}, expect: error field.code 1 frequency}
  frequency in lower case: {cell: {1/7: monthly}, expect: error field.case 1 frequency repairable}
  each exception reason:
    base: exception
    cell: {1/8: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]}
    passes: nest.contributions.exception-fields
    exempt: nest.contributions.exception-reason-in-schedule
  unknown exception reason: {base: exception, cell: {1/8: [0, 19]}, expect: error field.code 1 exceptionReason}
  exception reason in a schedule: {cell: {1/8: 1}, expect: warning nest.contributions.exception-reason-in-schedule 1 exceptionReason}
  schedule without an exception reason: {passes: nest.contributions.exception-reason-in-schedule}
  generated today: {base: exception, cell: {1/9: 2026-12-18}, passes: nest.contributions.generation-date}
  generated tomorrow: {base: exception, cell: {1/9: 2026-12-19}, expect: error nest.contributions.generation-date 1 generationDate}
  period of one day: {cell: {1/10: 2026-11-30}, passes: nest.contributions.period-order}
  period backwards: {cell: {1/10: 2026-12-01}, expect: error nest.contributions.period-order 1}
  bulk update: {cell: {1/11: [Y, y, ""]}}
  bulk update unknown: {cell: {1/11: X}, expect: error field.code 1 bulkUpdate}
  bulk update alone: {delete: 2-3, cell: {1/11: Y, 2/2: 0}, passes: nest.contributions.no-members}
  no members: {delete: 2-3, cell: {1/11: [N, ""], 2/2: 0}, expect: error nest.contributions.no-members 2}
  exception without members: {base: exception, delete: 2, cell: {1/11: ["", Y], 2/2: 0}, expect: error nest.contributions.no-members 2}

  # Members
  row ends early: {cut: {2-3: 8}, passes: nest.contributions.identifier}
  no identifier: {cell: {2/3: ""}, expect: error nest.contributions.identifier 2}
  listed prefix: {cell: {2/3: [AA000000A, KC123456B, ZY999999D]}, passes: [uk.nino-shape, uk.nino-prefix, nest.nino-suffix]}
  unlisted prefix: {cell: {2/3: [AC123456A, TN123456A, ZZ123456A]}, expect: error uk.nino-prefix 2 nino}
  misshapen NINO: {cell: {2/3: [AB123456E, AB12345C, AB 12 34 56 C]}, expect: error uk.nino-shape 2 nino}
  no suffix: {cell: {2/3: AB123456}, expect: error nest.nino-suffix 2 nino}
  NINO in lower case: {cell: {2/3: ab120456c}, expect: error uk.nino-shape 2 nino}
  NINO repeated: {cell: {3/3: AB120456C}, expect: warning nest.contributions.duplicate-nino 3 nino}
  NINO one digit apart: {cell: {3/3: AB120457C}, passes: nest.contributions.duplicate-nino}
  identifier repeated: {cell: {2/3: "", 2/4: E002}, expect: warning nest.contributions.duplicate-identifier 3 alternativeId}
  identifiers differ: {cell: {2/3: "", 2/4: E003}, passes: nest.contributions.duplicate-identifier}
  identifier ignored beside a NINO: {cell: {2/4: E002}, exempt: nest.contributions.duplicate-identifier}
  longest values: {base: new source and group, cell: {2/2: (a*30), 2/4: (a*30), 2/11: (a*40), 2/13: (a*40)}}
  surname too long: {base: new source and group, cell: {2/2: (a*31)}, expect: error field.length 2 surname}
  alternativeId too long: {base: new source and group, cell: {2/4: (a*31)}, expect: error field.length 2 alternativeId}
  newGroup too long: {base: new source and group, cell: {2/11: (a*41)}, expect: error field.length 2 newGroup}
  newPaymentSource too long: {base: new source and group, cell: {2/13: (a*41)}, expect: error field.length 2 newPaymentSource}
  accent: {cell: {2/2: Zoë}, expect: error field.character 2 surname}
  quoted comma: {cell: {3/4: '"E,2"'}, expect: error field.character 3 alternativeId}

  # Amounts
  forms of an amount: {cell: {2/5: [7, "7.5", "0.00", "999999999999.99"]}, passes: nest.contributions.earnings}
  amount too long: {cell: {2/5: "1000000000000.00"}, expect: error field.length 2 pensionableEarnings}
  pound sign: {cell: {2/7: £60.00}, expect: error field.number 2 employerContribution repairable}
  pensionableEarnings negative: {cell: {2/5: "-0.01"}, expect: error field.range 2 pensionableEarnings}
  familyLeaveEarnings negative: {base: family leave, cell: {2/6: "-0.01"}, expect: error field.range 2 familyLeaveEarnings}
  employerContribution negative: {cell: {2/7: "-0.01"}, expect: error field.range 2 employerContribution}
  memberContribution negative: {cell: {2/8: "-0.01"}, expect: error field.range 2 memberContribution}
  newGroupEarnings negative: {base: new group, cell: {2/14: "-0.01"}, expect: error field.range 2 newGroupEarnings}
  newGroupEmployerContribution negative: {base: new group, cell: {2/15: "-0.01"}, expect: error field.range 2 newGroupEmployerContribution}
  newGroupMemberContribution negative: {base: new group, cell: {2/16: "-0.01"}, expect: error field.range 2 newGroupMemberContribution}
  secondEnrolmentEarnings negative: {base: two enrolments, cell: {2/19: "-0.01"}, expect: error field.range 2 secondEnrolmentEarnings}
  secondEnrolmentEmployerContribution negative: {base: two enrolments, cell: {2/20: "-0.01"}, expect: error field.range 2 secondEnrolmentEmployerContribution}
  secondEnrolmentMemberContribution negative: {base: two enrolments, cell: {2/21: "-0.01"}, expect: error field.range 2 secondEnrolmentMemberContribution}
  pensionableEarnings too fine: {cell: {2/5: "1.005"}, expect: error field.scale 2 pensionableEarnings}
  familyLeaveEarnings too fine: {base: family leave, cell: {2/6: "1.005"}, expect: error field.scale 2 familyLeaveEarnings}
  employerContribution too fine: {cell: {2/7: "1.005"}, expect: error field.scale 2 employerContribution}
  memberContribution too fine: {cell: {2/8: "1.005"}, expect: error field.scale 2 memberContribution}
  newGroupEarnings too fine: {base: new group, cell: {2/14: "1.005"}, expect: error field.scale 2 newGroupEarnings}
  newGroupEmployerContribution too fine: {base: new group, cell: {2/15: "1.005"}, expect: error field.scale 2 newGroupEmployerContribution}
  newGroupMemberContribution too fine: {base: new group, cell: {2/16: "1.005"}, expect: error field.scale 2 newGroupMemberContribution}
  secondEnrolmentEarnings too fine: {base: two enrolments, cell: {2/19: "1.005"}, expect: error field.scale 2 secondEnrolmentEarnings}
  secondEnrolmentEmployerContribution too fine: {base: two enrolments, cell: {2/20: "1.005"}, expect: error field.scale 2 secondEnrolmentEmployerContribution}
  secondEnrolmentMemberContribution too fine: {base: two enrolments, cell: {2/21: "1.005"}, expect: error field.scale 2 secondEnrolmentMemberContribution}
  no earnings: {cell: {2/5: "", 2/9: ["", 1, 8]}, expect: error nest.contributions.earnings 2 pensionableEarnings}
  both contributions zero: {cell: {2/7: [0, "0.00"], 2/8: "0.00"}, expect: error nest.contributions.zero-without-reason 2 reason}
  one contribution zero or absent: {cell: {2/7: ["0.00", ""], 2/8: "0.01"}, passes: [nest.contributions.zero-without-reason, nest.contributions.nothing-paid]}
  zeros in an exception: {base: exception, cell: {2/7: 0, 2/8: 0}, exempt: nest.contributions.zero-without-reason}
  no contribution at all: {cell: {2/7: ["", 0], 2/8: ""}, expect: warning nest.contributions.nothing-paid 2 reason}

  # Reasons 1 to 5 and 11
  unknown reason: {cell: {2/9: [0, 13]}, expect: error field.code 2 reason}
  old reasons: {cell: {2/9: [2, 4, 11]}, expect: warning nest.contributions.old-reason 2 reason}
  no further contributions: {cell: {2/7: ["", 0, 5], 2/8: ["", 0], 2/9: 1}, passes: nest.contributions.old-reason, exempt: nest.contributions.amounts-for-reason}
  family leave with zeros:
    {base: family leave, cell: {2/6: 0, 2/7: 0, 2/8: 0}, passes: [nest.contributions.family-leave-earnings, nest.contributions.needless-family-leave-earnings]}
  family leave without field 6: {base: family leave, cell: {2/6: ""}, expect: warning nest.contributions.family-leave-earnings 2 familyLeaveEarnings}
  field 6 without family leave: {base: family leave, cell: {2/9: ["", 1]}, expect: warning nest.contributions.needless-family-leave-earnings 2 familyLeaveEarnings}
  insufficient earnings: {cell: {2/5: ["", 0], 2/7: ["", 0], 2/8: "", 2/9: 5}, passes: [nest.contributions.paid-without-earnings, nest.contributions.earnings]}
  insufficient earnings yet paid: {cell: {2/9: 5}, expect: warning nest.contributions.paid-without-earnings 2 reason}

  # Reasons that need fields 7 and 8
  reason 3 without field 7: {base: family leave, cell: {2/7: ""}, expect: error nest.contributions.amounts-for-reason 2 employerContribution}
  reason 3 with both contributions: {base: family leave, passes: nest.contributions.amounts-for-reason}
  reason 6 without field 8: {base: new source, cell: {2/8: ""}, expect: error nest.contributions.amounts-for-reason 2 memberContribution}
  reason 7 without field 7: {base: new group, cell: {2/7: ""}, expect: error nest.contributions.amounts-for-reason 2 employerContribution}
  reason 8 without field 8: {cell: {2/8: "", 2/9: 8}, expect: error nest.contributions.amounts-for-reason 2 memberContribution}
  reason 10 without field 7: {base: two enrolments, cell: {2/7: ""}, expect: error nest.contributions.amounts-for-reason 2 employerContribution}
  reason 12 without field 8: {base: new source and group, cell: {2/8: ""}, expect: error nest.contributions.amounts-for-reason 2 memberContribution}

  # Changes of payment source and group
  change without a date: {base: new source and group, cell: {2/9: [6, 12], 2/10: ""}, expect: error nest.contributions.new-source 2 effectiveDate}
  change without a source: {base: new source and group, cell: {2/9: [6, 12], 2/13: ""}, expect: error nest.contributions.new-source 2 newPaymentSource}
  reason 7 without a group: {base: new group, cell: {2/11: ""}, expect: error nest.contributions.new-group 2 newGroup}
  reason 12 without a group: {base: new source and group, cell: {2/11: ""}, expect: error nest.contributions.new-group 2 newGroup}
  reason 7 without a date: {base: new group, cell: {2/12: ""}, expect: error nest.contributions.group-change-date 2 groupChangeDate}
  reason 7 with a group and date: {base: new group, passes: [nest.contributions.new-group, nest.contributions.group-change-date]}
  reason 8 needs no group or date: {cell: {2/9: 8}, exempt: [nest.contributions.new-group, nest.contributions.group-change-date]}
  source changes in time: {base: new source, cell: {2/10: [2026-11-02, 2026-12-01]}, passes: [nest.contributions.new-source, nest.contributions.effective-date, nest.contributions.paid-from-start]}
  source changes out of time: {base: new source and group, cell: {2/9: [6, 12], 2/10: [2026-10-31, 2026-12-02]}, expect: error nest.contributions.effective-date 2 effectiveDate}
  late change and no start date: {base: new source, cell: {1/10: "", 2/10: 2026-12-02}, expect: error nest.contributions.effective-date 2 effectiveDate}
  timely change and no start date: {base: new source, cell: {1/10: ""}, exempt: nest.contributions.effective-date}
  group changes in time: {base: new group, cell: {2/12: [2026-11-02, 2026-12-01]}, passes: nest.contributions.effective-date}
  group changes out of time: {base: new group, cell: {2/12: [2026-10-31, 2026-12-02]}, expect: error nest.contributions.effective-date 2 groupChangeDate}
  date ignored for other reasons: {cell: {2/9: 1, 2/10: 2020-01-01}, exempt: nest.contributions.effective-date}
  paid though the source changed at once: {base: new source, cell: {2/10: 2026-11-01}, expect: error nest.contributions.paid-from-start 2 effectiveDate}
  paid though the group changed at once: {base: new group, cell: {2/12: 2026-11-01}, expect: error nest.contributions.paid-from-start 2 groupChangeDate}
  unpaid change on the first day: {base: new source, cell: {2/7: 0, 2/8: 0, 2/10: 2026-11-01}, exempt: nest.contributions.paid-from-start}
  derived change of group: {base: new group, cell: {2/7: 0, 2/8: 0, 2/9: ""}, passes: [nest.contributions.incomplete-change, nest.contributions.zero-without-reason]}
  derived change of source: {base: new source, cell: {2/9: ""}, passes: nest.contributions.incomplete-change}
  derived change of source out of time: {base: new source, cell: {2/9: "", 2/10: 2026-12-02}, expect: warning nest.contributions.derived-date 2 effectiveDate}
  derived change of group out of time: {base: new group, cell: {2/9: "", 2/12: 2026-10-31}, expect: warning nest.contributions.derived-date 2 groupChangeDate}
  derived change on the last day: {base: new group, cell: {2/9: "", 2/12: 2026-12-01}, passes: nest.contributions.derived-date}
  group alone: {cell: {2/11: Managers}, expect: warning nest.contributions.incomplete-change 2 reason}
  source alone: {cell: {2/13: Second account}, expect: warning nest.contributions.incomplete-change 2 reason}
  amounts for both groups: {base: new group, cell: {2/9: [7, 8, ""], 2/14: 500, 2/15: 15, 2/16: 20}, exempt: nest.contributions.needless-new-group-amounts}
  field 14 for another reason: {cell: {2/9: 1, 2/14: 500}, expect: error nest.contributions.needless-new-group-amounts 2 reason}
  another reason without further amounts:
    {cell: {2/9: 1}, passes: [nest.contributions.needless-new-group-amounts, nest.contributions.needless-second-enrolment]}
  field 16 for another reason: {cell: {2/9: 1, 2/16: 20}, expect: error nest.contributions.needless-new-group-amounts 2 reason}

  # Opt-outs
  opt-out without amounts: {base: opt-out, cell: {2/5: "", 2/7: "", 2/8: "", 2/17: (9*20)}, passes: [nest.contributions.opt-out, nest.contributions.opt-out-amounts]}
  derived opt-out: {base: opt-out, cell: {2/9: ""}, passes: nest.contributions.opt-out}
  derived opt-out without amounts: {base: opt-out, cell: {2/5: "", 2/7: "", 2/8: "", 2/9: ""}, passes: [nest.contributions.earnings, nest.contributions.opt-out-amounts]}
  derived opt-out with a contribution: {base: opt-out, cell: {2/8: "0.01", 2/9: ""}, expect: warning nest.contributions.opt-out-amounts 2 reason}
  stray opt-out declaration: {cell: {2/18: Y}, expect: error nest.contributions.opt-out 2 optOutReference}
  opt-out without a reference: {base: opt-out, cell: {2/9: [9, ""], 2/17: ""}, expect: error nest.contributions.opt-out 2 optOutReference}
  opt-out not declared: {base: opt-out, cell: {2/9: [9, ""], 2/18: ""}, expect: error nest.contributions.opt-out 2 optOutInTime}
  opt-out declared late: {base: opt-out, cell: {2/18: N}, expect: error field.code 2 optOutInTime}
  opt-out reference too long: {base: opt-out, cell: {2/17: (9*21)}, expect: error field.length 2 optOutReference}
  opt-out with earnings: {base: opt-out, cell: {2/5: "0.01"}, expect: warning nest.contributions.opt-out-amounts 2 reason}
  opt-out with a contribution: {base: opt-out, cell: {2/5: ["", 0], 2/8: "0.01"}, expect: warning nest.contributions.opt-out-amounts 2 reason}

  # Second enrolments
  second enrolment of zeros: {base: two enrolments, cell: {2/9: [10, ""], 2/19: 0, 2/20: 0, 2/21: 0}, passes: nest.contributions.second-enrolment, exempt: nest.contributions.needless-second-enrolment}
  no secondEnrolmentEarnings: {base: two enrolments, cell: {2/9: [10, ""], 2/19: ""}, expect: error nest.contributions.second-enrolment 2 secondEnrolmentEarnings}
  no secondEnrolmentEmployerContribution: {base: two enrolments, cell: {2/9: [10, ""], 2/20: ""}, expect: error nest.contributions.second-enrolment 2 secondEnrolmentEmployerContribution}
  no secondEnrolmentMemberContribution: {base: two enrolments, cell: {2/9: [10, ""], 2/21: ""}, expect: error nest.contributions.second-enrolment 2 secondEnrolmentMemberContribution}
  derived second enrolment without earnings:
    {base: two enrolments, cell: {2/7: 0, 2/8: 0, 2/9: "", 2/19: ""}, expect: error nest.contributions.second-enrolment 2 secondEnrolmentEarnings}
  field 19 for another reason: {cell: {2/9: 1, 2/19: 500}, expect: error nest.contributions.needless-second-enrolment 2 reason}
  field 21 for another reason: {cell: {2/9: 1, 2/21: 20}, expect: error nest.contributions.needless-second-enrolment 2 reason}
