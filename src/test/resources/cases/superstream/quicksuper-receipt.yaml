bases:
  rejected: {file: superstream/rejected.csv}
  received: {file: superstream/rejected.csv, delete: 3, line: {2: "NOV-26,Received,,,"}}
  part rejected: {file: superstream/rejected.csv, cell: {2-3/2: Part Rejected, 2-3/4: 90}}

cases:
  spaced headings: {line: {1: "Your File Reference,Receipt Status,Line Number,Error Code,Error Description"}}
  no rows: {delete: 2-3, expect: error record.missing 1}
  any reference: {cell: {2-3/1: ["XYZ!@#", (a*30)]}, passes: quicksuper-receipt.same-reference}
  no reference: {cell: {2-3/1: ""}, exempt: quicksuper-receipt.same-reference}
  another reference: {cell: {3/1: [DEC-26, ""]}, expect: error quicksuper-receipt.same-reference 3 fileReference}
  another reference in the first row: {duplicate: {3: 2}, cell: {2/1: DEC-26}, expect: error quicksuper-receipt.same-reference 3 fileReference}
  no status: {cell: {3/2: ""}, expect: error field.required 3 status}
  unknown status: {cell: {3/2: Rejected}, expect: error field.code 3 status}
  another status: {cell: {3/2: [Part Rejected, Received]}, expect: error quicksuper-receipt.same-status 3 status}
  another status in the first row:
    {base: part rejected, duplicate: {3: 2}, cell: {2/2: Error}, expect: error quicksuper-receipt.same-status 3 status}
  one status: {base: part rejected, passes: [quicksuper-receipt.same-status, quicksuper-receipt.fund-error]}
  received twice: {base: received, duplicate: {2: 1}, expect: error quicksuper-receipt.received-once 3 status}
  received once: {base: received, passes: [quicksuper-receipt.received-once, quicksuper-receipt.needless-error]}
  received with a line: {base: received, cell: {2/3: 4}, expect: error quicksuper-receipt.needless-error 2}
  received with a code: {base: received, cell: {2/4: 18}, expect: error quicksuper-receipt.needless-error 2}
  received with a description: {base: received, cell: {2/5: Fine}, expect: error quicksuper-receipt.needless-error 2}
  no code: {cell: {2/4: ""}, expect: error quicksuper-receipt.error-details 2 errorCode}
  no description: {cell: {2/5: ""}, expect: error quicksuper-receipt.error-details 2 errorDescription}
  part rejected for a name: {base: part rejected, cell: {2/4: 18}, expect: error quicksuper-receipt.fund-error 2 errorCode}
  line in words: {cell: {2/3: four}, expect: error field.number 2 lineNumber}
  no line: {cell: {2/3: ""}, expect: warning quicksuper-receipt.line-number 2 lineNumber}
  no line for the whole file: {cell: {2/3: "", 2/4: [02, 04, 99]}, passes: quicksuper-receipt.line-number}
  listed codes: {cell: {2/4: [01, 1, 05, 10, 41, 90, 99]}, passes: [quicksuper-receipt.reserved-code, quicksuper-receipt.error-details]}
  reserved codes: {cell: {2/4: [06, 9, 42, 89, 91, 98]}, expect: warning quicksuper-receipt.reserved-code 2 errorCode}
  not a code: {cell: {2/4: [00, 100, E1]}, expect: error field.code 2 errorCode}
