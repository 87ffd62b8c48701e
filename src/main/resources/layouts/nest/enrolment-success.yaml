id: nest/enrolment-success
title: NEST successful enrolments
include: ./_returns
detect:
  content: '^H,[^,\n]*,ME\b(?s:.*?)^D,(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),'
  name: 'ME_EMP\d{9}_\d+(\.csv|\.zip)+'

assumptions:
  - {include: ./_answers#daily}

records:
  - name: header
    ref: section 4.1.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {ME: Enrolment}, required: true}

  - name: detail
    occurs: 1..*
    ref: section 4.1.2
    fields:
      - {is: D, identifies: true}
      - {name: forename, type: forename}
      - {name: surname, type: surname}
      - {name: birthDate, type: birthDate}
      - {name: nino, start: 5, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: enrolmentType, label: Enrolment type, codes: {include: ./_guide#enrolmentTypes}, case: ignore, required: true}
      - {name: group, type: group}
      - {name: enrolmentDate, label: Date of enrolment, type: recentDate}
      - {name: optOutStartDate, label: Opt-out start date, start: 10, type: date}
      - {name: optOutApplies, label: Opt-out period applies, type: boolean, codes: [Y, N], case: ignore, required: true}
      - {name: optOutEndDate, label: Opt-out end date, type: date}
    rules:
      - {include: ./_received#identifier}
      - id: nest.returns.opt-out-start
        when: optOutApplies
        require: has(optOutStartDate)
        message: "{label} is missing, although an opt-out period applies"
      - id: nest.returns.opt-out-end
        severity: warning
        when: optOutApplies
        require: has(optOutEndDate)
        message: "{label} is missing, although an opt-out period applies; look it up at NEST"
      - id: nest.returns.needless-opt-out-dates
        severity: warning
        require: optOutApplies || (!has(optOutStartDate) && !has(optOutEndDate))
        message: No opt-out period applies, so its dates should be empty

  - name: trailer
    ref: section 4.1.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

answers:
  include: ./_answers#enrolment
  rows:
    - {record: detail, match: [{include: ./_answers#worker}], unmatched: warning, outcome: accepted}

samples:
  header:
    processType: [ME]
  detail:
    enrolmentType: [AE, AE, AE, OPTIN, WWQE]
    optOutStartDate: {value: enrolmentDate + days(3), when: optOutApplies}
    optOutApplies: {value: enrolmentType != 'WWQE'}
    optOutEndDate: {value: optOutStartDate + months(1) - days(1), when: optOutApplies}
