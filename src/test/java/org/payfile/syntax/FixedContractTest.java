package org.payfile.syntax;

class FixedContractTest extends SyntaxContract {
  FixedContractTest() {
    super(
        """
        syntax: {kind: fixed}
        records:
          - name: pay
            occurs: 1..*
            fields:
              - {is: P, identifies: true}
              - {name: name, width: 12}
              - {name: net, type: integer, width: 3}
          - name: end
            fields:
              - {is: E, identifies: true}
              - {name: count, type: integer, width: 5, computed: count(pay)}
        """);
  }

  @Override
  String pay(String name, String net) {
    return "P"
        + name
        + " ".repeat(Math.max(0, 12 - name.codePointCount(0, name.length())))
        + net
        + "\r\n";
  }

  @Override
  String awkwardPay() {
    return pay(AWKWARD, "100");
  }

  @Override
  String file(String pays) {
    return pays + "E00002\r\n";
  }

  @Override
  String placeOfSecondNet() {
    return "2:14";
  }
}
