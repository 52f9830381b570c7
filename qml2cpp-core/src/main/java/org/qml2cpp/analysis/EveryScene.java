package org.qml2cpp.analysis;

import java.nio.file.Path;
import java.util.List;
import org.qml2cpp.analysis.link.Surroundings;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.types.QmlFile;

/** The surroundings of a link that enters every file of the project. */
record EveryScene(Summaries summaries, ContextNames contextNames) implements Surroundings {
  @Override
  public Scene sceneOf(QmlFile file) {
    return Scene.sparing(file, summaries, contextNames);
  }

  @Override
  public List<QmlFile> usersOf(Path shared) {
    return List.of(); // they are all entered anyway
  }
}
