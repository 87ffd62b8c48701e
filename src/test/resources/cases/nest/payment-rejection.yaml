bases:
  as issued: {file: nest/payment-rejection.csv}

cases:
  fault in the header or trailer: {cell: {1/11: ""}}
  failedRecord in words: {cell: {1/11: two}, expect: error field.number 1 failedRecord}
  no message: {cell: {1/12: ""}, expect: error field.required 1 message}
  message of 500: {cell: {1/12: (a*500)}}
  message of 501: {cell: {1/12: (a*501)}, expect: error field.length 1 message}
  commas in a message of 500: {cell: {1/12: "(a*250),(a*249)"}}
  commas in a message of 501: {cell: {1/12: "(a*250),(a*250)"}, expect: error field.length 1 message}
