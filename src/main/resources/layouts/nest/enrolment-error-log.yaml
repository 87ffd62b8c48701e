id: nest/enrolment-error-log
title: NEST enrolment error log
include: ./_returns
detect:
  content: '^H,[^,\n]*,ME\b(?s:.*?)^D,\d+,(?i:Source record)'
  name: '.*_ME_EMP\d{9}_\d+_errorlog(\.csv|\.zip)+'

assumptions:
  - An error message runs to the end of its row, commas included, so any field that NEST adds after it is read as part
    of it.
  - The order of the sequence numbers is not checked.
  - {include: ./_answers#sourceRecord}
  - {include: ./_answers#silence}
notChecked:
  - Whether it answers another upload with the same header. Only its name tells them apart.

records:
  - name: header
    ref: section 4.3.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {ME: Enrolment}, required: true}

  - {include: ./_returns#error, ref: section 4.3.2}

  - name: trailer
    ref: section 4.3.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

answers:
  include: ./_answers#enrolment
  rows: [{include: ./_answers#error}]

samples:
  header:
    processType: [ME]
