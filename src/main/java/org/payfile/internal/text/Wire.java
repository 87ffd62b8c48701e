package org.payfile.internal.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values as bytes, for holding them in a temporary file. The bytes of a key sort as its parts do.
 */
public final class Wire {
  /** Stands for a value that has a fault, which has been reported. */
  public static final Object FAULTY = new Object();

  private final ByteBuilder out = new ByteBuilder();

  public int length() {
    return out.length;
  }

  /** Returns the bytes so far, and starts again. */
  public byte[] take() {
    byte[] bytes = Arrays.copyOf(out.bytes, out.length);
    out.length = 0;
    return bytes;
  }

  /** Appends a number that is not negative, so that smaller ones sort first. */
  public Wire number(long value) {
    int size = (Long.SIZE + 7 - Long.numberOfLeadingZeros(value)) / 8;
    out.add(size);
    for (int i = size - 1; i >= 0; i--) {
      out.add((int) (value >>> (8 * i)));
    }
    return this;
  }

  public Wire bytes(byte[] bytes) {
    out.add(bytes, 0, bytes.length);
    return this;
  }

  public Wire text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return number(bytes.length).bytes(bytes);
  }

  /** Appends a value of a field or list. One of a custom type becomes its text. */
  public Wire value(@Nullable Object value) {
    if (value == null || value == FAULTY) {
      return number(value == null ? 0 : 1);
    } else if (value instanceof BigDecimal || value instanceof Long) {
      return number(2).text(value.toString());
    } else if (value instanceof LocalDate date) {
      return number(3).number(Dates.pack(date));
    } else if (value instanceof LocalTime time) {
      return number(4).number(time.toSecondOfDay());
    } else if (value instanceof Boolean flag) {
      return number(flag ? 5 : 6);
    } else if (value instanceof List<?> items) {
      number(7).number(items.size());
      items.forEach(this::value);
      return this;
    } else if (value instanceof Map<?, ?> members) {
      number(8).number(members.size());
      members.forEach((name, member) -> text(String.valueOf(name)).value(member));
      return this;
    }
    return number(9).text(value.toString());
  }

  /** Reads what a {@link Wire} has written. */
  public static final class Reader {
    private final byte[] bytes;
    private int at;

    public Reader(byte[] bytes) {
      this.bytes = bytes;
    }

    public long number() {
      long value = 0;
      for (int size = bytes[at++]; size > 0; size--) {
        value = value << 8 | (bytes[at++] & 0xFF);
      }
      return value;
    }

    public int count() {
      return (int) number();
    }

    public String text() {
      int size = count();
      at += size;
      return new String(bytes, at - size, size, StandardCharsets.UTF_8);
    }

    public @Nullable Object value() {
      int tag = count();
      return switch (tag) {
        case 0 -> null;
        case 1 -> FAULTY;
        case 2 -> new BigDecimal(text());
        case 3 -> Dates.unpack(number());
        case 4 -> LocalTime.ofSecondOfDay(number());
        case 5, 6 -> tag == 5;
        case 7 -> list();
        case 8 -> map();
        default -> text();
      };
    }

    private List<@Nullable Object> list() {
      List<@Nullable Object> items = new ArrayList<>();
      for (int left = count(); left > 0; left--) {
        items.add(value());
      }
      return items;
    }

    private Map<String, @Nullable Object> map() {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (int left = count(); left > 0; left--) {
        members.put(text(), value());
      }
      return members;
    }
  }
}
