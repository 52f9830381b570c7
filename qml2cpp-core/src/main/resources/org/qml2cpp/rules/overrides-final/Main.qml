import QtQuick 2.15
import Media 1.0

Meter { }
