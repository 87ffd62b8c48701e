# What all the files that come with a secure message have in common.
layouts:
  - nest/mailbox-opt-outs
  - nest/mailbox-opt-outs-expected
  - nest/mailbox-cancellation-refund
  - nest/mailbox-in-transit-refund
  - nest/mailbox-ineligible-refund
  - nest/mailbox-correction-refund
for:
  nest/mailbox-opt-outs: {file: nest/mailbox-opt-outs.csv}
  nest/mailbox-opt-outs-expected: {file: nest/mailbox-opt-outs-expected.csv}
  nest/mailbox-cancellation-refund: {file: nest/mailbox-cancellation-refund.csv}
  nest/mailbox-in-transit-refund: {file: nest/mailbox-in-transit-refund.csv}
  nest/mailbox-ineligible-refund: {file: nest/mailbox-ineligible-refund.csv}
  nest/mailbox-correction-refund: {file: nest/mailbox-correction-refund.csv}

bases:
  without headings: {}
  with headings:
    for:
      nest/mailbox-opt-outs:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Enrolment,Notified,Employer,Worker,Source,Group"}
      nest/mailbox-opt-outs-expected:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Source,Group,Schedule,From,To,Due,Generated,Exception reason,Employer,Worker"}
      nest/mailbox-cancellation-refund:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Enrolment,Reason,Refund,Source"}
      nest/mailbox-in-transit-refund:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Enrolment,Reason,Source,Group,Schedule,Exception schedule,From,To,Due,Generated,Exception reason,Employer,Member"}
      nest/mailbox-ineligible-refund:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Enrolment,Reason,Source,Group,Schedule,Exception schedule,From,To,Due,Generated,Exception reason,Employer,Member"}
      nest/mailbox-correction-refund:
        insert: {1: "First name,Last name,NI number,Alternative identifier,Date of birth,Reason,Source,Refund"}

cases:
  field added to the rows: {replace: {"\r\n": ",new\r\n"}}
  stray comma under headings: {base: with headings, replace: {Thackeray: "Thackeray,Jr"}, expect: error record.cells 2}
  fault under headings: {base: with headings, cell: {2/5: 1984-02-30}, expect: error field.date 2 birthDate}
  pound sign in UTF-8: &pound
    replace: {",12.00": ",£12.00"}
    for:
      nest/mailbox-in-transit-refund: {replace: {"£41.10,£54.80": "41.10,54.80"}}
      nest/mailbox-ineligible-refund: {replace: {"£41.10,£54.80": "41.10,54.80"}}
  pound sign in Windows-1252:
    <<: *pound
    encode: windows-1252
    expect: warning file.encoding 2 repairable
  long names: {cell: {1/1: (a*61)}}
  both identifiers: {cell: {1/4: W17}, passes: [nest.returns.identifier, uk.nino-shape]}
  opt-out without an identifier: {only: [nest/mailbox-opt-outs, nest/mailbox-opt-outs-expected], cell: {1/3: ""}, expect: error nest.returns.identifier 1}
  refund without an identifier:
    only: [nest/mailbox-cancellation-refund, nest/mailbox-in-transit-refund, nest/mailbox-ineligible-refund, nest/mailbox-correction-refund]
    cell: {1/3: ""}
    expect: warning nest.returns.identifier 1
  misshapen NI number: {cell: {1/3: JC20481A}, expect: error uk.nino-shape 1 nino}
  no forename: {cell: {1/1: ""}, expect: error field.required 1 forename}
  no surname: {cell: {1/2: ""}, expect: error field.required 1 surname}
  no birthDate: {cell: {1/5: ""}, expect: error field.required 1 birthDate}
  born today: {cell: {1/5: 2026-12-18}, passes: nest.returns.birth-date}
  born tomorrow: {cell: {1/5: 2026-12-19}, expect: error nest.returns.birth-date 1 birthDate}
  impossible birthDate: {cell: {1/5: 2026-02-30}, expect: error field.date 1 birthDate}
