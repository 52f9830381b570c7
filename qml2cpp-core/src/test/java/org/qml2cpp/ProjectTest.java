package org.qml2cpp;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that write QML and run the generator on it. */
public abstract class ProjectTest {
  protected TestProject project;

  @BeforeEach
  void createProject(@TempDir Path directory) {
    project = new TestProject(directory);
  }

  /** One section of the model of a file, which is written first, as Page.qml. */
  protected List<String> page(String section, String qml) {
    return project.qml("Page.qml", qml).model("Page.qml", section);
  }
}
