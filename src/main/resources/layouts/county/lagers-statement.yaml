id: county/lagers-statement
title: County LAGERS statement
include: ./_county
detect:
  content: '(?i)\ASocial Security number,Name,LAGERS wages'

assumptions:
  - The requirements name only the wages that count towards LAGERS, which may differ from gross wages. The SSN and name
    are added to identify the employee.
  - {include: ./_county#totalsAssumption}

records:
  - {headings: detail}

  - name: detail
    occurs: 1..*
    fields:
      - {name: ssn, type: ssn}
      - {name: name, type: fullName}
      - {name: lagersWages, label: LAGERS wages, type: money}

  - name: total
    label: totals
    occurs: 0..1
    fillWhen: "true"
    fields:
      - {is: TOTAL, identifies: true}
      - {filler: blank}
      - {name: lagersWages, label: Total LAGERS wages, type: total, computed: "sum(detail, lagersWages)"}

samples:
  detail:
    lagersWages: {min: 1400, max: 5200}
