# The details of both files of rejected records, which repeat what was sent.
layouts:
  - nest/enrolment-rejects
  - nest/contribution-rejects
for:
  nest/enrolment-rejects: {file: nest/enrolment-rejects.csv}
  nest/contribution-rejects: {file: nest/contribution-rejects.csv}

bases:
  as issued: {}

cases:
  any fault in a value:
    cell: {2/2: [(a*90), " Zoë ", "a\tb"], 2/4: 1.23457E+13, 2/5: "", 2/6: 31/02/2026, 2/7: ab 12}
  row cut short: {cut: {2: 2}}
  accent in Windows-1252: {cell: {2/2: Zoë}, encode: windows-1252, expect: warning file.encoding 2 repairable}
  no details: {delete: 2-3, cell: {2/2: 0}}
