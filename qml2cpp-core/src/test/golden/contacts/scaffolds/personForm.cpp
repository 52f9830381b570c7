#include "personForm.h"

PersonForm::PersonForm(QObject *parent)
    : PersonFormGenerated(parent)
{
}

PersonForm::~PersonForm()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void PersonForm::saved(QString name, QString email)
{
    Q_UNUSED(name)
    Q_UNUSED(email)
}
