id: nest/payment-submission
title: NEST successful contributions and payment submission
include: ./_returns
detect:
  content: '^H,[^,\n]*,[CE]P\b,(?:[^,\n]*,){7}(?:[A-Za-z],|[^,\n]*,\d+\.\d+,)'
  name: 'CS_EMP\d{9}_\d+(\.csv|\.zip)+'

# This file goes back to NEST, so its form is checked like an upload's.
severities: {file.bom: error, file.encoding: error, file.trailing-rows: error}

assumptions:
  - Fields that NEST has added at the end of a row are not written back.
  - A comma in a value is an error even inside quotes.
  - The amount for corrected members, and so the total, may be negative, as a correction may lead to a refund.
  - Reasons 5 and 9 need no earnings. Fields 14 to 16 depend on how the groups are set up at NEST, so they are never
    required.
  - Exception reasons run to 18, as in an upload.
  - {include: ./_answers#daily}
  - The file shows the schedule as NEST now holds it, so a member whose contributions differ from those sent is changed,
    not accepted.
notChecked:
  - Whether the amounts in the header suit the details, which may include members who have been paid for already.
  - Whether the file is still as NEST issued it, apart from the flag.

checks:
  nest.comma: {forbid: ",", message: "{label} has a comma, which NEST reads as the start of the next field; check it against the file that NEST issued"}

types:
  text20: {check: nest.comma}
  text30: {check: nest.comma}
  text40: {check: nest.comma}

let:
  regular: header.processType == 'CP'

records:
  - name: header
    ref: section 4.4.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type,
         codes: {CP: Payment of a contribution schedule, EP: Payment of an exception schedule}, required: true}
      - {include: ./_schedule#identity}
      - {name: paymentFlag, label: Process payment flag, start: 11, codes: {P: As issued by NEST, A: Approved for payment}, required: true,
         description: Change P to A and send the file back to approve the payment}
      - {name: newMembersAmount, label: Amount payable for newly validated members, type: amount}
      - {name: correctedMembersAmount, label: Amount for corrected members, type: money, signed: true, required: true}
      - {name: totalAmount, label: Total amount payable, type: money, signed: true, computed: newMembersAmount + correctedMembersAmount,
         description: The amounts for newly validated and for corrected members together}
      - {name: scheduleReference, start: 15, type: scheduleReference, required: true}
      - {include: ./_schedule#bulkUpdate}
    rules:
      - {include: ./_returns#scheduleRules}
      - {include: ./_returns#dueDateRule}

  - name: detail
    occurs: 0..*
    ref: section 4.4.2
    let: {include: ./_schedule#memberTerms}
    fields:
      - {is: D, identifies: true}
      - {name: surname, type: surname}
      - {include: ./_schedule#member}
    rules:
      - {include: ./_received#identifier}
      - {include: ./_schedule#amountRules}
      - {include: ./_schedule#changeRules}
      - {include: ./_schedule#optOutRule}
      - {include: ./_schedule#secondEnrolmentRule}

  - name: trailer
    ref: section 4.4.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}
      - {name: pendingCount, label: Count of pending members, type: count, required: false,
         description: The members of the schedule who still need amounts or a reason}

answers:
  include: ./_answers#contributions
  same:
    - header.employerReference
    - {label: Process type, sent: header.processType, reply: "regular ? 'CS' : 'ES'"}
    - include: ./_answers#schedule
  rows:
    - record: detail
      match: [{include: ./_answers#worker}]
      unmatched: warning
      outcome: accepted
      corrected:
        employerContribution: orElse(employerContribution, 0.00)
        memberContribution: orElse(memberContribution, 0.00)
        newGroupEmployerContribution: orElse(newGroupEmployerContribution, 0.00)
        newGroupMemberContribution: orElse(newGroupMemberContribution, 0.00)
        secondEnrolmentEmployerContribution: orElse(secondEnrolmentEmployerContribution, 0.00)
        secondEnrolmentMemberContribution: orElse(secondEnrolmentMemberContribution, 0.00)

samples:
  header:
    processType: [CP]
    paymentFlag: [P]
    correctedMembersAmount: ["0.00"]
  detail:
    include: ./_schedule#memberSamples
  trailer:
    pendingCount: [0]
