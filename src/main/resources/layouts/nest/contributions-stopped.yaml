id: nest/contributions-stopped
title: NEST contributions stopped
include: ./_returns
detect:
  content: '^H,[^,\n]*,CC\b'
  name: 'CC_EMP\d{9}_\d+_\w+(\.csv|\.zip)+'

records:
  - name: header
    ref: section 4.10
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {CC: Contributions stopped}, required: true}

  - name: detail
    occurs: 1..*
    ref: section 4.10.2
    fields:
      - {is: D, identifies: true}
      - {name: forename, type: forename}
      - {name: surname, type: surname}
      - {name: nino, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: processedDate, label: Date request processed, start: 7, type: recentDate}
      - {name: effectiveDate, label: Cease contribution effective date, type: date, required: true,
         description: The start of the first pay period without contributions}
    rules: [{include: ./_received#identifier}]

  - name: trailer
    ref: section 4.10.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

samples:
  header:
    processType: [CC]
  detail:
    effectiveDate: {value: "date(year(today), month(today), 1) + months(1)"}
