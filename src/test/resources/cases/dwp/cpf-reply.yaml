# CPF3, sections 3 and 7. Lines 2 and 5 are forecasts, 3 is a non-match, 4 is outstanding and 6 is the trailer.
bases:
  primary: {file: dwp/reply.txt}
  follow-up: {file: dwp/reply.txt, put: {1/58: "1"}}

cases:
  # Structure, header and trailer
  Unix line ends: {replace: {"\r\n": "\n"}}
  no header: {delete: 1, expect: error record.missing 1}
  no trailer: {delete: 6, expect: error record.missing 5}
  no details: {delete: 2-5, put: {2/30: (0*36)}, expect: error record.missing 2}
  record of 385 bytes: {put: {2/385: "0"}, expect: error record.length 2}
  other origin: {put: {1/30: PFX}, expect: error field.constant 1}
  no provider: {put: {1/44-57: ""}, expect: error field.required 1 destinationSystem}
  unknown reply type: {put: {1/58: "2"}, expect: error field.code 1 replyType}
  no such creation date: {put: {1/16: "20261131"}, expect: error field.date 1 creationDate}
  no such creation time: {put: {1/24: "246000"}, expect: error field.time 1 creationTime}
  trailer's sequence differs: {put: {6/10: "000011"}, expect: error field.computed 6 fileSequence}
  trailer's date differs: {put: {6/16: "20261209"}, expect: warning cpf.reply.trailer-date 6 creationDate}
  trailer's time differs: {put: {6/24: "174501"}, expect: warning cpf.reply.trailer-time 6 creationTime}
  both stamps moved: {replace: {"20261208174500": "20261209174501"}, passes: [cpf.reply.trailer-date, cpf.reply.trailer-time]}
  wrong record count: {put: {6/30: "000000006"}, expect: error field.computed 6 recordCount}
  wrong forecast count: {put: {6/39: "000000003"}, expect: error field.computed 6 forecastCount}
  nil responses include the outstanding: {put: {6/48: "000000002"}, expect: error field.computed 6 nilResponseCount}
  wrong outstanding count: {put: {6/57: "000000000"}, expect: error field.computed 6 outstandingCount}

  # Sequence numbers
  gap in a primary reply: {put: {3-5/1: (#000000003)}, expect: error cpf.reply.sequence 3 sequence}
  one wrong number in a primary reply: {put: {3/1: "000000009"}, expect: error cpf.reply.sequence 3 sequence}
  gaps in a follow-up: {base: follow-up, put: {2/1: "000000007", 3-5/1: (#000000020)}, passes: cpf.reply.order, exempt: cpf.reply.sequence}
  no gap in a primary reply: {passes: cpf.reply.sequence}
  repeat in a follow-up: {base: follow-up, put: {3/1: "000000001"}, expect: error cpf.reply.order 3 sequence}

  # What is repeated from the request
  misshapen NINO with a forecast: {put: {2/10: [AB123456E, A1123456C]}, expect: error uk.nino-shape 2 nino}
  misshapen NINO with a refusal: {put: {3/10: AB123456E}, passes: uk.nino-shape}
  any prefix and no suffix: {put: {2/10-18: QQ000000}, passes: uk.nino-shape}
  bad surname with a forecast: {put: {2/19-53: Oka_for}, expect: error cpf.reply.name 2 surname}
  bad forenames with a forecast: {put: {2/54-123: Ngozi 2}, expect: error cpf.reply.name 2 forenames}
  bad surname with a refusal: {put: {3/19-53: Oka_for}, passes: cpf.reply.name}
  every mark in a name: {put: {2/19-53: St.John-O'Dea Roe}, passes: cpf.reply.name}
  born today: {put: {2/124: "20261218"}, passes: cpf.birth-date}
  born tomorrow: {put: {2/124: "20261219"}, expect: error cpf.birth-date 2 birthDate}
  born tomorrow with a refusal: {put: {3/124: "20261219"}, expect: error cpf.birth-date 3 birthDate}
  no such birth date: {put: {2/124: "19810229"}, expect: error field.date 2 birthDate}
  unknown sex: {put: {2/132: U}, expect: error field.code 2 sex}
  bad birth date with a refusal: {put: {3/124: ["19810229", "00000000", 03111975, UNKNOWN.]}, expect: warning field.date 3 birthDate}
  bad birth date while outstanding: {put: {4/124: "19991315"}, expect: warning field.date 4 birthDate}
  unknown sex with a refusal: {put: {3/132: [U, "1"]}, expect: warning field.code 3 sex}
  sex in lower case with a refusal: {put: {3/132: f}, expect: warning field.case 3 sex repairable}
  sex in capitals with a refusal: {put: {3/132: [M, F]}}
  birth date cut short with a refusal: {put: {3/124-131: "810228"}, expect: warning field.date 3 birthDate}
  the same fault with a refusal and a forecast:
    put: {3/132: U, 5/132: U}
    expect: [warning field.code 3 sex, error field.code 5 sex]
  no birth date with a forecast: {put: {2/124-131: ""}, expect: error cpf.reply.identity 2 birthDate}
  no sex with a forecast: {put: {2/132: " "}, expect: error cpf.reply.identity 2 sex}
  no NINO with a forecast: {put: {2/10-18: ""}, expect: error cpf.reply.identity 2 nino}
  no surname with a forecast: {put: {2/19-53: ""}, expect: error cpf.reply.identity 2 surname}
  no forenames with a forecast: {put: {2/54-123: ""}, expect: error cpf.reply.identity 2 forenames}
  nobody named with a refusal: {put: {3/10-132: ""}, passes: cpf.reply.identity}

  # The forecast
  eleven months: {put: {2/232: "6611"}}
  twelve months: {put: {2/232: "6612"}, expect: error field.range 2 pensionAgeMonths}
  no pension age with a refusal: {put: {3/232: "0000"}}
  each refusal: {put: {3/236: ["01", "02", "03", "04", "05", "06", "08"]}}
  unknown status: {put: {3/236: ["09", "10"]}, expect: error field.code 3 status}
  each periodicity: {put: {2/238: [2, 4, 5, 6, 7]}, passes: cpf.reply.periodicity}
  unknown periodicity: {put: {2/238: [1, 3, 8]}, expect: error field.code 2 periodicity}
  forecast without a periodicity: {put: {2/238: 0}, expect: error cpf.reply.periodicity 2 periodicity}
  refusal with a periodicity: {put: {3/238: 2}, expect: warning cpf.reply.refusal-periodicity 3 periodicity}
  field 11 not zero: {put: {2/239: 1}, expect: error field.constant 2}
  refusal all in zeros: {put: {3/238: (0*147)}, passes: [cpf.reply.refusal-amount, cpf.reply.refusal-periodicity]}
  refusal with a first amount: {put: {3/240: "000000.01"}, expect: warning cpf.reply.refusal-amount 3 currentTotal}
  refusal with a last amount: {put: {4/285: "000000.01"}, expect: warning cpf.reply.refusal-amount 4 projectedAdditional}
  amount not a number: {put: {2/249: 00005O.25}, expect: error field.number 2 currentBasic}
  amount without its point: {put: {2/249: "000005025"}, expect: error field.scale 2 currentBasic}
  no amount: {put: {2/249-257: ""}, expect: error field.required 2 currentBasic}
  current total a penny out: {put: {2/240: "000070.76"}, expect: warning cpf.reply.current-total 2 currentTotal}
  projected total a penny out: {put: {2/267: "000127.39"}, expect: warning cpf.reply.projected-total 2 projectedTotal}
  largest totals: {put: {2/240: (999999.99999999.98000000.01*2)}, passes: [cpf.reply.current-total, cpf.reply.projected-total]}
  anything in the last filler: {put: {2/294-384: ["", spare ~ text]}}

  # The file's name
  name agrees with the header: {name: PROV0000000042_FIL0005_000012_2_20261208_174500.txt, passes: cpf.file-name}
  working name: {name: reply.txt, exempt: cpf.file-name}
  one part of the name is off:
    name:
      - PROV0000000042_FIL0003_000012_2_20261208_174500.txt
      - PROV0000000042_FIL0005_000013_2_20261208_174500.txt
      - PFS_FIL0005_000012_2_20261208_174500.txt
    expect: warning cpf.file-name 1
