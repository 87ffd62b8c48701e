id: nest/mailbox-ineligible-refund
title: NEST mailbox file of refunds for members who are no longer eligible
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,(?i:Auto[a-z ]*|Opt-?in|Without[a-z ]*|Voluntary|Others|AE|WWQE),[^,\n]*(?i:eligible)'
  name: 'IE_\d+(\.csv|\.zip)+'

assumptions:
  - The wording of the refund reason is not certain, so an unknown one is a warning.
  - The type of enrolment may be any of the five, in words or as the code of an upload.

records:
  - {headings: detail, optional: true, spelling: any}

  - include: ./_mailbox#scheduleRefund
    ref: section 5.5.1
    with: {pattern: ".*no longer eligible.*"}

samples:
  detail:
    reason: [Member no longer eligible for contributions]
