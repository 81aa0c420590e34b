/* With no error to show, the function behind the macro says that no Python frame is running. */
#include "case.h"
#include <sys/prctl.h>
#include <sys/wait.h>

static void stop_in_child(int stage) {
    int status = 0;
    if (fork() == 0) {
        if (stage >= 1) {
            Py_Initialize();
        }
        if (stage >= 2) {
            Py_Finalize();
        }
        (Py_FatalError)("cannot go on");
    }
    wait(&status);
    SHOW_INT(WTERMSIG(status));
}

int main(void) {
    prctl(PR_SET_NAME, "case");
    for (int stage = 0; stage < 3; stage++) {
        stop_in_child(stage);
    }
    return 0;
}
