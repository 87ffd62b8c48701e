id: nest/payment-rejection
title: NEST payment submission rejection
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]P\b,(?:[^,\n]*,){7}\d*,(?![^,\n]*,\d+,\d+(?:,|$))[^,\n]*[A-Za-z]'
  name: 'CS_EMP\d{9}_\d+_reject(\.csv|\.zip)+'
severities: {nest.contributions.schedule-fields: warning, nest.contributions.exception-fields: warning}

assumptions:
  - The guide marks fields 4 and 7 to 9 as mandatory, but its notes leave some empty for each kind of schedule. The
    notes are followed.
  - The error that NEST reports may be in the header, so a date, frequency or reason missing from it is only a warning.
  - An error message runs to the end of its row, commas included, so any field that NEST adds after it is read as part
    of it.
  - Exception reasons run to 18, as in an upload.

let:
  regular: header.processType == 'CP'

records:
  - name: header
    ref: section 4.8.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type,
         codes: {CP: Payment of a contribution schedule, EP: Payment of an exception schedule}, required: true}
      - {include: ./_schedule#identity}
      - {name: failedRecord, label: Failure record number, start: 11, type: count, required: false,
         description: The first record that failed; empty if it is the header or the trailer}
      - {name: message, type: errorMessage}
    rules: [{include: ./_returns#scheduleRules}]

  - name: trailer
    ref: section 4.8.2
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount, computed: "0", description: This file has no D records}

samples:
  header:
    processType: [CP]
    failedRecord: {min: 2, max: 9, chance: 0.7}
    message: [The record differs from the schedule]
