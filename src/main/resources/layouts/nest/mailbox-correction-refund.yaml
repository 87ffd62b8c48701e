id: nest/mailbox-correction-refund
title: NEST mailbox file of refunds after corrections
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,[^,\n]*(?i:limit|overpayment|correction)[^,\n]*,[^,\n]*,[^,\n\w]{0,2}[\d.]+(?:,|$)'
  name: 'CC_\d+(\.csv|\.zip)+'

assumptions:
  - The wording of the refund reason is not certain, so an unknown one is a warning.

records:
  - {include: ./_mailbox#headings}

  - name: detail
    occurs: 1..*
    fields:
      - {include: ./_mailbox#worker, with: {person: Member}}
      - {name: reason, start: 6, type: refundReason, sample: [Annual contribution limit (ACL) overpayment]}
      - {name: paymentSource, type: paymentSource}
      - {name: refund, label: Refund amount, type: refund}
    rules:
      - {include: ./_received#identifier, severity: warning}
      - {include: ./_mailbox#reasonRule, with: {pattern: ".*(annual contribution limit|correction).*"}}
