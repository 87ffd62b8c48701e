id: county/cerf-termination
title: County CERF termination report
include: ./_county
detect:
  content: '(?i)\ASocial Security number,Name,Year,'

assumptions:
  - Each row holds one employee's sums for one calendar year, with the SSN and name to identify the employee. A file may
    cover several employees.
  - {include: ./_county#totalsAssumption}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: ssn, type: ssn}
      - {name: name, type: fullName}
      - {name: year, label: Year, type: integer, min: 1900, max: 9999, required: true}
      - {name: grossWages, label: Gross wages, type: money}
      - {name: deduction, label: Deduction amount, type: money}
    rules:
      - {include: ./_county#withinPay, with: {amount: deduction, pay: grossWages}}
      - id: county.repeated-year
        unique: [ssn, year]
        at: year
        message: The employee's year {value} is also on line {firstLine}; add the two rows together

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {is: TOTAL, identifies: true}
      - {filler: blank}
      - {filler: blank}
      - {name: grossWages, label: Total gross wages, type: total, computed: "sum(detail, grossWages)"}
      - {name: deduction, label: Total deductions, type: total, computed: "sum(detail, deduction)"}

samples:
  detail:
    year: {min: year(today) - 20, max: year(today)}
    grossWages: {min: 21000, max: 62000}
    deduction: {value: "round(grossWages * 0.04, 2)"}
