package org.qml2cpp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.qml2cpp.diagnostic.SourceFile;

/** Decodes a file as people save it: with or without a byte-order mark, with any line ends. */
public final class SourceReader {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 16 * 1024 * 1024;

  /** What to do about bytes that do not decode. */
  public static final String ENCODING_FIX = "save the file as UTF-8, or set the encoding parameter";

  /** Stands for bytes that do not decode. No valid text holds a low surrogate on its own. */
  public static final char UNDECODABLE = '\uDC80';

  private SourceReader() {}

  public static SourceFile decode(Path path, byte[] bytes, Charset encoding) {
    String text;
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      text = decode(bytes, 3, UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      text = decode(bytes, 2, StandardCharsets.UTF_16LE);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      text = decode(bytes, 2, StandardCharsets.UTF_16BE);
    } else {
      text = decode(bytes, 0, encoding);
    }
    return new SourceFile(
        path, text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private static String decode(byte[] bytes, int start, Charset charset) {
    String quick = new String(bytes, start, bytes.length - start, charset);
    if (quick.indexOf('\uFFFD') < 0) {
      return quick;
    }
    // Only a decoder can tell a replacement character that was written from one that was made.
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(quick.length() + bytes.length);
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      out.put(UNDECODABLE);
      in.position(in.position() + result.length());
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Where the text first holds bytes that did not decode, or -1. */
  public static int firstUndecodable(String text) {
    int at = text.indexOf(UNDECODABLE);
    while (at > 0 && Character.isHighSurrogate(text.charAt(at - 1))) {
      at = text.indexOf(UNDECODABLE, at + 1);
    }
    return at;
  }
}
