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
      - {name: department, label: Department number, required: true, maxLength: 20, check: county.department}
      - {name: ssn, type: ssn}
      - {name: lastName, label: Last name, required: true, maxLength: 50}
      - {name: firstName, label: First name, required: true, maxLength: 50}
      - {name: hoursWorked, type: hours}
      - {name: grossWages, label: Gross wages, type: money}
      - {name: deduction, label: Deduction amount, type: money}
    rules:
      - {include: ./_county#withinPay, with: {amount: deduction, pay: grossWages}}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {is: TOTAL, identifies: true}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}
      - {name: hoursWorked, label: Total hours worked, type: total, computed: "sum(detail, hoursWorked)"}
      - {name: grossWages, label: Total gross wages, type: total, computed: "sum(detail, grossWages)"}
      - {name: deduction, label: Total deductions, type: total, computed: "sum(detail, deduction)"}

samples:
  detail:
    department: {pattern: "[1-4][0-9]0"}
    lastName: {include: parts/us#lastName}
    firstName: {include: parts/us#firstName}
    grossWages: {min: 1400, max: 5200}
    deduction: {value: "round(grossWages * 0.04, 2)"}
