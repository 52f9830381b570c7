package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Windows and macOS, as far as a file system in memory is like them. */
class OtherDisksTest {
  private static final String ITEM = "import QtQuick 2.15\nItem { property int turns }";

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void aLibraryMayBeOnAnotherDrive() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build())) {
      Path root = disk.getPath("C:\\app");
      write(
          root.resolve("src/main/qml/pages/A.qml"),
          "import Kit 1.0\nDial { id: dial; property alias shown: dial.turns }");
      write(disk.getPath("D:\\lib\\Kit\\qmldir"), "module Kit\nDial 1.0 Dial.qml\n");
      Request request = Request.builder(root).importPaths(List.of(disk.getPath("D:\\lib"))).build();
      for (String type : List.of("int", "bool")) {
        write(disk.getPath("D:\\lib\\Kit\\Dial.qml"), ITEM.replace("int", type));
        assertThat(Qml2Cpp.generate(request).messages()).isEmpty();
        assertThat(
                Files.readString(
                    root.resolve("target/generated-sources/qml2cpp/pages/aGenerated.h")))
            .contains(type + " shown()");
      }
      assertThat(Qml2Cpp.generate(request).written()).isEmpty();
    }
  }

  @Test
  void aRenameInLetterCaseAloneRenamesTheOutput() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.osX())) {
      Path root = disk.getPath("/app");
      Request request = Request.builder(root).scaffold(false).build();
      write(root.resolve("src/main/qml/Loginpage.qml"), ITEM);
      Qml2Cpp.generate(request);
      Files.delete(root.resolve("src/main/qml/Loginpage.qml"));
      write(root.resolve("src/main/qml/LoginPage.qml"), ITEM);
      assertThat(Qml2Cpp.generate(request).messages()).isEmpty();
      try (Stream<Path> files = Files.list(root.resolve("target/generated-sources/qml2cpp"))) {
        assertThat(
                files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith("login")))
            .containsExactly("loginPageGenerated.cpp", "loginPageGenerated.h");
      }
    }
  }
}
