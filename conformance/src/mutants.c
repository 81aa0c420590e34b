/* Preloaded in front of libpyerr, this makes one function miscount one reference.
 *
 * FUNCTIONS lists those it stands in for. PYERR_MUTANT is "function place index change", as
 * mutants.rs writes it. Without that variable every call passes through. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* On x86-64 these are all that a caller can have passed, so one signature forwards any call. */
typedef struct {
    void *words[48];
} Stack;
#define PARAMETERS \
    void *a, void *b, void *c, void *d, void *e, void *f, double x0, double x1, double x2, double x3, \
        double x4, double x5, double x6, double x7, Stack stack
#define FORWARDED(words) \
    words[0], words[1], words[2], words[3], words[4], words[5], x0, x1, x2, x3, x4, x5, x6, x7, stack
/* Variadic, so that a callee which is learns of the doubles. */
typedef void *Function(void *, ...);

static char chosen[100], place[20];
static int position, change;
static void (*miscount)(void *);

__attribute__((constructor)) static void read_choice(void) {
    const char *choice = getenv("PYERR_MUTANT");
    if (choice && sscanf(choice, "%99s %19s %d %d", chosen, place, &position, &change) != 4) {
        abort();
    }
    miscount = dlsym(RTLD_NEXT, change > 0 ? "Py_IncRef" : "Py_DecRef");
}

static int is_at(const char *name) {
    return strcmp(place, name) == 0;
}

static int opens_with_stolen_unit(const char *format) {
    return format[strspn(format, "([{")] == 'N';
}

static void *peek(va_list *arguments) {
    va_list copy;
    va_copy(copy, *arguments);
    void *first = va_arg(copy, void *);
    va_end(copy);
    return first;
}

static void *call_mutant(Function *real, PARAMETERS) {
    void *words[] = {a, b, c, d, e, f};
    void **slot = words[position];
    /* The function may leave the caller's variable unset, and only what it stores is a reference. */
    void *stored = &stored;

    if (is_at("argument")) {
        miscount(slot);
    } else if (is_at("replaced") && slot) {
        miscount(*slot);
    } else if (is_at("unit") && opens_with_stolen_unit(words[position - 1])) {
        miscount(slot);
    } else if (is_at("listed-unit") && opens_with_stolen_unit(words[position - 1])) {
        miscount(peek(words[position]));
    } else if (is_at("stored") && slot) {
        words[position] = &stored;
    }

    void *result = real(FORWARDED(words));

    if (is_at("result")) {
        miscount(result);
    } else if (is_at("replacement") && slot) {
        miscount(*slot);
    } else if (stored != &stored) {
        miscount(*slot = stored);
    }
    return result;
}

#define STAND_IN(name) \
    void *name(PARAMETERS) { \
        static Function *real; \
        real = real ? real : (Function *)dlsym(RTLD_NEXT, #name); \
        void *words[] = {a, b, c, d, e, f}; \
        return strcmp(chosen, #name) ? real(FORWARDED(words)) : call_mutant(real, FORWARDED(words)); \
    }
FUNCTIONS
