id: nest/opt-outs-expected
title: NEST contributions expected after opt-outs
include: ./_returns
detect:
  content: '^H,[^,\n]*,OI\b'
  name: 'OI_EMP\d{9}_\d+(\.csv|\.zip)+'

assumptions:
  - The payment source has up to 40 characters, as in the other files, although this table says 10.
  - The alternative identifier may be empty beside an NI number. The generation date and exception reason may be empty.
  - Exception reasons run to 18, as in an upload.

records:
  - name: header
    fields: [{include: ./_returns#headerStart, with: {codes: {OI: Contributions expected after opt-outs}, usual: OI}}]

  - name: detail
    occurs: 1..*
    fields:
      - {include: ./_returns#worker}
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
    fields:
      - {include: ./_returns#trailerStart}
      - {name: employerTotal, label: Total employer contribution, type: money, computed: "sum(detail, employerContribution)"}
      - {name: memberTotal, label: Total member contribution, type: money, computed: "sum(detail, memberContribution)"}
      - {name: grandTotal, label: Grand total contribution, type: money, computed: employerTotal + memberTotal}
