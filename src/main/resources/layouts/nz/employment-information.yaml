id: nz/employment-information
title: Employment information for payday filing (New Zealand)
source: {publisher: Inland Revenue, document: Payday Filing File Upload Specification, edition: "2025, version 1.00"}
status: specified
timeZone: Pacific/Auckland
currency: NZD
syntax: {kind: csv, encoding: US-ASCII, quotes: none, zip: allowed, charset: keyboard}
severities: {record.empty-cells: error}
detect:
  content: '\A\s*HEI2 *,'

assumptions:
  - A file holds one return. Amounts are cents in the file and dollars everywhere else, and hours are hundredths in the
    file. When writing, any amount but gross earnings and PAYE is 0 unless you give it.
  - The specification leaves adjustments to earlier PAYE out of the total deducted, but Inland Revenue's casebook adds
    them. Both totals are accepted, and the casebook's is written.
  - A student loan tax code is read with or without its space, as M SL or MSL, and is written with it. The tailored
    code STC may also have a student loan deduction.
  - IRD numbers run up to 200,000,000, the limit since 2026.
  - A start or finish of employment outside the pay period is a warning, because the casebook has both. A pay period
    that ends before it starts is an error.
  - A KiwiSaver deduction that is not 3, 3.5, 4, 6, 8 or 10% of gross earnings, to within a cent, is a warning, because
    some earnings do not count for KiwiSaver.
  - Total PAYE above total gross earnings is a warning, because an employee's line may also tax share scheme benefits.
notChecked:
  - Whether an IRD number has been issued, and to whom.
  - Whether PAYE, student loan deductions, employer contributions and ESCT are right for the earnings and the tax code.
  - Whether the return is on time, or has been filed before.

charsets:
  keyboard: {except: ',[]\"'}
  digits: "0-9"
  phone: "A-Za-z0-9 -"

codes:
  taxCode:
    M: Main income
    M SL: Main income with a student loan
    ME: Main income with the independent earner tax credit
    ME SL: Main income with that credit and a student loan
    SB: Secondary income in the lowest band
    SB SL: Secondary income in the lowest band with a student loan
    S: Secondary income in the second band
    S SL: Secondary income in the second band with a student loan
    SH: Secondary income in the third band
    SH SL: Secondary income in the third band with a student loan
    ST: Secondary income in the fourth band
    ST SL: Secondary income in the fourth band with a student loan
    SA: Secondary income in the top band
    SA SL: Secondary income in the top band with a student loan
    NSW: Non-resident seasonal worker
    CAE: Casual agricultural employee
    EDW: Election day worker
    ND: Not declared
    STC: Tailored tax code
    WT: Schedular payments

checks:
  nz.ird-number:
    require: >-
      number(value) >= 10000000 && number(value) <= 200000000
      && (weightedSum(value, [3, 2, 7, 6, 5, 4, 3, 2, 0]) % 11 == 1
      ? weightedSum(value, [7, 4, 3, 2, 5, 2, 7, 6, 1])
      : weightedSum(value, [3, 2, 7, 6, 5, 4, 3, 2, 1])) % 11 == 0
    message: "{label} is not a real IRD number, as it is out of range or its check digit is wrong; look for a mistyped digit"
  nz.email:
    pattern: "([A-Za-z0-9_-]+\\.)*[A-Za-z0-9_-]+@[A-Za-z0-9_-]+(\\.[A-Za-z0-9_-]+)*"
    message: "{label} must be an address such as name@example.co.nz, of letters, digits and @ - _ . only, but is {value}"

types:
  words: {required: true, spaces: trim}
  ird: {length: 9, charset: digits, spaces: trim}
  day: {type: date, format: yyyyMMdd, spaces: trim}
  yesNo: {type: boolean, codes: [Y, N], required: true, default: false, spaces: trim}
  money: {type: decimal, scale: 2, point: implied, max: 999999999999.99, required: true, spaces: trim}
  signedMoney: {type: money, min: -999999999999.99}

