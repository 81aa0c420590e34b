/* Each class takes or refuses no argument, one, several and a keyword. */
#include "../exception_objects/instances.h"
#include "every_class.h"

void run(void) {
    FOR_EACH_GLOBAL(global) {
        PyObject *class = *global->class;
        printf("== %s\n", global->name);
        CONSTRUCT(class, "()");
        CONSTRUCT(class, "(s)", "it's");
        CONSTRUCT(class, "((ii))", 1, 2);
        CONSTRUCT(class, "(is[])", 1, "two");
        DESCRIBE(construct(class, build("(s)", "a"), build("{si}", "colour", 1)));
        DESCRIBE(construct(class, build("(s)", "a"), build("{}")));
    }
}
