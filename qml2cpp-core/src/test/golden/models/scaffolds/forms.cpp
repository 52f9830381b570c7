#include "forms.h"

Forms::Forms(QObject *parent)
    : FormsGenerated(parent)
{
}

Forms::~Forms()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
