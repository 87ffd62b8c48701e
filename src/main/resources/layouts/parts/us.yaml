# What the US layouts share: the states' numeric codes, and hints for sample data. The people are fictitious.
define:
  stateCodes:
    {"01": AL, "02": AK, "04": AZ, "05": AR, "06": CA, "08": CO, "09": CT, "10": DE, "11": DC, "12": FL, "13": GA,
     "15": HI, "16": ID, "17": IL, "18": IN, "19": IA, "20": KS, "21": KY, "22": LA, "23": ME, "24": MD,
     "25": MA, "26": MI, "27": MN, "28": MS, "29": MO, "30": MT, "31": NE, "32": NV, "33": NH, "34": NJ,
     "35": NM, "36": NY, "37": NC, "38": ND, "39": OH, "40": OK, "41": OR, "42": PA, "44": RI, "45": SC,
     "46": SD, "47": TN, "48": TX, "49": UT, "50": VT, "51": VA, "53": WA, "54": WV, "55": WI, "56": WY}
  ssn: {pattern: "[1-5][0-9]{2}[1-9][0-9][1-9][0-9]{3}"}
  ein: {pattern: "43[0-9]{7}"}
  firstName: {values: [ALEX, AVERY, CASEY, DANA, HARPER, JAMIE, JORDAN, MORGAN, QUINN, REESE, ROBIN, TAYLOR]}
  lastName: {values: [BAKER, CHEN, GARCIA, JOHNSON, KOWALSKI, MILLER, NGUYEN, O'BRIEN, OKAFOR, PATEL, VAN DYKE, WALKER]}
  fullName: {pattern: "(BAKER|CHEN|GARCIA|JOHNSON|MILLER|NGUYEN|PATEL|WALKER), (ALEX|AVERY|CASEY|DANA|JORDAN|ROBIN)"}
  initial: {pattern: "[A-EJ-MRT]"}
  employer: {values: [EXAMPLE COUNTY]}
  contact: {values: [PAT EXAMPLE]}
  phone: {pattern: "41755501[0-9]{2}"}
  street: {pattern: "[1-9][0-9]{2} (MAIN|OAK|MAPLE|GRAND|CEDAR|WALNUT) (ST|AVE|RD)"}
  city: {values: [CARTHAGE, JOPLIN, NEOSHO, WEBB CITY]}
  zip: {pattern: "648[0-9]{2}"}
  none: {chance: 0}
