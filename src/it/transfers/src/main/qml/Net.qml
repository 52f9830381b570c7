import QtQml 2.15

@CppType { }
QtObject {
    enum State { Queued, Running, Done }
}
