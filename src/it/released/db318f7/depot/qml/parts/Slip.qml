import QtQuick 2.15
import Acme.Depot 1.0

Text {
    required property string label
    required property Van van

    text: label + " in " + van.describe()
}
