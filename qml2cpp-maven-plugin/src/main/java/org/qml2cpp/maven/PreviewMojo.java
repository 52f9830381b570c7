package org.qml2cpp.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Writes dummydata/ beside the QML, so that a designer can open it without any C++. */
@Mojo(name = "preview", threadSafe = true)
public final class PreviewMojo extends Qml2CppMojo {
  @Override
  Result run(Request request) {
    return Qml2Cpp.preview(request);
  }
}
