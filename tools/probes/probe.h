// What the probes share: each reads paths of QML files, and prints a line of JSON for each.

#pragma once

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QQmlEngine>

#include <iostream>

template <typename Examine>
int probeEach(int argc, char *argv[], Examine examine)
{
    QApplication app(argc, argv);
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
    QQmlEngine engine;
    for (std::string path; std::getline(std::cin, path);) {
        const QJsonObject result = examine(engine, QString::fromStdString(path));
        std::cout << QJsonDocument(result).toJson(QJsonDocument::Compact).constData() << std::endl;
    }
    std::_Exit(0); // other people's QML need not come apart cleanly
}
