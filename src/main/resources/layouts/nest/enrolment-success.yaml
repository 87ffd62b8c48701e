id: nest/enrolment-success
title: NEST successful enrolments
include: ./_returns
detect:
  content: '^H,[^,\n]*,ME\b[\s\S]*^D,(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),'
  name: 'ME_EMP\d{9}_\d+(\.csv|\.zip)+'

records:
  - {include: ./_returns#enrolmentHeader}

  - name: detail
    occurs: 1..*
    fields:
      - {is: D, identifies: true}
      - {name: forename, type: forename}
      - {name: surname, type: surname}
      - {name: birthDate, type: birthDate}
      - {name: nino, start: 5, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: enrolmentType, label: Enrolment type, codes: {include: ./_guide#enrolmentTypes}, case: ignore, required: true,
         sample: [AE, AE, AE, OPTIN, WWQE]}
      - {name: group, type: group}
      - {name: enrolmentDate, label: Date of enrolment, type: recentDate}
      - {name: optOutStartDate, label: Opt-out start date, start: 10, type: date, sample: {value: enrolmentDate + days(3), when: optOutApplies}}
      - {name: optOutApplies, label: Opt-out period applies, type: boolean, codes: [Y, N], case: ignore, required: true,
         sample: {value: enrolmentType != 'WWQE'}}
      - {name: optOutEndDate, label: Opt-out end date, type: date, sample: {value: optOutStartDate + months(1) - days(1), when: optOutApplies}}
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

  - {include: ./_returns#trailer}
