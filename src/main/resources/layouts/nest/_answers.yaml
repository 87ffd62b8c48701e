# How NEST's files answer an upload.
define:
  enrolment:
    layout: nest/enrolment
    record: detail
    who: "{forename} {surname} {alternativeId}"
    same: [header.employerReference, header.processType]
  contributions:
    layout: nest/contributions
    record: detail
    who: "{surname} {alternativeId}"
    money:
      employer: orElse(employerContribution, 0) + orElse(newGroupEmployerContribution, 0) + orElse(secondEnrolmentEmployerContribution, 0)
      member: orElse(memberContribution, 0) + orElse(newGroupMemberContribution, 0) + orElse(secondEnrolmentMemberContribution, 0)
    same: [header.employerReference, header.processType, {include: "#schedule"}]
  schedule: [header.earningsPeriodEndDate, header.paymentSource, header.paymentDueDate, header.frequency,
             header.exceptionReason, header.generationDate, header.earningsPeriodStartDate]

  # The alternative identifier alone counts only where one side has no NI number, so that two people are never confused.
  worker:
    - {nino: nino, alternativeId: alternativeId}
    - {nino: nino}
    - {nino: "''", alternativeId: alternativeId}
    - {alternativeId: "has(nino) ? '' : alternativeId"}

  error:
    record: detail
    match: {(number): "number(matches(sourceRecord, '[A-Za-z ]*[0-9]+') ? keep(sourceRecord, '[0-9]') : '')"}
    outcome: rejected
    reason: "{message}"
  optOut:
    record: detail
    match: [{include: "#worker"}]
    unmatched: warning
    outcome: changed
    reason: >-
      Opted out, as notified on {notificationDate}; stop the contributions. The refund is {employerRefund} for the
      employer and {memberRefund} for the worker

  silence: >-
    In reconciling, a record that this file does not mention stays unanswered. The guide does not say that it was
    accepted; NEST confirms that in the files of sections 4.1 and 4.4.
  sourceRecord: >-
    A source record's number counts the upload's records and not its blank lines. An error in the header or trailer
    rejects every record.
  daily: >-
    In reconciling, the file may cover several uploads, so a worker who is not in the sent file is only a warning. A
    record that it does not mention stays unanswered.
