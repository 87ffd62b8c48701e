id: county/quarterly-wages
title: County quarterly contribution and wage report
include: ./_county
detect:
  content: '(?i)\ASocial Security number,First initial,|^[^\n]*,Wages paid this quarter,Excess wages'

assumptions:
  - The last row starts with TOTAL and has the record count and the two grand totals.
  - The requirements name a first initial but no last name, so there is no column for one.
  - An SSN that repeats is a warning.
notChecked:
  - Whether excess wages are right for the employee's pay in earlier quarters, which the file does not hold.

parameters:
  wageBase: {type: decimal, scale: 2, description: "The state's yearly wage base; wages above it must be reported as excess"}

checks:
  county.initial: {pattern: "[^ -@\\[-`{-~]", message: "{label} must be a letter, but is {value}"}

records:
  - {headings: detail}

  - name: detail
    occurs: 0..*
    fields:
      - {name: ssn, type: ssn}
      - {name: firstInitial, label: First initial, required: true, length: 1, check: county.initial}
      - {name: wages, label: Wages paid this quarter, type: money}
      - {name: excessWages, label: Excess wages paid, type: money}
    rules:
      - {include: ./_county#withinPay, with: {amount: excessWages, pay: wages}}
      - id: county.wage-base
        require: wages - excessWages <= params.wageBase
        at: excessWages
        message: "{label} is {value}, but at least {wages - params.wageBase} of the wages are above the wage base"
      - id: county.repeated-ssn
        severity: warning
        unique: ssn
        message: "{label} is also on line {firstLine}; give each employee one row for the quarter"

  - name: total
    label: totals
    fields:
      - {is: TOTAL, identifies: true}
      - {name: recordCount, label: Record count, type: integer, computed: count(detail)}
      - {name: wages, label: Total wages paid this quarter, type: total, computed: "sum(detail, wages)"}
      - {name: excessWages, label: Total excess wages, type: total, computed: "sum(detail, excessWages)"}

samples:
  detail:
    firstInitial: {include: parts/us#initial}
    wages: {min: 5000, max: 16000}
    excessWages: {value: "max(0, wages - orElse(params.wageBase, 9500))"}
