from: hmrc/p11db-edifact
to: hmrc/p11db-gff
include: ./_messages#toFlat
assumptions:
  - {include: ./_messages#digits}
  - A flat file holds the contact's names in one place, so later words of a forename are read back as part of the surname.
    A second forename and a title are left out. Each is a warning.
records:
  employer: {fit: [contactForename]}
dropped: [password, application, messageHeader, contactSecondForename, contactTitle]
