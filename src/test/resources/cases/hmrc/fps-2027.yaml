# The tests of HMRC's Schematron for the FPS, and the types of its schema; rti.yaml has what other returns share.
# The employee starts on line 9, the employment on line 10, the payment on line 11 and the NI letter on line 12.
file: hmrc/fps.xml

bases:
  monthly: {}
  starter: {replace: {<PayId>: <Starter><StartDate>2026-12-01</StartDate><StartDec>B</StartDec></Starter><PayId>}}
  seconded:
    replace: {<PayId>: <Starter><StartDate>2026-12-01</StartDate><Seconded><InOutUK>yes</InOutUK></Seconded></Starter><PayId>}
  pensioner:
    replace:
      <PayId>: <OccPenInd>yes</OccPenInd><Starter><StartDate>2026-12-01</StartDate><OccPension><Amount>0.01</Amount></OccPension></Starter><PayId>
  leaver: {replace: {</PayId>: </PayId><LeavingDate>2026-11-30</LeavingDate>}}
  partner:
    replace:
      </Gender>: </Gender><PartnerDetails><Name><Initials>J</Initials><Sur>Okoro</Sur></Name></PartnerDetails>
      </Payment>: <ShPPYTD>187.18</ShPPYTD></Payment>
  car:
    replace:
      <TaxDed: "<Benefits><Car><Make>Example</Make><FirstRegd>2024-03-01</FirstRegd><CO2>118</CO2><Fuel>A</Fuel>\
        <Amendment>no</Amendment><Price>21000.00</Price><AvailFrom>2026-05-01</AvailFrom><CashEquiv>900.00</CashEquiv>\
        <AvailTo>2026-10-31</AvailTo><FreeFuel><Provided>2026-06-01</Provided><CashEquiv>300.00</CashEquiv>\
        <Withdrawn>2026-09-30</Withdrawn></FreeFuel></Car></Benefits><TaxDed"
  bereaved:
    replace:
      </Payment>: "<SPBPNIREYTD>187.18</SPBPNIREYTD><MiscarriageNIRE>no</MiscarriageNIRE>\
        <EmployeeWorkplacePostcodeNIRE>BT1 5GS</EmployeeWorkplacePostcodeNIRE></Payment>"
  commuted:
    replace:
      </Payment>: <TrivialCommutationPayment type="A">900.00</TrivialCommutationPayment><TrivialCommutationPayment type="B">50.00</TrivialCommutationPayment></Payment>
  drawdown:
    replace: {</Payment>: <FlexibleDrawdown><PensionDeathBenefit>yes</PensionDeathBenefit><TaxablePayment>5.00</TaxablePayment></FlexibleDrawdown></Payment>}
  freeport: {replace: {<PayId>: <EmployeeWorkplacePostcode>TS6 6UD</EmployeeWorkplacePostcode><PayId>, 1978-10-21: 1961-04-05}}
  letter X: {replace: {<NIletter>A: <NIletter>X}}

