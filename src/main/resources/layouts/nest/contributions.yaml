id: nest/contributions
title: NEST contribution or exception schedule
include: ./_nest

assumptions:
  - Reasons 2, 4 and 11 are no longer listed but still accepted, with a warning.
  - Reason 5 needs no amounts. Missing earnings beside an opt-out, and missing member earnings (field 6) during family
    leave, are warnings.
  - Fields 14 to 16 depend on how the groups are set up at NEST, so they are never required.
  - Without a reason, NEST derives one from the fields given. An incomplete opt-out or second enrolment is then an error,
    and an incomplete change of group or payment source, or one dated outside the period, a warning.
  - The header's payment source may use the characters of section 6.4. Those beyond letters, digits and single spaces,
    which its field allows, are a warning.
  - Only a contribution schedule (CS) whose header asks for the bulk update may have no details.
notChecked:
  - Whether the employer, schedule, payment source, groups and members exist, and whether the dates pick out one schedule.
  - Whether contributions match the group's rates, the exception reason suits each member's enrolment type, and an
    opt-out is in time and has the right reference.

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

checks:
  nest.contributions.source-characters:
    severity: warning
    pattern: "[A-Za-z0-9]+( [A-Za-z0-9]+)*"
    message: "{label} should hold only letters, digits and single spaces, but is {value}; see that it matches the name at NEST"

types:
  money: {type: decimal, scale: 2, maxLength: 15}
  rareMoney: {type: money, sample: {chance: 0}}

let:
  regular: header.processType == 'CS'

