package org.qml2cpp.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.qml2cpp.io.PortablePaths;

/** Reads what an {@link Encoder} wrote, in the same order. The bytes must be whole. */
public final class Decoder {
  private final byte[] bytes;
  private final int start;
  private final int end;
  private final Path base;
  private final List<String> known = new ArrayList<>();
  private final Map<String, Path> paths = new HashMap<>();
  private int at;

  Decoder(byte[] bytes, int start, int end, Path base) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.base = base;
    this.at = start;
  }

  public long wideNumber() {
    long value = 0;
    int shift = 0;
    byte next;
    do {
      next = bytes[at++];
      value |= (next & 0x7FL) << shift;
      shift += 7;
    } while (next < 0);
    return value;
  }

  public int number() {
    return (int) wideNumber();
  }

  public boolean flag() {
    return number() != 0;
  }

  public <T extends Enum<T>> T constant(List<T> all) {
    return all.get(number());
  }

  public byte[] bytes() {
    int length = number();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  /** Skips a part, and gives a reader for it. */
  public Decoder part() {
    int length = number();
    at += length;
    return new Decoder(bytes, at - length, at, base);
  }

  /** Another reader of the same bytes, from their start. */
  public Decoder anew() {
    return new Decoder(bytes, start, end, base);
  }

  int length() {
    return end - start;
  }

  void copyTo(Encoder out) {
    out.bytes(bytes, start, length());
  }

  public String text() {
    return text(false);
  }

  /** A text that many files have, and that is to be in memory once. */
  public String word() {
    return text(true);
  }

  private String text(boolean isShared) {
    int kind = number();
    if (kind >= Encoder.FIRST_KNOWN_TEXT) {
      return known.get(kind - Encoder.FIRST_KNOWN_TEXT);
    }
    int length = number();
    String text;
    if (kind == Encoder.UTF_8_TEXT) {
      text = new String(bytes, at, length, UTF_8);
      at += length;
    } else {
      char[] chars = new char[length];
      for (int i = 0; i < length; i++) {
        chars[i] = (char) number();
      }
      text = new String(chars);
    }
    known.add(isShared ? text.intern() : text);
    return known.get(known.size() - 1);
  }

  public List<String> texts() {
    return list(this::text);
  }

  public Map<String, String> textsByText() {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = number(); i > 0; i--) {
      map.put(text(), text());
    }
    return map;
  }

  public Path path() {
    String name = text();
    Path path = paths.get(name);
    if (path == null) {
      path = PortablePaths.resolve(base, name);
      paths.put(name, path);
    }
    return path;
  }

  /** An immutable list of what a reader makes of each value. */
  public <T> List<T> list(Supplier<T> reader) {
    int count = number();
    if (count < 2) {
      return count == 0 ? List.of() : List.of(reader.get());
    }
    List<T> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(reader.get());
    }
    return List.copyOf(values);
  }
}
