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
  - {include: ./_mailbox#headings}
  - include: ./_mailbox#scheduleRefund
    with:
      reason: Member no longer eligible for contributions
      pattern: ".*no longer eligible.*"
