# Tables 1 to 6 of HMRC's works number guide. The standard base has VOL1, HDR1, HDR2, EOF1 and EOF2.
layouts: [&ibm tape/ibm-labels, &icl tape/icl-labels]
split: 80
for:
  *ibm : {file: tape/ibm-labels.dat, charset: IBM037}
  *icl : {file: tape/icl-labels.dat, charset: IBM500}

bases:
  standard: {for: {*ibm : {delete: [7, 4]}}}
  user labels: {only: *ibm}

cases:
  # Which labels there are
  no VOL1: {delete: 1, expect: error record.missing 1}
  no HDR1: {delete: 2}
  no HDR2: {delete: 3, for: {*icl : {expect: error record.missing 3}}}
  no EOF labels: {delete: 4-5}
  HDR1 twice: {duplicate: {2: 1}, expect: error record.unexpected 3}
  unknown label: {only: *icl, insert: {2: XYZ1}, expect: error record.unknown 2}
  eight user headers: {base: user labels, duplicate: {4: 7}, put: {4-11/4: (#1)}}
  user label number: {base: user labels, put: {4/4: [0, 9]}, expect: error field.range 4 number}

  # VOL1
  no serial: {put: {1/5-10: ""}, expect: error field.required 1 serial}
  text in a reserved place: {only: *ibm, put: {1/60: [X, "\0"]}, expect: warning field.constant 1}
  binary zeros where nothing is asked: {for: {*ibm : {put: {3/40: "\0\0"}}, *icl : {put: {1/12: "\0", 1/52: "\0", 3/53: "\0"}}}}
  binary zero for the security: {put: {1/11: "\0"}, expect: warning field.character 1 security}
  another label standard: {only: *icl, put: {1/80: 3}, expect: warning field.constant 1}

  # HDR1 and EOF1
  dot inside the name: {put: {2/6: ., 4/6: .}, passes: [tape.name, tape.same-data-set]}
  dot before the name: {put: {2/5: .}, expect: error tape.name 2 name}
  dot before the name in both labels: {put: {2/5: ., 4/5: .}, expect: error tape.name 2 name}
  another name in EOF1: {put: {4/5: X}, expect: warning tape.same-data-set 4 name}
  sequence number: {put: {2/32: [0001, 9999]}, passes: [tape.digits, tape.ordinal]}
  sequence number of zero: {put: {2/32: "0000"}, expect: warning tape.ordinal 2 sequence}
  sequence number with a letter: {put: {2/32: 000A}, expect: warning tape.digits 2 sequence}
  dates: {put: {2/42: [" 99001", "024366"], 2/48: [" 00000", "000000", " 99365"]}, passes: tape.date}
  bad date: {put: {2/42: [" 26367", "261218", "X26001", " 26000"]}, expect: warning tape.date 2 creationDate}
  no blocks in HDR1: {put: {2/55: "000000"}, passes: tape.header-count}
  blocks in HDR1: {put: {2/60: 1}, expect: warning tape.header-count 2 blockCount}
  misshapen block count in HDR1: {put: {2/55: ["     0", XXXXXX]}, expect: warning field.number 2 blockCount}
  misshapen block count in EOF1: {put: {4/55: XXXXXX}, expect: error field.number 4 blockCount}
  text at the end of HDR1: {only: *ibm, put: {2/77: ABCD}, expect: warning field.number 2 blockMillions}
  binary zeros for a date: {put: {2/48: "(\0*6)"}, expect: warning field.character 2 expiryDate}
  no block count in EOF1: {put: {4/55-60: ""}, expect: error field.required 4 blockCount}
  another file set: {only: *icl, put: {2/22: DATA01}, expect: warning field.constant 2}

  # HDR2 and EOF2
  variable records: {put: {3/5: V0600400064, 5/5: V0600400064}, passes: tape.same-format}
  unknown record format: {put: {3/5: X}, expect: error field.code 3 recordFormat}
  no block length: {put: {3/6-10: ""}, expect: error field.required 3 blockLength}
  no record length: {put: {3/11-15: ""}, expect: error field.required 3 recordLength}
  another format in EOF2: {put: {5/5: [V, F12000, F0600000080]}, expect: warning tape.same-format 5}
  one record in a block: {only: *ibm, put: {3/6: "00060", 5/6: "00060"}, passes: tape.whole-records}
  part of a record in a block: {only: *ibm, put: {3/6: "06001", 5/6: "06001"}, expect: error tape.whole-records 3 blockLength}
  misshapen buffer offset: {only: *icl, put: {3/51: XX}, expect: warning field.number 3 bufferOffset}
  smallest block: {only: *icl, put: {3/6: "02048", 5/6: "02048"}}
  largest block: {only: *icl, put: {3/6: 19000, 5/6: 19000}}
  block out of range: {only: *icl, put: {3/6: ["02047", 19001]}, expect: error field.range 3 blockLength}