records:
  - name: header
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {CS: Contribution schedule, ES: Exception schedule}, required: true, sample: [CS]}
      - {name: earningsPeriodEndDate, label: Earnings period end date, type: date, sample: {include: parts/samples#monthEnd}}
      - {name: paymentSource, label: Payment source, start: 5, type: text40, required: true, check: nest.contributions.source-characters,
         sample: [Main account]}
      - {name: paymentDueDate, label: Payment due date, type: date, sample: {value: earningsPeriodEndDate + days(22)}}
      - {name: frequency, label: Frequency, codes: [Weekly, Tax Weekly, Fortnightly, Four Weekly, Monthly, Tax Monthly], sample: [Monthly]}
      - {name: exceptionReason, label: Reason for exception schedule, codes: exceptionReason, sample: {chance: 0}}
      - {name: generationDate, label: Generation date, type: date, sample: {chance: 0}}
      - {name: earningsPeriodStartDate, label: Earnings period start date, start: 10, type: date, sample: {include: parts/samples#monthStart}}
      - {name: bulkUpdate, label: Bulk update for insufficient earnings, type: boolean, codes: [Y, N], case: ignore,
         description: Whether members left out of the schedule had insufficient earnings, sample: {value: "false"}}
    rules:
      - id: nest.contributions.schedule-fields
        when: regular
        each: [earningsPeriodEndDate, frequency]
        require: has(value)
        message: "{label} is missing; a contribution schedule (CS) needs it"
      - id: nest.contributions.exception-fields
        when: "!regular"
        each: [exceptionReason, generationDate]
        require: has(value)
        message: "{label} is missing; an exception schedule (ES) needs it"
      - id: nest.contributions.exception-reason-in-schedule
        severity: warning
        when: regular
        require: "!has(exceptionReason)"
        message: "{label} is filled in, so NEST may take this for an exception schedule; empty it, or use process type ES"
      - id: nest.contributions.generation-date
        when: "!regular"
        require: generationDate <= today
        message: "{label} is {value}, which is in the future; use today's date, or that of the schedule being corrected"
      - id: nest.contributions.period-order
        when: regular
        require: earningsPeriodStartDate <= earningsPeriodEndDate
        message: "{label} is {value}, after the period's end on {earningsPeriodEndDate}; correct one of them"

  - name: detail
    occurs: 0..*
    let:
      paid: orElse(employerContribution, 0) + orElse(memberContribution, 0) > 0
      unexplained: regular && !has(reason)
      optOutGiven: has(optOutReference) || has(optOutInTime)
      secondEnrolmentGiven: has(secondEnrolmentEarnings) || has(secondEnrolmentEmployerContribution) || has(secondEnrolmentMemberContribution)
      nothingElse: "!has(newGroup) && !has(newPaymentSource) && !optOutGiven && !secondEnrolmentGiven"
    fields:
      - {is: D, identifies: true}
      - {name: surname, label: Surname, type: text30, description: Ignored by NEST, sample: {include: parts/samples#surname}}
      - {name: nino, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: pensionableEarnings, label: Pensionable earnings, start: 5, type: money,
         sample: {min: "reason == '5' ? 0 : 900", max: "reason == '5' ? 0 : 5200"}}
      - {name: familyLeaveEarnings, label: Member's earnings during family leave, type: money,
         description: The earnings behind the member's contribution under reason 3, sample: {min: 600, max: 900, when: reason == '3'}}
      - {name: employerContribution, label: Employer contribution, type: money, sample: {value: "round(pensionableEarnings * 0.03, 2)"}}
      - {name: memberContribution, label: Member contribution, type: money,
         sample: {value: "round(orElse(familyLeaveEarnings, pensionableEarnings) * 0.04, 2)"}}
      - {name: reason, label: Reason for partial or non-payment, codes: reason, sample: {values: [1, 3, 5, 6, 7], chance: 0.15}}
      - {name: effectiveDate, label: Effective date of partial or non-payment, start: 10, type: date,
         sample: {value: header.earningsPeriodEndDate + days(1), when: reason == '6'}}
      - {name: newGroup, label: New or second group name, type: text40, sample: {values: [Managers], when: reason == '7'}}
      - {name: groupChangeDate, label: Effective date of change of group, type: date,
         sample: {value: header.earningsPeriodEndDate + days(1), when: reason == '7'}}
      - {name: newPaymentSource, label: New payment source, type: text40, sample: {values: [Second account], when: reason == '6'}}
      - {name: newGroupEarnings, label: Pensionable earnings for the new group, type: rareMoney}
      - {name: newGroupEmployerContribution, label: Employer contribution for the new group, start: 15, type: rareMoney}
      - {name: newGroupMemberContribution, label: Member contribution for the new group, type: rareMoney}
      - {name: optOutReference, label: Opt-out reference number, maxLength: 20, sample: {chance: 0}}
      - {name: optOutInTime, label: Opt-out notice received in time, type: boolean, codes: [Y], case: ignore, sample: {chance: 0}}
      - {name: secondEnrolmentEarnings, label: Pensionable earnings for the second enrolment, type: rareMoney}
      - {name: secondEnrolmentEmployerContribution, label: Employer contribution for the second enrolment, start: 20, type: rareMoney}
      - {name: secondEnrolmentMemberContribution, label: Member contribution for the second enrolment, type: rareMoney}
    rules:
      - id: nest.contributions.identifier
        require: has(nino) || has(alternativeId)
        message: The member cannot be identified; give an NI number or an alternative unique identifier
      - id: nest.contributions.duplicate-nino
        severity: warning
        unique: nino
        message: NI number is the same as on line {firstLine}; if two members share it, give only their alternative identifiers
      - id: nest.contributions.earnings
        when: regular && !(reason in ['5', '9'])
        require: has(pensionableEarnings)
        message: "{label} is missing; give the amount, even if it is 0.00"
      - id: nest.contributions.zero-without-reason
        when: unexplained && nothingElse
        require: "!(employerContribution == 0 && memberContribution == 0)"
        at: reason
        message: Both contributions are zero, so a reason is needed, such as 5 for insufficient earnings
      - id: nest.contributions.nothing-paid
        severity: warning
        when: unexplained && nothingElse
        require: paid
        at: reason
        message: No contribution and no reason is given; fill in the amounts, or say why there are none
      - id: nest.contributions.old-reason
        severity: warning
        require: "!(reason in ['2', '4', '11'])"
        message: Reason {reason} is an old code that NEST still accepts; use a current one
      - id: nest.contributions.amounts-for-reason
        when: regular && reason in ['3', '6', '7', '8', '10', '12']
        each: [employerContribution, memberContribution]
        require: has(value)
        message: "{label} is missing; reason {reason} needs it, even if it is 0.00"
      - id: nest.contributions.family-leave-earnings
        severity: warning
        when: regular && reason == '3'
        require: has(familyLeaveEarnings)
        message: "{label} is missing; give the earnings on which the member's contribution is based"
      - id: nest.contributions.needless-family-leave-earnings
        severity: warning
        when: regular && reason != '3'
        require: "!has(familyLeaveEarnings)"
        message: "{label} should be given only with reason 3"
      - id: nest.contributions.paid-without-earnings
        severity: warning
        when: regular && reason == '5'
        require: "!paid"
        at: reason
        message: Reason 5 means that no contribution is due, yet one is given; remove one or the other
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
      - {include: "#inPeriod", with: {field: effectiveDate, reasons: "['6', '12']"}}
      - {include: "#inPeriod", with: {field: groupChangeDate, reasons: "['7']"}}
      - {include: "#afterStart", with: {field: effectiveDate, reasons: "['6', '12']"}}
      - {include: "#afterStart", with: {field: groupChangeDate, reasons: "['7']"}}
      - {include: "#derivedInPeriod", with: {field: effectiveDate, change: newPaymentSource}}
      - {include: "#derivedInPeriod", with: {field: groupChangeDate, change: newGroup}}
      - id: nest.contributions.incomplete-change
        severity: warning
        when: unexplained
        require: "has(newPaymentSource) ? has(effectiveDate) : !has(newGroup) || has(groupChangeDate)"
        at: reason
        message: A new group or payment source is given without a reason or an effective date; add both
      - id: nest.contributions.needless-new-group-amounts
        when: regular && has(reason) && !(reason in ['7', '8'])
        require: "!has(newGroupEarnings) && !has(newGroupEmployerContribution) && !has(newGroupMemberContribution)"
        at: reason
        message: Amounts for a new group go only with reason 7 or 8, but the reason is {reason}; remove them
      - id: nest.contributions.opt-out
        when: regular && (reason == '9' || (!has(reason) && optOutGiven))
        each: [optOutReference, optOutInTime]
        require: has(value)
        message: "{label} is missing; an opt-out (reason 9) needs the notice's reference and a Y to confirm that it came in time"
      - id: nest.contributions.opt-out-amounts
        severity: warning
        when: regular && reason == '9'
        require: orElse(pensionableEarnings, 0) == 0 && !paid
        at: reason
        message: Earnings and contributions should be 0.00 for a member who has opted out
      - id: nest.contributions.second-enrolment
        when: regular && (reason == '10' || (!has(reason) && secondEnrolmentGiven))
        each: [secondEnrolmentEarnings, secondEnrolmentEmployerContribution, secondEnrolmentMemberContribution]
        require: has(value)
        message: "{label} is missing; a second enrolment (reason 10) needs its earnings and both contributions"
      - id: nest.contributions.needless-second-enrolment
        when: regular && has(reason) && reason != '10'
        require: "!secondEnrolmentGiven"
        at: reason
        message: Amounts for a second enrolment go only with reason 10, but the reason is {reason}; remove them

  - {include: ./_nest#trailer, with: {version: 4}}

rules:
  - id: nest.contributions.no-members
    require: count(detail) > 0 || (regular && header.bulkUpdate)
    at: trailer.recordCount
    message: The schedule has no members; add a D record for each
  - id: nest.file-name-characters
    severity: warning
    require: "!matches(file.name, '.*[\\\\/:*?\"<>+-].*')"
    message: 'The name of a schedule may not hold \ / : * ? " < > + or -; rename it'

define:
  inPeriod:
    id: nest.contributions.effective-date
    when: regular && reason in ${reasons}
    require: ${field} >= header.earningsPeriodStartDate && ${field} <= header.earningsPeriodEndDate + days(1)
    message: "{label} is {value}, but must lie between the period's start and {header.earningsPeriodEndDate + days(1)}, the day after its end"
  derivedInPeriod:
    id: nest.contributions.derived-date
    severity: warning
    when: unexplained && has(${change})
    require: ${field} >= header.earningsPeriodStartDate && ${field} <= header.earningsPeriodEndDate + days(1)
    message: "{label} is {value}, but should lie between the period's start and {header.earningsPeriodEndDate + days(1)}, the day after its end"
  afterStart:
    id: nest.contributions.paid-from-start
    when: regular && reason in ${reasons} && has(${field}) && paid
    require: ${field} != header.earningsPeriodStartDate
    message: "{label} is the first day of the period, so no contribution can be paid here; use a later date or pay nothing"
