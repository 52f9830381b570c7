#pragma once

#include "loginGenerated.h"

class Login : public LoginGenerated
{
    Q_OBJECT

protected:
    QString initialValueForTitle() override { return tr("Sign in"); }

    void accepted(int code) override { qInfo() << user() << "signed in with" << code; }

    void qmlLoaded() override
    {
        setUser(QStringLiteral("guest"));
        photoRef().setSmooth(true);
        m_loginModel.append(LoginModel::Row().withName(user()));
    }
};
