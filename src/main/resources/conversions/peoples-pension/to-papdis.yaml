title: The People's Pension to PAPDIS
from: peoples-pension/full-file
to: papdis/csv

assumptions:
  - The admin account number becomes the EmployerId, and the worker group the Group. The full file has no pay date,
    frequency or tax period, so they are set for all rows.
  - Amounts are never recalculated. The full file does not say whether an employee's contribution is before or after tax
    relief, so it is copied as it stands. Nor does it show voluntary contributions or salary sacrifice apart, so those
    columns stay empty.
  - PAPDIS has no place for an EAC/ELC premium, so one is an error unless the parameter premiums allows it to be left out.
  - An empty gender follows from the title. An empty start of employment is the start of the pay period, as the provider
    reads it.
  - The full file repeats old dates, so an opt-in, AE or scheme join date gives an event only if it is in the pay period,
    or is earlier and the row is flagged NS or RE. They are tried in that order, after a contractual enrolment. An AE date
    after the period is the DeferralDate.
  - Not applicable becomes an excluded worker. Not known, Already in qualifying scheme and Contractual enrolment give no
    AssessmentCode.
  - An end of employment, reason 1 or 4, or the flag LS without an opt-out is an exit. Reason 4 means ceasing membership,
    and any other exit leaving employment. With reason 1 or 4 and no date, the exit is at the end of the pay period, as the
    provider reads it; with only the flag, the date must be set.
  - PAPDIS has no place for temporary absence, family leave, low earnings or a transfer as a reason.
  - Empty lines of the address are closed up. Address 5 is the postcode if it is a UK one, or else the last line, or the
    country if all four lines are taken.

parameters:
  premiums:
    description: What to do with an EAC/ELC premium
    codes: {refuse: Report an error, omit: Leave it out}
    default: refuse

let:
  periodEnd: header.payPeriodEndDate
  since: "starterLeaverFlag in ['NS', 'RE'] ? date('1900-01-01') : header.payPeriodStartDate"
  joins: has(schemeJoinDate) && schemeJoinDate >= since && schemeJoinDate <= periodEnd
  contracted: joins && aeStatus == 'Contractual enrolment'
  optsIn: has(optInDate) && optInDate >= since && optInDate <= periodEnd
  enrolled: aeStatus == 'Eligible' && aeDate >= since && aeDate <= periodEnd
  stopped: reason in ['1', '4']
  left: has(employmentEndDate) || stopped || (starterLeaverFlag == 'LS' && !has(optOutDate))
  ukPostcode: passes(address5, 'uk.postcode')
  full: has(address2) && has(address3) && has(address4)

records:
  detail:
    from: detail
    ask: [contributionDeductionDate, frequencyCode, taxPeriod]
    fields:
      employerId: header.accountNumber
      group: workerGroup
      payPeriodStartDate: header.payPeriodStartDate
      payPeriodEndDate: periodEnd
      title: title
      employeeId: uniqueId
      gender:
        - {of: gender, codes: {M: M, F: F, Male: M, Female: F}}
        - {of: title, codes: {Mr: M, Sir: M, Mrs: F, Miss: F, Ms: F}}
      nino: [{of: "nino + ' '", when: size(nino) == 8}, nino]
      address2: orElse(address2, orElse(address3, address4))
      address3:
        - {of: "orElse(address3, address4)", when: has(address2)}
        - {of: address4, when: has(address3)}
      address4: [{of: address4, when: full}, {of: address5, when: "!ukPostcode"}]
      postcode: {of: address5, when: ukPostcode}
      country: {of: address5, when: full && !ukPostcode}
      emailAddress: email
      employmentStartDate: orElse(employmentStartDate, header.payPeriodStartDate)
      exitDate: [employmentEndDate, {of: periodEnd, when: stopped}, {ask: true, when: left}]
      exitReasonCode: [{is: 2, when: reason == '4'}, {is: 1, when: left}]
      assessmentCode:
        of: aeStatus
        codes: {Eligible: 1, Non-eligible: 2, Entitled: 3, Not applicable: 0, Not known: "", Already in qualifying scheme: "",
                Contractual enrolment: ""}
      eventCode:
        - {is: 4, when: contracted}
        - {is: 2, when: optsIn}
        - {is: 1, when: enrolled}
        - {is: 3, when: joins}
        - {is: 0}
      eventDate:
        - {of: schemeJoinDate, when: contracted}
        - {of: optInDate, when: optsIn}
        - {of: aeDate, when: enrolled}
        - {of: schemeJoinDate, when: joins}
      deferralDate: {of: aeDate, when: aeDate > periodEnd}
      enrolmentCommunicationsIssuedDate: aeInformationDate
      employerContributionsAmount: employerContribution
      employeeContributionsAmount: employeeContribution
      pensionableEarningsAmount: pensionableEarnings
    rules:
      - id: peoples-pension.conversion.premium
        when: params.premiums == 'refuse'
        require: coverPremium <= 0
        message: "{label} is {value}, and PAPDIS has no place for it; pay it separately, and use the parameter premiums=omit"

balance:
  - {label: employer contributions, from: "sum(detail, employerContribution)", to: "sum(detail, employerContributionsAmount)"}
  - {label: employee contributions, from: "sum(detail, employeeContribution)", to: "sum(detail, employeeContributionsAmount)"}
  - {label: pensionable earnings, from: "sum(detail, pensionableEarnings)", to: "sum(detail, pensionableEarningsAmount)"}

unused: [homePhone, mobilePhone, totalEarnings, coverPremium]
