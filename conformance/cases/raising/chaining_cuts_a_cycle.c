/* Raising an exception that is in the handled one's chain takes it out; a loop there is survived. */
#include "case.h"

enum { LINKS = 6 };

static void raise_link(int raised, int loops_back_to) {
    PyObject *links[LINKS + 1];
    for (int i = 0; i <= LINKS; i++) {
        links[i] = call(PyExc_ValueError, "i", i);
    }
    for (int i = 0; i < LINKS; i++) {
        int next = i + 1 < LINKS ? i + 1 : loops_back_to;
        PyException_SetContext(links[i], next < 0 ? NULL : Py_NewRef(links[next]));
    }
    PyErr_SetHandledException(links[0]);
    PyErr_SetObject(PyExc_ValueError, links[raised]);
    PyErr_Clear();
    PyErr_SetHandledException(NULL);

    printf("raising %d:", raised);
    for (int i = 0; i <= LINKS; i++) {
        int next = LINKS;
        while (next >= 0 && links[next] != ((PyBaseExceptionObject *)links[i])->context) {
            next--;
        }
        printf(" %d>%d(%zd)", i, next, Py_REFCNT(links[i]));
    }
    putchar('\n');
    for (int i = 0; i <= LINKS; i++) {
        Py_DECREF(links[i]);
    }
}

void run(void) {
    for (int loops_back_to = -1; loops_back_to < LINKS; loops_back_to++) {
        for (int raised = 0; raised <= LINKS; raised++) {
            raise_link(raised, loops_back_to);
        }
    }
}
