id: nest/mailbox-cancellation-refund
title: NEST mailbox file of refunds after opt-outs and cancelled enrolments
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,(?i:Auto[a-z ]*|Opt-?in|Without[a-z ]*|Voluntary|Others|AE|WWQE),(?![^,\n]*(?i:overpayment|eligible))[A-Za-z][^,\n]*,[^,\n\w]{0,2}[\d.]+,'
  name: 'OO_\d+(\.csv|\.zip)+'

assumptions:
  - The wording of the refund reason is not certain, so an unknown one is a warning.
  - The type of enrolment may be any of the five, in words or as the code of an upload.

records:
  - {headings: detail, optional: true, spelling: any}

  - name: detail
    occurs: 1..*
    ref: section 5.3.1
    fields:
      - {name: forename, label: Worker first name, type: forename}
      - {name: surname, label: Worker last name, type: surname}
      - {name: nino, label: NI number (if provided), type: nino}
      - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: enrolmentType, start: 6, type: enrolmentWords}
      - {name: reason, type: refundReason}
      - {name: refund, label: Total refund amount, type: refund, description: The employer's and the member's contributions together}
      - {name: paymentSource, type: paymentSource}
    rules:
      - {include: ./_received#identifier, severity: warning}
      - {include: ./_mailbox#reasonRule, with: {pattern: "(member opt|enrolment cancel).*"}}

samples:
  detail:
    reason: [Member opt-out, Enrolment cancellation]
