# An error that QuickSuper has a code for is saff.CODE, and a warning on the same subject saff.CODE.name.
id: superstream/saff
title: SuperStream Alternative File Format, as QuickSuper takes it
include: ./_quicksuper
syntax: {kind: csv, extraCells: empty}
rulesets: [au, common]
severities: {headings.missing: error, headings.name: error, headings.extra: error}
ruleIds: {header/field.constant: saff.01, header/record.cells: saff.01, header/record.missing: saff.01}
detect:
  content: '(?i)^version,[^,\n]*,negatives ?supported,|,negatives ?supported,[^,\n]*,file ?id\b|^id,source ?entity ?id,source ?entity ?id ?type,'

assumptions:
  - The rules are QuickSuper's, which are stricter than the ATO's. Another clearing house may accept more.
  - Headings are the ATO's, with "Minimal" in column BA. "Miminal" there and "ElectronicErrorMessage" in column E are
    read too.
  - The specification's notes on columns AV and AW are swapped. AV is the postcode and AW the state.
  - The first line may end in empty cells, as in the ATO's template. Every other row but the second has all 133.
  - Dates are yyyy-MM-dd or dd/MM/yyyy, as the file's first date shows. Other forms that QuickSuper can be set to are
    errors. Files are written with yyyy-MM-dd.
  - Letters are A to Z in either case, without accents. True and False may be in any case. Different capitalisation in
    an address usage or employment status code is a warning.
  - A name or end reason that would be trimmed, a pay period of one day, an ABN that is short or fails its check digits,
    and a postcode outside its state's usual range are warnings.
  - A row with neither contribution amounts nor a pay period is treated as a registration, with a warning. A file of
    only such rows gets a warning, not error 04.
  - Defined benefit contributions count towards the file's total, unless they are notional.
  - Country AU without an address is a warning, and an address usage code without one is accepted.
  - Hours and rates cannot be negative. A rate has at most nine decimal places and no per cent sign.
  - Columns CW and CX, the dates of the service fraction, may hold any text, as the field table says.
notChecked:
  - Whether the employer and the fund are registered and enabled, and their ABNs and the service address match (14, 35).
  - Whether the file has been sent before (02), another awaits submission (05), or a payroll number is someone else's
    (15).
  - Whether the date form is the one chosen in QuickSuper's company preferences.
  - Whether Australia Post lists the postcode, and for that state (29, 30).
  - Whether a TFN, member number or payroll number that the employer holds has been left out.
  - Each fund's own rules (90).

charsets:
  alphanumeric: "A-Za-z0-9"
  ascii: "A-Za-z0-9 !\"#$%&'()*+,./:;<=>?@[\\]^_`{|}~-"
  digits: "0-9"
  memberId: "A-Za-z0-9/-"
  name: "A-Za-z '.()-"
  phone: "0-9 +()-"
  reference: "A-Za-z0-9_.-"

checks:
  phone: {pattern: ".*[0-9].*", message: "{label} must be a phone number, but {value} has no digits"}
  serviceAddress:
    pattern: "[A-Za-z0-9]{1,16}|[Hh][Tt][Tt][Pp].*"
    message: "{label} must be an alias of at most 16 letters and digits, but is {value}"
  saff.18.initial:
    severity: warning
    pattern: "[^A-Za-z].*|.[^.].*|...+"
    message: "{label} is only the initial {value}; give the name in full"

types:
  ignored: {spaces: keep, lenient: true, description: Ignored by QuickSuper}
  reference: {maxLength: 20, charset: reference}
  abn: {maxLength: 11, charset: digits}
  addressLine: {maxLength: 50, rule: saff.27}
  phone: {maxLength: 15, charset: phone}
  day: {type: date, format: [yyyy-MM-dd, dd/MM/yyyy], oneForm: true}
  money: {type: decimal, scale: 2, max: 99999999.99, ignoredPrefix: $, rule: saff.38}
  flag: {type: boolean, codes: ["True", "False"], case: ignore}
  hours: {type: decimal, scale: 3}
  fraction: {type: decimal, scale: 5, min: 0, max: 1}
  rate: {type: decimal, scale: 9}
  # Not used here, but kept for users' layouts that name them.
  rareDay: {type: day, sample: {chance: 0}}
  rareMoney: {type: money, sample: {chance: 0}}

