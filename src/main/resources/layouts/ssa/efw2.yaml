id: ssa/efw2
title: SSA EFW2 wage file (Form W-2)
source: {publisher: Social Security Administration, document: Publication 42-007 (EFW2), edition: Tax year 2026}
status: specified
timeZone: America/New_York
currency: USD
syntax: {kind: fixed, length: 512, encoding: US-ASCII, lineEndings: [CRLF, none], charset: capitals, zip: allowed}
rulesets: [us, common]
detect:
  content: '\A\s*RA[0-9]{9}|^RE(?:19|20)[0-9]{2}[ 1-3][0-9]{9}|^RW[0-9]{9}[A-Z]'

assumptions:
  - The layout is that of tax year 2026. It also accepts earlier years, with spaces or zeros in the fields that were
    added later.
  - The file is in ASCII, as for an upload. For an EBCDIC transfer, include this layout and change its syntax.
  - Text other than an e-mail address must be in upper case, including text passed to a writer.
  - Anything but spaces in a reserved position is an error. In a state record, which states may alter, it is a warning.
  - SSA ignores state records, so an invalid reporting period, date, income tax state code or local tax type in one is a
    warning. Such a date or state code is read as empty.
  - An employee's or the company's address may be left out as a whole.
  - The publication is inconsistent on whether an employer needs a contact e-mail address, so a missing one is a
    warning. So is a missing vendor code with software code 99.
  - An RO record without an amount, an RU record without any RO, and a file over the advised size are warnings.
  - A Form W-2 without any amount in its RW, RO and RS records is a warning. An employer's report without any amount
    gets that warning for each employee, and none of its own.
  - Wage bases and household minimums are built in for 2019 to 2026. Other years are checked only if the parameters
    supply these amounts. Pay above the wage base, or tax above 6.2% of it, is a warning.
  - An employee's tax jurisdiction is that of the employer record.
notChecked:
  - Whether names, SSNs, EINs, the user id and the resubmission file id agree with SSA's records.
  - Whether an e-mail address ends in a top-level domain that exists.
  - A state's own requirements for the RS and RV records.

parameters:
  taxYear: {type: integer, min: 1978, max: 9999, default: 2026,
            description: "The current tax year: the latest that an employer may report, and the one written if none is given"}
  wageBase: {type: decimal, scale: 2, description: The Social Security wage base for a year outside 2019 to 2026}
  householdMinimum: {type: decimal, scale: 2, description: The minimum covered household pay for a year outside 2019 to 2026}
  maxEmployees: {type: integer, default: 1000000, description: The number of RW records in a file above which there is a warning}
  maxEmployers: {type: integer, default: 50000, description: The number of RE records in a file above which there is a warning}

charsets:
  capitals: {except: a-z}
  printable: {except: ""}

checks:
  efw2.alignment: {pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}
  efw2.digits: {pattern: "[0-9]+", message: "{label} must be digits only, but is {value}"}
  efw2.ssn:
    pattern: "([0-578]..|6[^6].|66[^6]).*"
    message: "{label} is {value}, but cannot start with 666 or 9; write nine zeros if the number is unknown"
  efw2.suffix: {pattern: "[A-Z]+", message: "{label} must be letters only, such as JR or III, but is {value}"}
  efw2.local-tax-type:
    {severity: warning, pattern: "[C-F]", message: "{label} is {value}, but is usually C, D, E or F; see the state's own layout"}
  efw2.reporting-period:
    severity: warning
    pattern: "(03|06|09|12)[0-9]{4}"
    message: "{label} should be a quarter's last month and the year, as in 122026, but is {value}"

