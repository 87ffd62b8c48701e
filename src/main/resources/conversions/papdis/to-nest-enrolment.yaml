title: PAPDIS to a NEST enrolment
from: papdis/csv
to: nest/enrolment
include: ./_rows

assumptions:
  - Each employer with someone to enrol gets a file of its own. The EmployerId is taken to be NEST's employer reference;
    if it is not, set header.employerReference. With several payment sources, also set detail.paymentSource.
  - Only rows with an enrolment event are written, apart from the events that Appendix A of PAPDIS says to disregard. A
    worker who joins and then leaves or opts out is still enrolled; the contribution schedule reports the rest.
  - No money is carried, so nothing is assumed about tax relief.
  - Event 1 becomes AE and event 2 OPTIN. An entitled worker who joins or is enrolled by contract becomes WWQE. Anyone else
    with event 3 or 4 gets the parameter otherType.
  - NEST takes a worker once in a file, so of several events for one employee the last is used.
  - The start date is the EventDate, and is never guessed.
  - NEST needs one of five titles. Any other, or none, becomes Mr or Ms according to the gender, with a warning.
  - The town is Address3, or else Address2. Address4 is the county if it has only letters and spaces, and otherwise the
    town, with the lines above it joined. Commas become spaces, as NEST asks.
  - An address with a postcode and no country, or with GB, is in the United Kingdom.
  - The e-mail address is taken to be a personal one, as PAPDIS prefers. One of more than 50 characters is left out, with
    a warning.
  - For a worker without an NI number, NEST must be told whether they are an overseas national who is waiting for one,
    which decides their tax relief. That is never guessed; set detail.overseasNational to Y or N.
  - An EmployeeId beside an NI number is left out if it is too long for NEST or has characters that it refuses.

parameters:
  otherType:
    description: The enrolment type of a voluntary or contractual joiner who is not an entitled worker
    codes: {OTHERS: The employer's duties have started, VOLUNTARY: They have not}
    default: OTHERS

let:
  bareTitle: replace(title, '.', '')
  knownTitle: lower(bareTitle) in ['mr', 'mrs', 'miss', 'ms', 'dr']
  line1: replace(replace(address1, ', ', ' '), ',', ' ')
  line2: replace(replace(address2, ', ', ' '), ',', ' ')
  line3: replace(replace(address3, ', ', ' '), ',', ' ')
  line4: replace(replace(address4, ', ', ' '), ',', ' ')
  endsInTown: has(address4) && !matches(line4, '[A-Za-z ]+')

outputs: [employerId]
records:
  header:
    from: first(detail)
    when: enrolling
    fields:
      employerReference: employerId
      processType: {is: ME}
  detail:
    from: detail
    when: enrolling
    merge: [employeeId, birthDate]
    fields:
      title: [{of: bareTitle, when: knownTitle}, {of: gender, codes: {M: Mr, F: Ms}}]
      forename: forename1
      middleName: forename2
      ninoUnavailable: {is: Y, when: "!has(nino)"}
      alternativeId: {of: employeeId, when: "!has(nino) || matches(employeeId, '[^,;<>]{1,30}')"}
      address1: line1
      address2:
        - {of: "line2 + ' ' + line3", when: endsInTown && has(address3)}
        - {of: line2, when: endsInTown || has(address3)}
      town: [{of: line4, when: endsInTown}, {of: "orElse(line3, line2)"}]
      county: {of: line4, when: "!endsInTown"}
      country:
        - {of: country, when: upper(country) != 'GB'}
        - {is: United Kingdom, when: has(postcode) || has(country)}
      personalEmail: {of: emailAddress, when: size(emailAddress) <= 50}
      informationReceived: {is: true, when: has(enrolmentCommunicationsIssuedDate)}
      enrolmentType:
        - {is: AE, when: eventCode == '1'}
        - {is: OPTIN, when: eventCode == '2'}
        - {is: WWQE, when: assessmentCode == '3'}
        - params.otherType
      startDate: [eventDate, {is: ""}]
      overseasNational: {ask: true, when: "!has(nino)"}
    combine: {enrolmentType: last, group: last, startDate: last}
    rules:
      - id: papdis.conversion.title
        severity: warning
        require: knownTitle
        message: "{label} is {value}, but NEST needs Mr, Mrs, Miss, Ms or Dr, so Mr or Ms is used according to the gender"
      - id: papdis.conversion.email
        severity: warning
        require: size(emailAddress) <= 50
        message: "{label} has more than NEST's 50 characters, and is left out"

unused: [papdisVersion, pensionProviderId, subGroup, payPeriodStartDate, payPeriodEndDate, contributionDeductionDate,
         frequencyCode, taxPeriod, employmentStartDate, exitDate, exitReasonCode, deferralDate, optOutDate, optOutReference,
         employerContributionsAmount, employeeContributionsAmount, additionalVoluntaryContributionsAmount,
         additionalVoluntaryContributionsPercent, pensionableEarningsAmount, employerContributionsPercent,
         employeeContributionsPercent, salarySacrificeIndicator]
