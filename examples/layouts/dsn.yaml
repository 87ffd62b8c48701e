id: example/dsn
title: French social declaration (DSN)
status: provisional
assumptions:
  - The blocks and items are those that public files and descriptions show for an employee. Each year's standard adds some.
  - The blocks of structure S89, and those for contributions declared in error, are left out.
  - The blocks under one parent may come in any order.
notChecked:
  - The standard's code lists, and which items each kind of declaration needs.
currency: EUR
detect: {content: '\AS10\.G00\.00\.001,'}
syntax: {kind: csv, encoding: ISO-8859-1}
types:
  day: {type: date, format: ddMMyyyy}
  month: {type: date, format: MMyyyy}
  money: {type: decimal, scale: 2, signed: true, sample: {min: 10, max: 4000}}
  rate: {type: decimal, scale: 4, minScale: 2, signed: true, sample: ["7.50", "35.00"]}
  count: {type: integer, sample: {max: 9}}
  siren: {pattern: '\d{9}'}
  nic: {pattern: '\d{5}'}
  nir: {pattern: '\d{6}[0-9AB]\d{6}'}

records:
  - {include: "#transmission"}
  - {include: "#sender"}
  - {include: "#senderContact"}
  - group: dsn
    occurs: 1..*
    records:
      - {include: "#declaration"}
      - {include: "#contact", occurs: 0..*}
      - {include: "#recipient", occurs: 0..*}
      - group: companyBlocks
        occurs: 0..1
        records:
          - {include: "#company"}
          - group: establishmentBlocks
            records:
              - {include: "#establishment"}
              - group: providentContractBlocks
                occurs: 0..*
                order: 2
                records:
                  - {include: "#providentContract"}
                  - {include: "#providentChange", occurs: 0..*, order: 2}
              - {include: "#establishmentContribution", occurs: 0..*, order: 2}
              - group: settlementBlocks
                occurs: 0..*
                order: 2
                records:
                  - {include: "#settlement"}
                  - {include: "#settlementPart", occurs: 0..*, order: 2}
              - group: statementBlocks
                occurs: 0..*
                order: 2
                records:
                  - {include: "#statement"}
                  - {include: "#aggregate", occurs: 0..*, order: 2}
              - {include: "#tax", occurs: 0..*, order: 2}
              - group: individualBlocks
                occurs: 0..*
                order: 2
                records:
                  - {include: "#individual"}
                  - {include: "#individualChange", occurs: 0..*, order: 2}
                  - {include: "#exposure", occurs: 0..*, order: 2}
                  - group: contractBlocks
                    occurs: 0..*
                    order: 2
                    records:
                      - {include: "#contract"}
                      - {include: "#contractChange", occurs: 0..*, order: 2}
                      - group: sickLeaveBlocks
                        occurs: 0..*
                        order: 2
                        records:
                          - {include: "#sickLeave"}
                          - {include: "#therapeuticPartTime", occurs: 0..*, order: 2}
                      - group: contractEndBlocks
                        occurs: 0..*
                        order: 2
                        records:
                          - {include: "#contractEnd"}
                          - {include: "#notice", occurs: 0..*, order: 2}
                      - {include: "#suspension", occurs: 0..*, order: 2}
                      - group: affiliationBlocks
                        occurs: 0..*
                        order: 2
                        records:
                          - {include: "#affiliation"}
                          - {include: "#dependant", occurs: 0..*, order: 2}
                      - {include: "#supplementaryPension", occurs: 0..*, order: 2}
                  - group: paymentBlocks
                    occurs: 0..*
                    order: 2
                    records:
                      - {include: "#payment"}
                      - group: remunerationBlocks
                        occurs: 0..*
                        order: 2
                        records:
                          - {include: "#remuneration"}
                          - {include: "#activity", occurs: 0..*, order: 2}
                      - {include: "#bonus", occurs: 0..*, order: 2}
                      - {include: "#otherIncome", occurs: 0..*, order: 2}
                      - {include: "#taxAdjustment", occurs: 0..*, order: 2}
                      - {include: "#netIncome", occurs: 0..*, order: 2}
                      - group: baseBlocks
                        occurs: 0..*
                        order: 2
                        records:
                          - {include: "#base"}
                          - {include: "#basePart", occurs: 0..*, order: 2}
                          - {include: "#contribution", occurs: 0..*, order: 2}
                  - {include: "#seniority", occurs: 0..*, order: 2}
              - {include: "#workplace", occurs: 0..*, order: 2}
  - name: totals
    label: block S90.G00.90
    fields:
      - {name: itemCount, label: Number of items, type: integer, computed: lineCount(), description: These two items count too}
      - {name: declarationCount, label: Number of declarations, type: integer, computed: count(dsn)}
    lines: ["[S90.G00.90.001],'{itemCount}'", "[S90.G00.90.002],'{declarationCount}'"]

