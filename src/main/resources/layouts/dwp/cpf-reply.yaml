id: dwp/cpf-reply
title: Combined Pension Forecast bulk reply
include: ./_cpf
detect:
  content: '\A\s*0{9}[0-9]{20}PFS( |$)'
  name: '.*FIL0005.*'

assumptions:
  - A reply repeats the request, including its errors. The NI number, names, date of birth and sex are therefore
    required and checked only in a successful forecast. Elsewhere an invalid date of birth or sex is a warning and is
    read as empty. A sex in lower case is always a warning, and a date of birth after today is always an error.
  - A zero amount may come with or without its decimal point, and the last filler of a detail may hold any printable
    text.
  - The periodicity is 0 when there is no forecast. Another periodicity, or an amount, in a refused request is a
    warning.
  - The guide does not say that a total is the basic plus the additional pension, or that the trailer repeats the
    header's date and time, so a difference is a warning.
  - A follow-up file keeps the sequence numbers of the request, so they increase but may have gaps.
  - In reconciling, status 07 leaves a request unanswered until the follow-up file settles it. So does silence, because
    section 7 gives every request a record in the primary reply.
notChecked:
  - Whether the records agree with the request file, which reconcile checks.

types:
  pension: {type: decimal, scale: 2, width: 9, required: true, aliases: {"000000000": "000000.00"}}

codes:
  status:
    "00": "Successful: pass the forecast on to the member"
    "01": "Data unavailable: the member should ask the Retirement Pension Forecast Team for the reason and a full forecast"
    "02": "Non-match: the person could not be traced; check their details with them"
    "03": "Overage: the member is within 4 months and 4 days of State Pension age, and the actual pension is being worked out"
    "04": "Unable to process: DWP's system failed on this record; the member should ask the forecast team"
    "05": "Unable to calculate: the member's record is outside the rules for a forecast; the member should ask the forecast team"
    "06": "Date of death held: issue no forecast, and follow your procedure for a member's death"
    "07": "Not yet processed: wait for the follow-up file, or refer the member to the forecast team"
    "08": "Over State Pension age: the member should contact the forecast team"
  periodicity: {0: No forecast, 2: Weekly, 4: Four-weekly, 5: Monthly, 6: Quarterly, 7: Annually}

