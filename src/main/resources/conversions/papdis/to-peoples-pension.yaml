title: PAPDIS to The People's Pension
from: papdis/csv
to: peoples-pension/full-file
include: ./_rows

assumptions:
  - Each employer and pay period gets a file of its own, with every employee in it. The EmployerId is taken to be the admin
    account number; if it is not, set header.accountNumber. The Group is taken to be the ID of the worker group.
  - {include: ./_rows#moneyAssumptions}
  - The AE status follows the AssessmentCode, with Not applicable for an excluded worker. Event 4 gives Contractual
    enrolment. Without an assessment, event 1 gives Eligible, and any other Not known. The last row's status counts.
  - The AE date of an eligible employee is the EventDate, or else the DeferralDate. PAPDIS often has neither for an
    existing member, and the date is never guessed; put it in EventDate, or set detail.aeDate for all who lack one.
  - Event 2 gives the opt-in date, and events 3 and 4 the scheme join date. Every enrolment is flagged NS, because PAPDIS
    does not tell a re-enrolment from a first one.
  - An exit is flagged LS. Leaving and death give reason 1, and ceasing membership reason 4. A death also gives a warning.
  - An employee with no contribution, no pensionable earnings and no opt-out gets reason 5.
  - A title that the provider does not list is left out, and it then chooses one from the gender.
  - The last line of the address is the postcode, or else the country. A foreign country beside a postcode goes at the end
    of Address 4.
  - The provider needs a personal e-mail address for everyone, and the one in PAPDIS is taken to be personal.

let:
  bareTitle: replace(title, '.', '')
  eligible: "eventCode != '4' && (assessmentCode == '1' || (!has(assessmentCode) && eventCode == '1'))"
  abroad: >-
    has(postcode) && has(country)
    && !(upper(country) in ['UK', 'GB', 'GBR', 'UNITED KINGDOM', 'GREAT BRITAIN', 'ENGLAND', 'SCOTLAND', 'WALES', 'NORTHERN IRELAND'])

outputs: [employerId, payPeriodStartDate, payPeriodEndDate]
records:
  header:
    from: first(detail)
    fields:
      accountNumber: employerId
  detail:
    from: detail
    merge: [employeeId, birthDate]
    fields:
      title:
        of: lower(bareTitle)
        when: lower(bareTitle) in ['mr', 'mrs', 'miss', 'ms', 'dr', 'mx', 'sir']
        codes: {mr: Mr, mrs: Mrs, miss: Miss, ms: Ms, dr: Dr, mx: Mx, sir: Sir}
      nino: keep(nino, '[^ ]')
      uniqueId: employeeId
      address4:
        - {of: "address4 + ' ' + country", when: abroad && has(address4)}
        - {of: country, when: abroad}
        - address4
      address5: orElse(postcode, country)
      email: emailAddress
      starterLeaverFlag: [{is: LS, when: left}, {is: NS, when: enrolling}]
      employmentEndDate: [{of: exitDate, when: left}, {is: "", when: enrolling}]
      workerGroup: group
      aeStatus:
        - {is: Contractual enrolment, when: eventCode == '4'}
        - {of: assessmentCode, codes: {0: Not applicable, 1: Eligible, 2: Non-eligible, 3: Entitled}}
        - {is: Eligible, when: eligible}
        - {is: Not known, fallback: true}
      aeDate:
        - {of: eventDate, when: eligible}
        - {of: deferralDate, when: eligible, fallback: true}
        - {ask: true, when: eligible}
      schemeJoinDate: {of: eventDate, when: "eventCode in ['3', '4']"}
      optOutDate: [{of: optOutDate, when: optedOut}, {is: "", when: enrolling}]
      optInDate: {of: eventDate, when: enrolling && eventCode == '2'}
      pensionableEarnings: {include: ./_rows#earnings}
      employerContribution: employerContributionsAmount
      employeeContribution: memberAmount
      reason: [{of: exitReasonCode, when: left, codes: {1: 1, 2: 4, 3: 1}}, {is: "", when: enrolling}]
      aeInformationDate: enrolmentCommunicationsIssuedDate
    combine:
      starterLeaverFlag: last
      employmentEndDate: last
      workerGroup: last
      aeStatus: last
      aeDate: last
      schemeJoinDate: last
      optOutDate: last
      optInDate: last
      pensionableEarnings: sum
      reason: last
      aeInformationDate: last
    afterwards:
      pensionableEarnings: {is: 0, when: employerContribution == 0 && employeeContribution == 0}
      reason: {is: 5, when: employerContribution == 0 && employeeContribution == 0 && pensionableEarnings == 0 && !has(optOutDate)}
    rules: {include: ./_rows#moneyRules}

balance: {include: ./_rows#balance, with: {employee: employeeContribution}}

unused: [papdisVersion, pensionProviderId, subGroup, contributionDeductionDate, frequencyCode, taxPeriod, optOutReference,
         additionalVoluntaryContributionsPercent, employerContributionsPercent, employeeContributionsPercent,
         salarySacrificeIndicator]
