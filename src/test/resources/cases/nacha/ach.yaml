# Line 1 is the file header. Lines 2 to 6 are a PPD batch of two credits and a prenote. Lines 7 to 11 are a CCD batch
# of a credit, its addenda and a debit. Line 12 is the file control, and 13 to 20 are filler.
bases:
  two batches: {file: nacha/payroll.ach}

cases:
  # Structure and form
  Unix line ends: {replace: {"\r\n": "\n"}}
  no line ends: {replace: {"\r\n": ""}}
  one line end after all the records: {replace: {"\r\n": ""}, append: ["\n", "\r\n"]}
  trimmed line: {replaceIn: {"12/( *39)": ""}, expect: error record.padding 12 repairable}
  line too long: {put: {3/95: X}, expect: error record.length 3}
  no batch: {delete: 2-11, put: {2/2: "000000000001(0*42)"}}
  no file header: {delete: 1, expect: error record.missing 1}
  no batch header: {delete: 7, expect: error record.missing 7}
  no batch control: {delete: 6, expect: error record.missing 6}
  no last batch control: {delete: 11, expect: error record.missing 11}
  unknown record type: {put: {4/1: "4"}, expect: error record.unknown 4}
  damaged batch control: {put: {6/1: X}, expect: error record.unknown 6}
  control character: {put: {3/60: "\t"}, expect: error field.character 3 name}
  text in a reserved field: {put: {12/56: X}, expect: warning field.unused 12}

  # Filler
  filler in place of the file control: {line: {12: (9*94)}, expect: error record.missing 11}
  no filler: {delete: 13-20, expect: warning file.filler 12 repairable}
  a filler too few: {delete: 20, expect: warning file.filler 19 repairable}
  a filler too many: {duplicate: {20: 1}, expect: warning file.filler 21 repairable}
  filler before the file control: {insert: {12: (9*94)}, delete: 21, expect: error record.unexpected 12}
  filler among the entries: {insert: {4: (9*94)}, expect: error record.unexpected 4}
  damaged filler: {put: {15/40: ["8", " "]}, expect: error field.constant 15}
  short filler: {line: {15: (9*93)}, expect: error record.padding 15 repairable}
  second file control: {duplicate: {12: 1}, delete: 21, expect: error record.unexpected 13}

  # File header
  other priority: {put: {1/2: "02"}, expect: warning field.constant 1}
  destination without its space: {put: {1/4: "0"}, expect: error field.constant 1}
  check digit 0 or 4: {put: {1/5: ["123456780", "231380104"]}, passes: us.routing-number}
  destination's check digit: {put: {1/13: "1"}, expect: error us.routing-number 1 destination}
  origins that a bank may agree: {put: {1/14-23: [" 123456780", " 123456789", ACME]}}
  no origin: {put: {1/14-23: ""}, expect: error field.required 1 origin}
  no such creation date: {put: {1/24: "260229"}, expect: error field.date 1 creationDate}
  no creation time: {put: {1/30-33: ""}}
  no such creation time: {put: {1/30: "2460"}, expect: error field.time 1 creationTime}
  digit as modifier: {put: {1/34: "7"}, passes: nacha.modifier}
  bad modifier: {put: {1/34: [a, "*"]}, expect: error nacha.modifier 1 modifier}
  other size, blocking factor or format: {put: {1/35: ["095101", "094201", "094102"]}, expect: error field.constant 1}

  # Batch header
  unknown service class: {put: {2/2: "210"}, expect: error field.code 2 serviceClass}
  no company name: {put: {2/5-20: ""}, expect: error field.required 2 companyName}
  company name of zeros: {put: {2/5: (0*16)}, expect: error nacha.zeros 2 companyName}
  company id of zeros: {put: {2/41: (0*10)}, expect: error nacha.zeros 2 companyId}
  description of zeros: {put: {2/54-63: "000"}, expect: error nacha.zeros 2 description}
  description with zeros: {put: {2/54-63: "0001"}, passes: nacha.zeros, exempt: nacha.payroll-description}
  CCD in place of PPD: {put: {2/51: CCD}, passes: nacha.entry-class}
  another entry class: {put: {2/51: [WEB, CTX, TEL], 3/30: ANYTHING}, expect: warning nacha.entry-class 2 entryClass}
  international batch with its own header: {put: {7/5-20: "", 7/51: IAT, 9/2: "10"}, expect: warning nacha.entry-class 7 entryClass}
  fault after a batch of another class: {put: {2/51: WEB, 8/12: "9"}, expect: [warning nacha.entry-class 2, error us.routing-number 8]}
  file's total beside another class: {put: {2/51: WEB, 12/55: "6"}, expect: [warning nacha.entry-class 2, error field.computed 12 creditTotal]}
  file's count beside another class: {put: {7/51: CTX, 12/21: "5"}, expect: [warning nacha.entry-class 7, error field.computed 12 entryCount]}
  file's hash beside another class: {put: {2/51: WEB, 12/22: "1"}, expect: [warning nacha.entry-class 2, error field.computed 12 entryHash]}
  changed control of another class: {put: {2/51: WEB, 6/44: "6"}, expect: [warning nacha.entry-class 2, error field.computed 12 creditTotal]}
  no such entry class: {put: {2/51: XYZ}, expect: error field.code 2 entryClass}
  entry class in small letters: {put: {2/51: ppd}, expect: error field.case 2 entryClass repairable}
  no effective date: {put: {2/70-75: ""}, expect: warning nacha.effective-date 2 effectiveDate}
  no such effective date: {put: {2/70: ["261318", "000000"]}, expect: warning field.date 2 effectiveDate}
  leap day as effective date: {put: {2/70: "280229"}, passes: nacha.effective-date}
  effective 30 days ago: {put: {2/70: "261118"}, passes: nacha.past-date}
  effective 31 days ago: {put: {2/70: "261117"}, expect: warning nacha.past-date 2 effectiveDate}
  settlement day: {put: {2/76: ["001", "366"]}, passes: nacha.settlement-date}
  no such settlement day: {put: {2/76: ["000", "367"]}, expect: warning nacha.settlement-date 2 settlementDay}
  unknown originator status: {put: {2/79: "3"}, expect: error field.code 2 originatorStatus}
  letter in the originating bank: {put: {2/80: A}, expect: error field.character 2 originatingBank}
  gap in batch numbers: {put: {7/88: "0000009", 11/88: "0000009"}, passes: nacha.batch-order}
  repeated batch number: {put: {7/88: "0000001", 11/88: "0000001"}, expect: error nacha.batch-order 7 batchNumber}

  # PAYROLL
  wages described as PAYROLL or reversed: {params: {payroll: "true"}, put: {2/54-63: [PAYROLL, PAYROLL 12, REVERSAL]}, passes: nacha.payroll-description}
  wages described otherwise:
    {today: 2026-03-18, params: {payroll: "true"}, put: {2/54-63: [SALARY, Payroll, MY PAYROLL], 2/70: "260320"}, expect: error nacha.payroll-description 2 description}
  wages before the rule began: {today: 2026-03-18, params: {payroll: "true"}, put: {2/54-63: SALARY, 2/70: "260319"}, exempt: nacha.payroll-description}

  # Entries
  unknown transaction code: {put: {3/2: ["20", "25", "57"]}, expect: error field.code 3 transactionCode}
  other credits: {put: {3/2: ["32", "42", "52"]}, passes: [nacha.return, nacha.service-class]}
  a return: {put: {8/2: "21", 9/2: "99"}, expect: error nacha.return 8 transactionCode}
  debit among credits only: {put: {3/2: "27"}, expect: error nacha.service-class 3 transactionCode}
  credit among debits only: {put: {7/2: "225", 11/2: "225"}, expect: error nacha.service-class 8 transactionCode}
  wrong check digit: {put: {3/12: "7"}, expect: error us.routing-number 3 routingNumber}
  wrong digit in the bank: {put: {3/4: "2"}, expect: error us.routing-number 3 routingNumber}
  no account: {put: {3/13-29: ""}, expect: error field.required 3 account}
  account set to the right: {put: {3/13-29: " 40012345"}, expect: warning nacha.left-justified 3 account}
  account of zeros: {put: {3/13-29: ["0", (0*17), 000-000]}, expect: warning nacha.zero-account 3 account}
  account with zeros: {put: {3/13-29: ["00000001", "10000000"]}, passes: nacha.zero-account}
  longest account: {put: {3/13: (7*17)}, passes: nacha.left-justified}
  no name: {put: {3/55-76: ""}, expect: error field.required 3 name}
  amount not a number: {put: {3/30: ["00001500.O", "    150000"]}, expect: error field.number 3 amount}
  credit of zero: {put: {3/30: (0*10)}, expect: error nacha.amount 3 amount}
  credit of a cent: {put: {3/30: "0000000001", 6/33: "000000098766", 12/44: "000000138766"}, passes: nacha.amount}
  prenote with an amount: {put: {5/39: "1"}, expect: error nacha.zero-amount 5 amount}
  other prenotes: {put: {5/2: ["33", "43", "53"]}, passes: nacha.zero-amount}
  remittance in CCD:
    put: {8/2: ["24", "39", "54"], 8/30: (0*10), 11/33: (0*12), 12/44: "000000248765"}
    passes: [nacha.remittance-class, nacha.remittance-addenda]
  remittance with an amount: {put: {8/2: "24"}, expect: error nacha.zero-amount 8 amount}
  remittance in PPD: {put: {5/2: "24"}, expect: error nacha.remittance-class 5 transactionCode}
  remittance without addenda: {put: {10/2: "29", 10/30: (0*10), 11/21: (0*12), 12/32: (0*12)}, expect: error nacha.remittance-addenda 10 hasAddenda}
  loan debit: {put: {10/2: "55"}, expect: error nacha.loan-debit 10 transactionCode}
  loan debit in a reversal: {put: {7/54-63: REVERSAL, 10/2: "55"}, passes: nacha.loan-debit}
  trace number of another bank: {put: {4/80: "9"}, expect: error field.computed 4 traceBank}
  gap in trace numbers: {put: {5/88: "0000900"}, passes: nacha.trace-order}
  trace number not rising: {put: {4/88: ["0000001", "0000000"]}, expect: error nacha.trace-order 4 traceSequence}

  # Addenda
  indicator without addenda: {put: {3/79: "1"}, expect: error field.computed 3 hasAddenda}
  addenda without indicator: {put: {8/79: "0"}, expect: error field.computed 8 hasAddenda}
  addenda without text: {put: {9/4-83: ""}, exempt: nacha.entry-sequence}
  addenda with its entry's number: {passes: nacha.entry-sequence}
  other addenda type: {put: {9/2: "02"}, expect: error field.constant 9}
  addenda numbered 2: {put: {9/84: "0002"}, expect: error field.constant 9}
  addenda of another entry: {put: {9/88: "0000005"}, expect: error field.computed 9 entrySequence}
  addenda without its entry's number: {put: {9/88-94: ""}, expect: error nacha.entry-sequence 9 entrySequence}
  two addenda: {duplicate: {9: 1}, put: {12/5: "000004", 13/14: "00000007"}, delete: 21, expect: error record.unexpected 10}

  # Controls
  changed amount: {put: {3/39: "1"}, expect: error field.computed 6 creditTotal}
  batch's service class: {put: {6/2: "200"}, expect: error field.computed 6 serviceClass}
  batch's count without the addenda: {put: {11/5: "000002"}, expect: error field.computed 11 entryCount}
  batch's hash: {put: {6/20: "4"}, expect: error field.computed 6 entryHash}
  batch's debits: {put: {11/32: "1"}, expect: error field.computed 11 debitTotal}
  batch's company: {put: {6/45: "9"}, expect: error field.computed 6 companyId}
  batch's bank: {put: {6/80: "9"}, expect: error field.computed 6 originatingBank}
  batch's number: {put: {6/94: "2"}, expect: error field.computed 6 batchNumber}
  file's batch count: {put: {12/7: "1"}, expect: error field.computed 12 batchCount}
  file's block count: {put: {12/13: ["1", "3"]}, expect: error field.computed 12 blockCount}
  file's entry count: {put: {12/21: "5"}, expect: error field.computed 12 entryCount}
  file's hash: {put: {12/22: "1"}, expect: error field.computed 12 entryHash}
  file's debits: {put: {12/43: "1"}, expect: error field.computed 12 debitTotal}
  file's credits: {put: {12/55: "6"}, expect: error field.computed 12 creditTotal}
