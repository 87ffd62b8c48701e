id: nest/payment-outcome
title: NEST payment submission outcome
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]P\b,(?:[^,\n]*,){7}(?![A-Za-z],)(?:[^,\n]*,){2}\d+,\d+(?:,|$)'
  name: 'CS_EMP\d{9}_\d+_outcome(\.csv|\.zip)+'

assumptions:
  - The guide marks fields 4 to 9 as mandatory, but its notes leave some empty for each kind of schedule. The notes are
    followed.
  - Exception reasons run to 18, as in an upload.

let:
  regular: header.processType == 'CP'

records:
  - name: header
    ref: section 4.7.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type,
         codes: {CP: Payment of a contribution schedule, EP: Payment of an exception schedule}, required: true}
      - {include: ./_schedule#identity}
      - {name: amount, label: Amount to be paid, start: 11, type: amount}
      - {name: paymentReference, label: Payment reference, maxLength: 15, spaces: trim, description: To be quoted with a direct credit}
      - {name: invalidCount, label: Invalid member count, type: count}
      - {name: ineligibleCount, label: Ineligible member count, type: count}
      - {name: nothingDueCount, label: Count of members updated as no contributions due, start: 15, type: count}
    rules:
      - {include: ./_returns#scheduleRules}
      - {include: ./_returns#dueDateRule}

  - name: trailer
    ref: section 4.7.2
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount, computed: "0", description: This file has no D records}

samples:
  header:
    processType: [CP]
    paymentReference: {pattern: "IT[0-9]{9}", chance: 0.5}
    invalidCount, ineligibleCount: [0, 0, 1]
    nothingDueCount: [0, 0, 2]
