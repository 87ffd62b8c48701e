id: nest/contribution-error-log
title: NEST contributions error log
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]S\b(?s:.*?)^D,\d+,(?i:Source record)'
  name: '.*_CS_EMP\d{9}_\d+_errorlog(\.csv|\.zip)+'
severities: {nest.contributions.schedule-fields: warning, nest.contributions.exception-fields: warning}

assumptions:
  - An error message runs to the end of its row, commas included, so any field that NEST adds after it is read as part
    of it.
  - The order of the sequence numbers is not checked.
  - The error that NEST reports may be in the header, so a date, frequency or reason missing from it is only a warning.
  - Exception reasons run to 18, as in an upload.
  - {include: ./_answers#sourceRecord}
  - {include: ./_answers#silence}
notChecked:
  - Whether it answers another upload with the same header. Only its name tells them apart.

let:
  regular: header.processType == 'CS'

records:
  - name: header
    ref: section 4.6.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {CS: Contribution schedule, ES: Exception schedule}, required: true}
      - {include: ./_schedule#identity}
    rules: [{include: ./_returns#scheduleRules}]

  - {include: ./_returns#error, ref: section 4.6.2}

  - name: trailer
    ref: section 4.6.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

answers:
  include: ./_answers#contributions
  rows: [{include: ./_answers#error}]

samples:
  header:
    processType: [CS]
