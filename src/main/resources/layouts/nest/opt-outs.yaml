id: nest/opt-outs
title: NEST opt-outs
include: ./_returns
detect:
  content: '^H,[^,\n]*,OO\b'
  name: 'OO_EMP\d{9}_\d+(\.csv|\.zip)+'

assumptions:
  - The process type is the letters OO, which the guide prints as 00.
  - The guide does not mark the trailer's three totals as mandatory. They are checked if they are there.
  - {include: ./_answers#daily}

records:
  - name: header
    ref: section 4.9.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {OO: Opt-outs}, required: true}

  - name: detail
    occurs: 1..*
    ref: section 4.9.2
    fields:
      - {is: D, identifies: true}
      - {name: forename, type: forename}
      - {name: surname, type: surname}
      - {name: nino, type: nino}
      - {name: alternativeId, type: alternativeId}
      - {name: birthDate, type: birthDate}
      - {name: enrolmentType, label: Enrolment type, start: 7, type: optOutType}
      - {name: notificationDate, label: Opt out notification date, type: recentDate}
      - {name: employerRefund, label: Employer contribution refund, type: amount}
      - {name: memberRefund, label: Member contribution refund, start: 10, type: amount}
      - {name: paymentSource, type: paymentSource}
      - {name: group, type: group}
    rules: [{include: ./_received#identifier}]

  - name: trailer
    ref: section 4.9.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}
      - {name: employerTotal, label: Total employer contribution refund, type: money, required: false,
         computed: "sum(detail, employerRefund)"}
      - {name: memberTotal, label: Total member contribution refund, type: money, required: false, computed: "sum(detail, memberRefund)"}
      - {name: grandTotal, label: Grand total of contribution refund, type: money, required: false,
         computed: "orElse(employerTotal, sum(detail, employerRefund)) + orElse(memberTotal, sum(detail, memberRefund))"}

answers:
  - {include: ./_answers#enrolment, same: [header.employerReference], rows: [{include: ./_answers#optOut}]}
  - {include: ./_answers#contributions, same: [header.employerReference], rows: [{include: ./_answers#optOut}]}

samples:
  header:
    processType: [OO]
