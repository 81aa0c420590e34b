/* A long line is shown whole in a traceback, while PyErr_ProgramText keeps only its start. A bad
 * byte hides only what is read along with it. */
#include "tracebacks.h"

void run(void) {
    static char source[20000];
    int lengths[] = {997, 998, 999, 1000, 1998, 2500};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(lengths); i++) {
        for (int ended = 0; ended <= 1; ended++) {
            char name[32];
            sprintf(name, "long_%d_%d.c", lengths[i], ended);
            for (int column = 0; column < lengths[i]; column++) {
                source[column] = 'a' + column % 26;
            }
            strcpy(source + lengths[i], ended ? "\r\nnext\n" : "");
            write_file(name, source, strlen(source));
            show_source_line(name, 1);
            show_source_line(name, 2);
        }
    }
    for (size_t i = 0; i < sizeof source; i++) {
        source[i] = i % 64 == 63 ? '\n' : 'x';
    }
    source[9000] = '\xff';
    write_file("late_bad_byte.c", source, sizeof source);
    show_source_line("late_bad_byte.c", 128);
    show_source_line("late_bad_byte.c", 129);
    show_source_line("late_bad_byte.c", 300);
}
