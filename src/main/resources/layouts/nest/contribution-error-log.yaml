id: nest/contribution-error-log
title: NEST contributions error log
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]S\b[\s\S]*^D,\d+,(?i:Source record)'
  name: '.*_CS_EMP\d{9}_\d+_errorlog(\.csv|\.zip)+'
severities: {nest.contributions.schedule-fields: warning, nest.contributions.exception-fields: warning}

assumptions:
  - An error message runs to the end of its row, commas included, so any field that NEST adds after it is read as part
    of it.
  - The order of the sequence numbers is not checked.
  - The error that NEST reports may be in the header, so a date, frequency or reason missing from it is only a warning.
  - Exception reasons run to 18, as in an upload.

answers:
  layout: nest/contributions
  record: detail
  who: "{surname} {alternativeId}"
  money: {employer: employerContribution, member: memberContribution}
  same: [header.employerReference, header.processType, header.earningsPeriodEndDate, header.paymentSource, header.frequency]
  rows:
    - {record: detail, match: {(number): "number(keep(sourceRecord, '[0-9]'))"}, outcome: rejected, reason: "{message}"}
  acceptsRest: "true"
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

samples:
  header:
    processType: [CS]
