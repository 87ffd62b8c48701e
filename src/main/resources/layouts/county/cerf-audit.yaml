id: county/cerf-audit
title: County CERF audit report
include: ./_county
detect:
  content: '(?i)\ADate,Social Security number,Name,'

assumptions:
  - The date is that of the deduction, so an employee may have several rows.
  - {include: ./_county#totalsAssumption}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: date, label: Date, type: date, required: true}
      - {name: ssn, type: ssn}
      - {name: name, type: fullName}
      - {name: deduction, label: Deduction amount, type: money}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {is: TOTAL, identifies: true}
      - {filler: blank}
      - {filler: blank}
      - {name: deduction, label: Total deductions, type: total, computed: "sum(detail, deduction)"}

samples:
  detail:
    date: {include: parts/samples#monthEnd}
    deduction: {min: 56, max: 208}
