# In classes.ach, a batch of each class but ADV and COR follows the file header. The batch headers are on these lines:
# PPD 2, CCD 6, CTX 14, IAT 19, WEB 31, TEL 34, ARC 37, BOC 40, RCK 43, POP 46, POS 49, SHR 53, MTE 57, CIE 61,
# TRC 64, XCK 67, TRX 70, ACK 74, ATX 77, DNE 80, ENR 84. The file control is line 88.
# In return.ach and change.ach, line 3 is the entry and line 4 its addenda.
define:
  return: &return {file: nacha/return.ach}
  change: &change {file: nacha/change.ach}
bases:
  every class: {file: nacha/classes.ach}
  advices: {file: nacha/advices.ach}

cases:
  # Structure, and what is shared with nacha/ach
  no line ends: {replace: {"\r\n": ""}}
  no batch: {delete: 2-87, put: {2/2: "000000000001(0*42)"}, delete2: 3-4, insert: {3: (9*94)}, duplicate: {3: 7}}
  real routing numbers: {passes: [us.routing-number, nacha.modifier, nacha.zeros, nacha.left-justified, nacha.zero-account]}
  wrong check digit: {put: {3/12: "7"}, expect: error us.routing-number 3 routingNumber}
  bad modifier: {put: {1/34: a}, expect: error nacha.modifier 1 modifier}
  description of zeros: {put: {2/54-63: "000"}, expect: error nacha.zeros 2 description}
  account set to the right: {put: {3/13-29: " 40012345"}, expect: warning nacha.left-justified 3 account}
  account of zeros: {put: {3/13-29: "000"}, expect: warning nacha.zero-account 3 account}
  settlement day: {put: {2/76: "366"}, passes: nacha.settlement-date}
  no such settlement day: {put: {2/76: "367"}, expect: warning nacha.settlement-date 2 settlementDay}
  no effective date: {put: {2/70-75: ""}, expect: warning nacha.effective-date 2 effectiveDate}
  enrollment without an effective date: {put: {84/70-75: ""}, passes: nacha.effective-date}
  effective 30 days ago: {put: {2/70: "261118"}, passes: nacha.past-date}
  effective 31 days ago: {put: {2/70: "261117"}, expect: warning nacha.past-date 2 effectiveDate}
  repeated batch number: {put: {6/94: "1", 13/94: "1"}, expect: error nacha.batch-order 6 batchNumber}
  rising numbers: {passes: [nacha.batch-order, nacha.trace-order, nacha.trace-bank]}
  trace number not rising: {put: {4/94: "1"}, expect: error nacha.trace-order 4 traceSequence}
  trace number of another bank: {put: {3/80: "9"}, expect: error nacha.trace-bank 3 traceBank}
  wages described as PAYROLL: {params: {payroll: "true"}, passes: nacha.payroll-description}
  wages described otherwise: {params: {payroll: "true"}, put: {2/54-63: SALARY}, expect: error nacha.payroll-description 2 description}
  credits only: {put: {2/2: "220", 5/2: "220"}, passes: nacha.service-class}
  credit among debits only: {put: {14/2: "225", 18/2: "225"}, expect: error nacha.service-class 15 transactionCode}
  loan debit: {put: {32/2: "55"}, expect: error nacha.loan-debit 32 transactionCode}
  loan debit in a reversal: {put: {31/54-63: REVERSAL, 32/2: "55"}, passes: nacha.loan-debit}
  amounts that suit their codes: {passes: [nacha.amount, nacha.zero-amount, nacha.remittance-class, nacha.remittance-addenda]}
  credit of zero: {put: {3/30: (0*10)}, expect: error nacha.amount 3 amount}
  prenote with an amount: {put: {4/39: "1"}, expect: error nacha.zero-amount 4 amount}
  death notice with an amount: {put: {81/39: "1"}, expect: error nacha.zero-amount 81 amount}
  remittance in PPD: {put: {4/2: "24"}, expect: error nacha.remittance-class 4 transactionCode}
  remittance without addenda: {put: {2/51: CCD, 4/2: "24"}, expect: error nacha.remittance-addenda 4 hasAddenda}
  changed amount: {put: {15/39: "1"}, expect: error field.computed 18 creditTotal}
  file's debits: {put: {88/43: "1"}, expect: error field.computed 88 debitTotal}
  control without its company: {put: {5/45-54: ""}, expect: error nacha.company-id 5 companyId}
  international control without its company: {put: {30/45-54: ""}, passes: nacha.company-id}

  # Classes
  no such class: {put: {14/51: XYZ}, expect: error field.code 14 entryClass}
  no company name: {put: {2/5-20: ""}, expect: error nacha.company-name 2 companyName}
  headers that suit their classes: {passes: [nacha.company-name, nacha.iat-indicator, nacha.iat-header, nacha.advice-file]}
  credit by telephone: {put: {35/2: "22"}, expect: error nacha.direction 35 transactionCode}
  debit started by a customer: {put: {62/2: "27"}, expect: error nacha.direction 62 transactionCode}
  entries that suit their classes: {passes: [nacha.direction, nacha.receiver-name, nacha.check-number, nacha.advice-code, nacha.mixed-batch]}
  no name: {put: {32/55-76: ""}, expect: error nacha.receiver-name 32 name}
  converted checks without a name: {put: {38/55-76: "", 41/55-76: "", 47/55-76: ""}}
  no check number: {put: {44/40-54: ""}, expect: error nacha.check-number 44 checkNumber}
  no terminal state: {put: {47/53-54: ""}, expect: error field.required 47 terminalState}
  advices that suit their class: {base: advices, passes: nacha.advice-class}
  advices in an ordinary service class: {base: advices, put: {2/2: "200", 5/2: "200"}, expect: error nacha.advice-class 2 serviceClass}
  advice with an ordinary code: {base: advices, put: {3/2: "22"}, expect: error nacha.advice-code 3 transactionCode}
  advice code in PPD: {put: {3/2: "81"}, expect: error nacha.advice-code 3 transactionCode}
  advices' credits: {base: advices, put: {5/60: "3"}, expect: error field.computed 5 adviceCreditTotal}
  advices after other entries: {put: {84/2: "280", 84/51: ADV, 87/2: "280"}, expect: error nacha.advice-file 84 entryClass}

  # Addenda
  addenda that suit their entries:
    passes: [nacha.addenda-class, nacha.class-addenda, nacha.one-addenda, nacha.addenda-count, nacha.iat-addenda-count, nacha.addenda-trace]
  indicator without addenda: {put: {3/79: "1"}, expect: error field.computed 3 hasAddenda}
  addenda without indicator: {put: {15/79: "0"}, expect: error field.computed 15 hasAddenda}
  addenda out of sequence: {put: {17/87: "3"}, expect: error field.computed 17 sequence}
  addenda of another entry: {put: {16/94: "9"}, expect: error field.computed 16 entrySequence}
  wrong count of addenda: {put: {15/58: "3"}, expect: error nacha.addenda-count 15 addendaCount}
  two addenda in PPD: {put: {14/51: PPD}, expect: error nacha.one-addenda 17}
  terminal addenda in WEB: {put: {49/51: WEB}, expect: error nacha.addenda-class 51}
  point of sale without its terminal: {put: {31/51: POS}, expect: error nacha.class-addenda 32}
  terminal addenda of another entry: {put: {51/88: "9"}, expect: warning nacha.addenda-trace 51 trace}

  # Tax and child support
  complete segments: {passes: [nacha.tax-payment, nacha.child-support, nacha.child-support-ssn, nacha.child-support-amount]}
  parent's number a digit short: {put: {10/4-83: "DED*CS*ZC146*261218*25000*40123456*N\\"}, expect: warning nacha.child-support-ssn 10 supportSsn}
  other ends of a segment: {replaceIn: {"8/\\": ["~", " "]}}
  text after a segment: {put: {8/70: X}, expect: error record.terminator 8}
  tax payment without its type: {put: {8/4-83: "TXP*431234567**261201*1*40000\\"}, expect: warning nacha.tax-payment 8 taxType}
  tax period that does not exist: {replaceIn: {8/261201: "261301"}, expect: warning field.date 8 taxPeriodEnd}
  child support without its case: {put: {10/4-83: "DED*CS**261218*25000*401234567*N\\"}, expect: warning nacha.child-support 10 supportCase}
  child support of another amount: {replaceIn: {10/25000: "25001"}, expect: warning nacha.child-support-amount 10 supportAmount}

  # International entries
  name in an international header: {put: {19/5: ACME}, expect: warning nacha.iat-indicator 19 companyName}
  no destination country: {put: {19/39-40: ""}, expect: error nacha.iat-header 19 destinationCountry}
  another country: {put: {19/39: GB}, passes: field.pattern}
  country in lower case: {put: {19/39: gb}, expect: error field.pattern 19 destinationCountry}
  only the mandatory addenda counted: {put: {20/16: "7"}, expect: warning nacha.iat-addenda-count 20 iatAddendaCount}
  no receiver's street: {put: {26/19-53: ""}, expect: error field.required 26 receiverStreet}
  international return and change: {file: nacha/international-answers.ach, expect: [warning nacha.returned 11, warning nacha.changed 14]}

  # Returns
  a return:
    <<: *return
    put: {4/4: [R01, R02, R53, R80, R90]}
    expect: warning nacha.returned 4 reasonCode
    passes: [nacha.dishonored, nacha.contested, nacha.return-code, nacha.answer-addenda]
  an old return: {<<: *return, today: 2027-06-01, expect: warning nacha.returned 4, exempt: nacha.past-date}
  a death: {<<: *return, put: {4/4: R15, 4/22: "261201"}, expect: warning nacha.returned 4}
  a dishonored return:
    {<<: *return, put: {4/4: [R61, R70], 4/39: "11111111000000935202LATE"}, expect: warning nacha.dishonored 4, passes: nacha.returned}
  a contested dishonor:
    <<: *return
    put: {4/4: [R71, R77], 4/22: "261219", 4/36: "3501111111100000093520212345678000000435568"}
    expect: warning nacha.contested 4
  no such reason: {<<: *return, put: {4/4: R48}, expect: error field.code 4 reasonCode}
  return with a forward code: {<<: *return, put: {3/2: "22"}, expect: [warning nacha.return-code 4, warning nacha.returned 4]}
  return without its reason: {put: {32/2: "26"}, expect: error nacha.answer-addenda 32 transactionCode}
  return whose addenda is lost:
    {<<: *return, delete: 4, put: {4/10: "1", 5/21: "1"}, duplicate: {9: 1}, expect: error field.computed 3 hasAddenda}
  return among forward entries: {put: {4/2: "21"}, expect: error nacha.mixed-batch 4 transactionCode}

  # Notifications of change
  a new account: {<<: *change, expect: warning nacha.changed 3, passes: [nacha.change-refused, nacha.change-code, nacha.change-amount]}
  other changes:
    <<: *change
    put: {4/4: [C02, C04, C08, C09, C10, C13], 4/36-79: "222222226"}
    expect: warning nacha.changed 3
  a new kind of account: {<<: *change, put: {4/4: C05, 4/36-79: "32"}, expect: warning nacha.changed 3}
  new routing and account numbers:
    {<<: *change, put: {4/4: C03, 4/36-79: ["222222226   40012399", "222222226( *12)40012399"]}, expect: warning nacha.changed 3}
  a new account of another kind:
    {<<: *change, put: {4/4: C06, 4/36-79: ["40012399( *12)32", "40012399( *19)32"]}, expect: warning nacha.changed 3}
  everything new:
    {<<: *change, put: {4/4: C07, 4/36-79: ["22222222640012399( *9)32", "22222222640012399( *10)32"]}, expect: warning nacha.changed 3}
  account that starts too early: {<<: *change, put: {4/4: C03, 4/36-79: "222222226 40012399"}, expect: [warning nacha.changed 3, error field.constant 4]}
  account that is too long: {<<: *change, put: {4/36: (7*18)}, expect: [warning nacha.changed 3, error field.constant 4]}
  no corrected account: {<<: *change, put: {4/36-79: ""}, expect: error field.required 4 correctedAccount}
  no such change: {<<: *change, put: {4/4: C20}, expect: error field.code 4 changeCode}
  a refusal: {<<: *change, put: {4/4: [C61, C69], 4/65: C010000009}, expect: warning nacha.change-refused 3, passes: nacha.changed}
  change with a forward code: {<<: *change, put: {3/2: "23"}, expect: [warning nacha.changed 3, error nacha.change-code 3 transactionCode]}
  change with an amount:
    {<<: *change, put: {3/39: "1", 5/44: "1", 6/55: "1"}, expect: [warning nacha.changed 3, warning nacha.change-amount 3 amount]}
