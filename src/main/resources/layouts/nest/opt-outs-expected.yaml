id: nest/opt-outs-expected
title: NEST contributions expected after opt-outs
include: ./_returns
detect:
  content: '^H,[^,\n]*,OI\b'
  name: 'OI_EMP\d{9}_\d+(\.csv|\.zip)+'

assumptions:
  - The payment source has up to 40 characters, as in the other files, although this table says 10.
  - The alternative identifier may be empty if there is an NI number. The generation date and exception reason may be
    empty.
  - Exception reasons run to 18, as in an upload.

records:
  - name: header
    ref: section 4.11
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {OI: Contributions expected after opt-outs}, required: true}

  - name: detail
    occurs: 1..*
    ref: section 4.11.2
    fields:
      - {is: D, identifies: true}
      - {name: forename, type: forename}
      - {name: surname, type: surname}
      - {name: nino, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: paymentSource, start: 7, type: paymentSource}
      - {name: group, type: group}
      - {name: scheduleReference, type: scheduleReference, required: true}
      - {include: ./_received#scheduleDates, with: {generationDate: Generation date, exceptionReason: Reason for exception schedule}}
      - {name: employerContribution, label: Employer contribution, start: 15, type: amount}
      - {name: memberContribution, label: Member contribution, type: amount}
    rules:
      - {include: ./_received#identifier}
      - {include: ./_received#scheduleDateRules}

  - name: trailer
    ref: section 4.11.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}
      - {name: employerTotal, label: Total employer contribution, type: money, computed: "sum(detail, employerContribution)"}
      - {name: memberTotal, label: Total member contribution, type: money, computed: "sum(detail, memberContribution)"}
      - {name: grandTotal, label: Grand total contribution, type: money, computed: employerTotal + memberTotal}

samples:
  header:
    processType: [OI]
