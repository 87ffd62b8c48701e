id: nest/mailbox-in-transit-refund
title: NEST mailbox file of refunds of payments in transit
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,(?i:Auto[a-z ]*|Opt-?in|Without[a-z ]*|Voluntary|Others|AE|WWQE),(?i:Overpayment)'
  name: 'IR(OO|DE)_\d+(\.csv|\.zip)+'

assumptions:
  - The wording of the refund reason is not certain, so an unknown one is a warning.
  - The type of enrolment may be any of the five, in words or as the code of an upload.

records:
  - {headings: detail, optional: true, spelling: any}

  - include: ./_mailbox#scheduleRefund
    ref: section 5.4.1
    with: {pattern: "overpayments? by direct debit.*"}

samples:
  detail:
    reason: [Overpayment by Direct Debit/debit card for opt-outs]
