id: nest/mailbox-correction-refund
title: NEST mailbox file of refunds after corrections
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,[^,\n]*(?i:limit|overpayment|correction)[^,\n]*,[^,\n]*,[^,\n\w]{0,2}[\d.]+(?:,|$)'
  name: 'CC_\d+(\.csv|\.zip)+'

assumptions:
  - The wording of the refund reason is not certain, so an unknown one is a warning.

records:
  - {headings: detail, optional: true, spelling: any}

  - name: detail
    occurs: 1..*
    ref: section 5.6.1
    fields:
      - {name: forename, label: Member first name, type: forename}
      - {name: surname, label: Member last name, type: surname}
      - {name: nino, label: NI number (if provided), type: nino}
      - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: reason, start: 6, type: refundReason}
      - {name: paymentSource, type: paymentSource}
      - {name: refund, label: Refund amount, type: refund}
    rules:
      - {include: ./_received#identifier, severity: warning}
      - {include: ./_mailbox#reasonRule, with: {pattern: ".*(annual contribution limit|correction).*"}}

samples:
  detail:
    reason: [Annual contribution limit (ACL) overpayment]
