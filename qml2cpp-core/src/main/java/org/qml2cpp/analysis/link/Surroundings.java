package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.List;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.types.QmlFile;

/** The rest of the project, as far as the linker of one scene may have to look. */
public interface Surroundings {
  Scene sceneOf(QmlFile file);

  /** The files whose objects may name a singleton or a library script. */
  List<QmlFile> usersOf(Path shared);
}
