id: nest/contributions
title: NEST contribution or exception schedule
include: [./_nest, ./_schedule]
detect:
  content: '\A(?!(?s:.*?)^D,\d+,(?i:Source record))(?s:.*?)(?i:^H,[^,\n]*,[CE]S\b|^H,EMP\d+,(?![CE]P,)[^,\n]*,\d+[-/]\d+[-/]\d+,)'
  name: '(?!.*_error(\.csv|\.zip)+$).*'

assumptions:
  - Reasons 2, 4 and 11 are no longer listed but still accepted, with a warning.
  - Reason 5 and an opt-out need no amounts. Missing member earnings (field 6) during family leave are a warning.
  - Fields 14 to 16 depend on how the groups are set up at NEST, so they are never required.
  - Without a reason, NEST derives one from the fields given. An incomplete opt-out or second enrolment is then an
    error, and an incomplete change of group or payment source, or one dated outside the period, is a warning.
  - The header's payment source may use the characters of section 6.4. Its field's description allows only letters,
    digits and single spaces, so any others are a warning.
  - Only a contribution schedule (CS) whose header asks for the bulk update may have no details.
notChecked:
  - Whether the employer, schedule, payment source, groups and members exist, and whether the dates identify one
    schedule.
  - Whether contributions match the group's rates, the exception reason suits each member's enrolment type, and an
    opt-out is in time and has the right reference.
  - Whether an effective date is on or before the period's first day, if the header does not give that day.

checks:
  nest.contributions.source-characters:
    severity: warning
    pattern: "[A-Za-z0-9]+( [A-Za-z0-9]+)*"
    message: "{label} should hold only letters, digits and single spaces, but is {value}; check that it matches the name at NEST"

types:
  scheduleSource: {type: text40, check: nest.contributions.source-characters}

let:
  regular: header.processType == 'CS'

records:
  - name: header
    ref: section 3.2.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {CS: Contribution schedule, ES: Exception schedule}, required: true}
      - {include: ./_schedule#identity}
      - {include: ./_schedule#bulkUpdate}
    rules:
      - {include: ./_schedule#identityRules}
      - id: nest.contributions.exception-reason-in-schedule
        severity: warning
        when: regular
        require: "!has(exceptionReason)"
        message: "{label} is filled in, so NEST may treat this as an exception schedule; clear it, or use process type ES"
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
    ref: section 3.2.2
    let: {include: ./_schedule#memberTerms}
    fields:
      - {is: D, identifies: true}
      - {name: surname, label: Surname, type: text30, description: Ignored by NEST}
      - {include: ./_schedule#member}
    rules:
      - {include: ./_schedule#identifier}
      - id: nest.contributions.duplicate-nino
        severity: warning
        unique: nino
        message: NI number is the same as on line {firstLine}; if two members share it, give only their alternative identifiers
      - id: nest.contributions.duplicate-identifier
        severity: warning
        when: "!has(nino)"
        unique: alternativeId
        message: "{label} is the same as on line {firstLine}, and neither row has an NI number; each member should have their own"
      - {include: ./_schedule#amountRules}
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
      - {include: ./_schedule#changeRules}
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
        message: Amounts for a new group are allowed only with reason 7 or 8, but the reason is {reason}; remove them
      - {include: ./_schedule#optOutRule}
      - id: nest.contributions.opt-out-amounts
        severity: warning
        when: regular && optingOut && has(optOutReference) && optOutInTime
        require: orElse(pensionableEarnings, 0) == 0 && !paid
        at: reason
        message: Earnings and contributions should be 0.00 for a member who has opted out
      - {include: ./_schedule#secondEnrolmentRule}
      - id: nest.contributions.needless-second-enrolment
        when: regular && has(reason) && reason != '10'
        require: "!secondEnrolmentGiven"
        at: reason
        message: Amounts for a second enrolment are allowed only with reason 10, but the reason is {reason}; remove them

  - {include: ./_nest#trailer, with: {version: 4}, ref: section 3.2.3}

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
    message: "{label} is {value}, but must be between the period's start and {header.earningsPeriodEndDate + days(1)}, the day after its end"
  derivedInPeriod:
    id: nest.contributions.derived-date
    severity: warning
    when: unexplained && has(${change})
    require: ${field} >= header.earningsPeriodStartDate && ${field} <= header.earningsPeriodEndDate + days(1)
    message: "{label} is {value}, but should be between the period's start and {header.earningsPeriodEndDate + days(1)}, the day after its end"
  afterStart:
    id: nest.contributions.paid-from-start
    when: regular && reason in ${reasons} && has(${field}) && paid
    require: ${field} != header.earningsPeriodStartDate
    message: "{label} is the first day of the period, so no contribution can be paid here; use a later date or pay nothing"

samples:
  header:
    processType: [CS]
  detail:
    include: ./_schedule#memberSamples
    surname: {include: parts/samples#surname}
