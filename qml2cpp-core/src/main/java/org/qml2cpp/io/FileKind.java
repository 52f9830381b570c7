package org.qml2cpp.io;

import java.nio.file.Files;
import java.nio.file.Path;

/** What a path leads to, after any symbolic links. */
public enum FileKind {
  ABSENT('-'),
  FILE('f'),
  DIRECTORY('d'),
  /** A device, a pipe or a socket. */
  OTHER('o');

  final char letter;

  FileKind(char letter) {
    this.letter = letter;
  }

  static FileKind withLetter(char letter) {
    return switch (letter) {
      case 'f' -> FILE;
      case 'd' -> DIRECTORY;
      case 'o' -> OTHER;
      default -> ABSENT;
    };
  }

  /** None of these calls makes an exception, which would be slow for the many absent paths. */
  static FileKind of(Path path) {
    if (!Files.exists(path)) {
      return ABSENT;
    }
    return Files.isRegularFile(path) ? FILE : Files.isDirectory(path) ? DIRECTORY : OTHER;
  }
}
