# CPF3, sections 3, 4, 6 and 11. Line 1 is the header, 2 to 4 are requests and 5 is the trailer.
bases:
  three requests: {file: dwp/request.txt}

define:
  - &requests100 {duplicate: {2: 97}, put: {2-101/1: (#000000001), 102/30: "000000100"}}
  - &requests101 {duplicate: {2: 98}, put: {2-102/1: (#000000001), 103/30: "000000101"}}
  - &requests3499 {duplicate: {2: 3496}, put: {2-3500/1: (#000000001), 3501/30: "000003499"}}
  - &requests3500 {duplicate: {2: 3497}, put: {2-3501/1: (#000000001), 3502/30: "000003500"}}

cases:
  # Structure and form
  Unix line ends: {replace: {"\r\n": "\n"}}
  one request: {delete: 3-4, put: {3/30: "000000001"}}
  no request: {delete: 2-4, put: {2/30: "000000000"}, expect: error record.missing 2}
  no header: {delete: 1, expect: error record.missing 1}
  no trailer: {delete: 5, expect: error record.missing 4}
  two headers: {duplicate: {1: 1}, expect: error record.unexpected 2}
  two trailers: {duplicate: {5: 1}, expect: error record.unexpected 6}
  record of 385 bytes: {put: {2/385: X}, expect: error record.length 2}
  record of 383 bytes: {replaceIn: {"2/POL/0001 ": POL/0001}, expect: error record.padding 2 repairable}
  text in a filler: {put: {2/232: X}, expect: warning field.unused 2}

  # Header and trailer
  file sequence at its limits: {replace: {"00001220261201": ["00000120261201", "99999920261201"]}}
  file sequence zero: {put: {1/10: "000000", 5/10: "000000"}, expect: error field.range 1 fileSequence}
  file sequence not a number: {put: {1/10: 00001A}, expect: error field.number 1 fileSequence}
  no such creation date: {put: {1/16: ["20260229", "20261301", "01122026"]}, expect: error field.date 1 creationDate}
  creation time at its limits: {replace: {"093005": ["000000", "235959"]}}
  no such creation time: {put: {1/24: ["240000", "096000", "093060"]}, expect: error field.time 1 creationTime}
  no provider: {put: {1/30-43: ""}, expect: error field.required 1 originatingSystem}
  provider set to the right: {put: {1/30-43: " PROV42"}, expect: error cpf.left-justified 1 originatingSystem}
  short provider: {put: {1/30-43: PROV42}, passes: cpf.left-justified}
  other destination: {put: {1/44-57: [PFX, PFS1]}, expect: error field.constant 1}
  trailer's sequence differs: {put: {5/10: "000013"}, expect: error field.computed 5 fileSequence}
  trailer's date differs: {put: {5/16: "20261202"}, expect: error field.computed 5 creationDate}
  trailer's time differs: {put: {5/24: "093006"}, expect: error field.computed 5 creationTime}
  wrong count: {put: {5/30: ["000000002", "000000005"]}, expect: error field.computed 5 recordCount}
  no count: {put: {5/30-38: ""}, expect: error field.required 5 recordCount}

  # Requests
  one wrong sequence number: {put: {3/1: "000000007"}, expect: error field.computed 3 sequence}
  gap in the sequence: {put: {3-4/1: (#000000003)}, expect: error field.computed 3 sequence}
  any prefix and suffix: {put: {2/10-18: [QQ000000A, ZZ999999D, TN123456]}, passes: uk.nino-shape}
  misshapen NINO: {put: {2/10-18: [AB123456E, A1123456C, AB12345C, AB1234567, ab123456c]}, expect: error uk.nino-shape 2 nino}
  no NINO: {put: {2/10-18: ""}, expect: error field.required 2 nino}
  born today: {put: {2/124: "20261218"}, passes: cpf.birth-date}
  born tomorrow: {put: {2/124: "20261219"}, expect: error cpf.birth-date 2 birthDate}
  no such birth date: {put: {2/124: ["19810229", "19800431", "00000000"]}, expect: error field.date 2 birthDate}
  no birth date: {put: {2/124-131: ""}, expect: error field.required 2 birthDate}
  unknown sex: {put: {2/132: U}, expect: error field.code 2 sex}
  sex in lower case: {put: {2/132: f}, expect: error field.case 2 sex repairable}
  no sex: {put: {2/132: " "}, expect: error field.required 2 sex}
  full fields: {put: {2/19: A(b*34), 2/54: C(d*69), 2/133: (9*99)}}
  reference set to the right: {put: {2/133-231: " POL"}, expect: error cpf.left-justified 2 reserved}
  unprintable reference: {put: {2/134: "\t"}, expect: error field.character 2 reserved}

  # The name rules of section 11
  rule 1 surname: {put: {2/19-53: ""}, expect: error field.required 2 surname}
  rule 1 forenames: {put: {2/54-123: ""}, expect: error field.required 2 forenames}
  rule 2 surname: {put: {2/19-53: [DE_AGOSTINI, Smith2, "Smith,Jr"]}, expect: error field.character 2 surname}
  rule 2 forenames: {put: {2/54-123: Ann_Marie}, expect: error field.character 2 forenames}
  rule 2 met: {put: {2/19-53: DE AGOSTINI}}
  rule 3 surname: {put: {2/19-53: [de BONO, -Harvey, " Harvey"]}, expect: error cpf.name.3 2 surname}
  rule 3 forenames: {put: {2/54-123: ann}, expect: error cpf.name.3 2 forenames}
  rule 3 met: {put: {2/19-53: [DE BONO, Harvey, X]}, passes: cpf.name.3}
  rule 4 surname: {put: {2/19-53: [WILSON., WILSON-, WILSON']}, expect: error cpf.name.4 2 surname}
  rule 4 forenames: {put: {2/54-123: R. J.}, expect: error cpf.name.4 2 forenames}
  rule 4 met: {put: {2/19-53: WILSON, 2/54-123: R.J}, passes: cpf.name.4}
  rule 5 surname: {put: {2/19-53: [O.'CONNOR, HARVEY--JONES, O''Dea, O'.Dea, O'-Dea, O-'Dea, O-.Dea, O.-Dea, O..Dea]}, expect: error cpf.name.5 2 surname}
  rule 5 forenames: {put: {2/54-123: Ann--Marie}, expect: error cpf.name.5 2 forenames}
  rule 5 met: {put: {2/19-53: [O'CONNOR, O CONNOR, HARVEY-JONES]}, passes: cpf.name.5}
  rule 6 surname: {put: {2/19-53: "Creighton  Ward"}, expect: error cpf.name.6 2 surname}
  rule 6 forenames: {put: {2/54-123: "Ann  Marie"}, expect: error cpf.name.6 2 forenames}
  rule 6 met: {put: {2/19-53: Creighton Ward}, passes: cpf.name.6}
  rule 7: {put: {2/19-53: [St. JOHN, O' HARE, WRIGHT- PHILLIPS, D' ARTAGNAN, O 'Hare, St .John, Wright -Phillips]}, expect: error cpf.name.7 2 surname}
  rule 7 met: {put: {2/19-53: [ST.JOHN, ST JOHN, O'Hare, O Hare, WRIGHT-PHILLIPS, D'ARTAGNAN]}, passes: cpf.name.7}
  rule 7 spares forenames: {put: {2/54-123: [St. JOHN, O' HARE, WRIGHT- PHILLIPS, D' ARTAGNAN]}, passes: cpf.name.7}

  # The file's name
  name agrees with the header:
    name:
      - PROV0000000042FIL0003000012120261201093005.txt
      - PROV0000000042_FIL0003_000012_5_20261201_093005.txt
      - PROV0000000042.FIL0003.000012.3.20261201.093005.txt
    passes: cpf.file-name
  working name: {name: december.dat, exempt: cpf.file-name}
  one part of the name is off:
    name:
      - PROV0000000043_FIL0003_000012_3_20261201_093005.txt
      - PROV0000000042_FIL0005_000012_3_20261201_093005.txt
      - PROV0000000042_FIL0003_000013_3_20261201_093005.txt
      - PROV0000000042_FIL0003_000012_6_20261201_093005.txt
      - PROV0000000042_FIL0003_000012_3_20261202_093005.txt
      - PROV0000000042_FIL0003_000012_3_20261201_093006.txt
      - PROV0000000042_FIL0003_000012_3_20261201_093005.dat
    expect: warning cpf.file-name 1

  # The file's size
  test file of 100: {<<: *requests100, params: {test: true}, passes: cpf.test-size}
  test file of 101: {<<: *requests101, params: {test: true}, expect: warning cpf.test-size 103}
  live file of 101: {<<: *requests101, exempt: cpf.test-size}
  diskette of 3499: {<<: *requests3499, params: {medium: 4}, passes: cpf.diskette-size}
  diskette of 3500: {<<: *requests3500, params: {medium: 4}, expect: warning cpf.diskette-size 3502}
  diskette by its name: {<<: *requests3500, name: PROV0000000042_FIL0003_000012_4_20261201_093005.txt, expect: warning cpf.diskette-size 3502}
  CD of 3500: {<<: *requests3500, name: PROV0000000042_FIL0003_000012_3_20261201_093005.txt, exempt: cpf.diskette-size}
  a tenth over the agreed number: {duplicate: {2: 8}, put: {2-12/1: (#000000001), 13/30: "000000011"}, params: {agreedRecords: 10}, passes: cpf.agreed-size}
  more than a tenth over: {<<: *requests100, params: {agreedRecords: 90}, expect: warning cpf.agreed-size 102}
