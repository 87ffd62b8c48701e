# The fields and rules of PAPDIS, apart from any syntax.
family: papdis
source: {publisher: Pensions BIB, document: Pensions & Payroll Data Interface Standard, edition: Version 1.0}
timeZone: Europe/London
currency: GBP
rulesets: [uk, common]

assumptions:
  - An NI number of the wrong shape is an error. A prefix that HMRC's RTI pattern rejects is a warning.
  - An employee may have several rows, one for each event. Rows that share an employer and an EmployeeId but differ in
    the date of birth are treated as two different people, which is a warning.
  - Negative amounts, the pairs of codes that Appendix A calls not applicable, a missing event date, a shared e-mail
    address, an early deferral date and employee contributions under salary sacrifice are warnings.
  - The standard asks for one pay period per file, but allows several payrolls in one, so a second period is a warning.
  - A second provider or period is reported once, at the first of the consecutive rows that have it.
  - Tax periods above 12 are an error for monthly pay, and a warning for quarterly, half-yearly and annual pay.
  - A version after PAP01 is a warning, and the row is checked as PAP01.
  - A missing exit date is an error with exit reason 1, for which the standard names it, and a warning with 2 or 3.
  - A title may use HMRC's full character set; a postcode may use letters, digits and spaces.
notChecked:
  - Each provider's own requirements for identifiers, groups, titles and file names, and whether it accepts several
    employers in one file.
  - Whether contributions match the scheme's rates, and whether the period has been sent before.
  - The order of an employee's events, where the rows are not consecutive.

charsets:
  hmrc: "A-Za-z0-9 .,-()/=!\"%&*;<>'+:?"
  name: "A-Za-z '-"
  postcode: "A-Za-z0-9 "
  email: "A-Za-z0-9 .,-()/=!\"%&*;<>'+:?@_#$^`{|}~"

checks:
  papdis.name-start: {pattern: "[A-Za-z].*", message: "{label} must start with a letter, but is {value}"}
  papdis.version: {pattern: "PAP[0-9]{2}", message: "{label} must be PAP and two digits, as in PAP01, but is {value}"}
  papdis.other-version: {severity: warning, pattern: PAP01, message: "{label} is {value}, but the row has been checked as PAP01"}
  papdis.nino-suffix: {pattern: ".{9}", message: "{label} is missing its final letter; add it, or a space if it is not known"}
  papdis.negative:
    severity: warning
    require: value >= 0
    message: "{label} is {value}, and providers treat a negative value as zero; agree corrections with the provider instead"

types:
  name: {maxLength: 35, charset: name, check: papdis.name-start}
  money: {type: decimal, scale: 2, maxLength: 13, signed: true, check: papdis.negative}
  percent: {type: decimal, scale: 3, maxLength: 7, signed: true, check: papdis.negative}

codes:
  frequency: {W1: Weekly, W2: Fortnightly, W4: Four-weekly, M1: Monthly, M3: Quarterly, M6: Half-yearly, MA: Annually}
  exitReason: {1: Left employment, 2: "Ceased membership: still employed", 3: Death}
  assessment: {0: Excluded, 1: Eligible jobholder, 2: Non-eligible jobholder, 3: Entitled worker}
  event: {0: No enrolment event, 1: "Automatic enrolment: or re-enrolment", 2: Opt-in, 3: Voluntary joiner, 4: Contractual enrolment}

