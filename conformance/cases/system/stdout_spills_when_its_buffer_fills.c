/* Buffered text reaches the descriptor at the same points, so it interleaves alike with C's own output. */
#include "case.h"
#include <fcntl.h>

void run(void) {
    const int sizes[] = {1, 100, 3000, 8191, 8192, 50000, 200000};
    int transcript = dup(STDOUT_FILENO), file = open("output", O_WRONLY | O_CREAT, 0600);
    PyObject *stream = PySys_GetObject("stdout");
    dup2(file, STDOUT_FILENO);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sizes); i++) {
        char *text = memset(calloc(sizes[i] + 1, 1), 'x', sizes[i]);
        off_t start = lseek(file, 0, SEEK_CUR), seen = start;
        for (int written = sizes[i]; written <= 400000; written += sizes[i]) {
            PyFile_WriteString(text, stream);
            if ((sizes[i] > 1 || written % 64 == 0) && lseek(file, 0, SEEK_CUR) != seen) {
                seen = lseek(file, 0, SEEK_CUR);
                dprintf(transcript, "by %d: %ld of %d\n", sizes[i], (long)(seen - start), written);
            }
        }
        Py_DECREF(must(PyObject_CallMethod(stream, "flush", NULL)));
        free(text);
    }
    dup2(transcript, STDOUT_FILENO);
}