# Each block is a record, with a line for each of its items.
define:
  transmission:
    name: transmission
    label: block S10.G00.00
    fields:
      [{name: software, required: true}, {name: publisher}, {name: softwareVersion}, {name: conformity}, {name: testOrLive},
       {name: standardVersion, required: true}, {name: depositPoint}, {name: kind}]
    lines:
      ["[S10.G00.00.001],'{software}'", "[S10.G00.00.002],'{publisher}'", "[S10.G00.00.003],'{softwareVersion}'",
       "[S10.G00.00.004],'{conformity}'", "[S10.G00.00.005],'{testOrLive}'", "[S10.G00.00.006],'{standardVersion}'",
       "[S10.G00.00.007],'{depositPoint}'", "[S10.G00.00.008],'{kind}'"]
  sender:
    name: sender
    label: block S10.G00.01
    fields:
      [{name: siren, type: siren, required: true}, {name: nic, type: nic}, {name: name}, {name: street}, {name: postcode},
       {name: town}, {name: country}, {name: foreignCode}, {name: building}, {name: locality}]
    lines:
      ["[S10.G00.01.001],'{siren}'", "[S10.G00.01.002],'{nic}'", "[S10.G00.01.003],'{name}'", "[S10.G00.01.004],'{street}'",
       "[S10.G00.01.005],'{postcode}'", "[S10.G00.01.006],'{town}'", "[S10.G00.01.007],'{country}'",
       "[S10.G00.01.008],'{foreignCode}'", "[S10.G00.01.009],'{building}'", "[S10.G00.01.010],'{locality}'"]
  senderContact:
    name: senderContact
    label: block S10.G00.02
    fields: [{name: title}, {name: name, required: true}, {name: email}, {name: telephone}, {name: fax}]
    lines:
      ["[S10.G00.02.001],'{title}'", "[S10.G00.02.002],'{name}'", "[S10.G00.02.004],'{email}'",
       "[S10.G00.02.005],'{telephone}'", "[S10.G00.02.006],'{fax}'"]
  declaration:
    name: declaration
    label: block S20.G00.05
    fields:
      [{name: nature, required: true}, {name: kind}, {name: fraction}, {name: sequence, type: count}, {name: month, type: day},
       {name: replaces}, {name: created, type: day}, {name: scope}, {name: businessId}, {name: currency}, {name: trigger},
       {name: lastSiret}, {name: substitution}]
    lines:
      ["[S20.G00.05.001],'{nature}'", "[S20.G00.05.002],'{kind}'", "[S20.G00.05.003],'{fraction}'",
       "[S20.G00.05.004],'{sequence}'", "[S20.G00.05.005],'{month}'", "[S20.G00.05.006],'{replaces}'",
       "[S20.G00.05.007],'{created}'", "[S20.G00.05.008],'{scope}'", "[S20.G00.05.009],'{businessId}'",
       "[S20.G00.05.010],'{currency}'", "[S20.G00.05.011],'{trigger}'", "[S20.G00.05.012],'{lastSiret}'",
       "[S20.G00.05.013],'{substitution}'"]
  contact:
    name: contact
    label: block S20.G00.07
    fields: [{name: name, required: true}, {name: telephone}, {name: email}, {name: kind}]
    lines:
      ["[S20.G00.07.001],'{name}'", "[S20.G00.07.002],'{telephone}'", "[S20.G00.07.003],'{email}'", "[S20.G00.07.004],'{kind}'"]
  recipient:
    name: recipient
    label: block S20.G00.08
    fields: [{name: fund, required: true}]
    lines: ["[S20.G00.08.001],'{fund}'"]
  company:
    name: company
    label: block S21.G00.06
    fields:
      [{name: siren, type: siren, required: true}, {name: headOfficeNic, type: nic}, {name: activity}, {name: street},
       {name: postcode}, {name: town}, {name: building}, {name: locality}, {name: headcount, type: count}, {name: country},
       {name: foreignCode}, {name: location}, {name: agreement}]
    lines:
      ["[S21.G00.06.001],'{siren}'", "[S21.G00.06.002],'{headOfficeNic}'", "[S21.G00.06.003],'{activity}'",
       "[S21.G00.06.004],'{street}'", "[S21.G00.06.005],'{postcode}'", "[S21.G00.06.006],'{town}'",
       "[S21.G00.06.007],'{building}'", "[S21.G00.06.008],'{locality}'", "[S21.G00.06.009],'{headcount}'",
       "[S21.G00.06.010],'{country}'", "[S21.G00.06.011],'{foreignCode}'", "[S21.G00.06.012],'{location}'",
       "[S21.G00.06.015],'{agreement}'"]
  establishment:
    name: establishment
    label: block S21.G00.11
    fields:
      [{name: nic, type: nic, required: true}, {name: activity}, {name: street}, {name: postcode}, {name: town},
       {name: building}, {name: locality}, {name: headcount, type: count}, {name: expatriatePay}, {name: country},
       {name: foreignCode}, {name: legalForm}, {name: teseJoined, type: day}, {name: teseLeft, type: day}, {name: agreement},
       {name: skillsOperator}, {name: exitRequest}]
    lines:
      ["[S21.G00.11.001],'{nic}'", "[S21.G00.11.002],'{activity}'", "[S21.G00.11.003],'{street}'",
       "[S21.G00.11.004],'{postcode}'", "[S21.G00.11.005],'{town}'", "[S21.G00.11.006],'{building}'",
       "[S21.G00.11.007],'{locality}'", "[S21.G00.11.008],'{headcount}'", "[S21.G00.11.009],'{expatriatePay}'",
       "[S21.G00.11.015],'{country}'", "[S21.G00.11.016],'{foreignCode}'", "[S21.G00.11.017],'{legalForm}'",
       "[S21.G00.11.019],'{teseJoined}'", "[S21.G00.11.020],'{teseLeft}'", "[S21.G00.11.022],'{agreement}'",
       "[S21.G00.11.023],'{skillsOperator}'", "[S21.G00.11.024],'{exitRequest}'"]
  providentContract:
    name: providentContract
    label: block S21.G00.15
    fields: [{name: reference, required: true}, {name: insurer}, {name: manager}, {name: staffCovered}, {name: id}]
    lines:
      ["[S21.G00.15.001],'{reference}'", "[S21.G00.15.002],'{insurer}'", "[S21.G00.15.003],'{manager}'",
       "[S21.G00.15.004],'{staffCovered}'", "[S21.G00.15.005],'{id}'"]
  providentChange:
    name: providentChange
    label: block S21.G00.16
    fields: [{name: date, type: day, required: true}, {name: oldInsurer}, {name: oldManager}]
    lines: ["[S21.G00.16.001],'{date}'", "[S21.G00.16.002],'{oldInsurer}'", "[S21.G00.16.003],'{oldManager}'"]
  establishmentContribution:
    name: establishmentContribution
    label: block S21.G00.82
    fields:
      [{name: value, type: money, required: true}, {name: code}, {name: start, type: day}, {name: end, type: day},
       {name: reference}, {name: report}]
    lines:
      ["[S21.G00.82.001],'{value}'", "[S21.G00.82.002],'{code}'", "[S21.G00.82.003],'{start}'", "[S21.G00.82.004],'{end}'",
       "[S21.G00.82.005],'{reference}'", "[S21.G00.82.006],'{report}'"]
  settlement:
    name: settlement
    label: block S21.G00.20
    fields:
      [{name: body, required: true}, {name: entity}, {name: bic}, {name: iban, sensitive: true}, {name: amount, type: money},
       {name: start, type: day}, {name: end, type: day}, {name: manager}, {name: method}, {name: paid, type: day},
       {name: payerSiret}, {name: report}]
    lines:
      ["[S21.G00.20.001],'{body}'", "[S21.G00.20.002],'{entity}'", "[S21.G00.20.003],'{bic}'", "[S21.G00.20.004],'{iban}'",
       "[S21.G00.20.005],'{amount}'", "[S21.G00.20.006],'{start}'", "[S21.G00.20.007],'{end}'", "[S21.G00.20.008],'{manager}'",
       "[S21.G00.20.010],'{method}'", "[S21.G00.20.011],'{paid}'", "[S21.G00.20.012],'{payerSiret}'",
       "[S21.G00.20.013],'{report}'"]
  settlementPart:
    name: settlementPart
    label: block S21.G00.55
    fields:
      [{name: amount, type: money, required: true}, {name: population}, {name: allocation}, {name: period}, {name: report}]
    lines:
      ["[S21.G00.55.001],'{amount}'", "[S21.G00.55.002],'{population}'", "[S21.G00.55.003],'{allocation}'",
       "[S21.G00.55.004],'{period}'", "[S21.G00.55.005],'{report}'"]
  statement:
    name: statement
    label: block S21.G00.22
    fields:
      [{name: body, required: true}, {name: entity}, {name: start, type: day}, {name: end, type: day},
       {name: total, type: money}, {name: report}]
    lines:
      ["[S21.G00.22.001],'{body}'", "[S21.G00.22.002],'{entity}'", "[S21.G00.22.003],'{start}'", "[S21.G00.22.004],'{end}'",
       "[S21.G00.22.005],'{total}'", "[S21.G00.22.006],'{report}'"]
  aggregate:
    name: aggregate
    label: block S21.G00.23
    fields:
      [{name: code, required: true}, {name: qualifier}, {name: rate, type: rate}, {name: base, type: money},
       {name: amount, type: money}, {name: commune}, {name: report}]
    lines:
      ["[S21.G00.23.001],'{code}'", "[S21.G00.23.002],'{qualifier}'", "[S21.G00.23.003],'{rate}'", "[S21.G00.23.004],'{base}'",
       "[S21.G00.23.005],'{amount}'", "[S21.G00.23.006],'{commune}'", "[S21.G00.23.007],'{report}'"]
  tax:
    name: tax
    label: block S21.G00.44
    fields: [{name: code, required: true}, {name: amount, type: money}, {name: year}, {name: reason}]
    lines:
      ["[S21.G00.44.001],'{code}'", "[S21.G00.44.002],'{amount}'", "[S21.G00.44.003],'{year}'", "[S21.G00.44.004],'{reason}'"]
  individual:
    name: individual
    label: block S21.G00.30
    fields:
      [{name: nir, type: nir, sensitive: true}, {name: surname, required: true}, {name: usualName}, {name: forenames},
       {name: sex}, {name: birthDate, type: day, sensitive: true}, {name: birthPlace}, {name: street}, {name: postcode},
       {name: town}, {name: country}, {name: foreignCode}, {name: euStatus}, {name: birthDepartment}, {name: birthCountry},
       {name: building}, {name: locality}, {name: email}, {name: staffNumber}, {name: temporaryId},
       {name: children, type: count}, {name: taxStatus}, {name: retired}, {name: education}, {name: diploma},
       {name: birthCountryName}]
    lines:
      ["[S21.G00.30.001],'{nir}'", "[S21.G00.30.002],'{surname}'", "[S21.G00.30.003],'{usualName}'",
       "[S21.G00.30.004],'{forenames}'", "[S21.G00.30.005],'{sex}'", "[S21.G00.30.006],'{birthDate}'",
       "[S21.G00.30.007],'{birthPlace}'", "[S21.G00.30.008],'{street}'", "[S21.G00.30.009],'{postcode}'",
       "[S21.G00.30.010],'{town}'", "[S21.G00.30.011],'{country}'", "[S21.G00.30.012],'{foreignCode}'",
       "[S21.G00.30.013],'{euStatus}'", "[S21.G00.30.014],'{birthDepartment}'", "[S21.G00.30.015],'{birthCountry}'",
       "[S21.G00.30.016],'{building}'", "[S21.G00.30.017],'{locality}'", "[S21.G00.30.018],'{email}'",
       "[S21.G00.30.019],'{staffNumber}'", "[S21.G00.30.020],'{temporaryId}'", "[S21.G00.30.021],'{children}'",
       "[S21.G00.30.022],'{taxStatus}'", "[S21.G00.30.023],'{retired}'", "[S21.G00.30.024],'{education}'",
       "[S21.G00.30.025],'{diploma}'", "[S21.G00.30.029],'{birthCountryName}'"]
  individualChange:
    name: individualChange
    label: block S21.G00.31
    fields:
      [{name: date, type: day, required: true}, {name: oldNir, type: nir, sensitive: true}, {name: oldSurname},
       {name: oldForenames}, {name: oldBirthDate, type: day, sensitive: true}]
    lines:
      ["[S21.G00.31.001],'{date}'", "[S21.G00.31.008],'{oldNir}'", "[S21.G00.31.009],'{oldSurname}'",
       "[S21.G00.31.010],'{oldForenames}'", "[S21.G00.31.011],'{oldBirthDate}'"]
  exposure:
    name: exposure
    label: block S21.G00.34
    fields: [{name: factor, required: true}, {name: contract}, {name: year}]
    lines: ["[S21.G00.34.001],'{factor}'", "[S21.G00.34.002],'{contract}'", "[S21.G00.34.003],'{year}'"]
  contract:
    name: contract
    label: block S21.G00.40
    fields:
      [{name: start, type: day, required: true}, {name: status}, {name: pensionStatus}, {name: occupation},
       {name: occupationDetail}, {name: jobTitle}, {name: nature}, {name: scheme}, {name: number},
       {name: expectedEnd, type: day}, {name: timeUnit}, {name: referenceTime, type: rate}, {name: time, type: rate},
       {name: timePattern}, {name: localScheme}, {name: agreement}, {name: healthScheme}, {name: workplace},
       {name: pensionScheme}, {name: reason}, {name: leaveFund}, {name: expensesRate, type: rate}, {name: abroad},
       {name: exclusion}, {name: employmentStatus}, {name: unemploymentCode}, {name: publicEmployer},
       {name: unemploymentManagement}, {name: joined, type: day}, {name: withdrawn, type: day}, {name: managedFrom, type: day},
       {name: managementAgreement}, {name: healthManager}, {name: severalJobs}, {name: severalEmployers}, {name: trade},
       {name: accidentScheme}, {name: accidentRisk}, {name: position}, {name: apecitaStatus}, {name: accidentRate, type: rate},
       {name: fullTimeContributions}, {name: tips}, {name: userEstablishment}, {name: showLabel}, {name: showLicence},
       {name: showNumber}, {name: showOrganiser}, {name: stateOccupation}, {name: post}, {name: fullTime, type: rate},
       {name: partTimeRate, type: rate}, {name: serviceCategory}, {name: grossIndex}, {name: increasedIndex},
       {name: bonusIndex}, {name: originalIndex}, {name: higherIndex}, {name: formerEmployer}, {name: formerIndex},
       {name: firefighterIndex}, {name: payKept}, {name: secondment}, {name: navigation}, {name: activeRate, type: rate},
       {name: payLevel}, {name: step}, {name: coefficient}, {name: disability}, {name: schemeDetail}, {name: loan},
       {name: finalCategory}, {name: maritimeContract}, {name: college}, {name: partialActivity}, {name: grade}]
    lines:
      ["[S21.G00.40.001],'{start}'", "[S21.G00.40.002],'{status}'", "[S21.G00.40.003],'{pensionStatus}'",
       "[S21.G00.40.004],'{occupation}'", "[S21.G00.40.005],'{occupationDetail}'", "[S21.G00.40.006],'{jobTitle}'",
       "[S21.G00.40.007],'{nature}'", "[S21.G00.40.008],'{scheme}'", "[S21.G00.40.009],'{number}'",
       "[S21.G00.40.010],'{expectedEnd}'", "[S21.G00.40.011],'{timeUnit}'", "[S21.G00.40.012],'{referenceTime}'",
       "[S21.G00.40.013],'{time}'", "[S21.G00.40.014],'{timePattern}'", "[S21.G00.40.016],'{localScheme}'",
       "[S21.G00.40.017],'{agreement}'", "[S21.G00.40.018],'{healthScheme}'", "[S21.G00.40.019],'{workplace}'",
       "[S21.G00.40.020],'{pensionScheme}'", "[S21.G00.40.021],'{reason}'", "[S21.G00.40.022],'{leaveFund}'",
       "[S21.G00.40.023],'{expensesRate}'", "[S21.G00.40.024],'{abroad}'", "[S21.G00.40.025],'{exclusion}'",
       "[S21.G00.40.026],'{employmentStatus}'", "[S21.G00.40.027],'{unemploymentCode}'", "[S21.G00.40.028],'{publicEmployer}'",
       "[S21.G00.40.029],'{unemploymentManagement}'", "[S21.G00.40.030],'{joined}'", "[S21.G00.40.031],'{withdrawn}'",
       "[S21.G00.40.032],'{managedFrom}'", "[S21.G00.40.033],'{managementAgreement}'", "[S21.G00.40.035],'{healthManager}'",
       "[S21.G00.40.036],'{severalJobs}'", "[S21.G00.40.037],'{severalEmployers}'", "[S21.G00.40.038],'{trade}'",
       "[S21.G00.40.039],'{accidentScheme}'", "[S21.G00.40.040],'{accidentRisk}'", "[S21.G00.40.041],'{position}'",
       "[S21.G00.40.042],'{apecitaStatus}'", "[S21.G00.40.043],'{accidentRate}'", "[S21.G00.40.044],'{fullTimeContributions}'",
       "[S21.G00.40.045],'{tips}'", "[S21.G00.40.046],'{userEstablishment}'", "[S21.G00.40.048],'{showLabel}'",
       "[S21.G00.40.049],'{showLicence}'", "[S21.G00.40.050],'{showNumber}'", "[S21.G00.40.051],'{showOrganiser}'",
       "[S21.G00.40.052],'{stateOccupation}'", "[S21.G00.40.053],'{post}'", "[S21.G00.40.054],'{fullTime}'",
       "[S21.G00.40.055],'{partTimeRate}'", "[S21.G00.40.056],'{serviceCategory}'", "[S21.G00.40.057],'{grossIndex}'",
       "[S21.G00.40.058],'{increasedIndex}'", "[S21.G00.40.059],'{bonusIndex}'", "[S21.G00.40.060],'{originalIndex}'",
       "[S21.G00.40.061],'{higherIndex}'", "[S21.G00.40.062],'{formerEmployer}'", "[S21.G00.40.063],'{formerIndex}'",
       "[S21.G00.40.064],'{firefighterIndex}'", "[S21.G00.40.065],'{payKept}'", "[S21.G00.40.066],'{secondment}'",
       "[S21.G00.40.067],'{navigation}'", "[S21.G00.40.068],'{activeRate}'", "[S21.G00.40.069],'{payLevel}'",
       "[S21.G00.40.070],'{step}'", "[S21.G00.40.071],'{coefficient}'", "[S21.G00.40.072],'{disability}'",
       "[S21.G00.40.073],'{schemeDetail}'", "[S21.G00.40.074],'{loan}'", "[S21.G00.40.075],'{finalCategory}'",
       "[S21.G00.40.076],'{maritimeContract}'", "[S21.G00.40.077],'{college}'", "[S21.G00.40.078],'{partialActivity}'",
       "[S21.G00.40.079],'{grade}'"]
  contractChange:
    name: contractChange
    label: block S21.G00.41
    fields:
      [{name: date, type: day, required: true}, {name: oldStatus}, {name: oldPensionStatus}, {name: oldNature},
       {name: oldScheme}, {name: oldTimeUnit}, {name: oldTime, type: rate}, {name: oldTimePattern}, {name: oldLocalScheme},
       {name: oldAgreement}, {name: oldSiret}, {name: oldWorkplace}, {name: oldNumber}, {name: oldReason},
       {name: oldExpensesRate, type: rate}, {name: oldAbroad}, {name: oldOccupation}, {name: oldOccupationDetail},
       {name: oldStart, type: day}, {name: oldReferenceTime, type: rate}, {name: oldLeaveFund}, {name: oldAccidentRisk},
       {name: oldApecitaStatus}, {name: oldFullTimeContributions}, {name: recalculatedFrom, type: day}]
    lines:
      ["[S21.G00.41.001],'{date}'", "[S21.G00.41.002],'{oldStatus}'", "[S21.G00.41.003],'{oldPensionStatus}'",
       "[S21.G00.41.004],'{oldNature}'", "[S21.G00.41.005],'{oldScheme}'", "[S21.G00.41.006],'{oldTimeUnit}'",
       "[S21.G00.41.007],'{oldTime}'", "[S21.G00.41.008],'{oldTimePattern}'", "[S21.G00.41.010],'{oldLocalScheme}'",
       "[S21.G00.41.011],'{oldAgreement}'", "[S21.G00.41.012],'{oldSiret}'", "[S21.G00.41.013],'{oldWorkplace}'",
       "[S21.G00.41.014],'{oldNumber}'", "[S21.G00.41.016],'{oldReason}'", "[S21.G00.41.017],'{oldExpensesRate}'",
       "[S21.G00.41.018],'{oldAbroad}'", "[S21.G00.41.019],'{oldOccupation}'", "[S21.G00.41.020],'{oldOccupationDetail}'",
       "[S21.G00.41.021],'{oldStart}'", "[S21.G00.41.022],'{oldReferenceTime}'", "[S21.G00.41.023],'{oldLeaveFund}'",
       "[S21.G00.41.024],'{oldAccidentRisk}'", "[S21.G00.41.025],'{oldApecitaStatus}'",
       "[S21.G00.41.027],'{oldFullTimeContributions}'", "[S21.G00.41.028],'{recalculatedFrom}'"]
  sickLeave:
    name: sickLeave
    label: block S21.G00.60
    fields:
      [{name: reason, required: true}, {name: lastWorked, type: day}, {name: expectedEnd, type: day}, {name: subrogation},
       {name: subrogationStart, type: day}, {name: subrogationEnd, type: day}, {name: iban, sensitive: true}, {name: bic},
       {name: returned, type: day}, {name: returnReason}, {name: accident, type: day}, {name: centralSiret}]
    lines:
      ["[S21.G00.60.001],'{reason}'", "[S21.G00.60.002],'{lastWorked}'", "[S21.G00.60.003],'{expectedEnd}'",
       "[S21.G00.60.004],'{subrogation}'", "[S21.G00.60.005],'{subrogationStart}'", "[S21.G00.60.006],'{subrogationEnd}'",
       "[S21.G00.60.007],'{iban}'", "[S21.G00.60.008],'{bic}'", "[S21.G00.60.010],'{returned}'",
       "[S21.G00.60.011],'{returnReason}'", "[S21.G00.60.012],'{accident}'", "[S21.G00.60.600],'{centralSiret}'"]
  therapeuticPartTime:
    name: therapeuticPartTime
    label: block S21.G00.66
    fields: [{name: start, type: day, required: true}, {name: end, type: day}, {name: amount, type: money}]
    lines: ["[S21.G00.66.001],'{start}'", "[S21.G00.66.002],'{end}'", "[S21.G00.66.003],'{amount}'"]
  contractEnd:
    name: contractEnd
    label: block S21.G00.62
    fields:
      [{name: date, type: day, required: true}, {name: reason}, {name: notified, type: day}, {name: signed, type: day},
       {name: procedureStart, type: day}, {name: lastPaid, type: day}, {name: settlement}, {name: noticeMonths, type: rate},
       {name: noticePay, type: money}, {name: specialStatus}, {name: coverKept}, {name: method}, {name: papMonths, type: rate},
       {name: leaveBalance}, {name: lastMonth, type: day}]
    lines:
      ["[S21.G00.62.001],'{date}'", "[S21.G00.62.002],'{reason}'", "[S21.G00.62.003],'{notified}'",
       "[S21.G00.62.004],'{signed}'", "[S21.G00.62.005],'{procedureStart}'", "[S21.G00.62.006],'{lastPaid}'",
       "[S21.G00.62.008],'{settlement}'", "[S21.G00.62.011],'{noticeMonths}'", "[S21.G00.62.013],'{noticePay}'",
       "[S21.G00.62.014],'{specialStatus}'", "[S21.G00.62.016],'{coverKept}'", "[S21.G00.62.017],'{method}'",
       "[S21.G00.62.018],'{papMonths}'", "[S21.G00.62.019],'{leaveBalance}'", "[S21.G00.62.020],'{lastMonth}'"]
  notice:
    name: notice
    label: block S21.G00.63
    fields: [{name: kind, required: true}, {name: start, type: day}, {name: end, type: day}]
    lines: ["[S21.G00.63.001],'{kind}'", "[S21.G00.63.002],'{start}'", "[S21.G00.63.003],'{end}'"]
  suspension:
    name: suspension
    label: block S21.G00.65
    fields:
      [{name: reason, required: true}, {name: start, type: day}, {name: end, type: day}, {name: secondment},
       {name: workingDays, type: rate}]
    lines:
      ["[S21.G00.65.001],'{reason}'", "[S21.G00.65.002],'{start}'", "[S21.G00.65.003],'{end}'",
       "[S21.G00.65.004],'{secondment}'", "[S21.G00.65.005],'{workingDays}'"]
  affiliation:
    name: affiliation
    label: block S21.G00.70
    fields:
      [{name: option}, {name: population}, {name: children, type: count}, {name: adults, type: count},
       {name: dependants, type: count}, {name: otherDependants, type: count}, {name: childDependants, type: count},
       {name: id, required: true}, {name: providentContract}, {name: start, type: day}, {name: end, type: day}]
    lines:
      ["[S21.G00.70.004],'{option}'", "[S21.G00.70.005],'{population}'", "[S21.G00.70.007],'{children}'",
       "[S21.G00.70.008],'{adults}'", "[S21.G00.70.009],'{dependants}'", "[S21.G00.70.010],'{otherDependants}'",
       "[S21.G00.70.011],'{childDependants}'", "[S21.G00.70.012],'{id}'", "[S21.G00.70.013],'{providentContract}'",
       "[S21.G00.70.014],'{start}'", "[S21.G00.70.015],'{end}'"]
  dependant:
    name: dependant
    label: block S21.G00.73
    fields:
      [{name: localScheme}, {name: option}, {name: kind, required: true}, {name: start, type: day},
       {name: birthDate, type: day, sensitive: true}, {name: surname}, {name: nir, type: nir, sensitive: true},
       {name: holderNir, type: nir, sensitive: true}, {name: forenames}, {name: healthFund}, {name: end, type: day}]
    lines:
      ["[S21.G00.73.001],'{localScheme}'", "[S21.G00.73.002],'{option}'", "[S21.G00.73.003],'{kind}'",
       "[S21.G00.73.004],'{start}'", "[S21.G00.73.005],'{birthDate}'", "[S21.G00.73.006],'{surname}'",
       "[S21.G00.73.007],'{nir}'", "[S21.G00.73.008],'{holderNir}'", "[S21.G00.73.009],'{forenames}'",
       "[S21.G00.73.010],'{healthFund}'", "[S21.G00.73.011],'{end}'"]
  supplementaryPension:
    name: supplementaryPension
    label: block S21.G00.71
    fields: [{name: scheme, required: true}, {name: reference}]
    lines: ["[S21.G00.71.002],'{scheme}'", "[S21.G00.71.003],'{reference}'"]
  payment:
    name: payment
    label: block S21.G00.50
    fields:
      [{name: date, type: day, required: true}, {name: taxablePay, type: money}, {name: number}, {name: netPay, type: money},
       {name: taxRate, type: rate}, {name: taxRateKind}, {name: taxRateId}, {name: taxWithheld, type: money},
       {name: exemptPart, type: money}, {name: allowance, type: money}, {name: taxBase, type: money}]
    lines:
      ["[S21.G00.50.001],'{date}'", "[S21.G00.50.002],'{taxablePay}'", "[S21.G00.50.003],'{number}'",
       "[S21.G00.50.004],'{netPay}'", "[S21.G00.50.006],'{taxRate}'", "[S21.G00.50.007],'{taxRateKind}'",
       "[S21.G00.50.008],'{taxRateId}'", "[S21.G00.50.009],'{taxWithheld}'", "[S21.G00.50.011],'{exemptPart}'",
       "[S21.G00.50.012],'{allowance}'", "[S21.G00.50.013],'{taxBase}'"]
  remuneration:
    name: remuneration
    label: block S21.G00.51
    fields:
      [{name: start, type: day, required: true}, {name: end, type: day}, {name: contract}, {name: kind},
       {name: hours, type: rate}, {name: amount, type: money}, {name: statutoryRate, type: rate},
       {name: nuclearRate, type: rate}, {name: residenceRate, type: rate}, {name: contributoryRate, type: rate},
       {name: increaseRate, type: rate}]
    lines:
      ["[S21.G00.51.001],'{start}'", "[S21.G00.51.002],'{end}'", "[S21.G00.51.010],'{contract}'", "[S21.G00.51.011],'{kind}'",
       "[S21.G00.51.012],'{hours}'", "[S21.G00.51.013],'{amount}'", "[S21.G00.51.014],'{statutoryRate}'",
       "[S21.G00.51.015],'{nuclearRate}'", "[S21.G00.51.016],'{residenceRate}'", "[S21.G00.51.019],'{contributoryRate}'",
       "[S21.G00.51.020],'{increaseRate}'"]
  activity:
    name: activity
    label: block S21.G00.53
    fields: [{name: kind, required: true}, {name: measure, type: rate}, {name: unit}]
    lines: ["[S21.G00.53.001],'{kind}'", "[S21.G00.53.002],'{measure}'", "[S21.G00.53.003],'{unit}'"]
  bonus:
    name: bonus
    label: block S21.G00.52
    fields:
      [{name: kind, required: true}, {name: amount, type: money}, {name: start, type: day}, {name: end, type: day},
       {name: contract}, {name: firstPaid, type: day}]
    lines:
      ["[S21.G00.52.001],'{kind}'", "[S21.G00.52.002],'{amount}'", "[S21.G00.52.003],'{start}'", "[S21.G00.52.004],'{end}'",
       "[S21.G00.52.006],'{contract}'", "[S21.G00.52.007],'{firstPaid}'"]
  otherIncome:
    name: otherIncome
    label: block S21.G00.54
    fields:
      [{name: kind, required: true}, {name: amount, type: money}, {name: start, type: day}, {name: end, type: day},
       {name: contract}]
    lines:
      ["[S21.G00.54.001],'{kind}'", "[S21.G00.54.002],'{amount}'", "[S21.G00.54.003],'{start}'", "[S21.G00.54.004],'{end}'",
       "[S21.G00.54.005],'{contract}'"]
  taxAdjustment:
    name: taxAdjustment
    label: block S21.G00.56
    fields:
      [{name: month, type: month, required: true}, {name: kind}, {name: taxablePay, type: money},
       {name: declaredPay, type: money}, {name: rate, type: rate}, {name: declaredRate, type: rate},
       {name: amount, type: money}, {name: exemptPart, type: money}, {name: allowance, type: money},
       {name: taxBase, type: money}]
    lines:
      ["[S21.G00.56.001],'{month}'", "[S21.G00.56.002],'{kind}'", "[S21.G00.56.003],'{taxablePay}'",
       "[S21.G00.56.004],'{declaredPay}'", "[S21.G00.56.005],'{rate}'", "[S21.G00.56.006],'{declaredRate}'",
       "[S21.G00.56.007],'{amount}'", "[S21.G00.56.008],'{exemptPart}'", "[S21.G00.56.009],'{allowance}'",
       "[S21.G00.56.010],'{taxBase}'"]
  netIncome:
    name: netIncome
    label: block S21.G00.58
    fields:
      [{name: start, type: day}, {name: end, type: day}, {name: kind, required: true}, {name: amount, type: money}]
    lines:
      ["[S21.G00.58.001],'{start}'", "[S21.G00.58.002],'{end}'", "[S21.G00.58.003],'{kind}'", "[S21.G00.58.004],'{amount}'"]
  base:
    name: base
    label: block S21.G00.78
    fields:
      [{name: code, required: true}, {name: start, type: day}, {name: end, type: day}, {name: amount, type: money},
       {name: affiliation}, {name: contract}, {name: report}]
    lines:
      ["[S21.G00.78.001],'{code}'", "[S21.G00.78.002],'{start}'", "[S21.G00.78.003],'{end}'", "[S21.G00.78.004],'{amount}'",
       "[S21.G00.78.005],'{affiliation}'", "[S21.G00.78.006],'{contract}'", "[S21.G00.78.007],'{report}'"]
  basePart:
    name: basePart
    label: block S21.G00.79
    fields: [{name: kind, required: true}, {name: amount, type: money}, {name: report}]
    lines: ["[S21.G00.79.001],'{kind}'", "[S21.G00.79.004],'{amount}'", "[S21.G00.79.005],'{report}'"]
  contribution:
    name: contribution
    label: block S21.G00.81
    fields:
      [{name: code, required: true}, {name: body}, {name: base, type: money}, {name: amount, type: money}, {name: commune},
       {name: report}, {name: rate, type: rate}]
    lines:
      ["[S21.G00.81.001],'{code}'", "[S21.G00.81.002],'{body}'", "[S21.G00.81.003],'{base}'", "[S21.G00.81.004],'{amount}'",
       "[S21.G00.81.005],'{commune}'", "[S21.G00.81.006],'{report}'", "[S21.G00.81.007],'{rate}'"]
  seniority:
    name: seniority
    label: block S21.G00.86
    fields: [{name: kind, required: true}, {name: unit}, {name: value, type: count}, {name: contract}]
    lines:
      ["[S21.G00.86.001],'{kind}'", "[S21.G00.86.002],'{unit}'", "[S21.G00.86.003],'{value}'", "[S21.G00.86.005],'{contract}'"]
  workplace:
    name: workplace
    label: block S21.G00.85
    fields:
      [{name: id, required: true}, {name: activity}, {name: street}, {name: postcode}, {name: town}, {name: country},
       {name: foreignCode}, {name: building}, {name: locality}, {name: legalForm}, {name: commune}]
    lines:
      ["[S21.G00.85.001],'{id}'", "[S21.G00.85.002],'{activity}'", "[S21.G00.85.003],'{street}'",
       "[S21.G00.85.004],'{postcode}'", "[S21.G00.85.005],'{town}'", "[S21.G00.85.006],'{country}'",
       "[S21.G00.85.007],'{foreignCode}'", "[S21.G00.85.008],'{building}'", "[S21.G00.85.009],'{locality}'",
       "[S21.G00.85.010],'{legalForm}'", "[S21.G00.85.011],'{commune}'"]
