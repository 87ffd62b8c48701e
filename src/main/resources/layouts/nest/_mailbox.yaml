# What the files that come with a secure message have in common.
include: ./_received
status: provisional

assumptions:
  - The guide does not say whether there is a heading row. A file is read with or without one, however it is worded, and
    written with one. A row with more cells than the heading row is an error.
  - Any amount may have a pound sign in front. A file in Windows-1252 is read, with a warning.
  - The guide gives no lengths for these files, so names and references may have up to 255 characters.

types:
  # These lift the limits that the other files put on names and references.
  text30: {maxLength: 255}
  text40: {maxLength: 255}
  refund: {type: decimal, scale: 2, required: true, ignoredPrefix: £}
  poundRefund: {type: decimal, scale: 2, required: true, prefix: £}
  total: {type: decimal, scale: 2, ignoredPrefix: £}
  enrolmentWords:
    label: Type of enrolment
    codes: [Auto enrolment, Opt-in, Without qualifying earnings, Voluntary, Others]
    aliases: {AE: Auto enrolment, OPTIN: Opt-in, WWQE: Without qualifying earnings}
    case: ignore
    required: true
  refundReason: {label: Refund reason, spaces: trim, required: true}

define:
  reasonRule:
    id: nest.mailbox.refund-reason
    severity: warning
    require: matches(lower(reason), '${pattern}')
    message: "{label} is {value}, which the guide does not list for this file; check that you chose the right layout"

  # A refund of what one schedule paid for one member. Needs a pattern for its reasons.
  scheduleRefund:
    name: detail
    occurs: 1..*
    fields:
      - {name: forename, label: Member first name, type: forename}
      - {name: surname, label: Member last name, type: surname}
      - {name: nino, label: NI number (if provided), type: nino}
      - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: enrolmentType, start: 6, type: enrolmentWords}
      - {name: reason, type: refundReason}
      - {name: paymentSource, type: paymentSource}
      - {name: group, type: group}
      - {name: scheduleReference, label: Contribution schedule reference, start: 10, type: scheduleReference}
      - {name: exceptionScheduleReference, label: Exception schedule reference, type: text30}
      - {include: ./_received#scheduleDates,
         with: {generationDate: Exception schedule generation date, exceptionReason: Exception schedule reason}}
      - {name: employerRefund, label: Employer refund amount, start: 17, type: poundRefund}
      - {name: memberRefund, label: Member refund amount, type: poundRefund}
    rules:
      - {include: ./_received#identifier, severity: warning}
      - {include: "#reasonRule", with: {pattern: "${pattern}"}}
      - id: nest.mailbox.schedule-kind
        severity: warning
        require: >-
          (has(scheduleReference) || has(earningsPeriodStartDate) || has(earningsPeriodEndDate) || has(paymentDueDate))
          != (has(exceptionScheduleReference) || has(generationDate) || has(exceptionReason))
        message: The row should describe either a contribution schedule or an exception schedule

  # Needs the labels of the first two totals.
  totals:
    name: totals
    label: totals row
    occurs: 0..1
    summary: true
    fields:
      - {name: employerTotal, label: "${employer}", type: total, computed: "sum(detail, employerRefund)"}
      - {name: memberTotal, label: "${member}", type: total, computed: "sum(detail, memberRefund)"}
      - {name: grandTotal, label: Total refund amount, type: total, computed: employerTotal + memberTotal}
  totalsAssumption: >-
    The guide does not say where the totals appear. They are read from an optional last row, in any columns and with or
    without a label. They are written in the first three cells of that row.
  # Not used here, but kept for users' layouts that name them.
  headings: {headings: detail, optional: true, spelling: any}
  worker:
    - {name: forename, label: "${person} first name", type: forename}
    - {name: surname, label: "${person} last name", type: surname}
    - {name: nino, label: NI number (if provided), type: nino}
    - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
    - {name: birthDate, type: birthDate}

samples:
  by type:
    refund, poundRefund: {min: 25, max: 210}
    enrolmentWords: [Auto enrolment, Auto enrolment, Opt-in]
  detail:
    exceptionScheduleReference: {chance: 0}
