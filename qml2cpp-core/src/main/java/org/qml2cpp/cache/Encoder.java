package org.qml2cpp.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;

/**
 * Writes values for a {@link Decoder}. It writes each text once, and afterwards its number. Java's
 * own serialisation would be slower than parsing, in a JVM that has just started.
 */
public final class Encoder {
  static final int UTF_8_TEXT = 0;
  static final int UTF_16_TEXT = 1;
  static final int FIRST_KNOWN_TEXT = 2;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Path, String> names = new HashMap<>();
  private final Path base;
  private byte[] bytes;
  private int size;

  /** Takes the directory from which it writes paths. */
  public Encoder(Path base) {
    this(base, 256);
  }

  Encoder(Path base, int capacity) {
    this.base = base;
    this.bytes = new byte[capacity];
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }

  /** Seven bits to a byte, so that a small number takes one. */
  public Encoder number(long value) {
    reserve(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public Encoder flag(boolean value) {
    return number(value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // only the same build of the generator reads it
  public Encoder constant(Enum<?> value) {
    return number(value.ordinal());
  }

  public Encoder bytes(byte[] value) {
    return bytes(value, 0, value.length);
  }

  Encoder bytes(byte[] value, int start, int length) {
    number(length);
    reserve(length);
    System.arraycopy(value, start, bytes, size, length);
    size += length;
    return this;
  }

  /** What another encoder has written, which can be skipped or read later. */
  public Encoder part(Encoder part) {
    return bytes(part.bytes, 0, part.size);
  }

  /** The same for a part that was read. */
  public Encoder part(Decoder part) {
    part.copyTo(this);
    return this;
  }

  public Encoder text(String text) {
    Integer known = numbers.putIfAbsent(text, numbers.size());
    if (known != null) {
      return number((long) FIRST_KNOWN_TEXT + known);
    }
    byte[] encoded = text.getBytes(UTF_8);
    if (new String(encoded, UTF_8).equals(text)) {
      return number(UTF_8_TEXT).bytes(encoded);
    }
    number(UTF_16_TEXT).number(text.length()); // it has half of a surrogate pair
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
    return this;
  }

  public Encoder texts(Collection<String> texts) {
    number(texts.size());
    for (String text : texts) {
      text(text);
    }
    return this;
  }

  public Encoder textsByText(Map<String, String> map) {
    return list(map.entrySet(), entry -> text(entry.getKey()).text(entry.getValue()));
  }

  public Encoder path(Path path) {
    String name = names.get(path);
    if (name == null) {
      name = PortablePaths.relative(base, path);
      names.put(path, name);
    }
    return text(name);
  }

  /** The number of some values, and then what a writer makes of each. */
  public <T> Encoder list(Collection<T> values, Consumer<T> writer) {
    number(values.size());
    for (T value : values) {
      writer.accept(value);
    }
    return this;
  }

  /** Reads what has been written so far. */
  public Decoder decoder() {
    return new Decoder(bytes, 0, size, base);
  }

  String fingerprint() {
    return Fingerprint.of(bytes, 0, size);
  }

  /** A prefix, and then all that has been written. */
  byte[] after(byte[] prefix) {
    byte[] all = Arrays.copyOf(prefix, prefix.length + size);
    System.arraycopy(bytes, 0, all, prefix.length, size);
    return all;
  }
}
