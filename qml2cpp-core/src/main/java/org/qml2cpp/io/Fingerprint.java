package org.qml2cpp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Short hashes that tell whether content has changed. They guard against accidents, not forgery.
 */
public final class Fingerprint {
  /** Stands for a file that is not there. */
  public static final String ABSENT = "-";

  private Fingerprint() {}

  /** Two checksums that the processor computes, which matters in a JVM that has just started. */
  public static String of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  public static String of(byte[] bytes, int start, int length) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes, start, length);
    second.update(bytes, start, length);
    return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue()) + "." + length;
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public static String ofFile(Path file) {
    byte[] bytes = Disk.readIfPresent(file);
    return bytes == null ? ABSENT : of(bytes);
  }

  /** The hash that CMake can compute too: MD5, without a UTF-8 byte-order mark and CRLF. */
  public static String forCMake(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.indexOf('\0') < 0) {
      text =
          text.substring(text.startsWith("\357\273\277") ? 3 : 0)
              .replace("\r\n", "\n"); // CMake cannot read UTF-16 as text
    }
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.ISO_8859_1)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String forCMake(String text) {
    return forCMake(text.getBytes(UTF_8));
  }

  /** Of a generated file, whose line ends a checkout may have changed. */
  public static String ofOutput(Path file) {
    byte[] bytes = Disk.readIfPresent(file);
    return bytes == null ? ABSENT : of(Disk.withLf(bytes));
  }
}