define:
  detail:
    name: detail
    occurs: 1..*
    ref: section 3
    fields:
      - {name: papdisVersion, label: PAPDISVersion, headings: [PAPDISVersion], required: true, default: PAP01,
         check: [papdis.version, papdis.other-version]}
      - {name: pensionProviderId, label: PensionProviderId, maxLength: 35}
      - {name: employerId, label: EmployerId, maxLength: 40, required: true}
      - {name: group, label: Group, maxLength: 40, required: true}
      - {name: subGroup, label: SubGroup, maxLength: 40}
      - {name: payPeriodStartDate, label: PayPeriodStartDate, type: date, required: true}
      - {name: payPeriodEndDate, label: PayPeriodEndDate, type: date, required: true}
      - {name: contributionDeductionDate, label: ContributionDeductionDate, type: date, required: true}
      - {name: frequencyCode, label: FrequencyCode, codes: frequency, required: true}
      - {name: taxPeriod, label: TaxPeriod, start: 10, type: integer, min: 1, max: 56, maxLength: 2, digits: 2, required: true}
      - {name: title, label: Title, maxLength: 35}
      - {name: forename1, label: Forename1, type: name, required: true}
      - {name: forename2, label: Forename2, type: name}
      - {name: surname, label: Surname, type: name, required: true}
      - {name: employeeId, label: EmployeeId, maxLength: 35, required: true}
      - {name: birthDate, label: BirthDate, type: date, required: true, sensitive: true}
      - {name: gender, label: Gender, codes: {M: Male, F: Female}, required: true}
      - {name: nino, label: NationalInsuranceNumber, sensitive: true, spaces: keep,
         check: [uk.nino-shape, papdis.nino-suffix, {use: uk.nino-prefix-rti, severity: warning}]}
      - {name: address1, label: Address1, maxLength: 35, required: true}
      - {name: address2, label: Address2, start: 20, maxLength: 35, required: true}
      - {name: address3, label: Address3, maxLength: 35}
      - {name: address4, label: Address4, maxLength: 35}
      - {name: postcode, label: Postcode, maxLength: 10, charset: postcode}
      - {name: country, label: Country, maxLength: 35}
      - {name: emailAddress, label: EmailAddress, maxLength: 75, charset: email, check: common.email}
      - {name: employmentStartDate, label: EmploymentStartDate, type: date, required: true}
      - {name: exitDate, label: ExitDate, type: date}
      - {name: exitReasonCode, label: ExitReasonCode, codes: exitReason}
      - {name: assessmentCode, label: AssessmentCode, codes: assessment}
      - {name: eventCode, label: EventCode, start: 30, codes: event, required: true}
      - {name: eventDate, label: EventDate, type: date}
      - {name: deferralDate, label: DeferralDate, type: date}
      - {name: optOutDate, label: AEOptOutDate, type: date}
      - {name: optOutReference, label: AEOptOutReference, maxLength: 35}
      - {name: enrolmentCommunicationsIssuedDate, label: EnrolmentCommunicationsIssuedDate, type: date}
      - {name: employerContributionsAmount, label: EmployerContributionsAmount, type: money, required: true}
      - {name: employeeContributionsAmount, label: EmployeeContributionsAmount, type: money, required: true}
      - {name: additionalVoluntaryContributionsAmount, label: AdditionalVoluntaryContributionsAmount, type: money}
      - {name: additionalVoluntaryContributionsPercent, label: AdditionalVoluntaryContributionsPercent, type: percent}
      - {name: pensionableEarningsAmount, label: PensionableEarningsAmount, start: 40, type: money}
      - {name: employerContributionsPercent, label: EmployerContributionsPercent, type: percent}
      - {name: employeeContributionsPercent, label: EmployeeContributionsPercent, type: percent}
      - {name: salarySacrificeIndicator, label: SalarySacrificeIndicator, start: 43, type: boolean, codes: [Y, N]}
    rules:
      - id: papdis.one-provider
        when: has(pensionProviderId) && has(first(pensionProviderId))
        require: pensionProviderId == first(pensionProviderId) || pensionProviderId == previous(pensionProviderId)
        message: "{label} is {value}, but an earlier row has {first(pensionProviderId)}; make one file for each provider"
      - id: papdis.period-order
        require: payPeriodEndDate >= payPeriodStartDate
        message: "{label} is {value}, before the period's start on {payPeriodStartDate}; correct one of them"
      - id: papdis.one-period
        severity: warning
        when: has(first(frequencyCode)) && first(payPeriodStartDate) <= first(payPeriodEndDate) && payPeriodStartDate <= payPeriodEndDate
        require: >-
          (payPeriodStartDate == first(payPeriodStartDate) && payPeriodEndDate == first(payPeriodEndDate)
          && frequencyCode == first(frequencyCode))
          || (payPeriodStartDate == previous(payPeriodStartDate) && payPeriodEndDate == previous(payPeriodEndDate)
          && frequencyCode == previous(frequencyCode))
        message: The pay period or frequency differs from the first row's; make one file for each pay period
      - id: papdis.tax-month
        when: frequencyCode == 'M1'
        require: taxPeriod <= 12
        message: "{label} is {value}, but monthly pay has periods 1 to 12"
      - id: papdis.tax-week
        require: taxPeriod != 55
        message: "{label} cannot be 55; the weeks after 52 are 53, 54 and 56"
      - id: papdis.tax-month-advised
        severity: warning
        when: frequencyCode in ['M3', 'M6', 'MA']
        require: taxPeriod <= 12
        message: "{label} is {value}, but should be the tax month, from 1 to 12"
      - id: papdis.shared-id
        severity: warning
        unique: [employerId, employeeId]
        owner: birthDate
        at: employeeId
        message: "{label} is also on line {firstLine}, with another date of birth; each of an employer's workers needs their own"
      - id: papdis.birth-date
        require: birthDate <= today && birthDate >= today - years(130)
        message: "{label} must be today or earlier, and at most 130 years ago"
      - id: papdis.shared-email
        severity: warning
        unique: [employerId, lower(emailAddress)]
        owner: employeeId
        at: emailAddress
        message: "{label} is also another employee's, on line {firstLine}; each person should have their own"
      - id: papdis.exit-date
        require: exitDate <= payPeriodEndDate
        message: "{label} is {value}, after the period's end on {payPeriodEndDate}; report the exit in a later period"
      - id: papdis.exit-reason
        when: has(exitDate)
        require: has(exitReasonCode)
        message: "{label} is missing; with an exit date give 1 (left employment), 2 (ceased membership) or 3 (death)"
      - id: papdis.leaver-date
        when: exitReasonCode == '1'
        require: has(exitDate)
        message: "{label} is missing; give it for an employee who has left"
      - id: papdis.reason-without-exit
        severity: warning
        when: exitReasonCode in ['2', '3']
        require: has(exitDate)
        message: "{label} is missing; give it, or leave ExitReasonCode empty"
      - id: papdis.appendix-a
        ref: appendix A
        severity: warning
        when: assessmentCode in ['0', '3']
        require: "!(eventCode in ['1', '2'])"
        message: "{label} {value} does not apply to an excluded or entitled worker and will be disregarded; a joiner has 3"
      - id: papdis.event-date
        require: eventDate <= payPeriodEndDate
        message: "{label} is {value}, after the period's end on {payPeriodEndDate}; report the event in a later period"
      - id: papdis.event-order
        severity: warning
        when: employerId == previous(employerId) && employeeId == previous(employeeId) && eventCode != '0' && previous(eventCode) != '0'
        require: eventDate >= previous(eventDate)
        message: "{label} is {value}, but the row before has {previous(eventDate)} for this employee; put the earlier event first"
      - id: papdis.event-without-date
        severity: warning
        when: eventCode != '0'
        require: has(eventDate)
        message: "{label} is missing, so the provider may assume the start of the period or of the employment; give the date"
      - id: papdis.deferral-date
        severity: warning
        require: deferralDate >= payPeriodStartDate
        message: "{label} is {value}, before the period's start; leave it out once the postponement has ended"
      - id: papdis.opt-out-ceased
        severity: warning
        when: has(optOutDate)
        require: exitReasonCode != '2'
        message: "{label} 2 is for ceasing membership, and an opt-out date is for opting out; give only the one that applies"
      - id: papdis.opt-out-without-date
        severity: warning
        when: has(optOutReference)
        require: has(optOutDate)
        message: "{label} is missing, but there is an opt-out reference; give it, or remove the reference"
      - id: papdis.salary-sacrifice
        severity: warning
        when: salarySacrificeIndicator
        each: [employeeContributionsAmount, additionalVoluntaryContributionsAmount, employeeContributionsPercent]
        require: value <= 0
        message: "{label} is {value}, but should be 0 under salary sacrifice; count what is sacrificed as the employer's"

