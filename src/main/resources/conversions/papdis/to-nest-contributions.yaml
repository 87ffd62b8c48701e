title: PAPDIS to a NEST contribution schedule
from: papdis/csv
to: nest/contributions
include: ./_rows

assumptions:
  - Each employer, frequency and period end gets a schedule of its own. The EmployerId is taken to be NEST's employer
    reference; if it is not, set header.employerReference. PAPDIS has no payment source, so one is set for the whole file.
  - Monthly and weekly pay become Monthly and Weekly. If the group at NEST follows tax periods, set header.frequency to
    Tax Monthly or Tax Weekly. NEST has no quarterly, half-yearly or annual schedule.
  - {include: ./_rows#moneyAssumptions}
  - NEST expects a member's contribution without the tax relief that it claims for them.
  - Leaving, ceasing membership and death all become reason 1. A death also gives a warning, as NEST asks to be told first.
  - An opt-out with a reference becomes reason 9, with the declaration that it came in time, which is what PAPDIS means by
    an opt-out date. One without a reference is taken to have been made directly with NEST, and gives a warning; the
    employee is left out unless they have a contribution.
  - An employee with no contribution and no other reason gets reason 5, insufficient earnings. If they have pensionable
    earnings there is a warning, because NEST does not let reason 5 be corrected, and PAPDIS cannot show family leave.
  - A worker with no contribution who is in postponement is not a member, and is left out. PAPDIS does not mark other
    workers who are not members; the parameter nilRows leaves out everyone with nothing to report.
  - NEST identifies a member by NI number, and else by the EmployeeId. A surname, or an EmployeeId beside an NI number,
    is left out if it is too long for NEST or has characters that it refuses, because NEST does not read it.
  - Changes of group or payment source, and contributions for a second enrolment, are not reported.

parameters:
  nilRows:
    description: What to do with an employee who has no contribution, enrolment, exit or opt-out
    codes: {send: Give reason 5, omit: Leave the employee out}
    default: send

let:
  notice: optedOut && has(optOutReference)
  reportsNil: "!optedOut && (enrolling || (params.nilRows == 'send' && !has(deferralDate)))"
  scheduled: paid || notice || (left && !optedOut) || reportsNil

outputs: [employerId, frequencyCode, payPeriodEndDate]
records:
  header:
    from: first(detail)
    when: scheduled
    fields:
      employerReference: employerId
      processType: {is: CS}
      earningsPeriodEndDate: payPeriodEndDate
      frequency: {of: frequencyCode, codes: {W1: Weekly, W2: Fortnightly, W4: Four Weekly, M1: Monthly}}
      earningsPeriodStartDate: payPeriodStartDate
  detail:
    from: detail
    when: scheduled
    merge: [employeeId, birthDate]
    fields:
      surname: {of: surname, when: size(surname) <= 30}
      alternativeId: {of: employeeId, when: "!has(nino) || matches(employeeId, '[^,;<>]{1,30}')"}
      pensionableEarnings: {include: ./_rows#earnings}
      employerContribution: employerContributionsAmount
      memberContribution: memberAmount
      reason: [{is: 9, when: notice}, {is: 1, when: left}, {is: "", when: enrolling}]
      optOutReference: [{of: optOutReference, when: notice}, {is: "", when: left || enrolling}]
      optOutInTime: [{is: true, when: notice}, {is: "", when: left || enrolling}]
    combine: {pensionableEarnings: sum, reason: last, optOutReference: last, optOutInTime: last}
    afterwards:
      pensionableEarnings: {is: 0, when: employerContribution == 0 && memberContribution == 0}
      reason: {is: 5, when: employerContribution == 0 && memberContribution == 0}
    rules:
      - {include: ./_rows#moneyRules}
      - {include: "#optOutWithoutReference"}
      - id: papdis.conversion.nil-with-earnings
        severity: warning
        when: "!paid && !enrolling && !left && !notice"
        require: pensionableEarningsAmount <= 0
        message: >-
          There are earnings but no contribution, and NEST will be told that the earnings were insufficient; if the employee
          is not a member, use the parameter nilRows=omit
    otherwise: [{include: "#optOutWithoutReference"}]

balance: {include: ./_rows#balance, with: {employee: memberContribution}}

unused: [papdisVersion, pensionProviderId, group, subGroup, contributionDeductionDate, taxPeriod, title, forename1, forename2,
         gender, address1, address2, address3, address4, postcode, country, emailAddress, employmentStartDate,
         enrolmentCommunicationsIssuedDate, additionalVoluntaryContributionsPercent, employerContributionsPercent,
         employeeContributionsPercent, salarySacrificeIndicator]

define:
  optOutWithoutReference:
    id: papdis.conversion.opt-out
    severity: warning
    when: optedOut
    require: has(optOutReference)
    message: "{label} is missing, so the opt-out is not reported; give it, unless the employee opted out directly with NEST"
