# What the files that NEST sends have in common.
include: [./_guide, ./_schedule]
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF, CR], innerQuotes: bare, shortRows: allowed, extraCells: allowed, zip: allowed}
severities: {file.encoding: warning}

assumptions:
  - NEST may add fields at the end of any row; they are skipped. A row may end early if the remaining fields are
    optional.
  - Text is as NEST holds it, so it is not limited to the characters of an upload.
notChecked:
  - The file's name.

types:
  forename: {type: text30, label: Forename, required: true}
  surname: {type: text30, label: Surname, required: true}
  nino: {label: NI number, sensitive: true, case: warn, check: uk.nino-shape}
  birthDate: {type: date, label: Date of birth, required: true, sensitive: true,
              check: {id: nest.returns.birth-date, require: value <= today, message: "{label} is in the future; check it with NEST"}}
  recentDate: {type: date, required: true}
  paymentSource: {type: text40, label: Payment source, required: true}
  group: {type: text40, label: Group, required: true}
  scheduleReference: {type: text30, label: Schedule reference number}
  amount: {type: money, required: true}
  optOutType: {codes: {AE: Automatic enrolment of an eligible jobholder, OPTIN: A jobholder who opts in}, case: ignore, required: true}

define:
  identifier:
    id: nest.returns.identifier
    require: has(nino) || has(alternativeId)
    message: The worker has neither an NI number nor an alternative identifier; download the file from NEST again
  # Says which schedule a payment was in.
  scheduleDates:
    - {name: earningsPeriodStartDate, label: Earning period start date, type: date}
    - {name: earningsPeriodEndDate, label: Earning period end date, type: date}
    - {name: paymentDueDate, label: Payment due date, type: date}
    - {name: generationDate, label: "${generationDate}", type: date}
    - {name: exceptionReason, label: "${exceptionReason}", codes: exceptionReason}
  scheduleDateRules:
    - id: nest.returns.schedule-dates
      when: >-
        !has(generationDate) && !has(exceptionReason)
        && (has(earningsPeriodStartDate) || has(earningsPeriodEndDate) || has(paymentDueDate))
      each: [earningsPeriodStartDate, earningsPeriodEndDate, paymentDueDate]
      require: has(value)
      message: "{label} is missing; a payment in a contribution schedule has one"
    - id: nest.returns.schedule-kind
      severity: warning
      require: >-
        (has(earningsPeriodStartDate) || has(earningsPeriodEndDate) || has(paymentDueDate))
        != (has(generationDate) || has(exceptionReason))
      message: The row should have either the dates of a contribution schedule, or the date and reason of an exception schedule

samples:
  by type:
    forename: {include: parts/samples#forename}
    surname: {include: parts/samples#surname}
    nino: {include: parts/samples#nino, chance: 0.9}
    birthDate: {include: parts/samples#birthDate}
    recentDate: {min: today - days(5), max: today}
    paymentSource: [Main account]
    group: [Monthly staff]
    scheduleReference: {pattern: "CS[0-9]{9}"}
    amount: {min: 25, max: 210}
  detail:
    earningsPeriodStartDate: {include: parts/samples#monthStart}
    earningsPeriodEndDate: {include: parts/samples#monthEnd}
    paymentDueDate: {value: earningsPeriodEndDate + days(22)}
    generationDate, exceptionReason: {chance: 0}
