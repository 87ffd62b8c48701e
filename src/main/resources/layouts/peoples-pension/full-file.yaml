id: peoples-pension/full-file
title: The People's Pension full file
source: {publisher: The People's Pension, document: Full file data requirements, edition: "Version 10.1, July 2023"}
status: specified
timeZone: Europe/London
currency: GBP
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF], charset: permitted, workbooks: allowed}
rulesets: [uk, common]
severities: {headings.missing: error}
detect:
  content: '(?i)^H,[^,\n]*,[^,\n]*,[^,\n]*,FL,*$|^H,\d{4,7},[\d/. -]{7,10},[\d/. -]{7,10}(,.*)?\n(.*\n)?D,|^Record.?Type,Title,Gender,'

assumptions:
  - The requirements name no encoding or line ending. UTF-8 with CRLF or LF is assumed.
  - Line 1 is the header and line 2 has the column headings. Columns are found by heading, whatever its case, spaces and
    punctuation. A column with an unknown heading is read by its position, with a warning; if the position is ambiguous,
    it is an error.
  - The column for the mobile number may be left out. A deferral date column, which some payrolls add, is a warning and
    is not read. The 33 columns of the requirements are written.
  - 'The forbidden characters are assumed to be = ! [ ] \, double quotes and curly quotes. A name may hold one straight
    apostrophe, four hyphens and four spaces. A digit in a name is an error, and other punctuation is a warning.'
  - Dates are day-month-year or year-month-day, with a slash, hyphen, full stop, space or nothing between. The file's
    first date sets the form, and each other form is reported once. Dates are written dd/mm/yyyy.
  - Amounts may show fewer than two decimal places. Different capitalisation in a title, gender or AE status is a
    warning.
  - A repeated unique identifier is an error, which also covers repeated rows.
  - An NI number without its final letter, or with a prefix that HMRC does not issue, is a warning.
  - Contractual enrolment needs a scheme join date. A join or opt-in date that does not match the AE status is a
    warning, because a status can change later.
  - An empty start of employment means the start of the pay period. A join or opt-in date before that is a warning,
    because an earlier file may have given the true start.
  - An end of employment before its start or after the pay period is a warning, as is an assessment of someone under 16
    who has no contribution.
  - Some rules come from the provider's help pages and from the error codes of its API. If the help pages say that
    something is refused, it is an error. If they only advise against it, or only the API refuses it, it is a warning.
  - A contribution is an employer's or employee's amount above zero. It is an error for someone under 16 or with the
    status Already in qualifying scheme. It is a warning with the status Not known, for someone of 75 or over, and
    before employment has started.
  - Ages are calculated on the last day of the pay period. The status Eligible under the age of 22 is a warning. A date
    of birth after today is an error.
  - An AE date before the start of employment is an error, and is not compared with an empty start. An AE date with any
    status other than Eligible is a warning, as is one before the date of birth.
  - A title that contradicts the gender, and a pay period that starts before 1 October 2012, are warnings.
notChecked:
  - Whether the account and the worker groups exist, and whether the pay period follows on from the last file.
  - Whether an AE date is before the employer's staging date, and whether an AE status may follow the one last sent.
  - Whether an identifier was ever another employee's, and whether an address or e-mail address is the employee's own.
  - Whether earnings and contributions are as expected or need a reason code, and whether an EAC/ELC premium is due and
    valid.

charsets:
  permitted: {except: "=![]\\\"‘’“”"}

checks:
  peoples-pension.account-number: {pattern: "[0-9]{5,6}", message: "{label} must be five or six digits, but is {value}"}
  peoples-pension.name-digits: {forbid: "[0-9]", message: "{label} may not hold digits, but is {value}"}
  peoples-pension.name-marks:
    forbid: "'.*'|(-[^-]*){5}|( [^ ]*){5}"
    message: "{label} may hold at most one apostrophe, four hyphens and four spaces, but is {value}"
  peoples-pension.name-punctuation:
    severity: warning
    forbid: "[#-&(-,./:-@_`{-~\\^]"
    message: "{label} should hold no punctuation but hyphens and an apostrophe, but is {value}"
  peoples-pension.nino-suffix:
    severity: warning
    pattern: ".{8}[A-D]"
    message: "{label} is missing its final letter; add A, B, C or D"
  peoples-pension.phone:
    pattern: "\\+? *([0-9] *){1,20}"
    message: "{label} must be up to 20 digits, with optional spaces and a leading +, but is {value}"