samples:
  detail:
    pensionProviderId: [EXAMPLE PENSIONS]
    employerId: {pattern: "ER[0-9]{6}", same: true}
    group: [Staff, Staff, Staff, Managers]
    subGroup: {values: [North, South], chance: 0.3}
    payPeriodStartDate: {include: parts/samples#monthStart}
    payPeriodEndDate: {include: parts/samples#monthEnd}
    contributionDeductionDate: {value: payPeriodEndDate}
    frequencyCode: [M1]
    taxPeriod: {value: "(month(payPeriodEndDate) + 8) % 12 + 1"}
    title: {value: "gender == 'M' ? 'Mr' : 'Ms'"}
    forename1: {include: parts/samples#forename}
    forename2: {include: parts/samples#forename, chance: 0.4}
    surname: {include: parts/samples#surname}
    employeeId: {include: parts/samples#staffNumber}
    birthDate: {include: parts/samples#birthDate}
    nino: {include: parts/samples#nino, chance: 0.95}
    address1: {include: parts/samples#street}
    address2: {include: parts/samples#town}
    address3: {include: parts/samples#county}
    postcode: {include: parts/samples#postcode}
    country: {values: [United Kingdom], chance: 0.3}
    emailAddress: {include: parts/samples#email, with: {forename: forename1, surname: surname}}
    employmentStartDate: {min: birthDate + years(20), max: payPeriodStartDate}
    exitDate: {min: payPeriodStartDate, max: payPeriodEndDate, chance: 0.05}
    exitReasonCode: {values: [1, 1, 2], when: has(exitDate)}
    assessmentCode: [1, 1, 1, 1, 2, 3]
    eventCode: [0, 0, 0, 0, 0, 0, 1, 2, 3]
    eventDate: {value: payPeriodStartDate, when: eventCode != '0'}
    deferralDate: {value: payPeriodStartDate + months(2), when: eventCode == '0', chance: 0.05}
    optOutDate: {value: payPeriodEndDate, when: eventCode == '1', chance: 0.2}
    optOutReference: {pattern: "OPT[0-9]{6}", when: has(optOutDate)}
    enrolmentCommunicationsIssuedDate: {value: eventDate + days(3)}
    employerContributionsAmount: {value: "round(pensionableEarningsAmount * employerContributionsPercent / 100, 2)"}
    employeeContributionsAmount: {value: "round(pensionableEarningsAmount * employeeContributionsPercent / 100, 2)"}
    additionalVoluntaryContributionsAmount: {value: "round(pensionableEarningsAmount * additionalVoluntaryContributionsPercent / 100, 2)"}
    additionalVoluntaryContributionsPercent: {values: [1, 2.5], when: "!salarySacrificeIndicator", chance: 0.1}
    pensionableEarningsAmount: {include: parts/samples#monthlyPay}
    employerContributionsPercent: {value: "salarySacrificeIndicator ? 8 : 3"}
    employeeContributionsPercent: {value: "salarySacrificeIndicator ? 0 : 5"}
    salarySacrificeIndicator: [false, false, false, true]
    address4: {chance: 0}
