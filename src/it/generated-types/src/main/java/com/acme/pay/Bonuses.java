package com.acme.pay;

import java.io.IOException;
import java.nio.file.Path;

/** Prints a file of bonuses through the types that the build generates. */
public final class Bonuses {
  public static void main(String[] args) throws IOException {
    for (AcmeBonus record : AcmeBonus.reader().readAll(Path.of(args[0]))) {
      AcmeBonus.Payment payment = (AcmeBonus.Payment) record;
      System.out.println(payment.surname() + " gets " + payment.amount());
    }
  }
}
