# The details of both error logs.
layouts:
  - nest/enrolment-error-log
  - nest/contribution-error-log
for:
  nest/enrolment-error-log: {file: nest/enrolment-error-log.csv}
  nest/contribution-error-log: {file: nest/contribution-error-log.csv}

bases:
  as issued: {}

cases:
  error in the header: {cell: {2/3: Source record 1}, passes: nest.returns.source-record}
  bare record number: {cell: {2/3: 2}, expect: warning nest.returns.source-record 2 sourceRecord}
  sequence starts again: {line: {3: "D,1,Source record 10,Pay of £5 < minimum; see <help>"}}
  sequence of zero: {cell: {2/2: 0}, expect: error field.range 2 sequence}
  no sequence: {cell: {2/2: ""}, expect: error field.required 2 sequence}
  sequence in words: {cell: {2/2: two}, expect: error field.number 2 sequence}
  no sourceRecord: {cell: {2/3: ""}, expect: error field.required 2 sourceRecord}
  no message: {cell: {2/4: ""}, expect: error field.required 2 message}
  message of 500: {cell: {2/4: (a*500)}}
  message of 501: {cell: {2/4: (a*501)}, expect: error field.length 2 message}
  commas in a message of 500: {cell: {2/4: "(a*250),(a*249)"}}
  commas in a message of 501: {cell: {2/4: "(a*250),(a*250)"}, expect: error field.length 2 message}
