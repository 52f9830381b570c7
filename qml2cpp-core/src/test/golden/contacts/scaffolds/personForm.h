// This file is yours: qml2cpp wrote it once, from PersonForm.qml, and never touches it again.

#pragma once

#include "personFormGenerated.h"

class PersonForm : public PersonFormGenerated
{
    Q_OBJECT

public:
    explicit PersonForm(QObject *parent = nullptr);
    ~PersonForm() override;

protected:
    void saved(QString name, QString email) override;
};
