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
  - Headings are the ATO's, with "Minimal" in column BA. "Miminal" there and "ElectronicErrorMessage" in column E are read too.
  - The specification's notes on columns AV and AW are swapped. AV is the postcode and AW the state.
  - The first line may end in empty cells, as in the ATO's template. Every other row but the second has all 133.
  - Dates are yyyy-MM-dd or dd/MM/yyyy, as the file's first date shows. Other forms that QuickSuper can be set to are errors.
    Files are written with yyyy-MM-dd.
  - Letters are A to Z in either case, without accents. True and False may be in any case. Other capitals in an address
    usage or employment status code are a warning.
  - A name or end reason that would be trimmed, a pay period of one day, an ABN that is short or fails its check digits, and
    a postcode outside its state's usual range are warnings.
  - A row with neither contribution amounts nor a pay period is taken as a registration, with a warning. A file of only such
    rows gets a warning, not error 04.
  - Defined benefit contributions count towards the file's total, unless they are notional.
  - Country AU without an address is a warning, and an address usage code without one is accepted.
  - Hours and rates cannot be negative. A rate has at most nine decimal places and no per cent sign.
  - Columns CW and CX, the dates of the service fraction, may hold any text, as the field table says.
notChecked:
  - Whether the employer and the fund are registered and enabled, and their ABNs and the service address match (14, 35).
  - Whether the file has been sent before (02), another awaits submission (05), or a payroll number is someone else's (15).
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
  ignored: {spaces: keep, lenient: true, description: Ignored by QuickSuper, sample: {chance: 0}}
  reference: {maxLength: 20, charset: reference}
  abn: {maxLength: 11, charset: digits}
  addressLine: {maxLength: 50, rule: saff.27}
  phone: {maxLength: 15, charset: phone}
  day: {type: date, format: [yyyy-MM-dd, dd/MM/yyyy], oneForm: true}
  rareDay: {type: day, sample: {chance: 0}}
  money: {type: decimal, scale: 2, max: 99999999.99, ignoredPrefix: $, rule: saff.38}
  rareMoney: {type: money, sample: {chance: 0}}
  flag: {type: boolean, codes: ["True", "False"], case: ignore, sample: {chance: 0}}
  hours: {type: decimal, scale: 3, sample: {chance: 0}}
  fraction: {type: decimal, scale: 5, min: 0, max: 1, sample: {chance: 0}}
  rate: {type: decimal, scale: 9, sample: {chance: 0}}

