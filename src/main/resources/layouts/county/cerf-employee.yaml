id: county/cerf-employee
title: County CERF contribution report for employees
include: ./_county
detect:
  content: '(?i)\ADepartment number,Social Security number,|^[^\n]*,Hours worked,Gross wages,Deduction amount'

assumptions:
  - An employee may have several rows, such as one for each department. A department number has at least one digit.
  - {include: ./_county#totalsAssumption}

checks:
  county.department: {pattern: ".*[0-9].*", message: "{label} is {value}, which has no digit; give the number, not the name"}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: department, label: Department number, required: true, maxLength: 20, check: county.department,
         sample: {pattern: "[1-4][0-9]0"}}
      - {name: ssn, type: ssn}
      - {name: lastName, label: Last name, required: true, maxLength: 50, sample: {include: parts/us#lastName}}
      - {name: firstName, label: First name, required: true, maxLength: 50, sample: {include: parts/us#firstName}}
      - {name: hoursWorked, type: hours}
      - {name: grossWages, label: Gross wages, type: pay}
      - {name: deduction, label: Deduction amount, type: money, sample: {value: "round(grossWages * 0.04, 2)"}}
    rules:
      - {include: ./_county#withinPay, with: {amount: deduction, pay: grossWages}}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {include: ./_county#totalMark}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}
      - {name: hoursWorked, label: Total hours worked, type: total, computed: "sum(detail, hoursWorked)"}
      - {name: grossWages, label: Total gross wages, type: total, computed: "sum(detail, grossWages)"}
      - {name: deduction, label: Total deductions, type: total, computed: "sum(detail, deduction)"}