types:
  words: {check: efw2.alignment}
  digits: {check: efw2.digits}
  money: {type: decimal, scale: 2, point: implied, required: true, default: 0}
  total: {type: decimal, scale: 2, point: implied, description: The sum of this amount over the employer's employees}
  flag: {type: boolean, codes: ["1", "0"], required: true, default: false}
  day: {type: date, format: MMddyyyy, lenient: true}
  ssn: {type: digits, length: 9, required: true, sensitive: true}
  street: {type: words}
  city: {type: words}
  state: {check: us.state}
  zip: {type: digits, length: 5}
  country: {codes: country, description: "A code from the IRS list, which is not ISO 3166"}
  contact: {type: words, required: true}
  phone: {type: digits, required: true}
  email: {charset: printable, check: common.email}

codes:
  preparer: {A: Accounting firm, L: Self-prepared, S: Service bureau, P: Parent company, O: Other}
  agent: {1: Form 2678 agent, 2: Common paymaster, 3: Section 3504 agent}
  kind: {F: Federal government, S: State or local and not 501(c), T: Non-government 501(c), Y: State or local and 501(c),
         N: None of these}
  employment: {R: Regular (Form 941), F: Regular (Form 944), A: Agriculture, H: Household, M: Military,
               Q: Medicare-only government employment, X: Railroad}
  jurisdiction: {V: Virgin Islands, G: Guam, S: American Samoa, N: Northern Mariana Islands, P: Puerto Rico}
  stateCode: {include: parts/us#stateCodes}
  country:
    [AA, AC, AE, AF, AG, AJ, AL, AM, AN, AO, AR, AS, AT, AU, AV, AX, AY, BA, BB, BC, BD, BE, BF, BG, BH, BK, BL, BM, BN,
     BO, BP, BQ, BR, BS, BT, BU, BV, BX, BY, CA, CB, CD, CE, CF, CG, CH, CI, CJ, CK, CM, CN, CO, CR, CS, CT, CU, CV,
     CW, CY, DA, DJ, DO, DQ, DR, DX, EC, EG, EI, EK, EN, ER, ES, ET, EU, EZ, FG, FI, FJ, FK, FM, FO, FP, FQ, FR, FS,
     GA, GB, GG, GH, GI, GJ, GK, GL, GM, GO, GP, GR, GT, GV, GY, GZ, HA, HK, HM, HO, HQ, HR, HU, IC, ID, IM, IN, IO,
     IP, IR, IS, IT, IV, IZ, JA, JE, JM, JN, JO, JQ, JU, KE, KG, KN, KQ, KR, KS, KT, KU, KV, KZ, LA, LE, LG, LH, LI,
     LO, LQ, LS, LT, LU, LY, MA, MB, MC, MD, MF, MG, MH, MI, MJ, MK, ML, MN, MO, MP, MQ, MR, MT, MU, MV, MX, MY, MZ,
     NC, NE, NF, NG, NH, NI, NL, NM, NN, NO, NP, NR, NS, NU, NZ, OC, OD, PA, PC, PE, PF, PG, PK, PL, PM, PO, PP, PS,
     PU, QA, RE, RI, RM, RN, RO, RP, RS, RW, SA, SB, SC, SE, SF, SG, SH, SI, SL, SM, SN, SO, SP, ST, SU, SV, SW, SX,
     SY, SZ, TB, TD, TE, TH, TI, TK, TL, TN, TO, TP, TS, TT, TU, TV, TW, TX, TZ, UC, UG, UK, UP, UV, UY, UZ, VC, VE,
     VI, VM, VT, WA, WE, WF, WI, WQ, WS, WZ, YM, ZA, ZI]

records:
  - include: ./_efw2-headers#submitter
  - group: report
    label: employer's report
    occurs: 1..*
    records:
      - include: ./_efw2-headers#employer
      - group: form
        label: Form W-2
        occurs: 1..*
        records:
          - include: ./_efw2-employees#employee
          - include: ./_efw2-employees#employeeOptional
          - include: ./_efw2-employees#state
        rules:
          - id: efw2.tipped-occupation
            when: employeeOptional.codeTp > 0
            require: has(employee.firstTippedOccupation)
            at: employee.firstTippedOccupation
            message: "{label} is missing; it is required with cash tips under code TP"
          - id: efw2.no-amount
            severity: warning
            require: count(employee, anyAmount) > 0 || count(employeeOptional, anyAmount) > 0 || count(state, anyAmount) > 0
            at: employee.wages
            message: The employee's Form W-2 has no amount at all; give the amounts, or leave out an employee who had none
      - include: ./_efw2-totals#total
      - include: ./_efw2-totals#totalOptional
      - include: ./_efw2-totals#stateTotal
    rules:
      - id: efw2.optional-total-missing
        when: count(employeeOptional) > 0
        require: count(totalOptional) > 0
        at: total.recordCount
        message: The employer has RO records, so an RU record with their totals must follow this RT record
  - include: ./_efw2-totals#final

let:
  territory: has(employer.taxJurisdiction)
  island: employer.taxJurisdiction in ['V', 'G', 'S', 'N']
  taxYear: employer.taxYear
  wageBase: >-
    taxYear == 2026 ? 184500 : taxYear == 2025 ? 176100 : taxYear == 2024 ? 168600 : taxYear == 2023 ? 160200
    : taxYear == 2022 ? 147000 : taxYear == 2021 ? 142800 : taxYear == 2020 ? 137700 : taxYear == 2019 ? 132900
    : params.wageBase
  householdMinimum: >-
    taxYear == 2026 ? 3000 : taxYear == 2025 ? 2800 : taxYear == 2024 ? 2700 : taxYear == 2023 ? 2600
    : taxYear == 2022 ? 2400 : taxYear == 2021 ? 2300 : taxYear == 2020 ? 2200 : taxYear == 2019 ? 2100
    : params.householdMinimum

samples:
  by type:
    street: {include: parts/us#street}
    city: {include: parts/us#city}
    state: {values: [MO]}
    zip: {include: parts/us#zip}
    contact: {include: parts/us#contact}
    phone: {include: parts/us#phone}
    email: [payroll@example.org]
    day, country: {chance: 0}
  submitter:
    ein: {include: parts/us#ein}
    userId: {pattern: "[A-Z]{4}[0-9]{4}"}
    softwareCode: ["98"]
    companyName, name: {include: parts/us#employer}
    preparer: [L]
    vendorCode, resubmissionFileId, companyLocationAddress, companyZipExtension, companyForeignProvince: {chance: 0}
    companyForeignPostalCode, locationAddress, zipExtension, foreignProvince, foreignPostalCode: {chance: 0}
    contactExtension, contactFax: {chance: 0}
  employer:
    ein: {include: parts/us#ein}
    name: {include: parts/us#employer}
    kind: [S]
    employmentCode: [R]
    agentCode, agentForEin, establishmentNumber, otherEin, locationAddress, zipExtension, foreignProvince: {chance: 0}
    foreignPostalCode, taxJurisdiction, contactExtension, contactFax, signaturePin: {chance: 0}
  employee:
    ssn: {include: parts/us#ssn}
    firstName: {include: parts/us#firstName}
    middleName: {include: parts/us#initial}
    lastName: {include: parts/us#lastName}
    wages: {min: 21000, max: 78000}
    federalIncomeTax: {value: "round(wages * 0.1, 2)"}
    socialSecurityWages, medicareWages: {value: wages}
    socialSecurityTax: {value: "round(wages * 0.062, 2)"}
    medicareTax: {value: "round(wages * 0.0145, 2)"}
    suffix, locationAddress, zipExtension, foreignProvince, foreignPostalCode, firstTippedOccupation: {chance: 0}
    secondTippedOccupation: {chance: 0}
  employeeOptional:
    codeS: {min: 200, max: 2400}
  state:
    stateCode: ["29"]
    firstName: {value: employee.firstName}
    middleName: {value: employee.middleName}
    lastName: {value: employee.lastName}
    employerAccount: ["12345678"]
    incomeTaxStateCode: {value: stateCode}
    stateWages: {value: employee.wages}
    stateIncomeTax: {value: "round(stateWages * 0.03, 2)"}
    taxingEntity, suffix, locationAddress, deliveryAddress, city, state, zip, zipExtension, foreignProvince: {chance: 0}
    foreignPostalCode, optionalCode, reportingPeriod, weeksWorked, otherStateData, localTaxType: {chance: 0}
    controlNumber, supplementalData1, supplementalData2: {chance: 0}
  stateTotal:
    data: {value: "text(employer.taxYear) + employer.ein"}