records:
  - name: header
    fields:
      - {is: HEI2, identifies: true}
      - {name: employerIrdNumber, label: Employer IRD number, type: ird, required: true, check: nz.ird-number}
      - {name: payDate, label: Paydate, type: day, required: true}
      - {name: finalReturn, label: Final return, type: yesNo}
      - {name: nilReturn, label: Nil return, type: yesNo}
      - {name: intermediaryIrdNumber, label: PAYE intermediary IRD number, type: ird, check: nz.ird-number}
      - {name: contactName, label: Contact name, type: words, maxLength: 20}
      - {name: contactPhone, label: Contact phone number, type: words, maxLength: 12, charset: phone}
      - {name: contactEmail, label: Contact e-mail address, type: words, maxLength: 60, check: nz.email}
      - {name: employeeCount, label: Total employee lines, type: integer, maxLength: 14, spaces: trim, computed: count(employee)}
      - {name: totalGross, label: Total gross earnings, type: money, computed: "sum(employee, gross)"}
      - {name: totalGrossAdjustments, label: Total prior period gross adjustments, type: signedMoney, computed: "sum(employee, grossAdjustment)"}
      - {name: totalNotLiableForAcc, label: Total earnings not liable for ACC, type: money, computed: "sum(employee, notLiableForAcc)"}
      - {name: totalPaye, label: Total PAYE, type: money, computed: "sum(employee, paye)"}
      - {name: totalPayeAdjustments, label: Total prior period PAYE adjustments, type: signedMoney, computed: "sum(employee, payeAdjustment)"}
      - {name: totalChildSupport, label: Total child support deductions, type: money, computed: "sum(employee, childSupport)"}
      - {name: totalStudentLoan, label: Total student loan deductions, type: money, computed: "sum(employee, studentLoan)"}
      - {name: totalSlcir, label: Total SLCIR deductions, type: money, computed: "sum(employee, slcir)"}
      - {name: totalSlbor, label: Total SLBOR deductions, type: money, computed: "sum(employee, slbor)"}
      - {name: totalKiwiSaver, label: Total KiwiSaver deductions, type: money, computed: "sum(employee, kiwiSaver)"}
      - {name: totalEmployerContributions, label: Total net KiwiSaver employer contributions, type: money,
         computed: "sum(employee, employerContribution)"}
      - {name: totalEsct, label: Total ESCT, type: money, computed: "sum(employee, esct)"}
      - {name: totalDeducted, label: Total amounts deducted, type: money, start: 23,
         defaultFrom: "sum(employee, deducted + payeAdjustment)",
         description: "PAYE with its adjustments, the other deductions, employer contributions and ESCT, less donation tax credits"}
      - {name: totalDonationCredits, label: Total tax credits for payroll donations, type: money, computed: "sum(employee, donationCredits)"}
      - {name: totalFamilyCredits, label: Total family tax credits, type: money, computed: "sum(employee, familyCredits)"}
      - {name: totalShareScheme, label: Total employee share scheme, type: money, computed: "sum(employee, shareScheme)"}
      - {name: software, label: Payroll package and version, type: words, maxLength: 80}
      - {is: "0001", label: Form version number, start: 28}

  - name: employee
    label: employee line
    occurs: 0..*
    let:
      deducted: paye + childSupport + studentLoan + slcir + slbor + kiwiSaver + employerContribution + esct - donationCredits
    fields:
      - {is: DEI, identifies: true}
      - {name: irdNumber, label: Employee IRD number, type: ird, required: true, sensitive: true,
         check: {use: nz.ird-number, when: "value != '000000000'"}, description: All zeros if it is not known}
      - {name: name, label: Employee name, type: words, maxLength: 255}
      - {name: taxCode, label: Tax code, codes: taxCode, required: true, spaces: trim,
         aliases: {MSL: M SL, MESL: ME SL, SBSL: SB SL, SSL: S SL, SHSL: SH SL, STSL: ST SL, SASL: SA SL}}
      - {name: startDate, label: Employment start date, type: day, description: Only if it falls in the pay period}
      - {name: finishDate, label: Employment finish date, type: day, description: Only if it falls in the pay period}
      - {name: periodStart, label: Pay period start date, type: day, required: true}
      - {name: periodEnd, label: Pay period end date, type: day, required: true}
      - {name: payCycle, label: Pay cycle, required: true, spaces: trim,
         codes: {WK: Weekly, 4W: Four-weekly, FT: Fortnightly, MT: Monthly, DA: Daily, AH: Ad hoc, HM: Half-monthly}}
      - {name: hours, label: Hours paid, type: decimal, scale: 2, point: implied, max: 999999.99, required: true, default: 0, spaces: trim}
      - {name: gross, label: Gross earnings, type: money, start: 11, description: Without share scheme benefits}
      - {name: grossAdjustment, label: Prior period gross adjustment, type: signedMoney, default: 0}
      - {name: notLiableForAcc, label: Earnings not liable for ACC, type: money, default: 0, description: With share scheme benefits}
      - {name: lumpSum, label: Lump sum indicator, type: boolean, codes: ["1", "0"], required: true, default: false, spaces: trim,
         description: Whether a lump sum was taxed at the lowest rate}
      - {name: paye, label: PAYE, type: money}
      - {name: payeAdjustment, label: Prior period PAYE adjustment, type: signedMoney, default: 0}
      - {name: childSupport, label: Child support deduction, type: money, default: 0}
      - {name: childSupportCode, label: Child support code, spaces: trim,
         codes: {C: Ceased employment, A: Advanced payment, P: Protected earnings, S: Short-term absence, D: Deducted before, O: Other}}
      - {name: studentLoan, label: Student loan deduction, type: money, default: 0}
      - {name: slcir, label: SLCIR deduction, type: money, default: 0, description: An extra student loan deduction that Inland Revenue requires}
      - {name: slbor, label: SLBOR deduction, type: money, default: 0, description: An extra student loan deduction that the borrower chooses}
      - {name: kiwiSaver, label: KiwiSaver deduction, type: money, default: 0}
      - {name: employerContribution, label: Net KiwiSaver employer contribution, type: money, default: 0}
      - {name: esct, label: ESCT, type: money, default: 0, description: Employer superannuation contribution tax}
      - {name: donationCredits, label: Tax credits for payroll donations, type: money, default: 0}
      - {name: familyCredits, label: Family tax credits, type: money, default: 0}
      - {name: shareScheme, label: Employee share scheme, type: money, default: 0, start: 27}
    rules:
      - id: nz.unknown-ird-number
        severity: warning
        when: irdNumber == '000000000'
        require: taxCode in ['ND', 'WT']
        message: "{label} is {value}, but should be ND for an employee without an IRD number"
      - id: nz.period
        require: periodStart <= periodEnd
        message: "{label} is {value}, after the period's end on {periodEnd}; correct one of them"
      - id: nz.employment-date
        severity: warning
        each: [startDate, finishDate]
        require: value >= periodStart && value <= periodEnd
        message: "{label} is {value}, outside the pay period; give it only in the return for the period in which it falls"
      - id: nz.gross-adjustment
        require: grossAdjustment + gross >= 0
        message: "{label} is {value}, which takes back more than the gross earnings of {gross}; amend the earlier return instead"
      - id: nz.paye-adjustment
        require: payeAdjustment + paye >= 0
        message: "{label} is {value}, which takes back more than the PAYE of {paye}; amend the earlier return instead"
      - id: nz.above-earnings
        each: [notLiableForAcc, paye]
        require: value <= gross + shareScheme
        message: "{label} is {value}, above the gross earnings and share scheme benefits of {gross + shareScheme}"
      - id: nz.above-gross
        each: [childSupport, studentLoan]
        require: value <= gross
        message: "{label} is {value}, above the gross earnings of {gross}"
      - id: nz.share-scheme
        severity: warning
        require: notLiableForAcc >= shareScheme
        message: "{label} is {value}, but should include the share scheme benefits of {shareScheme}"
      - id: nz.schedular
        severity: warning
        when: taxCode == 'WT'
        require: notLiableForAcc >= gross
        message: "{label} is {value}, but with tax code WT should equal the gross earnings of {gross}"
      - id: nz.student-loan
        when: "!endsWith(taxCode, ' SL') && taxCode != 'STC'"
        require: studentLoan == 0
        message: "{label} is {value}, but tax code {taxCode} has no student loan; correct the code or the amount"
      - id: nz.kiwisaver-rate
        severity: warning
        when: kiwiSaver > 0
        require: >-
          abs(kiwiSaver - gross * 0.03) <= 0.01 || abs(kiwiSaver - gross * 0.035) <= 0.01
          || abs(kiwiSaver - gross * 0.04) <= 0.01 || abs(kiwiSaver - gross * 0.06) <= 0.01
          || abs(kiwiSaver - gross * 0.08) <= 0.01 || abs(kiwiSaver - gross * 0.1) <= 0.01
        message: "{label} is {value}, which is not 3, 3.5, 4, 6, 8 or 10% of the gross earnings of {gross}; check the rate"
      - id: nz.family-credits
        severity: warning
        require: familyCredits == 0
        message: "{label} are {value}, but should be 0 unless the employer is Work and Income"

