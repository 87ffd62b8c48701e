package org.payfile.syntax;

class SegmentContractTest extends SyntaxContract {
  SegmentContractTest() {
    super(
        """
        syntax: {kind: segment, element: "+", component: "&", terminator: "~", release: "<"}
        records:
          - name: pay
            occurs: 1..*
            fields: [{name: name, maxLength: 12}, {name: net, type: integer}]
            lines: ["PAY+{name}+{net}"]
          - name: end
            fields: [{name: count, type: integer, computed: count(pay)}]
            lines: ["END+{count}"]
        """);
  }

  @Override
  String pay(String name, String net) {
    return "PAY+" + name + "+" + net + "~";
  }

  @Override
  String awkwardPay() {
    return pay("a,\"b\"<+?'<<<&:c", "100");
  }

  @Override
  String file(String pays) {
    return pays + "END+2~";
  }

  @Override
  String placeOfSecondNet() {
    return "2:9";
  }
}
