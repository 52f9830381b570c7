// Marks what a shared library exports of the runtime. qml2cpp_target_sources sets the two conditions.

#ifndef QML2CPP_BASE_QMLEXPORT_H
#define QML2CPP_BASE_QMLEXPORT_H

#include <QtGlobal>

#if defined(QML2CPP_IMPORTS_RUNTIME)
#define QML2CPP_RUNTIME_EXPORT Q_DECL_IMPORT
#elif defined(QML2CPP_EXPORTS_RUNTIME)
#define QML2CPP_RUNTIME_EXPORT Q_DECL_EXPORT
#else
#define QML2CPP_RUNTIME_EXPORT
#endif

#endif
