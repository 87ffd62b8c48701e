id: example/x12-834
title: X12 834 benefit enrollment and maintenance
status: provisional
assumptions:
  - The loops and segments are those of version 5010, as public files and descriptions show them.
  - No element repeats, so a member has at most one race or ethnicity code.
notChecked:
  - The standard's code lists, and what a carrier's companion guide adds.
currency: USD
detect: {content: '\AISA[\s\S]*\WST\W834\W'}
syntax: {include: parts/x12#syntax}
types:
  id: {maxLength: 3, sample: {pattern: "[A-Z]{2}"}}
  words: {maxLength: 60, sample: {pattern: "[A-Z]{4,9}"}}
  identifier: {maxLength: 80, sample: {pattern: "[1-9][0-9]{8}"}}
  day: {type: date, format: yyyyMMdd}
  period: {pattern: '\d{8}(-\d{8})?', sample: ["20260601"]}
  money: {type: decimal, scale: 2, minScale: 0, signed: true, sample: {min: 20, max: 900}}
  quantity: {type: decimal, scale: 4, minScale: 0, sample: {min: 1, max: 99}}

records:
  - include: parts/x12#envelope
    with:
      function: BE
      version: 005010X220A1
      set: "834"
      records:
        - name: beginning
          fields:
            - {name: purpose, codes: {"00": Original, "15": Resubmission, "22": Information copy}, required: true, default: "00"}
            - {name: reference, type: identifier, required: true}
            - {name: date, type: day, required: true}
            - {name: time, pattern: '\d{4}(\d{2,4})?', required: true, sample: ["0815"]}
            - {name: timeZone, type: id}
            - {name: originalReference, type: identifier}
            - {name: action, codes: {"2": Change, "4": Verify, RX: Replace}, required: true}
          lines: ["BGN*{purpose}*{reference}*{date}*{time}*{timeZone}*{originalReference}**{action}"]
        - {name: masterPolicy, include: "#REF", occurs: 0..1}
        - {name: fileDate, include: "#DTP"}
        - name: controlTotal
          occurs: 0..3
          fields:
            - {name: counted, codes: {DT: Dependents, ET: Employees, TO: All members}, required: true}
            - {name: quantity, type: integer, required: true, sample: {max: 99}}
          lines: ["QTY*{counted}*{quantity}"]
        - {name: sponsor, include: "#N1", with: {role: "[P5]"}}
        - {name: payer, include: "#N1", with: {role: "[IN]"}}
        - {name: broker, include: "#agent", with: {role: "[BO]"}, order: 10}
        - {name: administrator, include: "#agent", with: {role: "[TV]"}, order: 10}
        - group: member
          occurs: 1..*
          order: 11
          records:
            - name: insured
              fields:
                - {name: subscriber, type: boolean, codes: [Y, N], required: true}
                - {name: relationship, type: id, required: true, sample: ["18", "01", "19"]}
                - {name: maintenanceType, type: id, required: true, sample: ["001", "021", "024", "030"]}
                - {name: maintenanceReason, type: id}
                - {name: benefitStatus, codes: {A: Active, C: COBRA, S: Surviving insured, T: TEFRA}, required: true}
                - {name: medicarePlan, type: id, spaces: trim}
                - {name: medicareReason, type: id}
                - {name: cobraEvent, type: id}
                - {name: employmentStatus, type: id}
                - {name: studentStatus, type: id}
                - {name: disabled, type: boolean, codes: [Y, N]}
                - {name: deathDateFormat, codes: [D8]}
                - {name: deathDate, type: day}
                - {name: confidentiality, type: id}
                - {name: birthSequence, type: integer, sample: {max: 3}}
              lines:
                - "INS*{subscriber}*{relationship}*{maintenanceType}*{maintenanceReason}*{benefitStatus}\
                  *{medicarePlan}:{medicareReason}*{cobraEvent}*{employmentStatus}*{studentStatus}*{disabled}\
                  *{deathDateFormat}*{deathDate}*{confidentiality}****{birthSequence}"
            - {name: memberReference, include: "#REF", occurs: 1..*}
            - {name: memberDate, include: "#DTP"}
            # Loop 2100: the member (IL or 74), then such others as a mailing address (31) or an employer (36).
            - group: party
              occurs: 1..*
              records:
                - {name: person, include: "#NM1"}
                - {name: contact, include: "#PER"}
                - {name: street, include: "#N3"}
                - {name: place, include: "#N4"}
                - name: demographics
                  occurs: 0..1
                  fields:
                    - {name: dateFormat, codes: [D8]}
                    - {name: birthDate, type: day, sensitive: true, sample: {include: parts/samples#birthDate}}
                    - {name: gender, codes: {F: Female, M: Male, U: Unknown}}
                    - {name: maritalStatus, type: id}
                    - {name: race, type: id}
                    - {name: raceList, type: id}
                    - {name: raceCode, type: identifier}
                    - {name: citizenship, type: id}
                    - {name: collectionList, type: id}
                    - {name: collectionMethod, type: identifier}
                  lines:
                    - "DMG*{dateFormat}*{birthDate}*{gender}*{maritalStatus}*{race}:{raceList}:{raceCode}*{citizenship}\
                      ****{collectionList}*{collectionMethod}"
                - name: employmentClass
                  occurs: 0..*
                  fields: [{name: first, type: id, required: true}, {name: second, type: id}, {name: third, type: id}]
                  lines: ["EC*{first}*{second}*{third}"]
                - name: income
                  occurs: 0..1
                  fields:
                    - {name: frequency, type: id, required: true}
                    - {name: wage, type: money, required: true}
                    - {name: hours, type: quantity}
                    - {name: location, type: words}
                    - {name: grade, type: words}
                  lines: ["ICM*{frequency}*{wage}*{hours}*{location}*{grade}"]
                - {name: memberAmount, include: "#AMT"}
                - name: health
                  occurs: 0..1
                  fields: [{name: code, type: id, required: true}, {name: height, type: quantity}, {name: weight, type: quantity}]
                  lines: ["HLH*{code}*{height}*{weight}"]
                - name: language
                  occurs: 0..*
                  fields:
                    - {name: qualifier, type: id}
                    - {name: code, type: identifier}
                    - {name: description, type: words, sample: {chance: 1}}
                    - {name: use, type: id}
                  lines: ["LUI*{qualifier}*{code}*{description}*{use}"]
            # Loop 2200.
            - group: disabilityLoop
              occurs: 0..*
              records:
                - name: disability
                  fields: [{name: kind, type: id, required: true}, {name: qualifier, type: id}, {name: diagnosis, type: identifier}]
                  lines: ["DSB*{kind}******{qualifier}*{diagnosis}"]
                - {name: disabilityDate, include: "#DTP"}
            # Loop 2300.
            - group: coverageLoop
              occurs: 0..99
              records:
                - name: coverage
                  fields:
                    - {name: maintenanceType, type: id, required: true, sample: ["001", "021", "024", "030"]}
                    - {name: insuranceLine, type: id, required: true, sample: [HLT, DEN, VIS]}
                    - {name: plan, type: words}
                    - {name: level, type: id, sample: [EMP, ESP, FAM]}
                    - {name: lateEnrollment, type: boolean, codes: [Y, N]}
                  lines: ["HD*{maintenanceType}**{insuranceLine}*{plan}*{level}****{lateEnrollment}"]
                - {name: coverageDate, include: "#DTP"}
                - {name: coverageAmount, include: "#AMT"}
                - {name: coverageReference, include: "#REF"}
                - name: card
                  occurs: 0..3
                  fields:
                    - {name: plan, type: words, required: true}
                    - {name: kind, type: id, required: true}
                    - {name: quantity, type: quantity}
                    - {name: action, type: id}
                  lines: ["IDC*{plan}*{kind}*{quantity}*{action}"]
                # Loop 2310.
                - group: providerLoop
                  occurs: 0..30
                  records:
                    - {name: providerNumber, include: "#LX"}
                    - {name: provider, include: "#NM1"}
                    - {name: providerStreet, include: "#N3"}
                    - {name: providerPlace, include: "#N4"}
                    - {name: providerContact, include: "#PER"}
                    - name: providerChange
                      occurs: 0..1
                      fields:
                        - {name: action, type: id, required: true}
                        - {name: role, type: id, required: true}
                        - {name: date, type: day, required: true}
                        - {name: reason, type: id}
                      lines: ["PLA*{action}*{role}*{date}**{reason}"]
                # Loops 2320 and 2330.
                - group: coordinationLoop
                  occurs: 0..5
                  records:
                    - name: coordination
                      fields:
                        - {name: sequence, type: id, required: true}
                        - {name: policy, type: identifier}
                        - {name: code, type: id}
                        - {name: serviceType, type: words}
                      lines: ["COB*{sequence}*{policy}*{code}*{serviceType}"]
                    - {name: coordinationReference, include: "#REF"}
                    - {name: coordinationDate, include: "#DTP"}
                    - group: insurerLoop
                      occurs: 0..3
                      records:
                        - {name: insurer, include: "#NM1"}
                        - {name: insurerStreet, include: "#N3"}
                        - {name: insurerPlace, include: "#N4"}
                        - {name: insurerContact, include: "#PER"}
            # Loops 2700 and 2750.
            - group: reporting
              occurs: 0..1
              records:
                - {name: reportingStart, fields: [], lines: ["LS*2700"]}
                - group: categoryLoop
                  occurs: 1..*
                  records:
                    - {name: categoryNumber, include: "#LX"}
                    - {name: category, fields: [{name: name, type: words, required: true}], lines: ["N1*[75]*{name}"]}
                    - {name: categoryReference, include: "#REF"}
                    - {name: categoryDate, include: "#DTP"}
                - {name: reportingEnd, fields: [], lines: ["LE*2700"]}

# Segments that several loops use.
define:
  REF:
    occurs: 0..*
    fields:
      - {name: qualifier, type: id, required: true}
      - {name: reference, type: identifier, required: true, sensitive: true}
      - {name: description, type: words, sample: {chance: 0}}
    lines: ["REF*{qualifier}*{reference}*{description}"]
  DTP:
    occurs: 0..*
    fields:
      - {name: qualifier, pattern: '\d{3}', required: true}
      - {name: format, codes: {D8: Date, RD8: Range of dates}, required: true, default: D8}
      - {name: period, type: period, required: true}
    lines: ["DTP*{qualifier}*{format}*{period}"]
    rules:
      - id: x12.date
        require: >-
          size(period) == (format == 'D8' ? 8 : 17)
          && has(date(number(substring(period, 0, 4)), number(substring(period, 4, 6)), number(substring(period, 6, 8))))
        message: "{label} is {value}, which is not a real date in the format {format}"
  AMT:
    occurs: 0..*
    fields: [{name: qualifier, type: id, required: true}, {name: amount, type: money, required: true}]
    lines: ["AMT*{qualifier}*{amount}"]
  LX:
    fields: [{name: number, type: integer, required: true, sample: {min: 1, max: 9}}]
    lines: ["LX*{number}"]
  N1:
    fields: [{name: name, type: words}, {name: idQualifier, type: id}, {name: id, type: identifier}]
    lines: ["N1*${role}*{name}*{idQualifier}*{id}"]
  agent:
    occurs: 0..2
    fields:
      - {name: name, type: words, required: true}
      - {name: idQualifier, type: id}
      - {name: id, type: identifier}
      - {name: account, type: identifier, sensitive: true}
      - {name: secondAccount, type: identifier, sensitive: true}
    lines: ["N1*${role}*{name}*{idQualifier}*{id}", "ACT*{account}*****{secondAccount}"]
  NM1:
    fields:
      - {name: role, type: id, required: true, sample: [IL]}
      - {name: kind, codes: {"1": Person, "2": Organization}, required: true}
      - {name: lastName, type: words, sample: {include: parts/samples#surname}}
      - {name: firstName, type: words}
      - {name: middleName, type: words}
      - {name: prefix, type: words}
      - {name: suffix, type: words}
      - {name: idQualifier, type: id}
      - {name: id, type: identifier, sensitive: true}
      - {name: relationship, type: id}
    lines: ["NM1*{role}*{kind}*{lastName}*{firstName}*{middleName}*{prefix}*{suffix}*{idQualifier}*{id}*{relationship}"]
  PER:
    occurs: 0..2
    fields:
      - {name: function, type: id, required: true}
      - {name: name, type: words}
      - {name: kind1, type: id}
      - {name: number1, type: identifier, maxLength: 256}
      - {name: kind2, type: id}
      - {name: number2, type: identifier, maxLength: 256}
      - {name: kind3, type: id}
      - {name: number3, type: identifier, maxLength: 256}
    lines: ["PER*{function}*{name}*{kind1}*{number1}*{kind2}*{number2}*{kind3}*{number3}"]
  N3:
    occurs: 0..2
    fields: [{name: line1, type: words, required: true}, {name: line2, type: words}]
    lines: ["N3*{line1}*{line2}"]
  N4:
    occurs: 0..1
    fields:
      - {name: city, type: words, sample: {chance: 1}}
      - {name: state, type: id}
      - {name: postalCode, type: identifier}
      - {name: country, type: id}
      - {name: locationQualifier, type: id}
      - {name: location, type: identifier}
      - {name: subdivision, type: id}
    lines: ["N4*{city}*{state}*{postalCode}*{country}*{locationQualifier}*{location}*{subdivision}"]
