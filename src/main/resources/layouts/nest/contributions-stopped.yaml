id: nest/contributions-stopped
title: NEST contributions stopped
include: ./_returns
detect:
  content: '^H,[^,\n]*,CC\b'
  name: 'CC_EMP\d{9}_\d+_\w+(\.csv|\.zip)+'

records:
  - name: header
    fields: [{include: ./_returns#headerStart, with: {codes: {CC: Contributions stopped}, usual: CC}}]

  - name: detail
    occurs: 1..*
    fields:
      - {include: ./_returns#worker}
      - {name: processedDate, label: Date request processed, start: 7, type: recentDate}
      - {name: effectiveDate, label: Cease contribution effective date, type: date, required: true,
         description: The start of the first pay period without contributions,
         sample: {value: "date(year(today), month(today), 1) + months(1)"}}
    rules: [{include: ./_received#identifier}]

  - {include: ./_returns#trailer}
