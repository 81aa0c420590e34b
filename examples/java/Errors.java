// The error API through JNA, which sees no header: only functions, and globals by their addresses.
//
//     java -cp /usr/share/java/jna.jar Errors.java PREFIX/lib/libpyerr.so
//
// Given a real libpython in its place, it prints the same.

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

public class Errors {
    public interface Python extends Library {
        void Py_InitializeEx(int installSignalHandlers);
        int Py_FinalizeEx();
        void Py_IncRef(Pointer object);
        void Py_DecRef(Pointer object);
        Pointer PyObject_Repr(Pointer object);
        Pointer PyObject_GetAttrString(Pointer object, String name);
        String PyUnicode_AsUTF8(Pointer text);

        void PyErr_SetString(Pointer type, String message);
        Pointer PyErr_Occurred();
        int PyErr_ExceptionMatches(Pointer type);
        void PyErr_Fetch(PointerByReference type, PointerByReference value, PointerByReference traceback);
        void PyErr_NormalizeException(PointerByReference type, PointerByReference value, PointerByReference traceback);
        void PyErr_Restore(Pointer type, Pointer value, Pointer traceback);
        int PyErr_WarnEx(Pointer category, String message, long stackLevel);
        void PyErr_PrintEx(int remember);
        void _PyTraceback_Add(String function, String file, int line);

        Pointer PyException_GetCause(Pointer exception);
        void PyException_SetCause(Pointer exception, Pointer cause);
        Pointer PyException_GetContext(Pointer exception);
        void PyException_SetContext(Pointer exception, Pointer context);
        Pointer PyException_GetTraceback(Pointer exception);
        int PyException_SetTraceback(Pointer exception, Pointer traceback);
    }

    static Python python;
    static NativeLibrary symbols;

    /** An error that was taken out of the indicator: three owned references. */
    record Fetched(Pointer type, Pointer value, Pointer traceback) {
        static Fetched take() {
            var type = new PointerByReference();
            var value = new PointerByReference();
            var traceback = new PointerByReference();
            python.PyErr_Fetch(type, value, traceback);
            python.PyErr_NormalizeException(type, value, traceback);
            return new Fetched(type.getValue(), value.getValue(), traceback.getValue());
        }

        void restore() {
            python.PyErr_Restore(type, value, traceback);
        }

        void release() {
            python.Py_DecRef(type);
            python.Py_DecRef(value);
            python.Py_DecRef(traceback);
        }
    }

    /** A PyExc_* symbol is a variable that holds the address of the class. */
    static Pointer exceptionClass(String name) {
        return symbols.getGlobalVariableAddress("PyExc_" + name).getPointer(0);
    }

    static String repr(Pointer object) {
        Pointer text = python.PyObject_Repr(object);
        String result = python.PyUnicode_AsUTF8(text);
        python.Py_DecRef(text);
        return result;
    }

    static String reprAndRelease(Pointer object) {
        String result = repr(object);
        python.Py_DecRef(object);
        return result;
    }

    static int references(Pointer object) {
        return object.getInt(0);
    }

    static void show(String label, Object value) {
        System.out.println(label + ": " + value);
    }

    static Fetched failToFindKey() {
        python.PyErr_SetString(exceptionClass("KeyError"), "port");
        python._PyTraceback_Add("lookUp", "Settings.java", 12);
        show("occurred", repr(python.PyErr_Occurred()));
        show("is a LookupError", python.PyErr_ExceptionMatches(exceptionClass("LookupError")));
        show("is an OSError", python.PyErr_ExceptionMatches(exceptionClass("OSError")));
        Fetched error = Fetched.take();
        show("fetched", repr(error.value()));
        show("occurred after fetching", python.PyErr_Occurred());
        return error;
    }

    static Fetched wrap(Fetched first) {
        python.PyErr_SetString(exceptionClass("RuntimeError"), "cannot start");
        Fetched second = Fetched.take();
        // Each of these setters steals a reference.
        python.Py_IncRef(first.value());
        python.PyException_SetCause(second.value(), first.value());
        python.Py_IncRef(first.value());
        python.PyException_SetContext(second.value(), first.value());
        show("cause", reprAndRelease(python.PyException_GetCause(second.value())));
        show("context", reprAndRelease(python.PyException_GetContext(second.value())));

        show("set traceback", python.PyException_SetTraceback(second.value(), first.traceback()));
        Pointer traceback = python.PyException_GetTraceback(second.value());
        show("line", reprAndRelease(python.PyObject_GetAttrString(traceback, "tb_lineno")));
        return new Fetched(second.type(), second.value(), traceback);
    }

    public static void main(String[] arguments) {
        python = Native.load(arguments[0], Python.class);
        symbols = NativeLibrary.getInstance(arguments[0]);
        // The JVM needs its own signal handlers.
        python.Py_InitializeEx(0);

        Fetched first = failToFindKey();
        Fetched second = wrap(first);
        show("references while chained", references(first.value()));
        second.restore();
        python.PyErr_PrintEx(0);
        show("references after printing", references(first.value()));
        first.release();

        show("warned", python.PyErr_WarnEx(exceptionClass("UserWarning"), "using port 80", 1));
        show("finalized", python.Py_FinalizeEx());
    }
}
