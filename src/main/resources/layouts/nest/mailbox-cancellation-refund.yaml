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
  - {include: ./_mailbox#headings}

  - name: detail
    occurs: 1..*
    fields:
      - {include: ./_mailbox#worker, with: {person: Worker}}
      - {name: enrolmentType, start: 6, type: enrolmentWords}
      - {name: reason, type: refundReason, sample: [Member opt-out, Enrolment cancellation]}
      - {name: refund, label: Total refund amount, type: refund, description: The employer's and the member's contributions together}
      - {name: paymentSource, type: paymentSource}
    rules:
      - {include: ./_received#identifier, severity: warning}
      - {include: ./_mailbox#reasonRule, with: {pattern: "(member opt|enrolment cancel).*"}}
