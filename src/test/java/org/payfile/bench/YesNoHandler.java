package org.payfile.bench;

import org.beanio.types.TypeConversionException;
import org.beanio.types.TypeHandler;

/** Lets BeanIO read and write a boolean as Y or N. */
public final class YesNoHandler implements TypeHandler {
  @Override
  public Object parse(String text) throws TypeConversionException {
    if (text == null || text.isEmpty()) {
      return null;
    }
    return switch (text) {
      case "Y" -> true;
      case "N" -> false;
      default -> throw new TypeConversionException("Expected Y or N, but found " + text);
    };
  }

  @Override
  public String format(Object value) {
    if (value == null) {
      return null;
    }
    return (Boolean) value ? "Y" : "N";
  }

  @Override
  public Class<?> getType() {
    return Boolean.class;
  }
}
