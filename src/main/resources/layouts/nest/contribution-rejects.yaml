id: nest/contribution-rejects
title: NEST unsuccessful contributions
include: ./_returns
detect:
  content: '\A(?![\s\S]*^(?:D,\d+,(?i:Source record)|T,\d*,\d\b|H,(?:[^,\n]*,){9}[YN]\b))[\s\S]*^H,[^,\n]*,[CE]S\b'
  name: '.*_error(\.csv|\.zip)+'
severities: {nest.contributions.schedule-fields: warning, nest.contributions.exception-fields: warning}

assumptions:
  - The details repeat what was sent, faults included. Each field is text, read as it stands and not checked.
  - The fault that is reported may lie in the header, so a date, frequency or reason missing from it is only a warning.
  - Exception reasons run to 18, as in an upload.

let:
  regular: header.processType == 'CS'

records:
  - {include: ./_returns#scheduleHeader}

  - name: detail
    occurs: 0..*
    fields:
      - {is: D, identifies: true}
      - {name: surname, label: Surname, type: echo, sample: {include: parts/samples#surname}}
      - {name: nino, label: NI number, type: echo, sensitive: true, sample: {include: parts/samples#nino}}
      - {name: alternativeId, label: Alternative unique identifier, type: echo, sample: {include: parts/samples#staffNumber}}
      - {name: pensionableEarnings, label: Pensionable earnings, start: 5, type: echo, sample: {pattern: "[2-4][0-9]{3}[.]00"}}
      - {name: familyLeaveEarnings, label: Member's earnings during family leave, type: rareEcho}
      - {name: employerContribution, label: Employer contribution, type: echo, sample: {pattern: "[1-4][0-9][.][0-9]{2}"}}
      - {name: memberContribution, label: Member contribution, type: echo, sample: {pattern: "[1-4][0-9][.][0-9]{2}"}}
      - {name: reason, label: Reason for partial or non-payment, type: rareEcho}
      - {name: effectiveDate, label: Effective date of partial or non-payment, start: 10, type: rareEcho}
      - {name: newGroup, label: New or second group name, type: rareEcho}
      - {name: groupChangeDate, label: Effective date of change of group, type: rareEcho}
      - {name: newPaymentSource, label: New payment source, type: rareEcho}
      - {name: newGroupEarnings, label: Pensionable earnings for the new group, type: rareEcho}
      - {name: newGroupEmployerContribution, label: Employer contribution for the new group, start: 15, type: rareEcho}
      - {name: newGroupMemberContribution, label: Member contribution for the new group, type: rareEcho}
      - {name: optOutReference, label: Opt-out reference number, type: rareEcho}
      - {name: optOutInTime, label: Opt-out notice received in time, type: rareEcho}
      - {name: secondEnrolmentEarnings, label: Pensionable earnings for the second enrolment, type: rareEcho}
      - {name: secondEnrolmentEmployerContribution, label: Employer contribution for the second enrolment, start: 20, type: rareEcho}
      - {name: secondEnrolmentMemberContribution, label: Member contribution for the second enrolment, type: rareEcho}

  - {include: ./_returns#trailer}
