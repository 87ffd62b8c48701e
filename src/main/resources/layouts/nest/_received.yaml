# What the files that NEST sends have in common.
include: [./_guide, ./_schedule]
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF, CR], innerQuotes: bare, shortRows: allowed, extraCells: allowed, zip: allowed}
severities: {file.encoding: warning}

assumptions:
  - NEST may add fields at the end of any row; they are passed over. A row may end early if nothing required is lost.
  - Text is as NEST holds it, so it is not limited to the characters of an upload.
notChecked:
  - The file's name.

types:
  forename: {type: text30, label: Forename, required: true, sample: {include: parts/samples#forename}}
  surname: {type: text30, label: Surname, required: true, sample: {include: parts/samples#surname}}
  nino: {label: NI number, sensitive: true, case: warn, check: uk.nino-shape, sample: {include: parts/samples#nino, chance: 0.9}}
  birthDate: {type: date, label: Date of birth, required: true, sensitive: true, sample: {include: parts/samples#birthDate},
              check: {id: nest.returns.birth-date, require: value <= today, message: "{label} is in the future; check it with NEST"}}
  recentDate: {type: date, required: true, sample: {min: today - days(5), max: today}}
  paymentSource: {type: text40, label: Payment source, required: true, sample: [Main account]}
  group: {type: text40, label: Group, required: true, sample: [Monthly staff]}
  scheduleReference: {type: text30, label: Schedule reference number, sample: {pattern: "CS[0-9]{9}"}}
  amount: {type: money, required: true, sample: {min: 25, max: 210}}
  optOutType: {codes: {AE: Automatic enrolment of an eligible jobholder, OPTIN: A jobholder who opts in}, case: ignore, required: true}

define:
  identifier:
    id: nest.returns.identifier
    require: has(nino) || has(alternativeId)
    message: The worker has neither an NI number nor an alternative identifier; fetch the file from NEST again
  # Says which schedule a payment was in.
  scheduleDates:
    - {name: earningsPeriodStartDate, label: Earning period start date, type: date, sample: {include: parts/samples#monthStart}}
    - {name: earningsPeriodEndDate, label: Earning period end date, type: date, sample: {include: parts/samples#monthEnd}}
    - {name: paymentDueDate, label: Payment due date, type: date, sample: {value: earningsPeriodEndDate + days(22)}}
    - {name: generationDate, label: "${generationDate}", type: date, sample: {chance: 0}}
    - {name: exceptionReason, label: "${exceptionReason}", codes: exceptionReason, sample: {chance: 0}}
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
