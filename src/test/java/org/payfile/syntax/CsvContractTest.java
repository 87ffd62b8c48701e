package org.payfile.syntax;

class CsvContractTest extends SyntaxContract {
  CsvContractTest() {
    super(
        """
        syntax: {kind: csv}
        records:
          - name: pay
            occurs: 1..*
            fields: [{is: P, identifies: true}, {name: name, maxLength: 12}, {name: net, type: integer}]
          - name: end
            fields: [{is: E, identifies: true}, {name: count, type: integer, computed: count(pay)}]
        """);
  }

  @Override
  String pay(String name, String net) {
    return "P," + name + "," + net + "\r\n";
  }

  @Override
  String awkwardPay() {
    return pay("\"a,\"\"b\"\"+?'<&:c\"", "100");
  }

  @Override
  String file(String pays) {
    return pays + "E,2\r\n";
  }

  @Override
  String placeOfSecondNet() {
    return "2:3";
  }
}
