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
  boolean isWanted() {
    return !invocation().isForCMake();
  }

  /** In a build, output under target/ is about to be generated, so only the QML can be wrong. */
  @Override
  Result run(Request request) {
    return isBound() && isOutputTemporary() ? Qml2Cpp.model(request) : Qml2Cpp.check(request);
  }
}
