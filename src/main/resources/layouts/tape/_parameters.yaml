# Every fixed-width layout has these parameters, for writing its records to a tape image.
parameters:
  tape: {codes: {none: No image, aws: AWSTAPE, simh: SIMH}, case: ignore, default: none, description: The kind of tape image to write}
  tapeLabels: {codes: [ibm, icl, none], case: ignore, default: ibm, description: The tape's labels}
  tapeRecords: {codes: [fixed, variable], case: ignore, default: fixed, description: The tape's record format}
  tapeBlockSize: {type: integer, min: 18, max: 32760, default: 16384, description: The maximum block size in bytes}
  tapeSerial: {pattern: "[A-Z0-9]{1,6}", default: "000001", description: The volume serial number}
  tapeName: {pattern: "[A-Z0-9][A-Z0-9.-]{0,16}", default: PAYROLL.DATA, description: The name of the data set}
  tapeOwner: {pattern: "[A-Z0-9 .&-]{1,10}", description: The owner in the volume label}
