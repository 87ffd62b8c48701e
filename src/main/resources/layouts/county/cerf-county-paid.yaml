id: county/cerf-county-paid
title: County CERF contribution report for county-paid contributions
include: ./_county
detect:
  content: '(?i)\ASocial Security number,Name,Hire date,|^[^\n]*,Forfeited,Opted out,LAGERS'

assumptions:
  - Eligible non-LAGERS, Forfeited, Opted out and LAGERS are taken to be four columns. The requirements do not say
    whether they hold marks or amounts, so each takes any short text, or none.
  - {include: ./_county#totalsAssumption}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: ssn, type: ssn}
      - {name: name, type: fullName}
      - {name: hireDate, label: Hire date, type: date, required: true, sample: {min: today - years(25), max: today - months(2)}}
      - {name: hoursWorked, type: hours}
      - {name: grossPay, label: Gross pay, type: pay}
      - {name: contribution, label: Contribution, type: money, sample: {value: "round(grossPay * 0.04, 2)"}}
      - {name: eligibleNonLagers, label: Eligible non-LAGERS, maxLength: 20, sample: [N]}
      - {name: forfeited, label: Forfeited, maxLength: 20, sample: [N]}
      - {name: optedOut, label: Opted out, maxLength: 20, sample: [N]}
      - {name: lagers, label: LAGERS, maxLength: 20, sample: [Y]}
    rules:
      - {include: ./_county#withinPay, with: {amount: contribution, pay: grossPay}}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {include: ./_county#totalMark}
      - {filler: blank}
      - {filler: blank}
      - {name: hoursWorked, label: Total hours worked, type: total, computed: "sum(detail, hoursWorked)"}
      - {name: grossPay, label: Total gross pay, type: total, computed: "sum(detail, grossPay)"}
      - {name: contribution, label: Total contributions, type: total, computed: "sum(detail, contribution)"}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}
      - {filler: blank}
