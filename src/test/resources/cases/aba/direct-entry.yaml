# Line 1 is the descriptive record, 2 and 3 are pay, 4 is a debit and 5 is the total record.
bases:
  two credits and a debit: {file: aba/payroll.aba}

cases:
  # Structure and form
  Unix line ends: {replace: {"\r\n": "\n"}}
  no last line end: {replace: {"000003( *40)\r\n": "000003( *40)"}}
  trimmed line: {replaceIn: {"5/( *40)": ""}, expect: error record.padding 5 repairable}
  line too long: {put: {2/121: "0"}, expect: error record.length 2}
  no descriptive record: {delete: 1, expect: error record.missing 1}
  no detail: {delete: 2-4, expect: error record.missing 2}
  no total record: {delete: 5, expect: error record.missing 4}
  text in a reserved field: {put: {1/24: X}, expect: warning field.unused 1}

  # Descriptive record
  funding account and time: {put: {1/2: "083-100 12345678", 1/81: "1530"}, passes: aba.bsb}
  bad funding BSB: {put: {1/2: "083100"}, expect: error aba.bsb 1 fundingBsb}
  reel zero: {put: {1/19: "00"}, expect: error field.range 1 reelSequence}
  any bank: {put: {1/21: [WPC, BQL]}, passes: aba.bank}
  bank of two letters: {put: {1/21-23: NB}, expect: error aba.bank 1 bank}
  no user name: {put: {1/31-56: ""}, expect: error field.required 1 userName}
  letter in the user id: {put: {1/57: A}, expect: error field.character 1 userId}
  no description: {put: {1/63-74: ""}, expect: error field.required 1 description}
  no such date: {put: {1/75: ["310426", "122526"]}, expect: error field.date 1 processingDate}
  processed 30 days ago: {put: {1/75: "181126"}, passes: aba.past-date}
  processed 31 days ago: {put: {1/75: "171126"}, expect: warning aba.past-date 1 processingDate}
  funding account of zeros: {put: {1/2: "083-100000000000"}, expect: warning aba.zero-account 1 fundingAccount}
  no such time: {put: {1/81: "2500"}, expect: error field.time 1 processingTime}

  # Details
  bad BSB: {put: {2/2: ["062 200", "0622000", "06-2200", "06A-200"]}, expect: error aba.bsb 2 bsb}
  bad trace BSB: {put: {2/84: "1"}, expect: error aba.bsb 2 traceBsb}
  other accounts: {put: {2/9: ["000000001", "12-345-67", "   A12345"]}, passes: aba.zeros}
  account of zeros: {put: {2/9: ["000000000", "     0000"]}, expect: error aba.zeros 2 account}
  no account: {put: {2/9-17: ""}, expect: error field.required 2 account}
  account set to the left: {put: {2/9-17: "123456"}, expect: error field.length 2 account}
  trace account of zeros: {put: {2-4/88: ["000000000", "   00-000"]}, expect: warning aba.zero-account 2 traceAccount}
  one trace account of zeros: {put: {3/88: "000000000"}, expect: warning aba.zero-account 3 traceAccount}
  trace account with zeros: {put: {2-4/88: "000000001"}, passes: aba.zero-account}
  no trace account: {put: {2/88-96: ""}, expect: error field.required 2 traceAccount}
  indicators without tax: {put: {2/18: [N, T]}, exempt: aba.withholding}
  unknown indicator: {put: {2/18: Z}, expect: error field.code 2 indicator}
  tax withheld, and in no total: {put: {2/18: [W, X, Y], 2/120: "1"}, passes: aba.withholding}
  no tax withheld: {put: {2/18: [W, X, Y]}, expect: warning aba.withholding 2 withholdingTax}
  other credits: {put: {2/19: ["50", "57"]}}
  unknown transaction code: {put: {2/19: ["49", "58", "14"]}, expect: error field.code 2 transactionCode}
  amount of zero: {put: {2/21: (0*10)}, expect: error field.range 2 amount}
  amount with a point: {put: {2/21: "0001500.00"}, expect: error field.scale 2 amount}
  all the punctuation: {put: {2/31: "A ^_[]',?;:=#/.*)(&%!$@+-"}, passes: aba.left-justified}
  other punctuation: {put: {2/32: ["~", "\"", "<", "|", "{"]}, expect: error field.character 2 accountName}
  name set to the right: {put: {2/31: " "}, expect: warning aba.left-justified 2 accountName}
  no account name: {put: {2/31-62: ""}, expect: error field.required 2 accountName}
  no reference: {put: {2/63-80: ""}}
  no remitter: {put: {2/97-112: ""}, expect: error field.required 2 remitter}

  # Totals
  self-balancing: {put: {4/21: "0000248765", 5/21: (0*10), 5/41: "0000248765"}}
  more debits than credits: {put: {4/21: "0000248766", 5/21: "0000000001", 5/41: "0000248766"}}
  changed amount: {put: {2/30: "1"}, expect: error field.computed 5 creditTotal}
  wrong net total: {put: {5/30: "6"}, expect: error field.computed 5 netTotal}
  wrong debit total: {put: {5/50: "1"}, expect: error field.computed 5 debitTotal}
  wrong count: {put: {5/80: "5"}, expect: error field.computed 5 recordCount}
  other BSB filler: {put: {5/2: "000-000"}, expect: error field.constant 5}
  at the bank's limit: {params: {maxDetails: "3"}, passes: aba.max-details}
  over the bank's limit: {params: {maxDetails: "2"}, expect: error aba.max-details 5 recordCount}
