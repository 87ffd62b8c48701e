# What the files collected by secure file transfer have in common.
include: ./_received

types:
  count: {type: integer, maxLength: 10, required: true}
  recordCount: {label: Total number of member records, type: count, computed: count(detail), description: The number of D records}
  errorMessage: {label: Error message, maxLength: 500, spaces: trim, required: true, restOfLine: true}
  echo: {verbatim: true}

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

samples:
  detail:
    sequence: [1]
    sourceRecord: {value: "'Source record ' + text(index() + 1)"}
    message: [The NI number is not in a valid format]
