/* The line of the named file is shown, trimmed, if it can be read. */
#include "filters.h"

void run(void) {
    WRITE_FILE("script.py", "first()\n\t  padded()  \n\n   \ncrlf()\r\nlast()");
    WRITE_FILE("latin.py", "# coding: latin-1\ncaf\xe9\n");
    WRITE_FILE("bom.py", "\xef\xbb\xbfmarked()\n");
    WRITE_FILE("broken.py", "fine()\n\n\xff\n");
    WRITE_FILE("<string>", "bracketed()\n");
    for (int line = -1; line <= 7; line++) {
        PyErr_WarnExplicit(PyExc_UserWarning, "here", "script.py", line, NULL, NULL);
    }
    PyErr_WarnExplicit(PyExc_UserWarning, "absent", "absent.py", 1, NULL, NULL);
    PyErr_WarnExplicit(PyExc_UserWarning, "declared", "latin.py", 2, NULL, NULL);
    PyErr_WarnExplicit(PyExc_UserWarning, "marked", "bom.py", 1, NULL, NULL);
    PyErr_WarnExplicit(PyExc_UserWarning, "undecodable", "broken.py", 1, NULL, NULL);
    PyErr_WarnExplicit(PyExc_UserWarning, "bracketed", "<string>", 1, NULL, NULL);
    SHOW_ERROR();
}