types:
  day:
    type: date
    format: [dd/MM/yyyy, dd-MM-yyyy, dd.MM.yyyy, dd MM yyyy, ddMMyyyy, yyyy/MM/dd, yyyy-MM-dd, yyyy.MM.dd, yyyy MM dd, yyyyMMdd]
    oneForm: true
  money: {type: decimal, scale: 2}
  name: {maxLength: 30, check: [peoples-pension.name-digits, peoples-pension.name-marks, peoples-pension.name-punctuation]}
  address: {maxLength: 50}
  phone: {check: peoples-pension.phone}

records:
  - name: header
    fields:
      - {is: H, identifies: true}
      - {name: accountNumber, label: Admin Account Number, required: true, check: peoples-pension.account-number}
      - {name: payPeriodStartDate, label: Pay Period Start Date, type: day, required: true}
      - {name: payPeriodEndDate, label: Pay Period End Date, type: day, required: true}
      - {is: FL, label: File Type}
    rules:
      - id: peoples-pension.period-order
        require: payPeriodStartDate <= payPeriodEndDate
        message: "{label} is {value}, after the period's end on {payPeriodEndDate}; correct one of them"
      - id: peoples-pension.period-start
        severity: warning
        require: payPeriodStartDate >= date('2012-10-01')
        message: "{label} is {value}, before auto-enrolment began on 1 October 2012; check the year"

  - {headings: detail, match: name, spelling: loose, unread: [Deferral Date, AE Deferral Date, Deferment Date, Postponement Date]}

  - name: detail
    occurs: 1..*
    length: 33
    let:
      # No answer if the period runs backwards, since its end may then be the wrong date.
      periodKnown: has(header.payPeriodStartDate)
      contributing: employerContribution > 0 || employeeContribution > 0
    fields:
      - {is: D, label: Record Type, identifies: true}
      - {name: title, label: Title, codes: [Mr, Mrs, Miss, Ms, Dr, Mx, Sir], case: warn}
      - {name: gender, label: Gender, headings: [Sex], codes: [M, F, Male, Female], case: warn}
      - {name: forename1, label: Forename 1, headings: [Forename, First Name], type: name, required: true}
      - {name: forename2, label: Forename 2, headings: [Middle Name], start: 5, type: name}
      - {name: surname, label: Surname, headings: [Last Name], type: name, minLength: 2, maxLength: 45, required: true}
      - {name: birthDate, label: Date of Birth, headings: [DOB], type: day, required: true, sensitive: true}
      - {name: nino, label: National Insurance Number, headings: [NI Number, NI No], sensitive: true,
         check: [uk.nino-shape, peoples-pension.nino-suffix, {use: uk.nino-prefix-rti, severity: warning}]}
      - {name: uniqueId, label: Unique Identifier, maxLength: 50, required: true}
      - {name: address1, label: Address 1, headings: [Address Line 1], start: 10, type: address, required: true}
      - {name: address2, label: Address 2, headings: [Address Line 2], type: address}
      - {name: address3, label: Address 3, headings: [Address Line 3], type: address}
      - {name: address4, label: Address 4, headings: [Address Line 4], type: address}
      - {name: address5, label: Address 5, headings: [Address Line 5], type: address, required: true,
         description: "The last line, usually the postcode"}
      - {name: homePhone, label: Home Phone Number, headings: [Home Number, Phone Number, Telephone], start: 15, type: phone}
      - {name: mobilePhone, label: Mobile Phone Number, headings: [Mobile Number, Mobile], type: phone, omissible: true}
      - {name: email, label: Personal Email Address, headings: [Email Address], maxLength: 75, required: true, check: common.email}
      - {name: employmentStartDate, label: Date Employment Started, type: day, description: The start of the pay period if empty}
      - {name: starterLeaverFlag, label: Starter/Leaver Flag, codes: {NS: New starter, LS: Leaver, RE: Re-enrolled}}
      - {name: employmentEndDate, label: Employment Ended, start: 20, type: day}
      - {name: workerGroup, label: AE Worker Group, maxLength: 40, required: true,
         description: "The group's ID, with its exact capitalisation"}
      - {name: aeStatus, label: AE Status, required: true, case: warn,
         codes: [Eligible, Non-eligible, Entitled, Not known, Already in qualifying scheme, Not applicable, Contractual enrolment]}
      - {name: aeDate, label: AE Date, type: day}
      - {name: schemeJoinDate, label: Scheme Join Date, type: day}
      - {name: optOutDate, label: Opt Out Date, start: 25, type: day}
      - {name: optInDate, label: Opt In Date, type: day}
      - {name: totalEarnings, label: Total Earnings Per PRP, type: money}
      - {name: pensionableEarnings, label: Pensionable Earnings Per PRP, type: money, required: true}
      - {name: employerContribution, label: Employer Pension Contribution, type: money, required: true}
      - {name: employeeContribution, label: Employee Pension Contribution, start: 30, type: money, required: true}
      - {name: reason, label: Missing/Partial Pension Code,
         codes: {1: Left the employer, 2: Absent for a time, 3: Family leave, 4: Chose to stop contributing,
                 5: Earnings too low or none, 8: Moved from another account}}
      - {name: coverPremium, label: EAC/ELC Premium, headings: [EAC/ELC], type: money,
         description: The weekly premium for B&CE accident or life cover}
      - {name: aeInformationDate, label: Date AE Information Received, type: day,
         description: When the employer sent its own joiner information}
    rules:
      - id: peoples-pension.gender
        when: "!has(title) || title in ['Dr', 'Mx']"
        require: has(gender)
        message: "{label} is missing; it is needed when the title is Dr, Mx or empty"
      - id: peoples-pension.title-gender
        severity: warning
        require: >-
          !(title in ['Mr', 'Sir'] && gender in ['F', 'Female']) && !(title in ['Mrs', 'Miss', 'Ms'] && gender in ['M', 'Male'])
        message: Title {title} does not match gender {gender}; check both
      - {id: peoples-pension.birth-date, require: birthDate <= today, message: "{label} is in the future; correct it"}
      - id: peoples-pension.duplicate-identifier
        unique: uniqueId
        message: "{label} is the same as on line {firstLine}; an employee has one row, so check both rows against the payroll"
      - id: peoples-pension.address
        require: has(address2) || has(address3) || has(address4)
        message: The address needs a third line; fill in Address 2, 3 or 4
      - id: peoples-pension.start-after-period
        when: periodKnown
        require: employmentStartDate <= header.payPeriodEndDate
        message: "{label} is {value}, after the period's end on {header.payPeriodEndDate}; correct it, or keep the employee for a later file"
      - id: peoples-pension.end-before-start
        severity: warning
        require: employmentEndDate >= employmentStartDate
        message: "{label} is {value}, before the start on {employmentStartDate}; check both dates"
      - id: peoples-pension.end-after-period
        severity: warning
        when: periodKnown
        require: employmentEndDate <= header.payPeriodEndDate
        message: "{label} is {value}, after the period's end on {header.payPeriodEndDate}; give it in the file for that period"
      - id: peoples-pension.future-start
        severity: warning
        when: contributing
        require: employmentStartDate <= today
        message: "{label} is {value}, in the future, yet the row has a contribution; check the date, or send the file once employment has started"
      - id: peoples-pension.already-in-scheme
        when: contributing
        require: aeStatus != 'Already in qualifying scheme'
        message: "{label} is {value}, so no contribution is accepted; check the status and the amounts"
      - id: peoples-pension.status-not-known
        severity: warning
        when: contributing
        require: aeStatus != 'Not known'
        message: "{label} is {value}, so the contribution may be refused; give the status from the employee's assessment"
      - id: peoples-pension.under-16-contribution
        when: periodKnown && contributing
        require: birthDate + years(16) <= header.payPeriodEndDate
        message: The employee is under 16, so no contribution is accepted; check the date of birth and the amounts
      - id: peoples-pension.under-16
        severity: warning
        when: periodKnown && aeStatus in ['Eligible', 'Non-eligible', 'Entitled']
        require: birthDate + years(16) <= header.payPeriodEndDate
        message: The employee is under 16, so auto-enrolment does not apply; check the date of birth and the AE status
      - id: peoples-pension.under-22
        severity: warning
        when: periodKnown && aeStatus == 'Eligible' && birthDate + years(16) <= header.payPeriodEndDate
        require: birthDate + years(22) <= header.payPeriodEndDate
        message: The employee is under 22, and so should not be Eligible; check the date of birth and the AE status
      - id: peoples-pension.aged-75
        severity: warning
        when: periodKnown && contributing
        require: birthDate + years(75) > header.payPeriodEndDate
        message: The employee is 75 or over, so the contribution may be queried; check the date of birth
      - id: peoples-pension.ae-date
        when: aeStatus == 'Eligible'
        require: has(aeDate)
        message: "{label} is missing; an eligible employee needs it"
      - id: peoples-pension.join-date
        when: aeStatus == 'Contractual enrolment'
        require: has(schemeJoinDate)
        message: "{label} is missing; a contractual enrolment needs it"
      - id: peoples-pension.before-employment
        each: [aeDate, schemeJoinDate, optInDate]
        require: value >= employmentStartDate
        message: "{label} is {value}, before employment started on {employmentStartDate}; correct one of them"
      - id: peoples-pension.before-birth
        severity: warning
        require: aeDate >= birthDate
        message: "{label} is before the date of birth; check both dates"
      - id: peoples-pension.before-assumed-start
        severity: warning
        when: "!has(employmentStartDate)"
        each: [schemeJoinDate, optInDate]
        require: value >= header.payPeriodStartDate
        message: "{label} is {value}, but without a Date Employment Started the job is assumed to start on {header.payPeriodStartDate}; give that date"
      - id: peoples-pension.ae-date-status
        severity: warning
        when: has(aeDate)
        require: aeStatus == 'Eligible'
        at: aeDate
        message: "{label} applies to the AE status Eligible, but the status is {aeStatus}"
      - id: peoples-pension.join-status
        severity: warning
        when: has(schemeJoinDate)
        require: aeStatus in ['Entitled', 'Contractual enrolment']
        at: schemeJoinDate
        message: "{label} applies to the AE status Entitled or Contractual enrolment, but the status is {aeStatus}"
      - id: peoples-pension.opt-in-status
        severity: warning
        when: has(optInDate)
        require: aeStatus == 'Non-eligible'
        at: optInDate
        message: "{label} applies to the AE status Non-eligible, but the status is {aeStatus}"

  - name: trailer
    fields:
      - {is: T, identifies: true}
      - {name: contributionsTotal, label: Contributions Total, type: money,
         computed: "sum(detail, employerContribution) + sum(detail, employeeContribution)",
         description: The sum of all employer and employee contributions}

