id: nest/payment-outcome
title: NEST payment submission outcome
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]P\b,(?:[^,\n]*,){7}(?![A-Za-z],)(?:[^,\n]*,){2}\d+,\d+(?:,|$)'
  name: 'CS_EMP\d{9}_\d+_outcome(\.csv|\.zip)+'

assumptions:
  - The guide marks fields 4 to 9 as mandatory, but its notes leave some empty for each kind of schedule. The notes are followed.
  - Exception reasons run to 18, as in an upload.

let:
  regular: header.processType == 'CP'

records:
  - name: header
    fields:
      - {include: ./_returns#paymentHeaderStart}
      - {name: amount, label: Amount to be paid, start: 11, type: amount}
      - {name: paymentReference, label: Payment reference, maxLength: 15, spaces: trim, description: To be quoted with a direct credit,
         sample: {pattern: "IT[0-9]{9}", chance: 0.5}}
      - {name: invalidCount, label: Invalid member count, type: count, sample: [0, 0, 1]}
      - {name: ineligibleCount, label: Ineligible member count, type: count, sample: [0, 0, 1]}
      - {name: nothingDueCount, label: Count of members updated as no contributions due, start: 15, type: count, sample: [0, 0, 2]}
    rules:
      - {include: ./_returns#scheduleRules}
      - {include: ./_returns#dueDateRule}

  - {include: ./_returns#emptyTrailer}
