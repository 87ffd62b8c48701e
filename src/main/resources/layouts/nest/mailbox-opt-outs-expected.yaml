id: nest/mailbox-opt-outs-expected
title: NEST mailbox file of contributions expected after opt-outs
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){3}(?:(?:\d+[-/]\d+[-/]\d+,){3}|,,,\d+[-/]\d+[-/]\d+)[^,\n]*,\d*,[^,\n\w]{0,2}[\d.]+,'
  name: 'OI_\d+(\.csv|\.zip)+'

assumptions:
  - {include: ./_mailbox#totalsAssumption}
  - The guide marks the period's dates and the due date as mandatory, but an exception schedule has none, so it may
    leave them out.

records:
  - {headings: detail, optional: true, spelling: any}

  - name: detail
    occurs: 1..*
    ref: section 5.2.1
    fields:
      - {name: forename, label: Worker first name, type: forename}
      - {name: surname, label: Worker last name, type: surname}
      - {name: nino, label: NI number (if provided), type: nino}
      - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: paymentSource, start: 6, type: paymentSource}
      - {name: group, type: group}
      - {name: scheduleReference, type: scheduleReference, required: true}
      - {include: ./_received#scheduleDates, with: {generationDate: Schedule generation date, exceptionReason: Exception schedule reason}}
      - {name: employerRefund, label: Employer refund, start: 14, type: refund}
      - {name: memberRefund, label: Worker refund, type: refund, required: false}
    rules:
      - {include: ./_received#identifier}
      - {include: ./_received#scheduleDateRules}
      - id: nest.mailbox.exception-fields
        when: has(generationDate) || has(exceptionReason)
        each: [generationDate, exceptionReason]
        require: has(value)
        message: "{label} is missing; a payment in an exception schedule has one"
      - id: nest.mailbox.worker-refund
        when: "!has(nino)"
        require: has(memberRefund)
        message: "{label} is missing; it is 0.00 if there is none"

  - include: ./_mailbox#totals
    with: {employer: Total employer refund amount, member: Total worker refund amount}
