# What the files collected by secure file transfer have in common.
include: ./_received

types:
  count: {type: integer, maxLength: 10, required: true}
  recordCount: {label: Total number of member records, type: count, computed: count(detail), description: The number of D records}
  errorMessage: {label: Error message, maxLength: 500, spaces: trim, required: true, restOfLine: true}
  echo: {verbatim: true}
  # Not used here, but kept for users' layouts that name it.
  rareEcho: {type: echo, sample: {chance: 0}}

define:
  scheduleRules:
    - {include: ./_schedule#identityRules}
    - id: nest.returns.other-schedule
      severity: warning
      require: >-
        regular ? !has(exceptionReason) && !has(generationDate)
        : !has(earningsPeriodEndDate) && !has(paymentDueDate) && !has(frequency) && !has(earningsPeriodStartDate)
      at: processType
      message: "{label} is {value}, but the header has fields of the other kind of schedule, which should be empty"
  dueDateRule:
    id: nest.returns.due-date
    when: regular
    require: has(paymentDueDate)
    message: "{label} is missing; a contribution schedule has one"

  error:
    name: detail
    occurs: 1..*
    fields:
      - {is: D, identifies: true}
      - {name: sequence, label: Sequence number for particular error record, type: count, min: 1,
         description: Numbers the errors of one submitted record}
      - {name: sourceRecord, label: Record number from submitted file, type: text30, required: true,
         description: Source record and a number; the header is number 1,
         check: {id: nest.returns.source-record, severity: warning, pattern: "[Ss]ource [Rr]ecord [0-9]+",
                 message: "{label} should be like Source record 2, but is {value}"}}
      - {name: message, type: errorMessage}
  # Not used here, but kept for users' layouts that name them.
  headerStart:
    - {is: H, identifies: true}
    - {name: employerReference, type: employerReference}
    - {name: processType, label: Process type, codes: "${codes}", required: true, sample: ["${usual}"]}
  enrolmentHeader:
    name: header
    fields: [{include: "#headerStart", with: {codes: {ME: Enrolment}, usual: ME}}]
  scheduleHeader:
    name: header
    fields:
      - {include: "#headerStart", with: {codes: {CS: Contribution schedule, ES: Exception schedule}, usual: CS}}
      - {include: ./_schedule#identity}
    rules: [{include: "#scheduleRules"}]
  paymentHeaderStart:
    - {include: "#headerStart", with: {codes: {CP: Payment of a contribution schedule, EP: Payment of an exception schedule}, usual: CP}}
    - {include: ./_schedule#identity}
  worker:
    - {is: D, identifies: true}
    - {name: forename, type: forename}
    - {name: surname, type: surname}
    - {name: nino, type: nino}
    - {name: alternativeId, type: alternativeId}
    - {name: birthDate, type: birthDate}
  trailerStart:
    - {is: T, identifies: true}
    - {name: recordCount, label: Total number of member records, type: count, computed: count(detail), description: The number of D records}
  trailer:
    name: trailer
    fields: [{include: "#trailerStart"}]
  emptyTrailer:
    name: trailer
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, label: Total number of member records, type: count, computed: "0", description: This file has no D records}

samples:
  detail:
    sequence: [1]
    sourceRecord: {value: "'Source record ' + text(index() + 1)"}
    message: [The NI number is not in a valid format]
