# What QuickSuper's files have in common.
source:
  publisher: First State Super
  document: QuickSuper SuperStream Alternative File Format (SAFF) specification
  edition: "Version 1.0, July 2015"
status: specified
timeZone: Australia/Sydney
currency: AUD
