package org.qml2cpp.headers;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;

/**
 * What one quick pass tells of a file: its includes, and which words it has. Most source files say
 * nothing about QML, and are never read further.
 */
public final class Outline {
  private static final Pattern INCLUDE =
      Pattern.compile("#[ \\t]*+(?:include|import)[ \\t]*+[<\"]([^>\"\\n]++)");
  private static final int CHARACTERS_PER_SLOT = 128;

  public final SourceFile source;

  /** The paths as they are written. */
  public final List<String> includes = new ArrayList<>();

  private boolean namesQml;
  private boolean namesQt;

  /** A Bloom filter of each name, and of each pair such as {@code Player::play}. */
  private final long[] filter;

  /** A file's outline, from a cache if that has it. */
  public static Outline of(SourceFile source, FileCache cache) {
    String fingerprint = Fingerprint.of(source.text());
    Optional<Decoder> cached = cache.find(FileCache.Part.OUTLINE, source.path(), fingerprint);
    if (cached.isPresent()) {
      return new Outline(source, cached.get());
    }
    Outline outline = new Outline(source);
    cache.put(FileCache.Part.OUTLINE, source.path(), fingerprint, outline::write);
    return outline;
  }

  private void write(Encoder out) {
    ByteBuffer bits = ByteBuffer.allocate(Long.BYTES * filter.length);
    bits.asLongBuffer().put(filter);
    out.texts(includes).flag(namesQml).flag(namesQt).bytes(bits.array());
  }

  private Outline(SourceFile source, Decoder in) {
    this.source = source;
    includes.addAll(in.texts());
    namesQml = in.flag();
    namesQt = in.flag();
    LongBuffer bits = ByteBuffer.wrap(in.bytes()).asLongBuffer();
    filter = new long[bits.remaining()];
    bits.get(filter);
  }

  public Outline(SourceFile source) {
    this.source = source;
    char[] text = source.text().toCharArray();
    filter = new long[2 * Integer.highestOneBit(1 + text.length / CHARACTERS_PER_SLOT)];
    Matcher include = INCLUDE.matcher(source.text());
    int previous = 0;
    int i = 0;
    while (i < text.length) {
      int start = i;
      int hash = 0;
      for (char c = text[i];
          (c >= 'a' && c <= 'z')
              || (c >= 'A' && c <= 'Z')
              || c == '_'
              || (c >= '0' && c <= '9')
              || c > '~';
          c = ++i < text.length ? text[i] : ' ') {
        hash = 31 * hash + c;
      }
      if (i > start) {
        add(hash);
        char before = start > 0 ? text[start - 1] : ' ';
        if (before == ':') {
          add(pair(previous, hash));
        }
        namesQml |= before == '.' && i - start == "qml".length() && hash == "qml".hashCode();
        namesQt |= text[start] == 'Q' && isNameOfQt(text, start, i);
        previous = hash;
      } else if (text[i] == '#' && include.region(i, text.length).lookingAt()) {
        includes.add(include.group(1));
        namesQt |=
            text[include.start(1)] == 'Q' && isNameOfQt(text, include.start(1), include.end(1));
        i = include.end();
      } else {
        i =
            text[i] == '/' && (i == 0 || text[i - 1] <= ' ')
                ? Math.max(i + 1, afterComment(text, i))
                : i + 1;
      }
    }
  }

  /**
   * Takes a word that starts with Q, such as QString, Qt, Q_OBJECT or QML_ELEMENT, but not QUEUE.
   */
  private static boolean isNameOfQt(char[] text, int start, int end) {
    int length = end - start;
    return (length > 1 && text[start + 1] == 't')
        || (length > 3
            && (text[start + 1] == '_'
                || text[start + 3] == '_'
                || (text[start + 1] <= 'Z' && text[start + 2] >= 'a')));
  }

  /**
   * A block comment counts only at the start of a line. Elsewhere it may be in a string, and would
   * hide all the code after it.
   */
  private int afterComment(char[] text, int start) {
    if (start + 1 < text.length
        && text[start + 1] == '*'
        && (start == 0 || text[start - 1] == '\n')) {
      int end = source.text().indexOf("*/", start + 2);
      return end < 0 ? start : end + 2;
    }
    int i = start;
    while (start + 1 < text.length
        && text[start + 1] == '/'
        && i < text.length
        && text[i] != '\n') {
      i++;
    }
    return i;
  }

  private static int pair(int owner, int name) {
    return owner * 0x01000193 + name + 1;
  }

  private void add(int hash) {
    int mixed = hash * 0x9E3779B1;
    filter[(mixed >>> 12) & (filter.length - 1)] |=
        (1L << mixed) | (1L << (mixed >>> 6)) | (1L << (mixed >>> 26));
  }

  private boolean mayHave(int hash) {
    int mixed = hash * 0x9E3779B1;
    long bits = (1L << mixed) | (1L << (mixed >>> 6)) | (1L << (mixed >>> 26));
    return (filter[(mixed >>> 12) & (filter.length - 1)] & bits) == bits;
  }

  public boolean has(String word) {
    return mayHave(word.hashCode()) && source.text().contains(word);
  }

  public boolean hasAny(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (has(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it may have {@code owner::name}. */
  public boolean has(String owner, String name) {
    return mayHave(pair(owner.hashCode(), name.hashCode())) && has(owner) && has(name);
  }

  /** Whether it has the ending {@code .qml}. */
  public boolean namesQml() {
    return namesQml;
  }

  /** Whether it has a name that looks like one of Qt's classes or macros. */
  public boolean namesQt() {
    return namesQt;
  }

  public boolean isHeader() {
    String name = PortablePaths.name(source.path()).toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    return ending.startsWith("h")
        || ending.equals("inl")
        || ending.equals("ipp")
        || ending.equals("tpp");
  }
}
