package org.qml2cpp.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Fails if committed generated code is stale, edited, missing or orphaned. Writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends Qml2CppMojo {
  @Override
  Result run(Request request) {
    return Qml2Cpp.check(request);
  }
}