records:
  - name: header
    fields:
      - {is: VERSION, case: ignore, label: The version label}
      - {is: "1.0", label: The version}
      - {is: [NEGATIVES SUPPORTED, NEGATIVESSUPPORTED], case: ignore, label: The negatives label}
      - {name: negativesSupported, label: Negatives Supported, spaces: trim, default: "false", description: Ignored by QuickSuper,
         sample: ["false"]}
      - {is: [FILE ID, FILEID], case: ignore, label: The file ID label}
      - {name: fileId, label: File ID, type: reference, rule: saff.10, description: Must differ from that of every earlier file,
         sample: {pattern: "PAY-[0-9]{6}"}}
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
      - {name: lineId, label: ID, type: reference, rule: saff.41, sample: {value: text(index())}}
      # Header, from column B
      - {name: sourceEntityId, label: SourceEntityID, start: 2, type: ignored}
      - {name: sourceEntityIdType, label: SourceEntityIDType, type: ignored}
      - {name: sourceServiceAddress, label: SourceElectronicServiceAddress, type: ignored}
      - {name: electronicErrorMessaging, label: ElectronicErrorMessaging, type: ignored, headings: [ElectronicErrorMessage]}
      # Sender, from column F
      - {name: senderAbn, label: ABN, start: 6, type: ignored}
      - {name: senderOrganisationName, label: Organisational Name Text, type: ignored}
      - {name: senderFamilyName, label: Family Name, type: ignored}
      - {name: senderGivenName, label: Given Name, type: ignored}
      - {name: senderOtherGivenName, label: Other Given Name, type: ignored}
      - {name: senderEmail, label: E-mail Address Text, type: ignored}
      - {name: senderPhone, label: Telephone Minimal Number, type: ignored}
      # Payer, from column M
      - {name: payerAbn, label: ABN, start: 13, type: ignored}
      - {name: payerName, label: Organisational Name Text, type: ignored}
      - {name: payerBsb, label: BSB Number, type: ignored, sensitive: true}
      - {name: payerAccountNumber, label: Account Number, type: ignored, sensitive: true}
      - {name: payerAccountName, label: Account Name Text, type: ignored}
      # Payee/receiver, from column R
      - {name: fundAbn, label: ABN, start: 18, type: abn, rule: saff.35, check: {use: au.abn, id: saff.35.check-digits, severity: warning},
         sample: {chance: 0}}
      - {name: usi, label: USI, maxLength: 20, charset: alphanumeric, ignoredPrefix: "#", rule: saff.35,
         description: The Unique Superannuation Identifier of a fund that is not self-managed, sample: [ZZA0100AU, ZZB0001AU, ZZC0205AU]}
      - {name: fundName, label: Organisational Name Text, check: {id: saff.trimmed, include: "#trimmed", with: {most: 200}},
         sample: {chance: 0}}
      - {name: fundServiceAddress, label: TargetElectronicServiceAddress, rule: saff.35, check: {use: serviceAddress, id: saff.35},
         description: The alias of a self-managed fund's messaging provider, sample: {chance: 0}}
      - {name: paymentMethod, label: Payment Method Code, type: ignored}
      - {name: transactionDate, label: Transaction Date, type: ignored}
      - {name: paymentReference, label: Payment/Customer Reference Number, type: ignored}
      - {name: bpayBillerCode, label: Bpay Biller Code, type: ignored}
      - {name: paymentAmount, label: Payment Amount, type: ignored}
      - {name: fundBsb, label: BSB Number, type: ignored, sensitive: true}
      - {name: fundAccountNumber, label: Account Number, type: ignored, sensitive: true}
      - {name: fundAccountName, label: Account Name Text, type: ignored}
      # Employer, from column AD
      - {name: employerAbn, label: ABN, start: 30, type: abn, rule: saff.14, check: {use: au.abn, id: saff.14.check-digits, severity: warning},
         sample: {values: ["99999990350"], same: true}}
      - {name: locationId, label: Location ID, type: reference, rule: saff.14, description: QuickSuper's Employer ID or a registered location,
         sample: {chance: 0}}
      - {name: employerName, label: Organisational Name Text, type: ignored}
      - {name: fundEmployerId, label: Superannuation Fund Generated Employer Identifier, maxLength: 20, rule: saff.36, sample: {chance: 0}}
      # Super fund member common, from column AH
      - {name: tfn, label: TFN, start: 34, sensitive: true, rule: saff.23, check: {use: au.tfn, id: saff.23}, sample: {chance: 0.9}}
      - {name: title, label: Person Name Title Text, case: ignore, rule: saff.16, check: {use: au.title, id: saff.16},
         sample: {values: [MR, MS, DR], chance: 0.5}}
      - {name: nameSuffix, label: Person Name Suffix text, case: ignore, rule: saff.20, check: {use: au.name-suffix, id: saff.20},
         sample: {values: [JNR, JP], chance: 0.02}}
      - {name: familyName, label: Family Name, charset: name, required: true, rule: saff.17,
         check: {id: saff.17.trimmed, include: "#trimmed", with: {most: 40}}, sample: {include: parts/samples#surname}}
      - {name: givenName, label: Given Name, charset: name, required: true, rule: saff.18,
         check: [{id: saff.18.trimmed, include: "#trimmed", with: {most: 40}}, saff.18.initial], sample: {include: parts/samples#forename}}
      - {name: otherGivenName, label: Other Given Name, charset: name, rule: saff.19,
         check: {id: saff.19.trimmed, include: "#trimmed", with: {most: 40}}, sample: {include: parts/samples#forename, chance: 0.4}}
      - {name: sex, label: Sex Code, codes: {1: Male, 2: Female, 3: Intersex or indeterminate, 0: Not stated}, rule: saff.22,
         sample: {values: [1, 2], when: "!(title in ['MR', 'MS'])"}}
      - {name: birthDate, label: Birth Date, type: day, required: true, sensitive: true, rule: saff.21, sample: {include: parts/samples#birthDate}}
      - {name: addressUsage, label: Address Usage Code, codes: {RES: Residential, POS: Postal}, case: warn, sample: [RES]}
      - {name: address1, label: Address Details Line 1 Text, type: addressLine, sample: {include: parts/samples#street}}
      - {name: address2, label: Address Details Line 2 Text, type: addressLine, sample: {chance: 0}}
      - {name: address3, label: Address Details Line 3 Text, type: addressLine, sample: {chance: 0}}
      - {name: address4, label: Address Details Line 4 Text, type: addressLine, sample: {chance: 0}}
      - {name: suburb, label: Locality Name Text, maxLength: 50, rule: saff.28,
         sample: {value: "state == 'NSW' ? 'SYDNEY' : state == 'VIC' ? 'MELBOURNE' : 'BRISBANE'"}}
      - {name: postcode, label: Postcode Text, rule: saff.30, check: {use: au.postcode, id: saff.30},
         sample: {value: "state == 'NSW' ? '2000' : state == 'VIC' ? '3000' : '4000'"}}
      - {name: state, label: State or Territory Code, case: ignore, rule: saff.29, check: {use: au.state, id: saff.29}, sample: [NSW, VIC, QLD]}
      - {name: country, label: Country Code, case: ignore, rule: saff.31, check: {use: au.country, id: saff.31},
         description: Australia if empty, sample: [AU]}
      - {name: email, label: E-mail Address Text, maxLength: 60, rule: saff.26, check: {use: common.email, id: saff.26},
         sample: {include: parts/samples#email, with: {forename: givenName, surname: familyName}}}
      - {name: landline, label: Telephone Minimal Number Landline, type: phone, rule: saff.24, check: {use: phone, id: saff.24}, sample: {chance: 0}}
      - {name: mobile, label: Telephone Minimal Number Mobile, headings: [Telephone Miminal Number Mobile], type: phone, rule: saff.25,
         check: {use: phone, id: saff.25}, sample: {values: [0491 570 006, 0491 570 156, 0491 570 157], chance: 0.5}}
      - {name: memberId, label: Member Client Identifier, maxLength: 20, charset: memberId, ignoredPrefix: "#", sensitive: true,
         rule: saff.37, sample: {pattern: "M[0-9]{8}", chance: 0.9}}
      - {name: payrollId, label: Payroll Number Identifier, maxLength: 20, ignoredPrefix: "#", rule: saff.15,
         sample: {include: parts/samples#staffNumber}}
      - {name: employmentEndDate, label: Employment End Date, type: rareDay, rule: saff.33}
      - {name: employmentEndReason, label: Employment End Reason Text, charset: ascii, rule: saff.34,
         check: {id: saff.34.trimmed, include: "#trimmed", with: {most: 80}}, sample: {chance: 0}}
      # Super fund member contributions, from column BF
      - {name: payPeriodStartDate, label: Pay Period Start Date, start: 58, type: day, rule: saff.12, sample: {include: parts/samples#monthStart}}
      - {name: payPeriodEndDate, label: Pay Period End Date, type: day, rule: saff.13, sample: {include: parts/samples#monthEnd}}
      - {name: superGuaranteeAmount, label: Superannuation Guarantee Amount, type: money, sample: {min: 250, max: 1400}}
      - {name: awardAmount, label: Award or Productivity Amount, type: rareMoney}
      - {name: personalAmount, label: Personal Contributions Amount, type: money, sample: {min: 20, max: 300, chance: 0.1}}
      - {name: salarySacrificeAmount, label: Salary Sacrificed Amount, type: money, sample: {min: 50, max: 600, chance: 0.2}}
      - {name: voluntaryAmount, label: Voluntary Amount, type: rareMoney}
      - {name: spouseAmount, label: Spouse Contributions Amount, type: rareMoney}
      - {name: childAmount, label: Child Contributions Amount, type: rareMoney}
      - {name: otherThirdPartyAmount, label: Other Third Party Contributions Amount, type: rareMoney}
      # Super fund member registration, from column BP
      - {name: employmentStartDate, label: Employment Start Date, start: 68, type: day, rule: saff.32,
         sample: {min: today - years(5), max: today - months(2), chance: 0.5}}
      - {name: atWork, label: At Work Indicator, type: flag}
      - {name: benefitsSalary, label: Annual Salary for Benefits Amount, type: rareMoney}
      - {name: contributionsSalary, label: Annual Salary for Contributions Amount, type: rareMoney}
      - {name: contributionsSalaryStartDate, label: Annual Salary for Contributions Effective Start Date, type: rareDay}
      - {name: contributionsSalaryEndDate, label: Annual Salary for Contributions Effective End Date, type: rareDay}
      - {name: insuranceSalary, label: Annual Salary for Insurance Amount, type: rareMoney}
      - {name: weeklyHours, label: Weekly Hours Worked Number, type: hours, min: 0, max: 168}
      - {name: occupation, label: Occupation Description, maxLength: 80, sample: {include: parts/samples#jobTitle, chance: 0.3}}
      - {name: insuranceOptOut, label: Insurance Opt Out Indicator, type: flag}
      - {name: fundRegistrationDate, label: Fund Registration Date, type: rareDay}
      - {name: benefitCategory, label: Benefit Category Text, maxLength: 80, sample: {chance: 0}}
      - {name: employmentStatus, label: Employment Status Code, codes: [Casual, Contractor, Full time, Part time], case: warn}
      - {name: contributionStartDate, label: Super Contribution Commence Date, type: rareDay}
      - {name: contributionEndDate, label: Super Contribution Cease Date, type: rareDay}
      - {name: amendmentReason, label: Member Registration Amendment Reason Text, maxLength: 4000, sample: {chance: 0}}
      # Defined benefits contributions, from column CF
      - {name: dbMemberPreTaxAmount, label: Defined Benefit Member Pre Tax Contribution, start: 84, type: rareMoney}
      - {name: dbMemberPostTaxAmount, label: Defined Benefit Member Post Tax Contribution, type: rareMoney}
      - {name: dbEmployerAmount, label: Defined Benefit Employer Contribution, type: rareMoney}
      - {name: dbNotionalMemberPreTaxAmount, label: Defined Benefit Notional Member Pre Tax Contribution, type: rareMoney}
      - {name: dbNotionalMemberPostTaxAmount, label: Defined Benefit Notional Member Post Tax Contribution, type: rareMoney}
      - {name: dbNotionalEmployerAmount, label: Defined Benefit Notional Employer Contribution, type: rareMoney}
      - {name: ordinaryTimeEarnings, label: Ordinary Time Earnings, type: rareMoney}
      - {name: actualEarnings, label: Actual Periodic Salary or Wages Earned, type: rareMoney}
      - {name: allowancesPaid, label: Superannuable Allowances Paid, type: rareMoney}
      - {name: notionalAllowances, label: Notional Superannuable Allowances, type: rareMoney}
      - {name: periodServiceFraction, label: Service Fraction, type: fraction}
      - {name: periodServiceFractionDate, label: Service Fraction Effective Date, type: rareDay}
      - {name: fullTimeHours, label: Full Time Hours, type: hours}
      - {name: contractedHours, label: Contracted Hours, type: hours}
      - {name: actualHours, label: Actual Hours Paid, type: hours}
      - {name: periodEmployeeLocation, label: Employee Location Identifier, maxLength: 20, sample: {chance: 0}}
      # Defined benefits registration, from column CV
      - {name: serviceFraction, label: Service Fraction, start: 100, type: fraction}
      - {name: serviceFractionStartDate, label: Service Fraction Start Date, sample: {chance: 0}}
      - {name: serviceFractionEndDate, label: Service Fraction End Date, sample: {chance: 0}}
      - {name: dbEmployerRate, label: Defined Benefit Employer Rate, type: rate}
      - {name: dbEmployerRateStartDate, label: Defined Benefit Employer Rate Start Date, type: rareDay}
      - {name: dbEmployerRateEndDate, label: Defined Benefit Employer Rate End Date, type: rareDay}
      - {name: dbMemberRate, label: Defined Benefit Member Rate, type: rate}
      - {name: dbMemberRateStartDate, label: Defined Benefit Member Rate Start Date, type: rareDay}
      - {name: dbMemberRateEndDate, label: Defined Benefit Member Rate End Date, type: rareDay}
      - {name: dbSalary1, label: Defined Benefit Annual Salary 1, type: rareMoney}
      - {name: dbSalary1StartDate, label: Defined Benefit Annual Salary 1 Start Date, type: rareDay}
      - {name: dbSalary1EndDate, label: Defined Benefit Annual Salary 1 End Date, type: rareDay}
      - {name: dbSalary2, label: Defined Benefit Annual Salary 2, type: rareMoney}
      - {name: dbSalary2StartDate, label: Defined Benefit Annual Salary 2 Start Date, type: rareDay}
      - {name: dbSalary2EndDate, label: Defined Benefit Annual Salary 2 End Date, type: rareDay}
      - {name: dbSalary3, label: Defined Benefit Annual Salary 3, type: rareMoney}
      - {name: dbSalary3StartDate, label: Defined Benefit Annual Salary 3 Start Date, type: rareDay}
      - {name: dbSalary3EndDate, label: Defined Benefit Annual Salary 3 End Date, type: rareDay}
      - {name: dbSalary4, label: Defined Benefit Annual Salary 4, type: rareMoney}
      - {name: dbSalary4StartDate, label: Defined Benefit Annual Salary 4 Start Date, type: rareDay}
      - {name: dbSalary4EndDate, label: Defined Benefit Annual Salary 4 End Date, type: rareDay}
      - {name: dbSalary5, label: Defined Benefit Annual Salary 5, type: rareMoney}
      - {name: dbSalary5StartDate, label: Defined Benefit Annual Salary 5 Start Date, type: rareDay}
      - {name: dbSalary5EndDate, label: Defined Benefit Annual Salary 5 End Date, type: rareDay}
      - {name: leaveWithoutPay, label: Leave Without Pay Code, type: integer, min: 1, max: 6, sample: {chance: 0}}
      - {name: leaveWithoutPayStartDate, label: Leave Without Pay Code Start Date, type: rareDay}
      - {name: leaveWithoutPayEndDate, label: Leave Without Pay Code End Date, type: rareDay}
      - {name: insuranceSalaryDate, label: Annual Salary for Insurance Effective Date, type: rareDay}
      - {name: benefitsSalaryDate, label: Annual Salary for Benefits Effective Date, type: rareDay}
      - {name: employmentStatusDate, label: Employee Status Effective Date, type: rareDay}
      - {name: benefitCategoryDate, label: Employee Benefit Category Effective Date, type: rareDay}
      - {name: employeeLocation, label: Employee Location Identifier, maxLength: 20, sample: {chance: 0}}
      - {name: employeeLocationStartDate, label: Employee Location Identifier Start Date, type: rareDay}
      - {name: employeeLocationEndDate, label: Employee Location Identifier End Date, type: rareDay}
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
        message: "{label} must be empty beside a USI; remove it or, for a self-managed fund, remove the USI"
      - id: saff.14
        require: has(employerAbn) || has(locationId)
        message: The employer is not identified; give its ABN, or its QuickSuper Employer ID as the Location ID

      # The member's dates
      - id: saff.21
        require: birthDate <= today && birthDate >= today - years(100)
        message: "{label} is {value}, but must lie between {today - years(100)} and today"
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
        message: The row has neither amounts nor a pay period, so it is taken as a registration; QuickSuper may still ask for the period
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
        message: The pay period starts and ends on {value}; QuickSuper may want the start to be earlier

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
    message: "{label} has more than ${most} characters, so QuickSuper will cut it short; shorten it"
  employmentRange:
    require: ${field} >= today - years(100) && ${field} <= today + months(6)
    message: "{label} is {value}, but must lie between {today - years(100)} and {today + months(6)}"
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
