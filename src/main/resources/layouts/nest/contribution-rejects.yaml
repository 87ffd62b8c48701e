id: nest/contribution-rejects
title: NEST unsuccessful contributions
include: ./_returns
detect:
  content: '\A(?!(?s:.*?)^(?:D,\d+,(?i:Source record)|T,\d*,\d\b|H,(?:[^,\n]*,){9}[YN]\b))(?s:.*?)^H,[^,\n]*,[CE]S\b'
  name: '.*_error(\.csv|\.zip)+'
severities: {nest.contributions.schedule-fields: warning, nest.contributions.exception-fields: warning}

assumptions:
  - The details repeat what was sent, including its errors. Each field is read as text, unchanged and unchecked.
  - The error that NEST reports may be in the header, so a date, frequency or reason missing from it is only a warning.
  - Exception reasons run to 18, as in an upload.
  - {include: ./_answers#silence}

let:
  regular: header.processType == 'CS'

records:
  - name: header
    ref: section 4.5.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {CS: Contribution schedule, ES: Exception schedule}, required: true}
      - {include: ./_schedule#identity}
    rules: [{include: ./_returns#scheduleRules}]

  - name: detail
    occurs: 0..*
    ref: section 4.5.2
    fields:
      - {is: D, identifies: true}
      - {name: surname, label: Surname, type: echo}
      - {name: nino, label: NI number, type: echo, sensitive: true}
      - {name: alternativeId, label: Alternative unique identifier, type: echo}
      - {name: pensionableEarnings, label: Pensionable earnings, start: 5, type: echo}
      - {name: familyLeaveEarnings, label: Member's earnings during family leave, type: echo}
      - {name: employerContribution, label: Employer contribution, type: echo}
      - {name: memberContribution, label: Member contribution, type: echo}
      - {name: reason, label: Reason for partial or non-payment, type: echo}
      - {name: effectiveDate, label: Effective date of partial or non-payment, start: 10, type: echo}
      - {name: newGroup, label: New or second group name, type: echo}
      - {name: groupChangeDate, label: Effective date of change of group, type: echo}
      - {name: newPaymentSource, label: New payment source, type: echo}
      - {name: newGroupEarnings, label: Pensionable earnings for the new group, type: echo}
      - {name: newGroupEmployerContribution, label: Employer contribution for the new group, start: 15, type: echo}
      - {name: newGroupMemberContribution, label: Member contribution for the new group, type: echo}
      - {name: optOutReference, label: Opt-out reference number, type: echo}
      - {name: optOutInTime, label: Opt-out notice received in time, type: echo}
      - {name: secondEnrolmentEarnings, label: Pensionable earnings for the second enrolment, type: echo}
      - {name: secondEnrolmentEmployerContribution, label: Employer contribution for the second enrolment, start: 20, type: echo}
      - {name: secondEnrolmentMemberContribution, label: Member contribution for the second enrolment, type: echo}

  - name: trailer
    ref: section 4.5.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

answers:
  include: ./_answers#contributions
  rows:
    - record: detail
      match:
        - {nino: nino, alternativeId: alternativeId, surname: surname, employerContribution: number(employerContribution),
           memberContribution: number(memberContribution)}
        - {nino: nino, alternativeId: alternativeId, surname: surname}
        - {nino: upper(nino), alternativeId: alternativeId}
      outcome: rejected

samples:
  header:
    processType: [CS]
  detail:
    surname: {include: parts/samples#surname}
    nino: {include: parts/samples#nino}
    alternativeId: {include: parts/samples#staffNumber}
    pensionableEarnings: {pattern: "[2-4][0-9]{3}[.]00"}
    employerContribution, memberContribution: {pattern: "[1-4][0-9][.][0-9]{2}"}
    familyLeaveEarnings, reason, effectiveDate, newGroup, groupChangeDate, newPaymentSource: {chance: 0}
    newGroupEarnings, newGroupEmployerContribution, newGroupMemberContribution, optOutReference: {chance: 0}
    optOutInTime, secondEnrolmentEarnings, secondEnrolmentEmployerContribution: {chance: 0}
    secondEnrolmentMemberContribution: {chance: 0}
