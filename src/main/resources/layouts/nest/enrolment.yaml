id: nest/enrolment
title: NEST enrolment or cancellation of enrolment
include: ./_nest
detect:
  content: '\A(?![\s\S]*^D,(?:\d+,(?i:Source record)|(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),))[\s\S]*(?i:^H,[^,\n]*,[MD]E\b|^D,(?:Mr|Mrs|Miss|Ms|Dr),(?:[^,\n]*,){3}\d+[-/]\d+[-/]\d+,)'
  name: '(?!.*_error(\.csv|\.zip)+$).*'

assumptions:
  - The guide's list of countries has lost entries. An ISO 3166 English name that it lacks is a warning, and so is a
    listed name in other capitals. Its "United States Mino Outlying Islands" is read as Minor.
  - The guide asks for capitals in an NI number only in contribution schedules, so here small letters are a warning.
  - A county may hold only letters and spaces, as its field says, although section 6.4 lists more characters.
  - A date of birth after today cannot be correct, so it is an error.
  - Gender U goes with any title, and Dr with any gender.
  - In a cancellation (DE), fields that are not needed are still checked if they are filled in.
notChecked:
  - Whether the employer, group and payment source exist, and whether a group or source must be named because there are several.
  - Whether the worker is already enrolled, and whether the enrolment type and start date suit the employer's duty start date.

charsets:
  letters: "A-Za-z "
  email: "A-Za-z0-9 \"'#$%&()[]{}-*+.:\\/=?@!_^`|~"

