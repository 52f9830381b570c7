package org.qml2cpp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Converts between paths and slash-separated text in any locale. Under the C locale the JVM cannot
 * spell a name beyond ASCII, but it can still carry the name's bytes through a URI.
 */
public final class PortablePaths {
  private PortablePaths() {}

  /** The path's last name. */
  public static String name(Path path) {
    String name = String.valueOf(path.getFileName());
    if (isAscii(name)) {
      return name;
    }
    List<String> names = names(path);
    return names.get(names.size() - 1);
  }

  /** The way from one absolute, normalized directory to such a path; empty if they are the same. */
  public static String relative(Path base, Path path) {
    if (!Objects.equals(base.getRoot(), path.getRoot())) {
      return withSlashes(path); // another drive
    }
    String whole = path.toString();
    int end = base.toString().length();
    if (whole.startsWith(base.toString()) && whole.startsWith("/", end) && isAscii(whole)) {
      return whole.substring(end + 1);
    }
    Path way = base.relativize(path);
    String text = withSlashes(way);
    if (isAscii(text)) {
      return text;
    }
    List<String> names = names(path);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < way.getNameCount(); i++) {
      parts.add(
          way.getName(i).toString().equals("..")
              ? ".."
              : names.get(names.size() - way.getNameCount() + i));
    }
    return String.join("/", parts);
  }

  /**
   * The normalized path that relative text names. Text that can name no file gives an absent one.
   */
  public static Path resolve(Path base, String relative) {
    try {
      return base.resolve(relative).normalize();
    } catch (InvalidPathException unspellable) {
      String directory =
          relative.startsWith("/") ? "file://" : base.toUri().toString().replaceFirst("/?$", "/");
      return Path.of(URI.create(directory + percentEncode(relative.replace('\0', '?'))))
          .normalize();
    }
  }

  /**
   * A path from the process's working directory, made absolute and normalized. Under the C locale
   * the JVM misspells a working directory beyond ASCII, but Linux can still say where that is.
   */
  public static Path fromWorkingDirectory(Path path) {
    if (path.isAbsolute() || !isWorkingDirectoryMisspelt(path)) {
      return path.toAbsolutePath().normalize();
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/cwd")).resolve(path).normalize();
    } catch (IOException otherSystem) {
      return path.toAbsolutePath().normalize(); // which does not exist, and is refused
    }
  }

  private static boolean isWorkingDirectoryMisspelt(Path near) {
    return near.getFileSystem().equals(FileSystems.getDefault())
        && isMisspelt(Path.of("").toAbsolutePath());
  }

  /** Whether a path does not exist because the locale has turned some of its letters into marks. */
  public static boolean isMisspelt(Path path) {
    return path.toString().matches("(?s).*[?\uFFFD].*") && !Files.exists(path);
  }

  /**
   * A directory for a child process to run in. The way from the working directory may be easier to
   * spell.
   */
  public static File forProcess(Path directory) {
    return isAscii(directory.toString()) || !isWorkingDirectoryMisspelt(directory)
        ? new File(directory.toString())
        : new File("./" + relative(fromWorkingDirectory(Path.of("")), directory));
  }

  /** An absolute path as CMake spells it. */
  public static String absolute(Path path) {
    String text = withSlashes(path);
    return isAscii(text) || !text.startsWith("/") || text.startsWith("//")
        ? text
        : String.join("/", names(path));
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** What precedes the last slash of a relative path; empty if it has none. */
  public static String directoryOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** What follows the last slash. */
  public static String lastNameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The path as part of a URL: all but letters, digits and {@code /._-~} as UTF-8 escapes. */
  public static String percentEncode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/._-~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  /** A file's bytes. A plain stream takes half the time of a channel in a cold JVM. */
  public static byte[] read(Path file) throws IOException {
    if (isAscii(file.toString()) && file.getFileSystem().equals(FileSystems.getDefault())) {
      try (InputStream in = new FileInputStream(file.toString())) {
        return in.readAllBytes();
      } catch (FileNotFoundException vague) {
        return Files.readAllBytes(file); // which says why
      }
    }
    return Files.readAllBytes(file);
  }

  private static List<String> names(Path path) {
    return List.of(path.toUri().getPath().split("/", 0));
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == '?') {
        return false;
      }
    }
    return true;
  }
}
