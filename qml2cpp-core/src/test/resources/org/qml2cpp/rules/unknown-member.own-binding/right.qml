import QtQuick 2.15

Cover { title: "Intro" }
