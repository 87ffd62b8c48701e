package org.payfile.syntax;

class XmlContractTest extends SyntaxContract {
  XmlContractTest() {
    super(
        """
        syntax: {kind: xml, root: Run}
        records:
          - name: pay
            occurs: 1..*
            element: Pay
            fields: [{name: name, maxLength: 12}, {name: net, type: integer}]
            elements: {Pay*: {Name: name, Net: net}}
          - name: end
            element: End
            fields: [{name: count, type: integer, computed: count(pay)}]
            elements: {End: {Count: count}}
        """);
  }

  @Override
  String pay(String name, String net) {
    return "  <Pay>\n    <Name>" + name + "</Name>\n    <Net>" + net + "</Net>\n  </Pay>\n";
  }

  @Override
  String awkwardPay() {
    return pay("a,\"b\"+?'&lt;&amp;:c", "100");
  }

  @Override
  String file(String pays) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Run>\n"
        + pays
        + "  <End>\n    <Count>2</Count>\n  </End>\n</Run>\n";
  }

  @Override
  String placeOfSecondNet() {
    return "9:10";
  }
}