rules:
  - id: nz.total-deducted
    require: header.totalDeducted == sum(employee, deducted + payeAdjustment) || header.totalDeducted == sum(employee, deducted)
    at: header.totalDeducted
    message: "{label} is {value}, but the employees' lines come to {sum(employee, deducted + payeAdjustment)}"
  - id: nz.total-paye
    severity: warning
    require: header.totalPaye <= header.totalGross
    at: header.totalPaye
    message: "{label} is {value}, above the total gross earnings of {header.totalGross}, which Inland Revenue may refuse"
  - id: nz.no-employees
    when: "!header.nilReturn"
    require: count(employee) > 0
    at: header.nilReturn
    message: The return has no employee lines; add them, or mark it as a nil return
  - id: nz.nil-return
    severity: warning
    when: header.nilReturn
    require: sum(employee, gross + shareScheme) == 0
    at: header.nilReturn
    message: The return is marked as nil, but reports earnings; change Y to N if anyone was paid

samples:
  header:
    employerIrdNumber: ["123456785"]
    payDate: {value: today}
    finalReturn, nilReturn: [false]
    intermediaryIrdNumber: {chance: 0}
    contactName: [Pat Example]
    contactPhone: [04 555 0100]
    contactEmail: [payroll@example.org]
    software: [Example_Payroll_v1.0]
  employee:
    irdNumber: {pattern: "1[0-4][0-9]{7}"}
    name: {include: parts/samples#surname}
    taxCode: [M, M, M, ME, M SL, S]
    startDate, finishDate, childSupportCode: {chance: 0}
    periodStart: {include: parts/samples#monthStart}
    periodEnd: {include: parts/samples#monthEnd}
    payCycle: [MT]
    hours: ["80", "120", "160"]
    gross: {include: parts/samples#monthlyPay}
    lumpSum: [false]
    paye: {value: "truncate(gross * 0.17, 2)"}
    studentLoan: {value: "taxCode == 'M SL' ? truncate(max(gross - 2010, 0) * 0.12, 2) : 0"}
    kiwiSaver: {value: "truncate(gross * 0.04, 2)"}
    employerContribution: {value: "truncate(gross * 0.033, 2)"}
    esct: {value: "truncate(gross * 0.007, 2)"}
    grossAdjustment, notLiableForAcc, payeAdjustment, childSupport, slcir, slbor: ["0"]
    donationCredits, familyCredits, shareScheme: ["0"]