records:
  - name: header
    ref: section 7, figure 9
    fields:
      - {is: "000000000", identifies: true}
      - {name: fileSequence, start: 10, type: fileSequence, min: 1}
      - {name: creationDate, label: Creation date, start: 16, type: day}
      - {name: creationTime, label: Creation time, start: 24, type: clock}
      - {is: PFS, label: Originating system, start: 30, width: 14}
      - {name: destinationSystem, label: Destination system, start: 44, width: 14, required: true,
         description: The provider reference number from DWP}
      - {name: replyType, label: Reply file type, start: 58, width: 1, codes: {0: Primary, 1: Follow-up}, required: true}
      - {filler: blank, start: 59, width: 326}

  - name: detail
    occurs: 1..999999998
    ref: section 7, figure 10
    let:
      forecast: status == '00'
    fields:
      - {name: sequence, label: Reply sequence number, type: counter, min: 1, max: 999999998, required: true, defaultFrom: index()}
      - {name: nino, label: NI number, start: 10, width: 9, sensitive: true}
      - {name: surname, label: Surname, start: 19, width: 35}
      - {name: forenames, label: Forenames, start: 54, width: 70}
      - {name: birthDate, label: Date of birth, start: 124, type: day, required: false, lenient: true, sensitive: true}
      - {name: sex, label: Sex, start: 132, width: 1, codes: sex, case: warn, lenient: true}
      - {name: reserved, label: Reserved, start: 133, width: 99, description: The sender's own reference from the request}
      - {name: pensionAgeYears, label: State Pension age (years), start: 232, width: 2, type: integer, required: true}
      - {name: pensionAgeMonths, label: State Pension age (months), start: 234, width: 2, type: integer, min: 0, max: 11, required: true}
      - {name: status, label: Forecast status, start: 236, width: 2, codes: status, required: true}
      - {name: periodicity, label: Preferred periodicity, start: 238, width: 1, codes: periodicity, required: true}
      - {is: "0", label: Filler, start: 239}
      - {name: currentTotal, label: Current total entitlement, start: 240, type: pension}
      - {name: currentBasic, label: Current basic State Pension, start: 249, type: pension}
      - {name: currentAdditional, label: Current additional State Pension, start: 258, type: pension}
      - {name: projectedTotal, label: Projected total entitlement, start: 267, type: pension}
      - {name: projectedBasic, label: Projected basic State Pension, start: 276, type: pension}
      - {name: projectedAdditional, label: Projected additional State Pension, start: 285, type: pension}
      - {filler: any, start: 294, width: 91, pad: "0"}
    rules:
      - id: cpf.reply.sequence
        when: header.replyType == '0'
        require: sequence == index() || sequence == orElse(previous(sequence), 0) + 1
        message: Reply sequence number is {sequence}, but must be {index()}; a primary reply answers every request in order
      - id: cpf.reply.order
        require: sequence > previous(sequence)
        message: Reply sequence number is {sequence}, but must be above {previous(sequence)}, the one before it
      - id: cpf.reply.identity
        when: forecast
        each: [nino, surname, forenames, birthDate, sex]
        require: has(value)
        message: "{label} is missing; a successful forecast must identify the member"
      - {id: cpf.birth-date, require: birthDate <= today, message: Date of birth is in the future; check it against the request}
      - id: uk.nino-shape
        when: forecast
        require: passes(nino, 'uk.nino-shape')
        message: NI number must be two capital letters, six digits and a final letter from A to D, but is {nino}
      - id: cpf.reply.name
        when: forecast
        each: [surname, forenames]
        require: matches(value, "[A-Za-z '.-]+")
        message: "{label} may hold only letters, spaces, apostrophes, full stops and hyphens, but is {value}"
      - id: cpf.reply.periodicity
        when: forecast
        require: periodicity != '0'
        message: A successful forecast needs a periodicity of 2, 4, 5, 6 or 7, without which its amounts have no meaning
      - id: cpf.reply.refusal-periodicity
        severity: warning
        when: "!forecast"
        require: periodicity == '0'
        message: Preferred periodicity should be 0 with status {status}, which gives no forecast
      - id: cpf.reply.refusal-amount
        severity: warning
        when: "!forecast"
        each: [currentTotal, currentBasic, currentAdditional, projectedTotal, projectedBasic, projectedAdditional]
        require: value == 0
        message: "{label} is {value}, but status {status} gives no forecast; do not pass the amount on"
      - id: cpf.reply.current-total
        severity: warning
        when: forecast
        require: currentTotal == currentBasic + currentAdditional
        message: "{label} is {value}, but its parts add up to {currentBasic + currentAdditional}; ask DWP before passing it on"
      - id: cpf.reply.projected-total
        severity: warning
        when: forecast
        require: projectedTotal == projectedBasic + projectedAdditional
        message: "{label} is {value}, but its parts add up to {projectedBasic + projectedAdditional}; ask DWP before passing it on"

  - name: trailer
    ref: section 7, figure 12
    fields:
      - {is: "999999999", identifies: true}
      - {name: fileSequence, start: 10, type: fileSequence, computed: header.fileSequence, description: The same as in the header}
      - {name: creationDate, label: Creation date, start: 16, type: day, defaultFrom: header.creationDate}
      - {name: creationTime, label: Creation time, start: 24, type: clock, defaultFrom: header.creationTime}
      - {name: recordCount, label: Total record count, start: 30, type: counter, computed: count(detail),
         description: The number of detail records}
      - {name: forecastCount, label: Total valid forecasts, start: 39, type: counter, computed: "count(detail, status == '00')",
         description: The number of details with status 00}
      - {name: nilResponseCount, label: Total nil response, start: 48, type: counter, computed: "count(detail, !(status in ['00', '07']))",
         description: The number of details with a status other than 00 and 07}
      - {name: outstandingCount, label: Total outstanding, start: 57, type: counter, computed: "count(detail, status == '07')",
         description: The number of details with status 07}
      - {filler: blank, start: 66, width: 319}
    rules:
      - id: cpf.reply.trailer-date
        severity: warning
        require: creationDate == header.creationDate
        message: Creation date is {value}, but the header has {header.creationDate}; check that the header and trailer come from the same file
      - id: cpf.reply.trailer-time
        severity: warning
        require: creationTime == header.creationTime
        message: Creation time is {value}, but the header has {header.creationTime}; check that the header and trailer come from the same file

rules:
  - {include: ./_cpf#fileName, with: {code: FIL0005, provider: destinationSystem}}

answers:
  layout: dwp/cpf-request
  record: detail
  who: "{forenames} {surname} {reserved}"
  same:
    - header.fileSequence
    - {label: Provider reference number, sent: header.originatingSystem, reply: header.destinationSystem}
  rows:
    - {record: detail, when: forecast, match: {sequence: sequence, nino: nino}, outcome: accepted}
    - {record: detail, when: status == '07', match: {sequence: sequence, nino: nino}, outcome: unanswered,
       reason: "{meaning(status)} (status {status})"}
    - {record: detail, when: "!forecast && status != '07'", match: {sequence: sequence, nino: nino}, outcome: rejected,
       reason: "{meaning(status)} (status {status})"}

samples:
  header:
    fileSequence: {max: 40}
    creationDate: {value: today}
    destinationSystem: {pattern: "PROV[0-9]{10}"}
    replyType: ["0"]
  detail:
    nino: {include: parts/samples#nino}
    surname: {include: parts/samples#surname}
    forenames: {include: parts/samples#forename}
    birthDate: {include: parts/samples#birthDate}
    sex: [M, F]
    reserved: {pattern: "POL/[0-9]{7}", chance: 0.8}
    pensionAgeYears: {min: 66, max: 68}
    status: ["00", "00", "00", "00", "00", "00", "00", "00", "00", "01", "02", "04", "07"]
    periodicity: {value: "forecast ? '2' : '0'"}
    currentTotal: {value: currentBasic + currentAdditional}
    currentBasic: {max: "forecast ? 87.30 : 0"}
    currentAdditional: {max: "forecast ? 60 : 0"}
    projectedTotal: {value: projectedBasic + projectedAdditional}
    projectedBasic: {value: "forecast ? 87.30 : 0"}
    projectedAdditional: {min: currentAdditional, max: 2 * currentAdditional}
