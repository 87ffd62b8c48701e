id: nest/mailbox-opt-outs
title: NEST mailbox file of opt-outs
include: ./_mailbox
detect:
  content: '^(?:[^,\n]*,){4}\d+[-/]\d+[-/]\d+,(?i:AE|OPTIN),\d+[-/]\d+[-/]\d+,'
  name: 'OO_\d+(\.csv|\.zip)+'

assumptions:
  - {include: ./_mailbox#totalsAssumption}
  - {include: ./_answers#daily}

records:
  - {headings: detail, optional: true, spelling: any}

  - name: detail
    occurs: 1..*
    ref: section 5.1.1
    fields:
      - {name: forename, label: Worker first name, type: forename}
      - {name: surname, label: Worker last name, type: surname}
      - {name: nino, label: NI number (if provided), type: nino}
      - {name: alternativeId, label: Alternative identifier (if provided), type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: enrolmentType, label: Type of enrolment, start: 6, type: optOutType}
      - {name: notificationDate, label: Date opt-out notified to NEST, type: recentDate}
      - {name: employerRefund, label: Employer refund, type: refund}
      - {name: memberRefund, label: Worker refund, type: refund}
      - {name: paymentSource, start: 10, type: paymentSource}
      - {name: group, type: group}
    rules: [{include: ./_received#identifier}]

  - include: ./_mailbox#totals
    with: {employer: Total employer contribution refund amount, member: Total member contribution refund amount}

answers:
  - {include: ./_answers#enrolment, same: [], rows: [{include: ./_answers#optOut}]}
  - {include: ./_answers#contributions, same: [], rows: [{include: ./_answers#optOut}]}