codes:
  uk: {include: ./_countries#uk}
  unlistedCountry: {include: ./_countries#unlisted}
  country: [{include: ./_countries#uk}, {include: ./_countries#listed}, {include: ./_countries#unlisted}]
  enrolmentType: {include: ./_guide#enrolmentTypes}

checks:
  nest.enrolment.county-spaces: {forbid: "   ", message: "{label} has three spaces together; leave at most two"}
  nest.enrolment.town-mark: {severity: warning, forbid: "!", message: "{label} should be given without its exclamation mark"}

types:
  email: {maxLength: 50, charset: email, check: common.email}

records:
  - name: header
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {ME: Enrol workers, DE: Cancel enrolments}, required: true, sample: [ME]}

  - name: detail
    occurs: 1..*
    let:
      enrolling: header.processType == 'ME'
      declared: enrolling && ninoUnavailable == 'Y'
    fields:
      - {is: D, identifies: true}
      - {name: title, label: Title, codes: [Mr, Mrs, Miss, Ms, Dr], case: ignore, sample: {value: "gender == 'M' ? 'Mr' : 'Ms'"}}
      - {name: forename, label: Forename, type: text30, sample: {include: parts/samples#forename}}
      - {name: middleName, label: Middle name, type: text30, sample: {include: parts/samples#forename, chance: 0.4}}
      - {name: surname, label: Surname, start: 5, type: text30, required: true, sample: {include: parts/samples#surname}}
      - {name: birthDate, label: Date of birth, type: date, required: true, sensitive: true, sample: {include: parts/samples#birthDate}}
      - {name: nino, type: nino, case: warn}
      - {name: ninoUnavailable, label: NI number unavailable, maxLength: 1, description: Y if the employer holds no NI number,
         sample: {values: [Y], when: "!has(nino)"}}
      - {name: alternativeId, type: alternativeId}
      - {name: houseNumber, label: House number, start: 10, maxLength: 10, spaces: trim, description: Kept for older files; use address line 1,
         sample: {chance: 0}}
      - {name: address1, label: Address line 1, maxLength: 80, spaces: trim, sample: {include: parts/samples#street}}
      - {name: address2, label: Address line 2, maxLength: 80, spaces: trim, sample: {values: [Eastfield, Old Town], chance: 0.2}}
      - {name: town, label: Town/city, maxLength: 35, spaces: trim, check: nest.enrolment.town-mark, sample: {include: parts/samples#town}}
      - {name: county, label: County, maxLength: 35, spaces: trim, charset: letters, check: nest.enrolment.county-spaces,
         sample: {include: parts/samples#county}}
      - {name: postcode, label: Postcode, start: 15, maxLength: 10, sample: {include: parts/samples#postcode}}
      - {name: country, label: Country name, codes: country, case: warn, sample: [United Kingdom]}
      - {name: workEmail, label: Work email address, type: email,
         sample: {include: parts/samples#email, with: {forename: forename, surname: surname}}}
      - {name: personalEmail, label: Personal email address, type: email,
         sample: {value: "'home' + text(index()) + '@example.net'", chance: 0.3}}
      - {name: gender, label: Gender, codes: {M: Male, F: Female, U: Unknown}, case: ignore, required: true, sample: [M, F]}
      - {name: informationReceived, label: Information about enrolment received, start: 20, type: boolean, codes: [Y, N], case: ignore}
      - {name: enrolmentType, label: Enrolment type, codes: enrolmentType, case: ignore, sample: [AE, AE, AE, AE, OPTIN, WWQE]}
      - {name: group, label: Group, type: text40, sample: [Monthly staff]}
      - {name: paymentSource, label: Payment source, type: text40, sample: [Main account]}
      - {name: startDate, label: Start date in NEST, type: date, sample: {min: today - days(30), max: today}}
      - {name: overseasNational, label: Overseas national awaiting an NI number, start: 25, maxLength: 1, case: ignore,
         description: Y or N; ignored if there is an NI number, sample: {values: [Y, N], when: "!has(nino)"}}
    rules:
      - id: nest.enrolment.required
        when: enrolling
        each: [title, forename, town, country, enrolmentType]
        require: has(value)
        message: "{label} is missing; it is needed to enrol a worker"
      - id: nest.enrolment.title-gender
        require: "title == 'Mr' ? gender != 'F' : title in ['Mrs', 'Miss', 'Ms'] ? gender != 'M' : true"
        message: Title {title} does not go with gender {gender}; correct one of them
      - id: nest.enrolment.birth-date
        require: birthDate <= today
        message: Date of birth is in the future; correct it
      - id: nest.enrolment.duplicate-nino
        unique: nino
        message: NI number is the same as on line {firstLine}; remove the repeat, or call NEST if two workers share it
      - id: nest.enrolment.nino-declaration
        when: enrolling && !has(nino)
        require: ninoUnavailable == 'Y'
        message: >-
          The worker has no NI number; give it, or else put a capital Y here, an alternative unique identifier in field 9,
          and Y or N in field 25
      - id: nest.enrolment.needless-declaration
        severity: warning
        when: has(nino) && (has(alternativeId) || !declared)
        require: "!has(ninoUnavailable)"
        message: "{label} should be empty when an NI number is given"
      - id: nest.enrolment.identifier
        when: "!has(nino) && (declared || !enrolling)"
        require: has(alternativeId)
        message: "{label} is missing; a worker without an NI number needs one, such as a payroll number"
      - id: nest.enrolment.identifier
        when: has(nino) && declared
        require: has(alternativeId)
        message: "{label} is missing, and the Y in field 8 calls for one; as there is an NI number, remove the Y"
      - id: nest.enrolment.duplicate-identifier
        severity: warning
        unique: alternativeId
        message: "{label} is the same as on line {firstLine}; each worker should have their own"
      - id: nest.enrolment.address
        when: enrolling
        require: has(address1) || has(address2)
        message: The address is missing; fill in address line 1 or 2
      - id: nest.enrolment.postcode-required
        when: enrolling && country in codes.uk
        require: has(postcode)
        message: Postcode is missing; a UK address needs one
      - id: nest.enrolment.postcode
        when: has(postcode) && country in codes.uk
        require: passes(postcode, 'uk.postcode') || matches(postcode, '[Bb][Ff][Pp][Oo] ?[0-9]{1,4}')
        message: Postcode must be a UK postcode such as LS1 4AB, or a BFPO number, but is {postcode}
      - id: nest.enrolment.country
        severity: warning
        require: "!(country in codes.unlistedCountry)"
        message: Country name {country} is a real one, but may not be NEST's name for it; check NEST's list
      - id: nest.enrolment.shared-email
        severity: warning
        unique: lower(workEmail)
        message: "{label} is the same as on line {firstLine}; it should not be shared"
      - id: nest.enrolment.start-date
        when: enrolling && enrolmentType in ['AE', 'OPTIN', 'WWQE', 'OTHERS']
        require: has(startDate)
        message: "{label} is missing; enrolment type {enrolmentType} needs one"
      - id: nest.enrolment.overseas-declaration
        when: declared && !has(nino)
        require: overseasNational in ['Y', 'N']
        message: "{label} must be Y or N for a worker without an NI number, but is {value}"

  - {include: ./_nest#trailer, with: {version: 3}}

rules:
  - id: nest.file-name-characters
    severity: warning
    require: matches(file.name, '[A-Za-z0-9 $()\[\]{}+._-]*')
    message: The file's name may hold only letters, digits, spaces and $ ( ) [ ] {{ }} - + . _; rename it
