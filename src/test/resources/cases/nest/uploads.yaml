# What NEST's payroll guide asks of both kinds of upload. Each file has a header, two details and a trailer.
layouts: [nest/enrolment, nest/contributions]
for:
  nest/enrolment: {file: nest/enrol.csv}
  nest/contributions: {file: nest/schedule.csv}

bases:
  two details: {}
  # Exactly 2,097,152 bytes.
  two megabytes:
    for:
      nest/enrolment:
        duplicate: {3: 8126}
        cell: {2/11: (a*80), 2/12: (a*80), 2/3: (a*29), 3-8129/9: W(#00001), 3-8129/11: (a*80), 3-8129/12: (a*80), 8130/2: 8128}
      nest/contributions:
        duplicate: {3: 23043}
        cell: {2/2: (a*11), 3-23046/2: (a*30), 3-23046/4: (a*24)(#000001), 23047/2: 23045}

cases:
  # The form of the file
  each line end: {replace: {"\r\n": ["\n", "\r"]}}
  byte-order mark: {prepend: "\uFEFF", expect: error file.bom 1 repairable}
  line below the trailer: {append: ",,\r\n", expect: error file.trailing-rows 5 repairable}
  no header: {delete: 1, expect: error record.missing 1}
  no trailer: {delete: 4, expect: error record.missing 3}
  record type in lower case: {cell: {2/1: d}, expect: error field.constant 2 repairable}

  # Employer and trailer
  employer reference: {cell: {1/2: [EMP000000000, EMP999999999]}, passes: nest.employer-reference}
  misshapen employer reference: {cell: {1/2: [EMP12345678, EMP1234567890, emp123456789, "123456789"]}, expect: error nest.employer-reference 1}
  no employer reference: {cell: {1/2: ""}, expect: error field.required 1 employerReference}
  no process type: {cell: {1/3: ""}, expect: error field.required 1 processType}
  wrong count: {cell: {4/2: [1, 4]}, expect: error field.computed 4 recordCount}
  no count: {cell: {4/2: ""}, expect: error field.required 4 recordCount}
  older version: {cell: {4/3: [2, 3]}, passes: nest.version}
  no version: {cell: {4/3: ""}, exempt: nest.version}
  fourth version: {only: nest/contributions, cell: {4/3: 4}, passes: nest.version}
  newer version: {cell: {4/3: 4}, for: {nest/contributions: {cell: {4/3: 5}}}, expect: warning nest.version 4 version}

  # The file's name and size
  name of 150: {name: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn.csv, passes: nest.file-name-length}
  name of 151: {name: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn.csv, expect: warning nest.file-name-length 1}
  spaces within the name: {name: ["pay  run.csv", PAY.CSV, a.csv], passes: nest.file-name-ending}
  spaces around the name or another ending: {name: [" pay.csv", "pay .csv", "pay.csv ", pay.txt], expect: warning nest.file-name-ending 1}
  exactly 2 MB: {base: two megabytes, passes: nest.file-size}
  a byte over 2 MB: {base: two megabytes, replace: {Main account: Main accounts}, expect: warning nest.file-size 1}
  a byte over 2 MB by SFTP: {base: two megabytes, replace: {Main account: Main accounts}, params: {channel: sftp}, exempt: nest.file-size}
