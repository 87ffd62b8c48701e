id: nest/opt-outs
title: NEST opt-outs
include: ./_returns
detect:
  content: '^H,[^,\n]*,OO\b'
  name: 'OO_EMP\d{9}_\d+(\.csv|\.zip)+'

assumptions:
  - The process type is the letters OO, which the guide prints as 00.
  - The guide does not mark the trailer's three totals as mandatory. They are checked if they are there.

records:
  - name: header
    fields: [{include: ./_returns#headerStart, with: {codes: {OO: Opt-outs}, usual: OO}}]

  - name: detail
    occurs: 1..*
    fields:
      - {include: ./_returns#worker}
      - {name: enrolmentType, label: Enrolment type, start: 7, type: optOutType}
      - {name: notificationDate, label: Opt out notification date, type: recentDate}
      - {name: employerRefund, label: Employer contribution refund, type: amount}
      - {name: memberRefund, label: Member contribution refund, start: 10, type: amount}
      - {name: paymentSource, type: paymentSource}
      - {name: group, type: group}
    rules: [{include: ./_received#identifier}]

  - name: trailer
    fields:
      - {include: ./_returns#trailerStart}
      - {name: employerTotal, label: Total employer contribution refund, type: money, required: false, computed: "sum(detail, employerRefund)"}
      - {name: memberTotal, label: Total member contribution refund, type: money, required: false, computed: "sum(detail, memberRefund)"}
      - {name: grandTotal, label: Grand total of contribution refund, type: money, required: false,
         computed: "orElse(employerTotal, sum(detail, employerRefund)) + orElse(memberTotal, sum(detail, memberRefund))"}