records:
  - name: header
    ref: section 2.2.1
    fields:
      - {is: VERSION, case: ignore, label: The version label}
      - {is: "1.0", label: The version}
      - {is: [NEGATIVES SUPPORTED, NEGATIVESSUPPORTED], case: ignore, label: The negatives label}
      - {name: negativesSupported, label: Negatives Supported, spaces: trim, default: "false", description: Ignored by QuickSuper}
      - {is: [FILE ID, FILEID], case: ignore, label: The file ID label}
      - {name: fileId, label: File ID, type: reference, rule: saff.10, description: Must differ from that of every earlier file}
    rules:
      - id: saff.negatives-supported
        severity: warning
        require: lower(negativesSupported) == 'false'
        message: "{label} should be false, but is {value}; QuickSuper refuses negative amounts whatever it says"

  - headings: detail
    spelling: loose
    above:
      1: LINE ID
      2: HEADER
      6: SENDER
      13: PAYER
      18: PAYEE/RECEIVER
      30: EMPLOYER
      34: SUPER FUND MEMBER COMMON
      58: SUPER FUND MEMBER CONTRIBUTIONS
      68: SUPER FUND MEMBER REGISTRATION
      84: DEFINED BENEFITS CONTRIBUTIONS
      100: DEFINED BENEFITS REGISTRATION

  - name: detail
    occurs: 1..*
    ref: section 2.2.4
    let:
      aliasGiven: has(fundServiceAddress) && !matches(fundServiceAddress, '[Hh][Tt][Tt][Pp].*')
      abroad: has(country) && country != 'AU'
      australian: has(address1) && !abroad
      contribution: >-
        has(payPeriodStartDate) || has(payPeriodEndDate) || has(superGuaranteeAmount) || has(awardAmount) || has(personalAmount)
        || has(salarySacrificeAmount) || has(voluntaryAmount) || has(spouseAmount) || has(childAmount) || has(otherThirdPartyAmount)
        || has(dbMemberPreTaxAmount) || has(dbMemberPostTaxAmount) || has(dbEmployerAmount)
        || has(dbNotionalMemberPreTaxAmount) || has(dbNotionalMemberPostTaxAmount) || has(dbNotionalEmployerAmount)
      paid: >-
        orElse(superGuaranteeAmount, 0) > 0 || orElse(awardAmount, 0) > 0 || orElse(personalAmount, 0) > 0
        || orElse(salarySacrificeAmount, 0) > 0 || orElse(voluntaryAmount, 0) > 0 || orElse(spouseAmount, 0) > 0
        || orElse(childAmount, 0) > 0 || orElse(otherThirdPartyAmount, 0) > 0
        || orElse(dbMemberPreTaxAmount, 0) > 0 || orElse(dbMemberPostTaxAmount, 0) > 0 || orElse(dbEmployerAmount, 0) > 0
    fields:
      - {name: lineId, label: ID, type: reference, rule: saff.41}
      # Header, from column B (section 2.2.4.2)
      - {name: sourceEntityId, label: SourceEntityID, start: 2, type: ignored}
      - {name: sourceEntityIdType, label: SourceEntityIDType, type: ignored}
      - {name: sourceServiceAddress, label: SourceElectronicServiceAddress, type: ignored}
      - {name: electronicErrorMessaging, label: ElectronicErrorMessaging, type: ignored, headings: [ElectronicErrorMessage]}
      # Sender, from column F (section 2.2.4.3)
      - {name: senderAbn, label: ABN, start: 6, type: ignored}
      - {name: senderOrganisationName, label: Organisational Name Text, type: ignored}
      - {name: senderFamilyName, label: Family Name, type: ignored}
      - {name: senderGivenName, label: Given Name, type: ignored}
      - {name: senderOtherGivenName, label: Other Given Name, type: ignored}
      - {name: senderEmail, label: E-mail Address Text, type: ignored}
      - {name: senderPhone, label: Telephone Minimal Number, type: ignored}
      # Payer, from column M (section 2.2.4.4)
      - {name: payerAbn, label: ABN, start: 13, type: ignored}
      - {name: payerName, label: Organisational Name Text, type: ignored}
      - {name: payerBsb, label: BSB Number, type: ignored, sensitive: true}
      - {name: payerAccountNumber, label: Account Number, type: ignored, sensitive: true}
      - {name: payerAccountName, label: Account Name Text, type: ignored}
      # Payee/receiver, from column R (section 2.2.4.5)
      - {name: fundAbn, label: ABN, start: 18, type: abn, rule: saff.35, check: {use: au.abn, id: saff.35.check-digits, severity: warning}}
      - {name: usi, label: USI, maxLength: 20, charset: alphanumeric, ignoredPrefix: "#", rule: saff.35,
         description: The Unique Superannuation Identifier of a fund that is not self-managed}
      - {name: fundName, label: Organisational Name Text, check: {id: saff.trimmed, include: "#trimmed", with: {most: 200}}}
      - {name: fundServiceAddress, label: TargetElectronicServiceAddress, rule: saff.35, check: {use: serviceAddress, id: saff.35},
         description: The alias of a self-managed fund's messaging provider}
      - {name: paymentMethod, label: Payment Method Code, type: ignored}
      - {name: transactionDate, label: Transaction Date, type: ignored}
      - {name: paymentReference, label: Payment/Customer Reference Number, type: ignored}
      - {name: bpayBillerCode, label: Bpay Biller Code, type: ignored}
      - {name: paymentAmount, label: Payment Amount, type: ignored}
      - {name: fundBsb, label: BSB Number, type: ignored, sensitive: true}
      - {name: fundAccountNumber, label: Account Number, type: ignored, sensitive: true}
      - {name: fundAccountName, label: Account Name Text, type: ignored}
      # Employer, from column AD (section 2.2.4.6)
      - {name: employerAbn, label: ABN, start: 30, type: abn, rule: saff.14,
         check: {use: au.abn, id: saff.14.check-digits, severity: warning}}
      - {name: locationId, label: Location ID, type: reference, rule: saff.14,
         description: QuickSuper's Employer ID or a registered location}
      - {name: employerName, label: Organisational Name Text, type: ignored}
      - {name: fundEmployerId, label: Superannuation Fund Generated Employer Identifier, maxLength: 20, rule: saff.36}
      # Super fund member common, from column AH (section 2.2.4.7)
      - {name: tfn, label: TFN, start: 34, sensitive: true, rule: saff.23, check: {use: au.tfn, id: saff.23}}
      - {name: title, label: Person Name Title Text, case: ignore, ref: section 2.4, rule: saff.16, check: {use: au.title, id: saff.16}}
      - {name: nameSuffix, label: Person Name Suffix text, case: ignore, ref: section 2.5, rule: saff.20,
         check: {use: au.name-suffix, id: saff.20}}
      - {name: familyName, label: Family Name, charset: name, required: true, rule: saff.17,
         check: {id: saff.17.trimmed, include: "#trimmed", with: {most: 40}}}
      - {name: givenName, label: Given Name, charset: name, required: true, rule: saff.18,
         check: [{id: saff.18.trimmed, include: "#trimmed", with: {most: 40}}, saff.18.initial]}
      - {name: otherGivenName, label: Other Given Name, charset: name, rule: saff.19,
         check: {id: saff.19.trimmed, include: "#trimmed", with: {most: 40}}}
      - {name: sex, label: Sex Code, codes: {1: Male, 2: Female, 3: Intersex or indeterminate, 0: Not stated}, rule: saff.22}
      - {name: birthDate, label: Birth Date, type: day, required: true, sensitive: true, rule: saff.21}
      - {name: addressUsage, label: Address Usage Code, codes: {RES: Residential, POS: Postal}, case: warn}
      - {name: address1, label: Address Details Line 1 Text, type: addressLine}
      - {name: address2, label: Address Details Line 2 Text, type: addressLine}
      - {name: address3, label: Address Details Line 3 Text, type: addressLine}
      - {name: address4, label: Address Details Line 4 Text, type: addressLine}
      - {name: suburb, label: Locality Name Text, maxLength: 50, rule: saff.28}
      - {name: postcode, label: Postcode Text, rule: saff.30, check: {use: au.postcode, id: saff.30}}
      - {name: state, label: State or Territory Code, case: ignore, rule: saff.29, check: {use: au.state, id: saff.29}}
      - {name: country, label: Country Code, case: ignore, rule: saff.31, check: {use: au.country, id: saff.31},
         description: Australia if empty}
      - {name: email, label: E-mail Address Text, maxLength: 60, rule: saff.26, check: {use: common.email, id: saff.26}}
      - {name: landline, label: Telephone Minimal Number Landline, type: phone, rule: saff.24, check: {use: phone, id: saff.24}}
      - {name: mobile, label: Telephone Minimal Number Mobile, headings: [Telephone Miminal Number Mobile], type: phone, rule: saff.25,
         check: {use: phone, id: saff.25}}
      - {name: memberId, label: Member Client Identifier, maxLength: 20, charset: memberId, ignoredPrefix: "#", sensitive: true,
         rule: saff.37}
      - {name: payrollId, label: Payroll Number Identifier, maxLength: 20, ignoredPrefix: "#", rule: saff.15}
      - {name: employmentEndDate, label: Employment End Date, type: day, rule: saff.33}
      - {name: employmentEndReason, label: Employment End Reason Text, charset: ascii, rule: saff.34,
         check: {id: saff.34.trimmed, include: "#trimmed", with: {most: 80}}}
      # Super fund member contributions, from column BF (section 2.2.4.8)
      - {name: payPeriodStartDate, label: Pay Period Start Date, start: 58, type: day, rule: saff.12}
      - {name: payPeriodEndDate, label: Pay Period End Date, type: day, rule: saff.13}
      - {name: superGuaranteeAmount, label: Superannuation Guarantee Amount, type: money}
      - {name: awardAmount, label: Award or Productivity Amount, type: money}
      - {name: personalAmount, label: Personal Contributions Amount, type: money}
      - {name: salarySacrificeAmount, label: Salary Sacrificed Amount, type: money}
      - {name: voluntaryAmount, label: Voluntary Amount, type: money}
      - {name: spouseAmount, label: Spouse Contributions Amount, type: money}
      - {name: childAmount, label: Child Contributions Amount, type: money}
      - {name: otherThirdPartyAmount, label: Other Third Party Contributions Amount, type: money}
      # Super fund member registration, from column BP (section 2.2.4.9)
      - {name: employmentStartDate, label: Employment Start Date, start: 68, type: day, rule: saff.32}
      - {name: atWork, label: At Work Indicator, type: flag}
      - {name: benefitsSalary, label: Annual Salary for Benefits Amount, type: money}
      - {name: contributionsSalary, label: Annual Salary for Contributions Amount, type: money}
      - {name: contributionsSalaryStartDate, label: Annual Salary for Contributions Effective Start Date, type: day}
      - {name: contributionsSalaryEndDate, label: Annual Salary for Contributions Effective End Date, type: day}
      - {name: insuranceSalary, label: Annual Salary for Insurance Amount, type: money}
      - {name: weeklyHours, label: Weekly Hours Worked Number, type: hours, min: 0, max: 168}
      - {name: occupation, label: Occupation Description, maxLength: 80}
      - {name: insuranceOptOut, label: Insurance Opt Out Indicator, type: flag}
      - {name: fundRegistrationDate, label: Fund Registration Date, type: day}
      - {name: benefitCategory, label: Benefit Category Text, maxLength: 80}
      - {name: employmentStatus, label: Employment Status Code, codes: [Casual, Contractor, Full time, Part time], case: warn}
      - {name: contributionStartDate, label: Super Contribution Commence Date, type: day}
      - {name: contributionEndDate, label: Super Contribution Cease Date, type: day}
      - {name: amendmentReason, label: Member Registration Amendment Reason Text, maxLength: 4000}
      # Defined benefits contributions, from column CF (section 2.2.4.10)
      - {name: dbMemberPreTaxAmount, label: Defined Benefit Member Pre Tax Contribution, start: 84, type: money}
      - {name: dbMemberPostTaxAmount, label: Defined Benefit Member Post Tax Contribution, type: money}
      - {name: dbEmployerAmount, label: Defined Benefit Employer Contribution, type: money}
      - {name: dbNotionalMemberPreTaxAmount, label: Defined Benefit Notional Member Pre Tax Contribution, type: money}
      - {name: dbNotionalMemberPostTaxAmount, label: Defined Benefit Notional Member Post Tax Contribution, type: money}
      - {name: dbNotionalEmployerAmount, label: Defined Benefit Notional Employer Contribution, type: money}
      - {name: ordinaryTimeEarnings, label: Ordinary Time Earnings, type: money}
      - {name: actualEarnings, label: Actual Periodic Salary or Wages Earned, type: money}
      - {name: allowancesPaid, label: Superannuable Allowances Paid, type: money}
      - {name: notionalAllowances, label: Notional Superannuable Allowances, type: money}
      - {name: periodServiceFraction, label: Service Fraction, type: fraction}
      - {name: periodServiceFractionDate, label: Service Fraction Effective Date, type: day}
      - {name: fullTimeHours, label: Full Time Hours, type: hours}
      - {name: contractedHours, label: Contracted Hours, type: hours}
      - {name: actualHours, label: Actual Hours Paid, type: hours}
      - {name: periodEmployeeLocation, label: Employee Location Identifier, maxLength: 20}
      # Defined benefits registration, from column CV (section 2.2.4.11)
      - {name: serviceFraction, label: Service Fraction, start: 100, type: fraction}
      - {name: serviceFractionStartDate, label: Service Fraction Start Date}
      - {name: serviceFractionEndDate, label: Service Fraction End Date}
      - {name: dbEmployerRate, label: Defined Benefit Employer Rate, type: rate}
      - {name: dbEmployerRateStartDate, label: Defined Benefit Employer Rate Start Date, type: day}
      - {name: dbEmployerRateEndDate, label: Defined Benefit Employer Rate End Date, type: day}
      - {name: dbMemberRate, label: Defined Benefit Member Rate, type: rate}
      - {name: dbMemberRateStartDate, label: Defined Benefit Member Rate Start Date, type: day}
      - {name: dbMemberRateEndDate, label: Defined Benefit Member Rate End Date, type: day}
      - {name: dbSalary1, label: Defined Benefit Annual Salary 1, type: money}
      - {name: dbSalary1StartDate, label: Defined Benefit Annual Salary 1 Start Date, type: day}
      - {name: dbSalary1EndDate, label: Defined Benefit Annual Salary 1 End Date, type: day}
      - {name: dbSalary2, label: Defined Benefit Annual Salary 2, type: money}
      - {name: dbSalary2StartDate, label: Defined Benefit Annual Salary 2 Start Date, type: day}
      - {name: dbSalary2EndDate, label: Defined Benefit Annual Salary 2 End Date, type: day}
      - {name: dbSalary3, label: Defined Benefit Annual Salary 3, type: money}
      - {name: dbSalary3StartDate, label: Defined Benefit Annual Salary 3 Start Date, type: day}
      - {name: dbSalary3EndDate, label: Defined Benefit Annual Salary 3 End Date, type: day}
      - {name: dbSalary4, label: Defined Benefit Annual Salary 4, type: money}
      - {name: dbSalary4StartDate, label: Defined Benefit Annual Salary 4 Start Date, type: day}
      - {name: dbSalary4EndDate, label: Defined Benefit Annual Salary 4 End Date, type: day}
      - {name: dbSalary5, label: Defined Benefit Annual Salary 5, type: money}
      - {name: dbSalary5StartDate, label: Defined Benefit Annual Salary 5 Start Date, type: day}
      - {name: dbSalary5EndDate, label: Defined Benefit Annual Salary 5 End Date, type: day}
      - {name: leaveWithoutPay, label: Leave Without Pay Code, type: integer, min: 1, max: 6}
      - {name: leaveWithoutPayStartDate, label: Leave Without Pay Code Start Date, type: day}
      - {name: leaveWithoutPayEndDate, label: Leave Without Pay Code End Date, type: day}
      - {name: insuranceSalaryDate, label: Annual Salary for Insurance Effective Date, type: day}
      - {name: benefitsSalaryDate, label: Annual Salary for Benefits Effective Date, type: day}
      - {name: employmentStatusDate, label: Employee Status Effective Date, type: day}
      - {name: benefitCategoryDate, label: Employee Benefit Category Effective Date, type: day}
      - {name: employeeLocation, label: Employee Location Identifier, maxLength: 20}
      - {name: employeeLocationStartDate, label: Employee Location Identifier Start Date, type: day}
      - {name: employeeLocationEndDate, label: Employee Location Identifier End Date, type: day}
    rules:
      - id: saff.41.repeated
        severity: warning
        unique: lineId
        message: "{label} is the same as on line {firstLine}; give each row its own, so that it can be traced"

      # The fund and the employer
      - id: saff.35
        require: has(usi) || has(fundAbn)
        message: The fund is not identified; give its USI or, for a self-managed fund, its ABN and service address
      - id: saff.35
        when: "!has(usi) && has(fundAbn)"
        require: aliasGiven
        at: fundServiceAddress
        message: A fund without a USI is self-managed and needs the alias of its service address, not a URL; give that, or the USI
      - id: saff.35
        when: aliasGiven
        require: "!has(usi)"
        at: fundServiceAddress
        message: "{label} must be empty when there is a USI; remove it or, for a self-managed fund, remove the USI"
      - id: saff.14
        require: has(employerAbn) || has(locationId)
        message: The employer is not identified; give its ABN, or its QuickSuper Employer ID as the Location ID

      # The member's dates
      - id: saff.21
        require: birthDate <= today && birthDate >= today - years(100)
        message: "{label} is {value}, but must be between {today - years(100)} and today"
      - {id: saff.33, include: "#employmentRange", with: {field: employmentEndDate}}
      - {id: saff.32, include: "#employmentRange", with: {field: employmentStartDate}}
      - id: saff.32
        require: employmentStartDate >= birthDate
        message: "{label} is {value}, before the date of birth; correct one of them"
      - id: saff.32
        require: employmentStartDate <= employmentEndDate
        message: "{label} is {value}, after the employment's end on {employmentEndDate}; correct one of them"

      # The address
      - id: saff.27
        when: "!has(address1)"
        require: "!(has(address2) || has(address3) || has(address4) || has(suburb) || has(postcode) || has(state) || abroad)"
        at: address1
        message: "{label} is missing, but other parts of the address are given; add it, or leave the whole address out"
      - id: saff.27.country-only
        severity: warning
        when: "!has(address1)"
        require: country != 'AU'
        at: address1
        message: A country is given without an address; add the address, or remove the country
      - {id: saff.28, include: "#neededInAustralia", with: {field: suburb}}
      - {id: saff.30, include: "#neededInAustralia", with: {field: postcode}}
      - {id: saff.29, include: "#neededInAustralia", with: {field: state}}
      - {id: saff.28, include: "#emptyAbroad", with: {field: suburb}}
      - {id: saff.30, include: "#emptyAbroad", with: {field: postcode}}
      - {id: saff.29, include: "#emptyAbroad", with: {field: state}}
      - id: saff.29.postcode
        severity: warning
        when: has(state) && has(postcode)
        require: >-
          state == 'NSW' ? passes(postcode, 'au.postcode-nsw') : state == 'VIC' ? passes(postcode, 'au.postcode-vic')
          : state == 'QLD' ? passes(postcode, 'au.postcode-qld') : state == 'WA' ? passes(postcode, 'au.postcode-wa')
          : state == 'SA' ? passes(postcode, 'au.postcode-sa') : state == 'TAS' ? passes(postcode, 'au.postcode-tas')
          : state == 'ACT' ? passes(postcode, 'au.postcode-act') : state != 'NT' || passes(postcode, 'au.postcode-nt')
        message: Postcode {postcode} is not usual for {state}; check both, as QuickSuper refuses a pair that Australia Post does not list

      # The pay period
      - id: saff.12.registration
        severity: warning
        require: contribution
        at: payPeriodStartDate
        message: The row has neither amounts nor a pay period, so it is treated as a registration; QuickSuper may still ask for the period
      - {id: saff.12, include: "#periodDate", with: {field: payPeriodStartDate}}
      - {id: saff.13, include: "#periodDate", with: {field: payPeriodEndDate}}
      - id: saff.12
        require: payPeriodStartDate >= today - years(2)
        message: "{label} is {value}, but may be no earlier than {today - years(2)}, two years ago"
      - id: saff.13
        require: payPeriodEndDate <= today + months(6)
        message: "{label} is {value}, but may be no later than {today + months(6)}, six months from today"
      - id: saff.12
        require: payPeriodStartDate <= payPeriodEndDate
        message: "{label} is {value}, after the period's end on {payPeriodEndDate}; correct one of them"
      - id: saff.12.one-day
        severity: warning
        when: has(payPeriodStartDate)
        require: payPeriodStartDate != payPeriodEndDate
        message: The pay period starts and ends on {value}; QuickSuper may require the start to be earlier

      # Defined benefits
      - {include: "#startDate", with: {field: serviceFraction}}
      - {include: "#startDate", with: {field: dbEmployerRate}}
      - {include: "#startDate", with: {field: dbMemberRate}}
      - {include: "#startDate", with: {field: dbSalary1}}
      - {include: "#startDate", with: {field: dbSalary2}}
      - {include: "#startDate", with: {field: dbSalary3}}
      - {include: "#startDate", with: {field: dbSalary4}}
      - {include: "#startDate", with: {field: dbSalary5}}
      - {include: "#startDate", with: {field: leaveWithoutPay}}
      - {include: "#startDate", with: {field: employeeLocation}}
      - id: saff.end-date
        when: has(leaveWithoutPay)
        require: has(leaveWithoutPayEndDate)
        message: "{label} is missing; leave without pay needs it"

rules:
  - id: saff.04
    when: count(detail, contribution) > 0
    require: count(detail, paid) > 0
    message: The contributions come to zero; at least one amount in the file must be greater
  - id: saff.04.registrations-only
    severity: warning
    when: count(detail) > 0
    require: count(detail, contribution) > 0
    message: The file holds registrations only; QuickSuper may refuse it for having no contribution

define:
  trimmed:
    severity: warning
    pattern: ".{1,${most}}"
    message: "{label} has more than ${most} characters, so QuickSuper will truncate it; shorten it"
  employmentRange:
    require: ${field} >= today - years(100) && ${field} <= today + months(6)
    message: "{label} is {value}, but must be between {today - years(100)} and {today + months(6)}"
  neededInAustralia:
    when: "!has(${field}) && australian"
    require: has(${field})
    message: "{label} is missing; an Australian address needs it, and any other needs its country code"
  emptyAbroad:
    when: abroad
    require: "!has(${field})"
    message: "{label} must be empty for an address in {country}; move it to the address lines"
  periodDate:
    when: "!has(${field}) && contribution"
    require: has(${field})
    message: "{label} is missing; a contribution needs it"
  startDate:
    id: saff.start-date
    when: has(${field})
    require: has(${field}StartDate)
    message: "{label} is missing; the value in the column before it needs it"

samples:
  by type:
    ignored, flag, hours, fraction, rate: {chance: 0}
  header:
    negativesSupported: ["false"]
    fileId: {pattern: "PAY-[0-9]{6}"}
  detail:
    lineId: {value: text(index())}
    usi: [ZZA0100AU, ZZB0001AU, ZZC0205AU]
    employerAbn: {values: ["99999990350"], same: true}
    tfn: {chance: 0.9}
    title: {values: [MR, MS, DR], chance: 0.5}
    nameSuffix: {values: [JNR, JP], chance: 0.02}
    familyName: {include: parts/samples#surname}
    givenName: {include: parts/samples#forename}
    otherGivenName: {include: parts/samples#forename, chance: 0.4}
    sex: {values: [1, 2], when: "!(title in ['MR', 'MS'])"}
    birthDate: {include: parts/samples#birthDate}
    addressUsage: [RES]
    address1: {include: parts/samples#street}
    suburb: {value: "state == 'NSW' ? 'SYDNEY' : state == 'VIC' ? 'MELBOURNE' : 'BRISBANE'"}
    postcode: {value: "state == 'NSW' ? '2000' : state == 'VIC' ? '3000' : '4000'"}
    state: [NSW, VIC, QLD]
    country: [AU]
    email: {include: parts/samples#email, with: {forename: givenName, surname: familyName}}
    mobile: {values: [0491 570 006, 0491 570 156, 0491 570 157], chance: 0.5}
    memberId: {pattern: "M[0-9]{8}", chance: 0.9}
    payrollId: {include: parts/samples#staffNumber}
    payPeriodStartDate: {include: parts/samples#monthStart}
    payPeriodEndDate: {include: parts/samples#monthEnd}
    superGuaranteeAmount: {min: 250, max: 1400}
    personalAmount: {min: 20, max: 300, chance: 0.1}
    salarySacrificeAmount: {min: 50, max: 600, chance: 0.2}
    employmentStartDate: {min: today - years(5), max: today - months(2), chance: 0.5}
    occupation: {include: parts/samples#jobTitle, chance: 0.3}
    fundAbn, fundName, fundServiceAddress, locationId, fundEmployerId, address2, address3, address4: {chance: 0}
    landline, employmentEndDate, employmentEndReason, awardAmount, voluntaryAmount, spouseAmount: {chance: 0}
    childAmount, otherThirdPartyAmount, benefitsSalary, contributionsSalary, contributionsSalaryStartDate: {chance: 0}
    contributionsSalaryEndDate, insuranceSalary, fundRegistrationDate, benefitCategory: {chance: 0}
    contributionStartDate, contributionEndDate, amendmentReason, dbMemberPreTaxAmount: {chance: 0}
    dbMemberPostTaxAmount, dbEmployerAmount, dbNotionalMemberPreTaxAmount, dbNotionalMemberPostTaxAmount: {chance: 0}
    dbNotionalEmployerAmount, ordinaryTimeEarnings, actualEarnings, allowancesPaid, notionalAllowances: {chance: 0}
    periodServiceFractionDate, periodEmployeeLocation, serviceFractionStartDate, serviceFractionEndDate: {chance: 0}
    dbEmployerRateStartDate, dbEmployerRateEndDate, dbMemberRateStartDate, dbMemberRateEndDate, dbSalary1: {chance: 0}
    dbSalary1StartDate, dbSalary1EndDate, dbSalary2, dbSalary2StartDate, dbSalary2EndDate, dbSalary3: {chance: 0}
    dbSalary3StartDate, dbSalary3EndDate, dbSalary4, dbSalary4StartDate, dbSalary4EndDate, dbSalary5: {chance: 0}
    dbSalary5StartDate, dbSalary5EndDate, leaveWithoutPay, leaveWithoutPayStartDate, leaveWithoutPayEndDate: {chance: 0}
    insuranceSalaryDate, benefitsSalaryDate, employmentStatusDate, benefitCategoryDate, employeeLocation: {chance: 0}
    employeeLocationStartDate, employeeLocationEndDate: {chance: 0}
