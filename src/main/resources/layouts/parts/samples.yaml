# Hints for sample data, shared by many layouts. The people are fictitious.
define:
  forename:
    values: [Alex, Ashley, Avery, Blair, Casey, Charlie, Dana, Devon, Eden, Ellis, Frankie, Harper, Harpreet, Jamie,
             Jordan, Jules, Kiran, Lesley, Mary-Lou, Morgan, Noor, Quinn, Reese, Robin, Rowan, Sam, Sasha, Shay, Taylor]
  surname:
    values: [Adeyemi, Ahmed, Baker, Begum, Brown, Campbell, Chen, Davies, Evans, Fitzgerald, Green, Hughes, Jones, Kaur,
             Khan, Kowalski, Lloyd-Price, MacLeod, Murphy, Nguyen, O'Brien, Okafor, Patel, Roberts, Singh, Smith,
             Thompson, Van Dyke, Walker, Williams, Wright]
  birthDate: {min: today - years(64), max: today - years(23)}
  nino: {pattern: "(AB|AE|HH|JC|JK|KL|LM|NA|NP|PW|SC|WK|YB)[0-9]{6}[A-D]"}
  jobTitle: {values: [Driver, Fitter, Packer, Picker, Receptionist, Sales assistant, Steward]}
  staffNumber: {value: "text(100000 + index())"}
  street:
    pattern: "[1-9][0-9]? (Church|Mill|Station|Orchard|Victoria|Park|Bridge|Meadow|Queens) (Road|Lane|Street|Close|Avenue)"
  town:
    values: [Aberdeen, Belfast, Bristol, Cardiff, Carlisle, Derby, Exeter, Glasgow, Leeds, London, Milton Keynes,
             Norwich, Stoke-on-Trent, Swansea, York]
  county:
    values: [Cumbria, Devon, Essex, Fife, Kent, Norfolk, North Yorkshire, Powys]
    chance: 0.4
  postcode: {pattern: "(AB|BS|CF|DE|EX|LS|MK|NR|SA|YO)[1-9] [1-9][ABDEHJLNP][ABDEHJLNP]"}
  # Needs the names of the record's forename and surname fields.
  email:
    value: "lower(keep(${forename}, '[A-Za-z]') + '.' + keep(${surname}, '[A-Za-z]')) + text(index()) + '@example.org'"
    chance: 0.7
  monthStart: {value: "date(year(today), month(today), 1) - months(1)"}
  monthEnd: {value: "date(year(today), month(today), 1) - days(1)"}
  monthlyPay: {min: 900, max: 5200}