cases:
  # The employer
  sole trader: {replace: {</AORef>: </AORef><SAUTR>1123456789</SAUTR>}, passes: [rti.7952, rti.7882, rti.7877]}
  wrong SAUTR: {replace: {</AORef>: </AORef><SAUTR>3123456789</SAUTR>}, expect: error rti.7882 8 selfAssessmentUtr}
  both references: {replace: {</AORef>: </AORef><SAUTR>1123456789</SAUTR><COTAXRef>2000000000</COTAXRef>}, expect: error rti.7952 8}
  nobody: {delete: 9-13, expect: error rti.7877 8}
  only a final submission: {delete: 10-13, line: {9: <FinalSubmission><ForYear>yes</ForYear></FinalSubmission>}, passes: rti.7877}
  compressed: {delete: 10-13, line: {9: <CompressedPart Type="gzip">AAAA</CompressedPart>}, expect: error xml.unsupported 9}

  # The employee
  partner with initials: {base: partner, passes: [rti.7845, rti.7846]}
  partner with a surname alone: {base: partner, replace2: {<Initials>J</Initials>: ""}, expect: error rti.7846 9}
  partner without shared pay: {base: partner, replace2: {ShPPYTD: SPPYTD}, expect: error rti.7845 9}
  non-individual:
    replace: {<BirthDate>1978-10-21</BirthDate>: "", </PayId>: </PayId><PaymentToANonIndividual>yes</PaymentToANonIndividual>}
    passes: rti.7907
  no date of birth: {replace: {<BirthDate>1978-10-21</BirthDate>: ""}, expect: error rti.7907 9 birthDate}
  postcode alone: {replace: {<Line>9 Kirk Lane</Line><Line>Penrith</Line>: <UKPostcode>CA11 7AA</UKPostcode>}, passes: rti.7932}
  empty address: {replace: {<Line>9 Kirk Lane</Line><Line>Penrith</Line>: ""}, expect: error rti.7932 9}

  # The employment
  director: {replace: {<PayId>: <DirectorsNIC>AN</DirectorsNIC><TaxWkOfApptOfDirector>3</TaxWkOfApptOfDirector><PayId>}, passes: rti.7883}
  appointment without a method: {replace: {<PayId>: <TaxWkOfApptOfDirector>3</TaxWkOfApptOfDirector><PayId>}, expect: error rti.7883 10}
  starts in 30 days:
    base: starter
    replace2: {2026-12-01: 2027-01-17}
    passes: [rti.7828, rti.7829, rti.7878, rti.7879, rti.7880, rti.7881, rti.7934]
  starts in 31 days: {base: starter, replace2: {2026-12-01: 2027-01-18}, expect: "error rti.7828 10 employments[0].startDate"}
  starter with one line of address: {base: starter, replace2: {<Line>Penrith</Line>: ""}, expect: error rti.7829 10}
  # HMRC's 7881 fails too, for the same missing value.
  starter without a declaration: {base: starter, replace2: {<StartDec>B</StartDec>: ""}, expect: error rti.7878 10}
  empty starter: {replace: {<PayId>: <Starter></Starter><PayId>}, expect: error rti.7934 10}
  seconded citizen:
    base: seconded
    replace2: {InOutUK: [InOutUK, Stay183DaysOrMore, StayLessThan183Days], </Seconded>: <EEACitizen>yes</EEACitizen></Seconded>}
    passes: [rti.7884, rti.7931, rti.7878, rti.7880, rti.7881]
  citizen who is not seconded:
    base: starter
    replace2: {</Starter>: <Seconded><EEACitizen>yes</EEACitizen><EPM6>yes</EPM6></Seconded></Starter>}
    expect: error rti.7884 10
  EPM6 alone: {base: starter, replace2: {</Starter>: <Seconded><EPM6>yes</EPM6></Seconded></Starter>}, passes: rti.7931}
  empty secondment: {base: starter, replace2: {</Starter>: <Seconded></Seconded></Starter>}, expect: error rti.7931 10}
  seconded with a declaration: {base: seconded, replace2: {</StartDate>: </StartDate><StartDec>A</StartDec>}, expect: error rti.7880 10}
  smallest pension: {base: pensioner, passes: [rti.7878, rti.7879, rti.7881, rti.7916]}
  pension of nothing: {base: pensioner, replace2: {">0.01<": ">0.00<"}, expect: error rti.7878 10}
  pensioner with a declaration: {base: pensioner, replace2: {</StartDate>: </StartDate><StartDec>C</StartDec>}, expect: error rti.7879 10}
  pension without its indicator:
    base: pensioner
    replace2: {<OccPenInd>yes</OccPenInd>: ""}
    expect: [error rti.7916 10, error rti.7881 10]
  earliest and latest leaving: {base: leaver, replace2: {2026-11-30: [2020-04-06, 2027-01-17]}, passes: [rti.7831, rti.leaving-date]}
  leaves in 31 days: {base: leaver, replace2: {2026-11-30: 2027-01-18}, expect: "error rti.7831 10 employments[0].leavingDate"}
  left too long ago: {base: leaver, replace2: {2026-11-30: 2020-04-05}, expect: error rti.leaving-date 10}
  paid after leaving: {base: leaver, replace2: {<Hours: <PmtAfterLeaving>yes</PmtAfterLeaving><Hours}, passes: rti.7847}
  paid after leaving, without a date: {replace: {<Hours: <PmtAfterLeaving>yes</PmtAfterLeaving><Hours}, expect: error rti.7847 10}

  # The payment
  tax code: {replace: {">BR<": [">1257L<", ">K1<", ">0T<", ">NT<", ">D0<"]}, passes: uk.tax-code}
  bad tax code: {replace: {">BR<": [">S1257L<", ">1257<", ">01257L<"]}, expect: "error uk.tax-code 11 employments[0].taxCode"}
  paid next year: {replace: {2026-12-18: 2027-04-06}, expect: error rti.tax-year 11}
  car registered today and kept for a day:
    base: car
    replace2: {2024-03-01: 2026-12-18, 2026-10-31: 2026-05-01, 2026-09-30: 2026-06-01}
    passes: [rti.7937, rti.7938, rti.7939]
  car registered tomorrow: {base: car, replace2: {2024-03-01: 2026-12-19}, expect: "error rti.7939 11 employments[0].cars[0].firstRegistered"}
  car returned too early: {base: car, replace2: {2026-10-31: 2026-04-30}, expect: error rti.7937 11}
  fuel withdrawn too early: {base: car, replace2: {2026-09-30: 2026-05-31}, expect: error rti.7938 11}
  bereavement in Northern Ireland: {base: bereaved, passes: [rti.7956, rti.7957]}
  bereavement without its kind: {base: bereaved, replace2: {<MiscarriageNIRE>no</MiscarriageNIRE>: ""}, expect: error rti.7956 11}
  bereavement without a workplace:
    base: bereaved
    replace2: {<EmployeeWorkplacePostcodeNIRE>BT1 5GS</EmployeeWorkplacePostcodeNIRE>: ""}
    expect: error rti.7957 11
  two kinds of commutation: {base: commuted, passes: [rti.7885, rti.whole-pounds]}
  one kind twice: {base: commuted, replace2: {type="B": type="A"}, expect: error rti.7885 11}
  pence: {base: commuted, replace2: {900.00: 900.01}, expect: error rti.whole-pounds 11}
  drawdown of either kind: {base: drawdown, replace2: {TaxablePayment: [TaxablePayment, NontaxablePayment]}, passes: rti.7936}
  drawdown of nothing: {base: drawdown, replace2: {<TaxablePayment>5.00</TaxablePayment>: ""}, expect: error rti.7936 11}

  # National Insurance
  two letters: {duplicate: {12: 1}, replaceIn: {13/<NIletter>A: <NIletter>M}, passes: rti.7850}
  one letter in two employments: {replace: {</Employee>: "\n</Employee>"}, duplicate: {10-13: 1}}
  one letter twice: {duplicate: {12: 1}, expect: "error rti.7850 13 employments[0].niLetters[1].letter"}
  reduced rate: {base: freeport, replace2: {<NIletter>A: &reduced [<NIletter>B, <NIletter>E, <NIletter>I, <NIletter>T]}, passes: [rti.7849, rti.7955]}
  reduced rate for a man: {base: freeport, replace2: {<NIletter>A: *reduced, <Gender>F: <Gender>M}, expect: error rti.7849 12}
  reduced rate, a day too young: {base: freeport, replace2: {<NIletter>A: *reduced, 1961-04-05: 1961-04-06}, expect: error rti.7955 12}
  special zone:
    base: freeport
    replace2: {<NIletter>A: &zones [<NIletter>D, <NIletter>E, <NIletter>F, <NIletter>I, <NIletter>K, <NIletter>L, <NIletter>N, <NIletter>S]}
    passes: rti.7954
  special zone without a workplace: {replace: {<NIletter>A: *zones, 1978-10-21: 1961-04-05}, expect: error rti.7954 12}
  nothing under X: {base: letter X, passes: [rti.7852, rti.7853, rti.7854, rti.7863, rti.7864, rti.7865, rti.7866]}
  AtLELYTD under X: {base: letter X, replace2: {<AtLELYTD>0.00: <AtLELYTD>1.00}, expect: error rti.7852 12}
  LELtoPTYTD under X: {base: letter X, replace2: {<LELtoPTYTD>0.00: <LELtoPTYTD>0.01}, expect: error rti.7853 12}
  PTtoUELYTD under X: {base: letter X, replace2: {<PTtoUELYTD>0.00: <PTtoUELYTD>0.01}, expect: error rti.7854 12}
  TotalEmpNICInPd under X: {base: letter X, replace2: {<TotalEmpNICInPd>0.00: <TotalEmpNICInPd>0.01}, expect: error rti.7863 12}
  TotalEmpNICYTD under X: {base: letter X, replace2: {<TotalEmpNICYTD>0.00: <TotalEmpNICYTD>0.01}, expect: error rti.7864 12}
  contribution where none is paid:
    base: freeport
    replace2:
      <NIletter>A: &free [<NIletter>C, <NIletter>K, <NIletter>S, <NIletter>W, <NIletter>X]
      <EmpeeContribnsInPd>0.00: <EmpeeContribnsInPd>-0.01
    expect: error rti.7865 12
  contributions to date where none is paid:
    base: freeport
    replace2: {<NIletter>A: *free, <EmpeeContribnsYTD>0.00: <EmpeeContribnsYTD>0.01}
    expect: error rti.7866 12
  contributions under A: {replaceIn: {12/0.00: 1.00}, exempt: [rti.7852, rti.7853, rti.7854, rti.7863, rti.7864, rti.7865, rti.7866]}
