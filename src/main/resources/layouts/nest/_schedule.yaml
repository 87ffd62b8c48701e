# What a contribution schedule shares with the files that NEST sends about it.
codes:
  exceptionReason:
    1: Shortfall last tax year without opt-out rights
    2: Shortfall this tax year without opt-out rights
    3: Unscheduled payment last tax year without opt-out rights
    4: Unscheduled minimum payment this tax year without opt-out rights
    5: Unscheduled excess payment this tax year without opt-out rights
    6: Shortfall last tax year with opt-out rights
    7: Shortfall this tax year with opt-out rights
    8: Unscheduled payment last tax year with opt-out rights
    9: Unscheduled minimum payment this tax year with opt-out rights
    10: Unscheduled excess payment this tax year with opt-out rights
    11: Insolvency payment this tax year without opt-out rights
    12: Insolvency payment last tax year without opt-out rights
    13: NI Fund payment this tax year without opt-out rights
    14: NI Fund payment last tax year without opt-out rights
    15: Insolvency payment this tax year with opt-out rights
    16: Insolvency payment last tax year with opt-out rights
    17: NI Fund payment this tax year with opt-out rights
    18: NI Fund payment last tax year with opt-out rights
  reason:
    1: No further contributions
    2: "Temporarily absent: an old code"
    3: Family leave
    4: "Old code 4: now part of 1"
    5: Insufficient earnings
    6: New payment source
    7: Change of group
    8: "Group already changed: pay for both groups"
    9: Opted out
    10: More than one enrolment
    11: "Old code 11: now part of 1"
    12: New payment source and group

types:
  text20: {maxLength: 20}
  scheduleSource: {type: text40}
  # Not used here, but kept for users' layouts that name it.
  rareMoney: {type: money, sample: {chance: 0}}

