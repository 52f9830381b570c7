package org.qml2cpp.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/**
 * Writes cmake/Qml2Cpp.cmake, a pom if there is none, and a small application if there is no QML.
 */
@Mojo(name = "init", requiresProject = false, threadSafe = true)
public final class InitMojo extends Qml2CppMojo {
  @Override
  Result run(Request request) {
    return Qml2Cpp.init(request);
  }
}
