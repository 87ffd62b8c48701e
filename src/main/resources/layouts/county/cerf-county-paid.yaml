id: county/cerf-county-paid
title: County CERF contribution report for county-paid contributions
include: ./_county
detect:
  content: '(?i)\ASocial Security number,Name,Hire date,|^[^\n]*,Forfeited,Opted out,LAGERS'

assumptions:
  - Eligible non-LAGERS, Forfeited, Opted out and LAGERS are assumed to be four columns. The requirements do not say
    whether they hold flags or amounts, so each accepts any short text and may be empty.
  - {include: ./_county#totalsAssumption}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: ssn, type: ssn}
      - {name: name, type: fullName}
      - {name: hireDate, label: Hire date, type: date, required: true}
      - {name: hoursWorked, type: hours}
      - {name: grossPay, label: Gross pay, type: money}
      - {name: contribution, label: Contribution, type: money}
      - {name: eligibleNonLagers, label: Eligible non-LAGERS, maxLength: 20}
      - {name: forfeited, label: Forfeited, maxLength: 20}
      - {name: optedOut, label: Opted out, maxLength: 20}
      - {name: lagers, label: LAGERS, maxLength: 20}
    rules:
      - {include: ./_county#withinPay, with: {amount: contribution, pay: grossPay}}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {is: TOTAL, identifies: true}
      - {filler: blank}
      - {filler: blank}
      - {name: hoursWorked, label: Total hours worked, type: total, computed: "sum(detail, hoursWorked)"}
      - {name: grossPay, label: Total gross pay, type: total, computed: "sum(detail, grossPay)"}
      - {name: contribution, label: Total contributions, type: total, computed: "sum(detail, contribution)"}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}

samples:
  detail:
    hireDate: {min: today - years(25), max: today - months(2)}
    grossPay: {min: 1400, max: 5200}
    contribution: {value: "round(grossPay * 0.04, 2)"}
    eligibleNonLagers, forfeited, optedOut: [N]
    lagers: [Y]
