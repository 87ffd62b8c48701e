# What the conversions between HMRC's two syntaxes have in common. Records and fields go by name.
define:
  toEdifact:
    assumptions:
      - EDIFACT gives the transmission time in minutes, so any seconds are dropped, with a warning.
      - Each interchange becomes one interchange with one message.
    records:
      interchangeHeader: {fit: [time]}
    dropped: [interchangeHeader.messageType]
  toFlat:
    assumptions:
      - A flat file has one message in each interchange. A further message gets an interchange of its own, with the next
        free reference and a warning.
      - The password, the application reference and a message reference other than the message's number have no place in
        a flat file, and are left out with a warning.
    records:
      interchangeHeader: {again: true, fit: [reference]}
    dropped: [password, application, messageHeader]
  digits: A reference of fewer than 14 digits gains leading zeros, with a warning.
