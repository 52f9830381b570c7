import QtQml 2.15
import Transfers 1.0

@CppType { }
Job {
    options: Job.Verify | Job.Overwrite

    property string target

    @Cpp { constant: true }
    function describe(): string { return "to " + target }
}
