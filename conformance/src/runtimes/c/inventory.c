/* Runs like a case, before any. It shows that the runtime starts, and lists the names that it lacks. */
#include "case.h"
#include <dlfcn.h>

void run(void) {
    const char *library = getenv("PYERR_LIBRARY");
    if (library && !dlopen(library, RTLD_LAZY | RTLD_NOLOAD)) {
        printf("another library was loaded instead of %s\n", library);
        return;
    }
    for (char *name = strtok(getenv("PYERR_NAMES"), " "); name; name = strtok(NULL, " ")) {
        if (!dlsym(RTLD_DEFAULT, name)) {
            printf("lacks %s\n", name);
        }
    }
    puts("inventory complete");
}