samples:
  header:
    accountNumber: {pattern: "[1-9][0-9]{5}"}
    payPeriodStartDate: {include: parts/samples#monthStart}
    payPeriodEndDate: {include: parts/samples#monthEnd}
  detail:
    title: {value: "gender == 'M' ? 'Mr' : 'Ms'", chance: 0.8}
    gender: [M, F]
    forename1: {include: parts/samples#forename}
    forename2: {include: parts/samples#forename, chance: 0.3}
    surname: {include: parts/samples#surname}
    birthDate: {include: parts/samples#birthDate}
    nino: {include: parts/samples#nino, chance: 0.95}
    uniqueId: {include: parts/samples#staffNumber}
    address1: {include: parts/samples#street}
    address2: {include: parts/samples#town}
    address3: {include: parts/samples#county}
    address5: {include: parts/samples#postcode}
    homePhone: {pattern: "01632 960[0-9]{3}", chance: 0.3}
    mobilePhone: {pattern: "07700 900[0-9]{3}", chance: 0.6}
    email: {include: parts/samples#email, with: {forename: forename1, surname: surname}, chance: 1}
    employmentStartDate: {min: header.payPeriodStartDate - years(1), max: header.payPeriodStartDate}
    starterLeaverFlag: {values: [LS], chance: 0.05}
    employmentEndDate: {value: header.payPeriodEndDate, when: starterLeaverFlag == 'LS'}
    workerGroup: [Staff, Staff, Managers]
    aeStatus: [Eligible, Eligible, Eligible, Eligible, Non-eligible, Entitled]
    aeDate: {value: employmentStartDate, when: aeStatus == 'Eligible'}
    schemeJoinDate: {value: employmentStartDate, when: aeStatus == 'Entitled'}
    optInDate: {value: employmentStartDate, when: aeStatus == 'Non-eligible'}
    totalEarnings: {value: pensionableEarnings}
    pensionableEarnings: {min: "aeStatus == 'Eligible' ? 900 : 200", max: "aeStatus == 'Eligible' ? 5200 : 500"}
    employerContribution: {value: "round(pensionableEarnings * 0.03, 2)"}
    employeeContribution: {value: "round(pensionableEarnings * 0.04, 2)"}
    reason: {values: [1], when: starterLeaverFlag == 'LS'}
    address4, optOutDate, coverPremium, aeInformationDate: {chance: 0}
