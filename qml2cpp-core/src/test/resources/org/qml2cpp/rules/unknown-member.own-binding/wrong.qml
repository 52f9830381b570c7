import QtQuick 2.15

Cover { caption: "Intro" }
