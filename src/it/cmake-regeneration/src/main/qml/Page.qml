import QtQuick 2.15

Item {
    enum Edition { First }
}