# The rules need the term "regular": whether this is a contribution schedule rather than an exception schedule.
define:
  # Fields 4 to 10 of a header, which say which schedule is meant.
  identity:
    - {name: earningsPeriodEndDate, label: Earnings period end date, type: date}
    - {name: paymentSource, label: Payment source, start: 5, type: scheduleSource, required: true}
    - {name: paymentDueDate, label: Payment due date, type: date}
    - {name: frequency, label: Frequency, codes: [Weekly, Tax Weekly, Fortnightly, Four Weekly, Monthly, Tax Monthly]}
    - {name: exceptionReason, label: Reason for exception schedule, codes: exceptionReason}
    - {name: generationDate, label: Generation date, type: date}
    - {name: earningsPeriodStartDate, label: Earnings period start date, start: 10, type: date}
  identityRules:
    - id: nest.contributions.schedule-fields
      when: regular
      each: [earningsPeriodEndDate, frequency]
      require: has(value)
      message: "{label} is missing; a contribution schedule needs it"
    - id: nest.contributions.exception-fields
      when: "!regular"
      each: [exceptionReason, generationDate]
      require: has(value)
      message: "{label} is missing; an exception schedule needs it"
  bulkUpdate:
    - {name: bulkUpdate, label: Bulk update for insufficient earnings, type: boolean, codes: [Y, N], case: ignore,
       description: Whether members left out of the schedule had insufficient earnings}

  # Fields 3 to 21 of a detail.
  member:
    - {name: nino, type: nino}
    - {name: alternativeId, type: alternativeId}
    - {name: pensionableEarnings, label: Pensionable earnings, start: 5, type: money}
    - {name: familyLeaveEarnings, label: Member's earnings during family leave, type: money,
       description: The earnings behind the member's contribution under reason 3}
    - {name: employerContribution, label: Employer contribution, type: money}
    - {name: memberContribution, label: Member contribution, type: money}
    - {name: reason, label: Reason for partial or non-payment, codes: reason}
    - {name: effectiveDate, label: Effective date of partial or non-payment, start: 10, type: date}
    - {name: newGroup, label: New or second group name, type: text40}
    - {name: groupChangeDate, label: Effective date of change of group, type: date}
    - {name: newPaymentSource, label: New payment source, type: text40}
    - {name: newGroupEarnings, label: Pensionable earnings for the new group, type: money}
    - {name: newGroupEmployerContribution, label: Employer contribution for the new group, start: 15, type: money}
    - {name: newGroupMemberContribution, label: Member contribution for the new group, type: money}
    - {name: optOutReference, label: Opt-out reference number, type: text20}
    - {name: optOutInTime, label: Opt-out notice received in time, type: boolean, codes: [Y], case: ignore}
    - {name: secondEnrolmentEarnings, label: Pensionable earnings for the second enrolment, type: money}
    - {name: secondEnrolmentEmployerContribution, label: Employer contribution for the second enrolment, start: 20, type: money}
    - {name: secondEnrolmentMemberContribution, label: Member contribution for the second enrolment, type: money}
  memberTerms:
    paid: orElse(employerContribution, 0) + orElse(memberContribution, 0) > 0
    unexplained: regular && !has(reason)
    optOutGiven: has(optOutReference) || has(optOutInTime)
    optingOut: reason == '9' || (!has(reason) && optOutGiven)
    secondEnrolmentGiven: has(secondEnrolmentEarnings) || has(secondEnrolmentEmployerContribution) || has(secondEnrolmentMemberContribution)
    nothingElse: "!has(newGroup) && !has(newPaymentSource) && !optOutGiven && !secondEnrolmentGiven"
  identifier:
    - id: nest.contributions.identifier
      require: has(nino) || has(alternativeId)
      message: The member cannot be identified; give an NI number or an alternative unique identifier
  amountRules:
    - id: nest.contributions.earnings
      when: regular && reason != '5' && !optingOut
      require: has(pensionableEarnings)
      message: "{label} is missing; give the amount, even if it is 0.00"
    - id: nest.contributions.zero-without-reason
      when: unexplained && nothingElse
      require: "!(employerContribution == 0 && memberContribution == 0)"
      at: reason
      message: Both contributions are zero, so a reason is needed, such as 5 for insufficient earnings
  changeRules:
    - id: nest.contributions.new-source
      when: regular && reason in ['6', '12']
      each: [effectiveDate, newPaymentSource]
      require: has(value)
      message: "{label} is missing; reason {reason} needs it"
    - id: nest.contributions.new-group
      when: regular && reason in ['7', '12']
      require: has(newGroup)
      message: "{label} is missing; reason {reason} needs it"
    - id: nest.contributions.group-change-date
      when: regular && reason == '7'
      require: has(groupChangeDate)
      message: "{label} is missing; reason 7 needs it"
  optOutRule:
    - id: nest.contributions.opt-out
      when: regular && optingOut
      each: [optOutReference, optOutInTime]
      require: has(value)
      message: "{label} is missing; an opt-out (reason 9) needs the notice's reference and a Y to confirm that it came in time"
  secondEnrolmentRule:
    - id: nest.contributions.second-enrolment
      when: regular && (reason == '10' || (!has(reason) && secondEnrolmentGiven))
      each: [secondEnrolmentEarnings, secondEnrolmentEmployerContribution, secondEnrolmentMemberContribution]
      require: has(value)
      message: "{label} is missing; a second enrolment (reason 10) needs its earnings and both contributions"

  # Not in the samples below, because the file of rejected rows has text fields of the same names.
  memberSamples:
    pensionableEarnings: {min: "reason == '5' ? 0 : 900", max: "reason == '5' ? 0 : 5200"}
    familyLeaveEarnings: {min: 600, max: 900, when: reason == '3'}
    employerContribution: {value: "round(pensionableEarnings * 0.03, 2)"}
    memberContribution: {value: "round(orElse(familyLeaveEarnings, pensionableEarnings) * 0.04, 2)"}
    reason: {values: [1, 3, 5, 6, 7], chance: 0.15}
    effectiveDate: {value: header.earningsPeriodEndDate + days(1), when: reason == '6'}
    newGroup: {values: [Managers], when: reason == '7'}
    groupChangeDate: {value: header.earningsPeriodEndDate + days(1), when: reason == '7'}
    newPaymentSource: {values: [Second account], when: reason == '6'}
    newGroupEarnings, newGroupEmployerContribution, newGroupMemberContribution, optOutReference: {chance: 0}
    optOutInTime, secondEnrolmentEarnings, secondEnrolmentEmployerContribution: {chance: 0}
    secondEnrolmentMemberContribution: {chance: 0}

samples:
  header:
    earningsPeriodEndDate: {include: parts/samples#monthEnd}
    paymentSource: [Main account]
    paymentDueDate: {value: earningsPeriodEndDate + days(22)}
    frequency: [Monthly]
    earningsPeriodStartDate: {include: parts/samples#monthStart}
    bulkUpdate: {value: "false"}
    exceptionReason, generationDate: {chance: 0}
