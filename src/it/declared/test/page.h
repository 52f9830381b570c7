#pragma once

#include "scene.h"

#include <QQmlComponent>

#include <memory>

/// An object of some QML that imports the module, in an engine of its own.
struct Page
{
    explicit Page(const char *body = "QtObject { }")
    {
        QQmlComponent component(&engine);
        component.setData(QByteArray("import QtQuick 2.15\nimport Acme.Todo 1.0\n").append(body),
                          QUrl("qrc:/page.qml"_q));
        root.reset(component.isReady() ? component.create() : nullptr);
        errors = component.errorString();
    }

    QString operator()(const char *script) const
    {
        return root ? evaluate(root.get(), script).toString() : errors;
    }

    QQmlEngine engine;
    std::unique_ptr<QObject> root;
    QString errors;
};
