package org.qml2cpp.output;

import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.Rendered;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.io.Fingerprint;

/**
 * What one QML file gave: all that a later run needs to know of it without reading it again.
 *
 * @param source under the source directory; empty for the runtime and the build files
 * @param files under the output directory
 * @param userClasses under the scaffold directory, without an extension
 */
public record Product(String source, List<Entry> files, List<Entry> userClasses) {
  /**
   * A file or a user's class.
   *
   * @param className the qualified name of the class that it declares, or empty
   * @param fingerprint of its content, or empty where that is not known
   */
  public record Entry(String path, String className, String fingerprint) {}

  public static Product of(String source, Rendered rendered) {
    List<Entry> files = new ArrayList<>();
    for (GeneratedFile file : rendered.files()) {
      files.add(new Entry(file.path(), file.className(), Fingerprint.of(file.text())));
    }
    List<Entry> userClasses = new ArrayList<>();
    for (Scaffold scaffold : rendered.scaffolds()) {
      userClasses.add(new Entry(scaffold.path(), scaffold.className(), ""));
    }
    return new Product(source, files, userClasses);
  }
}
