import QtQuick 2.15

Item { function greet(name) { console.log(name) } }
