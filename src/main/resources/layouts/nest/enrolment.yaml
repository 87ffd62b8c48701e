id: nest/enrolment
title: NEST enrolment or cancellation of enrolment
include: ./_nest
detect:
  content: '\A(?!(?s:.*?)^D,(?:\d+,(?i:Source record)|(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),))(?s:.*?)(?i:^H,[^,\n]*,[MD]E\b|^D,(?:Mr|Mrs|Miss|Ms|Dr),(?:[^,\n]*,){3}\d+[-/]\d+[-/]\d+,)'
  name: '(?!.*_error(\.csv|\.zip)+$).*'

assumptions:
  - Some countries are missing from our copy of the guide's list. An ISO 3166 English name that is not listed is a
    warning, and so is a listed name with different capitalisation. Its "United States Mino Outlying Islands" is read as
    Minor.
  - The guide requires an upper-case NI number only in contribution schedules, so here lower case is a warning.
  - A county may hold only letters and spaces, as its field says, although section 6.4 lists more characters.
  - A date of birth after today cannot be correct, so it is an error.
  - Gender U is allowed with any title, and Dr with any gender.
  - In a cancellation (DE), fields that are not needed are still checked if they are filled in.
notChecked:
  - Whether the employer, group and payment source exist, and whether a group or source must be named because there are
    several.
  - Whether the worker is already enrolled, and whether the enrolment type and start date suit the employer's duty start
    date.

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
    ref: section 2.2.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {ME: Enrol workers, DE: Cancel enrolments}, required: true}

  - name: detail
    occurs: 1..*
    ref: section 2.2.2
    let:
      enrolling: header.processType == 'ME'
      declared: enrolling && ninoUnavailable == 'Y'
    fields:
      - {is: D, identifies: true}
      - {name: title, label: Title, codes: [Mr, Mrs, Miss, Ms, Dr], case: ignore}
      - {name: forename, label: Forename, type: text30}
      - {name: middleName, label: Middle name, type: text30}
      - {name: surname, label: Surname, start: 5, type: text30, required: true}
      - {name: birthDate, label: Date of birth, type: date, required: true, sensitive: true}
      - {name: nino, type: nino, case: warn}
      - {name: ninoUnavailable, label: NI number unavailable, maxLength: 1, description: Y if the employer holds no NI number}
      - {name: alternativeId, type: alternativeId}
      - {name: houseNumber, label: House number, start: 10, maxLength: 10, spaces: trim,
         description: Kept for older files; use address line 1}
      - {name: address1, label: Address line 1, maxLength: 80, spaces: trim}
      - {name: address2, label: Address line 2, maxLength: 80, spaces: trim}
      - {name: town, label: Town/city, maxLength: 35, spaces: trim, check: nest.enrolment.town-mark}
      - {name: county, label: County, maxLength: 35, spaces: trim, charset: letters, check: nest.enrolment.county-spaces}
      - {name: postcode, label: Postcode, start: 15, maxLength: 10}
      - {name: country, label: Country name, codes: country, case: warn}
      - {name: workEmail, label: Work email address, type: email}
      - {name: personalEmail, label: Personal email address, type: email}
      - {name: gender, label: Gender, codes: {M: Male, F: Female, U: Unknown}, case: ignore, required: true}
      - {name: informationReceived, label: Information about enrolment received, start: 20, type: boolean, codes: [Y, N], case: ignore}
      - {name: enrolmentType, label: Enrolment type, codes: enrolmentType, case: ignore}
      - {name: group, label: Group, type: text40}
      - {name: paymentSource, label: Payment source, type: text40}
      - {name: startDate, label: Start date in NEST, type: date}
      - {name: overseasNational, label: Overseas national awaiting an NI number, start: 25, maxLength: 1, case: ignore,
         description: Y or N; ignored if there is an NI number}
    rules:
      - id: nest.enrolment.required
        when: enrolling
        each: [title, forename, town, country, enrolmentType]
        require: has(value)
        message: "{label} is missing; it is needed to enrol a worker"
      - id: nest.enrolment.title-gender
        require: "title == 'Mr' ? gender != 'F' : title in ['Mrs', 'Miss', 'Ms'] ? gender != 'M' : true"
        message: Title {title} does not match gender {gender}; correct one of them
      - id: nest.enrolment.birth-date
        require: birthDate <= today
        message: Date of birth is in the future; correct it
      - id: nest.enrolment.duplicate-nino
        unique: nino
        message: NI number is the same as on line {firstLine}; remove the duplicate, or call NEST if two workers share it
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
        message: "{label} is missing, and the Y in field 8 requires one; as there is an NI number, remove the Y"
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
        ref: section 6.2
        severity: warning
        require: "!(country in codes.unlistedCountry)"
        message: Country name {country} is a real country, but NEST may use another name for it; check NEST's list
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

  - {include: ./_nest#trailer, with: {version: 3}, ref: section 2.2.3}

rules:
  - id: nest.file-name-characters
    ref: section 6.3
    severity: warning
    require: matches(file.name, '[A-Za-z0-9 $()\[\]{}+._-]*')
    message: The file's name may hold only letters, digits, spaces and $ ( ) [ ] {{ }} - + . _; rename it

samples:
  header:
    processType: [ME]
  detail:
    title: {value: "gender == 'M' ? 'Mr' : 'Ms'"}
    forename: {include: parts/samples#forename}
    middleName: {include: parts/samples#forename, chance: 0.4}
    surname: {include: parts/samples#surname}
    birthDate: {include: parts/samples#birthDate}
    ninoUnavailable: {values: [Y], when: "!has(nino)"}
    address1: {include: parts/samples#street}
    address2: {values: [Eastfield, Old Town], chance: 0.2}
    town: {include: parts/samples#town}
    county: {include: parts/samples#county}
    postcode: {include: parts/samples#postcode}
    country: [United Kingdom]
    workEmail: {include: parts/samples#email, with: {forename: forename, surname: surname}}
    personalEmail: {value: "'home' + text(index()) + '@example.net'", chance: 0.3}
    gender: [M, F]
    enrolmentType: [AE, AE, AE, AE, OPTIN, WWQE]
    group: [Monthly staff]
    paymentSource: [Main account]
    startDate: {min: today - days(30), max: today}
    overseasNational: {values: [Y, N], when: "!has(nino)"}
    houseNumber: {chance: 0}
